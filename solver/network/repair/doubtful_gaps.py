"""Gaps wider than the snap distance, where the roads may well meet on the ground."""

from __future__ import annotations

from collections import defaultdict

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Bools, Floats, least_in_groups
from ...control import Control
from ..geometry.nearby import EdgeIndex, Projections
from ..geometry.ruler import in_metres
from ..geometry.walks import far_by_road
from .dead_ends import DeadEnds
from .gaps import DETOUR, Gaps, approaches
from .rules import Rules

NARROW, WIDE = 50.0, 500.0
"""Metres. How far a dead end looks for a road among streets, and at most among highways."""
FACING = 1050.0
"""Metres between two ends that point at each other, among highways."""
ON_TARGET = np.cos(np.radians(35))
BEHIND = np.cos(np.radians(100))
CANDIDATES = 3
"""The nearest roads of a dead end that are tried."""
MEDIAN = 40.0
"""Metres. An end that falls short of one carriageway falls short of the other, this much farther on."""
ON_THE_ROAD = 1.0
"""Metres. In a source with true topology, only an end this near a road is suspect."""


def doubtful_gaps(index: EdgeIndex, ends: DeadEnds, rules: Rules, control: Control) -> Projections:
    """Find gaps from dead ends to near roads, where the way round by road is long. `Projections.point` is the end."""
    mesh = index.mesh
    reach = np.maximum(5 * rules.snap, np.clip(np.maximum(ends.spacing, ends.length) / 4, NARROW, WIDE))
    beside = _beside(index, ends, np.full(len(reach), ON_THE_ROAD) if rules.exact.all() else reach, rules)
    beside = beside.only(far_by_road(mesh, beside, DETOUR * beside.distance + rules.snap, control))
    nearest = beside.nearest()
    beside = beside.only(beside.distance <= nearest.distance[np.searchsorted(nearest.point, beside.point)] + MEDIAN)
    loose = ~rules.exact[ends.line]
    facing = _facing(index, ends.only(loose), np.minimum(4 * reach[loose], FACING))
    facing = facing.only(far_by_road(mesh, facing, DETOUR * facing.distance + rules.snap, control)).nearest()
    feet = Projections.joined([beside, facing])
    feet = feet.only(np.lexsort((*mesh.point[feet.point].T, feet.distance.round(6))))
    return feet.only(_distinct(Gaps.of(mesh, feet)))


def _beside(index: EdgeIndex, ends: DeadEnds, reach: Floats, rules: Rules) -> Projections:
    """Find the nearest few roads of each dead end. Beyond a narrow gap, a road must not lie behind the end."""
    mesh, feet = index.mesh, approaches(index, ends.vertex, reach)
    end, start = np.searchsorted(ends.vertex, feet.point), mesh.point[feet.point]
    step = in_metres(index.ruler.frames(start), mesh.at(feet.edge, feet.t) - start)
    ahead = (step * ends.heading[end]).sum(axis=1) >= BEHIND * feet.distance
    suspect = rules.repairable(ends.line[end], mesh.line[feet.edge]) | (feet.distance <= ON_THE_ROAD)
    feet = feet.only(suspect & (ahead | (feet.distance <= max(NARROW, 5 * rules.snap))))
    feet = feet.only(np.lexsort((feet.distance, feet.point)))
    return feet.only(np.arange(len(feet.point)) - np.searchsorted(feet.point, feet.point) < CANDIDATES)


def _facing(index: EdgeIndex, ends: DeadEnds, reach: Floats) -> Projections:
    """Find each two dead ends that point at each other and are within the reach of both. Give both directions."""
    mesh, ruler, points = index.mesh, index.ruler, index.mesh.point[ends.vertex]
    if len(points) < 2:
        return Projections.joined([])
    near = cKDTree(points).query_ball_point(points, ruler.reach(points, 1.0) * reach)
    a, b = np.arange(len(points)).repeat([len(found) for found in near]), np.concatenate(near).astype(np.int64)
    step = in_metres(ruler.frames(points[a]), points[b] - points[a])
    metres = np.hypot(*step.T)
    aim = np.minimum((step * ends.heading[a]).sum(axis=1), -(step * ends.heading[b]).sum(axis=1))
    keep = (a != b) & (aim >= ON_TARGET * metres) & (metres <= np.minimum(reach[a], reach[b]))
    target, edge = ends.vertex[b[keep]], mesh.edge_at[ends.vertex[b[keep]]]
    feet = Projections(ends.vertex[a[keep]], edge, (mesh.v[edge] == target).astype(float), metres[keep])
    return feet.only(least_in_groups(feet.point, feet.distance))


def _distinct(gaps: Gaps) -> Bools:
    """Keep only the narrowest of the nearby gaps between the same two lines. The gaps come in rising width.

    Two dead ends that each fall short of the other's road are one gap, for example.
    """
    keep = np.zeros(len(gaps.metres), bool)
    kept: dict[frozenset[int], list[complex]] = defaultdict(list)
    starts, ends = (gaps.start @ [1, 1j]).tolist(), (gaps.end @ [1, 1j]).tolist()
    for gap, (start, end, *lines) in enumerate(zip(starts, ends, gaps.line.tolist(), gaps.other_line.tolist())):
        between, middle = kept[frozenset(lines)], (start + end) / 2
        if all(abs(other - middle) > abs(end - start) for other in between):
            keep[gap] = True
            between.append(middle)
    return keep
