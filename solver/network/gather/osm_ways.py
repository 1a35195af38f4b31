"""Of an OpenStreetMap layer's lines, those that carry trips."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...arrays import Bools
from ...errors import InputError
from ...inputs import osm_tags as osm
from ...inputs import sources
from ...inputs.fields import by_value
from ...inputs.layer import Layer
from ...model.doubts import Doubt, Urgency
from ...translation import listing, number, tr
from .ferries import ferry_lanes


def travelled_ways(layer: Layer, tags: Sequence[str]) -> tuple[Layer, list[Doubt]]:
    """Keep the roads, with a field for each usual tag and for those of `tags` that occur.

    Other layers are unchanged.
    """
    kinds = osm.highways(layer)
    if kinds is None:
        return layer, []
    road = np.array(by_value(osm.is_road, kinds), bool) | np.array(osm.drawn_in(layer, kinds), bool)
    lane = np.array(osm.lanes(layer, kinds), bool)
    road |= np.array(osm.signed_for_cars(layer, lane.tolist()), bool)
    ferry, closed = np.array(osm.ferries(layer), bool), np.array(osm.closed(layer), bool)
    # A terminal's lanes are often closed to all but the ferry's passengers.
    keep = ((road | ferry) & ~closed) | ferry_lanes(layer.geometries, road & ~closed, ferry & ~closed, lane)
    if layer.ids and not keep.any():
        raise InputError(
            tr(
                "{name} has no features that are public roads, from motorway to living street. Its lines are: {kinds}.",
                name=layer.name,
                kinds=listing(sorted(set(kinds) - {""})) or "?",
            )
        )
    ways = layer.only(keep.tolist())
    named = [key for key in tags if ways.find(key) is None and any(osm.tag(ways, key))]
    notes = list(_left_out(layer, kinds, road & closed, ~keep & ~road))
    return osm.with_tags(ways, [*sources.OSM_ROAD_TAGS, *named]), notes


def _left_out(layer: Layer, kinds: list[str], closed: Bools, other: Bools) -> Iterator[Doubt]:
    if shut := [layer.ids[way] for way in np.flatnonzero(closed).tolist()]:
        message = tr(
            "{name}: roads left out as closed to traffic: {lines} (features {ids}).",
            name=layer.name,
            lines=number(len(shut)),
            ids=listing(shut),
        )
        yield Doubt(Urgency.MINOR, "closed_roads", message, None, None, -2)
    # An agency may mean something else by "track" or "service".
    paths = [kinds[way] for way in np.flatnonzero(other).tolist() if kinds[way]]
    if paths and osm.identified(layer) is None:
        message = tr(
            "{name}: lines left out as paths or lanes ({kinds}): {lines}. If they are public roads, rename the "
            "field that has these classes.",
            name=layer.name,
            kinds=listing(sorted(set(paths))),
            lines=number(len(paths)),
        )
        yield Doubt(Urgency.PAIRS, "paths_left_out", message, None)
