"""The pairs that pass a link, and the segments of their routes, worked out again from the trip model."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csgraph

from ..arrays import Floats, Ints, pair_keys, ranges, sums
from ..control import Control
from .trip_model import TripModel


@dataclass(frozen=True)
class PairTrips:
    origin: int
    destination: int
    trips: float
    minutes: float
    both_ways: bool
    """If not, these are only the trips from the origin to the destination."""
    back: float
    """The part of `trips` that goes from the destination to the origin."""


def heaviest_pairs(
    model: TripModel, origin: Ints, destination: Ints, time: Floats, weight: Floats, most: int
) -> tuple[int, list[PairTrips]]:
    """Give the number of pairs that these routes belong to, and the `most` with the most trips on them."""
    pairs = pair_keys(origin, destination, len(model.origin_rank))
    _, route, pair = np.unique(pairs, return_index=True, return_inverse=True)
    forth = model.trips_forth(origin, destination, weight)
    trips = sums(pair, weight, len(route))
    top = np.argsort(-trips, kind="stable")[:most]
    rising, falling = (
        sums(pair, np.where(is_forth, forth, weight - forth), len(route))[top]
        for is_forth in (origin < destination, origin > destination)
    )
    a, b = origin[route[top]], destination[route[top]]
    minutes, low, high = model.minutes(a, b, time[route[top]]), np.minimum(a, b), np.maximum(a, b)
    a, b = np.where(rising > 0, low, high), np.where(rising > 0, high, low)
    columns = a, b, trips[top], minutes, (rising > 0) & (falling > 0), falling * (rising > 0)
    return len(route), [PairTrips(*row) for row in zip(*(column.tolist() for column in columns))]


def routes_through(model: TripModel, link: int, control: Control) -> tuple[Ints, Ints, Floats, Floats]:
    """Give (origin, destination, time, weight) of every route that passes the link."""
    graph = model.graph
    # The link is in the tree of an origin only if it is the fastest way from there to one of its ends.
    to_a, to_b = csgraph.dijkstra(graph.arcs()[0].T.tocsr(), indices=[graph.a[link], graph.b[link]])[:, graph.seat]
    forth = np.flatnonzero(np.isfinite(to_a + graph.forth[link]) & (to_a + graph.forth[link] <= to_b + 1e-6))
    back = np.flatnonzero(np.isfinite(to_b + graph.back[link]) & (to_b + graph.back[link] <= to_a + 1e-6))
    # On two-way roads, each pair has one end on each side, so the smaller side finds them all.
    one_side = model.one_route and not model.sampled
    origins = min(forth, back, key=len) if one_side else np.intersect1d(np.r_[forth, back], model.origins())
    found: list[tuple[Ints, Ints, Floats, Floats]] = [(origins[:0], origins[:0], np.zeros(0), np.zeros(0))]
    for trees in model.trees(origins, every_destination=one_side):
        control.check()
        spans = trees.link == link
        route = ranges(trees.low[spans], (trees.high - trees.low)[spans])[1]
        found.append((trees.origin[route], trees.destination[route], trees.time[route], trees.weight[route]))
    origin, destination, time, weight = map(np.concatenate, zip(*found))
    return origin, destination, time, weight


def route_segments(model: TripModel, pairs: Sequence[PairTrips], control: Control) -> list[Ints]:
    """Give the segments that each pair's trips pass, in rising order."""
    graph = model.graph
    times, links = graph.arcs()
    ways = [(number, pair.origin, pair.destination) for number, pair in enumerate(pairs)]
    if not model.one_route:
        ways += [(number, pair.destination, pair.origin) for number, pair in enumerate(pairs) if pair.both_ways]
    owner, origin, destination = np.array(ways, np.int64).reshape(-1, 3).T
    passed = np.zeros((len(pairs), len(graph.a)), bool)
    for batch in graph.batches(np.unique(origin)):
        control.check()
        parent = csgraph.dijkstra(times, indices=graph.seat[batch], return_predecessors=True)[1]
        way = np.flatnonzero(np.isin(origin, batch))
        node = graph.arrival[destination[way]]
        while True:
            before = parent[np.searchsorted(batch, origin[way]), node]
            way, node, before = way[before >= 0], node[before >= 0], before[before >= 0]
            if not len(way):
                break
            passed[owner[way], np.asarray(links[before, node]).ravel()] = True
            node = before
    return [graph.segment[row[graph.link]] for row in passed]
