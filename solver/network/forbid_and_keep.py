"""Apply `forbid` and `keep`, which mark segments and change no connection."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..translation import number, tr
from .gather.corrections import Correction, of_action
from .geometry.mesh import Mesh
from .geometry.nearby import EdgeIndex, circle_crossings
from .network import Network

FORBIDDEN = 200.0
"""Metres around a rejected site in which no station stands."""
NEAR = 200.0
"""Metres within which a station to keep finds its road."""
MARGIN = 1.005
"""So that the circle holds on any map projection."""


def cut_at_rejected(index: EdgeIndex, corrections: Sequence[Correction], touch: float) -> Mesh:
    """Cut the mesh wherever a road enters the circle around a rejected site, and mark the edges inside it.

    Only that part is forbidden, so that the station may still move along its road.
    """
    rejected, xy = of_action(corrections, "forbid")
    radius = np.full(len(xy), FORBIDDEN * MARGIN + touch)
    near = index.within(xy, radius)
    for lost in np.setdiff1d(np.arange(len(xy)), near.point).tolist():
        rejected[lost].fault = tr("there is no road within {metres} m", metres=number(FORBIDDEN))
    if not len(near.edge):
        return index.mesh
    cuts = circle_crossings(index, xy, radius, near)
    mesh = index.mesh.split(cuts.edge, cuts.t, touch)[0]
    nearby, inside = np.flatnonzero(np.isin(mesh.line, index.mesh.line[near.edge])), mesh.rejected.copy()
    middle = (mesh.start[nearby] + mesh.end[nearby]) / 2
    for centre in xy:
        inside[nearby] |= index.ruler.metres(middle, centre[None]) < radius[0]
    return replace(mesh, rejected=inside)


def with_kept(network: Network, corrections: Sequence[Correction]) -> Network:
    """Put the stations that the planner keeps on their segments."""
    wanted, xy = of_action(corrections, "keep")
    if not wanted:
        return network
    kept_at: dict[int, float] = {}
    segments, positions, _ = network.locate(xy, NEAR)
    for correction, segment, along in zip(wanted, segments.tolist(), positions.tolist()):
        if segment < 0:
            correction.fault = tr("there is no road within {metres} m", metres=number(NEAR))
        elif segment in kept_at:
            correction.fault = tr("another station is kept on the same segment")
        else:
            kept_at[segment] = along
    kept = np.isin(np.arange(len(network.length)), list(kept_at))
    return replace(network, graph=replace(network.graph, kept=kept), kept_at=kept_at)
