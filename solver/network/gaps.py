"""Find where a road stops short of another."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, sums
from ..control import Control
from .mesh import Mesh
from .nearby import EdgeIndex, Feet
from .ruler import Ruler, in_metres
from .walks import Walks

DETOUR = 3
"""A gap is real when the way round by road is more than this many times as long."""
SHARP_TURN = np.radians(45)


@dataclass(frozen=True)
class Gaps:
    start: Floats
    end: Floats
    metres: Floats
    line: Ints
    other_line: Ints


def approaches(index: EdgeIndex, vertices: Ints, metres: float) -> Feet:
    """The spots where another stretch of road comes closest to each vertex. `Feet.point` is the vertex.

    Only local minima of the distance count, which leaves out the vertex's own road unless it curls back.
    """
    mesh = index.mesh

    def elsewhere(point: Ints, edge: Ints) -> Bools:
        return (mesh.u[edge] != vertices[point]) & (mesh.v[edge] != vertices[point])

    feet = index.within(mesh.point[vertices], metres, elsewhere)
    keep = (feet.t > 0) & (feet.t < 1)
    at_end = np.flatnonzero(~keep)
    corner = np.where(feet.t[at_end] == 0, mesh.u[feet.edge[at_end]], mesh.v[feet.edge[at_end]])
    _, first, hits = np.unique(feet.point[at_end] * mesh.size + corner, return_index=True, return_counts=True)
    keep[at_end[first[hits == mesh.degree[corner[first]]]]] = True
    return Feet(vertices[feet.point], feet.edge, feet.t, feet.distance).only(keep)


def corners(mesh: Mesh, ruler: Ruler, only_ends: bool) -> Ints:
    """Sharp bends, and junctions where lines end. A road that was merely cut in two has neither."""
    heading = in_metres(ruler.frames(mesh.start), mesh.end - mesh.start)
    heading /= np.maximum(np.hypot(*heading.T), 1e-300)[:, None]
    ends = np.r_[mesh.u, mesh.v]
    pull = np.hypot(*(sums(ends, np.r_[axis, -axis], mesh.size) for axis in heading.T))
    bend = (mesh.degree == 2) & (pull > 2 * np.sin(SHARP_TURN / 2))
    return np.flatnonzero((bend & (mesh.is_end | (not only_ends))) | ((mesh.degree > 2) & mesh.is_end))


def open_gaps(index: EdgeIndex, snap: float, control: Control) -> Gaps:
    """Dead ends that come near another road. The sparser the network, the wider the gap that is suspect."""
    mesh = index.mesh
    spacing = mesh.length.sum() / max(np.count_nonzero((mesh.degree != 2) & (mesh.degree > 0)), 1)
    feet = approaches(index, np.flatnonzero(mesh.degree == 1), max(5 * snap, np.clip(spacing / 4, 50, 500)))
    feet = feet.only(np.lexsort((feet.distance, feet.point)))
    feet = feet.only(np.arange(len(feet.point)) - np.searchsorted(feet.point, feet.point) < 3)
    feet = feet.only(Walks(mesh, control).far_by_road(feet.point, feet, DETOUR * feet.distance + snap)).nearest()
    start, end = mesh.point[feet.point], mesh.at(feet.edge, feet.t)
    own, other = mesh.line[mesh.edge_at[feet.point]], mesh.line[feet.edge]
    # Two dead ends that each fall short of the other's road are one gap, and the narrower stands for it.
    keep: list[int] = []
    kept: dict[tuple[int, int], list[int]] = defaultdict(list)
    for gap in np.argsort(feet.distance, kind="stable").tolist():
        width = np.hypot(*(end[gap] - start[gap]))
        if all(np.hypot(*(start[twin] - start[gap])) > 2 * width for twin in kept[other[gap], own[gap]]):
            keep.append(gap)
            kept[own[gap], other[gap]].append(gap)
    return Gaps(start[keep], end[keep], feet.distance[keep], own[keep], other[keep])
