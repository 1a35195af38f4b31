"""What OpenStreetMap's tags say, however its layers were exported."""

from __future__ import annotations

import re
import sys
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from . import sources
from .fields import by_value, text
from .layer import Layer

PACKED = "other_tags"
"""The field in which GDAL keeps the tags that have no field of their own."""
_TAG = re.compile(r'"((?:[^"\\]|\\.)*)"=>"((?:[^"\\]|\\.)*)"')
_CLASSES = {*sources.OSM_ROADS, *sources.OSM_LANES, *sources.OSM_PATHS}


def unpack(packed: Any) -> dict[str, str]:
    """The tags in one value of `other_tags`."""
    tags = _TAG.findall(packed or "")
    if packed and "\\" in packed:
        return {key: re.sub(r"\\(.)", r"\1", value) for key, value in tags}
    return dict(tags)


def tag(layer: Layer, key: str) -> list[Any]:
    """A tag's values, from its own field (which a shapefile cuts to ten letters) or from `other_tags`."""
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
    """The layer with a field for each of these tags."""
    if layer.find(PACKED) is None:
        return layer
    return replace(layer, fields={**layer.fields, **{key: tag(layer, key) for key in keys if layer.find(key) is None}})


def highways(layer: Layer) -> list[str] | None:
    """Each line's `highway`, or None if the layer is not OpenStreetMap's: others keep "I-95" in such a field."""
    for values in layer.known(sources.OSM_CLASS_FIELDS).values():
        kinds = by_value(_highway, values)
        counts = Counter(kinds)
        known = sum(count for kind, count in counts.items() if kind.removesuffix("_link") in _CLASSES)
        if layer.find(PACKED) is not None or known > (len(kinds) - counts[""]) / 2:
            return kinds
    return None


def _highway(value: Any) -> str:
    """A way merged from several lists their classes, and is a road if any of them is."""
    kinds = re.findall(r"\w+", text(value).lower())
    return next((kind for kind in kinds if is_road(kind)), kinds[0] if kinds else "")


def is_road(highway: str) -> bool:
    return highway.removesuffix("_link") in sources.OSM_ROADS


def ferries(layer: Layer) -> list[bool]:
    return by_value(sources.OSM_FERRIES.__contains__, tag(layer, "route"))


def drawn_in(layer: Layer, kinds: list[str]) -> list[bool]:
    """Lines with no tag and no id, which someone has added to an exported layer."""
    if all(kinds):
        return [False] * len(kinds)
    marks = [*layer.known(sources.OSM_ID_FIELDS).values(), *filter(None, map(layer.find, sources.OSM_OTHER_LINES))]
    return [not any(row) for row in zip(kinds, *marks)]


def closed(layer: Layer) -> list[bool]:
    """Ways that no car, lorry or bus may use at any time. A private road may still carry trips."""
    rules = [tag(layer, key) for key in sources.OSM_ACCESS]
    barred = [False] * len(layer.ids)
    if any("no" in values for values in rules):
        barred = [next(filter(None, row), None) == "no" for row in zip(*rules)]
    shut = layer.only(barred)
    keys = (*sources.OSM_EXCEPTIONS, *(f"{key}:conditional" for key in sources.OSM_ACCESS))
    exceptions = zip(*(tag(shut, key) for key in keys))
    opened = (any(value and not text(value).startswith("no") for value in row) for row in exceptions)
    return [mark and not next(opened) for mark in barred]


def osm_places(layer: Layer) -> Layer:
    """The cities, towns and villages. Other layers pass unchanged."""
    for values in layer.known(("place", "fclass")).values():
        counts = Counter(filter(None, values))
        known = sum(counts[kind] for kind in sources.OSM_PLACES | sources.OSM_OTHER_PLACES)
        whole = layer.find(PACKED) is not None
        if whole or (layer.known(sources.OSM_ID_FIELDS) and known > sum(counts.values()) / 2):
            wanted = [kind in sources.OSM_PLACES for kind in values]
            # A layer with none of these was chosen by someone who wants its hamlets or its boundaries.
            chosen = not any(wanted) and all(values)
            return with_tags(layer if chosen else layer.only(wanted), sources.OSM_PLACE_TAGS)
    return layer
