"""What a given set of counters misses, and which of them add nothing."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations, islice

import networkx as nx
import numpy as np

from ..arrays import Bools
from ..control import Control
from ..methods.graphs.merging import redundant
from ..methods.problem import Problem
from .check import Coverage, measure

MOST_NAMED = 1_000
"""Joined pairs listed by name, and escape routes drawn for chosen pairs."""


@dataclass(frozen=True)
class EscapeRoute:
    origin: int
    destination: int
    segments: list[int]


@dataclass(frozen=True)
class Audit:
    coverage: Coverage
    joined_pairs: list[tuple[int, int]]
    redundant: Bools
    """Counters that could all go with no pair lost."""
    routes: list[EscapeRoute]


def audit_counters(problem: Problem, control: Control) -> Audit:
    """Audit the problem's existing counters."""
    graph, counted = problem.graph, problem.existing
    coverage = measure(problem, [False] * len(counted))
    pairs = list(islice(_joined_pairs(problem, coverage), MOST_NAMED))
    roads = nx.Graph()
    roads.add_nodes_from(problem.towns.tolist())
    length = np.ones(len(counted)) if problem.length is None else problem.length
    # Longest first, so that the shortest of parallel segments is the one that stays.
    for segment in np.flatnonzero(~counted)[np.argsort(-length[~counted], kind="stable")].tolist():
        roads.add_edge(int(graph.a[segment]), int(graph.b[segment]), weight=length[segment], segment=segment)
    routes = []
    for origin, destination in pairs if problem.pairs else _neighbours(problem, roads):
        control.check()
        nodes = nx.bidirectional_dijkstra(roads, int(problem.towns[origin]), int(problem.towns[destination]))[1]
        if len(nodes) > 1:
            routes.append(EscapeRoute(origin, destination, [roads[a][b]["segment"] for a, b in zip(nodes, nodes[1:])]))
    spare = redundant(graph, counted, problem.demand(weighted=False), np.flatnonzero(counted))
    return Audit(coverage, pairs, spare, routes)


def _joined_pairs(problem: Problem, coverage: Coverage) -> Iterator[tuple[int, int]]:
    groups = coverage.uncounted.groups
    if not problem.pairs:
        return (pair for group in groups for pair in combinations(group, 2))
    group_of = {town: number for number, group in enumerate(groups) for town in group}
    wanted = zip(problem.pairs.origin.tolist(), problem.pairs.destination.tolist())
    return ((a, b) for a, b in wanted if a in group_of and group_of[a] == group_of.get(b))


def _neighbours(problem: Problem, roads: nx.Graph) -> list[tuple[int, int]]:
    """The closest pairs that link up each joined group. Every other escape is a chain of their routes."""
    town_at = {node: town for town, node in enumerate(problem.towns.tolist())}
    distance, path = nx.multi_source_dijkstra(roads, set(town_at))
    between = nx.MultiGraph()
    for a, b, length in roads.edges(data="weight"):
        if a in path and path[a][0] != path[b][0]:
            between.add_edge(town_at[path[a][0]], town_at[path[b][0]], weight=distance[a] + length + distance[b])
    return sorted((min(a, b), max(a, b)) for a, b in nx.minimum_spanning_tree(between).edges())
