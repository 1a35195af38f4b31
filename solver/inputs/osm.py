"""Pick roads and municipalities out of OpenStreetMap layers, as GDAL presents them."""

from __future__ import annotations

import re
from dataclasses import replace

from .layer import Layer

_MAIN = ("motorway", "trunk", "primary", "secondary", "tertiary")
HIGHWAYS = {*_MAIN, *(f"{kind}_link" for kind in _MAIN), "unclassified", "residential", "living_street"}
PLACES = {"city", "town", "village"}
_TAG = re.compile(r'"((?:[^"\\]|\\.)*)"=>"((?:[^"\\]|\\.)*)"')


def osm_roads(layer: Layer) -> Layer:
    """Other layers pass unchanged."""
    if not {"osm_id", "highway", "other_tags"} <= set(layer.fields):
        return layer
    roads = layer.only([kind in HIGHWAYS for kind in layer.fields["highway"]])
    return _with_tags(roads, ("ref", "bridge", "tunnel", "layer"))


def osm_places(layer: Layer) -> Layer:
    if not {"osm_id", "place", "other_tags"} <= set(layer.fields):
        return layer
    return _with_tags(layer.only([kind in PLACES for kind in layer.fields["place"]]), ("population",))


def _with_tags(layer: Layer, keys: tuple[str, ...]) -> Layer:
    tags = [dict(_TAG.findall(packed or "")) for packed in layer.fields["other_tags"]]
    extra = {key: [found.get(key) for found in tags] for key in keys if key not in layer.fields}
    return replace(layer, fields={**layer.fields, **extra})
