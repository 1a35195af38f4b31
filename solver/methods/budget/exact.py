"""A partial plan as an integer program, which proves it on small networks."""

from __future__ import annotations

import numpy as np

from ...arrays import Ints
from ...control import Control
from ..graphs.highs import Rows, minimise
from .goal import Goal, Level


def origins(level: Level) -> Ints:
    pairs = level.demand.pairs
    return np.unique(pairs.a) if len(pairs.a) else level.demand.towns[:-1]


def program_size(level: Level) -> int:
    return len(origins(level)) * len(level.graph.a)


def integer_program(level: Level, goal: Goal, control: Control) -> tuple[Ints | None, float]:
    """The best labels found, and a lower bound on what the goal minimises: joined weight, or spending.

    `apart[origin, node]` is 0 at the origin and changes only across a counter, so it reaches 1 exactly at
    the nodes that are separated from the origin.
    """
    graph, demand, sources = level.graph, level.demand, origins(level)
    counter = np.arange(len(graph.a))
    apart = len(counter) + np.arange(len(sources) * graph.size).reshape(len(sources), graph.size)
    weight = np.outer(demand.mass[sources], demand.mass) * (sources[:, None] < np.arange(graph.size))
    weight[np.searchsorted(sources, demand.pairs.a), demand.pairs.b] += demand.pairs.cost
    high = np.ones(len(counter) + apart.size)
    high[apart[np.arange(len(sources)), sources]] = 0
    rows = Rows()
    for sign in (1, -1):
        rows.at_least(0, (1, counter), (sign, apart[:, graph.a]), (-sign, apart[:, graph.b]))
    everything = level.inside + weight.sum()
    if goal.is_budget:
        rows.add(1, 0, counter, graph.cost, -np.inf, goal.most_spend)
        cost = np.r_[np.zeros(len(counter)), -weight.ravel()]
    else:
        top = weight.max()
        rows.add(1, 0, apart, weight / top, (everything - goal.most_joined) / top, np.inf)
        cost = np.r_[graph.cost, np.zeros(apart.size)]
    answer = minimise(cost, rows, np.arange(len(cost)) < len(counter), control, high=high)
    labels = None if answer.x is None else graph.regions(answer.x[counter] > 0.5)
    return labels, answer.bound + (everything if goal.is_budget else 0)
