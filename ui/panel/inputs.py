"""The choice of input layers, preselected so that the first click works."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.gui import QgsCheckableComboBox, QgsFileWidget, QgsMapLayerComboBox
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QCheckBox, QFormLayout, QHBoxLayout, QToolButton, QWidget

from ...solver.errors import InputError
from ...solver.inputs.fields import fold
from ...solver.options import Options
from ...solver.translation import tr
from ..compat import LINE_LAYERS, POINT_GEOMETRY, POINT_LAYERS, POLYGON_LAYERS
from ..layers.features import RESULT_MARK
from ..layers.reading import capture
from ..request import Request
from .editors import shrinkable

TABLE_MARK = "traffic_counters/table"
"""On a layer made from a table: the path of that table."""


def table_filter() -> str:
    return tr("Tables") + " (*.csv *.CSV *.xlsx *.XLSX *.txt *.tsv)"


class Inputs(QWidget):
    """Shows the roads and municipalities. The other pickers are here too, but are placed among the options."""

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
        self.open_table = QToolButton()
        self.open_table.setIcon(QgsApplication.getThemeIcon("/mActionAddDelimitedTextLayer.svg"))
        self.open_table.setToolTip(tr("Open a table of municipalities with latitude and longitude"))
        shrinkable(self.more_roads)
        shrinkable(self.pairs)

        towns = QHBoxLayout()
        towns.addWidget(self.towns, 1)
        towns.addWidget(self.open_table)
        self.form = QFormLayout(self)
        self.form.setContentsMargins(0, 0, 0, 0)
        self.form.setVerticalSpacing(3)
        self.form.addRow(tr("Roads"), self.roads)
        self.form.addRow("", self.roads_selected)
        self.form.addRow(tr("Municipalities"), towns)
        self.form.addRow("", self.towns_selected)
        self.roads.layerChanged.connect(self._list_more_roads)

    def _layer_box(self, name: str, kinds: Any) -> QgsMapLayerComboBox:
        box = QgsMapLayerComboBox()
        box.setObjectName(name)
        box.setFilters(kinds)
        box.activated.connect(lambda _: self.choose(box, box.currentLayer()))
        shrinkable(box)
        return box

    def choose(self, box: QgsMapLayerComboBox, layer: QgsVectorLayer | None) -> None:
        """A choice of the user's, which no guess then overrides."""
        box.setLayer(layer)
        if layer is not None:
            self._picked.add(box.objectName() + layer.id())

    def refresh(self, *_: Any) -> None:
        """Keep our own results out of the lists, and guess where the user has not chosen."""
        ours = [layer for layer in self._project.mapLayers().values() if layer.customProperty(RESULT_MARK)]
        for box, hint in (
            (self.roads, "rodov|road|snv|malha|estrada|highway"),
            (self.towns, "sede|munic|town|cidade|cit|seat"),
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
        ticked = self.more_roads.checkedItemsData()
        self.more_roads.clear()
        for layer in _layers_of(self.roads):
            if layer is not self.roads.currentLayer():
                state = Qt.CheckState.Checked if layer.id() in ticked else Qt.CheckState.Unchecked
                self.more_roads.addItem(layer.name(), layer.id())
                self.more_roads.setItemCheckState(self.more_roads.count() - 1, state)

    def road_layers(self) -> list[QgsVectorLayer]:
        layers = [self.roads.currentLayer(), *map(self._project.mapLayer, self.more_roads.checkedItemsData())]
        return [layer for layer in layers if layer is not None]

    def hide_layers(self) -> None:
        """Untick the inputs, since a result draws the same roads and municipalities in its own style."""
        for layer in (*self.road_layers(), self.towns.currentLayer()):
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
        """By name, since a layer's source can hold a password."""
        towns, counters = self.towns.currentLayer(), self.counters.currentLayer()
        table = towns.customProperty(TABLE_MARK) if towns is not None else None
        return {
            "roads": [layer.name() for layer in self.road_layers()],
            "municipalities": None if towns is None else towns.name(),
            "counters": None if counters is None else counters.name(),
            "roads_selected": self.roads_selected.isChecked(),
            "municipalities_selected": self.towns_selected.isChecked(),
            "pairs": self.pairs.filePath(),
            "files": [file for file in (self.pairs.filePath(), table) if file],
        }

    def has_layers_of(self, state: dict[str, Any]) -> bool:
        wanted = ((self.roads, (state.get("roads") or [None])[0]), (self.towns, state.get("municipalities")))
        return all(_named(box, name) is not None for box, name in wanted)

    def restore(self, state: dict[str, Any]) -> None:
        first, *more = state.get("roads") or [None]
        for box, name in ((self.roads, first), (self.towns, state.get("municipalities"))):
            if _named(box, name) is not None:
                self.choose(box, _named(box, name))
        self.choose(self.counters, _named(self.counters, state.get("counters")))
        self.more_roads.deselectAllOptions()
        self.more_roads.setCheckedItems(more)
        self.roads_selected.setChecked(bool(state.get("roads_selected")))
        self.towns_selected.setChecked(bool(state.get("municipalities_selected")))
        self.pairs.setFilePath(state.get("pairs") or "")


def _layers_of(box: QgsMapLayerComboBox) -> list[QgsVectorLayer]:
    return [layer for layer in map(box.layer, range(box.count())) if layer is not None]


def _named(box: QgsMapLayerComboBox, name: str | None) -> QgsVectorLayer | None:
    return next((layer for layer in _layers_of(box) if layer.name() == name), None)


def _likelihood(layer: QgsVectorLayer, hint: str, current: QgsVectorLayer | None) -> tuple[bool, ...]:
    return layer.geometryType() == POINT_GEOMETRY, bool(re.search(hint, fold(layer.name()))), layer is current
