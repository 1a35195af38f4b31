"""Connect the gaps within the snap distance.

Loose ends, the spots that they fall short of, and the junctions beside them are welded into one junction.
A weld never grows beyond a small size, and never takes in both ends of a short road. Where that keeps two
close points apart, a link joins them, so no gap within the snap distance stays open.
"""

from __future__ import annotations

import math
from collections import defaultdict

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Bools, Floats, Ints, components, find, least_in_groups, stretches, sums
from ...control import Control
from ..geometry.mesh import Mesh
from ..geometry.nearby import EdgeIndex, Projections
from ..geometry.ruler import Ruler, in_metres
from ..geometry.walks import Walks, far_by_road
from .gaps import DETOUR, Gaps, approaches, corners
from .rules import Rules

WIDEST_WELD = 1.5
"""The diagonal of the largest box that one weld may fill, in snap distances."""
SHORT_ROAD = 2
"""A road of at most this many snap distances could vanish in a weld, so its two ends are kept apart."""
CORNER_DETOUR = 10
"""A corner joins a road beside it only if the way round is longer than this many snap distances."""
DRAWN_TO_MEET = 0.002
"""Metres. An end that noding moved farther than this only grazed the road that it joined."""


def close_gaps(mesh: Mesh, ruler: Ruler, rules: Rules, control: Control) -> tuple[Mesh, Gaps]:
    """Connect every gap within the snap distance. Give the mesh, and the widest gap of each new junction.

    Three steps: list the pairs of vertices that must meet, weld those that may become one, and link the rest.
    """
    index, snap, touch = EdgeIndex(mesh, ruler, control), rules.snap, rules.touch
    tips, line_at = _loose_ends(mesh, ruler), mesh.line[mesh.edge_at]
    feet = Projections.joined([approaches(index, tips, snap), _corner_feet(index, rules, control)])
    del index  # As large as the mesh, which the steps below copy.
    feet = feet.only(rules.repairable(line_at[feet.point], mesh.line[feet.edge]))
    connected = Gaps.of(mesh, feet)
    tip, node = _nodes_beside(mesh, ruler, tips, snap)
    beside = rules.repairable(line_at[tip], line_at[node])
    short = _short_roads(mesh, SHORT_ROAD * snap)
    mesh, landing = mesh.split(feet.edge, feet.t, touch)

    a, b = np.r_[feet.point, tip[beside]], np.r_[landing, node[beside]]
    metres = ruler.metres(mesh.point[a], mesh.point[b])
    order = np.lexsort((*mesh.point[a].T, metres.round(6)))
    a, b, metres = a[order], b[order], metres[order]
    welds = _choose_welds(mesh, ruler, a, b, short, WIDEST_WELD * snap, control)
    mesh, alias = mesh.weld(a[welds], b[welds])
    mesh = _link(mesh, alias[a[~welds]], alias[b[~welds]], metres[~welds], snap, control)
    widest = least_in_groups(alias[feet.point], -feet.distance)
    return mesh, connected.only(widest)


def _loose_ends(mesh: Mesh, ruler: Ruler) -> Ints:
    """Find the dead ends, and the ends that only touch another road by chance."""
    vertex, drawn = np.r_[mesh.u, mesh.v], np.r_[mesh.start, mesh.end]
    moved = np.flatnonzero(mesh.is_end[vertex] & (drawn != mesh.point[vertex]).any(axis=1))
    grazing = vertex[moved[ruler.metres(drawn[moved], mesh.point[vertex[moved]]) > DRAWN_TO_MEET]]
    return np.union1d(np.flatnonzero(mesh.degree == 1), grazing)


def _corner_feet(index: EdgeIndex, rules: Rules, control: Control) -> Projections:
    """Find the roads that corners join. The evidence is weak, so they must be on the ground, with a long way round."""
    mesh, snap = index.mesh, rules.snap
    raised = rules.level[mesh.line] > 0
    vertices = corners(mesh, index.ruler, rules.bridged[mesh.line[mesh.edge_at]])
    vertices = vertices[~mesh.touching(raised)[vertices] & ~rules.exact[mesh.line[mesh.edge_at[vertices]]]]
    feet = approaches(index, vertices, snap)
    feet = feet.only(~raised[feet.edge])
    limit = np.full(len(feet.point), CORNER_DETOUR * snap)
    return feet.only(far_by_road(mesh, feet, limit, control))


def _nodes_beside(mesh: Mesh, ruler: Ruler, tips: Ints, snap: float) -> tuple[Ints, Ints]:
    """Pair each loose end with the loose ends and junctions within the snap distance."""
    nodes = np.union1d(tips, np.flatnonzero(mesh.degree > 2))
    if not len(tips):
        return tips, tips
    radius = float(ruler.reach(mesh.point[tips], snap).max())
    hits = cKDTree(mesh.point[tips]).sparse_distance_matrix(cKDTree(mesh.point[nodes]), radius, output_type="ndarray")
    a, b = tips[hits["i"]], nodes[hits["j"]]
    keep = (a != b) & ((a < b) | (mesh.degree[b] > 2)) & (ruler.metres(mesh.point[a], mesh.point[b]) <= snap)
    return a[keep], b[keep]


def _short_roads(mesh: Mesh, metres: float) -> Ints:
    """Give the two ends of each short line, and of each short run of whole lines between two nodes: shape (n, 2)."""
    edges = len(mesh.u)
    ends, edge = np.r_[mesh.u, mesh.v], np.tile(np.arange(edges), 2)
    passing = mesh.degree[ends] == 2
    run = stretches(mesh.u, mesh.v, mesh.degree == 2)
    # A run that holds part of a long line is an overshoot, not a short road.
    weight = np.where(np.bincount(mesh.line, mesh.length)[mesh.line] <= metres, mesh.length, np.inf)
    stops = np.flatnonzero(~passing & (sums(run, weight, edges + mesh.size)[run] <= metres)[edge])
    runs = ends[stops[np.argsort(run[edge[stops]], kind="stable")]].reshape(-1, 2)
    first = np.flatnonzero(np.diff(mesh.line, prepend=-1))
    lines = np.c_[mesh.u[first], mesh.v[np.r_[first[1:], edges] - 1]][np.add.reduceat(mesh.length, first) <= metres]
    both = np.r_[runs, lines]
    return both[mesh.is_end[both].all(axis=1) & (both[:, 0] != both[:, 1])]


def _choose_welds(mesh: Mesh, ruler: Ruler, a: Ints, b: Ints, short: Ints, widest: float, control: Control) -> Bools:
    """Choose which of the pairs, given nearest first, to weld. Most groups are small, and are taken whole.

    In the other groups the pairs are taken one by one, and each cluster keeps two invariants: its box has a
    diagonal of at most `widest` metres, and it holds at most one end of each of the `short` roads.
    """
    if not len(a):
        return np.zeros(0, bool)
    group = components(mesh.size, a, b)
    members = np.unique(np.r_[a, b])
    members = members[np.argsort(group[members], kind="stable")]
    groups, first, sizes = np.unique(group[members], return_index=True, return_counts=True)
    anchor = mesh.point[members[first]].repeat(sizes, axis=0)
    offset = np.zeros((mesh.size, 2))
    offset[members] = in_metres(ruler.frames(anchor), mesh.point[members] - anchor)
    span = np.hypot(*(np.maximum.reduceat(offset[members], first) - np.minimum.reduceat(offset[members], first)).T)
    short = short[group[short[:, 0]] == group[short[:, 1]]]
    welds = ~np.isin(group[a], np.r_[groups[span > widest], group[short[:, 0]]])

    roads_at: dict[int, set[int]] = defaultdict(set)
    for road, ends in enumerate(short.tolist()):
        for end in ends:
            roads_at[end].add(road)
    parent, doubtful = list(range(mesh.size)), np.flatnonzero(~welds)
    involved = np.unique(np.r_[a[doubtful], b[doubtful]])
    box = dict(zip(involved.tolist(), np.c_[offset[involved], -offset[involved]].tolist()))
    for pair, start, end in zip(doubtful.tolist(), a[doubtful].tolist(), b[doubtful].tolist()):
        control.check()
        ours, theirs = find(parent, start), find(parent, end)
        if ours != theirs:
            # The greatest x, y, -x and -y of the two clusters together.
            both = list(map(max, box[ours], box[theirs]))
            if roads_at[ours] & roads_at[theirs] or math.hypot(both[0] + both[2], both[1] + both[3]) > widest:
                continue
            roads_at[ours] |= roads_at[theirs]
            parent[theirs], box[ours] = ours, both
        welds[pair] = True
    return welds


def _link(mesh: Mesh, a: Ints, b: Ints, metres: Floats, snap: float, control: Control) -> Mesh:
    """Join each a to its b by an edge, unless a short way by road, or by an earlier link, joins them already."""
    walks, needed = Walks(mesh, control), []
    for pair, (start, end, length) in enumerate(zip(a.tolist(), b.tolist(), metres.tolist())):
        if mesh.degree[start] and mesh.degree[end] and end not in walks.around(start, DETOUR * snap):
            walks.link(start, end, length)
            needed.append(pair)
    return mesh.linked(a[needed], b[needed], metres[needed])
