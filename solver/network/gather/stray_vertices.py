"""Clear lines of bad vertices: repeated ones, and those saved far away, as at 0, 0 or with a sign lost."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Bools, Floats, Ints, lookup, sums
from ...inputs.layer import Transform
from ...model.doubts import Doubt, Urgency
from ...translation import number, tr
from ..geometry.ruler import unit_length

ASTRAY = 500_000.0
"""Metres. No road runs this far out and straight back, so such a vertex is dropped."""
DOUBTFUL = 30_000.0
"""A shorter spike is kept, and reported."""
SHARPNESS = 5.0
"""A spike's sides are at least this many times as long as its base."""


class Stray(NamedTuple):
    line: int
    near: list[float]
    """The vertex next to it, where the planner will find the road."""
    metres: float | None
    """None for a vertex with no position on the map."""
    dropped: bool

    def doubt(self, road: str) -> Doubt:
        if self.metres is None:
            message = tr("{road} has a vertex with no valid position, which is skipped. Redraw it.", road=road)
            return Doubt(Urgency.PAIRS, "stray_vertex", message, self.near)
        values = {"road": road, "km": number(self.metres / 1000)}
        message = (
            tr("{road} has a vertex {km} km off its course, which is skipped. Move it back onto the road.", **values)
            if self.dropped
            else tr("{road} has a vertex {km} km off its course. If it is misplaced, move it.", **values)
        )
        return Doubt(Urgency.PAIRS, "stray_vertex", message, self.near, self.metres, -self.metres)


def cleaned(xy: Floats, line: Ints, source: str, target: str, transform: Transform) -> tuple[Floats, Ints, list[Stray]]:
    """Convert the vertices to the target CRS. Drop stray and repeated ones, and the lines that cannot be drawn."""
    zero = (xy[:, 0] == 0) & (xy[:, 1] == 0)
    xy = xy if source == target else transform(xy, source, target)
    valid = (np.abs(xy[:, 0]) < 1e12) & (np.abs(xy[:, 1]) < 1e12)
    if valid.all():
        return _without_strays(xy, line, zero, target, transform)
    damaged = np.unique(line[~valid])
    xy, line, strays = _without_strays(xy[valid], line[valid], zero[valid], target, transform)
    first = lookup(line, damaged)
    return xy, line, strays + [Stray(int(line[at]), xy[at].tolist(), None, True) for at in first[first >= 0]]


def _without_strays(
    xy: Floats, line: Ints, zero: Bools, crs: str, transform: Transform
) -> tuple[Floats, Ints, list[Stray]]:
    keep = np.ones(len(xy), bool)
    keep[1:] &= (xy[1:, 0] != xy[:-1, 0]) | (xy[1:, 1] != xy[:-1, 1]) | (line[1:] != line[:-1])
    if not keep.all():
        xy, line, zero = xy[keep], line[keep], zero[keep]
    if not len(xy):
        return xy, line, []
    keep, strays = _find_strays(xy, line, zero, unit_length(xy, crs, transform))
    if not keep.all():
        xy, line, more = _without_strays(xy[keep], line[keep], zero[keep], crs, transform)
        return xy, line, strays + more
    keep = np.bincount(line)[line] > 1
    return (xy, line, strays) if keep.all() else (xy[keep], line[keep], strays)


def _find_strays(xy: Floats, line: Ints, zero: Bools, unit: float) -> tuple[Bools, list[Stray]]:
    """Find the vertices to keep, and the strays. `zero` marks those saved as 0, 0. `unit` is a map unit in metres."""
    step = np.hypot(*np.diff(xy, axis=0).T) * unit
    step[line[1:] != line[:-1]] = np.nan
    keep = np.ones(len(xy), bool)
    if not (step > DOUBTFUL).any():
        return keep, []
    before, after = np.r_[np.nan, step], np.r_[step, np.nan]
    vertex = np.flatnonzero(np.fmin(before, after) > DOUBTFUL)
    side, inner = np.fmin(before, after)[vertex], ~np.isnan(before + after)[vertex]
    base = np.hypot(*(xy[np.minimum(vertex + 1, len(xy) - 1)] - xy[vertex - 1]).T) * unit
    spike = inner & (side > SHARPNESS * base)
    # A map may really reach 0, 0, and then it has other vertices near there.
    low, high = xy[~zero].min(axis=0), xy[~zero].max(axis=0)
    lost = zero[vertex] & (np.hypot(*(np.clip(xy[vertex], low, high) - xy[vertex]).T) * unit > ASTRAY)
    # An end that leaps may be a coarse drawing of a real road, so it is never dropped.
    rest = sums(line[1:], np.nan_to_num(step), int(line[-1]) + 1)[line[vertex]] - side
    leap = ~inner & (side > ASTRAY) & (side > SHARPNESS * rest) & (rest > 1)
    drop = lost | (spike & (side > ASTRAY))
    keep[vertex[drop]] = False
    near = np.where(np.isnan(before[vertex]), vertex + 1, vertex - 1)
    told = np.flatnonzero(drop if drop.any() else spike | leap).tolist()
    return keep, [Stray(int(line[vertex[at]]), xy[near[at]].tolist(), float(side[at]), bool(drop[at])) for at in told]
