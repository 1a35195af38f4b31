"""The kilometre at each end of each segment, from the marks of its road.

A line may be drawn from either mark, so its neighbours on the same highway say which way the kilometres run.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.sparse import csgraph

from ..arrays import Bools, Floats, Ints, least_in_groups, ranges, renumbered, sums
from ..inputs.road_traits import Traits
from .geometry.nearby import project
from .geometry.ruler import Ruler, in_metres
from .network import Network

MEETS = 50.0
"""Metres within which two parts of a road run on."""
MOST_PARTS = 500
"""A road in more parts than this is taken in the order in which they are stored."""
SLACK = 1.5
"""Kilometres by which two stretches may lie farther apart than their marks say, and still be neighbours."""
NEIGHBOURS = 8
"""Stretches looked at on each side, in the order of the marks. Twin carriageways and other states share marks."""


def segment_kilometres(network: Network) -> Floats | None:
    """Shape (segments, 2): the km at nodes a and b, or NaN. None if no road has marks."""
    roads, ruler = network.roads, network.ruler
    marked = np.isfinite(roads.traits.km_start + roads.traits.km_end)
    used = marked[roads.road[roads.line]]
    if not used.any():
        return None
    xy, (ids, first, line) = roads.xy[used], np.unique(roads.line[used], return_index=True, return_inverse=True)
    last = np.r_[first[1:], len(xy)] - 1
    along = np.r_[0, np.cumsum(ruler.metres(xy[:-1], xy[1:]) * (line[:-1] == line[1:]))]
    length = along[last] - along[first]
    ends = np.stack([xy[first], xy[last]], axis=1)
    at_ends = line_kilometres(ends, length, roads.road[ids], roads.names, roads.traits, ruler)

    segments = np.flatnonzero(marked[network.road] & ~network.link)
    own = np.searchsorted(ids, network.mesh.line[network.lines.first[segments]])
    order = np.argsort(own, kind="stable")
    segments, own, half = segments[order], own[order], network.length[segments[order]] / 2
    # The segments of a line follow each other along it, unless a repair took some of the line away.
    total = sums(own, 2 * half, len(ids))
    middle = np.cumsum(2 * half) - half - (np.cumsum(total) - total)[own]
    cut = np.flatnonzero(np.abs(total - length)[own] > 1)
    points = network.point_on(segments[cut], np.full(len(cut), 0.5))
    point, edge = ranges(first[own[cut]], (last - first)[own[cut]])
    t, distance = project(ruler.frames(points)[point], points[point], xy[edge], xy[edge + 1])
    best = least_in_groups(point, distance)
    middle[cut] = along[edge[best]] + t[best] * np.diff(along)[edge[best]] - along[first[own[cut]]]

    share = np.clip(np.c_[middle - half, middle + half] / np.maximum(length[own, None], 1e-9), 0, 1)
    km = np.full((len(network.length), 2), np.nan)
    km[segments] = at_ends[own, :1] + share * np.diff(at_ends[own])
    return km


def line_kilometres(
    ends: Floats, length: Floats, road: Ints, names: Sequence[str], traits: Traits, ruler: Ruler
) -> Floats:
    """Shape (lines, 2): the km at the start and the end of each line, whose places are `ends` (lines, 2, 2).

    Every line's road has both marks.
    """
    order = np.argsort(road, kind="stable")
    roads, first, owner = np.unique(road[order], return_index=True, return_inverse=True)
    ends, metres = ends[order], _along_roads(ends[order], length[order], first, owner, ruler)
    start, end = (least_in_groups(owner.repeat(2), sign * metres.ravel()) for sign in (1, -1))
    share = metres / np.maximum(metres.ravel()[end], 1e-9)[owner, None]
    marks = np.c_[traits.km_start[roads], traits.km_end[roads]]
    highway = renumbered(np.array([f"{traits.state[each]}\n{names[each]}" for each in roads.tolist()]))
    tips = np.stack([ends.reshape(-1, 2)[start], ends.reshape(-1, 2)[end]], axis=1)
    marks = np.where(_drawn_backwards(tips, marks, highway, ruler)[:, None], marks[:, ::-1], marks)
    return (marks[owner, :1] + share * np.diff(marks[owner]))[np.argsort(order)]


def _along_roads(ends: Floats, length: Floats, first: Ints, owner: Ints, ruler: Ruler) -> Floats:
    """Metres from its road's start to each end of each line. The lines of a road come together."""
    gap = np.r_[0, ruler.metres(ends[:-1, 1], ends[1:, 0])]
    gap[first] = 0
    start = np.cumsum(length + gap) - length
    metres = np.c_[start, start + length] - start[first][owner, None]
    bounds = np.r_[first, len(length)]
    for road in np.unique(owner[gap > MEETS]).tolist():
        parts = slice(bounds[road], bounds[road + 1])
        if len(length[parts]) <= MOST_PARTS:
            metres[parts] = _along_loose_parts(ends[parts], length[parts], ruler)
    return metres


def _along_loose_parts(ends: Floats, length: Floats, ruler: Ruler) -> Floats:
    """For parts in any order and direction, or side by side: the way along them and across the shortest gaps."""
    points = ends.reshape(-1, 2)
    points = in_metres(ruler.frames(points[:1]), points - points[0])
    gap = np.hypot(*(points[:, None] - points).T) + 1e-3
    start = np.arange(0, len(points), 2)
    gap[start, start + 1] = gap[start + 1, start] = 1e-6
    ways = np.where((csgraph.minimum_spanning_tree(gap).toarray() > 0) | (gap < MEETS), gap, 0)
    ways[start, start + 1] = ways[start + 1, start] = length + 1e-3
    apart = csgraph.dijkstra(ways, directed=False)
    tips = np.array(np.unravel_index(apart.argmax(), apart.shape))
    # The road is drawn the way that most of its length is.
    metres = apart[tips].reshape(2, -1, 2)
    return metres[np.diff(metres).sum(axis=(1, 2)).argmax()]


def _drawn_backwards(tips: Floats, marks: Floats, highway: Ints, ruler: Ruler) -> Bools:
    """Whether each road starts at its second mark: the stretch before it in km lies at its lower mark's end."""
    low, high, count = marks.min(axis=1), marks.max(axis=1), len(marks)
    order = np.lexsort((high, low, highway))
    before = np.concatenate([order[:-step] for step in range(1, NEIGHBOURS + 1)])
    after = np.concatenate([order[step:] for step in range(1, NEIGHBOURS + 1)])
    skipped = low[after] - high[before]
    follows = (highway[before] == highway[after]) & (skipped > -SLACK) & (low[after] > low[before])
    follows &= high[after] > high[before]
    before, after, skipped = before[follows], after[follows], np.maximum(skipped[follows], 0)
    apart = np.array([[ruler.metres(tips[before, i], tips[after, j]) for j in (0, 1)] for i in (0, 1)])
    nearest = apart.min(axis=(0, 1))
    # Marks restart at a state's border, so stretches with neighbouring marks may be far apart.
    weight = (nearest < 1000 * (skipped + SLACK)) / (MEETS + nearest + 1000 * skipped) ** 2
    rising = np.zeros(count)
    for road, to_tips, sign in ((before, apart.min(axis=1), 1), (after, apart.min(axis=0), -1)):
        rising += sums(road, sign * weight * np.sign(to_tips[0] - to_tips[1]), count)
    return rising * (marks[:, 1] - marks[:, 0]) < 0
