"""Segments as lines on the map: the point at a position along one, and the position nearest to a point."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Floats, Ints, ranges
from ...control import Control
from .mesh import Mesh
from .nearby import Accept, Discs, EdgeIndex, Projections, project
from .ruler import Ruler

RUN = 12
"""Edges that one disc covers in `SegmentLines.within`."""


@dataclass(frozen=True)
class SegmentLines:
    """A position along a segment runs from 0 at its node a to 1 at its node b."""

    mesh: Mesh
    segment: Ints
    """The segment of each edge of the mesh, in rising order."""
    length: Floats
    """Of each segment, in metres."""
    ruler: Ruler
    control: Control

    @cached_property
    def index(self) -> EdgeIndex:
        return EdgeIndex(self.mesh, self.ruler, self.control)

    @cached_property
    def first(self) -> Ints:
        """Give the first edge of each segment, and then the number of edges."""
        return np.r_[0, np.cumsum(np.bincount(self.segment, minlength=len(self.length)))]

    @cached_property
    def _before(self) -> Floats:
        """Give the length of the mesh before each edge."""
        return np.cumsum(self.mesh.length) - self.mesh.length

    @cached_property
    def _runs(self) -> tuple[Ints, Discs]:
        """Cut the segments into runs.

        Give each run's first edge, then the number of edges, and a disc around each run.
        """
        mesh, first = self.mesh, np.flatnonzero((np.arange(len(self.segment)) - self.first[self.segment]) % RUN == 0)
        low, high = (most.reduceat(most(mesh.start, mesh.end), first) for most in (np.minimum, np.maximum))
        discs = Discs((low + high) / 2, np.hypot(*(high - low).T) * (0.5 + 1e-9), np.arange(len(first)))
        return np.r_[first, len(self.segment)], discs

    def within(self, points: Floats, metres: Floats | float, accept: Accept | None = None) -> Projections:
        """Do as `index.within`, without the cost of an index.

        The result has no order, and `accept` is given segments.
        """
        if not len(points):
            return Projections.joined([])
        (first, discs), frames, batches = self._runs, self.ruler.frames(points), []
        limit = np.zeros(len(points)) + metres
        probes = Discs(points, self.ruler.reach(points, 1.0) * limit, np.arange(len(points)))
        for near, run in probes.touching(discs, self.control):
            wanted = accept(near, self.segment[first[run]]) if accept else True
            pair, edge = ranges(first[run], (first[run + 1] - first[run]) * wanted)
            point = near[pair]
            t, distance = project(frames[point], points[point], self.mesh.start[edge], self.mesh.end[edge])
            batches.append(Projections(point, edge, t, distance).only(distance <= limit[point]))
        return Projections.joined(batches)

    def only(self, segments: Ints) -> SegmentLines:
        """Keep these segments, numbered by their indices in `segments`."""
        index, edge = ranges(self.first[segments], self.first[segments + 1] - self.first[segments])
        return SegmentLines(self.mesh.only(edge), index, self.length[segments], self.ruler, self.control)

    def along(self, feet: Projections) -> Floats:
        """Tell how far along its segment each foot is."""
        segment = self.segment[feet.edge]
        along = self._before[feet.edge] - self._before[self.first[segment]] + feet.t * self.mesh.length[feet.edge]
        return along / self.length[segment]

    def locate(self, points: Floats, metres: float) -> tuple[Ints, Floats, Floats]:
        """Find each point's nearest segment or -1, its position along that segment, and its distance."""
        feet = self.index.nearest(points, metres)
        segment, (along, distance) = np.full(len(points), -1), np.full((2, len(points)), np.nan)
        segment[feet.point] = self.segment[feet.edge]
        along[feet.point], distance[feet.point] = self.along(feet), feet.distance
        return segment, along, distance

    def point_on(self, segments: Ints, positions: Floats) -> Floats:
        """Give the point at each position along a segment. A position below 0 or above 1 gives the segment's end."""
        first, after = self.first[segments], self.first[segments + 1]
        along = self._before[first] + positions * self.length[segments]
        edge = np.clip(np.searchsorted(self._before, along) - 1, first, after - 1)
        return self.mesh.at(edge, np.clip((along - self._before[edge]) / self.mesh.length[edge], 0, 1))

    def vertices(self) -> tuple[Floats, list[int]]:
        """Give the vertices of all segments, extended to their nodes across any gap that was connected.

        Segment i has those from the i-th bound to the next.
        """
        mesh = self.mesh
        first, last = np.diff(self.segment, prepend=-1) != 0, np.diff(self.segment, append=-1) != 0
        # Each edge gives its end. It gives its start too where the edge before ended elsewhere.
        jumps = first | (mesh.start != np.roll(mesh.end, 1, axis=0)).any(axis=1)
        to_a, to_b = first.copy(), last.copy()
        to_a[first] = (mesh.point[mesh.u[first]] != mesh.start[first]).any(axis=1)
        to_b[last] = (mesh.point[mesh.v[last]] != mesh.end[last]).any(axis=1)
        after = np.cumsum(1 + jumps.astype(np.int64) + to_a + to_b)
        xy, end = np.empty((int(after[-1]) if len(after) else 0, 2)), after - 1 - to_b
        xy[end], xy[end[jumps] - 1] = mesh.end, mesh.start[jumps]
        xy[end[to_a] - 2], xy[end[to_b] + 1] = mesh.point[mesh.u[to_a]], mesh.point[mesh.v[to_b]]
        return xy, [0, *after[last].tolist()]

    def shapes(self) -> list[Floats]:
        """Give the vertices of each segment."""
        xy, bounds = self.vertices()
        return [xy[start:end] for start, end in zip(bounds, bounds[1:])]
