"""Segments as lines on the map: the place of a share along one, and the share nearest to a place."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Floats, Ints, ranges
from ..control import Control
from .mesh import Mesh
from .nearby import EdgeIndex, Feet
from .ruler import Ruler


@dataclass(frozen=True)
class SegmentLines:
    """A share runs from 0 at a segment's node a to 1 at its node b."""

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
        """The first edge of each segment, and then the number of edges."""
        return np.r_[0, np.cumsum(np.bincount(self.segment, minlength=len(self.length)))]

    @cached_property
    def _before(self) -> Floats:
        """The length of the mesh before each edge."""
        return np.cumsum(self.mesh.length) - self.mesh.length

    def only(self, segments: Ints) -> SegmentLines:
        """These segments, numbered by their places in `segments`."""
        place, edge = ranges(self.first[segments], self.first[segments + 1] - self.first[segments])
        return SegmentLines(self.mesh.only(edge), place, self.length[segments], self.ruler, self.control)

    def shares(self, feet: Feet) -> Floats:
        """How far along its segment each foot is."""
        segment = self.segment[feet.edge]
        along = self._before[feet.edge] - self._before[self.first[segment]] + feet.t * self.mesh.length[feet.edge]
        return along / self.length[segment]

    def locate(self, points: Floats, metres: float) -> tuple[Ints, Floats, Floats]:
        """For each point: the nearest segment or -1, the share of it before that spot, and the distance."""
        feet = self.index.nearest(points, metres)
        segment, (share, distance) = np.full(len(points), -1), np.full((2, len(points)), np.nan)
        segment[feet.point] = self.segment[feet.edge]
        share[feet.point], distance[feet.point] = self.shares(feet), feet.distance
        return segment, share, distance

    def point_on(self, segments: Ints, shares: Floats) -> Floats:
        """A share below 0 or above 1 gives the segment's end."""
        first, after = self.first[segments], self.first[segments + 1]
        along = self._before[first] + shares * self.length[segments]
        edge = np.clip(np.searchsorted(self._before, along) - 1, first, after - 1)
        return self.mesh.at(edge, np.clip((along - self._before[edge]) / self.mesh.length[edge], 0, 1))

    def shapes(self) -> list[Floats]:
        """The vertices of each segment, carried on to its two nodes across any gap that was closed."""
        mesh = self.mesh
        if not len(self.length):
            return []
        first, last = np.diff(self.segment, prepend=-1) != 0, np.diff(self.segment, append=-1) != 0
        slots = np.stack([mesh.point[mesh.u], mesh.start, mesh.end, mesh.point[mesh.v]], axis=1)
        used = np.c_[first, np.ones((len(first), 2), bool), last]
        xy, segment = slots[used], self.segment.repeat(used.sum(axis=1))
        fresh = np.r_[True, (xy[1:] != xy[:-1]).any(axis=1) | (segment[1:] != segment[:-1])]
        xy, bounds = xy[fresh], np.searchsorted(segment[fresh], np.arange(len(self.length) + 1)).tolist()
        return [xy[start:end] for start, end in zip(bounds, bounds[1:])]
