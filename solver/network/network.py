"""The finished road network: a graph whose segments know their roads and their places on the map."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

from ..arrays import Bools, Floats, Ints
from ..control import Control
from .corrections import Correction
from .entrances import Entrances
from .gaps import Gaps
from .mesh import Mesh
from .nearby import EdgeIndex
from .road_graph import RoadGraph
from .roads import Roads
from .ruler import Ruler
from .segment_lines import SegmentLines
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
    entrances: Entrances
    possible_entrances: Entrances
    """Both name vertices of the mesh."""
    open_gaps: Gaps
    assumed_gaps: Gaps
    """The doubtful gaps that stay open, and those that are planned as closed."""
    corrections: list[Correction]
    kept_at: dict[int, float] = field(default_factory=dict)
    """For each segment that the planner keeps a station on, the share of it before the station."""

    @property
    def length(self) -> Floats:
        return self.graph.length

    @property
    def road(self) -> Ints:
        return self.graph.road

    @cached_property
    def lines(self) -> SegmentLines:
        return SegmentLines(self.mesh, self.segment, self.length, self.ruler, self.control)

    @property
    def index(self) -> EdgeIndex:
        return self.lines.index

    def locate(self, points: Floats, metres: float) -> tuple[Ints, Floats, Floats]:
        return self.lines.locate(points, metres)

    def point_on(self, segments: Ints, shares: Floats) -> Floats:
        return self.lines.point_on(segments, shares)
