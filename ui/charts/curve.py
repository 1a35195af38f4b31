"""What each further counter of a plan brings: its coverage, or the error to expect of the volumes."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Callable, NamedTuple

from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QFontMetricsF, QPen, QPolygonF

from ...solver.outputs.bands import round_numbers
from ...solver.outputs.result import Summary
from ...solver.translation import number, percent, tr, whole_percent
from .frame import BLUE, ORANGE, Chart, Frame


class Series(NamedTuple):
    name: str
    shares: Sequence[float]
    """With none of the new counters, with the first, with the first two, and so on."""
    colours: tuple[str, str]
    written: Callable[[float], str] = percent


class Curve(Chart):
    """A mark is a number of new counters. By default the caption is of the whole plan, as the headline is."""

    def __init__(self, title: str, series: list[Series], top: float = 1.0, note: str = "") -> None:
        """`top` is the share at the top of the plot, and `note` a last line for the caption."""
        self.title, self.series, self._top, self._note = title, series, top, note
        self.caption_lines = 1 + len(series) + bool(note)
        self._most = len(series[0].shares) - 1
        step = round_numbers(self._most / 5 - 1e-9, self._most)[0]
        self.x_ticks = [(value / self._most, number(value)) for value in range(0, self._most + 1, step)]
        self.y_ticks = [(quarter / 4, percent(top * quarter / 4)) for quarter in range(5)]

    def __len__(self) -> int:
        return self._most + 1

    def mark_near(self, x: float, y: float) -> int:
        return min(max(round(x * self._most), 0), self._most)

    def caption(self, pointed: int | None) -> str:
        new = self._most if pointed is None else pointed
        lead = tr("With 1 new counter:") if new == 1 else tr("With {number} new counters:", number=number(new))
        figures = [f"{name}: {written(shares[new])}" for name, shares, _, written in self.series]
        return "\n".join([lead, *figures, self._note]).strip()

    def paint_marks(self, frame: Frame, pointed: int | None) -> None:
        new = self._most if pointed is None else pointed
        if pointed is not None:
            frame.line(frame.at(new / self._most, 0), frame.at(new / self._most, 1), frame.ink(0.6), dotted=True)
        for row, series in enumerate(self.series):
            frame.painter.setPen(self._pen(frame, row))
            frame.painter.drawPolyline(QPolygonF([frame.at(x, y) for x, y in self._steps(series.shares)]))
            frame.painter.setPen(Qt.PenStyle.NoPen)
            frame.painter.setBrush(frame.colour(series.colours))
            end = frame.at(new / self._most, series.shares[new] / self._top)
            frame.painter.drawEllipse(end, 4 * frame.pixel, 4 * frame.pixel)

    def paint_caption(self, frame: Frame, room: QRectF, pointed: int | None) -> None:
        """Begin the line of each series with a sample of its pen."""
        painter, line = frame.painter, room.height() / self.caption_lines
        metrics = QFontMetricsF(painter.font(), painter.device())
        for row, text in enumerate(self.caption(pointed).splitlines()):
            words = QRectF(room.left(), room.top() + row * line, room.width(), line)
            if 0 < row <= len(self.series):
                words.setLeft(room.left() + 1.4 * line)
                painter.setPen(self._pen(frame, row - 1))
                middle = words.center().y()
                painter.drawLine(QPointF(room.left(), middle), QPointF(room.left() + line, middle))
            painter.setPen(frame.ink())
            painter.drawText(words, metrics.elidedText(text, Qt.TextElideMode.ElideLeft, words.width()))

    def _pen(self, frame: Frame, row: int) -> QPen:
        """Dashes tell the second series from the first on a black and white print."""
        style = Qt.PenStyle.DashLine if row else Qt.PenStyle.SolidLine
        return QPen(frame.colour(self.series[row].colours), 2 * frame.pixel, style)

    def _steps(self, shares: Sequence[float]) -> list[tuple[float, float]]:
        steps = [(0.0, shares[0] / self._top)]
        for new, share in enumerate(shares):
            if (height := share / self._top) != steps[-1][1]:
                steps += [(new / self._most, steps[-1][1]), (new / self._most, height)]
        return [*steps, (1.0, steps[-1][1])]


def curve_of(summary: Summary | None) -> Curve | None:
    """Give None where there is no roll-out to show."""
    if not summary or summary.get("edited"):
        return None
    if summary.get("objective") == "volumes" and len(errors := summary.get("error_curve", ())) > 1:
        return Curve(
            tr("Expected error by number of new counters"),
            [Series(tr("Expected error"), errors, BLUE, whole_percent)],
            top=max(math.ceil(5 * max(errors)), 1) / 5,
            note=tr("From the model. It is not measured."),
        )
    if len(summary.get("curve", ())) < 2:
        return None
    weighted = summary["weight_total"] != summary["pairs_total"]
    series = [Series(tr("Pairs separated, by weight") if weighted else tr("Pairs separated"), summary["curve"], ORANGE)]
    if summary.get("trips_curve"):
        # The headline's figure comes first.
        at = 0 if summary.get("objective") == "trips" else 1
        series.insert(at, Series(tr("Trips seen"), summary["trips_curve"], BLUE))
    return Curve(tr("Coverage by number of new counters"), series)
