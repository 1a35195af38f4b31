"""How long it takes to drive each segment, and to cross each town."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ...arrays import Bools, Floats, Ints, components, keys, least_in_groups
from ...model.outside import Outside
from ...model.road_graph import USUAL_SPEED, RoadGraph
from .gateways import with_best_gateways, with_outside
from .route_graph import WRONG_WAY, RouteGraph

TOWN_SPEED = 30.0
"""km/h, between a seat and its town's entrances."""
UNKNOWN_ACCESS = 1000.0
"""Metres from a seat to a road of its municipality that nothing else leads to."""
TIE_BREAK = 1e-4
"""Each link takes up to this many seconds more, by chance, so that one route is the fastest whoever looks for it."""


def route_graph(roads: RoadGraph, outside: Outside | None = None) -> RouteGraph:
    """Make the graph that drivers use, without the restricted segments.

    A seat is a node, linked to the nodes that it has access to, so a route may cross a town by way of its seat.
    Those links hold no segment and join only nodes of one municipality. So a route between two municipalities on the
    roads is a walk in the graph of the `Problem`, and a counter sees every trip of a separated pair.
    A pair that has a route has one in both directions.
    """
    municipalities, segments = len(roads.attached), np.arange(len(roads.a))
    is_open = np.ones(len(segments), bool) if roads.restricted is None else ~roads.restricted
    owner, node, metres = _ways_in(roads, is_open)
    seconds = metres * 3.6 / TOWN_SPEED
    # A seat with one way in needs no node of its own.
    alone = np.bincount(owner, minlength=municipalities)[owner] == 1
    seat, offset = roads.size + np.arange(municipalities), np.zeros(municipalities)
    seat[owner[alone]], offset[owner[alone]] = node[alone], seconds[alone]

    size, a, b = roads.size + municipalities, np.r_[roads.a, seat[owner[~alone]]], np.r_[roads.b, node[~alone]]
    chance = TIE_BREAK * (1 - np.random.default_rng(0).random(len(a)))
    forth, back = (
        np.r_[roads.length * 3.6 / np.where(speed > 0, speed, USUAL_SPEED), seconds[~alone]] + chance
        for speed in (roads.speed, roads.speed if roads.reverse_speed is None else roads.reverse_speed)
    )
    usable = np.r_[is_open, np.ones(len(a) - len(segments), bool)]
    direction = np.r_[roads.direction, np.zeros(len(a) - len(segments), np.int64)]
    added = _wrong_way(size, a, b, usable & (direction >= 0), usable & (direction <= 0))
    graph = RouteGraph(
        size=size,
        a=a,
        b=b,
        forth=np.where(direction < 0, forth + added, forth),
        back=np.where(direction > 0, back + added, back),
        seat=seat,
        offset=offset,
        segment=segments,
        link=segments,
        road_node=np.arange(size),
    )
    if outside is None:
        return graph.simplified(usable)
    graph = with_outside(graph, outside, TIE_BREAK)
    return with_best_gateways(graph.simplified(np.r_[usable, np.ones(len(outside.way_zone), bool)]))


def cut_off_by_restrictions(roads: RoadGraph) -> Ints:
    """Give the municipalities that need a restricted segment to reach most others, numbered as in `roads.attached`."""
    if roads.restricted is None or not roads.restricted.any():
        return np.zeros(0, np.int64)
    a, b, seat = roads.merged_node[roads.a], roads.merged_node[roads.b], roads.municipality_node[roads.attached]
    whole, part = (components(roads.size, a[used], b[used])[seat] for used in (slice(None), ~roads.restricted))
    largest = part[least_in_groups(whole, -np.bincount(part)[part])]
    return np.flatnonzero(~np.isin(part, largest))


def _ways_in(roads: RoadGraph, is_open: Bools) -> tuple[Ints, Ints, Floats]:
    """Give (municipality, node, metres), with one at least on each part of the open roads where it owns a node."""
    owner, known = np.searchsorted(roads.attached, roads.owner), np.isfinite(roads.access)
    seat, size = roads.size + owner, roads.size + len(roads.attached)
    part = components(size, np.r_[roads.a[is_open], seat[known]], np.r_[roads.b[is_open], roads.owned[known]])
    cut_off = np.flatnonzero(part[seat] != part[roads.owned])
    added = cut_off[least_in_groups(keys(owner[cut_off], part[roads.owned[cut_off]], size))]
    ways = np.r_[np.flatnonzero(known), added]
    return owner[ways], roads.owned[ways], np.where(known, roads.access, UNKNOWN_ACCESS)[ways]


def _wrong_way(size: int, a: Ints, b: Ints, forth: Bools, back: Bools) -> Floats:
    """Give the time added for driving each link against its direction. `forth` and `back` mark the lawful ways.

    That is barred where a lawful way leads back. Where none does, as when the map's edge cuts a dual road, it is a
    last resort.
    """
    ends = np.r_[a[forth], b[back]], np.r_[b[forth], a[back]]
    lawful = sparse.csr_matrix((np.ones(len(ends[0]), bool), ends), shape=(size, size))
    part = csgraph.connected_components(lawful, connection="strong")[1]
    return np.where(part[a] == part[b], np.inf, WRONG_WAY)
