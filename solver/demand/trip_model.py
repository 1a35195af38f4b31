"""Who drives where: the trips from each origin, and the tree of their fastest routes."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ..arrays import Floats, Ints, keys
from .routes.route_graph import WRONG_WAY, RouteGraph

SHORTEST_TRIP = 60.0
"""Seconds. Gravity takes a shorter trip as this long, or two seats at one spot would have every trip."""


@dataclass(frozen=True)
class Trees:
    """The routes from some origins, numbered depth first. Routes low[k] to high[k] - 1 pass link[k]."""

    origin: Ints
    destination: Ints
    time: Floats
    """From seat node to seat node, as the graph measures it."""
    weight: Floats
    link: Ints
    low: Ints
    high: Ints
    unrouted: float
    """The weight, before any decay, of the pairs that have no route."""


@dataclass(frozen=True)
class TripModel:
    """All that is needed to work out every route again. Municipalities are numbered as in a `Problem`.

    A pair has scale * size / minutes ** decay trips, half of them each way. Its size is the product of its two
    masses or, where pairs are listed, its `listed_size`. With no one-way link, one route stands for both ways.
    """

    graph: RouteGraph
    mass: Floats
    listed: Ints
    """Shape (2, pairs). It is empty where every pair travels."""
    listed_size: Floats
    decay: float
    origin_rank: Ints
    """Of a pair's two municipalities, the one with the lower turn is the origin of a route that serves both ways."""
    one_route: bool
    most_routes: int
    """From one origin. Beyond it, a sample of the light routes carries the trips of them all."""
    scale: float = 1.0

    @cached_property
    def _table(self) -> sparse.csr_matrix:
        ends, municipalities = np.c_[self.listed, self.listed[::-1]], len(self.origin_rank)
        return sparse.csr_matrix(
            (np.tile(self.listed_size, 2), (ends[0], ends[1])), shape=(municipalities, municipalities)
        )

    @property
    def sampled(self) -> bool:
        return self.most_routes < len(self.origin_rank) - 1

    def origins(self) -> Ints:
        """The municipalities that routes start from."""
        if not len(self.listed_size):
            return np.flatnonzero(self.mass)
        a, b = self.listed[:, self.listed_size > 0]
        return np.unique(np.where(self.origin_rank[a] < self.origin_rank[b], a, b) if self.one_route else np.r_[a, b])

    def minutes(self, origin: Ints, destination: Ints, time: Floats) -> Floats:
        """From seat to seat, given a route's `time`."""
        return (time % WRONG_WAY + self.graph.offset[origin] + self.graph.offset[destination]) / 60

    def trees(self, origins: Ints, out_of_turn: bool = False) -> Iterator[Trees]:
        """A few origins at a time. `out_of_turn` adds the routes that would start from their other end."""
        graph = self.graph
        times, links = graph.arcs()
        for batch in graph.batches(origins):
            time, parent = csgraph.dijkstra(times, indices=graph.seat[batch], return_predecessors=True)
            size, time = self._sizes(batch, out_of_turn), time[:, graph.seat]
            row, destination = np.nonzero((size > 0) & np.isfinite(time))
            unrouted = float(size[np.isinf(time)].sum())
            time, weight = time[row, destination], size[row, destination] * self.scale
            if self.decay:
                weight /= np.maximum(self.minutes(batch[row], destination, time), SHORTEST_TRIP / 60) ** self.decay
            if self.sampled:
                weight = np.concatenate(
                    [
                        thinned(part, self.most_routes, np.random.default_rng(origin).random())
                        for origin, part in zip(batch, np.split(weight, np.searchsorted(row, range(1, len(batch)))))
                    ]
                )
            route = np.flatnonzero(weight)
            order, node, low, high = _spans(parent, keys(row[route], graph.seat[destination[route]], graph.size))
            route = route[order]
            link = np.asarray(links[parent.ravel()[node], node % graph.size]).ravel() if len(node) else node
            ends = batch[row[route]].astype(np.int32), destination[route].astype(np.int32)
            yield Trees(*ends, time[route], weight[route], link, low, high, unrouted)

    def _sizes(self, origins: Ints, out_of_turn: bool) -> Floats:
        size = self._table[origins].toarray() if len(self.listed_size) else np.outer(self.mass[origins], self.mass)
        size[np.arange(len(origins)), origins] = 0
        if not self.one_route:
            return size / 2
        return size if out_of_turn else size * (self.origin_rank[origins, None] < self.origin_rank)


def thinned(weight: Floats, most: int, start: float) -> Floats:
    """The weights with all but `most` of them made 0. The heavy ones stay, and a sample of the rest shares their sum.

    The sample is systematic, from a `start` between 0 and 1, so each weight keeps its value on average.
    """
    if np.count_nonzero(weight) <= most:
        return weight
    falling = np.sort(weight)[::-1]
    each = np.cumsum(falling[::-1])[::-1][:most] / (most - np.arange(most))
    step = each[np.argmax(falling[:most] <= each)]
    light = weight <= step
    drawn = np.diff(np.floor(np.cumsum(weight * light) / step + start), prepend=0)
    return np.where(light, drawn * step, weight)


def _spans(parent: Ints, ends: Ints) -> tuple[Ints, Ints, Ints, Ints]:
    """Number the routes depth first: (their order, each node that some reach from its parent, low, high).

    `parent` has a row for each tree, negative at its root and where it does not reach. Nodes, and the routes'
    `ends`, are positions in that matrix read row by row.
    """
    top = parent.size
    node = np.flatnonzero(parent >= 0)
    above = node - node % parent.shape[1] + parent.ravel()[node]
    roots = np.unique(np.r_[above[parent.ravel()[above] < 0], ends[parent.ravel()[ends] < 0]])
    arcs = np.r_[above, np.full(len(roots), top)].astype(np.int32), np.r_[node, roots].astype(np.int32)
    forest = sparse.csr_matrix((np.ones(len(arcs[0])), arcs), shape=(top + 1, top + 1))
    visit = csgraph.depth_first_order(forest, top, return_predecessors=False)
    position = np.zeros(top + 1, np.int32)
    position[visit] = np.arange(len(visit))
    # The search takes children in the order stored, so a subtree ends where that of its last child does.
    last, stop = np.arange(len(visit)), forest.indptr[visit + 1]
    inner = np.flatnonzero(stop > forest.indptr[visit])
    last[inner] = position[forest.indices[stop[inner] - 1]]
    while len(inner):
        further = last[last[inner]]
        moved = further != last[inner]
        last[inner] = further
        inner = inner[moved]
    before = np.r_[0, np.cumsum(np.bincount(position[ends], minlength=len(visit)))].astype(np.int32)
    low, high = before[position[node]], before[last[position[node]] + 1]
    passed = high > low
    return np.argsort(position[ends], kind="stable"), node[passed], low[passed], high[passed]
