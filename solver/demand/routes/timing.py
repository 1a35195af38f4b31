"""How long it takes to drive each segment, and to cross each town."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ...arrays import Floats, Ints, components, keys, least_in_groups
from ...model.road_graph import USUAL_SPEED, RoadGraph
from .route_graph import WRONG_WAY, RouteGraph

TOWN_SPEED = 30.0
"""km/h, between a seat and its town's entrances."""
UNKNOWN_ACCESS = 1000.0
"""Metres from a seat to a road of its municipality that nothing else leads to."""
TIE_BREAK = 1e-4
"""Each link takes up to this many seconds more, by chance, so that one route is the fastest whoever looks for it."""


def route_graph(roads: RoadGraph) -> RouteGraph:
    """A seat is a node, linked to the nodes that it has access to, so a route may cross a town by way of its seat.

    Those links hold no segment and join only nodes of one municipality. So a route is a walk in the graph of the
    `Problem`, and a counter sees every trip of a separated pair. Every pair that the roads join has a route both ways.
    """
    municipalities, count = len(roads.attached), len(roads.a)
    owner, node, metres = _ways_in(roads)
    seconds = metres * 3.6 / TOWN_SPEED
    # A seat with one way in needs no node of its own.
    alone = np.bincount(owner, minlength=municipalities)[owner] == 1
    seat, offset = roads.size + np.arange(municipalities), np.zeros(municipalities)
    seat[owner[alone]], offset[owner[alone]] = node[alone], seconds[alone]

    a, b = np.r_[roads.a, seat[owner[~alone]]], np.r_[roads.b, node[~alone]]
    time = np.r_[roads.length * 3.6 / np.where(roads.speed > 0, roads.speed, USUAL_SPEED), seconds[~alone]]
    time += TIE_BREAK * (1 - np.random.default_rng(0).random(len(time)))
    direction = np.r_[roads.direction, np.zeros(len(a) - count, np.int64)]
    against = time + _wrong_way(roads.size + municipalities, a, b, direction)
    forth, back = np.where(direction < 0, against, time), np.where(direction > 0, against, time)
    every = np.arange(count)
    return RouteGraph(roads.size + municipalities, a, b, forth, back, seat, offset, every, every).simplified()


def _ways_in(roads: RoadGraph) -> tuple[Ints, Ints, Floats]:
    """(municipality, node, metres), with at least one on every part of the network where a municipality owns a node."""
    owner, known = np.searchsorted(roads.attached, roads.owner), np.isfinite(roads.access)
    seat, size = roads.size + owner, roads.size + len(roads.attached)
    part = components(size, np.r_[roads.a, seat[known]], np.r_[roads.b, roads.owned[known]])
    cut_off = np.flatnonzero(part[seat] != part[roads.owned])
    added = cut_off[least_in_groups(keys(owner[cut_off], part[roads.owned[cut_off]], size))]
    ways = np.r_[np.flatnonzero(known), added]
    return owner[ways], roads.owned[ways], np.where(known, roads.access, UNKNOWN_ACCESS)[ways]


def _wrong_way(size: int, a: Ints, b: Ints, direction: Ints) -> Floats:
    """The time added for driving each link against its direction.

    That is barred where a lawful way leads back. Where none does, as when the map's edge cuts a dual road, it is a
    last resort.
    """
    ends = np.r_[a[direction >= 0], b[direction <= 0]], np.r_[b[direction >= 0], a[direction <= 0]]
    lawful = sparse.csr_matrix((np.ones(len(ends[0]), bool), ends), shape=(size, size))
    part = csgraph.connected_components(lawful, connection="strong")[1]
    return np.where(part[a] == part[b], np.inf, WRONG_WAY)
