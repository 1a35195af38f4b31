"""Where the roads stop, and what can be told of each stop."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Bools, Floats, Ints, components, least_in_groups, sums
from ..geometry.mesh import Mesh
from ..geometry.ruler import Ruler, in_metres
from ..geometry.runs import find_runs
from .gaps import SHARP_TURN

AIM = 100.0
"""The last metres of a road, which tell where it points."""
KNOT, LOOP = 200.0, 800.0
"""Metres. The roads of a roundabout or of a turning loop are shorter: between two nodes, and from one back to it."""
SAME_WAY = np.radians(30)
NEIGHBOURS = 12
"""Junctions and dead ends that make a neighbourhood. A few more than one interchange has."""


@dataclass(frozen=True)
class DeadEnds:
    vertex: Ints
    """In rising order."""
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
    """Find the bare ends, and the blunt ones."""
    bare, runs = np.flatnonzero(mesh.degree == 1), find_runs(mesh)
    run = runs.of_edge[mesh.edge_at[bare]]
    origin = np.where(runs.a[run] == bare, runs.b[run], runs.a[run])
    both = zip((bare, mesh.edge_at[bare], origin, runs.length[run]), _blunt_ends(mesh, ruler))
    vertex, edge, origin, length = map(np.concatenate, both)
    points, spacing = mesh.point[vertex], np.full(len(vertex), np.inf)
    nodes = mesh.point[(mesh.degree != 2) & (mesh.degree > 0)]
    if len(vertex) and len(nodes) > NEIGHBOURS:
        farthest = cKDTree(nodes, balanced_tree=False).query(points, [NEIGHBOURS + 1])[1][:, 0]
        spacing = ruler.metres(points, nodes[farthest])
    ends = DeadEnds(vertex, mesh.line[edge], _onward(mesh, ruler, vertex, edge, AIM), origin, length, spacing)
    return ends.only(np.argsort(vertex))


def _blunt_ends(mesh: Mesh, ruler: Ruler) -> tuple[Ints, Ints, Ints, Floats]:
    """Find roads that stop without a bare end: in a hook, at a roundabout, or where two carriageways meet.

    Short runs are taken together as knots. A knot is an end if one run leaves it, or two that leave the same way.
    Returns the vertex, the edge, the origin and the length of the longer of those runs.
    """
    vertex, edge = _edges_at(mesh, (mesh.degree == 2) & mesh.is_end)
    is_node = mesh.degree != 2
    is_node[vertex] = (_pull(vertex, _onward(mesh, ruler, vertex, edge, 1e-3)) > 2 * np.sin(SHARP_TURN / 2))[vertex]
    runs = find_runs(mesh, is_node)
    short = runs.length < np.where(runs.a == runs.b, LOOP, KNOT)
    knot = components(mesh.size, runs.a[short], runs.b[short])
    vertex, edge = _edges_at(mesh, is_node)
    leaves = ~short[runs.of_edge[edge]]
    ways = np.bincount(knot[vertex[leaves]], minlength=mesh.size)
    ways[knot[mesh.degree == 1]] = 0
    leaves &= np.isin(ways[knot[vertex]], (1, 2))
    vertex, edge = vertex[leaves], edge[leaves]
    run, at = runs.of_edge[edge], knot[vertex]
    together = _pull(at, _onward(mesh, ruler, vertex, edge, AIM))[at] >= ways[at] * np.cos(SAME_WAY / 2)
    longer = least_in_groups(at, -runs.length[run])
    end = longer[together[longer]]
    origin = np.where(runs.a[run] == vertex, runs.b[run], runs.a[run])
    return vertex[end], edge[end], origin[end], runs.length[run[end]]


def _edges_at(mesh: Mesh, vertices: Bools) -> tuple[Ints, Ints]:
    """Pair each of these vertices with each of its edges."""
    starting, ending = np.flatnonzero(vertices[mesh.u]), np.flatnonzero(vertices[mesh.v])
    return np.r_[mesh.u[starting], mesh.v[ending]], np.r_[starting, ending]


def _onward(mesh: Mesh, ruler: Ruler, vertex: Ints, edge: Ints, metres: float) -> Floats:
    """Give the heading with which the last metres of each edge's road reach its vertex, as a step of one metre."""
    points = np.where((mesh.u[edge] == vertex)[:, None], mesh.start[edge], mesh.end[edge])
    heading = in_metres(ruler.frames(points), points - mesh.at(*mesh.away_from(vertex, edge, metres)))
    return heading / np.maximum(np.hypot(*heading.T), 1e-300)[:, None]


def _pull(group: Ints, headings: Floats) -> Floats:
    """Measure the sum of each group's headings. Its length is their number if all agree, and zero if they cancel."""
    return np.hypot(*(sums(group, axis, int(group.max(initial=0)) + 1) for axis in headings.T))
