"""The independent check of a plan. It uses networkx, and neither SciPy nor any of the search's code."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import networkx as nx
import numpy as np

from ..arrays import Bools, Ints
from ..errors import CheckFailed
from ..problem.problem import Problem

MOST_FOR_NETWORKX = 20_000
"""Segments. networkx needs some 500 bytes and 5 microseconds for each, so a larger map is shrunk first."""


@dataclass(frozen=True)
class Joined:
    """The wanted pairs that some set of open segments joins."""

    pairs: int
    weight: float
    groups: list[list[int]]
    """The municipalities of those pairs, grouped by what joins them."""


@dataclass(frozen=True)
class Coverage:
    pairs_total: int
    weight_total: float
    reachable: Joined
    inseparable: Joined
    uncounted: Joined

    @property
    def pairs_separated(self) -> int:
        return self.pairs_total - self.uncounted.pairs

    @property
    def pairs_unreachable(self) -> int:
        return self.pairs_total - self.reachable.pairs

    @property
    def weight_separated(self) -> float:
        return self.weight_total - self.uncounted.weight

    @property
    def share(self) -> float:
        return self.weight_separated / self.weight_total if self.weight_total else 1.0


def measure(problem: Problem, counters: Bools | Sequence[bool]) -> Coverage:
    """Measure what the new counters and the existing ones separate together."""
    everyone = _tally(problem, [0] * len(problem.municipalities))
    return Coverage(
        everyone.pairs,
        everyone.weight,
        reachable=_joined(problem, np.ones(len(problem.existing), bool)),
        inseparable=_joined(problem, problem.forbidden & ~problem.existing),
        uncounted=_joined(problem, ~(np.asarray(counters, bool) | problem.existing)),
    )


def confirm(
    problem: Problem, counters: Bools | Sequence[bool], budget: int | None = None, target: float | None = None
) -> Coverage:
    """Measure a plan for pairs, and raise `CheckFailed` unless it does what was asked."""
    confirm_segments(problem, np.asarray(counters, bool), budget)
    coverage = measure(problem, counters)
    if budget is None and coverage.uncounted.pairs != coverage.inseparable.pairs:
        if target is None:
            raise CheckFailed("a route avoids every counter")
        if coverage.share < target / 100 - 1e-9:
            raise CheckFailed("the plan is short of its target")
    return coverage


def confirm_segments(problem: Problem, counters: Bools, budget: int | None) -> None:
    """Raise `CheckFailed` unless the new counters obey the rules that every objective shares."""
    if (counters & (problem.forbidden | problem.existing)).any():
        raise CheckFailed("a counter stands where none may be added")
    if problem.kept is not None and (problem.kept & ~counters & ~problem.existing).any():
        raise CheckFailed("a kept station is missing")
    if budget is not None and counters.sum() > budget:
        raise CheckFailed("the plan is over its budget")


def _joined(problem: Problem, is_open: Bools) -> Joined:
    a, b, municipalities = problem.graph.a[is_open], problem.graph.b[is_open], problem.municipalities
    while len(a) > MOST_FOR_NETWORKX:
        host = _hosts(problem.graph.size, a, b)
        apart = host[a] != host[b]
        a, b, municipalities = host[a[apart]], host[b[apart]], host[municipalities]
    roads = nx.Graph()
    roads.add_nodes_from(municipalities.tolist())
    roads.add_edges_from(zip(a.tolist(), b.tolist()))
    part = {node: number for number, nodes in enumerate(nx.connected_components(roads)) for node in nodes}
    return _tally(problem, [part[node] for node in municipalities.tolist()])


def _hosts(size: int, a: Ints, b: Ints) -> Ints:
    """Give each node a connected node that stands for it: move to the lowest neighbour for as long as that is lower."""
    host = np.arange(size)
    np.minimum.at(host, np.maximum(a, b), np.minimum(a, b))
    while (host[host] != host).any():
        host = host[host]
    return host


def _tally(problem: Problem, part: list[int]) -> Joined:
    """Add up the wanted pairs whose municipalities are in the same `part`."""
    members: dict[int, set[int]] = defaultdict(set)
    pairs, weight = 0, 0.0
    if problem.pairs:
        wanted = problem.pairs
        for a, b, pair_weight in zip(wanted.origin.tolist(), wanted.destination.tolist(), wanted.weight.tolist()):
            if part[a] == part[b]:
                pairs, weight = pairs + 1, weight + pair_weight
                members[part[a]] |= {a, b}
    else:
        people = [1.0] * len(part) if problem.population is None else problem.population.tolist()
        so_far: dict[int, float] = defaultdict(float)
        for town, number in enumerate(part):
            pairs, weight = pairs + len(members[number]), weight + so_far[number] * people[town]
            members[number].add(town)
            so_far[number] += people[town]
    groups = sorted((sorted(group) for group in members.values() if len(group) > 1), key=len, reverse=True)
    return Joined(pairs, weight, groups)
