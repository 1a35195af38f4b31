"""Search for a partial plan: a small population of partitions, bred by annealing from coarse to fine.

Grouping nodes at random lets one move carry a connected group. Grouping only across segments that neither
of two parents counts lets the child combine the borders of both.
"""

from __future__ import annotations

from typing import Callable

import numpy as np

from ...arrays import Bools, Ints, components, least_in_groups, renumbered, sums
from ...control import Control
from .annealing import anneal
from .goal import Goal, Level, Score

POPULATION = 16
MOVES_PER_BORDER = 40
MOST_MOVES = 30_000


class PartitionSearch:
    def __init__(self, level: Level, goal: Goal, start: Ints, rng: np.random.Generator, control: Control) -> None:
        """`start` separates all that can be; it is cut down to the goal to give the first plan."""
        self._level, self._goal, self._rng, self._control = level, goal, rng, control
        self.best = level.fitted(start, goal)
        self.score = level.score(self.best, goal)
        self._born = 0
        self._population: list[tuple[Score, Ints, Bools]] = []
        self._unit = float(np.median(level.graph.cost)) if len(level.graph.cost) else 1.0
        # What one more unit of spending separates, roughly. Annealing steers it from here.
        reach = level.joined(self.best) or level.demand.total or 1.0
        self._price = 1.3 * reach / max(level.spend(self.best), self._unit)
        self.admit(self.best)

    def breed(self) -> bool:
        """Make one child, from scratch or from parents. True if it is the best so far."""
        before = self.score[0]
        self._born += 1
        fresh = self._born < 2 * POPULATION or self._rng.random() < 0.2 or not self._population
        self.admit(self._descend([] if fresh else self._parents()))
        return self.score[0] < before

    def refine(self, labels: Ints) -> None:
        """Take in a plan from elsewhere, and a child of it."""
        self.admit(labels)
        self.admit(self._descend([(self.score, labels, self._level.graph.cut(labels))]))

    def run(self, report: Callable[[], None]) -> None:
        """Breed until the search stalls."""
        idle, patience = 0, min(20 + 5 * self._level.graph.size, 500)
        while idle < patience and len(self._level.graph.a) and not self._control.expired():
            idle = 0 if self.breed() else idle + 1
            report()

    def _parents(self) -> list[tuple[Score, Ints, Bools]]:
        chosen = self._rng.integers(len(self._population), size=self._rng.integers(1, 4))
        return [self._population[index] for index in sorted(chosen)]

    def admit(self, labels: Ints) -> None:
        """A child replaces the most similar of those that are no better, which keeps the population varied."""
        score, counters = self._level.score(labels, self._goal), self._level.graph.cut(labels)
        if score < self.score:
            self.best, self.score = labels, score
        if score[0] == np.inf or any(score == other for other, _, _ in self._population):
            return
        if len(self._population) >= POPULATION:
            worse = [
                (np.sum(cut != counters), at) for at, (other, _, cut) in enumerate(self._population) if other > score
            ]
            if not worse:
                return
            del self._population[min(worse)[1]]
        self._population.append((score, labels, counters))
        self._population.sort(key=lambda member: member[0])

    def _descend(self, parents: list[tuple[Score, Ints, Bools]]) -> Ints:
        goal, rng = self._goal, self._rng
        kept = np.zeros(len(self._level.graph.a), bool)
        for _, _, counters in parents:
            kept |= counters
        levels, groups = self._coarsen(self._level.graph.regions(kept))
        top = np.arange(self._level.graph.size)
        for group in groups:
            top = group[top]
        labels = np.arange(levels[-1].graph.size)
        if parents:
            labels[top] = parents[0][1]
        labels = best = levels[-1].fitted(labels, goal)
        heat = self._unit * np.exp(rng.uniform(np.log(0.15), np.log(0.8)))
        price = self._price
        for depth in reversed(range(len(levels))):
            level = levels[depth]
            if not self._control.expired():
                moves = min(MOVES_PER_BORDER * (5 + int(level.graph.cut(labels).sum())), MOST_MOVES)
                temperature = heat * (0.5 + depth / len(levels))
                labels, found, price = anneal(level, level.connected(labels), goal, price, temperature, moves, rng)
                best = level.better(level.connected(found), best, goal)
            if depth:
                labels, best = labels[groups[depth - 1]], best[groups[depth - 1]]
        self._price *= (price / self._price) ** 0.3
        return self._level.better(best, self._level.fitted(labels, goal), goal)

    def _coarsen(self, cells: Ints) -> tuple[list[Level], list[Ints]]:
        """Ever smaller graphs, and for each but the last, its nodes' groups. No group spans two cells."""
        levels, groups = [self._level], []
        smallest = max(2.0, self._rng.uniform(2, 6) * (int(self.best.max()) + 1))
        while levels[-1].graph.size > smallest:
            graph = levels[-1].graph
            weight = sums(np.r_[graph.a, graph.b], np.tile(graph.cost, 2), graph.size)
            free = graph.only(~graph.cut(cells))
            if not len(free.a):
                break
            # Each of the lighter nodes joins the neighbour that it is most tied to.
            tails, heads = np.r_[free.a, free.b], np.r_[free.b, free.a]
            tie = (
                np.tile(free.cost, 2) / weight[tails] / np.sqrt(weight[heads]) * self._rng.uniform(0.5, 1.5, len(tails))
            )
            pick = least_in_groups(tails, -tie)
            pick = pick[np.argsort(-tie[pick], kind="stable")[: len(pick) // 2 + 1]]
            group = components(graph.size, tails[pick], heads[pick])
            coarse = np.zeros(group.max() + 1, int)
            coarse[group] = cells
            cells = renumbered(coarse)
            levels.append(levels[-1].contracted(group))
            groups.append(group)
        return levels, groups
