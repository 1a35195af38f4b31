"""The map tool: it turns one click, two clicks or a drag into a call."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsGeometry, QgsPointXY
from qgis.gui import QgsMapCanvas, QgsMapTool, QgsRubberBand
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QApplication


class ClickTool(QgsMapTool):
    """Calls `act` with the point clicked, in the canvas's CRS.

    With `accepts_first` it takes two points instead, and that function may refuse the first.
    """

    def __init__(
        self,
        canvas: QgsMapCanvas,
        act: Callable[..., object],
        accepts_first: Callable[[QgsPointXY], object] | None = None,
    ) -> None:
        super().__init__(canvas)
        self._act, self._accepts_first = act, accepts_first
        self._first: QgsPointXY | None = None
        self._pressed: QPoint | None = None
        self._band: QgsRubberBand | None = None
        self.setCursor(Qt.CursorShape.CrossCursor)

    def flags(self) -> Any:
        return QgsMapTool.Flag.ShowContextMenu

    def begin_at(self, first: QgsPointXY) -> None:
        """Take this as the first of the two points."""
        self.start_over()
        if self._accepts_first and self._accepts_first(first):
            self._first, self._band = first, QgsRubberBand(self.canvas())
            self._band.setColor(QColor("#009e73"))
            self._band.setWidth(3)

    def start_over(self) -> None:
        if self._band is not None:
            self.canvas().scene().removeItem(self._band)
        self._first = self._pressed = self._band = None

    def canvasPressEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton and self._accepts_first and self._first is None:
            self.begin_at(event.mapPoint())
            self._pressed = event.pos()

    def canvasMoveEvent(self, event: Any) -> None:
        if self._band is not None:
            self._band.setToGeometry(QgsGeometry.fromPolylineXY([self._first, event.mapPoint()]), None)

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            return
        first, pressed, self._pressed = self._first, self._pressed, None
        if self._accepts_first is None:
            self._act(event.mapPoint())
        elif first is not None and (
            pressed is None or (event.pos() - pressed).manhattanLength() >= QApplication.startDragDistance()
        ):
            self.start_over()
            self._act(first, event.mapPoint())

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.start_over()
        else:
            event.ignore()

    def deactivate(self) -> None:
        self.start_over()
        super().deactivate()
