"""A proven bound, by Lagrangian relaxation of the rule that a route is seen only if it passes a counter.

Give each route a value from 0 to its weight, and each group the sum of its routes' values as its load. Any plan then
leaves unseen at least the sum of all values less the loads of its groups. So the heaviest loads bound what a budget
can see, and the cheapest loads bound what a target must cost. That holds for any values; a search finds good ones.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats
from ...control import Control
from .cover import Cover

MOST_STEPS = 600
PATIENCE = 8
"""Steps with no better bound, after which the steps get shorter."""
MEMORY = 0.85
"""The share of the last direction in the next, as in the volume algorithm of Barahona and Anbil."""


@dataclass(frozen=True)
class Relaxed:
    bound: float
    """On the trips unseen or, with no budget, on the cost."""
    regret: Floats
    """A plan with this group is worse than the bound by this much at least."""
    share: Floats
    """Roughly how much of each group the linear relaxation takes."""


def relax(cover: Cover, plan: Bools, control: Control) -> Relaxed:
    """Search for the best bound. `plan` is feasible, and sets the first values and the length of the steps."""
    routes, weight, passes = cover.routes, cover.routes.weight, cover.passes(plan)
    goal = cover.unseen(plan) if cover.budget is not None else float(cover.cost[plan].sum())
    # A route is seldom worth more than one more counter would see, however heavy it is.
    scale = np.minimum(weight, routes.loads(weight * (passes == 0)).max() or np.inf)
    values = scale * np.select([passes == 0, passes == 1], [1.0, 0.5], 0.0)
    bound, taken, regret, worth = _cheapest(cover, values)
    share, pace, idle = (taken + plan) / 2, 0.5, 0
    for _ in range(MOST_STEPS):
        if control.expired() or pace < 0.005 or bound >= goal * (1 - 1e-9):
            break
        groups = np.flatnonzero(share > 1e-4)
        slope = 1 - routes.passes(groups, share[groups])
        slope[np.where(slope > 0, values >= weight, values <= 0)] = 0
        steepness = float((scale * slope) @ slope)
        step = pace * (goal - bound) * worth / steepness if steepness > 0 else 0.0
        tried = np.clip(values + step * scale * slope, 0, weight)
        found, taken, new_regret, new_worth = _cheapest(cover, tried)
        share = MEMORY * share + (1 - MEMORY) * taken
        if found > bound:
            bound, values, regret, worth = found, tried, new_regret, new_worth
            pace, idle = min(pace * 1.1, 2), 0
        else:
            idle += 1
            pace *= 0.6 if idle % PATIENCE == 0 else 1
    return Relaxed(bound, regret, share)


def _cheapest(cover: Cover, values: Floats) -> tuple[float, Floats, Floats, float]:
    """Give (the bound, how much of each group it takes, the regrets, the trips that one unit of the bound is worth)."""
    # Whole values keep every sum exact.
    values = np.floor(values)
    loads, total = cover.routes.loads(values), float(values.sum())
    order, taken = np.argsort(-loads / cover.price, kind="stable"), np.zeros(len(loads))
    if cover.budget is not None:
        best = order[: cover.budget]
        taken[best] = loads[best] > 0
        return total - float(loads[best].sum()), taken, np.maximum(loads[best].min() - loads, 0), 1.0
    short = total - cover.slack - np.r_[0, np.cumsum(loads[order])[:-1]]
    taken[order] = np.clip(short / np.maximum(loads[order], 1), 0, 1) * (loads[order] > 0)
    last = order[max(int(np.count_nonzero(taken)) - 1, 0)]
    worth = max(float(loads[last]), 1.0) / cover.price[last]
    return float(cover.cost @ taken), taken, np.maximum(cover.cost - loads / worth, 0), worth
