"""The integer program of a budget or a target, which proves plans on small networks."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...control import Control
from ..partitions.goal import Goal
from ..partitions.level import Level
from ..tools.highs import Rows, minimise

LARGEST_PROOF = 3_000
"""The `program_size` up to which the default method tries the integer program."""
LARGEST_EXACT = 500_000


def program_size(level: Level) -> int:
    """Estimate the size of the program, as origins times segments."""
    return len(_origins(level)) * len(level.graph.a)


def integer_program(level: Level, goal: Goal, control: Control) -> tuple[Ints | None, float]:
    """Give the best labels found, and a lower bound on what the goal minimises: joined weight, or spending."""
    program = _Program(level)
    if goal.is_budget:
        program.limit_counters(level.graph.cost, goal.most_spend)
        counters, bound = program.solve(np.zeros(len(level.graph.a)), -program.weight, control)
        bound += program.everything
    else:
        program.limit_joined(goal.most_joined)
        counters, bound = program.solve(level.graph.cost, 0 * program.weight, control)
    return None if counters is None else level.graph.regions(counters), bound


def cheapest_program(level: Level, budget: int, most_joined: float, control: Control) -> Bools | None:
    """Find the cheapest plan of at most `budget` counters that leaves at most `most_joined` unseparated."""
    program = _Program(level)
    program.limit_counters(np.ones(len(level.graph.a)), budget)
    program.limit_joined(most_joined)
    return program.solve(level.graph.cost, 0 * program.weight, control)[0]


def _origins(level: Level) -> Ints:
    pairs = level.demand.pairs
    return np.unique(pairs.a) if len(pairs.a) else level.demand.municipalities[:-1]


class _Program:
    """A binary variable for each segment's counter, then `apart[origin, node]`, whose pair has `weight`.

    `apart` is 0 at the origin and changes only across a counter, so it can reach 1 exactly at the nodes that
    are separated from the origin.
    """

    def __init__(self, level: Level) -> None:
        graph, demand, origins = level.graph, level.demand, _origins(level)
        self._counter = np.arange(len(graph.a))
        self._apart = len(graph.a) + np.arange(len(origins) * graph.size).reshape(len(origins), graph.size)
        self.weight = np.outer(demand.mass[origins], demand.mass) * (origins[:, None] < np.arange(graph.size))
        np.add.at(self.weight, (np.searchsorted(origins, demand.pairs.a), demand.pairs.b), demand.pairs.cost)
        self.everything = level.inside + float(self.weight.sum())
        self._high = np.ones(len(graph.a) + self._apart.size)
        self._high[self._apart[np.arange(len(origins)), origins]] = 0
        self._rows = Rows()
        for sign in (1, -1):
            self._rows.at_least(
                0, (1, self._counter), (sign, self._apart[:, graph.a]), (-sign, self._apart[:, graph.b])
            )

    def limit_counters(self, spend: Floats, most: float) -> None:
        self._rows.add(1, 0, self._counter, spend, -np.inf, most)

    def limit_joined(self, most: float) -> None:
        top = self.weight.max()
        self._rows.add(1, 0, self._apart, self.weight / top, (self.everything - most) / top, np.inf)

    def solve(self, by_counter: Floats, by_pair: Floats, control: Control) -> tuple[Bools | None, float]:
        cost = np.r_[by_counter, by_pair.ravel()]
        answer = minimise(cost, self._rows, np.arange(len(cost)) < len(by_counter), control, high=self._high)
        return None if answer.x is None else answer.x[self._counter] > 0.5, answer.bound
