"""The kilometre at each end of each segment, from the marks of its road.

A line may be drawn from either mark, so its neighbours on the same highway say which way the kilometres run.
"""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from scipy.sparse import csgraph

from ..arrays import Bools, Floats, Ints, least_in_groups, lookup, ranges, renumbered, sums
from ..inputs.fields import by_value, fold
from ..inputs.road_traits import Traits
from ..inputs.sources import ROAD_SOURCES
from .drawn_lines import DrawnLines
from .geometry.nearby import Projections, project
from .geometry.ruler import Ruler, in_metres
from .network import Network

MEETS = 50.0
"""Metres within which one part of a road continues another."""
MOST_PARTS = 500
"""A road in more parts than this is taken in the order in which they are stored."""
SLACK = 1.5
"""Kilometres by which two stretches may lie farther apart than their marks say, and still be neighbours."""
NEIGHBOURS = 8
"""Stretches looked at on each side, in the order of the marks. Twin carriageways and other states share marks."""
_BRANCH_CODE = re.compile(r"\d{3}[ACNUV][A-Z]{2}\d{4}")
"""The main line has a B after the highway's number."""
_BRANCH_ROLES = {"acesso", "contorno", "anel", "travessiaurbana", "variante"}


def marked_lines(network: Network) -> tuple[DrawnLines, Floats] | None:
    """Give the lines whose road has marks, and the km at the start and the end of each. None if there are none."""
    roads = network.roads
    marked = np.isfinite(roads.traits.km_start + roads.traits.km_end)
    if not marked.any():
        return None
    drawn = DrawnLines.of_roads(network, marked & ~off_the_main_line(roads.traits.code, roads.fields))
    if drawn is None:
        return None
    return drawn, line_kilometres(drawn.ends, drawn.lines.length, drawn.road, roads.names, roads.traits, network.ruler)


def segment_kilometres(network: Network) -> Floats | None:
    """Give the km at nodes a and b of each segment, or NaN, in shape (segments, 2). None if no road has marks."""
    found = marked_lines(network)
    if found is None:
        return None
    drawn, at_ends = found
    lines, line_of = drawn.lines, lookup(drawn.ids, network.mesh.line[network.lines.first[:-1]])
    segments = np.flatnonzero((line_of >= 0) & ~network.link)
    segments = segments[np.argsort(line_of[segments], kind="stable")]
    own, half = line_of[segments], network.length[segments] / 2
    # The segments of a line follow each other along it, unless a repair took some of the line away.
    total = sums(own, 2 * half, len(drawn.ids))
    middle = np.cumsum(2 * half) - half - (np.cumsum(total) - total)[own]
    cut = np.flatnonzero(np.abs(total - lines.length)[own] > 1)
    points = network.point_on(segments[cut], np.full(len(cut), 0.5))
    point, edge = ranges(lines.first[own[cut]], np.diff(lines.first)[own[cut]])
    frames = network.ruler.frames(points)[point]
    feet = Projections(point, edge, *project(frames, points[point], lines.mesh.start[edge], lines.mesh.end[edge]))
    middle[cut] = lines.along(feet.nearest()) * lines.length[own[cut]]

    along = np.clip(np.c_[middle - half, middle + half] / lines.length[own, None], 0, 1)
    km = np.full((len(network.length), 2), np.nan)
    km[segments] = at_ends[own, :1] + along * np.diff(at_ends[own])
    return km


def off_the_main_line(codes: Sequence[str], fields: Mapping[str, Sequence[Any]]) -> Bools:
    """Mark the bypasses, rings and access roads of DNIT's SNV.

    They have the name of their highway, but their marks start again at 0, so "BR-376, km 13" would be far away.
    """
    branch = np.array([bool(_BRANCH_CODE.match(code)) for code in codes], bool)
    for title, values in fields.items():
        if fold(title) in ROAD_SOURCES["DNIT's SNV"].role:
            branch |= by_value(lambda role: fold(role) in _BRANCH_ROLES, values)
    return branch


def line_kilometres(
    ends: Floats, length: Floats, road: Ints, names: Sequence[str], traits: Traits, ruler: Ruler
) -> Floats:
    """Give the km at the start and the end of each line, in shape (lines, 2).

    `ends` has their positions, in shape (lines, 2, 2). Every line's road has both marks.
    """
    order = np.argsort(road, kind="stable")
    roads, first, owner = np.unique(road[order], return_index=True, return_inverse=True)
    ends, metres = ends[order], _along_roads(ends[order], length[order], first, owner, ruler)
    start, end = (least_in_groups(owner.repeat(2), sign * metres.ravel()) for sign in (1, -1))
    along = metres / np.maximum(metres.ravel()[end], 1e-9)[owner, None]
    marks = np.c_[traits.km_start[roads], traits.km_end[roads]]
    highway = renumbered(np.array([f"{traits.state[each]}\n{names[each]}" for each in roads.tolist()]))
    tips = np.stack([ends.reshape(-1, 2)[start], ends.reshape(-1, 2)[end]], axis=1)
    marks = np.where(_drawn_backwards(tips, marks, highway, ruler)[:, None], marks[:, ::-1], marks)
    return (marks[owner, :1] + along * np.diff(marks[owner]))[np.argsort(order)]


def _along_roads(ends: Floats, length: Floats, first: Ints, owner: Ints, ruler: Ruler) -> Floats:
    """Measure the metres from its road's start to each end of each line. The lines of a road come together."""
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
    """Measure along parts in any order and direction, or side by side, and across the shortest gaps between them."""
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
    """Tell whether each road starts at its second mark. The lower mark is at the end nearer the stretch before."""
    low, high, size = marks.min(axis=1), marks.max(axis=1), len(marks)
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
    rising = np.zeros(size)
    for road, to_tips, sign in ((before, apart.min(axis=1), 1), (after, apart.min(axis=0), -1)):
        rising += sums(road, sign * weight * np.sign(to_tips[0] - to_tips[1]), size)
    return rising * (marks[:, 1] - marks[:, 0]) < 0
