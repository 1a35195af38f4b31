"""Find the columns that hold volumes, with the direction and the year that their titles give, and read their cells."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Iterable, Sequence
from typing import Any, Callable, NamedTuple

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...translation import tr
from ..fields import fold, parse_number, text
from ..tables.sheets import column_key
from . import column_names as names
from .directions import BOTH, UNSTATED, Direction, title_direction, words

YEAR = re.compile(r"(?<!\d)(19[5-9]\d|20\d\d)(?!\d)")
_NO_VALUE = re.compile(r"|n[aid]|nan|null|none|s[di]|x+|nodata|missing|semdados?|seminformacao|naoinformado|sindatos?")
_BEFORE_A_DIRECTION = {"sentido", "direction", "dir", "richtung", "r", "ri", "s", "d"}


class VolumeColumn(NamedTuple):
    title: str
    direction: Direction
    year: int
    """0 where the title has none."""
    is_daily_mean: bool
    """The title says that the values are vehicles a day, as AADT does."""


class _Title(NamedTuple):
    stem: str
    tail: str
    """The word that may be a direction."""
    year: int


def describe_columns(chosen: Sequence[str], titles: Iterable[str]) -> list[VolumeColumn]:
    """Describe the columns that the planner named. They are added, whatever years their titles give."""
    parts = {title: _split(title) for title in (*titles, *chosen)}
    return [_column(title, parts)._replace(year=0) for title in chosen]


def guess_columns(titles: Iterable[str], empty: Collection[str] = ()) -> list[VolumeColumn]:
    """Take the first known name that is a column with values. A total is preferred to the two directions."""
    parts = {title: _split(title) for title in titles}
    stems = {part.stem for part in parts.values()}
    for stem in (name for name in (*names.VOLUME, "") if name in stems):
        columns = [_column(title, parts) for title, part in parts.items() if part.stem == stem and title not in empty]
        totals = [each for each in columns if each.direction == BOTH or not parts[each.title].tail]
        totals = list({each.year: each for each in reversed(totals) if stem or each.year}.values())[::-1]
        years = {each.year for each in totals}
        found = totals + [each for each in columns if each.direction.is_one_way and each.year not in years]
        if found:
            # Beside aadt_2019, a plain aadt is the one that is meant.
            return [each for each in found if not each.year] or found
    return []


def _split(title: str) -> _Title:
    year = YEAR.search(title)
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z][a-z]{2})", " ", YEAR.sub(" ", title))
    parts, when = words(spaced), int(year[1]) if year else 0
    if len(parts) > 1 and parts[-1] in names.TOTAL:
        parts.pop()
    if "".join(parts) in names.VOLUME or not parts:
        return _Title("".join(parts), "", when)
    if len(parts) > 1 and parts[-2] in _BEFORE_A_DIRECTION and (parts[-1].isdigit() or len(parts[-2]) > 2):
        parts[-2:] = ["r" + parts[-1] if parts[-1].isdigit() else parts[-1]]
    if "".join(parts[:-1]) not in names.VOLUME and "".join(parts[1:]) in names.VOLUME:
        return _Title("".join(parts[1:]), parts[0], when)
    # What stands in brackets is a unit, unless it is a direction.
    if column_key(spaced) in names.VOLUME and not title_direction(parts[-1], parts[-1:], True).is_one_way:
        return _Title(column_key(spaced), "", when)
    return _Title("".join(parts[:-1]), parts[-1], when)


def _column(title: str, parts: dict[str, _Title]) -> VolumeColumn:
    stem, tail, year = parts[title]
    # With no stem, a short word is too often something else, such as N for a northing.
    siblings = [each.tail for each in parts.values() if each.stem == stem and (stem or len(each.tail) > 4)]
    direction = title_direction(tail, siblings, stem in names.VOLUME) if stem or len(tail) > 4 else UNSTATED
    return VolumeColumn(title, direction if stem or direction != BOTH else UNSTATED, year, stem in names.MEAN_VOLUME)


def read_volumes(values: Sequence[Any], mark: str | None, describe: Callable[[int], str]) -> Floats:
    """Read numbers, with NaN for an empty cell. `mark` is the table's decimal mark, and `describe` names a cell.

    The values settle the decimal mark between them. If they do not, 1.234 is more than a thousand.
    """
    filled = [at for at, value in enumerate(values) if not _is_empty(value)]
    dot, comma = ([parse_number(values[at], sign) for at in filled] for sign in ".,")
    numbers = comma if comma.count(None) < dot.count(None) else dot
    if None in numbers:
        at = filled[numbers.index(None)]
        raise InputError(
            tr('{place} is "{value}". Give it a number, or leave it empty.', place=describe(at), value=text(values[at]))
        )
    if None not in dot + comma and dot != comma:
        numbers = [max(both, key=abs) for both in zip(dot, comma)]  # type: ignore[arg-type]
        for at in (at for at, one, other in zip(filled, dot, comma) if one != other and str(mark) in text(values[at])):
            raise InputError(
                tr(
                    '{place} is "{value}", where the mark could mean thousands or decimals. Write it without '
                    "thousands marks, or with another number of decimals.",
                    place=describe(at),
                    value=text(values[at]),
                )
            )
    read = np.full(len(values), np.nan)
    read[filled] = numbers
    return read


def _is_empty(value: Any) -> bool:
    if isinstance(value, (int, float)):
        return not math.isfinite(value)
    return not text(value)[-1:].isdigit() and bool(_NO_VALUE.fullmatch(fold(value)))
