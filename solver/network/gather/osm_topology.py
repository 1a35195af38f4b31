"""Whether a layer with OpenStreetMap's classes still has its topology: ways meet at shared vertices, and only there.

That trust turns every repair off, so it takes evidence. An agency may use the same words for its classes, and an
export may have been simplified or drawn on.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...arrays import Bools, Floats, Ints, keys, renumbered
from ...control import Control
from ...inputs import osm_tags as osm
from ...inputs.fields import by_value, is_no
from ...inputs.layer import Layer
from ...inputs.road_traits import Traits
from ...model.doubts import Doubt, Urgency
from ...translation import tr
from ..geometry.mesh import mesh_from_lines
from ..geometry.nearby import EdgeIndex, crossings
from ..geometry.ruler import Ruler

SAMPLE = 40_000
"""So many vertices are enough to judge a layer by."""
GRID = 256
ON_THE_ROAD, BESIDE = 1.0, 10.0
"""Metres from a loose end to another way. The first is a lost junction; the second may be a cul-de-sac."""
LOST_SHARE, BESIDE_SHARE = 0.03, 0.05
"""Of the ways. OpenStreetMap has under half of either, and the slightest simplifying gives more."""
ENOUGH = 100
"""Ends that share a vertex, in a layer that has no ids to show where it came from."""


class _Survey(NamedTuple):
    ends: int
    shared: int
    """Ends at another vertex."""
    midway: int
    """Of those, the ones in the midst of another way. An agency splits its roads there."""
    lost: int
    """Ends on another way, and crossings on the ground, that have no shared vertex."""
    beside: int


def vetted_topology(
    layers: Sequence[Layer], traits: Traits, xy: Floats, line: Ints, road: Ints, ruler: Ruler
) -> tuple[Traits, list[Doubt]]:
    """Keep `true_topology` only where the lines confirm it. `road` has each line's road."""
    trusted, raised, doubts, last = traits.true_topology.copy(), traits.bridge | traits.tunnel, [], 0
    for layer in layers:
        span = slice(last, last := last + len(layer.ids))
        if layer.from_osm_file or not trusted[span].any():
            continue
        if (known := osm.identified(layer)) is not None:
            # A line that has a class but no id was added by hand.
            trusted[span] &= known
        raised[span] |= by_value(lambda level: not is_no(level), osm.tag(layer, "layer"))
        ours = (trusted[road] & (road >= span.start) & (road < span.stop))[line]
        if ours.any():
            lines = (xy, line) if ours.all() else (xy[ours], line[ours])
            found = _survey(*lines, raised[road], osm.tells_bridges(layer), ruler)
            if message := _objection(layer.name, found, known is not None):
                trusted[span] = False
                doubts.append(Doubt(Urgency.MINOR, "topology_doubted", message, None, None, -3))
    return replace(traits, true_topology=trusted), doubts


def _objection(name: str, found: _Survey, has_ids: bool) -> str:
    ways = found.ends / 2
    if found.lost > LOST_SHARE * ways or found.beside > max(2, BESIDE_SHARE * ways):
        return tr(
            "{name} has OpenStreetMap's classes, but its roads often meet with no shared vertex, as after "
            "simplifying. So gaps and crossings are repaired as in any other layer. If you have the original, use it.",
            name=name,
        )
    if not has_ids and not (found.shared >= max(ENOUGH, found.ends / 2) and found.midway >= found.shared / 20):
        return tr(
            "{name} has OpenStreetMap's classes, but no field osm_id to show that it came from there. So gaps and "
            "crossings are repaired as in any other layer.",
            name=name,
        )
    return ""


def _survey(xy: Floats, line: Ints, raised: Bools, tells_bridges: bool, ruler: Ruler) -> _Survey:
    """Look at how the lines meet, in a sample of the map. `raised` marks the lines that are off the ground."""
    inside = _patches(xy)
    near = np.bincount(line[inside], minlength=len(raised)).astype(bool)[line]
    xy, line, inside = xy[near], line[near], inside[near]
    is_end = (np.diff(line, prepend=-1) != 0) | (np.diff(line, append=-1) != 0)
    point, ends = renumbered(xy[:, 0] + 1j * xy[:, 1]), np.flatnonzero(is_end & inside)
    shared = np.bincount(point)[point[ends]] > 1
    midway = np.isin(point[ends], point[~is_end])

    mesh = mesh_from_lines(xy, line, np.ones(len(xy) - 1))
    index, loose = EdgeIndex(mesh, ruler, Control()), ends[~shared]

    def on_the_ground(end: Ints, edge: Ints) -> Bools:
        return (line[loose[end]] != mesh.line[edge]) & ~raised[mesh.line[edge]]

    metres = index.within(xy[loose], BESIDE, on_the_ground).nearest().distance
    lost = int((metres <= ON_THE_ROAD).sum())
    if tells_bridges:
        lost += _lost_crossings(index, raised)
    return _Survey(len(ends), int(shared.sum()), int(midway.sum()), lost, len(metres))


def _lost_crossings(index: EdgeIndex, raised: Bools) -> int:
    """Give the number of pairs of ways that cross on the ground with no shared vertex, or enough to fail the test."""
    mesh, pairs = index.mesh, np.zeros(0, np.int64)
    for p, q in index.discs.touching(index.discs, Control()):
        flat = (mesh.line[p] != mesh.line[q]) & ~raised[mesh.line[p]] & ~raised[mesh.line[q]]
        p, q = p[flat], q[flat]
        cross, s, t = crossings(mesh.start[p], mesh.end[p], mesh.start[q], mesh.end[q])
        cross &= (np.abs(s - 0.5) < 0.499999) & (np.abs(t - 0.5) < 0.499999)
        pairs = np.union1d(pairs, keys(mesh.line[p[cross]], mesh.line[q[cross]], len(raised)))
        if len(pairs) > len(raised):
            break
    return len(pairs)


def _patches(xy: Floats) -> Bools:
    """Mark the vertices in some cells of a grid, spread over the whole map."""
    if len(xy) <= SAMPLE:
        return np.ones(len(xy), bool)
    low, high = np.quantile(xy[:: len(xy) // 1000], [0.01, 0.99], axis=0)
    side = max(float((high - low).max()), 1e-9) / GRID
    across, up = (np.clip((xy[:, axis] - low[axis]) / side, 0, GRID - 1).astype(np.int32) for axis in (0, 1))
    cell = across * GRID + up
    order = np.random.default_rng(0).permutation(GRID * GRID)
    held = np.bincount(cell, minlength=GRID * GRID)[order]
    chosen = np.zeros(GRID * GRID, bool)
    chosen[order[np.cumsum(held) - held < SAMPLE]] = True
    return chosen[cell]
