"""What OpenStreetMap's tags say, however its layers were exported."""

from __future__ import annotations

import re
import sys
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from operator import or_
from typing import Any

from . import sources
from .fields import by_value, fold, text
from .layer import Layer

PACKED = "other_tags"
"""The field in which GDAL keeps the tags that have no field of their own."""
_TAG = re.compile(r'"((?:[^"\\]|\\.)*)"=>"((?:[^"\\]|\\.)*)"')
_CLASSES = {*sources.OSM_ROADS, *sources.OSM_LANES, *sources.OSM_PATHS}


def unpack(packed: Any) -> dict[str, str]:
    """Read the tags in one value of `other_tags`."""
    tags = _TAG.findall(packed or "")
    if packed and "\\" in packed:
        return {key: re.sub(r"\\(.)", r"\1", value) for key, value in tags}
    return dict(tags)


def tag(layer: Layer, key: str) -> list[Any]:
    """Read a tag's values, from its own field (which a shapefile cuts to ten letters) or from `other_tags`."""
    own = layer.find(key)
    if own is None and len(key) > 10 and ":" not in key:
        own = layer.find(key[:10])
    packed, opening = layer.find(PACKED), f'"{key}"=>"'
    if own is not None or packed is None:
        return own or [None] * len(layer.ids)
    return [_value(tags, key, opening) if tags and opening in tags else None for tags in packed]


def _value(packed: str, key: str, opening: str) -> str | None:
    if "\\" in packed:
        return unpack(packed).get(key)
    return sys.intern(packed.partition(opening)[2].partition('"')[0])


def with_tags(layer: Layer, keys: Iterable[str]) -> Layer:
    """Give the layer with a field for each of these tags."""
    if layer.find(PACKED) is None:
        return layer
    return replace(layer, fields={**layer.fields, **{key: tag(layer, key) for key in keys if layer.find(key) is None}})


def highways(layer: Layer) -> list[str] | None:
    """Read each line's `highway`. Give None if the layer is not OpenStreetMap's: others keep "I-95" in such a field."""
    for values in layer.known(sources.OSM_CLASS_FIELDS).values():
        kinds = by_value(_highway, values)
        tally = Counter(kinds)
        known = sum(lines for kind, lines in tally.items() if kind.removesuffix("_link") in _CLASSES)
        if layer.find(PACKED) is not None or known > (len(kinds) - tally[""]) / 2:
            return kinds
    return None


def _highway(value: Any) -> str:
    """Read one class. A way that was merged from several lists their classes, and is a road if any of them is."""
    kinds = re.findall(r"\w+", text(value).lower())
    known = (kind for kind in kinds if kind.removesuffix("_link") in sources.OSM_ROADS)
    return next(known, None) or next(filter(is_road, kinds), kinds[0] if kinds else "")


def is_road(highway: str) -> bool:
    kind = highway.removesuffix("_link")
    return bool(kind) and kind not in sources.OSM_PATHS and kind not in sources.OSM_LANES


def lanes(layer: Layer, kinds: list[str]) -> list[bool]:
    """Mark the lines that cars use only to reach a ferry."""
    marks = by_value(sources.OSM_LANES.__contains__, kinds)
    if all(kinds):
        return marks
    return [mark or built == "pier" for mark, built in zip(marks, tag(layer, "man_made"))]


def ferries(layer: Layer) -> list[bool]:
    """Mark the ferries. Some have only the tag `ferry`, with the class of the road that they continue."""
    routes = by_value(sources.OSM_FERRIES.__contains__, tag(layer, "route"))
    classed = by_value(sources.OSM_ROADS.__contains__, tag(layer, "ferry"))
    return list(map(or_, routes, classed)) if any(classed) else routes


def drawn_in(layer: Layer, kinds: list[str]) -> list[bool]:
    """Mark the lines with no tag and no id, which someone has added to an exported layer."""
    if all(kinds):
        return [False] * len(kinds)
    marks = [*layer.known(sources.OSM_ID_FIELDS).values(), *filter(None, map(layer.find, sources.OSM_OTHER_LINES))]
    return [not any(row) for row in zip(kinds, *marks)]


def identified(layer: Layer) -> list[bool] | None:
    """Mark the lines that came from OpenStreetMap, by their ids. Give None if no field tells."""
    columns = [values for values in layer.known(sources.OSM_ID_FIELDS).values() if any(values)]
    if columns:
        return [any(row) for row in zip(*columns)] if len(columns) > 1 else list(map(bool, columns[0]))
    # Overpass writes "way/123".
    for values in (values for name, values in layer.fields.items() if fold(name) == "id"):
        if any(marks := [isinstance(value, str) and value.startswith("way/") for value in values]):
            return marks
    return None if layer.find(PACKED) is None else [True] * len(layer.ids)


def tells_bridges(layer: Layer) -> bool:
    return layer.find(PACKED) is not None or None not in (layer.find("bridge"), layer.find("tunnel"))


def first_tag(layer: Layer, keys: Sequence[str]) -> list[Any]:
    """Give each feature's value of the first of these tags that it has."""
    columns = [values for values in (tag(layer, key) for key in keys) if values.count(None) < len(values)]
    if len(columns) < 2:
        return columns[0] if columns else [None] * len(layer.ids)
    return [next((value for value in row if value not in (None, "")), None) for row in zip(*columns)]


def car_access(layer: Layer) -> list[Any]:
    """Give the value of the access tag that applies to cars."""
    return first_tag(layer, sources.OSM_ACCESS)


def is_not_public(access: Any) -> bool:
    """Tell whether an access value, or each of a list such as "agricultural;forestry", keeps the public's cars out."""
    words = set(re.findall(r"\w+", text(access).lower()))
    return bool(words) and words <= sources.OSM_NOT_PUBLIC


def signed_for_cars(layer: Layer, lane: Sequence[bool]) -> list[bool]:
    """Mark the tracks and service roads that a tag opens to cars. Car parks and driveways lead nowhere."""
    ways = layer.only(lane)
    tags = zip(first_tag(ways, sources.OSM_ACCESS[:-1]), tag(ways, "service"))
    signed = (access in sources.OSM_OPEN and use not in ("parking_aisle", "driveway") for access, use in tags)
    return [mark and next(signed) for mark in lane]


def closed(layer: Layer) -> list[bool]:
    """Mark the ways that no car, lorry or bus may use at any time."""
    barred = [access == "no" for access in car_access(layer)]
    shut = layer.only(barred)
    keys = (*sources.OSM_EXCEPTIONS, *(f"{key}:conditional" for key in sources.OSM_ACCESS))
    exceptions = zip(*(tag(shut, key) for key in keys))
    opened = (any(value and not text(value).startswith("no") for value in row) for row in exceptions)
    return [mark and not next(opened) for mark in barred]


def stops_cars(barrier: Any, packed: Any) -> bool:
    """Tell from a node's `barrier` and `other_tags` whether cars may be unable to pass it."""
    tags = unpack(packed)
    access = next((tags[key] for key in sources.OSM_ACCESS if key in tags), None)
    return is_not_public(access) if access else barrier in sources.OSM_BLOCKS or tags.get("locked") == "yes"


def osm_places(layer: Layer) -> Layer:
    """Keep the cities, towns and villages. Other layers pass unchanged."""
    for values in layer.known(("place", "fclass")).values():
        tally = Counter(filter(None, values))
        known = sum(tally[kind] for kind in sources.OSM_PLACES | sources.OSM_OTHER_PLACES)
        whole = layer.find(PACKED) is not None
        if whole or (layer.known(sources.OSM_ID_FIELDS) and known > sum(tally.values()) / 2):
            wanted = [kind in sources.OSM_PLACES for kind in values]
            # A layer with none of these was chosen by someone who wants its hamlets or its boundaries.
            chosen = not any(wanted) and all(values)
            return with_tags(layer if chosen else layer.only(wanted), sources.OSM_PLACE_TAGS)
    return layer
