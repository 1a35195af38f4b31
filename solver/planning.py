"""From a problem to a checked plan, by the method that the options name."""

from __future__ import annotations

import time
from dataclasses import dataclass

import numpy as np

from .all_pairs.exact import integer_program
from .all_pairs.search import clustering_search
from .budget.partial import partial_plan
from .check import CheckFailed, Coverage, confirm
from .chosen_pairs.search import multicut
from .control import Control
from .errors import InputError
from .graphs import highs
from .graphs.costs import meets
from .graphs.demand import Demand
from .graphs.graph import Bools, Floats, Graph, Ints, least_in_groups, stretches
from .graphs.merging import redundant
from .options import Options
from .problem import Found, Problem
from .published.c3 import construct
from .published.clustering import published_search
from .published.genetic import genetic_search
from .rollout import roll_out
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


def require_method(options: Options, chosen_pairs: bool) -> None:
    if options.method == "exact" and not highs.AVAILABLE:
        raise InputError(tr("This needs SciPy {version} or later. Update SciPy or QGIS.", version="1.9"))
    partial = options.budget is not None or options.target is not None
    if options.method not in ("cs", "exact") and (partial or chosen_pairs):
        raise InputError(
            tr(
                "The method {method} separates every pair, and cannot serve a budget, a target share or "
                "chosen pairs. Use the method cs or exact.",
                method=options.method,
            )
        )


def make_plan(problem: Problem, options: Options, control: Control, held_back: float = 0.0) -> Plan:
    """`held_back` seconds of the time limit are for the rest of the job."""
    require_method(options, problem.pairs is not None)
    started = time.perf_counter()
    control.start_clock(options.time_limit - held_back)
    found = _search(problem, options, control)
    control.report(tr("Checking the plan"), 0.9)

    graph, wanted = problem.graph, problem.demand(weighted=False)
    new = np.flatnonzero(found.counters)
    dearest_first = new[np.argsort(-graph.cost[new], kind="stable")]
    counters = found.counters & ~redundant(graph, found.counters | problem.existing, wanted, dearest_first)
    counters = _best_spots(problem, counters)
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


def _search(problem: Problem, options: Options, control: Control) -> Found:
    """A forbidden segment is contracted, and a counted one removed. A free one is counted from the start."""
    whole, rng = problem.graph, np.random.default_rng(options.seed)
    node = whole.regions(~problem.forbidden | problem.existing)
    allowed = whole.cut(node) & ~problem.existing
    graph = Graph(int(node.max()) + 1, node[whole.a], node[whole.b], whole.cost).only(allowed)
    wanted = problem.demand(weighted=False).contracted(node)
    if options.budget is None and options.target is None:
        found = _separate_all(graph, wanted, options, rng, control)
    else:
        weights = problem.demand(weighted=True).contracted(node)
        found = _separate_some(graph, wanted, weights, problem.total_weight(), options, rng, control)
    counters = np.zeros(len(allowed), bool)
    counters[allowed] = found.counters
    return Found(counters, found.bound, found.unbeaten)


def _separate_all(graph: Graph, wanted: Demand, options: Options, rng: np.random.Generator, control: Control) -> Found:
    paid = graph.cost > 0
    found = _run_method(graph.only(paid), wanted, options, rng, control)
    counters = ~paid
    counters[paid] = found.counters
    counters &= ~redundant(graph, counters, wanted, np.flatnonzero(~paid))
    return Found(counters, found.bound)


def _run_method(graph: Graph, wanted: Demand, options: Options, rng: np.random.Generator, control: Control) -> Found:
    towns, method = wanted.towns, options.method
    # A list that names every pair of its municipalities is the easier problem after all.
    if not wanted.mass.any() and len(wanted.pairs.a) < len(towns) * (len(towns) - 1) // 2:
        return multicut(graph, wanted, method == "exact", options.proof, rng, control)
    if method == "cs":
        return clustering_search(graph, towns, options.proof, rng, control)
    if method == "exact":
        return integer_program(graph, towns, rng, control)
    # The paper's methods borrow the bound, and nothing else, from the default method.
    bound = None
    if options.proof:
        bound = clustering_search(graph, towns, True, np.random.default_rng(options.seed), control.portion(0.25)).bound
    if method == "c3":
        return Found(construct(graph, towns, rng, control), bound)
    search = genetic_search if method == "ga" else published_search
    return Found(search(graph, towns, bound or 0.0, options, rng, control), bound)


def _separate_some(
    graph: Graph,
    wanted: Demand,
    weights: Demand,
    total: float,
    options: Options,
    rng: np.random.Generator,
    control: Control,
) -> Found:
    proving = options.proof or options.method == "exact"
    if options.target is not None:
        if weights.total < total * (options.target / 100 - 1e-12):
            return _separate_all(graph, wanted, options, rng, control)
        if weights.total <= total * (options.target / 100 + 1e-12) and weights.total > 0:
            return _separate_all(graph, weights, options, rng, control)
        paid = graph.cost > 0
        full = _separate_all(graph, wanted, options, rng, control.portion(0.1)).counters
        found = partial_plan(graph.only(paid), weights, total, full[paid], options, rng, control)
        counters = ~paid
        counters[paid] = found.counters
        return Found(counters, found.bound)
    # A budget may buy everything: at the least cost if that fits, or else with the fewest counters.
    cheapest_is_fewest = len(np.unique(graph.cost)) <= 1 and graph.cost.all()
    for costs in [graph.cost] if cheapest_is_fewest else [graph.cost, np.ones(len(graph.a))]:
        full = _separate_all(
            Graph(graph.size, graph.a, graph.b, costs), wanted, options, rng, control.portion(0.15)
        ).counters
        if full.sum() <= (options.budget or 0):
            return Found(full, unbeaten=proving)
    return partial_plan(graph, weights, total, full, options, rng, control)


def _best_spots(problem: Problem, counters: Bools) -> Bools:
    """Move each counter to the cheapest, then longest, segment of its stretch between two junctions."""
    graph, count = problem.graph, len(counters)
    if problem.length is None:
        return counters
    passing = np.bincount(np.r_[graph.a, graph.b], minlength=graph.size) == 2
    passing[problem.towns] = False
    stretch = stretches(graph.a, graph.b, passing)
    best = least_in_groups(stretch, problem.forbidden | problem.existing, graph.cost, -problem.length)
    moved = np.zeros(count, bool)
    moved[best[np.isin(stretch[best], stretch[counters])]] = True
    return moved
