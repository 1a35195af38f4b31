"""The finished road network: a graph whose segments know their roads and their lines on the map."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

from ..arrays import Bools, Floats, Ints
from ..control import Control
from ..model.road_graph import RoadGraph
from .gather.corrections import Correction
from .gather.municipalities import Towns
from .gather.roads import Roads
from .geometry.mesh import Mesh
from .geometry.nearby import EdgeIndex
from .geometry.ruler import Ruler
from .geometry.segment_lines import SegmentLines
from .repair.gaps import Gaps
from .towns.distant import beyond_the_map
from .towns.entrances import Entrances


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
    """The doubtful gaps that stay open, and those that are treated as connected."""
    corrections: list[Correction]
    kept_at: dict[int, float] = field(default_factory=dict)
    """For each segment that the planner keeps a station on, how far along it the station is, from 0 to 1."""

    @property
    def length(self) -> Floats:
        return self.graph.length

    @property
    def road(self) -> Ints:
        return self.graph.road

    @cached_property
    def beyond(self) -> Bools:
        """The municipalities beyond the map. They send trips, but a result does not list or draw them."""
        return beyond_the_map(self.mesh, self.towns, self.graph.municipality_node < 0)

    @cached_property
    def lines(self) -> SegmentLines:
        return SegmentLines(self.mesh, self.segment, self.length, self.ruler, self.control)

    @property
    def index(self) -> EdgeIndex:
        return self.lines.index

    def locate(self, points: Floats, metres: float) -> tuple[Ints, Floats, Floats]:
        return self.lines.locate(points, metres)

    def point_on(self, segments: Ints, along: Floats) -> Floats:
        return self.lines.point_on(segments, along)
