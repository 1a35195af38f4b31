"""The fastest routes from one origin form a tree. Numbered depth first, those that pass a link are consecutive."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ...arrays import Bools, Floats, Ints, keys
from .route_graph import RouteGraph


@dataclass(frozen=True)
class Trees:
    """The routes from some origins, numbered depth first. Routes low[k] to high[k] - 1 pass link[k]."""

    origin: Ints
    destination: Ints
    time: Floats
    """Seconds from seat node to seat node, as the graph measures it."""
    weight: Floats
    """The trips on each route."""
    link: Ints
    low: Ints
    high: Ints
    unrouted: float = 0.0
    """The size of the pairs that have no route."""
    off_map: float = 0.0
    """The trips of outside municipalities that use no road of the map."""

    def passing(self, links: Bools) -> Bools:
        """Mark the routes that pass any of these links."""
        return self.links_passed(links) > 0

    def links_passed(self, links: Bools) -> Ints:
        """Give, for each route, how many of these links it passes."""
        spans, size = links[self.link], len(self.weight) + 1
        change = np.bincount(self.low[spans], minlength=size) - np.bincount(self.high[spans], minlength=size)
        return np.cumsum(change)[:-1]

    @property
    def span_trips(self) -> Floats:
        """The trips on each span, to within rounding of all the trips, and never 0."""
        running = np.r_[0, np.cumsum(self.weight)]
        return np.maximum(running[self.high] - running[self.low], np.finfo(float).tiny)

    def only(self, routes: Bools) -> Trees:
        before = np.r_[0, np.cumsum(routes)].astype(np.int32)
        low, high = before[self.low], before[self.high]
        kept = {name: getattr(self, name)[routes] for name in ("origin", "destination", "time", "weight")}
        return replace(self, **kept, link=self.link[high > low], low=low[high > low], high=high[high > low])


class Router:
    """Finds the fastest routes on one graph, for one batch of origins at a time."""

    def __init__(self, graph: RouteGraph) -> None:
        self._seat, self._arrival = graph.seat, graph.arrival
        self._times, self._links = graph.arcs()

    def search(self, origins: Ints) -> tuple[Floats, Ints]:
        """Give the seconds to each zone, and the parent of each node. Both have a row for each origin."""
        time, parent = csgraph.dijkstra(self._times, indices=self._seat[origins], return_predecessors=True)
        return time[:, self._arrival], parent

    def trees(self, origins: Ints, found: tuple[Floats, Ints], row: Ints, destination: Ints, weight: Floats) -> Trees:
        """Give the routes from origins[row] to each destination, out of what `search` has found."""
        time, parent = found
        nodes = parent.shape[1]
        order, node, low, high = _spans(parent, keys(row, self._arrival[destination], nodes))
        link = np.asarray(self._links[parent.ravel()[node], node % nodes]).ravel() if len(node) else node
        row, destination = row[order], destination[order]
        return Trees(
            origin=origins[row].astype(np.int32),
            destination=destination.astype(np.int32),
            time=time[row, destination],
            weight=weight[order],
            link=link,
            low=low,
            high=high,
        )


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
