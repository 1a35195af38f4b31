"""Apply `disconnect`: undo the closed gap or the joined crossing at a place."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...translation import number, tr
from ..gather.corrections import Correction, of_action
from ..geometry.mesh import Mesh
from ..geometry.nearby import Projections, project
from ..geometry.ruler import Ruler, in_metres
from .gaps import Gaps

NEAR = 100.0
"""Metres within which a correction finds what it undoes."""
SAME_PLACE = 1.0


@dataclass(frozen=True)
class Undone:
    mesh: Mesh
    """With the same edges as before, so that `Projections` still hold."""
    snapped: Gaps
    doubtful: Projections
    """The gaps of each kind that are left."""
    pending: list[Correction]
    """Those that may mean an entrance, which only attaching can tell."""


def disconnect(
    mesh: Mesh, ruler: Ruler, snapped: Gaps, doubtful: Projections, ends: Ints, corrections: Sequence[Correction]
) -> Undone:
    """Each correction undoes what is nearest to it, and only that. `ends` are the dead ends, which may be entrances."""
    pending = []
    for correction, xy in zip(*of_action(corrections, "disconnect")):
        wide, crossing = Gaps.of(mesh, doubtful), np.flatnonzero(mesh.degree == 4)
        to_snapped, to_wide = (_metres(ruler, xy, gaps.start, gaps.end) for gaps in (snapped, wide))
        to_crossing, to_end = (_metres(ruler, xy, mesh.point[at], mesh.point[at]) for at in (crossing, ends))
        least = [metres.min(initial=np.inf) for metres in (to_snapped, to_wide, to_end, to_crossing)]
        # A closed gap may have made a crossing, or start at an entrance, so at one place the gap comes first.
        which = int(np.argmax(np.array(least) <= min(least) + SAME_PLACE)) if min(least) <= NEAR else 2
        if which == 0:
            gap = int(to_snapped.argmin())
            mesh = _reopened(mesh, ruler, snapped.start[gap], int(snapped.line[gap]))
            snapped = snapped.only(np.arange(len(to_snapped)) != gap)
        elif which == 1:
            doubtful = doubtful.only(doubtful.point != doubtful.point[to_wide.argmin()])
        elif which == 3:
            mesh = _uncrossed(mesh, ruler, int(crossing[to_crossing.argmin()]))
        if which == 2 or (which == 1 and least[2] <= least[1] + SAME_PLACE):
            pending.append(correction)
        if which == 2:
            correction.fault = tr("there is no closed gap, crossing or entrance within {metres} m", metres=number(NEAR))
    return Undone(mesh, snapped, doubtful, pending)


def _metres(ruler: Ruler, xy: Floats, start: Floats, end: Floats) -> Floats:
    return project(ruler.frames(xy[None]), xy[None], start, end)[1]


def _moved(mesh: Mesh, at_u: Bools, at_v: Bools, xy: Floats) -> Mesh:
    """These ends of edges, on a new vertex of their own."""
    mesh, vertex = mesh.with_vertices(xy[None])
    return replace(mesh, u=np.where(at_u, vertex, mesh.u), v=np.where(at_v, vertex, mesh.v))


def _reopened(mesh: Mesh, ruler: Ruler, tip: Floats, line: int) -> Mesh:
    """A weld never moves an edge's drawn ends, so those still tell which edges it brought in."""
    drawn = np.flatnonzero((mesh.line == line) & (mesh.line == np.maximum.accumulate(mesh.line)))
    at_u, at_v = np.zeros((2, len(mesh.u)), bool)
    at_u[drawn], at_v[drawn] = (
        _metres(ruler, tip, xy[drawn], xy[drawn]) <= SAME_PLACE for xy in (mesh.start, mesh.end)
    )
    return _moved(mesh, at_u, at_v, tip)


def _uncrossed(mesh: Mesh, ruler: Ruler, vertex: int) -> Mesh:
    """Of the four edges, two pass over the others: those of one line, or else the two that run straightest."""
    edges = np.flatnonzero((mesh.u == vertex) | (mesh.v == vertex))
    step = in_metres(ruler.frames(mesh.point[[vertex]]), (mesh.end - mesh.start)[edges])
    step *= (np.where(mesh.u[edges] == vertex, 1, -1) / np.maximum(np.hypot(*step.T), 1e-300))[:, None]
    bend = step @ step.T - 2 * (mesh.line[edges][:, None] == mesh.line[edges])
    np.fill_diagonal(bend, np.inf)
    over = np.zeros(len(mesh.u), bool)
    over[edges[list(np.unravel_index(bend.argmin(), bend.shape))]] = True
    return _moved(mesh, over & (mesh.u == vertex), over & (mesh.v == vertex), mesh.point[vertex])
