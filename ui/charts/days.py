"""A site's counted days as bars, with a line at its yearly mean."""

from __future__ import annotations

import json
from collections.abc import Sequence
from datetime import date, timedelta

from qgis.PyQt.QtCore import QDate, QLocale, QRectF
from qgis.PyQt.QtGui import QPainter

from ...solver.outputs.bands import round_numbers
from ...solver.translation import number, tr
from .frame import BLUE, ORANGE, Chart, Frame

SATURDAY = 5
MOST_DATED = 62
"""With more days than this, the axis names months and no days."""


class Days(Chart):
    def __init__(self, first: date, volumes: Sequence[float | None], mean: float | None) -> None:
        """`volumes` has one for each day from `first`, and None for a day that was not counted."""
        self.title, self.volumes, self._mean = tr("Vehicles on each day"), volumes, mean
        self._days = [first + timedelta(offset) for offset in range(len(volumes))]
        self._top = 1.05 * max(1, mean or 0, *(volume or 0 for volume in volumes))
        step = round_numbers(0, max(self._top / 2, 1))[-1]
        self.y_ticks = [(value / self._top, number(value)) for value in range(0, int(self._top) + 1, step)]
        if len(self) <= MOST_DATED:
            self.x_ticks = [((at + 0.5) / len(self), _written(day, "d MMM")) for at, day in enumerate(self._days)]
        else:
            form = "MMM" if first.year == self._days[-1].year else "MMM yyyy"
            self.x_ticks = [(at / len(self), _written(day, form)) for at, day in enumerate(self._days) if day.day == 1]

    @staticmethod
    def of(daily: str | None, mean: float | None) -> Days | None:
        """Read the field `daily` of a count. Give None if it is empty, or was edited into something else."""
        try:
            stored = json.loads(daily or "")
            volumes = [None if volume is None else float(volume) for volume in stored["volumes"]]
            return Days(date.fromisoformat(stored["first"]), volumes, mean) if volumes else None
        except (KeyError, TypeError, ValueError, OverflowError):
            return None

    def __len__(self) -> int:
        return len(self.volumes)

    def mark_near(self, x: float, y: float) -> int | None:
        return int(x * len(self)) if 0 <= x < 1 and y >= 0 else None

    def caption(self, pointed: int | None) -> str:
        if pointed is None:
            key = tr("Weekends are paler.")
            return f"{tr('The line is the volume used for this site.')} {key}" if self._mean else key
        day, volume = _written(self._days[pointed], "dddd, d MMM yyyy"), self.volumes[pointed]
        if volume is None:
            return tr("{day}: not counted, or left out", day=day)
        return tr("{day}: {volume} vehicles", day=day, volume=number(volume))

    def paint_marks(self, frame: Frame, pointed: int | None) -> None:
        # Smoothing would draw seams between bars that touch.
        frame.painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        gap = 0.12 if len(self) <= MOST_DATED else 0
        for at, (day, volume) in enumerate(zip(self._days, self.volumes)):
            if volume:
                top_left = frame.at((at + gap) / len(self), volume / self._top)
                colour = frame.colour(ORANGE if at == pointed else BLUE, 0.5 if day.weekday() >= SATURDAY else 1)
                frame.painter.fillRect(QRectF(top_left, frame.at((at + 1 - gap) / len(self), 0)), colour)
        if self._mean:
            height = self._mean / self._top
            frame.line(frame.at(0, height), frame.at(1, height), frame.colour(ORANGE), 2)


def _written(day: date, form: str) -> str:
    return str(QLocale().toString(QDate(day.year, day.month, day.day), form))
