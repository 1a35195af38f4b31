"""Send the trips of a table, or of a gravity model, along their fastest routes."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np
from scipy.sparse import csgraph

from ..arrays import Floats, Ints
from ..control import Control
from ..model.pair_weights import Pairs
from ..model.road_graph import RoadGraph
from ..translation import tr
from .routes.route_graph import RouteGraph
from .routes.route_index import Routes
from .routes.timing import route_graph
from .trip_model import Trees, TripModel
from .trips import Trips

GRAVITY_TRIPS = 1_000_000.0
"""A gravity model gives proportions only. Its trips add up to this, so a flow reads as trips per million."""
MOST_ROUTES = 6_000_000
"""Some 2,400 municipalities with one-way roads or 3,400 without, which take about 1 GB."""
MOSTLY_STREETS = 20
"""With more links than this for each municipality, few of them carry a route."""


def model_traffic(roads: RoadGraph, pairs: Pairs | None, population: Floats | None, decay: float) -> TripModel:
    """Listed pairs have their weights as trips, unless those come from populations."""
    graph, municipalities = route_graph(roads), len(roads.attached)
    one_route = graph.two_way
    if pairs:
        listed, size = np.array([pairs.origin, pairs.destination]), pairs.weight.astype(float)
        # The busier end is the origin, so that few trees serve the whole table.
        turn = np.argsort(np.argsort(-np.bincount(listed.ravel(), minlength=municipalities), kind="stable"))
        return TripModel(
            graph,
            np.zeros(municipalities),
            listed,
            size,
            0 if population is None else decay,
            turn,
            one_route,
            municipalities,
        )
    mass = np.ones(municipalities) if population is None else population.astype(float)
    routes = municipalities * (municipalities - 1) // (2 if one_route else 1)
    most = municipalities if routes <= MOST_ROUTES else MOST_ROUTES // municipalities
    return TripModel(graph, mass, np.zeros((2, 0), np.int64), np.zeros(0), decay, _sweep(graph), one_route, most)


def _sweep(graph: RouteGraph) -> Ints:
    """A turn for each municipality, across the map from one side, so that each tree spans only what is left."""
    order = csgraph.reverse_cuthill_mckee(graph.arcs()[0], symmetric_mode=False)
    return np.argsort(np.argsort(np.argsort(order)[graph.seat], kind="stable"))


def routing_work(traffic: TripModel) -> int:
    """The links that routing has to look at. A million take about a third of a second."""
    return len(traffic.origins()) * len(traffic.graph.a)


def route_trips(traffic: TripModel, source: str, segments: int, control: Control) -> Trips:
    """`source` is as in `Trips`, and `segments` the number of them in the road graph."""
    every_road = traffic.graph
    if len(every_road.a) > MOSTLY_STREETS * len(every_road.seat):
        # What is stored with a plan, and searched again at each click on a station, then stays small.
        used = np.zeros(len(every_road.a), bool)
        for trees in _reported(traffic, control):
            used[trees.link] = True
        traffic = replace(traffic, graph=every_road.simplified(used))
    graph = traffic.graph
    has_segment = np.bincount(graph.link, minlength=len(graph.a)) > 0
    none = np.zeros(0, np.int32)
    parts: list[list[Any]] = [[none], [none], [np.zeros(0)], [np.zeros(0)], [none], [none], [none]]
    count, unrouted = 0, 0.0
    for trees in _reported(traffic, control):
        real = has_segment[trees.link]
        spans = trees.link[real], trees.low[real] + count, trees.high[real] + count
        for part, values in zip(parts, (trees.origin, trees.destination, trees.time, trees.weight, *spans)):
            part.append(values)
        count, unrouted = count + len(trees.weight), unrouted + trees.unrouted
    origin, destination, time, weight = (np.concatenate(parts.pop(0)) for _ in range(4))
    if source != "table" and count:
        traffic = replace(traffic, scale=GRAVITY_TRIPS / float(weight.sum()))
        weight *= traffic.scale
    routes = Routes.of(weight, len(graph.a), *(np.concatenate(parts.pop(0)) for _ in range(3)))
    control.check()

    links = np.flatnonzero(routes.used)
    _, first, alike = np.unique(routes.alike_places()[links], return_index=True, return_inverse=True)
    place, group = np.full(len(graph.a), -1), np.full(segments, -1)
    place[links] = alike
    group[graph.segment] = place[graph.link]
    share = unrouted / (unrouted + float(weight.sum())) if unrouted and source == "table" else 0.0
    return Trips(source, traffic, every_road, routes.at(links[first]), group, origin, destination, time, share)


def _reported(traffic: TripModel, control: Control) -> Iterator[Trees]:
    origins = traffic.origins()
    batches = len(traffic.graph.batches(origins))
    for done, trees in enumerate(traffic.trees(origins)):
        control.report(tr("Routing the trips"), 0.35 + 0.05 * done / batches)
        yield trees
