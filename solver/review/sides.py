"""Where a plan's counters stand, and which municipality lies on each side of them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csgraph

from ..arrays import Bools, Floats, Ints, least_in_groups, pair_keys
from ..demand.question import Question
from ..methods.graphs.graph import Graph
from ..network.network import Network
from ..planning import Plan

CLEARANCE = 25.0
"""Metres from a station to any other segment, where the segment has such a spot."""
STATION_SPOTS = np.array([0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8])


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
    network, problem, graph = question.network, question.problem, question.problem.graph
    share, clearance = np.full(len(graph.a), 0.5), np.full(len(graph.a), np.inf)
    counted = problem.existing | (plan.counters if plan else False)
    if plan:
        share[plan.order], clearance[plan.order] = _station_spots(network, plan.order)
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


def _station_spots(network: Network, segments: Ints) -> tuple[Floats, Floats]:
    """The share along each segment for its station, clear of other roads, and the clearance in metres."""
    owner = segments.repeat(len(STATION_SPOTS))
    points = network.point_on(owner, np.tile(STATION_SPOTS, len(segments)))
    feet = network.index.within(points, CLEARANCE, lambda point, edge: network.segment[edge] != owner[point]).nearest()
    clearance = np.full((len(segments), len(STATION_SPOTS)), CLEARANCE)
    clearance.flat[feet.point] = feet.distance.round(1)
    return STATION_SPOTS[clearance.argmax(axis=1)], clearance.max(axis=1)
