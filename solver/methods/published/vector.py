"""The binary counter vector. Its regions are kept up to date, which replaces the paper's runs of Dijkstra's method."""

from __future__ import annotations

import copy

import numpy as np

from ...arrays import Bools, Ints
from ...model.graph import Graph


class CounterVector:
    """A region's label is one of its nodes. `municipalities_in` has the number of municipalities of each label."""

    def __init__(self, graph: Graph, municipalities: Ints, counters: Bools) -> None:
        self.graph = graph
        self.x = counters.copy()
        self.cost = float(graph.cost[counters].sum())
        labels = graph.regions(counters)
        self.region = np.unique(labels, return_index=True)[1][labels]
        self.municipalities_in = np.bincount(self.region[municipalities], minlength=graph.size)
        self._is_municipality = np.isin(np.arange(graph.size), municipalities)
        self._ends = list(zip(graph.a.tolist(), graph.b.tolist()))
        self._links: list[list[tuple[int, int]]] = [[] for _ in range(graph.size)]
        for segment, (a, b) in enumerate(self._ends):
            self._links[a].append((b, segment))
            self._links[b].append((a, segment))

    def copy(self) -> CounterVector:
        twin = copy.copy(self)
        twin.x, twin.region, twin.municipalities_in = self.x.copy(), self.region.copy(), self.municipalities_in.copy()
        return twin

    def is_spare(self, segment: int) -> bool:
        """Tell whether every pair stays separated without this counter."""
        a, b = (self.region[node] for node in self._ends[segment])
        return bool(a == b or self.municipalities_in[a] + self.municipalities_in[b] < 2)

    def spare(self) -> Ints:
        counters = np.flatnonzero(self.x)
        a, b = self.region[self.graph.a[counters]], self.region[self.graph.b[counters]]
        return counters[(a == b) | (self.municipalities_in[a] + self.municipalities_in[b] < 2)]

    def remove(self, segment: int) -> None:
        self.x[segment] = False
        self.cost -= self.graph.cost[segment]
        a, b = (self.region[node] for node in self._ends[segment])
        if a != b:
            self.region[self.region == b] = a
            self.municipalities_in[a] += self.municipalities_in[b]

    def add(self, segment: int) -> bool:
        """Add a counter, and tell whether that splits its region."""
        self.x[segment] = True
        self.cost += self.graph.cost[segment]
        a, b = self._ends[segment]
        side = self._reach(a, b)
        if b in side:
            return False
        old, nodes = self.region[a], list(side)
        total, here = self.municipalities_in[old], self._is_municipality[nodes].sum()
        self.region[self.region == old] = b
        self.region[nodes] = a
        self.municipalities_in[a], self.municipalities_in[b] = here, total - here
        return True

    def open_route(self, segment: int) -> list[int]:
        """Find a route with no counter between the two municipalities of this segment's region."""
        region = self.region[self._ends[segment][0]]
        origin, node = np.flatnonzero(self._is_municipality & (self.region == region)).tolist()
        came_from = self._reach(origin, node)
        route = []
        while node != origin:
            node, step = came_from[node]
            route.append(step)
        return route

    def _reach(self, start: int, goal: int) -> dict[int, tuple[int, int]]:
        """Search breadth first along segments with no counter, until the goal is reached."""
        came_from, queue, counted = {start: (start, -1)}, [start], self.x.data
        for node in queue:
            for other, segment in self._links[node]:
                if other not in came_from and not counted[segment]:
                    came_from[other] = node, segment
                    if other == goal:
                        return came_from
                    queue.append(other)
        return came_from
