"""From a problem to a checked plan, by the objective and the method that the options name."""

from __future__ import annotations

import time
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from .arrays import Bools, Floats, Ints
from .checks.audit import idle_counters
from .checks.pairs_separated import Coverage, confirm, confirm_segments, measure
from .checks.rollout import roll_out, roll_out_for_trips, separated_in_order
from .checks.trips_seen import TripsSeen, confirm_trips, review_trips
from .control import Control
from .errors import CheckFailed, InputError
from .methods.dispatch import require_method, search
from .methods.siting import best_sites
from .methods.tools.costs import meets
from .methods.tools.merging import redundant
from .methods.trips.choosing import see_trips
from .options import Options
from .problem.problem import Problem, SearchResult
from .translation import number, tr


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
    """Existing counters that see no modelled trip, and could all go with no pair lost."""
    seconds: float
    objective: str = "pairs"
    trips: TripsSeen | None = None
    trips_bound: float | None = None
    """No plan within the budget sees a greater share of the trips."""
    errors: Floats | None = None
    """In a plan for volumes: the expected median error before any new counter, then after each one of `order`."""
    counts_learned: int = 0
    """The measured counts that `errors` rest on."""


def make_plan(
    problem: Problem,
    options: Options,
    control: Control,
    held_back: float = 0.0,
    adjust: Callable[[Bools], Bools] | None = None,
) -> Plan:
    """Plan for pairs or for trips. `held_back` seconds of the time limit are left for the rest of the job.

    `adjust` may swap counters for others that do the same job at the same cost. Its answer is what is checked.
    """
    if options.objective == "volumes":
        raise ValueError("A plan for volumes needs the roads' covariance: see estimating/where_next.")
    aimed_at = problem.trips if options.objective == "trips" else None
    if options.objective == "trips" and aimed_at is None:
        raise ValueError("A plan for trips needs a problem that was made with that objective.")
    if aimed_at and not aimed_at.total:
        raise InputError(tr("There is no trip to see: no pair has both a route and a weight above 0."))
    require_method(options, problem.pairs is not None or aimed_at is not None)
    started = time.perf_counter()
    control.start_clock(options.time_limit - held_back)
    graph, kept = problem.graph, problem.kept_new()
    rest, asked = _beside_kept(problem, options)
    found = see_trips(rest, aimed_at, asked, control) if aimed_at else _separate_pairs(rest, asked, control)
    control.report(tr("Checking the plan"), 0.9)
    counters = adjust(found.counters | kept) if adjust else found.counters | kept

    if aimed_at:
        confirm_segments(problem, counters, options.budget)
        coverage, (order, shares) = measure(problem, counters), roll_out_for_trips(problem, aimed_at, counters)
    else:
        coverage = confirm(problem, counters, options.budget, options.target)
        order, shares = roll_out(problem, counters)
    plan = _unproven(problem, counters, coverage, (order, shares), control)
    if aimed_at and plan.trips:
        plan = replace(plan, trips_bound=confirm_trips(problem, aimed_at, plan.trips, found, options, control))

    bound = None if found.bound is None else float(found.bound + graph.cost[kept].sum())
    if bound is not None and bound > plan.cost * (1 + 1e-6):
        raise CheckFailed("the lower bound is above the plan's cost")
    proven = bound is not None and bool(meets(bound, plan.cost))
    return replace(
        plan,
        lower_bound=plan.cost if proven else bound,
        optimal=proven or bool(found.unbeaten),
        objective=options.objective,
        seconds=time.perf_counter() - started,
    )


def plan_in_order(problem: Problem, order: Ints, budget: int | None, control: Control) -> Plan:
    """Check counters that were chosen by other means, and measure the pairs and the trips that they see."""
    counters = np.isin(np.arange(len(problem.existing)), order)
    confirm_segments(problem, counters, budget)
    shares = separated_in_order(problem, counters, order)
    return _unproven(problem, counters, measure(problem, counters), (order, shares), control)


def require_room_for_kept(problem: Problem, budget: int | None) -> None:
    kept = int(problem.kept_new().sum())
    if budget is not None and kept > budget:
        raise InputError(
            tr(
                "The corrections keep more stations ({kept}) than the budget allows ({budget}). "
                "Raise the budget, or keep fewer.",
                kept=number(kept),
                budget=number(budget),
            )
        )


def _unproven(
    problem: Problem, counters: Bools, coverage: Coverage, rollout: tuple[Ints, Floats], control: Control
) -> Plan:
    """Make the plan of these counters, with no bound yet."""
    order, shares = rollout
    if abs(shares[-1] - coverage.share) > 1e-9 or len(order) != counters.sum():
        raise CheckFailed("the roll-out does not end at the plan's coverage")
    return Plan(
        counters=counters,
        cost=float(problem.graph.cost[counters].sum()),
        lower_bound=None,
        optimal=False,
        coverage=coverage,
        order=order,
        shares=shares,
        unneeded=idle_counters(problem, counters),
        seconds=0.0,
        trips=review_trips(problem.trips, problem.existing, order, coverage, control) if problem.trips else None,
    )


def _beside_kept(problem: Problem, options: Options) -> tuple[Problem, Options]:
    """Give what is left to decide once the kept stations stand. They become existing counters, which never move."""
    require_room_for_kept(problem, options.budget)
    kept = problem.kept_new()
    if options.budget is not None:
        options = replace(options, budget=options.budget - int(kept.sum()))
    return replace(problem, existing=problem.existing | kept, kept=None), options


def _separate_pairs(problem: Problem, options: Options, control: Control) -> SearchResult:
    found = search(problem, options, control)
    control.report(tr("Checking the plan"), 0.9)
    graph, new = problem.graph, np.flatnonzero(found.counters)
    dearest_first = new[np.argsort(-graph.cost[new], kind="stable")]
    spare = redundant(graph, found.counters | problem.existing, problem.demand(weighted=False), dearest_first)
    return replace(found, counters=best_sites(problem, found.counters & ~spare, control, options))
