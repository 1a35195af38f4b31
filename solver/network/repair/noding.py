"""Join roads where they touch or cross, and keep one edge of each shared stretch."""

from __future__ import annotations

import numpy as np

from ... import limits
from ...arrays import Bools, Floats, Ints, keys, least_in_groups, pair_keys
from ...control import Control
from ...errors import InputError
from ...translation import number, tr
from ..geometry.mesh import Mesh
from ..geometry.nearby import Discs, Projections, crossings, edge_discs, project
from ..geometry.ruler import Ruler
from .rules import Rules


def join_roads(mesh: Mesh, ruler: Ruler, rules: Rules, control: Control) -> Mesh:
    """Join the lines where they meet.

    Shared vertices always join. Unless both lines are exact, so do ends on a road and shared stretches, within
    `rules.touch` metres. Other contacts join where the rules let crossings meet.
    """
    touch, exact = rules.touch, rules.exact[mesh.line]
    if exact.any():
        mesh = _weld_shared(mesh, np.flatnonzero(mesh.touching(exact)))
    if exact.all():
        return mesh
    discs = edge_discs(mesh.start, mesh.end, ruler.reach(mesh.start, touch))
    if discs.likely_pairs() > limits.SEGMENTS:
        _require_few_crossings(mesh, discs, rules, control)
    along, heading = np.cumsum(mesh.length), mesh.end - mesh.start
    touches, crossed, positions = [], [np.zeros((2, 0), np.int64)], [np.zeros((2, 0))]
    for p, q in discs.touching(discs, control):
        p, q = np.minimum(p, q), np.maximum(p, q)
        # Edges that follow closely on one line touch by nature, and welding them would creep along it.
        apart = (mesh.line[p] != mesh.line[q]) | (along[q] - mesh.length[q] - along[p] > 4 * touch)
        # A line that doubles back is the exception: it shares a stretch with itself.
        apart |= ((heading[p] * heading[q]).sum(axis=1) < 0) & (np.minimum(mesh.length[p], mesh.length[q]) > 4 * touch)
        apart &= rules.repairable(mesh.line[p], mesh.line[q])
        p, q = p[apart], q[apart]
        free = rules.crossings_meet(mesh.line[p], mesh.line[q])
        touches.append(_touches(mesh, ruler, p, q, free, touch))
        cross, s, t = crossings(mesh.start[p], mesh.end[p], mesh.start[q], mesh.end[q])
        crossed.append(np.array([p, q])[:, cross & free])
        positions.append(np.array([s, t])[:, cross & free])
    feet = Projections.joined(touches)
    feet = feet.only((feet.point != mesh.u[feet.edge]) & (feet.point != mesh.v[feet.edge]))
    # A vertex joins each line at one spot only, or it would weld all the close vertices of that line.
    feet = feet.only(least_in_groups(keys(feet.point, mesh.line[feet.edge], len(rules.level)), feet.distance))
    edges, t = np.concatenate(crossed, axis=1), np.concatenate(positions, axis=1)
    control.check()
    mesh, vertex = mesh.split(np.r_[feet.edge, edges[0], edges[1]], np.r_[feet.t, t[0], t[1]], touch)
    on_feet, on_p, on_q = np.split(vertex, [len(feet.edge), len(feet.edge) + edges.shape[1]])
    return mesh.weld(np.r_[feet.point, on_p], np.r_[on_feet, on_q])[0]


def _require_few_crossings(mesh: Mesh, discs: Discs, rules: Rules, control: Control) -> None:
    """Go through the crossings without keeping them, so that too many are refused before memory runs out."""
    found = 0
    for p, q in discs.touching(discs, control):
        cross = crossings(*(np.take(ends, edge, axis=0) for edge in (p, q) for ends in (mesh.start, mesh.end)))[0]
        p, q = p[cross], q[cross]
        line, other = mesh.line[p], mesh.line[q]
        follows = (line == other) & (np.abs(p - q) <= 1)
        found += int((~follows & rules.repairable(line, other) & rules.crossings_meet(line, other)).sum())
        if found > limits.SEGMENTS:
            raise InputError(
                tr("The roads cross more than {limit} times, which is the limit.", limit=number(limits.SEGMENTS))
            )


def _weld_shared(mesh: Mesh, vertices: Ints) -> Mesh:
    vertices = vertices[np.lexsort(mesh.point[vertices].T)]
    same = (np.diff(mesh.point[vertices], axis=0) == 0).all(axis=1)
    return mesh.weld(vertices[:-1][same], vertices[1:][same])[0]


def _touches(mesh: Mesh, ruler: Ruler, p: Ints, q: Ints, free: Bools, touch: float) -> Projections:
    """Find the ends of each edge that lie on the other, where they join. `Projections.point` is a vertex."""
    vertex, edge = np.r_[mesh.u[p], mesh.v[p], mesh.u[q], mesh.v[q]], np.r_[q, q, p, p]
    frames = np.tile(ruler.frames(mesh.start[p]), (4, 1, 1))
    t, distance = project(frames, mesh.point[vertex], mesh.start[edge], mesh.end[edge])
    on = distance <= touch
    on_p: Floats = np.r_[np.zeros(len(p)), np.ones(len(p)), t[2 * len(p) :]].reshape(4, -1)
    hit = on.reshape(4, -1)
    shared = (np.where(hit, on_p, 0).max(axis=0) - np.where(hit, on_p, 1).min(axis=0)) * mesh.length[p] > 4 * touch
    at_vertex = np.minimum(t, 1 - t) * mesh.length[edge] <= touch
    return Projections(vertex, edge, t, distance).only(
        on & (np.tile(free | shared, 4) | at_vertex | mesh.is_end[vertex])
    )


def drop_overlaps(mesh: Mesh, preference: Ints, touch: float) -> tuple[Mesh, Mesh, Ints]:
    """Keep one of the edges between two vertices. Also returns those dropped, and the line kept for each."""
    key = pair_keys(mesh.u, mesh.v, mesh.size)
    kept = least_in_groups(key, preference[mesh.line])
    keeper = kept[np.searchsorted(key[kept], key)]
    dropped = keeper != np.arange(len(key))
    single = mesh.only(~dropped)
    # Three roads through nearly one point leave a triangle too small to hold a counter.
    tiny = (single.length < 2 * touch) & (single.degree[single.u] > 2) & (single.degree[single.v] > 2)
    return single.weld(single.u[tiny], single.v[tiny])[0], mesh.only(dropped), mesh.line[keeper[dropped]]
