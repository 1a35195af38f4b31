"""The choice of input layers and files: as a request for a job, and as a state that a record keeps."""

from __future__ import annotations

from collections.abc import Collection
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgsCheckableComboBox, QgsFileWidget
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox

from ....solver.errors import InputError
from ....solver.options import Options
from ....solver.translation import number, tr
from ...compat import LINE_LAYERS, POINT_LAYERS, POLYGON_LAYERS, TABLE_LAYERS
from ...layers.features import RESULT_MARK
from ...layers.kept_layers import TABLE_MARK
from ...reading.capture import Source, capture
from ...request import Request
from ...saving.in_use import files_behind
from .layer_lists import LayerList
from .widgets import file_button, shrinkable

if TYPE_CHECKING:
    from ...map_tools.installed import InstalledStations


def table_filter() -> str:
    return tr("Tables") + " (*.csv *.CSV *.xlsx *.XLSX *.txt *.tsv)"


class Inputs(QObject):
    """The pickers, which the pages lay out."""

    changed = pyqtSignal()

    def __init__(self, project: QgsProject, installed: InstalledStations) -> None:
        super().__init__()
        self._project, self.installed = project, installed
        self.roads = LayerList("roads", LINE_LAYERS, "rodov|road|snv|malha|estrada|highway")
        self.towns = LayerList(
            "municipalities", POINT_LAYERS | POLYGON_LAYERS, "sede|munic|town|cidade|cit|seat|popula"
        )
        self.counters = LayerList("counters", POINT_LAYERS | TABLE_LAYERS, optional=True)
        self.counts = LayerList("counts", POINT_LAYERS | TABLE_LAYERS, "counts|contage|volume|vmd|aadt", optional=True)
        self.candidates = LayerList("candidates", POINT_LAYERS, optional=True)
        self.counts.setToolTip(tr("Sites with their vehicles a day: points, or a table with road and km."))
        self.candidates.setToolTip(tr("Points. New counters may stand only at these."))
        self._lists = self.roads, self.towns, self.counters, self.counts, self.candidates
        self.roads_selected, self.towns_selected = (QCheckBox(tr("Selected features only")) for _ in range(2))
        self.use_installed = QCheckBox()
        self.use_installed.setChecked(True)
        self.has_installed = self._loading = False
        self.more_roads = QgsCheckableComboBox()
        shrinkable(self.more_roads)
        self.pairs = _table_picker(tr("A table with the columns origin, destination and, optionally, weight."))
        self.records = _table_picker(tr("What the counters recorded: rows of site, date and volume."))
        self.open_table = file_button(tr("Open a table of municipalities with latitude and longitude"))
        self.roads.layerChanged.connect(self._list_more_roads)
        for signal in (
            *(box.layerChanged for box in self._lists),
            *(box.toggled for box in (self.roads_selected, self.towns_selected, self.use_installed)),
            self.pairs.fileChanged,
            self.records.fileChanged,
            self.more_roads.checkedItemsChanged,
        ):
            signal.connect(self.changed)
        self.follow_installed()

    def follow_installed(self) -> None:
        stations = len(self.installed.numbers())
        self.has_installed = stations > 0
        self.use_installed.setText(tr("Use the installed stations ({stations})", stations=number(stations)))
        self.changed.emit()

    def counter_box(self, job: str) -> LayerList:
        """Give the list that holds this job's counters. Those of an estimate are its counts."""
        return self.counts if job == "estimate" else self.counters

    def follow_loading(self, loaded: int, total: int) -> None:
        """Note that a project is adding its layers. It adds them one by one, and one refresh at the end is enough."""
        self._loading = loaded < total
        self.follow_layers()

    def follow_layers(self, *_: Any) -> None:
        if not self._loading:
            self.refresh()

    def refresh(self) -> None:
        """Keep our own results out of the lists, and guess where the user has not chosen."""
        self._loading = False
        ours = [layer for layer in self._project.mapLayers().values() if layer.customProperty(RESULT_MARK)]
        for box in self._lists:
            box.refresh(ours)
        self._list_more_roads()

    def forget(self, layer_ids: list[str]) -> None:
        """Empty an optional list whose layer is removed. It would move on to a layer that nobody chose."""
        for box in (self.counters, self.counts, self.candidates):
            if box.currentLayer() is not None and box.currentLayer().id() in layer_ids:
                box.setLayer(None)

    def _list_more_roads(self, *_: Any) -> None:
        self._tick_more_roads(self.more_roads.checkedItemsData())

    def _tick_more_roads(self, ids: list[str]) -> None:
        self.more_roads.clear()
        for layer in self.roads.offered():
            if layer is not self.roads.currentLayer():
                state = Qt.CheckState.Checked if layer.id() in ids else Qt.CheckState.Unchecked
                self.more_roads.addItem(layer.name(), layer.id())
                self.more_roads.setItemCheckState(self.more_roads.count() - 1, state)

    def road_layers(self) -> list[QgsVectorLayer]:
        layers = [self.roads.currentLayer(), *map(self._project.mapLayer, self.more_roads.checkedItemsData())]
        return [layer for layer in layers if layer is not None]

    def installed_in_use(self) -> list[int]:
        return self.installed.numbers() if self.use_installed.isChecked() else []

    def hide_layers(self, job: str) -> None:
        """Untick the inputs, since a result draws the same roads, municipalities and counters in its own style."""
        for layer in (*self.road_layers(), self.towns.currentLayer(), self.counter_box(job).currentLayer()):
            node = None if layer is None else self._project.layerTreeRoot().findLayer(layer.id())
            if node is not None:
                node.setItemVisibilityChecked(False)

    def counter_sources(self, job: str, stations: Collection[int]) -> list[Source]:
        """Capture the chosen layer of counters or counts, and the installed stations with these numbers."""
        layer = self.counter_box(job).currentLayer()
        crs = layer.crs() if layer is not None and layer.crs().isValid() else None
        installed = self.installed.source(crs, stations)
        return [source for source in (None if layer is None else capture(layer), installed) if source]

    def request(self, job: str, options: Options, counters: list[Source]) -> Request:
        roads, towns, candidates = self.road_layers(), self.towns.currentLayer(), self.candidates.currentLayer()
        if not roads or towns is None:
            raise InputError(tr("Add a line layer of roads and a point layer of municipalities, or click Load sample."))
        uses_counts = job == "estimate" or (job == "locate" and options.objective == "volumes")
        return Request(
            job=job,
            roads=[capture(layer, self.roads_selected.isChecked()) for layer in roads],
            municipalities=capture(towns, self.towns_selected.isChecked()),
            options=options,
            transform_context=self._project.transformContext(),
            counters=counters,
            pairs=_path_in(self.pairs),
            records=_path_in(self.records) if uses_counts and counters else None,
            candidates=capture(candidates) if job == "locate" and candidates is not None else None,
            last_station=self.installed.last_number(),
        )

    def state(self, job: str, with_records: bool) -> dict[str, Any]:
        """Note each layer by id and by name, and never by its source, which can hold a password."""
        roads, towns, counters = self.road_layers(), self.towns.currentLayer(), self.counter_box(job).currentLayer()
        candidates = self.candidates.currentLayer() if job == "locate" else None
        tables = [layer.customProperty(TABLE_MARK) for layer in (towns, counters, candidates) if layer is not None]
        paths = {"pairs": self.pairs.filePath(), **({"records": self.records.filePath()} if with_records else {})}
        return {
            "roads": [layer.name() for layer in roads],
            "municipalities": None if towns is None else towns.name(),
            "counters": None if counters is None else counters.name(),
            "ids": [None if layer is None else layer.id() for layer in (towns, counters, *roads)],
            "candidates": None if candidates is None else candidates.name(),
            "candidates_id": None if candidates is None else candidates.id(),
            "installed": self.installed_in_use(),
            "without_installed": not self.use_installed.isChecked(),
            "roads_selected": self.roads_selected.isChecked(),
            "municipalities_selected": self.towns_selected.isChecked(),
            **paths,
            "files": [file for file in (*paths.values(), *tables, *files_behind([*roads, towns])) if file],
        }

    def _wanted(self, state: dict[str, Any]) -> list[tuple[str | None, QgsVectorLayer | None]]:
        """Pair each name with its layer, or with None: the candidates, municipalities and counters, then the roads."""
        names = [*map(state.get, ("candidates", "municipalities", "counters")), *(state.get("roads") or [None])]
        boxes = [self.candidates, self.towns, self.counters, *[self.roads] * len(names)]
        ids = [state.get("candidates_id"), *state.get("ids", []), *[None] * len(names)]
        return [(name, box.layer_for(name, layer_id)) for box, name, layer_id in zip(boxes, names, ids)]

    def missing(self, state: dict[str, Any]) -> list[str]:
        return [name for name, layer in self._wanted(state) if name and layer is None]

    def restore(self, state: dict[str, Any]) -> None:
        """Choose what the state names. Counts and records that its question did not use stay as they are."""
        candidates, towns, counters, roads, *more = (layer for _, layer in self._wanted(state))
        for box, layer in ((self.roads, roads), (self.towns, towns)):
            if layer is not None:
                box.choose(layer)
        self.counter_box(state.get("question", "")).choose(counters)
        self.candidates.choose(candidates)
        self._tick_more_roads([layer.id() for layer in more if layer is not None])
        self.use_installed.setChecked(not state.get("without_installed"))
        self.roads_selected.setChecked(bool(state.get("roads_selected")))
        self.towns_selected.setChecked(bool(state.get("municipalities_selected")))
        self.pairs.setFilePath(state.get("pairs") or "")
        if "records" in state:
            self.records.setFilePath(state["records"] or "")


def _table_picker(hint: str) -> QgsFileWidget:
    picker = QgsFileWidget()
    picker.setFilter(table_filter())
    picker.setToolTip(hint)
    shrinkable(picker)
    return picker


def _path_in(picker: QgsFileWidget) -> Path | None:
    return Path(picker.filePath()) if picker.filePath() else None
