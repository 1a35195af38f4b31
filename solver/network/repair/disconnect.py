"""Apply `disconnect`: undo the one connected gap, crossing or entrance that is nearest to the correction."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...translation import number, tr
from ..gather.corrections import Correction
from ..geometry.mesh import Mesh
from ..geometry.nearby import Projections, project
from ..geometry.ruler import Ruler, in_metres
from .gaps import Gaps

NEAR = 100.0
"""Metres within which a correction finds what it undoes."""
SAME_POINT = 1.0


@dataclass(frozen=True)
class Undone:
    mesh: Mesh
    """With the same edges as before, so that `Projections` still hold."""
    snapped: Gaps
    doubtful: Projections
    """The gaps of each kind that are left."""
    pending: list[Correction]
    """The corrections that may mean an entrance. Each has a fault until attaching finds one within its `reach`."""
    postponed: list[int]
    """The indices of those among them that mean a gap or a crossing if no entrance is as near."""


def disconnect(
    mesh: Mesh,
    ruler: Ruler,
    snapped: Gaps,
    doubtful: Projections,
    corrections: Sequence[Correction],
    *,
    ends: Ints,
    no_entrance: Collection[int] = (),
) -> Undone:
    """Undo the gaps and crossings that the corrections point at.

    Entrances are not known yet. So a correction is applied here only if it lies exactly on a crossing or on the
    middle of a gap, as those made in QGIS do, or if its index is in `no_entrance`. One that names a town always means
    an entrance. `ends` are the vertices of the dead ends.
    """
    pending, postponed = [], []
    for index, correction in enumerate(corrections):
        if correction.action != "disconnect":
            continue
        xy, wide, crossings = correction.xy[0], Gaps.of(mesh, doubtful), np.flatnonzero(mesh.degree == 4)
        to_snapped, to_wide = (_metres(ruler, xy, gaps.start, gaps.end) for gaps in (snapped, wide))
        to_crossing, to_end, to_middle = (
            _metres(ruler, xy, points, points)
            for points in (mesh.point[crossings], mesh.point[ends], (wide.start + wide.end) / 2)
        )
        nearest = min(_least(to_snapped), _least(to_wide), _least(to_crossing))
        exact = min(_least(to_snapped), _least(to_middle), _least(to_crossing)) <= SAME_POINT
        if nearest > NEAR or (index not in no_entrance and (correction.town or not exact)):
            on_end = _least(to_end) <= SAME_POINT
            correction.reach = SAME_POINT if on_end else min(NEAR, np.inf if correction.town else nearest + SAME_POINT)
            correction.fault = tr(
                "there is no connected gap, crossing or entrance within {metres} m", metres=number(NEAR)
            )
            pending.append(correction)
            if nearest <= NEAR and not correction.town:
                postponed.append(index)
        # Connecting a gap may have made a crossing, so at one point the gap comes first.
        elif _least(to_snapped) <= nearest + SAME_POINT:
            gap = int(to_snapped.argmin())
            mesh = _reopened(mesh, ruler, snapped.start[gap], int(snapped.line[gap]))
            snapped = snapped.only(np.arange(len(to_snapped)) != gap)
        elif _least(to_wide) <= nearest + SAME_POINT:
            doubtful = doubtful.only(doubtful.point != doubtful.point[to_wide.argmin()])
        else:
            mesh = _uncrossed(mesh, ruler, int(crossings[to_crossing.argmin()]))
    return Undone(mesh, snapped, doubtful, pending, postponed)


def _least(metres: Floats) -> float:
    return float(metres.min(initial=np.inf))


def _metres(ruler: Ruler, xy: Floats, start: Floats, end: Floats) -> Floats:
    return project(ruler.frames(xy[None]), xy[None], start, end)[1]


def _moved(mesh: Mesh, at_u: Bools, at_v: Bools, xy: Floats) -> Mesh:
    """Move these ends of edges to a new vertex of their own."""
    mesh, vertex = mesh.with_vertices(xy[None])
    return replace(mesh, u=np.where(at_u, vertex, mesh.u), v=np.where(at_v, vertex, mesh.v))


def _reopened(mesh: Mesh, ruler: Ruler, tip: Floats, line: int) -> Mesh:
    """Take a snapped road end off the other road. Snapping keeps the drawn ends of edges, which tell what it moved."""
    drawn = np.flatnonzero((mesh.line == line) & (mesh.line == np.maximum.accumulate(mesh.line)))
    at_u, at_v = np.zeros((2, len(mesh.u)), bool)
    at_u[drawn], at_v[drawn] = (
        _metres(ruler, tip, xy[drawn], xy[drawn]) <= SAME_POINT for xy in (mesh.start, mesh.end)
    )
    return _moved(mesh, at_u, at_v, tip)


def _uncrossed(mesh: Mesh, ruler: Ruler, vertex: int) -> Mesh:
    """Make a crossing a bridge. The two edges of one line pass over the others, or else the two straightest."""
    edges = np.flatnonzero((mesh.u == vertex) | (mesh.v == vertex))
    step = in_metres(ruler.frames(mesh.point[[vertex]]), (mesh.end - mesh.start)[edges])
    step *= (np.where(mesh.u[edges] == vertex, 1, -1) / np.maximum(np.hypot(*step.T), 1e-300))[:, None]
    bend = step @ step.T - 2 * (mesh.line[edges][:, None] == mesh.line[edges])
    np.fill_diagonal(bend, np.inf)
    over = np.zeros(len(mesh.u), bool)
    over[edges[list(np.unravel_index(bend.argmin(), bend.shape))]] = True
    return _moved(mesh, over & (mesh.u == vertex), over & (mesh.v == vertex), mesh.point[vertex])
