"""Find a municipality layer's population, and read it as statistics offices write it."""

from __future__ import annotations

import math
import re
from typing import Any

from .fields import fold, parse_number, text
from .layer import Layer
from .sources import POPULATION

THOUSANDS = re.compile(r"\d+|[1-9]\d{0,2}([.,'])\d{3}(\1\d{3})*")
"""A whole number, with or without marks between its thousands."""
_AROUND = re.compile(r"(?i)\s|\(.{1,3}\)$|\*+$|^~|((in)?hab(s|itantes|itants)?|pessoas|people)\.?$")
"""Spaces, a unit, and the marks of footnotes and estimates, as in IBGE's "12.500(3)"."""


def find_population(layer: Layer) -> str | None:
    """Find the field whose name says population and that has values. Of several, take the latest year's."""
    years = {}
    for name in layer.fields:
        found = re.fullmatch(POPULATION, fold(re.sub(r"[(\[].*", "", name)))
        if found and any(people > 0 for people in read_population(layer, name)):
            year = int(found[1] or 9999)
            years[name] = year if year > 99 else year + (1900 if year > 60 else 2000)
    return max(years, key=years.__getitem__, default=None)


def read_population(layer: Layer, field: str) -> list[float]:
    """Read each municipality's people, or NaN where a value is no number of 0 or more.

    People come whole, so 12.500 is twelve thousand five hundred, unless other values show that the mark is decimal.
    """
    people = _as_written(layer, field)
    if not _are_thousands(people, field):
        return people
    # 12.000 has become 12, while a village of 800 never had a mark.
    return [float(round(1000 * value)) if value % 1 > 0 or value < 100 else value for value in people]


def has_lost_thousands(layer: Layer, field: str) -> bool:
    """Tell whether a program has stored the thousands mark as a decimal point, so that 12.345 means 12,345."""
    return _are_thousands(_as_written(layer, field), field)


def _are_thousands(people: list[float], field: str) -> bool:
    fractions = [value for value in people if value % 1 > 0]
    # A field under another name may hold weights, which need not be whole.
    return (
        bool(re.search("pop|hab|pobl|pessoas", fold(field)))
        and all(1 < value < 1000 and math.isclose(value, round(value, 3), rel_tol=1e-7) for value in fractions)
        and any(round(value, 3) != round(value, 2) for value in fractions)
    )


def _as_written(layer: Layer, field: str) -> list[float]:
    values = [_AROUND.sub("", value) if isinstance(value, str) else value for value in layer.column(field)]
    readings = [[_whole(value) for value in values], *([parse_number(v, mark) for v in values] for mark in ".,")]
    best = min(readings, key=lambda numbers: numbers.count(None))
    return [math.nan if number is None or not 0 <= number < math.inf else number for number in best]


def _whole(value: Any) -> float | None:
    if not isinstance(value, str):
        return parse_number(value, ".")
    return float(re.sub(r"\D", "", value)) if THOUSANDS.fullmatch(text(value)) else None
