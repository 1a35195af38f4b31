"""The municipalities that a driver would name on the two sides of a station: the nearest by road each way."""

from __future__ import annotations

import heapq
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ..arrays import Floats, Ints, least_in_groups, pair_keys
from ..model.graph import Graph

FARTHER = 2.0
MOST_STEPS = 2000
"""Junctions to try in looking for a second municipality. Only a street map with few towns has more on the way."""


def nearest_towns(roads: Graph, towns: Ints) -> tuple[Ints, Floats]:
    """Find the nearest municipality of each node by the costs of `roads`, or -1, and the cost of getting there."""
    roads = roads.only(roads.a != roads.b)
    least = least_in_groups(pair_keys(roads.a, roads.b, roads.size), roads.cost)
    links = sparse.csr_matrix((roads.cost[least], (roads.a[least], roads.b[least])), shape=(roads.size, roads.size))
    if not len(towns):
        return np.full(roads.size, -1), np.full(roads.size, np.inf)
    cost, _, source = csgraph.dijkstra(links, False, np.unique(towns), min_only=True, return_predecessors=True)
    town_at = np.full(roads.size, -1)
    town_at[towns[::-1]] = np.arange(len(towns))[::-1]
    return np.where(source >= 0, town_at[np.maximum(source, 0)], -1), cost


class Neighbours:
    """The costs of `roads` are lengths, and `towns` has the node of each municipality. Routes may pass counters."""

    def __init__(self, roads: Graph, towns: Ints) -> None:
        self._roads, self._towns = roads, towns
        self._town, self._metres = nearest_towns(roads, towns)

    def of(self, segments: Ints, own: tuple[Ints, Floats]) -> Ints:
        """Name a municipality beyond node a and another beyond node b, or -1 where there is none: shape (segments, 2).

        `own` is the answer of `nearest_towns` for the roads with no counter. Those are the municipalities that
        a station separates, so they are named unless they lie much farther than the nearest.
        """
        ends = np.c_[self._roads.a[segments], self._roads.b[segments]]
        named, metres = self._town[ends], self._metres[ends]
        alike = (named[:, 0] == named[:, 1]) & (named[:, 0] >= 0) & (ends[:, 0] != ends[:, 1])
        for row in np.flatnonzero(alike).tolist():
            # The nearer end keeps the municipality that both ends found.
            far = int(metres[row, 1] >= metres[row, 0])
            named[row, far], metres[row, far] = self._other_town(ends[row, far], ends[row, 1 - far], named[row, 0])
        half = self._roads.cost[segments, None] / 2
        close = (own[0][ends] >= 0) & (own[1][ends] + half <= FARTHER * (metres + half))
        preferred = np.where(close, own[0][ends], named)
        return np.where((preferred[:, 0] != preferred[:, 1])[:, None], preferred, named)

    @cached_property
    def _adjacency(self) -> tuple[Ints, Ints, Floats]:
        roads = self._roads.only(self._roads.a != self._roads.b)
        ends = np.r_[roads.a, roads.b]
        order = np.argsort(ends, kind="stable")
        first = np.searchsorted(ends[order], np.arange(roads.size + 1))
        return first, np.r_[roads.b, roads.a][order], np.tile(roads.cost, 2)[order]

    def _other_town(self, start: int, behind: int, known: int) -> tuple[int, float]:
        """Find the nearest municipality other than `known`, and its distance, avoiding it and the node `behind`."""
        first, other, length = self._adjacency
        heap, seen = [(0.0, 0.0, start)], {behind, int(self._towns[known])}
        while heap and len(seen) < MOST_STEPS:
            _, metres, node = heapq.heappop(heap)
            if node in seen:
                continue
            if self._town[node] != known:
                return int(self._town[node]), metres + float(self._metres[node])
            seen.add(node)
            ways = slice(first[node], first[node + 1])
            for onward, step in zip(other[ways].tolist(), length[ways].tolist()):
                heapq.heappush(heap, (metres + step + float(self._metres[onward]), metres + step, onward))
        return -1, np.inf
