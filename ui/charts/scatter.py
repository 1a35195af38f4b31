"""Counted against modelled volumes. Both scales are logarithmic, so equal distances are equal ratios."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import NamedTuple

from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QPen, QPolygonF

from ...solver.outputs.bands import round_numbers
from ...solver.translation import number, tr
from .frame import BLUE, ORANGE, RED, Chart, Frame

REACH = 0.05
"""How near the mouse must be to a dot, as a share of the plot."""
MANY = 150
"""Beyond this number, the dots are smaller and fainter."""


class Dot(NamedTuple):
    key: int
    """What its owner knows it by."""
    counted: float
    modelled: float
    caption: str
    doubtful: bool = False
    span: tuple[float, float] | None = None
    """The range of the modelled volume."""


class Scatter(Chart):
    lines_high = 17

    def __init__(self, title: str, y_title: str, dots: Iterable[Dot]) -> None:
        """Take at least one dot. Volumes under one vehicle a day are drawn at one."""
        self.title, self.x_title, self.y_title = title, tr("Counted, vehicles a day"), y_title
        self.dots = sorted(dots, key=lambda dot: dot.counted)
        volumes = [max(volume, 1) for dot in self.dots for volume in (dot.counted, dot.modelled)]
        self._low, self._high = min(volumes) / 1.6, max(volumes) * 1.6
        ticks = round_numbers(self._low, self._high)
        if len(ticks) > 7:
            ticks = [tick for tick in ticks if str(tick).startswith("1")]
        self.x_ticks = self.y_ticks = [(self._scaled(tick), number(tick)) for tick in ticks]
        self.positions = [(self._scaled(max(dot.counted, 1)), self._scaled(max(dot.modelled, 1))) for dot in self.dots]

    def __len__(self) -> int:
        return len(self.dots)

    def mark_near(self, x: float, y: float) -> int | None:
        away, mark = min((math.hypot(x - u, y - v), mark) for mark, (u, v) in enumerate(self.positions))
        return mark if away <= REACH else None

    def caption(self, pointed: int | None) -> str:
        if pointed is not None:
            return self.dots[pointed].caption
        key = tr("The dotted lines mark twice and half the count.")
        return f"{key} {tr('Triangles are doubtful counts.')}" if any(dot.doubtful for dot in self.dots) else key

    def paint_marks(self, frame: Frame, pointed: int | None) -> None:
        painter, twice = frame.painter, self._scaled(2 * self._low)
        frame.line(frame.at(0, 0), frame.at(1, 1), frame.ink(0.6))
        frame.line(frame.at(0, twice), frame.at(1 - twice, 1), frame.ink(0.6), dotted=True)
        frame.line(frame.at(twice, 0), frame.at(1, 1 - twice), frame.ink(0.6), dotted=True)
        radius, opacity = (1.8 * frame.pixel, 0.55) if len(self) > MANY else (2.8 * frame.pixel, 1.0)
        corners = [QPointF(x, y) * frame.pixel for x, y in ((0, -5), (4.5, 3), (-4.5, 3))]
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(frame.colour(BLUE, opacity))
        for dot, position in zip(self.dots, self.positions):
            if not dot.doubtful:
                painter.drawEllipse(frame.at(*position), radius, radius)
        painter.setBrush(frame.colour(RED))
        for dot, position in zip(self.dots, self.positions):
            if dot.doubtful:
                painter.drawPolygon(QPolygonF(corners).translated(frame.at(*position)))
        if pointed is not None:
            self._paint_pointed(frame, pointed)

    def _paint_pointed(self, frame: Frame, pointed: int) -> None:
        (x, y), span, colour = self.positions[pointed], self.dots[pointed].span, frame.colour(ORANGE)
        if span:
            frame.line(frame.at(x, self._scaled(span[0])), frame.at(x, self._scaled(span[1])), colour, 2)
        frame.painter.setPen(QPen(colour, 2 * frame.pixel))
        frame.painter.setBrush(Qt.BrushStyle.NoBrush)
        frame.painter.drawEllipse(frame.at(x, y), 6 * frame.pixel, 6 * frame.pixel)

    def _scaled(self, volume: float) -> float:
        return math.log(min(max(volume, self._low), self._high) / self._low) / math.log(self._high / self._low)
