"""The one place where a road graph, its demand and the options become a problem."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Bools, Floats
from ..control import Control
from ..demand.routing import model_traffic, route_trips, routing_work
from ..model.graph import Graph
from ..model.pair_weights import Pairs
from ..model.road_graph import RoadGraph
from ..options import Options
from .problem import Problem

MAX_WORK_UNREQUESTED = 15_000_000
MAX_WORK_IF_REQUESTED = 100_000_000
WORK_PER_SEGMENT = 100
"""Limits on `routing_work` where the plan itself needs no routes: five seconds, half a minute, and on top of
either a fraction of the time that the map took to build."""


def make_problem(
    roads: RoadGraph,
    options: Options,
    control: Control,
    *,
    pairs: Pairs | None = None,
    population: Floats | None = None,
    existing: Bools | None = None,
    penalty: Floats | None = None,
    previous: Bools | None = None,
    found_population: Floats | None = None,
    trips: bool = True,
) -> Problem:
    """Each municipality becomes one node, and the segments keep their numbers.

    `pairs` and the populations number the municipalities as `roads.attached` does. The rest are by segment.
    `found_population` is one that nobody asked for: it shapes the trips, and leaves the pairs' weights alone.
    The trips are routed if demand is known, unless `trips` is False.
    """
    place = roads.merged_node
    problem = Problem(
        Graph(int(place.max()) + 1, place[roads.a], place[roads.b], roads.cost),
        roads.municipality_node[roads.attached],
        np.zeros(len(roads.a), bool) if existing is None else existing,
        roads.forbidden & ~roads.kept,
        pairs,
        None if pairs else population,
        roads.length,
        roads.kept,
        penalty,
        previous,
    )
    given = pairs is not None or population is not None
    people = population if given else found_population
    if not trips or not (given or people is not None or options.objective == "trips"):
        return problem
    traffic = model_traffic(roads, pairs, people, options.decay)
    # A plan for every pair sees every trip, so there a field that was merely found is worth little waiting.
    wanted = (
        given or (existing is not None and existing.any()) or options.budget is not None or options.target is not None
    )
    most_work = (MAX_WORK_IF_REQUESTED if wanted else MAX_WORK_UNREQUESTED) + WORK_PER_SEGMENT * len(roads.a)
    if options.objective != "trips" and routing_work(traffic) > most_work:
        return replace(problem, trips_skipped=True)
    source = "gravity" if people is not None else "table" if pairs else "equal"
    return replace(problem, trips=route_trips(traffic, source, len(roads.a), control))
