"""Make a problem of a road graph, its demand and the options."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Bools, Floats
from ..control import Control
from ..demand.effort import model_that_fits
from ..demand.making import Travellers
from ..demand.routing import route_trips
from ..model.graph import Graph
from ..model.pair_weights import Pairs
from ..model.road_graph import RoadGraph
from ..options import Options
from .problem import Problem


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
    """Make each municipality one node. The segments keep their numbers.

    `pairs` and the populations number the municipalities as `roads.attached` does. The rest are by segment.
    `found_population` is one that nobody asked for: it shapes the trips, and leaves the pairs' weights alone.
    The trips are routed if demand is known, unless `trips` is False.
    """
    node = roads.merged_node
    problem = Problem(
        Graph(int(node.max()) + 1, node[roads.a], node[roads.b], roads.cost),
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
    travellers = Travellers.of(roads, pairs, people, with_outside=options.gravity == "balanced")
    has_counters = existing is not None and bool(existing.any())
    requested = given or has_counters or options.budget is not None or options.target is not None
    model = model_that_fits(travellers, options, len(roads.a), requested, control)
    if model is None:
        return replace(problem, trips_skipped=True)
    return replace(problem, trips=route_trips(travellers, model, options, len(roads.a), control))
