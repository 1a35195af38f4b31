"""Close the gaps within the snap distance.

Loose ends, the spots that they fall short of, and the junctions beside them are welded into one junction.
A weld never grows beyond a small size, and never takes in both ends of a short road. Where that keeps two
close points apart, a link joins them, so no gap within the snap distance stays open.
"""

from __future__ import annotations

import math
from collections import defaultdict

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Bools, Floats, Ints, components, find, least_in_groups, stretches, sums
from ..control import Control
from .gaps import DETOUR, Gaps, approaches, corners
from .mesh import Mesh
from .nearby import EdgeIndex, Feet
from .ruler import Ruler, in_metres
from .walks import Walks

WIDEST_WELD = 1.5
"""In snap distances, as are the next two."""
SHORT_ROAD = 2
CORNER_DETOUR = 10
EXACT = 0.002
"""Metres."""


def close_gaps(
    mesh: Mesh, ruler: Ruler, level: Ints, join_crossings: bool, snap: float, touch: float, control: Control
) -> tuple[Mesh, Gaps]:
    index = EdgeIndex(mesh, ruler, control)
    tips = _loose_ends(mesh, ruler)
    feet = Feet.joined([approaches(index, tips, snap), _corner_feet(index, level, join_crossings, snap, control)])
    origins = mesh.point[feet.point], mesh.at(feet.edge, feet.t), feet.distance
    lines = mesh.line[mesh.edge_at[feet.point]], mesh.line[feet.edge]
    beside = _nodes_beside(mesh, ruler, tips, snap)
    short = _short_roads(mesh, SHORT_ROAD * snap)
    mesh, landing = mesh.split(feet.edge, feet.t, touch)

    a, b = np.r_[feet.point, beside[0]], np.r_[landing, beside[1]]
    metres = ruler.metres(mesh.point[a], mesh.point[b])
    order = np.lexsort((*mesh.point[a].T, metres.round(6)))
    a, b, metres = a[order], b[order], metres[order]
    welds = _choose_welds(mesh, ruler, a, b, short, WIDEST_WELD * snap, control)
    mesh, alias = mesh.weld(a[welds], b[welds])
    mesh = _link(mesh, alias[a[~welds]], alias[b[~welds]], metres[~welds], snap, control)
    widest = least_in_groups(alias[feet.point], -feet.distance)
    return mesh, Gaps(*(values[widest] for values in (*origins, *lines)))


def _loose_ends(mesh: Mesh, ruler: Ruler) -> Ints:
    """Dead ends, and ends that merely grazed another road: those were not drawn to meet it there either."""
    vertex, drawn = np.r_[mesh.u, mesh.v], np.r_[mesh.start, mesh.end]
    moved = np.flatnonzero(mesh.is_end[vertex] & (drawn != mesh.point[vertex]).any(axis=1))
    grazing = vertex[moved[ruler.metres(drawn[moved], mesh.point[vertex[moved]]) > EXACT]]
    return np.union1d(np.flatnonzero(mesh.degree == 1), grazing)


def _corner_feet(index: EdgeIndex, level: Ints, join_crossings: bool, snap: float, control: Control) -> Feet:
    """A corner is joined on weaker evidence than a dead end, so only on the ground and past a long detour."""
    mesh = index.mesh
    raised = level[mesh.line] > 0
    vertices = np.setdiff1d(corners(mesh, index.ruler, not join_crossings), np.r_[mesh.u[raised], mesh.v[raised]])
    feet = approaches(index, vertices, snap)
    feet = feet.only(~raised[feet.edge])
    limit = np.full(len(feet.point), CORNER_DETOUR * snap)
    return feet.only(Walks(mesh, control).far_by_road(feet.point, feet, limit))


def _nodes_beside(mesh: Mesh, ruler: Ruler, tips: Ints, snap: float) -> tuple[Ints, Ints]:
    """Each loose end with the loose ends and junctions within the snap distance."""
    nodes = np.union1d(tips, np.flatnonzero(mesh.degree > 2))
    if not len(tips):
        return tips, tips
    radius = float(ruler.reach(mesh.point[tips], snap).max())
    hits = cKDTree(mesh.point[tips]).sparse_distance_matrix(cKDTree(mesh.point[nodes]), radius, output_type="ndarray")
    a, b = tips[hits["i"]], nodes[hits["j"]]
    keep = (a != b) & ((a < b) | (mesh.degree[b] > 2)) & (ruler.metres(mesh.point[a], mesh.point[b]) <= snap)
    return a[keep], b[keep]


def _short_roads(mesh: Mesh, metres: float) -> Ints:
    """The two ends of each short line, and of each short run of whole lines between two nodes."""
    count = len(mesh.u)
    ends, edge = np.r_[mesh.u, mesh.v], np.tile(np.arange(count), 2)
    passing = mesh.degree[ends] == 2
    run = stretches(mesh.u, mesh.v, mesh.degree == 2)
    # A run that holds part of a long line is an overshoot, not a short road.
    weight = np.where(np.bincount(mesh.line, mesh.length)[mesh.line] <= metres, mesh.length, np.inf)
    stops = np.flatnonzero(~passing & (sums(run, weight, count + mesh.size)[run] <= metres)[edge])
    runs = ends[stops[np.argsort(run[edge[stops]], kind="stable")]].reshape(-1, 2)
    first = np.flatnonzero(np.diff(mesh.line, prepend=-1))
    lines = np.c_[mesh.u[first], mesh.v[np.r_[first[1:], count] - 1]][np.add.reduceat(mesh.length, first) <= metres]
    both = np.r_[runs, lines]
    return both[mesh.is_end[both].all(axis=1) & (both[:, 0] != both[:, 1])]


def _choose_welds(mesh: Mesh, ruler: Ruler, a: Ints, b: Ints, short: Ints, widest: float, control: Control) -> Bools:
    """Which of the pairs, given closest first, to weld. Most groups are small, and are taken whole."""
    if not len(a):
        return np.zeros(0, bool)
    group = components(mesh.size, a, b)
    members = np.unique(np.r_[a, b])
    members = members[np.argsort(group[members], kind="stable")]
    groups, first, counts = np.unique(group[members], return_index=True, return_counts=True)
    anchor = mesh.point[members[first]].repeat(counts, axis=0)
    place = np.zeros((mesh.size, 2))
    place[members] = in_metres(ruler.frames(anchor), mesh.point[members] - anchor)
    span = np.hypot(*(np.maximum.reduceat(place[members], first) - np.minimum.reduceat(place[members], first)).T)
    short = short[group[short[:, 0]] == group[short[:, 1]]]
    welds = ~np.isin(group[a], np.r_[groups[span > widest], group[short[:, 0]]])

    roads_at: dict[int, set[int]] = defaultdict(set)
    for road, ends in enumerate(short.tolist()):
        for end in ends:
            roads_at[end].add(road)
    parent, doubtful = list(range(mesh.size)), np.flatnonzero(~welds)
    involved = np.unique(np.r_[a[doubtful], b[doubtful]])
    box = dict(zip(involved.tolist(), np.c_[place[involved], -place[involved]].tolist()))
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
    walks, needed = Walks(mesh, control), []
    for pair, (start, end, length) in enumerate(zip(a.tolist(), b.tolist(), metres.tolist())):
        if mesh.degree[start] and mesh.degree[end] and end not in walks.around(start, DETOUR * snap):
            walks.link(start, end, length)
            needed.append(pair)
    return mesh.linked(a[needed], b[needed], metres[needed])
