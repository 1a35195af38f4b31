"""Short walks along the mesh, to tell a gap from two spots that a road already joins."""

from __future__ import annotations

import heapq
from collections import defaultdict

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..control import Control
from .mesh import Mesh
from .nearby import Feet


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
        """The vertices within this distance by road, nearest first."""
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

    def far_by_road(self, vertices: Ints, feet: Feet, metres: Floats) -> Bools:
        """Whether each foot is more than its `metres` by road from its vertex."""
        mesh = self._mesh
        u, v, length = mesh.u[feet.edge], mesh.v[feet.edge], mesh.length[feet.edge]
        far = mesh.part[vertices] != mesh.part[u]
        for i in np.flatnonzero(~far).tolist():
            reached = self.around(int(vertices[i]), float(metres[i]))
            by_u = reached.get(u[i], np.inf) + feet.t[i] * length[i]
            by_v = reached.get(v[i], np.inf) + (1 - feet.t[i]) * length[i]
            far[i] = min(by_u, by_v) > metres[i]
        return far
