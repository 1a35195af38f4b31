"""From a problem to a checked plan, by the method that the options name."""

from __future__ import annotations

import time
from dataclasses import dataclass

import numpy as np

from .arrays import Bools, Floats, Ints
from .control import Control
from .methods.dispatch import require_method, search
from .methods.graphs.costs import meets
from .methods.graphs.merging import redundant
from .methods.problem import Problem
from .methods.siting import best_sites
from .options import Options
from .review.check import CheckFailed, Coverage, confirm
from .review.rollout import roll_out
from .translation import tr


@dataclass(frozen=True)
class Plan:
    counters: Bools
    """The segments that get a new counter."""
    cost: float
    lower_bound: float | None
    optimal: bool
    coverage: Coverage
    order: Ints
    shares: Floats
    """The share separated before any new counter, then after each one of `order`."""
    unneeded: Bools
    """Existing counters that could all go with no pair lost."""
    seconds: float


def make_plan(problem: Problem, options: Options, control: Control, held_back: float = 0.0) -> Plan:
    """`held_back` seconds of the time limit are for the rest of the job."""
    require_method(options, problem.pairs is not None)
    started = time.perf_counter()
    control.start_clock(options.time_limit - held_back)
    found = search(problem, options, control)
    control.report(tr("Checking the plan"), 0.9)

    graph, wanted = problem.graph, problem.demand(weighted=False)
    new = np.flatnonzero(found.counters)
    dearest_first = new[np.argsort(-graph.cost[new], kind="stable")]
    counters = found.counters & ~redundant(graph, found.counters | problem.existing, wanted, dearest_first)
    counters = best_sites(problem, counters, control)
    coverage = confirm(problem, counters.tolist(), options.budget, options.target)
    order, shares = roll_out(problem, counters)
    cost = float(graph.cost[counters].sum())
    if abs(shares[-1] - coverage.share) > 1e-9 or len(order) != counters.sum():
        raise CheckFailed("the roll-out does not end at the plan's coverage")
    if found.bound is not None and found.bound > cost * (1 + 1e-6):
        raise CheckFailed("the lower bound is above the plan's cost")
    proven = found.bound is not None and bool(meets(found.bound, cost))
    return Plan(
        counters,
        cost,
        cost if proven else None if found.bound is None else float(found.bound),
        proven or bool(found.unbeaten),
        coverage,
        order,
        shares,
        redundant(graph, counters | problem.existing, wanted, np.flatnonzero(problem.existing)),
        time.perf_counter() - started,
    )
