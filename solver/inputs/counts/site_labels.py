"""What the fields of a counter or a count say about where it stands: road, state, km, stretch and direction."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...arrays import Floats
from ..fields import by_value, coordinate, fold, text
from ..layer import Layer
from ..road_traits import kilometre
from ..sources import ROAD_FIELDS, STATES
from ..tables.sheets import column_key
from . import column_names as names
from .directions import BOTH, UNSTATED, Direction, read_directions, words

_ROAD_AND_KM = re.compile(r"\b([A-Z]{1,3}[ -]?\d+(?:/\w+)?)\b\W+(?:[^\W\d]+\W+){0,2}?(?i:km)\W*(\d+(?:[.,+]\d+)?)")
_STATE_SUFFIX = re.compile(r"\d\s*[/ (-]\s*([A-Z]{2})\)?$")


@dataclass(frozen=True)
class SiteLabels:
    """One value for each feature. A text is empty, and a number is NaN, where the layer does not say."""

    road: list[str]
    state: list[str]
    km: Floats
    direction: list[Direction]


def own_fields(layer: Layer, road_fields: Collection[str]) -> Layer:
    """Empty the attributes that a plan's stations took from their roads, since those do not describe the counter."""
    inherited = is_station(layer)
    if not any(inherited):
        return layer
    ours = {"station", "road_name", "road_state", "road_code", "km", "road_fid"}
    emptied = {
        name: [None if theirs else value for value, theirs in zip(values, inherited)]
        for name, values in layer.fields.items()
        if name in road_fields and name not in ours
    }
    return replace(layer, fields={**layer.fields, **emptied})


def is_station(layer: Layer) -> list[bool]:
    """Tell for each feature whether it is a station of one of our plans."""
    return [value is not None for value in layer.fields.get("road_fid") or [None] * len(layer.ids)]


def titles_of(titles: Iterable[str], wanted: Sequence[str]) -> list[str]:
    """List the columns that have one of these folded names, in the order of the names."""
    folded = [(column_key(title), title) for title in titles]
    return [title for name in dict.fromkeys(wanted) for key, title in folded if key == name]


def texts(layer: Layer, wanted: Sequence[str]) -> list[str]:
    """Give, for each feature, the text of the first of these columns that has a value there."""
    found = [""] * len(layer.ids)
    for title in titles_of(layer.fields, wanted):
        found = [ours or theirs for ours, theirs in zip(found, by_value(text, layer.fields[title]))]
    return found


def site_key(name: Any) -> str:
    """Give the same text for the spellings of one site's name, such as "P-007" and "p 7"."""
    return " ".join(word.lstrip("0") or "0" for word in words(name))


def site_labels(layer: Layer) -> SiteLabels:
    federal = [f"BR-{n:0>3}" if n.isdecimal() else n for n in texts(layer, ROAD_FIELDS.federal_number)]
    road = [named or numbered for named, numbered in zip(texts(layer, names.ROAD), federal)]
    km, start, end = (
        np.array(by_value(_kilometre, texts(layer, wanted)), float)
        for wanted in (names.KM, names.KM_START, names.KM_END)
    )
    km = np.where(np.isnan(km), (start + end) / 2, km)
    for index, (own, site) in enumerate(zip(road, texts(layer, names.SITE))):
        # Both may stand in one text, as in "Praça 2, BR-381/SP km 7,3".
        if math.isnan(km[index]) and (found := _ROAD_AND_KM.search(own or site)):
            road[index], km[index] = found[1], kilometre(found[2])
    state = [given or _state_in(name) for given, name in zip(texts(layer, names.STATE), road)]
    return SiteLabels(road, state, km, _directions(layer))


def out_of_service(layer: Layer) -> list[str]:
    """Give, for each counter, the field and value that say that it no longer works, or an empty text."""
    reasons = [""] * len(layer.ids)
    tests = [(names.END_OF_SERVICE, _is_past_date), (names.STATUS, lambda value: fold(value) in names.OUT_OF_SERVICE)]
    for wanted, has_ended in tests:
        for title in titles_of(layer.fields, wanted):
            values = by_value(text, layer.fields[title])
            reasons = [f"{title} = {value}" if has_ended(value) else other for value, other in zip(values, reasons)]
    return reasons


def _kilometre(written: str) -> float:
    """Read a plain number first, since 2.5e+1 is no "km + metres"."""
    number = coordinate(written)
    return kilometre(written) if number is None else number


def _is_past_date(written: str) -> bool:
    """Tell a real date from an empty cell. Databases write the year 9999 for "never"."""
    return bool(re.search(r"(?<!\d)(19[5-9]\d|20[0-8]\d)(?!\d)|\d/\d\d?/\d\d$", written))


def _directions(layer: Layer) -> list[Direction]:
    by_number = {"1": Direction("label", ""), "2": BOTH}
    return [
        by_number.get(number, UNSTATED) if stated == UNSTATED else stated
        for stated, number in zip(read_directions(texts(layer, names.DIRECTION)), texts(layer, names.DIRECTIONS))
    ]


def _state_in(road: str) -> str:
    found = _STATE_SUFFIX.search(road)
    return found[1] if found and found[1] in STATES else ""
