"""The choice of input layers, preselected so that the first click works."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgsCheckableComboBox, QgsFileWidget, QgsMapLayerComboBox
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox

from ....solver.errors import InputError
from ....solver.inputs.fields import fold
from ....solver.options import Options
from ....solver.translation import tr
from ...compat import LINE_LAYERS, POINT_GEOMETRY, POINT_LAYERS, POLYGON_LAYERS
from ...layers.features import RESULT_MARK
from ...layers.kept_layers import TABLE_MARK
from ...reading.capture import capture
from ...request import Request
from ...saving.in_use import files_behind
from .widgets import icon_button, shrinkable


def table_filter() -> str:
    return tr("Tables") + " (*.csv *.CSV *.xlsx *.XLSX *.txt *.tsv)"


class Inputs(QObject):
    """The pickers, which the pages lay out."""

    changed = pyqtSignal()

    def __init__(self, project: QgsProject) -> None:
        super().__init__()
        self._project = project
        self._picked: set[str] = set()
        self.roads = self._layer_box("roads", LINE_LAYERS)
        self.towns = self._layer_box("municipalities", POINT_LAYERS | POLYGON_LAYERS)
        self.counters = self._layer_box("counters", POINT_LAYERS)
        self.counters.setAllowEmptyLayer(True)
        self.counters.setLayer(None)
        self.roads_selected, self.towns_selected = (QCheckBox(tr("Selected features only")) for _ in range(2))
        self.more_roads = QgsCheckableComboBox()
        self.pairs = QgsFileWidget()
        self.pairs.setFilter(table_filter())
        self.pairs.setToolTip(tr("A table with the columns origin, destination and, optionally, weight."))
        self.open_table = icon_button(
            "/mActionAddDelimitedTextLayer.svg", tr("Open a table of municipalities with latitude and longitude")
        )
        shrinkable(self.more_roads)
        shrinkable(self.pairs)
        self.roads.layerChanged.connect(self._list_more_roads)
        for signal in (
            self.pairs.fileChanged,
            self.more_roads.checkedItemsChanged,
            self.roads_selected.toggled,
            self.towns_selected.toggled,
        ):
            signal.connect(self.changed)

    def _layer_box(self, name: str, kinds: Any) -> QgsMapLayerComboBox:
        box = QgsMapLayerComboBox()
        box.setObjectName(name)
        box.setFilters(kinds)
        box.activated.connect(lambda _: self.choose(box, box.currentLayer()))
        box.layerChanged.connect(self.changed)
        shrinkable(box)
        return box

    def choose(self, box: QgsMapLayerComboBox, layer: QgsVectorLayer | None) -> None:
        """A choice of the user's, which no guess then overrides."""
        box.setLayer(layer)
        if layer is not None:
            self._picked.add(box.objectName() + layer.id())

    def refresh(self, *_: Any) -> None:
        """Keep our own results out of the lists, and guess where the user has not chosen."""
        layers = self._project.mapLayers().values()
        ours = [layer for layer in layers if layer.customProperty(RESULT_MARK)]
        counters = self.counters.currentLayer()
        self.counters.setExceptedLayerList(ours)
        self.counters.setLayer(counters)
        for box, hint in (
            (self.roads, "rodov|road|snv|malha|estrada|highway"),
            (self.towns, "sede|munic|town|cidade|cit|seat|popula"),
        ):
            box.setExceptedLayerList(ours)
            offered, current = _layers_of(box), box.currentLayer()
            if offered and (current is None or box.objectName() + current.id() not in self._picked):
                box.setLayer(max(offered, key=lambda layer: _likelihood(layer, hint, current)))
        self._list_more_roads()

    def forget(self, layer_ids: list[str]) -> None:
        """When its layer is removed a list moves on to another, which nobody asked to plan around."""
        counters = self.counters.currentLayer()
        if counters is not None and counters.id() in layer_ids:
            self.counters.setLayer(None)

    def _list_more_roads(self, *_: Any) -> None:
        self._tick_more_roads(self.more_roads.checkedItemsData())

    def _tick_more_roads(self, ids: list[str]) -> None:
        self.more_roads.clear()
        for layer in _layers_of(self.roads):
            if layer is not self.roads.currentLayer():
                state = Qt.CheckState.Checked if layer.id() in ids else Qt.CheckState.Unchecked
                self.more_roads.addItem(layer.name(), layer.id())
                self.more_roads.setItemCheckState(self.more_roads.count() - 1, state)

    def road_layers(self) -> list[QgsVectorLayer]:
        layers = [self.roads.currentLayer(), *map(self._project.mapLayer, self.more_roads.checkedItemsData())]
        return [layer for layer in layers if layer is not None]

    def hide_layers(self) -> None:
        """Untick the inputs, since a result draws the same roads, municipalities and counters in its own style."""
        for layer in (*self.road_layers(), self.towns.currentLayer(), self.counters.currentLayer()):
            node = None if layer is None else self._project.layerTreeRoot().findLayer(layer.id())
            if node is not None:
                node.setItemVisibilityChecked(False)

    def request(self, job: str, options: Options, counters: list[QgsVectorLayer]) -> Request:
        roads, towns = self.road_layers(), self.towns.currentLayer()
        if not roads or towns is None:
            raise InputError(tr("Add a line layer of roads and a point layer of municipalities, or click Load sample."))
        return Request(
            job,
            [capture(layer, self.roads_selected.isChecked()) for layer in roads],
            capture(towns, self.towns_selected.isChecked()),
            options,
            self._project.transformContext(),
            [capture(layer) for layer in counters],
            Path(self.pairs.filePath()) if self.pairs.filePath() else None,
        )

    def state(self) -> dict[str, Any]:
        """By id for this project and by name for any other, never by source, which can hold a password."""
        roads, towns, counters = self.road_layers(), self.towns.currentLayer(), self.counters.currentLayer()
        tables = [layer.customProperty(TABLE_MARK) for layer in (towns, counters) if layer is not None]
        return {
            "roads": [layer.name() for layer in roads],
            "municipalities": None if towns is None else towns.name(),
            "counters": None if counters is None else counters.name(),
            "ids": [None if layer is None else layer.id() for layer in (towns, counters, *roads)],
            "roads_selected": self.roads_selected.isChecked(),
            "municipalities_selected": self.towns_selected.isChecked(),
            "pairs": self.pairs.filePath(),
            "files": [file for file in (self.pairs.filePath(), *tables, *files_behind([*roads, towns])) if file],
        }

    def _wanted(self, state: dict[str, Any]) -> list[tuple[str | None, QgsVectorLayer | None]]:
        """The name and, if it is in this project, the layer: of the municipalities, the counters, then the roads."""
        names = [state.get("municipalities"), state.get("counters"), *(state.get("roads") or [None])]
        boxes = [self.towns, self.counters, *[self.roads] * (len(names) - 2)]
        ids = [*state.get("ids", []), *[None] * len(names)]
        return [(name, _found(box, name, layer_id)) for box, name, layer_id in zip(boxes, names, ids)]

    def missing(self, state: dict[str, Any]) -> list[str]:
        return [name for name, layer in self._wanted(state) if name and layer is None]

    def restore(self, state: dict[str, Any]) -> None:
        towns, counters, roads, *more = (layer for _, layer in self._wanted(state))
        for box, layer in ((self.roads, roads), (self.towns, towns)):
            if layer is not None:
                self.choose(box, layer)
        self.choose(self.counters, counters)
        self._tick_more_roads([layer.id() for layer in more if layer is not None])
        self.roads_selected.setChecked(bool(state.get("roads_selected")))
        self.towns_selected.setChecked(bool(state.get("municipalities_selected")))
        self.pairs.setFilePath(state.get("pairs") or "")


def _layers_of(box: QgsMapLayerComboBox) -> list[QgsVectorLayer]:
    return [layer for layer in map(box.layer, range(box.count())) if layer is not None]


def _found(box: QgsMapLayerComboBox, name: str | None, layer_id: str | None) -> QgsVectorLayer | None:
    fitting = [layer for layer in _layers_of(box) if layer.id() == layer_id or layer.name() == name]
    return max(fitting, key=lambda layer: layer.id() == layer_id, default=None)


def _likelihood(layer: QgsVectorLayer, hint: str, current: QgsVectorLayer | None) -> tuple[bool, ...]:
    return layer.geometryType() == POINT_GEOMETRY, bool(re.search(hint, fold(layer.name()))), layer is current
