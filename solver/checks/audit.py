"""What a given set of counters sees and misses, and which of them are redundant."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations, islice

import numpy as np

from ..arrays import Bools
from ..control import Control
from ..methods.tools.merging import redundant
from ..problem.problem import Problem
from .open_routes import EscapeRoute, OpenRoads
from .pairs_separated import Coverage, measure
from .trips_seen import TripsSeen, review_trips

__all__ = ["Audit", "EscapeRoute", "audit_counters", "idle_counters"]

MOST_NAMED = 1_000
"""The most unseparated pairs that are listed by name, and the most routes that are drawn for chosen pairs."""


@dataclass(frozen=True)
class Audit:
    coverage: Coverage
    joined_pairs: list[tuple[int, int]]
    redundant: Bools
    """See `idle_counters`."""
    routes: list[EscapeRoute]
    trips: TripsSeen | None = None


def audit_counters(problem: Problem, control: Control) -> Audit:
    """Audit the problem's existing counters."""
    no_more = np.zeros(len(problem.existing), bool)
    coverage = measure(problem, no_more)
    pairs, roads = list(islice(_joined_pairs(problem, coverage), MOST_NAMED)), OpenRoads(problem)
    routes = roads.between(pairs, control) if problem.pairs else roads.between_neighbours(control)
    trips = None
    if problem.trips:
        trips = review_trips(problem.trips, problem.existing, np.flatnonzero(no_more), coverage, control)
    return Audit(coverage, pairs, idle_counters(problem, no_more), routes, trips)


def idle_counters(problem: Problem, new: Bools) -> Bools:
    """Mark the existing counters that see no modelled trip, and could all be removed together with no pair lost."""
    unused = np.flatnonzero(problem.existing & ~problem.sees_trips())
    return redundant(problem.graph, new | problem.existing, problem.demand(weighted=False), unused)


def _joined_pairs(problem: Problem, coverage: Coverage) -> Iterator[tuple[int, int]]:
    groups = coverage.uncounted.groups
    if not problem.pairs:
        return (pair for group in groups for pair in combinations(group, 2))
    group_of = {town: number for number, group in enumerate(groups) for town in group}
    wanted = zip(problem.pairs.origin.tolist(), problem.pairs.destination.tolist())
    return ((a, b) for a, b in wanted if a in group_of and group_of[a] == group_of.get(b))
