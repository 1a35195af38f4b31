"""The independent check. It works on the unreduced graph, with networkx and none of the search's code."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import compress

import networkx as nx

from ..errors import PlanningError
from ..methods.problem import Problem
from ..translation import tr


class CheckFailed(PlanningError):
    def __init__(self, detail: str) -> None:
        super().__init__(
            tr(
                "The plan failed its independent check, so it is withheld. Please report this fault: {detail}",
                detail=detail,
            )
        )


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


def measure(problem: Problem, counters: Iterable[bool]) -> Coverage:
    """What the new counters and the existing ones see together."""
    existing, forbidden = problem.existing.tolist(), problem.forbidden.tolist()
    everyone = _tally(problem, [0] * len(problem.towns))
    return Coverage(
        everyone.pairs,
        everyone.weight,
        reachable=_joined(problem, [True] * len(existing)),
        inseparable=_joined(problem, [banned and not old for banned, old in zip(forbidden, existing)]),
        uncounted=_joined(problem, [not (new or old) for new, old in zip(counters, existing)]),
    )


def confirm(problem: Problem, counters: list[bool], budget: int | None = None, target: float | None = None) -> Coverage:
    """Measure a plan, and raise `CheckFailed` unless it does what was asked."""
    coverage = measure(problem, counters)
    if any(compress(problem.forbidden | problem.existing, counters)):
        raise CheckFailed("a counter stands where none may be added")
    complete = coverage.uncounted.pairs == coverage.inseparable.pairs
    if budget is not None:
        if sum(counters) > budget:
            raise CheckFailed("the plan is over its budget")
    elif target is not None:
        if coverage.share < target / 100 - 1e-9 and not complete:
            raise CheckFailed("the plan is short of its target")
    elif not complete:
        raise CheckFailed("a route avoids every counter")
    return coverage


def _joined(problem: Problem, is_open: list[bool]) -> Joined:
    roads, towns = nx.Graph(), problem.towns.tolist()
    roads.add_nodes_from(towns)
    roads.add_edges_from(compress(zip(problem.graph.a.tolist(), problem.graph.b.tolist()), is_open))
    part = {node: number for number, nodes in enumerate(nx.connected_components(roads)) for node in nodes}
    return _tally(problem, [part[node] for node in towns])


def _tally(problem: Problem, part: list[int]) -> Joined:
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
