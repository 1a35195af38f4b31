"""Where the roads stop, and what can be told of each stop."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Bools, Floats, Ints
from .mesh import Mesh
from .ruler import Ruler, in_metres
from .runs import find_runs

AIM = 100.0
"""The last metres of a road, which tell where it points."""
NEIGHBOURS = 12
"""Junctions and dead ends that make a neighbourhood. A few more than one interchange has."""


@dataclass(frozen=True)
class DeadEnds:
    vertex: Ints
    line: Ints
    heading: Floats
    """A step of one metre east and north, onward from the end: shape (n, 2)."""
    origin: Ints
    """The junction or other end that the road comes from."""
    length: Floats
    """Metres by road from there."""
    spacing: Floats
    """Metres to the edge of the end's neighbourhood: a few blocks among streets, and kilometres among highways."""

    def only(self, keep: Bools | Ints) -> DeadEnds:
        return DeadEnds(*(values[keep] for values in vars(self).values()))


def find_dead_ends(mesh: Mesh, ruler: Ruler) -> DeadEnds:
    vertex, runs = np.flatnonzero(mesh.degree == 1), find_runs(mesh)
    edge, points = mesh.edge_at[vertex], mesh.point[vertex]
    heading = in_metres(ruler.frames(points), points - mesh.at(*mesh.away_from(vertex, edge, AIM)))
    heading /= np.maximum(np.hypot(*heading.T), 1e-300)[:, None]
    run, spacing = runs.of_edge[edge], np.full(len(vertex), np.inf)
    nodes = mesh.point[(mesh.degree != 2) & (mesh.degree > 0)]
    if len(vertex) and len(nodes) > NEIGHBOURS:
        farthest = cKDTree(nodes, balanced_tree=False).query(points, [NEIGHBOURS + 1])[1][:, 0]
        spacing = ruler.metres(points, nodes[farthest])
    origin = np.where(runs.a[run] == vertex, runs.b[run], runs.a[run])
    return DeadEnds(vertex, mesh.line[edge], heading, origin, runs.length[run], spacing)
