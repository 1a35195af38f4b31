"""The pairs wanted, as weights on a graph's nodes, so that "every pair" is never a list."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, sums
from .graph import Graph


@dataclass(frozen=True)
class ListedTrips:
    """A table's trips in each direction that it lists, between rows of the municipality layer.

    Repeated rows are added. Municipalities with no road near are included, and trips within one are not.
    """

    origin: Ints
    destination: Ints
    trips: Floats


@dataclass(frozen=True)
class Pairs:
    """Distinct pairs of municipalities, by their indices in `Problem.municipalities`."""

    origin: Ints
    destination: Ints
    weight: Floats
    listed: ListedTrips | None = None
    """The table that the pairs come from."""


@dataclass(frozen=True)
class Demand:
    """Two nodes weigh the product of their masses, plus the cost of any link between them in `pairs`."""

    mass: Floats
    pairs: Graph

    @property
    def municipalities(self) -> Ints:
        """The nodes that are in some wanted pair, in order."""
        return np.unique(np.r_[np.flatnonzero(self.mass), self.pairs.a, self.pairs.b])

    @property
    def total(self) -> float:
        return self.separated(np.arange(len(self.mass)))

    def separated(self, labels: Ints) -> float:
        """Add up the weight of the pairs whose labels differ."""
        mass = np.bincount(labels, self.mass)
        return float(mass[1:] @ np.cumsum(mass)[:-1] + self.pairs.cost[self.pairs.cut(labels)].sum())

    def joined(self, labels: Ints) -> float:
        """Add up the weight of the pairs of different nodes that share a label."""
        within = (np.bincount(labels, self.mass)[labels] - self.mass) @ self.mass / 2
        return float(within + self.pairs.cost[~self.pairs.cut(labels)].sum())

    def contracted(self, labels: Ints) -> Demand:
        """Make one node of each label. Pairs within a label drop out."""
        pairs = self.pairs.contracted(labels)
        return Demand(sums(labels, self.mass, pairs.size), pairs)


def no_pairs(size: int) -> Graph:
    return Graph(size, np.zeros(0, int), np.zeros(0, int), np.zeros(0))
