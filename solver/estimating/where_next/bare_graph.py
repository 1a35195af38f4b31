"""Plan for volumes on a road graph that has no map."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csgraph

from ...arrays import Bools, Floats
from ...control import Control
from ...demand.making import Travellers
from ...model.graph import Graph
from ...model.road_graph import RoadGraph
from ...options import Options
from ...planning import Plan
from ...problem.problem import Problem
from ..cutting import cut_pieces
from ..describing import Surroundings, describe_roads
from .knowledge import VolumeKnowledge
from .planning import most_counters, open_spots, plan_among

LANDMARKS = 30
DETOUR = 1.25
"""A route is about this many times as long as the straight line."""


def plan_graph_for_volumes(
    roads: RoadGraph, problem: Problem, population: Floats | None, options: Options, control: Control
) -> Plan:
    most = most_counters(problem, options)
    people = np.ones(len(roads.attached)) if population is None else population
    knowledge = _knowledge(roads, Travellers.of(roads, problem.pairs, people), problem.existing, options, control)
    return plan_among(problem, knowledge, open_spots(problem, knowledge.cuts, most, options), options, control)[0]


def _knowledge(
    roads: RoadGraph, travellers: Travellers, existing: Bools, options: Options, control: Control
) -> VolumeKnowledge:
    """Describe the graph as a map would, with every segment of one class. An existing counter is at its middle."""
    cuts, nodes = cut_pieces(roads.length), node_positions(roads)
    along, size = cuts.middle[:, None], len(cuts.segment)
    seats = np.full((len(roads.names), nodes.shape[1]), np.nan)
    seats[roads.owner] = nodes[roads.owned]
    around = Surroundings(
        position=(1 - along) * nodes[roads.a[cuts.segment]] + along * nodes[roads.b[cuts.segment]],
        classes=np.zeros((size, 1), np.int64),
        offset=np.zeros(size),
        road=roads.road[cuts.segment],
        opposite=np.full(size, -1),
        town_position=seats,
        people=np.ones(len(seats)) if travellers.people is None else travellers.people,
    )
    description = describe_roads(roads, cuts, around, travellers, options, control)
    counted = cuts.at(np.flatnonzero(existing), np.full(int(existing.sum()), 0.5))
    return VolumeKnowledge(
        cuts=cuts,
        pieces=description.pieces,
        km=cuts.metres / 1000,
        prior=description.priors[0],
        counted=counted,
        count_variance=np.zeros(len(counted)),
    )


def node_positions(roads: RoadGraph) -> Floats:
    """Lay the nodes out in space, in km, so that straight distances follow those by road.

    This is landmark multidimensional scaling (de Silva and Tenenbaum), with each landmark the farthest from the rest.
    """
    joined = Graph(roads.size, roads.a, roads.b, roads.length / 1000 / DETOUR + 1e-9)
    parallel = Graph(roads.size, roads.a, roads.b, np.ones(len(roads.a))).matrix()
    links = joined.matrix().multiply(parallel.power(-1))
    landmarks, km = [0], np.zeros((0, roads.size))
    for _ in range(min(LANDMARKS, roads.size)):
        km = np.vstack([km, csgraph.dijkstra(links, indices=landmarks[-1])])
        landmarks.append(int(km.min(axis=0).argmax()))
    squared = np.where(np.isfinite(km), km, 2 * km[np.isfinite(km)].max()) ** 2
    among = squared[:, landmarks[:-1]]
    centring = np.eye(len(among)) - 1 / len(among)
    values, vectors = np.linalg.eigh(-centring @ among @ centring / 2)
    values, vectors = values[-3:], vectors[:, -3:]
    axes = vectors / np.sqrt(np.where(values > 1e-9 * values.max(), values, np.inf))
    return (among.mean(axis=1) - squared.T) @ axes / 2
