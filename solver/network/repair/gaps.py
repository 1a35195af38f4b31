"""What a gap is, and where a vertex comes near a road that it does not meet."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats, Ints, keys, sums
from ..geometry.mesh import Mesh
from ..geometry.nearby import EdgeIndex, Projections
from ..geometry.ruler import Ruler, in_metres

DETOUR = 3
"""A gap is real when the way round by road is more than this many times as long."""
SHARP_TURN = np.radians(45)


@dataclass(frozen=True)
class Gaps:
    """Each runs from `start`, where `line` stops, to `end` on `other_line`."""

    start: Floats
    end: Floats
    metres: Floats
    line: Ints
    other_line: Ints

    def only(self, keep: Bools | Ints) -> Gaps:
        return Gaps(self.start[keep], self.end[keep], self.metres[keep], self.line[keep], self.other_line[keep])

    @staticmethod
    def of(mesh: Mesh, feet: Projections) -> Gaps:
        """Make the gaps from the vertices that `feet.point` names to their feet."""
        lines = mesh.line[mesh.edge_at[feet.point]], mesh.line[feet.edge]
        return Gaps(mesh.point[feet.point], mesh.at(feet.edge, feet.t), feet.distance, *lines)


def approaches(index: EdgeIndex, vertices: Ints, metres: Floats | float) -> Projections:
    """Find the points where another stretch of road comes nearest to each vertex, which is `Projections.point`.

    Only local minima of the distance are used, which leaves out the vertex's own road unless it curls back.
    """
    mesh = index.mesh

    def elsewhere(point: Ints, edge: Ints) -> Bools:
        return (mesh.u[edge] != vertices[point]) & (mesh.v[edge] != vertices[point])

    feet = index.within(mesh.point[vertices], metres, elsewhere)
    keep = (feet.t > 0) & (feet.t < 1)
    at_end = np.flatnonzero(~keep)
    corner = np.where(feet.t[at_end] == 0, mesh.u[feet.edge[at_end]], mesh.v[feet.edge[at_end]])
    _, first, hits = np.unique(keys(feet.point[at_end], corner, mesh.size), return_index=True, return_counts=True)
    keep[at_end[first[hits == mesh.degree[corner[first]]]]] = True
    return Projections(vertices[feet.point], feet.edge, feet.t, feet.distance).only(keep)


def corners(mesh: Mesh, ruler: Ruler, only_ends: Bools) -> Ints:
    """Mark sharp bends, and junctions where lines end. A road that was merely cut in two has neither.

    Where `only_ends` is set for a vertex, a bend is marked only if a line ends there.
    """
    heading = in_metres(ruler.frames(mesh.start), mesh.end - mesh.start)
    heading /= np.maximum(np.hypot(*heading.T), 1e-300)[:, None]
    ends = np.r_[mesh.u, mesh.v]
    pull = np.hypot(*(sums(ends, np.r_[axis, -axis], mesh.size) for axis in heading.T))
    bend = (mesh.degree == 2) & (pull > 2 * np.sin(SHARP_TURN / 2))
    return np.flatnonzero((bend & (mesh.is_end | ~only_ends)) | ((mesh.degree > 2) & mesh.is_end))
