"""What a layer says of travel on each road: which way, how fast, and whether the public may use it."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import Any, Callable

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from ..translation import tr
from . import osm_tags as osm
from . import sources
from .fields import by_value, coordinate, fold, is_uniform, text, yes_or_no
from .layer import Layer
from .sources import ROAD_FIELDS

_ALONG = {"ft", "forward", "along", "oneway", "unico", "sentidounico", "maounica", "crescente"}
_AGAINST = {"tf", "reverse", "backward", "against", "decrescente"}
_BOTH = {"b", "both", "twoway", "2", "reversible", "alternating", "ambos", "duplo", "sentidoduplo", "maodupla"}
_NEITHER = 2
"""Stands for a direction where there is no travel either way."""
_VEHICLES = sources.OSM_ACCESS[:-1]


def value_array(meaning: Callable[[Any], Any], values: Sequence[Any], kind: type = bool) -> Any:
    """Give the meaning of each value, as an array of this type."""
    if is_uniform(values):
        return np.full(len(values), meaning(values[0]), kind)
    return np.fromiter(by_value(meaning, values), kind, len(values))


def read_directions(layer: Layer, field: str | None, implied: Bools | None) -> tuple[Ints, Bools]:
    """Read each road's `Traits.direction`, and mark the roads that allow no travel either way.

    `implied` is for OpenStreetMap's layers only. It marks the roads that are one-way unless a tag says otherwise.
    """
    direction = np.zeros(len(layer.ids)) if implied is None else _tagged_directions(layer, implied)
    values = layer.find(field) if field else None
    if field and values and implied is None:
        direction = _directions(layer, values)
        advice = tr(
            "Mark one-way roads with 1 or yes, those drawn against the traffic with -1, "
            "and the others with 0, no or nothing."
        )
        _require_read(layer, field, np.isnan(direction), advice)
    elif values and fold(field) != "oneway":
        stated = _directions(layer, values)
        direction = np.where(value_array(_is_filled, values) & ~np.isnan(stated), stated, direction)
    neither = direction == _NEITHER
    return np.where(neither, 0, direction).astype(np.int64), neither


def _tagged_directions(layer: Layer, implied: Bools) -> Floats:
    values = osm.first_tag(layer, [*(f"oneway:{vehicle}" for vehicle in _VEHICLES), "oneway"])
    direction = np.where(implied & ~value_array(_is_filled, values), 1, np.nan_to_num(_directions(layer, values)))
    for side, other_way in (("backward", 1), ("forward", -1)):
        barred = value_array(osm.is_not_public, osm.first_tag(layer, [f"{vehicle}:{side}" for vehicle in _VEHICLES]))
        direction[barred] = np.where(direction[barred] == -other_way, _NEITHER, other_way)
    return direction


def _is_filled(value: Any) -> bool:
    return bool(text(value))


def _directions(layer: Layer, values: list[Any]) -> Floats:
    """Give 1, -1, 0 or `_NEITHER` for each value, or NaN if it is not understood."""
    words = set(map(fold, set(values)))
    # Geofabrik writes F (from the start), T (towards it) and B (both). Elsewhere, F and T are false and true.
    lettered = layer.find("fclass") is not None or "b" in words
    # Beside those letters, and beside ArcGIS's FT and TF, N means neither way. Beside Y or S, it means no.
    n_is_neither = bool(words & {"b", "ft", "tf"}) and not words & {"y", "s"}

    def meaning(value: Any) -> float:
        word = fold(value)
        if text(value) == "-1" or word in _AGAINST or (lettered and word == "t"):
            return -1
        if word in _ALONG or (lettered and word == "f"):
            return 1
        if word == "n" and n_is_neither:
            return _NEITHER
        answer = False if word in _BOTH else yes_or_no(value)
        return math.nan if answer is None else answer

    return value_array(meaning, values, float)


def read_speeds(layer: Layer, field: str | None, is_osm: bool) -> tuple[Floats, Bools]:
    """Read the speeds in km/h, with 0 where none is given. Also mark the numbers that cannot be speeds."""
    values = layer.find(field) if field else None
    if not (field and values):
        return np.zeros(len(layer.ids)), np.zeros(len(layer.ids), bool)
    if is_osm and field == "maxspeed":
        values = osm.first_tag(layer, [field, f"{field}:forward", f"{field}:backward"])
    speed = value_array(_speed, values, float)
    ignored = (speed < 0) | (speed > sources.FASTEST)
    if is_osm:
        # Words such as "BR:urban" or "signals" are usual there, and leave the speed to the road's class.
        ignored |= np.isnan(speed) & value_array(lambda value: text(value)[:1].isdigit(), values)
    else:
        _require_read(layer, field, np.isnan(speed), tr("Give it a speed in km/h, or nothing."))
    return np.where(ignored, 0, np.nan_to_num(speed)), ignored


def _speed(value: Any) -> float:
    """Give km/h, 0 for an empty value, or NaN. Of several limits, such as "80;100", the lowest holds."""
    written = text(value).lower()
    found = [re.fullmatch(r"\s*(-?[\d.,]+)\s*(km/?h|kph|mph)?\s*", part) for part in re.split("[;|]", written)]
    limits = [coordinate(part[1]) if part else None for part in found]
    if not written or None in limits:
        return math.nan if written else 0
    return min(limit or 0 for limit in limits) * (1.609344 if "mph" in written else 1)


def not_open(layer: Layer) -> Bools:
    """Mark the roads that an agency's fields call private, abandoned, being built or not in use."""
    marks = np.zeros(len(layer.ids), bool)
    for values in layer.known((*ROAD_FIELDS.surface, *ROAD_FIELDS.jurisdiction)).values():
        marks |= value_array(lambda value: bool(re.fullmatch(sources.NOT_OPEN, fold(value))), values)
    for values in layer.known(ROAD_FIELDS.in_use).values():
        marks |= value_array(lambda value: fold(value) in ("nao", "n", "no", "false"), values)
    return marks


def osm_access(layer: Layer, highway: list[str], ferry: Bools) -> tuple[Bools, Bools]:
    """Mark OpenStreetMap's ways that are not public, and those that are closed only to through traffic."""
    access = osm.car_access(layer)
    not_public = value_array(osm.is_not_public, access)
    not_public |= value_array(lambda value: value == "impassable", osm.tag(layer, "smoothness"))
    # A ferry and the lanes of its terminal are open to anyone who buys a ticket.
    ticket = np.array(osm.lanes(layer, highway), bool) | (ferry & value_array(lambda v: v == "customers", access))
    return not_public & ~ticket, value_array(lambda value: value == "destination", access)


def _require_read(layer: Layer, name: str, unread: Bools, advice: str) -> None:
    if unread.any():
        road = int(unread.argmax())
        value = text(layer.column(name)[road])
        raise InputError(tr('{cell} is "{value}".', cell=layer.describe_cell(road, name), value=value) + " " + advice)
