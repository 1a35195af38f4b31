"""The finished road network: a graph whose segments know their roads and their places on the map."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints, renumbered, sums
from ..control import Control
from .attaching import Attachment
from .doubts import Doubt
from .gaps import Gaps
from .mesh import Mesh
from .nearby import EdgeIndex
from .road_graph import USUAL_SPEED, RoadGraph
from .roads import Roads
from .ruler import Ruler
from .towns import Towns


@dataclass(frozen=True)
class Network:
    roads: Roads
    towns: Towns
    ruler: Ruler
    control: Control
    mesh: Mesh
    segment: Ints
    """The segment of each edge of the mesh, in rising order."""
    graph: RoadGraph
    inside: Ints
    """The municipality that each segment lies in, or -1."""
    link: Bools
    """Whether each segment is a link added across a gap. Its road is the one that stops short."""
    town_distance: Floats
    passed_stub: Floats
    open_gaps: Gaps

    @property
    def length(self) -> Floats:
        return self.graph.length

    @property
    def road(self) -> Ints:
        return self.graph.road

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


def road_graph(
    mesh: Mesh, segment: Ints, attachment: Attachment, roads: Roads, towns: Towns, problems: list[Doubt]
) -> RoadGraph:
    first, last = np.diff(segment, prepend=-1) != 0, np.diff(segment, append=-1) != 0
    road = roads.road[mesh.line[first]]
    used = np.isin(attachment.vertex, np.r_[mesh.u[first], mesh.v[last]]) | attachment.is_seat[attachment.vertex]
    vertex = attachment.vertex[used]
    node = renumbered(np.r_[mesh.u[first], mesh.v[last], vertex])
    a, b, owned = np.split(node, [len(road), 2 * len(road)])
    return RoadGraph(
        size=int(node.max()) + 1,
        ids=range(1, len(road) + 1),
        a=a,
        b=b,
        length=sums(segment, mesh.length, len(road)),
        direction=roads.traits.direction[road],
        speed=np.nan_to_num(roads.traits.speed, nan=USUAL_SPEED)[road],
        cost=roads.cost[road],
        forbidden=roads.forbidden[road],
        kept=np.zeros(len(road), bool),
        road=road,
        names=towns.names,
        owner=attachment.town[used],
        owned=owned,
        access=np.where(attachment.is_seat[vertex], attachment.distance[attachment.town[used]], np.inf),
        problems=problems,
    )
