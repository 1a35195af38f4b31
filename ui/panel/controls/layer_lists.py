"""Lists of the project's layers, with a guess in each so that the first click works."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsVectorLayer
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtCore import QSignalBlocker

from ....solver.inputs.fields import fold
from ...compat import POINT_GEOMETRY
from .widgets import shrinkable


class LayerList(QgsMapLayerComboBox):
    def __init__(self, name: str, kinds: Any, hint: str = "", optional: bool = False) -> None:
        """Make the list. `hint` is a pattern for the usual names of such a layer."""
        super().__init__()
        self._hint, self._optional = hint, optional
        self._picked: set[str | None] = set()
        self.setObjectName(name)
        self.setFilters(kinds)
        if optional:
            self.setAllowEmptyLayer(True)
            self.setLayer(None)
        self.activated.connect(lambda _: self.choose(self.currentLayer()))
        shrinkable(self)

    def wheelEvent(self, event: Any) -> None:
        """Leave the wheel to the page, which must scroll without changing a choice."""
        event.ignore()

    def offered(self) -> list[QgsVectorLayer]:
        return [layer for layer in map(self.layer, range(self.count())) if layer is not None]

    def choose(self, layer: QgsVectorLayer | None) -> None:
        """Take a choice of the user's, which no guess then overrides."""
        self.setLayer(layer)
        if layer is not None or self._optional:
            self._picked.add(None if layer is None else layer.id())

    def forget_choices(self) -> None:
        self._picked.clear()

    def refresh(self, left_out: list[QgsVectorLayer]) -> None:
        """Keep these layers out of the list, and guess if the user has not chosen."""
        before = self.currentLayer()
        # The list signals a change of layer at each step, and the whole form would follow each time.
        with QSignalBlocker(self):
            self.setExceptedLayerList(left_out)
            if self._optional:
                self.setLayer(before)
            self._guess()
        if self.currentLayer() is not before:
            self.layerChanged.emit(self.currentLayer())

    def _guess(self) -> None:
        current = self.currentLayer()
        chosen = (None if current is None else current.id()) in self._picked
        guesses = [layer for layer in self.offered() if not self._optional or self._has_usual_name(layer)]
        if guesses and not chosen:
            self.setLayer(max(guesses, key=lambda layer: self._likelihood(layer, current)))

    def layer_for(self, name: str | None, layer_id: str | None) -> QgsVectorLayer | None:
        """Find a layer by its id in this project, or by its name in any other."""
        fitting = [layer for layer in self.offered() if layer.id() == layer_id or layer.name() == name]
        return max(fitting, key=lambda layer: layer.id() == layer_id, default=None)

    def _has_usual_name(self, layer: QgsVectorLayer) -> bool:
        return bool(self._hint and re.search(self._hint, fold(layer.name())))

    def _likelihood(self, layer: QgsVectorLayer, current: QgsVectorLayer | None) -> tuple[bool, ...]:
        return layer.geometryType() == POINT_GEOMETRY, self._has_usual_name(layer), layer is current
