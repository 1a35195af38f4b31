"""The coverage curve: plain strokes and labels for the report to lay out, and the widget that paints them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from qgis.PyQt.QtCore import QPointF, QRectF, QSize, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QLabel, QSizePolicy, QWidget

from ..solver.outputs.result import Summary
from ..solver.translation import number, percent, tr

Point = tuple[float, float]
MARK = 0.9
"""The share at which a dotted line crosses the plot."""
TRIPS, PAIRS = ("#0072b2", "#56b4e9"), ("#c04f00", "#f5a623")
"""On a light ground and on a dark one."""


@dataclass(frozen=True)
class Series:
    name: str
    shares: Sequence[float]
    """From 0 to 1, with none of the new counters, with the first, with the first two, and so on."""
    colours: tuple[str, str]

    def place(self, count: int) -> Point:
        return count / (len(self.shares) - 1), 1 - self.shares[count]

    def steps(self) -> list[Point]:
        steps = [self.place(0)]
        for count in range(1, len(self.shares)):
            x, y = self.place(count)
            if y != steps[-1][1]:
                steps += [(x, steps[-1][1]), (x, y)]
        return [*steps, self.place(len(self.shares) - 1)]

    def reading(self, count: int | None = None) -> str:
        """Give the figure with this many counters. By default it is the whole plan's, as in the headline."""
        if count is None:
            count = len(self.shares) - 1
        counters = tr("1 counter") if count == 1 else tr("{count} counters", count=number(count))
        return tr(
            "{figure}: {share} with {counters}", figure=self.name, share=percent(self.shares[count]), counters=counters
        )


@dataclass(frozen=True)
class Chart:
    """Places run from (0, 0) at the top left of the plot to (1, 1) at its bottom right."""

    title: str
    series: list[Series]
    x_ticks: list[tuple[float, str]]
    y_ticks: list[tuple[float, str]]

    @property
    def steps(self) -> list[Point]:
        return self.series[-1].steps()


def chart_of(summary: Summary | None) -> Chart | None:
    """None where there is no roll-out to show."""
    if not summary or summary.get("edited") or len(summary.get("curve", ())) < 2:
        return None
    weighted = summary["weight_total"] != summary["pairs_total"]
    series = [Series(tr("Pairs separated, by weight") if weighted else tr("Pairs separated"), summary["curve"], PAIRS)]
    if summary.get("trips_curve"):
        # The headline's figure comes first.
        at = 0 if summary.get("objective") == "trips" else 1
        series.insert(at, Series(tr("Trips seen"), summary["trips_curve"], TRIPS))
    return _chart(series)


def _chart(series: list[Series]) -> Chart:
    count = len(series[0].shares) - 1
    gap = next(size * 10**power for power in range(9) for size in (1, 2, 5) if count / (size * 10**power) <= 5)
    return Chart(
        tr("Coverage by number of new counters"),
        series,
        [(value / count, number(value)) for value in range(0, count + 1, gap)],
        [(1 - value / 100, f"{value}%") for value in range(0, 101, 25)],
    )


class CurveView(QLabel):
    """The legend gives the figures of the whole plan, or of the number of counters under the mouse.

    It is a label because QGIS's dark themes give labels a light text, and leave other widgets a dark one.
    """

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._chart: Chart | None = None
        self._pointed: int | None = None
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self.hide()

    def display(self, summary: Summary | None) -> None:
        self._chart, self._pointed = chart_of(summary), None
        self.setVisible(self._chart is not None)
        self.setAccessibleName(self._chart.title if self._chart else "")
        self.setAccessibleDescription("\n".join(self.readings()))
        self.updateGeometry()
        self.update()

    def readings(self) -> list[str]:
        return [series.reading(self._pointed) for series in self._chart.series] if self._chart else []

    def sizeHint(self) -> QSize:
        line = self.fontMetrics().height()
        return QSize(12 * line, (8 + len(self.readings())) * line)

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()

    def mouseMoveEvent(self, event: Any) -> None:
        area = self._area()
        self._point(round((event.pos().x() - area.left()) / area.width() * self._most()))

    def keyPressEvent(self, event: Any) -> None:
        step = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1}.get(event.key())
        if step is None or self._chart is None:
            super().keyPressEvent(event)
            return
        self._point((self._most() if self._pointed is None else self._pointed) + step)

    def leaveEvent(self, _event: Any) -> None:
        self._point(None)

    focusOutEvent = leaveEvent

    def _most(self) -> int:
        return len(self._chart.series[0].shares) - 1 if self._chart else 0

    def _point(self, count: int | None) -> None:
        self._pointed = None if count is None else min(max(count, 0), self._most())
        self.update()

    def _area(self) -> QRectF:
        line = self.fontMetrics().height()
        return QRectF(self.rect()).adjusted(2.8 * line, 1.6 * line, -line, -(1.3 + len(self.readings())) * line)

    def _at(self, x: float, y: float) -> QPointF:
        area = self._area()
        return QPointF(area.left() + x * area.width(), area.top() + y * area.height())

    def paintEvent(self, _event: Any) -> None:
        if self._chart is not None:
            painter = QPainter(self)
            if not self._is_dark():
                # One theme has black text on a middle grey, where no colour stands out.
                painter.fillRect(self.rect(), QColor(255, 255, 255, 215))
            self._paint_axes(painter, self._chart)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for row, series in enumerate(self._chart.series):
                self._paint_series(painter, series, self.height() - (len(self._chart.series) - row) * self._line())
            painter.end()

    def _line(self) -> int:
        return int(self.fontMetrics().height())

    def _is_dark(self) -> bool:
        return bool(self._ink().lightness() > 127)

    def _ink(self, opacity: float = 1.0) -> QColor:
        ink = QColor(self.palette().color(self.foregroundRole()))
        ink.setAlphaF(opacity)
        return ink

    def _paint_axes(self, painter: QPainter, chart: Chart) -> None:
        line, at, centred = self._line(), self._at, Qt.AlignmentFlag.AlignCenter
        painter.setPen(self._ink(0.2))
        for y, _ in chart.y_ticks:
            painter.drawLine(at(0, y), at(1, y))
        painter.setPen(QPen(self._ink(0.6), 1, Qt.PenStyle.DotLine))
        if self._pointed is None:
            painter.drawLine(at(0, 1 - MARK), at(1, 1 - MARK))
        else:
            painter.drawLine(at(self._pointed / self._most(), 0), at(self._pointed / self._most(), 1))
        painter.setPen(self._ink())
        painter.drawText(QRectF(0, 0, self.width(), line), centred, chart.title)
        for y, text in chart.y_ticks:
            painter.drawText(QRectF(0, at(0, y).y() - line / 2, 2.8 * line, line), centred, text)
        for x, text in chart.x_ticks:
            painter.drawText(QRectF(at(x, 1).x() - 2 * line, at(x, 1).y() + 2, 4 * line, line), centred, text)

    def _paint_series(self, painter: QPainter, series: Series, top: float) -> None:
        line, area = self._line(), self._area()
        colour = QColor(series.colours[self._is_dark()])
        painter.setPen(QPen(colour, 2))
        steps = [QPointF(area.left() + x * area.width(), area.top() + y * area.height()) for x, y in series.steps()]
        painter.drawPolyline(QPolygonF(steps))
        painter.drawLine(QPointF(2, top + line / 2), QPointF(line, top + line / 2))
        painter.setBrush(colour)
        painter.drawEllipse(self._at(*series.place(self._most() if self._pointed is None else self._pointed)), 3, 3)
        painter.setPen(self._ink())
        room = self.width() - 1.4 * line
        text = self.fontMetrics().elidedText(series.reading(self._pointed), Qt.TextElideMode.ElideLeft, int(room))
        painter.drawText(QRectF(1.4 * line, top, room, line), Qt.AlignmentFlag.AlignVCenter, text)
