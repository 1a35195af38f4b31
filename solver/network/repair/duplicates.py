"""Lines that were stored twice, perhaps reversed or a little displaced."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Ints, least_in_groups, ranges, sums
from ..gather.roads import Roads
from ..geometry.ruler import Ruler
from .rules import Rules

WIDEST = 5.0
"""Metres. Two carriageways lie farther apart than this, whatever the snap distance."""


def find_copies(roads: Roads, ruler: Ruler, rules: Rules) -> tuple[Ints, Ints]:
    """Find the lines to drop, and for each a line that it repeats vertex by vertex."""
    if rules.exact.all():
        return np.zeros(0, np.int64), np.zeros(0, np.int64)
    xy, snap, tolerance = roads.xy, rules.snap, min(rules.snap / 2, WIDEST) + 1e-6
    lines, first, sizes = np.unique(roads.line, return_index=True, return_counts=True)
    # The mean vertex is the same whichever way a line runs.
    centre = np.add.reduceat(xy, first) / sizes[:, None]
    radius = float(np.quantile(ruler.reach(centre, max(snap, tolerance)), 0.99))
    a, b = cKDTree(np.c_[centre, sizes * 4 * radius]).query_pairs(radius, output_type="ndarray").T
    pair, at_a = ranges(first[a], sizes[a])
    step = at_a - first[a][pair]
    # Lines whose inner vertices agree are one road, though their ends miss by the whole snap distance.
    loose = ((step == 0) | (step == sizes[a][pair] - 1)) & (sizes[a][pair] > 2)
    # Short lines that follow one another are not copies, however near their vertices.
    tolerances = np.minimum(
        np.where(loose, max(snap, tolerance), tolerance),
        ruler.metres(xy[first], xy[first + sizes // 2])[a][pair] / 10,
    )
    same = np.zeros(len(a), bool)
    for at_b in (first[b][pair] + step, (first + sizes - 1)[b][pair] - step):
        same |= sums(pair, ruler.metres(xy[at_a], xy[at_b]) > tolerances, len(a)) == 0
    same &= (rules.level[lines[a]] == rules.level[lines[b]]) & ~rules.exact[lines[a]] & ~rules.exact[lines[b]]
    a, b, rank = lines[a[same]], lines[b[same]], roads.preference()
    copy, original = np.where(rank[a] > rank[b], [a, b], [b, a])
    # Only a line that stays can stand for another, or a row of parallel roads would shrink to one.
    stays = ~np.isin(original, copy)
    copy, original = copy[stays], original[stays]
    once = least_in_groups(copy, rank[original])
    return copy[once], original[once]
