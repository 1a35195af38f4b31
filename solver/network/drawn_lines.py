"""The roads as their layers draw them, before any repair. A stretch that two roads share is here under both names."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, sums
from .geometry.mesh import mesh_from_lines
from .geometry.segment_lines import SegmentLines
from .network import Network

REPAIRED_BY = 5.0
"""Metres, beyond the snap distance, by which a repair may have moved a line."""


@dataclass(frozen=True)
class DrawnLines:
    lines: SegmentLines
    """Each line stands as one segment."""
    ids: Ints
    """The number of each line among all the lines given, in rising order."""
    road: Ints
    """The road of each line."""

    @staticmethod
    def of(network: Network, xy: Floats, line: Ints, road: Ints) -> DrawnLines:
        """Make the lines. `line` is the line of each vertex, and `road` is the road of each line."""
        mesh = mesh_from_lines(xy, line, np.maximum(network.ruler.metres(xy[:-1], xy[1:]), 1e-9))
        ids, own = np.unique(mesh.line, return_inverse=True)
        lines = SegmentLines(mesh, own, sums(own, mesh.length, len(ids)), network.ruler, network.control)
        return DrawnLines(lines, ids, road[ids])

    @staticmethod
    def of_roads(network: Network, wanted: Bools) -> DrawnLines | None:
        """Give the lines of the marked roads, or None if they have none."""
        roads = network.roads
        used = wanted[roads.road[roads.line]]
        return DrawnLines.of(network, roads.xy[used], roads.line[used], roads.road) if used.any() else None

    @property
    def ends(self) -> Floats:
        """Give the start and the end of each line, in shape (lines, 2, 2)."""
        mesh, first = self.lines.mesh, self.lines.first
        return np.stack([mesh.start[first[:-1]], mesh.end[first[1:] - 1]], axis=1)


def onto_segments(network: Network, xy: Floats, road: Ints, snap: float) -> tuple[Ints, Floats]:
    """Give the segment and the position of each point on a drawn road.

    The road's own segment comes first. Where the road was dropped as a repeat, another road's stands for it.
    """
    lines, reach = network.lines, snap + REPAIRED_BY
    segment, along, _ = network.locate(xy, reach)
    own = lines.index.nearest(xy, reach, lambda point, edge: network.road[lines.segment[edge]] == road[point])
    segment[own.point], along[own.point] = lines.segment[own.edge], lines.along(own)
    return segment, along
