"""A budget limits the number of counters. Among the plans within it that separate as much, find the cheapest."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

import numpy as np

from ...arrays import Bools, sums
from ...control import Control
from ...model.graph import Graph
from ...model.pair_weights import Demand, no_pairs
from ..partitions.level import Level
from ..tools.costs import meets
from .exact import LARGEST_PROOF, cheapest_program, program_size

Separate = Callable[[Graph, Demand, Control], Bools]
"""Finds the cheapest counters that separate every pair of a demand."""


def cheapened(graph: Graph, demand: Demand, plan: Bools, budget: int, separate: Separate, control: Control) -> Bools:
    """Find a plan within the budget that separates at least the weight that `plan` does, and costs no more."""
    regions = graph.regions(plan)
    joined = demand.joined(regions)
    if joined > 0:
        # Merge the municipalities of each region into one node, so that only the borders between regions can move.
        places, node = demand.municipalities, np.arange(graph.size)
        _, first, region = np.unique(regions[places], return_index=True, return_inverse=True)
        node[places] = places[first][region]
        apart = Demand(np.isin(np.arange(graph.size), node[places]).astype(float), no_pairs(graph.size))
        plan = _traded(replace(graph, a=node[graph.a], b=node[graph.b]), apart, plan, budget, separate, control)
    else:
        plan = _traded(graph, demand, plan, budget, separate, control)
    level = Level(graph, demand)
    if plan.any() and demand.total > joined and program_size(level) <= LARGEST_PROOF:
        found = cheapest_program(level, budget, joined, control.portion(0.3))
        # HiGHS meets its rows only to a tolerance.
        if found is not None and demand.joined(graph.regions(found)) <= joined * (1 + 1e-12):
            plan = min(plan, found, key=lambda counters: float(graph.cost @ counters))
    return plan


def _traded(graph: Graph, demand: Demand, plan: Bools, budget: int, separate: Separate, control: Control) -> Bools:
    """Separate the whole demand, as `plan` does, and keep to the budget by a surcharge on each counter.

    This is Lagrangian relaxation. The next surcharge is the one at which the best plan within the budget and the last
    plan over it cost the same. A plan that beats both at that surcharge is the cheapest for its number of counters, and
    replaces one of them.
    """
    over: list[Bools] = []
    priced = graph.cost
    while not control.expired():
        found = separate(replace(graph, cost=priced), demand, control.portion(0.4))
        if over and meets(priced @ found, priced @ plan):
            break
        if found.sum() > budget:
            over.append(found)
        elif graph.cost @ found < graph.cost @ plan:
            plan = found
        elif over:
            break
        saving = float(graph.cost @ plan - graph.cost @ over[-1]) if over else 0.0
        if saving <= 0:
            break
        # Multiply the costs instead of dividing the saving, so that integers stay integers and the bound can round up.
        priced = graph.cost * int(over[-1].sum() - plan.sum()) + saving
    for cheaper in reversed(over):
        plan = _mixed(graph, plan, cheaper, budget)
    return plan


def _mixed(graph: Graph, plan: Bools, other: Bools, budget: int) -> Bools:
    """Spend what is left of the budget on the districts where the other plan is cheaper.

    The counters that both plans share divide the graph into districts, and in each either plan will do.
    """
    district = graph.regions(plan & other)[graph.a]
    change = other * 1.0 - plan
    more, rise = sums(district, change, graph.size), sums(district, graph.cost * change, graph.size)
    taken = (more <= 0) & (rise < 0)
    spare = int(budget - plan.sum() - more[taken].sum())
    offers = np.flatnonzero((more > 0) & (more <= spare) & (rise < 0)).tolist()
    # A knapsack problem: for each number of counters added, the least rise in cost and the districts that give it.
    best: dict[int, tuple[float, list[int]]] = {0: (0.0, [])}
    for offer in offers:
        for added, (total, chosen) in list(best.items()):
            then = added + int(more[offer])
            if then <= spare and total + rise[offer] < best.get(then, (0.0,))[0]:
                best[then] = total + rise[offer], [*chosen, offer]
    taken[min(best.values())[1]] = True
    return np.where(taken[district], other, plan)
