"""Short walks along the mesh, to tell a gap from two spots that a road already joins."""

from __future__ import annotations

import heapq
from collections import defaultdict

import numpy as np

from ...arrays import Bools, Floats, keys, least_in_groups, lookup, ranges
from ...control import Control
from .mesh import Mesh
from .nearby import Projections
from .runs import find_runs

BATCH = 20_000


class Walks:
    def __init__(self, mesh: Mesh, control: Control) -> None:
        self._mesh, self._control = mesh, control
        order = np.argsort(np.r_[mesh.u, mesh.v], kind="stable")
        # Memory views read as fast as lists, without a Python object for every edge.
        self._first = np.r_[0, np.cumsum(mesh.degree)].data
        self._other = np.r_[mesh.v, mesh.u][order].data
        self._length = np.tile(mesh.length, 2)[order].data
        self._links: dict[int, list[tuple[int, float]]] = defaultdict(list)

    def link(self, a: int, b: int, length: float) -> None:
        self._links[a].append((b, length))
        self._links[b].append((a, length))

    def around(self, vertex: int, metres: float) -> dict[int, float]:
        """Find the vertices within this distance by road, nearest first."""
        self._control.check()
        reached: dict[int, float] = {}
        heap = [(0.0, vertex)]
        while heap:
            distance, vertex = heapq.heappop(heap)
            if vertex in reached:
                continue
            reached[vertex] = distance
            first, last = self._first[vertex], self._first[vertex + 1]
            for other, length in (
                *zip(self._other[first:last], self._length[first:last]),
                *self._links.get(vertex, ()),
            ):
                if distance + length <= metres and other not in reached:
                    heapq.heappush(heap, (distance + length, other))
        return reached


def far_by_road(mesh: Mesh, feet: Projections, metres: Floats, control: Control) -> Bools:
    """Tell whether each foot is more than its `metres` by road from the vertex `feet.point`.

    The walks advance together, a run at a time. Each keeps its shortest way so far to every vertex that it has
    reached, and ends when it is at its foot or has nowhere nearer to go.
    """
    u, v, length = mesh.u[feet.edge], mesh.v[feet.edge], mesh.length[feet.edge]
    far = np.ones(len(u), bool)
    joined = np.flatnonzero(mesh.part[feet.point] == mesh.part[u])
    if not len(joined):
        return far
    stops = np.zeros(mesh.size, bool)
    stops[feet.point] = stops[u] = stops[v] = True
    runs = find_runs(mesh, stops)
    order = np.argsort(np.r_[runs.a, runs.b], kind="stable")
    head, step = np.r_[runs.b, runs.a][order], np.tile(runs.length, 2)[order]
    ways = np.bincount(head, minlength=mesh.size)
    first = np.cumsum(ways) - ways
    for walk in np.array_split(joined, len(joined) // BATCH + 1):
        at, gone = feet.point[walk], np.zeros(len(walk))
        known, shortest = keys(walk, at, mesh.size), gone
        while len(walk):
            control.check()
            rest = np.where(at == u[walk], feet.t[walk], np.where(at == v[walk], 1 - feet.t[walk], np.inf))
            far[walk[gone + rest * length[walk] <= metres[walk]]] = False
            source, run = ranges(first[at], ways[at] * far[walk])
            walk, at, gone = walk[source], head[run], gone[source] + step[run]
            key = keys(walk, at, mesh.size)
            before = lookup(known, key)
            nearer = np.flatnonzero((gone <= metres[walk]) & ((before < 0) | (gone < shortest[before])))
            nearer = nearer[least_in_groups(key[nearer], gone[nearer])]
            walk, at, gone = walk[nearer], at[nearer], gone[nearer]
            going = lookup(walk, known // mesh.size) >= 0
            known, new = np.unique(np.r_[key[nearer], known[going]], return_index=True)
            shortest = np.r_[gone, shortest[going]][new]
    return far
