"""What a partial plan aims at, and how two such plans compare."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...arrays import Ints, renumbered
from ..graphs.demand import Demand
from ..graphs.graph import Graph
from ..graphs.merging import Regions, cheapest_joins

Score = tuple[float, float]


@dataclass(frozen=True)
class Goal:
    """Exactly one of the two is finite: a limit on spending, or on the weight left unseparated."""

    most_spend: float = math.inf
    most_joined: float = math.inf

    @property
    def is_budget(self) -> bool:
        return self.most_spend < math.inf

    def score(self, spend: float, joined: float) -> Score:
        """Lower is better."""
        if spend > self.most_spend or joined > self.most_joined:
            return math.inf, math.inf
        return (joined, spend) if self.is_budget else (spend, joined)


@dataclass(frozen=True)
class Level:
    """A graph and its demand, where a node may stand for a connected group of the original's."""

    graph: Graph
    demand: Demand
    inside: float = 0.0
    """The weight of the pairs within single nodes, which no labelling here separates."""

    def contracted(self, labels: Ints) -> Level:
        return Level(self.graph.contracted(labels), self.demand.contracted(labels), self.joined(labels))

    def spend(self, labels: Ints) -> float:
        return float(self.graph.cost[self.graph.cut(labels)].sum())

    def joined(self, labels: Ints) -> float:
        return self.inside + self.demand.joined(labels)

    def connected(self, labels: Ints) -> Ints:
        """The same counters, with a label for each region that they leave."""
        return self.graph.regions(self.graph.cut(labels))

    def score(self, labels: Ints, goal: Goal) -> Score:
        return goal.score(self.spend(labels), self.joined(labels))

    def better(self, labels: Ints, others: Ints, goal: Goal) -> Ints:
        return labels if self.score(labels, goal) <= self.score(others, goal) else others

    def fitted(self, labels: Ints, goal: Goal) -> Ints:
        """Join regions greedily until the budget is met, or for as long as the target allows."""
        labels = self.connected(labels)
        level = self.contracted(labels)
        regions = Regions(level.demand)
        spend, joined = float(np.sum(level.graph.cost)), level.inside
        for _, _, loss, saved in cheapest_joins(level.graph, regions):
            if loss > 0 and (spend <= goal.most_spend if goal.is_budget else joined + loss > goal.most_joined):
                break
            spend, joined = spend - saved, joined + loss
        return renumbered(regions.labels()[labels])
