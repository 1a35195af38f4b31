"""Whether each further road layer lies where the earlier ones do. A wrong CRS moves a whole layer."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Floats, Ints, least_in_groups, renumbered
from ...control import Control
from ...model.doubts import Doubt, Urgency
from ...translation import number, tr
from ..geometry.nearby import Discs, edge_discs, project
from ..geometry.ruler import Ruler, along_sphere, in_metres, on_sphere

REACH = 500.0
"""Metres. Datums differ by less than this."""
MEETS = 5.0
"""Metres within which an end is on a road."""
APART = 20_000.0
ENDS = 1000
"""So many ends of a layer are enough to tell."""
MANY = 20
"""Of so many ends, some should meet the other layers."""


class Drawn(NamedTuple):
    """One layer's lines, in the roads' CRS."""

    name: str
    xy: Floats
    line: Ints


def misplaced_layers(layers: Sequence[Drawn], ruler: Ruler) -> Iterator[Doubt]:
    ends = [_loose_ends(layer) for layer in layers]
    for at in range(1, len(layers)):
        ours, others = layers[at], [*layers[:at], *layers[at + 1 :]]
        theirs = Drawn(layers[0].name, np.concatenate([o.xy for o in others]), np.concatenate([o.line for o in others]))
        their_ends = np.concatenate([*ends[:at], *ends[at + 1 :]])
        # Where their road ends on ours, the same shift shows the other way round.
        misses = np.r_[_misses(ends[at], theirs, ruler), -_misses(their_ends, ours, ruler)]
        meeting = int((np.hypot(*misses.T) <= MEETS).sum())
        shift, agreeing = _common_shift(misses)
        middle = ours.xy[len(ours.xy) // 2].tolist()
        if agreeing >= max(3, len(misses) / 2, 2 * meeting):
            message = tr(
                "{name} seems shifted by about {metres} m: {ends} road ends miss the other roads alike. Its CRS may "
                "name the wrong datum, such as SIRGAS 2000 for SAD69. Set the right one, or junctions may be missed.",
                name=ours.name,
                metres=number(shift),
                ends=number(agreeing),
            )
            yield Doubt(Urgency.PAIRS, "layer_shifted", message, middle, shift, -1e9)
        elif not len(misses) and (metres := _distance(ours, theirs, ruler)) > APART:
            message = tr(
                "{name} lies {km} km from the other roads. Check its CRS, which may name the wrong UTM zone.",
                name=ours.name,
                km=number(metres / 1000),
            )
            yield Doubt(Urgency.PAIRS, "layer_apart", message, middle, metres, -1e9)
        elif len(ends[at]) >= MANY and not (np.hypot(*misses.T) <= 10 * MEETS).sum() > len(ends[at]) / 200:
            message = tr(
                "Hardly any road of {name} ends on the other roads. If they should meet, check its CRS.", name=ours.name
            )
            yield Doubt(Urgency.PAIRS, "layer_apart", message, middle, None, -1e9)


def _loose_ends(layer: Drawn) -> Floats:
    """Take a sample of the line ends that no other line of the layer ends at."""
    ends = layer.xy[(np.diff(layer.line, prepend=-1) != 0) | (np.diff(layer.line, append=-1) != 0)]
    point = renumbered(ends[:, 0] + 1j * ends[:, 1])
    loose = ends[np.bincount(point)[point] == 1]
    return loose[:: len(loose) // ENDS + 1]


def _misses(ends: Floats, roads: Drawn, ruler: Ruler) -> Floats:
    """Measure the step from each end to a road within reach, in metres east and north."""
    if not len(ends):
        return np.zeros((0, 2))
    edge = np.flatnonzero(roads.line[1:] == roads.line[:-1])
    start, end = roads.xy[edge], roads.xy[edge + 1]
    around = Discs(ends, ruler.reach(ends, REACH), np.arange(len(ends)))
    point, edge = map(np.concatenate, zip(*around.touching(edge_discs(start, end), Control())))
    frames = ruler.frames(ends[point])
    along, metres = project(frames, ends[point], start[edge], end[edge])
    steps = in_metres(frames, start[edge] + along[:, None] * (end[edge] - start[edge]) - ends[point])
    nearest = least_in_groups(point, metres)
    return steps[nearest[metres[nearest] <= REACH]]


def _common_shift(misses: Floats) -> tuple[float, int]:
    """Find the shift that would bring most ends onto their roads. Give its length, and the number of those ends.

    A miss shows only the part of the shift that is square to the road, so a shift is tried from each miss and from
    each two.
    """
    metres = np.hypot(*misses.T)
    misses, metres = misses[metres > MEETS], metres[metres > MEETS]
    if not len(misses):
        return 0.0, 0
    square = misses / metres[:, None]
    two = np.c_[np.arange(len(misses)), np.roll(np.arange(len(misses)), len(misses) // 2)]
    two = two[np.abs(np.linalg.det(square[two])) > 0.3]
    shifts = np.r_[misses, np.linalg.solve(square[two], metres[two][:, :, None])[:, :, 0]]
    length = np.hypot(*shifts.T)
    agreeing = (np.abs(shifts @ square.T - metres) < np.minimum(0.1 * length, MEETS)[:, None]).sum(axis=1)
    # Two misses always agree with the shift made from them.
    agreeing[len(misses) :] -= 1
    best = int(agreeing.argmax())
    return float(length[best]), int(agreeing[best])


def _distance(ours: Drawn, theirs: Drawn, ruler: Ruler) -> float:
    """Estimate the distance between two layers' nearest vertices. It is 0 where their extents overlap."""
    if (ours.xy.min(axis=0) <= theirs.xy.max(axis=0)).all() and (theirs.xy.min(axis=0) <= ours.xy.max(axis=0)).all():
        return 0.0
    here, there = (on_sphere(ruler.lonlat(xy[:: len(xy) // 20_000 + 1])) for xy in (ours.xy, theirs.xy))
    here, there = (points[np.isfinite(points).all(axis=1)] for points in (here, there))
    return float(along_sphere(cKDTree(there).query(here[:: len(here) // 500 + 1])[0].min()))
