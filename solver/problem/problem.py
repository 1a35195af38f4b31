"""What a method is asked, and what it answers."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints, sums
from ..control import Control
from ..demand.trips import Trips
from ..model.graph import Graph
from ..model.pair_weights import Demand, Pairs, no_pairs
from ..translation import amount, tr


class Pin(NamedTuple):
    """The spot at which a segment's new station must stand."""

    along: float
    xy: list[float] | None = None
    """Where it is drawn, if that is a given point and not on the road's line."""
    candidate: int | None = None
    """The feature id of that point."""


@dataclass(frozen=True)
class Problem:
    graph: Graph
    municipalities: Ints
    """The node of each municipality. Two may share one."""
    existing: Bools
    forbidden: Bools
    pairs: Pairs | None = None
    """None stands for every pair."""
    population: Floats | None = None
    """With it, a pair weighs the product of its two populations."""
    length: Floats | None = None
    """Among segments that do the same job at the same cost, the longest gets the counter."""
    kept: Bools | None = None
    """Segments that get a new counter whether it is needed or not."""
    penalty: Floats | None = None
    """How poor a site each segment is, from 0 up. It settles ties between plans of equal cost, and nothing else."""
    previous: Bools | None = None
    """The segments of an earlier plan's stations. Keeping them settles ties before `penalty` does."""
    trips: Trips | None = None
    """None if demand is unknown, or if the plan needs no trips and the map is too large to route them."""
    trips_skipped: bool = False
    pins: dict[int, Pin] = field(default_factory=dict)
    """By segment. A station on any other segment stands on its best spot."""

    def kept_new(self) -> Bools:
        """Mark the kept segments that have no counter yet."""
        return np.zeros(len(self.existing), bool) if self.kept is None else self.kept & ~self.existing

    def sees_trips(self) -> Bools:
        """Mark the segments that a modelled trip passes."""
        return np.zeros(len(self.existing), bool) if self.trips is None else self.trips.group >= 0

    def open_to_trips(self) -> Bools:
        """Mark the segments on which a plan for trips may put a counter.

        None is inside a municipality: the model starts all trips at the seat, so it knows nothing of the streets.
        """
        return ~(self.forbidden | self.existing | (self.graph.a == self.graph.b))

    def demand(self, weighted: bool) -> Demand:
        size = self.graph.size
        if self.pairs:
            weight = self.pairs.weight if weighted else np.ones(len(self.pairs.weight))
            ends = self.municipalities[self.pairs.origin], self.municipalities[self.pairs.destination]
            return Demand(np.zeros(size), Graph(size, *ends, weight).only(weight > 0))
        mass = self.population if weighted and self.population is not None else np.ones(len(self.municipalities))
        return Demand(sums(self.municipalities, mass, size), no_pairs(size))

    def total_weight(self) -> float:
        if self.pairs:
            return float(self.pairs.weight.sum())
        mass = self.population if self.population is not None else np.ones(len(self.municipalities))
        return float(mass[1:] @ np.cumsum(mass)[:-1])


@dataclass(frozen=True)
class SearchResult:
    """A method's answer, not yet checked."""

    counters: Bools
    bound: float | None = None
    """No plan that does the job costs less."""
    unbeaten: bool = False
    """Proven: no plan within the budget separates more, or sees more trips."""
    most_seen: float | None = None
    """No plan within the budget sees a greater share of the trips."""


def report_cost(control: Control, done: float, cost: float, bound: float | None = None) -> None:
    if bound is None:
        best = tr("Best so far: {cost}", cost=amount(cost))
    else:
        best = tr("Best so far: {cost} (at least {bound})", cost=amount(cost), bound=amount(bound))
    control.report_search(tr("Searching"), done, best)
