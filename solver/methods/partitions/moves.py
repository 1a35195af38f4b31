"""The moves of Clustering Search for a budget, a target or chosen pairs. They work on partitions.

Every move is one *descent*: it anneals on a coarse level, and then on each finer one. With no parent it makes a new
plan. With parents, the coarsening keeps their borders, so the child can take the best parts of each.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, cycle

import numpy as np

from ...arrays import Bools, Ints
from ...control import Control
from ..tools.clustering_search import ClusteringSearch, Moves, Parameters
from .annealing import anneal
from .coarsening import coarsen
from .goal import Goal, Score
from .level import Level

CLUSTERS = 6
PROMISING_VOLUME = 5
MOST_INEFFICIENCY = 3
RECIPES = ("new", "new with centres", "centres", "redrawn", "redrawn")
"""The kinds of plan that the generator cycles through, one a round, after each cluster has got a new plan."""
MOVES_PER_BORDER = 30
MOST_MOVES = 20_000


@dataclass(frozen=True)
class Partition:
    labels: Ints
    """By node."""
    counters: Bools
    """By segment."""
    score: Score


class PartitionMoves(Moves[Partition]):
    def __init__(self, level: Level, goal: Goal, full: Ints, rng: np.random.Generator, control: Control) -> None:
        """Make the `first` plan by joining regions of `full`, which are labels that meet any target."""
        self._level, self._goal, self._rng, self._control = level, goal, rng, control
        self.first = self._newest = self.partition(level.fitted(full, goal))
        # Where no pair may be lost, borders depend more on the pairs than on bottlenecks, and one part of a plan
        # can seldom change alone. New plans then gain the most.
        self._may_lose = goal.most_joined > 0
        self._recipes = chain(["new"] * (CLUSTERS - 1), cycle(RECIPES if self._may_lose else RECIPES[:2]))
        self._unit = float(np.median(level.graph.cost)) if len(level.graph.cost) else 1.0
        # A first guess at the weight that one more unit of spending separates. Annealing adjusts it.
        reach = level.joined(self.first.labels) or level.demand.total or 1.0
        self._price = 1.3 * reach / max(level.spend(self.first.labels), self._unit)

    def search(self, least_gain: float = 0.0) -> ClusteringSearch[Partition]:
        """Start a search with these moves from the first plan."""
        parameters = Parameters(CLUSTERS, PROMISING_VOLUME, MOST_INEFFICIENCY, least_gain)
        return ClusteringSearch(self, self.first, self._control, parameters)

    @property
    def patience(self) -> int:
        """Give the rounds with no gain after which to stop. A tiny graph needs few, and a large one is slow."""
        size = self._level.graph.size
        return min(10 + size, max(30_000 // size, 50)) if len(self._level.graph.a) else 0

    def partition(self, labels: Ints) -> Partition:
        return Partition(labels, self._level.graph.cut(labels), self._level.score(labels, self._goal))

    def measure(self, solution: Partition) -> float:
        return solution.score.measure

    def distance(self, one: Partition, other: Partition) -> float:
        return float(np.count_nonzero(one.counters != other.counters))

    def combine(self, kept: Partition, offered: Partition) -> Partition:
        return offered if offered.score <= kept.score else kept

    def generate(self, centres: Sequence[Partition]) -> Iterator[Partition]:
        recipe = next(self._recipes)
        drawn = [centres[at] for at in self._rng.permutation(len(centres))[:3]]
        if recipe == "new":
            child = self._newest = self._child()
        elif recipe == "new with centres":
            child = self._child(self._newest, *drawn[:2])
        elif recipe == "centres":
            child = self._child(*drawn)
        else:
            child = self._redrawn(min(drawn, key=lambda centre: centre.score))
        # Coarsening may put a wanted pair in one node, and the descent may fail to separate it again.
        if child.score.measure < np.inf:
            yield child

    def improve(self, centre: Partition, blocks: Bools | None = None) -> Partition:
        return self.combine(centre, self._child(centre))

    def perturb(self, centre: Partition, blocks: Bools | None = None) -> Partition:
        redrawn = self._redrawn(centre)
        return redrawn if redrawn.score.measure < np.inf else centre

    def _child(self, *parents: Partition) -> Partition:
        ranked = sorted(parents, key=lambda parent: parent.score)
        labels, price = self._descend(self._level, self._goal, int(self.first.labels.max()) + 1, ranked)
        self._price *= (price / self._price) ** 0.3
        return self.partition(labels)

    def _redrawn(self, plan: Partition) -> Partition:
        """Merge a few neighbouring regions, and divide their nodes again within what the others leave of the goal."""
        level, goal = self._level, self._goal
        if not plan.counters.any():
            return self._child()
        a, b = plan.labels[level.graph.a[plan.counters]], plan.labels[level.graph.b[plan.counters]]
        dissolved = np.zeros(plan.labels.max() + 1, bool)
        dissolved[self._rng.choice(a)] = True
        for _ in range(self._rng.integers(1, 3 + len(dissolved) // 6)):
            border = np.flatnonzero(dissolved[a] != dissolved[b])
            if len(border):
                at = self._rng.choice(border)
                dissolved[[a[at], b[at]]] = True
        land = dissolved[plan.labels]
        labels, part = np.where(land, len(dissolved), plan.labels), level.within(land)
        joined_elsewhere = level.joined(plan.labels) - part.joined(plan.labels[land])
        left = Goal(max(goal.most_spend - level.spend(labels), 0), max(goal.most_joined - joined_elsewhere, 0))
        labels[land] += self._descend(part, left, int(dissolved.sum()), [])[0]
        return self.partition(level.connected(labels))

    def _descend(self, finest: Level, goal: Goal, regions: int, parents: list[Partition]) -> tuple[Ints, float]:
        """Run one descent from the first parent. Give its best labels, and the price that it ended with.

        `regions` is about how many the plan will have.
        """
        rng = self._rng
        kept = np.zeros(len(finest.graph.a), bool)
        for parent in parents:
            kept |= parent.counters
        levels, groups = coarsen(finest, kept, rng.uniform(2, 6) * regions, rng, wary=self._may_lose)
        labels = np.arange(levels[-1].graph.size)
        if parents:
            top = np.arange(finest.graph.size)
            for group in groups:
                top = group[top]
            labels[top] = parents[0].labels
        labels = best = levels[-1].fitted(labels, goal)
        heat, price = self._unit * np.exp(rng.uniform(np.log(0.17), np.log(1.1))), self._price
        for depth, level in reversed(list(enumerate(levels))):
            if not self._control.expired():
                borders = int(level.graph.cut(labels).sum()) + min(level.graph.size, 30)
                moves, temperature = min(MOVES_PER_BORDER * borders, MOST_MOVES), heat * (0.5 + depth / len(levels))
                labels, found, price = anneal(level, level.connected(labels), goal, price, temperature, moves, rng)
                best = level.better(found, best, goal)
            if depth:
                labels, best = labels[groups[depth - 1]], best[groups[depth - 1]]
        return finest.better(finest.connected(best), finest.fitted(labels, goal), goal), price
