"""Cut a full plan down to a budget or a target share: reduce, search, and prove where the network is small."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools
from ...control import Control
from ...options import Options
from ...translation import amount, percent, tr
from ..graphs.costs import TOLERANCE, cost_step, round_up
from ..graphs.demand import Demand
from ..graphs.graph import Graph
from ..graphs.reduce import merge_junctions
from ..problem import Found
from .exact import integer_program, program_size
from .goal import Goal, Level
from .search import PartitionSearch

LARGEST_PROOF = 3_000
"""Origins times segments, up to which the default method tries the integer program."""
LARGEST_EXACT = 500_000


def partial_plan(
    graph: Graph,
    demand: Demand,
    total: float,
    full: Bools,
    options: Options,
    rng: np.random.Generator,
    control: Control,
) -> Found:
    """`total` is the weight of all the wanted pairs, with those that no counter can separate."""
    if options.budget is not None:
        # Each counter spends 1. Its cost adds a trifle, too small to buy anything, which breaks ties.
        varied = len(np.unique(graph.cost)) > 1
        spend = 1 + varied * 0.4 * graph.cost / (graph.cost.sum() or 1)
        goal = Goal(most_spend=options.budget + 0.45 * varied)
    else:
        spend = graph.cost
        needed = total * (options.target or 0) / 100 * (1 - 1e-12)
        goal = Goal(most_joined=max(demand.total - needed, 0))
    priced = Graph(graph.size, graph.a, graph.b, spend)
    merged = merge_junctions(priced, demand.towns, control, all_apart=False)
    level = Level(priced.contracted(merged), demand.contracted(merged))
    start, regions = np.zeros(level.graph.size, int), graph.regions(full)
    start[merged] = regions
    start[merged[demand.towns]] = regions[demand.towns]
    search = PartitionSearch(level, goal, start, rng, control)

    def report() -> None:
        share = percent(level.demand.separated(search.best) / total)
        spent = amount(graph.cost[graph.cut(search.best[merged])].sum())
        control.report_search(tr("Searching"), 0, tr("Best so far: {share} for {cost}", share=share, cost=spent))

    bound, exact = 0.0, options.method == "exact"
    if search.score[0] > 0 and options.budget != 0:
        if not exact:
            search.run(report)
        if program_size(level) <= (LARGEST_EXACT if exact else LARGEST_PROOF * options.proof):
            labels, bound = integer_program(level, goal, control if exact else control.portion(0.2))
            if labels is not None and level.score(labels, goal)[0] < search.score[0]:
                search.admit(labels)
    counters = graph.cut(search.best[merged])
    if not (options.proof or exact):
        return Found(counters)
    if goal.is_budget:
        unbeaten = options.budget == 0 or bound >= search.score[0] - TOLERANCE * total
        return Found(counters, unbeaten=unbeaten)
    return Found(counters, float(round_up(bound, cost_step(spend))) if bound > 0 or not counters.any() else None)
