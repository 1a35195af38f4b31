"""The finished road network: a graph whose segments know their roads and their places on the map."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..control import Control
from ..graphs.graph import Bools, Floats, Graph, Ints, components, renumbered, sums
from .attaching import Attachment
from .doubts import Doubt
from .gaps import Gaps
from .mesh import Mesh
from .nearby import EdgeIndex
from .roads import Roads
from .ruler import Ruler
from .towns import Towns

CLEARANCE = 25.0
"""Metres from a station to any other segment, where the segment has such a spot."""
STATION_SPOTS = np.array([0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8])


@dataclass(frozen=True)
class Network:
    roads: Roads
    towns: Towns
    ruler: Ruler
    control: Control
    mesh: Mesh
    segment: Ints
    """The segment of each edge of the mesh, in rising order."""
    graph: Graph
    length: Floats
    road: Ints
    inside: Ints
    """The municipality that each segment lies in, or -1."""
    town_node: Ints
    """-1 for a municipality that is left out."""
    town_distance: Floats
    passed_stub: Floats
    open_gaps: Gaps
    repairs: list[Doubt]

    @cached_property
    def attached(self) -> Ints:
        return np.flatnonzero(self.town_node >= 0)

    @cached_property
    def index(self) -> EdgeIndex:
        return EdgeIndex(self.mesh, self.ruler, self.control)

    @cached_property
    def _before(self) -> Floats:
        """The length of the mesh before each edge."""
        return np.cumsum(self.mesh.length) - self.mesh.length

    def locate(self, points: Floats, metres: float) -> tuple[Ints, Floats, Floats]:
        """For each point: the nearest segment or -1, the share of it before that spot, and the distance."""
        feet = self.index.nearest(points, metres)
        segment, (share, distance) = np.full(len(points), -1), np.full((2, len(points)), np.nan)
        segment[feet.point] = found = self.segment[feet.edge]
        along = self._before[feet.edge] - self._before[np.searchsorted(self.segment, found)]
        share[feet.point] = (along + feet.t * self.mesh.length[feet.edge]) / self.length[found]
        distance[feet.point] = feet.distance
        return segment, share, distance

    def point_on(self, segments: Ints, shares: Floats) -> Floats:
        first, after = np.searchsorted(self.segment, [segments, segments + 1])
        along = self._before[first] + shares * self.length[segments]
        edge = np.clip(np.searchsorted(self._before, along) - 1, first, after - 1)
        return self.mesh.at(edge, np.clip((along - self._before[edge]) / self.mesh.length[edge], 0, 1))

    def station_spots(self, segments: Ints) -> tuple[Floats, Floats]:
        """The share along each segment for its station, clear of other roads, and the clearance in metres."""
        owner = segments.repeat(len(STATION_SPOTS))
        points = self.point_on(owner, np.tile(STATION_SPOTS, len(segments)))
        feet = self.index.within(points, CLEARANCE, lambda point, edge: self.segment[edge] != owner[point]).nearest()
        clearance = np.full((len(segments), len(STATION_SPOTS)), CLEARANCE)
        clearance.flat[feet.point] = feet.distance.round(1)
        return STATION_SPOTS[clearance.argmax(axis=1)], clearance.max(axis=1)

    def shapes(self) -> list[Floats]:
        """The vertices of each segment, carried on to its two nodes across any gap that was closed."""
        mesh = self.mesh
        first, last = np.diff(self.segment, prepend=-1) != 0, np.diff(self.segment, append=-1) != 0
        slots = np.stack([mesh.point[mesh.u], mesh.start, mesh.end, mesh.point[mesh.v]], axis=1)
        used = np.c_[first, np.ones((len(first), 2), bool), last]
        xy, segment = slots[used], self.segment.repeat(used.sum(axis=1))
        fresh = np.r_[True, (xy[1:] != xy[:-1]).any(axis=1) | (segment[1:] != segment[:-1])]
        xy, bounds = xy[fresh], np.searchsorted(segment[fresh], np.arange(len(self.length) + 1)).tolist()
        return [xy[start:end] for start, end in zip(bounds, bounds[1:])]


def cut_segments(attachment: Attachment, shortest_loop: float) -> tuple[Bools, Ints]:
    """The edges to keep, and the segment of each of those. Welds leave tiny loops, which are dropped."""
    mesh, inside = attachment.mesh, attachment.inside
    owned = np.isin(np.arange(mesh.size), attachment.vertex)
    at = mesh.u[1:]
    runs_on = (mesh.v[:-1] == at) & (mesh.line[:-1] == mesh.line[1:]) & (mesh.degree[at] == 2)
    runs_on &= (inside[:-1] == inside[1:]) & ~attachment.is_seat[at] & ~(owned[at] & (inside[1:] < 0))
    segment = np.cumsum(np.r_[False, ~runs_on])
    first, last = np.r_[True, ~runs_on], np.r_[~runs_on, True]
    keep = ((mesh.u[first] != mesh.v[last]) | (np.bincount(segment, mesh.length) > shortest_loop))[segment]
    keep |= not keep.any()
    return keep, renumbered(segment[keep])


def number_nodes(mesh: Mesh, segment: Ints, attachment: Attachment, cost: Floats) -> tuple[Graph, Floats, Ints]:
    """The graph, with all the vertices of a municipality as one node; the lengths; each municipality's node."""
    first, last = np.diff(segment, prepend=-1) != 0, np.diff(segment, append=-1) != 0
    towns = len(attachment.distance)
    group = components(mesh.size + towns, attachment.vertex, mesh.size + attachment.town)
    attached = np.unique(attachment.town)
    node = renumbered(group[np.r_[mesh.u[first], mesh.v[last], mesh.size + attached]])
    a, b, seats = np.split(node, [first.sum(), 2 * first.sum()])
    town_node = np.full(towns, -1)
    town_node[attached] = seats
    return Graph(int(node.max()) + 1, a, b, cost), sums(segment, mesh.length, len(a)), town_node
