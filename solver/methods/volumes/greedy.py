"""Choose, one at a time, the spot at which a count most lowers the variance over all the roads."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...control import Control
from ...problem.problem import Problem
from ...translation import percent, tr
from .uncertainty import Counting, Uncertainty, median_error

EARLIER_STATION = 1.5
"""An earlier plan's station stays unless another spot gains this many times as much."""
PENALTY_SCALE = 60.0
"""A site's penalty p multiplies its gain by exp(-p / PENALTY_SCALE): 0.8 on a short segment, 0.3 on a ferry."""
COST_WITHIN_BUDGET = 0.05
"""A budget is a number of counters, so cost only settles near ties: the gain is divided by this power of it."""


@dataclass(frozen=True)
class Spots:
    """The positions at which a counter may stand. A segment may have several, and gets one counter at most."""

    segment: Ints
    along: Floats
    penalty: Floats
    earlier: Bools
    """An earlier plan has a station here."""


@dataclass(frozen=True)
class Chosen:
    spots: Ints
    """In the order of installation."""
    variances: Floats
    """The mean variance before any new counter, and then after each one."""


def least_variance(
    problem: Problem,
    spots: Spots,
    uncertainty: Uncertainty,
    typical: Floats,
    most: int,
    target: float | None,
    control: Control,
) -> Chosen:
    """Choose `most` spots, or fewer once the expected error is at most `target`. Kept stations are among them.

    Each spot's gain is weighed by how `typical` its road is, by its site, by its cost and by an earlier plan.
    """
    kept = problem.kept_new()[spots.segment]
    cost = problem.graph.cost[spots.segment]
    # A counter that costs nothing is still worth choosing well.
    cost = np.maximum(cost, cost.sum() / max(len(cost), 1) / 100 or 1.0) ** (
        COST_WITHIN_BUDGET if target is None else 1
    )
    liking = typical * np.where(spots.earlier, EARLIER_STATION, 1) * np.exp(-spots.penalty / PENALTY_SCALE) / cost
    chosen = _greedy(uncertainty, spots.segment, liking, kept, most, target, control)
    if not kept.any():
        return chosen
    # The kept stations were taken first. In the roll-out, they wait their turn.
    size = len(chosen.spots)
    only = uncertainty.only(chosen.spots)
    again = _greedy(only, np.arange(size), np.ones(size), np.zeros(size, bool), size, None, control)
    return Chosen(chosen.spots[again.spots], again.variances)


def _greedy(
    uncertainty: Uncertainty,
    segment: Ints,
    liking: Floats,
    first: Bools,
    most: int,
    target: float | None,
    control: Control,
) -> Chosen:
    counting, free = Counting(uncertainty, most), np.ones(len(segment), bool)
    order, variances = list[int](), [counting.variance]
    while len(order) < most and free.any():
        error = float(median_error(np.array([counting.variance + uncertainty.noise]))[0])
        waiting = first & free
        if target is not None and error <= target and not waiting.any():
            break
        best = tr("Expected error so far: {error}", error=percent(error))
        control.report(tr("Choosing where to count"), 0.7 + 0.2 * len(order) / most, best)
        spot = int(np.where(waiting if waiting.any() else free, counting.gains() * liking, -1).argmax())
        counting.take(spot)
        free &= segment != segment[spot]
        order.append(spot)
        variances.append(counting.variance)
    return Chosen(np.array(order, np.int64), np.array(variances))
