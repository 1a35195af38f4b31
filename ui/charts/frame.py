"""What every chart shares: its colours on a light or dark ground, its axes, and the caption under them."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence

from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFontMetricsF, QPainter, QPen

Ticks = Sequence[tuple[float, str]]
"""Positions from 0 to 1 along an axis, each with its label."""
BLUE, ORANGE, RED = ("#0072b2", "#56b4e9"), ("#c04f00", "#f5a623"), ("#cc1e28", "#ff7b7b")
"""On a light ground and on a dark one."""


class Frame:
    """A painter, and the area between the axes: (0, 0) is its bottom left corner and (1, 1) its top right."""

    def __init__(self, painter: QPainter, area: QRectF, ink: QColor) -> None:
        self.painter, self.area, self._ink = painter, area, ink
        self.pixel: float = QFontMetricsF(painter.font(), painter.device()).height() / 16
        """The unit of sizes. It is about one pixel on a screen, and grows with the text on paper."""

    def at(self, x: float, y: float) -> QPointF:
        return QPointF(self.area.left() + x * self.area.width(), self.area.bottom() - y * self.area.height())

    def ink(self, opacity: float = 1.0) -> QColor:
        """Give the colour of the text."""
        return _faded(self._ink, opacity)

    def colour(self, choices: tuple[str, str], opacity: float = 1.0) -> QColor:
        return _faded(QColor(choices[is_on_dark(self._ink)]), opacity)

    def line(self, start: QPointF, end: QPointF, colour: QColor, width: float = 1, dotted: bool = False) -> None:
        style = Qt.PenStyle.DotLine if dotted else Qt.PenStyle.SolidLine
        self.painter.setPen(QPen(colour, width * self.pixel, style))
        self.painter.drawLine(start, end)


class Chart(ABC):
    """Marks between two axes. A mark is known by its index, and one of them may be pointed at."""

    title: str
    x_ticks: Ticks
    y_ticks: Ticks
    x_title = ""
    y_title = ""
    caption_lines = 2
    lines_high = 11
    """The height that suits it, in lines of text."""

    @abstractmethod
    def __len__(self) -> int:
        """Give the number of marks."""

    @abstractmethod
    def mark_near(self, x: float, y: float) -> int | None:
        """Find the mark that a mouse at this position points at."""

    @abstractmethod
    def caption(self, pointed: int | None) -> str:
        """Describe one mark, or else say how to read the chart."""

    @abstractmethod
    def paint_marks(self, frame: Frame, pointed: int | None) -> None:
        """Paint all that lies between the axes."""

    def area(self, whole: QRectF, metrics: QFontMetricsF) -> QRectF:
        """Leave room for the title, the axes' labels and the caption."""
        line = metrics.height()
        left = max(metrics.horizontalAdvance(text) for _, text in self.y_ticks) + line * (
            0.6 + 1.2 * bool(self.y_title)
        )
        return whole.adjusted(left, 1.6 * line, -line, -line * (1.4 + bool(self.x_title) + self.caption_lines))

    def paint(self, painter: QPainter, whole: QRectF, ink: QColor, pointed: int | None = None) -> None:
        metrics = QFontMetricsF(painter.font(), painter.device())
        frame = Frame(painter, self.area(whole, metrics), ink)
        self._paint_axes(frame, metrics)
        self._paint_titles(frame, whole, metrics.height())
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        above_caption = whole.height() - self.caption_lines * metrics.height()
        self.paint_caption(frame, whole.adjusted(2, above_caption, -2, 0), pointed)
        self.paint_marks(frame, pointed)

    def paint_caption(self, frame: Frame, room: QRectF, pointed: int | None) -> None:
        frame.painter.setPen(frame.ink())
        frame.painter.drawText(room, self.caption(pointed))

    def _paint_axes(self, frame: Frame, metrics: QFontMetricsF) -> None:
        """Skip a label that would run into the one before it."""
        painter, line, sides = frame.painter, metrics.height(), Qt.AlignmentFlag
        free_above, free_from = float("inf"), float("-inf")
        for y, text in self.y_ticks:
            start = frame.at(0, y)
            frame.line(start, frame.at(1, y), frame.ink(0.15))
            if start.y() < free_above:
                free_above = start.y() - line
                painter.setPen(frame.ink())
                painter.drawText(QRectF(0, start.y() - line / 2, start.x() - 0.3 * line, line), sides.AlignRight, text)
        for x, text in self.x_ticks:
            foot, width = frame.at(x, 0), metrics.horizontalAdvance(text) + 0.5 * line
            left = min(foot.x() - width / 2, frame.area.right() + line - width)
            if left > free_from:
                free_from = left + width
                frame.line(foot, foot + QPointF(0, 0.2 * line), frame.ink(0.6))
                painter.setPen(frame.ink())
                painter.drawText(QRectF(left, foot.y() + 0.2 * line, width, line), sides.AlignCenter, text)

    def _paint_titles(self, frame: Frame, whole: QRectF, line: float) -> None:
        painter, area, centred = frame.painter, frame.area, Qt.AlignmentFlag.AlignCenter
        painter.setPen(frame.ink())
        painter.drawText(QRectF(whole.left(), whole.top(), whole.width(), line), centred, self.title)
        painter.drawText(QRectF(area.left(), area.bottom() + 1.2 * line, area.width(), line), centred, self.x_title)
        painter.save()
        painter.translate(whole.left(), area.center().y())
        painter.rotate(-90)
        painter.drawText(QRectF(-whole.height() / 2, 0, whole.height(), line), centred, self.y_title)
        painter.restore()


def is_on_dark(ink: QColor) -> bool:
    """Tell from the colour of the text whether the theme is dark."""
    return bool(ink.lightness() > 127)


def _faded(colour: QColor, opacity: float) -> QColor:
    faded = QColor(colour)
    faded.setAlphaF(opacity)
    return faded
