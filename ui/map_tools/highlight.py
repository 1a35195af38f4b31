"""Lines drawn over the map for a while, which leave nothing in the project."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry
from qgis.gui import QgsMapCanvas, QgsRubberBand
from qgis.PyQt.QtGui import QColor


class Highlight:
    def __init__(self, canvas: QgsMapCanvas, colour: str, opacity: float) -> None:
        self._canvas, self._colour = canvas, QColor(colour)
        self._colour.setAlphaF(opacity)
        self.bands: list[QgsRubberBand] = []

    def add(self, lines: Sequence[QgsGeometry], crs: QgsCoordinateReferenceSystem, pixels: int) -> None:
        if lines:
            band = QgsRubberBand(self._canvas)
            band.setColor(self._colour)
            band.setWidth(pixels)
            band.setToGeometry(QgsGeometry.collectGeometry(list(lines)), crs)
            self.bands.append(band)

    def clear(self) -> None:
        while self.bands:
            self._canvas.scene().removeItem(self.bands.pop())
