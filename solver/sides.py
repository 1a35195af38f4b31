"""Where a plan's counters stand, and which municipality lies on each side of them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csgraph

from .graphs.graph import Bools, Floats, Graph, Ints, least_in_groups, pair_keys
from .planning import Plan
from .questions import Question


@dataclass(frozen=True)
class Sides:
    counted: Bools
    share: Floats
    """How far along each counted segment its counter stands."""
    clearance: Floats
    """Metres from each new station to another segment."""
    town: Ints
    """For each node, the nearest municipality that no counter parts it from, or -1."""


def find_sides(question: Question, plan: Plan | None) -> Sides:
    network, problem, graph = question.network, question.problem, question.network.graph
    share, clearance = np.full(len(graph.a), 0.5), np.full(len(graph.a), np.inf)
    counted = problem.existing | (plan.counters if plan else False)
    if plan:
        share[plan.order], clearance[plan.order] = network.station_spots(plan.order)
    if question.installed:
        matched = question.installed.segment >= 0
        share[question.installed.segment[matched]] = question.installed.share[matched]
    free = Graph(graph.size, graph.a, graph.b, network.length).only(~counted)
    ends = pair_keys(free.a, free.b, graph.size)
    links = free.only(least_in_groups(ends, free.cost)).matrix()
    source = csgraph.dijkstra(links, indices=np.unique(problem.towns), min_only=True, return_predecessors=True)[2]
    town_at = np.full(graph.size, -1)
    town_at[problem.towns[::-1]] = np.arange(len(problem.towns))[::-1]
    return Sides(counted, share, clearance, np.where(source >= 0, town_at[np.maximum(source, 0)], -1))
