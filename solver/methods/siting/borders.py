"""Move whole borders to better sites: each region takes those nearby junctions that lower the plan's penalty.

The best such move of one region is a minimum cut. Every region gets its own copy of the junctions around it, so one
maximum flow finds the moves of all regions. Moves that do not touch each other are made together.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Floats, Ints, components, keys, lookup, renumbered
from ...control import Control
from ..tools.costs import cost_step
from .ranked_cut import SINK, SOURCE, ranked_cut
from .skeleton import Skeleton

COPIES = 20_000
"""The number of junctions that are copied in one round, divided evenly among the regions."""
FEWEST_COPIES = 24
"""The fewest copies that a region gets, however many regions there are."""
ROUNDS = 30
COST_STEPS = 2**20


def move_borders(skeleton: Skeleton, label: Ints, control: Control, cheaper: bool = False) -> Ints:
    """Grow regions until no move is a gain by `Skeleton.judge`, and give the labels."""
    label, cut = label.copy(), skeleton.cut(label)
    active = np.unique(label[np.r_[skeleton.a[cut], skeleton.b[cut]]])
    reach = max(COPIES // max(len(active), 1), FEWEST_COPIES)
    measures = [_whole_costs(skeleton.cost), skeleton.fresh.astype(float), skeleton.penalty]
    if skeleton.fresh.all():
        # Among cuts of one cost, that measure would only favour fewer counters.
        del measures[1]
    for _ in range(ROUNDS):
        control.check()
        copies = _surroundings(skeleton, label, active, reach)
        if not len(copies):
            break
        active = _grow(skeleton, label, copies, measures, cheaper)
    return label


def _whole_costs(cost: Floats) -> Floats:
    """Scale the costs to integers. This is exact if they have a common step. Otherwise a tie may be missed."""
    step, most = cost_step(cost), cost.max(initial=0)
    return np.round(cost / (step if most <= step * COST_STEPS else most / COST_STEPS))


def _surroundings(skeleton: Skeleton, label: Ints, regions: Ints, reach: int) -> Ints:
    """List about `reach` of the nearest nodes of each region's neighbours, as sorted keys of (region, node)."""
    size, cut = skeleton.size, skeleton.cut(label)
    region, node = label[np.r_[skeleton.a[cut], skeleton.b[cut]]], np.r_[skeleton.b[cut], skeleton.a[cut]]
    regions_count = int(label.max(initial=0)) + 1
    neighbours = np.unique(keys(region, label[node], regions_count))
    room = np.zeros(regions_count, np.int64)
    room[regions] = reach
    rings = [np.zeros(0, np.int64)] * 2
    while len(node):
        free = ~skeleton.anchored[node] & (room[region] > 0)
        free &= lookup(neighbours, keys(region, label[node], regions_count)) >= 0
        ring = np.unique(keys(region[free], node[free], size))
        rings.append(ring[(lookup(rings[-1], ring) < 0) & (lookup(rings[-2], ring) < 0)])
        region, node = np.divmod(rings[-1], size)
        room -= np.bincount(region, minlength=regions_count)
        place, _, node = skeleton.around(node)
        region = region[place]
    return np.sort(np.concatenate(rings))


def _grow(skeleton: Skeleton, label: Ints, copies: Ints, measures: list[Floats], cheaper: bool) -> Ints:
    """Make a round of moves in `label`. Give the regions that may now have another move."""
    region, node = np.divmod(copies, skeleton.size)
    copy, edge, other = skeleton.around(node)
    other_copy = lookup(copies, keys(region[copy], other, skeleton.size))
    was_cut, to_region = label[other] != label[node[copy]], label[other] == region[copy]
    taken = _best_growth(len(copies), copy, other_copy, was_cut, to_region, [measure[edge] for measure in measures])

    # Taken nodes that touch are one move. An edge within a move is met from both its ends.
    within = (other_copy >= 0) & taken[other_copy]
    inner = within & taken[copy]
    move = np.full(len(copies), -1)
    move[taken] = renumbered(components(len(copies), copy[inner], other_copy[inner])[taken])
    at, move_total = taken[copy], int(move.max()) + 1
    change = ((~within & ~to_region).astype(float) - was_cut) * np.where(within, 0.5, 1)
    gain, rank = skeleton.judge(move[copy[at]], edge[at], change[at], move_total, cheaper)

    gaining = np.r_[gain, False][move]
    first = np.full(skeleton.size, move_total)
    np.minimum.at(first, node[gaining], rank[move[gaining]])
    at = gaining[copy]
    beaten = np.minimum(first[other[at]], first[node[copy[at]]]) < rank[move[copy[at]]]
    made = gaining & ~np.isin(move, move[copy[at]][beaten])
    touched = np.zeros(skeleton.size, bool)
    touched[node[made]] = touched[other[made[copy]]] = True
    stirred = np.r_[region[gaining | touched[node]], label[touched]]
    label[node[made]] = region[made]
    return np.unique(stirred)


def _best_growth(
    move_total: int, copy: Ints, other: Ints, was_cut: Bools, to_region: Bools, measures: list[Floats]
) -> Bools:
    """Mark the copies that their regions take. The other arrays have one value for each edge at each copy."""
    here, there, inside = copy + 2, other + 2, other >= 0
    # A counter between two other regions is saved only if both its ends are taken: two arcs, made from one end.
    between = inside & was_cut & (copy < other)
    arcs = [
        (to_region | between, np.full(len(copy), SOURCE), here),
        (between | (inside & ~was_cut), here, there),
        (~inside & ~was_cut, here, np.full(len(copy), SINK)),
    ]
    tails, heads = (np.concatenate([arc[end][arc[0]] for arc in arcs]) for end in (1, 2))
    weights = [np.concatenate([measure[used] for used, _, _ in arcs]) for measure in measures]
    return ranked_cut(move_total + 2, tails, heads, weights)[2:]
