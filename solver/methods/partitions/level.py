"""A graph with its demand, and what a partition of it spends and leaves unseparated."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Bools, Ints, renumbered
from ...model.graph import Graph, link_lists
from ...model.pair_weights import Demand
from ..tools.merging import Regions, cheapest_joins
from .goal import Goal, Score


@dataclass(frozen=True)
class Level:
    """A node may stand for a connected group of original nodes. `labels` give each node its region, from 0 up."""

    graph: Graph
    demand: Demand
    inside: float = 0.0
    """The weight of the pairs within single nodes, which no labelling here separates."""

    @cached_property
    def links(self) -> list[list[tuple[int, float]]]:
        return link_lists(self.graph)

    @cached_property
    def pair_links(self) -> list[list[tuple[int, float]]]:
        return link_lists(self.demand.pairs)

    def contracted(self, labels: Ints) -> Level:
        return Level(self.graph.contracted(labels), self.demand.contracted(labels), self.joined(labels))

    def within(self, nodes: Bools) -> Level:
        """Keep only these nodes, with the segments and the pairs among them."""
        return Level(self.graph.within(nodes), Demand(self.demand.mass[nodes], self.demand.pairs.within(nodes)))

    def spend(self, labels: Ints) -> float:
        return float(self.graph.cost[self.graph.cut(labels)].sum())

    def joined(self, labels: Ints) -> float:
        """Add up the weight of the pairs that share a region."""
        return self.inside + self.demand.joined(labels)

    def connected(self, labels: Ints) -> Ints:
        """Relabel so that each label is one connected region. The counters stay the same."""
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
