"""The widget that shows a chart, and lets the mouse or the arrow keys point at its marks."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QRectF, QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QFontMetricsF, QPainter
from qgis.PyQt.QtWidgets import QLabel, QSizePolicy, QWidget

from .frame import Chart, is_on_dark


class ChartView(QLabel):
    """It is a label because the dark themes of QGIS give labels a light text, and leave other widgets a dark one."""

    chosen = pyqtSignal(int)
    """Carries the index of the mark that was clicked."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.chart: Chart | None = None
        self.pointed: int | None = None
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self.hide()

    def display(self, chart: Chart | None) -> None:
        self.chart = chart
        self.setVisible(chart is not None)
        self.setAccessibleName("" if chart is None else chart.title)
        self.updateGeometry()
        self._point(None)

    def caption(self) -> str:
        return "" if self.chart is None else self.chart.caption(self.pointed)

    def area(self) -> QRectF:
        """Give the part of the widget that lies between the axes."""
        whole = QRectF(self.rect())
        return whole if self.chart is None else self.chart.area(whole, QFontMetricsF(self.font(), self))

    def sizeHint(self) -> QSize:
        line = self.fontMetrics().height()
        return QSize(12 * line, 0 if self.chart is None else self.chart.lines_high * line)

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()

    def mouseMoveEvent(self, event: Any) -> None:
        if self.chart is not None:
            area, mouse = self.area(), event.pos()
            x, y = (mouse.x() - area.left()) / area.width(), (area.bottom() - mouse.y()) / area.height()
            self._point(self.chart.mark_near(x, y))

    def mouseReleaseEvent(self, event: Any) -> None:
        self.mouseMoveEvent(event)
        if event.button() == Qt.MouseButton.LeftButton and self.pointed is not None:
            self.chosen.emit(self.pointed)

    def keyPressEvent(self, event: Any) -> None:
        step = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1}.get(event.key())
        if step and self.chart:
            last = len(self.chart) - 1
            self._point(min(max((last if self.pointed is None else self.pointed) + step, 0), last))
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space) and self.pointed is not None:
            self.chosen.emit(self.pointed)
        else:
            super().keyPressEvent(event)

    def leaveEvent(self, _event: Any) -> None:
        self._point(None)

    focusOutEvent = leaveEvent

    def paintEvent(self, _event: Any) -> None:
        if self.chart is not None:
            painter, ink = QPainter(self), self.palette().color(self.foregroundRole())
            if not is_on_dark(ink):
                # One theme has black text on a middle grey, where no colour stands out.
                painter.fillRect(self.rect(), QColor(255, 255, 255, 215))
            self.chart.paint(painter, QRectF(self.rect()), ink, self.pointed)
            painter.end()

    def _point(self, mark: int | None) -> None:
        self.pointed = mark
        self.setAccessibleDescription(self.caption())
        self.update()
