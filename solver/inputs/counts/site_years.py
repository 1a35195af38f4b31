"""Add the rows and columns of one site into one volume for each year."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from ...estimation.counts.faults import MOST_A_DAY
from ...translation import listing, number, tr
from .directions import BOTH, UNSTATED, Direction

if TYPE_CHECKING:
    from ...arrays import Floats


class Reading(NamedTuple):
    """One cell of a table of yearly volumes."""

    year: int
    """0 where none is given."""
    direction: Direction
    part: str
    """The class of vehicle or the lane, or an empty text for all of the traffic."""
    volume: float


class SiteYear(NamedTuple):
    year: int
    volume: float
    directions: int
    """1 or 2, or 0 where the table does not say."""
    basis: str = "given"
    variance: float = 0.0
    days: float | None = None
    daily: tuple[int, Floats] | None = None
    """The first day, counted from 1970, and the traffic of each day from then on, or NaN."""


class Note(NamedTuple):
    kind: str
    """The kind of the problem."""
    text: str


@dataclass
class SiteHistory:
    years: list[SiteYear] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)


def add_readings(readings: Sequence[Reading]) -> SiteHistory:
    """Add the directions and the classes. An empty cell is no count, nor is a direction with a total of 0."""
    history = SiteHistory()
    cells: dict[int, dict[Direction, dict[str, list[float]]]] = defaultdict(lambda: defaultdict(dict))
    for year, direction, part, volume in readings:
        if 0 <= volume <= MOST_A_DAY:
            cells[year][direction].setdefault(part, []).append(volume)
        elif not math.isnan(volume):
            message = tr("{volume} cannot be a number of vehicles a day, so it is not used.", volume=number(volume))
            history.notes.append(Note("count_missing", message))
    for year, directions in sorted(cells.items()):
        notes: list[Note] = []
        totals = {direction: _add_parts(parts, notes) for direction, parts in directions.items()}
        if 0 in totals.values():
            message = tr("A volume of 0 is not used: it usually means that nothing was counted. Check it.")
            notes.append(Note("count_zero", message))
        history.years += _add_directions(year, {way: volume for way, volume in totals.items() if volume}, notes)
        # What is wrong with an older year matters only if no later year replaces it.
        if year == max(cells):
            history.notes += notes
    return history


def _add_parts(parts: dict[str, list[float]], notes: list[Note]) -> float:
    """Add the classes, unless a row has all of the traffic."""
    total = 0.0
    for volumes in [parts[""]] if "" in parts else parts.values():
        distinct = sorted(set(volumes) - {0}) or [0.0]
        total += sum(distinct) / len(distinct)
        if len(distinct) > 1:
            message = tr(
                "It has several volumes ({volumes}), and their mean is used. If they are directions or years, "
                'add a column "direction" or "year".',
                volumes=listing(list(map(number, distinct))),
            )
            notes.append(Note("counts_note", message))
        elif len(volumes) > 1:
            notes.append(Note("counts_note", tr("A row is repeated, and is used once.")))
    return total


def _add_directions(year: int, totals: dict[Direction, float], notes: list[Note]) -> list[SiteYear]:
    if BOTH in totals:
        return [SiteYear(year, totals[BOTH], 2)]
    if UNSTATED in totals:
        return [SiteYear(year, totals[UNSTATED], 2 if len(totals) > 1 else 0)]
    if len(totals) > 2:
        notes.append(too_many_directions())
        return []
    return [SiteYear(year, sum(totals.values()), len(totals))] if totals else []


def too_many_directions() -> Note:
    message = tr("It has more than two directions, as at a junction, so it is not used. Give each road its own site.")
    return Note("count_missing", message)
