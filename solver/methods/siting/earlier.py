"""Go back to an earlier plan wherever it is as good, however different the new plan is."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Floats, Ints, components, renumbered, sums
from ...model.pair_weights import Demand
from ...options import Options
from ...problem.problem import Problem
from ..tools.costs import TOLERANCE
from ..tools.merging import redundant
from .skeleton import Skeleton


def earlier_borders(skeleton: Skeleton) -> Ints:
    """Give the skeleton's labels, with each patch returned to its region in the earlier plan where that is a gain."""
    label, anchors = skeleton.label, np.flatnonzero(skeleton.anchored)
    part = components(skeleton.size, skeleton.a[~skeleton.earlier], skeleton.b[~skeleton.earlier])
    # An earlier region takes the label of its anchors. One whose anchors have different labels is ignored.
    named = np.full(skeleton.size, -1)
    named[part[anchors]] = label[anchors]
    named[part[anchors[named[part[anchors]] != label[anchors]]]] = -1
    earlier = np.where(named[part] >= 0, named[part], label)
    differs = earlier != label
    inner = differs[skeleton.a] & differs[skeleton.b]
    patch = components(skeleton.size, skeleton.a[inner], skeleton.b[inner])
    edge = np.flatnonzero(differs[skeleton.a] | differs[skeleton.b])
    move = patch[np.where(differs[skeleton.a[edge]], skeleton.a[edge], skeleton.b[edge])]
    change = skeleton.cut(earlier)[edge].astype(float) - skeleton.cut(label)[edge]
    gain, _ = skeleton.judge(move, edge, change, skeleton.size)
    return np.where(gain[patch], earlier, label)


def earlier_groups(problem: Problem, counters: Bools, earlier: Bools, cheaper: bool = False) -> Bools:
    """Take the earlier counters where they group the municipalities differently, but do as well.

    The counters that both plans have divide the map into independent parts. A part goes back to the earlier plan if
    that keeps the number of counters and the cost, and separates as many pairs and as much weight. The two plans may
    divide a budget differently among the parts, so the remaining parts are then tried together. If `cheaper`, a part
    also goes back where that saves counters.
    """
    graph = problem.graph
    part = graph.regions((counters & earlier) | problem.existing)
    size, differs = int(part.max()) + 1, np.flatnonzero(counters != earlier)
    change, at = np.where(earlier[differs], 1.0, -1.0), part[graph.a[differs]]
    kept = change * (False if problem.previous is None else problem.previous[differs])
    before, after = (graph.regions(plan | problem.existing) for plan in (counters, earlier))
    rows = [
        (sums(at, values, size), sums(at, np.abs(values), size)) for values in (change, change * graph.cost[differs])
    ]
    for demand in (problem.demand(weighted=False), problem.demand(weighted=True)):
        ours, theirs = (_joined_by_part(demand, regions, part, size) for regions in (before, after))
        rows.append((theirs - ours, theirs + ours))
    rise, scale = np.array(rows).transpose(1, 0, 2)
    gain = sums(at, kept, size)

    def as_good(rise: Floats, scale: Floats) -> Bools:
        margin = TOLERANCE / 1000 * scale
        return np.asarray((rise <= margin).all(axis=0) & (cheaper | (rise[:2] >= -margin[:2]).all(axis=0)))

    back = as_good(rise, scale) & (gain > 0)
    if gain[~back].sum() > 0 and as_good(rise[:, ~back].sum(axis=1), scale[:, ~back].sum(axis=1)):
        return earlier
    return np.where(back[part[graph.a]], earlier, counters)


def mended(problem: Problem, counters: Bools, earlier: Bools) -> Bools:
    """Add enough new counters to the earlier ones to separate every pair that the new plan does."""
    graph, wanted = problem.graph, problem.demand(weighted=False)
    region = graph.regions(earlier | problem.existing)
    size = int(region.max()) + 1
    finer = graph.regions(earlier | counters | problem.existing)
    leaks = _joined_by_part(wanted, region, region, size) > _joined_by_part(wanted, finer, region, size)
    added = counters & ~earlier & leaks[region[graph.a]]
    return without_spare(problem, earlier | added, np.r_[np.flatnonzero(added), np.flatnonzero(earlier)])


def without_spare(problem: Problem, counters: Bools, order: Ints) -> Bools:
    """Remove the counters that no pair needs, trying them in this order. Kept ones stay."""
    order = order if problem.kept is None else order[~problem.kept[order]]
    return counters & ~redundant(problem.graph, counters | problem.existing, problem.demand(weighted=False), order)


def answers_as_well(problem: Problem, counters: Bools, earlier: Bools, options: Options) -> bool:
    """Tell whether the earlier plan does what was asked at least as well as the new one, and keeps more stations."""
    if problem.previous is None or problem.previous[earlier].sum() <= problem.previous[counters].sum():
        return False
    graph, weights, pairs = problem.graph, problem.demand(weighted=True), problem.demand(weighted=False)
    ours, theirs = (graph.regions(plan | problem.existing) for plan in (counters, earlier))
    weight, margin = weights.separated(ours), TOLERANCE / 1000 * problem.total_weight()
    no_dearer = graph.cost[earlier].sum() <= graph.cost[counters].sum() * (1 + TOLERANCE / 1000)
    as_many = pairs.separated(theirs) >= pairs.separated(ours)
    if options.budget is not None:
        if weights.separated(theirs) > weight + margin:
            return bool(earlier.sum() <= options.budget)
        return bool(
            weights.separated(theirs) >= weight - margin and as_many and no_dearer and earlier.sum() <= counters.sum()
        )
    if options.target is not None and weight >= (target := problem.total_weight() * options.target / 100) - margin:
        return bool(no_dearer and weights.separated(theirs) >= target - margin)
    return bool(no_dearer and as_many and weights.separated(theirs) >= weight - margin)


def _joined_by_part(demand: Demand, region: Ints, part: Ints, size: int) -> Floats:
    """Add up, for each part, the weight of the pairs that share a region. No region spans two parts."""
    region, pairs = renumbered(region), demand.pairs
    others = np.bincount(region, demand.mass)[region] - demand.mass
    joined = ~pairs.cut(region)
    return sums(part, demand.mass * others / 2, size) + sums(part[pairs.a[joined]], pairs.cost[joined], size)
