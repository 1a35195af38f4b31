"""Cut a full plan down to a budget or a target share: reduce, search, and prove where the network is small."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ...arrays import Bools, Ints
from ...control import Control
from ...model.graph import Graph
from ...model.pair_weights import Demand
from ...options import Options
from ...problem.problem import SearchResult
from ...translation import amount, percent, tr
from ..partitions.goal import Goal
from ..partitions.level import Level
from ..partitions.moves import Partition, PartitionMoves
from ..tools.clustering_search import ClusteringSearch
from ..tools.costs import TOLERANCE, cost_step, require_below, round_up
from ..tools.reduce import merge_junctions
from .exact import LARGEST_EXACT, LARGEST_PROOF, integer_program, program_size
from .frontier import best_partition

FIRST_PATIENCE = 3
LEAST_GAIN = 1e-4
"""The share of the weight separated, or of a target's cost, that a search must gain to continue."""


def partial_plan(
    graph: Graph,
    demand: Demand,
    total: float,
    full: Bools,
    options: Options,
    rng: np.random.Generator,
    control: Control,
) -> SearchResult:
    """Plan for a budget or a target, starting from the plan `full`, which separates every pair.

    `total` is the weight of all wanted pairs, including those that no plan can separate.
    """
    if options.budget is not None:
        # Each counter spends 1. To break ties, its cost adds a fraction, and all fractions add up to less than 1.
        varied = len(np.unique(graph.cost)) > 1
        spend = 1 + varied * 0.4 * graph.cost / (graph.cost.sum() or 1)
        goal = Goal(most_spend=options.budget + 0.45 * varied)
    else:
        spend = graph.cost
        needed = total * (options.target or 0) / 100 * (1 - 1e-12)
        goal = Goal(most_joined=max(demand.total - needed, 0))
    priced = Graph(graph.size, graph.a, graph.b, spend)
    merged = merge_junctions(priced, demand.municipalities, control, all_apart=False)
    level = Level(priced.contracted(merged), demand.contracted(merged))
    start, regions = np.zeros(level.graph.size, np.int64), graph.regions(full)
    start[merged] = regions
    start[merged[demand.municipalities]] = regions[demand.municipalities]
    moves = PartitionMoves(level, goal, start, rng, control)
    first = moves.first.score.measure
    # Pairs with no route are separated already. They may be nearly all, so gains are relative to the others.
    at_stake = level.joined(level.graph.regions(np.zeros(len(level.graph.a), bool)))
    search = moves.search(LEAST_GAIN * (at_stake - first if goal.is_budget else first))

    def report() -> None:
        share = percent(level.demand.separated(search.best.labels) / total)
        spent = amount(graph.cost[graph.cut(search.best.labels[merged])].sum())
        control.report_search(tr("Searching"), 0, tr("Best so far: {share} for {cost}", share=share, cost=spent))

    bound, exact = 0.0, options.method == "exact"
    if first > 0 and options.budget != 0:
        labels, bound = _search_and_prove(level, goal, search, moves.patience, options, report, control)
        if labels is not None and level.score(labels, goal) < search.best.score:
            search.assimilate(moves.partition(labels))
    counters, reached = graph.cut(search.best.labels[merged]), search.best.score.measure
    if not (options.proof or exact):
        return SearchResult(counters)
    if goal.is_budget:
        require_below(bound, reached, margin=1e-6 * total)
        return SearchResult(counters, unbeaten=options.budget == 0 or bound >= reached - TOLERANCE * total)
    return SearchResult(counters, float(round_up(bound, cost_step(spend))) if bound > 0 or not counters.any() else None)


def _search_and_prove(
    level: Level,
    goal: Goal,
    search: ClusteringSearch[Partition],
    patience: int,
    options: Options,
    report: Callable[[], None],
    control: Control,
) -> tuple[Ints | None, float]:
    """Run the search. Give the plan that a proof found, if any, and its bound on the goal's measure."""
    if options.method == "exact":
        return integer_program(level, goal, control) if program_size(level) <= LARGEST_EXACT else (None, 0.0)
    if options.proof:
        # A short search gives a plan good enough for pruning. If the proof succeeds, no more search is needed.
        known = search.run(FIRST_PATIENCE, report=report).score.measure
        if best := best_partition(level, goal, known, control):
            return best
    search.run(patience, report=report)
    if options.proof and program_size(level) <= LARGEST_PROOF:
        return integer_program(level, goal, control.portion(0.2))
    return None, 0.0
