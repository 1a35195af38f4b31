"""Send a model's trips along their fastest routes, and index which routes pass which segments."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from ..arrays import Floats, Ints, sums
from ..control import Control
from ..options import Options
from ..translation import tr
from .making import Travellers
from .routes.route_graph import RouteGraph
from .routes.route_index import Routes
from .routes.trees import Trees
from .trip_model import TripModel
from .trips import Trips

GRAVITY_TRIPS = 1_000_000.0
"""A gravity model gives proportions only. Its trips add up to this, so a flow reads as trips per million."""
MOSTLY_STREETS = 20
"""With more links than this for each zone, few of them carry a route."""


def route_trips(travellers: Travellers, model: TripModel, options: Options, segments: int, control: Control) -> Trips:
    """Route every trip of a model that was made with these options. `segments` is their number in the road graph."""
    every_road, lost = model.graph, None
    if len(every_road.a) > MOSTLY_STREETS * len(every_road.seat):
        # What is stored with a plan, and searched again at each click on a station, then stays small.
        used, lost = ~every_road.on_roads & (every_road.outside > 0), np.zeros(2)
        for trees in _reported(model, control):
            used[trees.link] = True
            lost += trees.unrouted, trees.off_map
        model = replace(model, graph=every_road.simplified(used))
    graph, on_roads, gateway = model.graph, model.graph.on_roads, model.graph.gateway
    none = np.zeros(0, np.int32)
    parts: list[list[Any]] = [[none], [none], [np.zeros(0)], [np.zeros(0)], [none], [none], [none]]
    before, unrouted, off_map, entering = 0, 0.0, 0.0, np.zeros(graph.size)
    for trees in _reported(model, control):
        real = on_roads[trees.link]
        spans = trees.link[real], trees.low[real] + before, trees.high[real] + before
        for part, values in zip(parts, (trees.origin, trees.destination, trees.time, trees.weight, *spans)):
            part.append(values)
        before, unrouted, off_map = before + len(trees.weight), unrouted + trees.unrouted, off_map + trees.off_map
        if graph.outside:
            entering += _gateway_flows(trees, gateway, graph.size)
    origin, destination, time, weight = (np.concatenate(parts.pop(0)) for _ in range(4))
    total, is_table = float(weight.sum()), travellers.source == "table"
    if not is_table and total:
        model = replace(model, matrix=replace(model.matrix, scale=GRAVITY_TRIPS / total))
        weight *= model.matrix.scale
    routes = Routes.of(weight, len(graph.a), *(np.concatenate(parts.pop(0)) for _ in range(3)))
    control.check()
    routes, group = _grouped(routes, graph, segments)
    if lost is not None:
        unrouted, off_map = lost.tolist()
    listed = (total + unrouted + off_map if is_table else np.inf) or np.inf
    return Trips(
        source=travellers.source,
        gravity=options.gravity,
        decay=options.decay,
        zones=travellers.zones,
        cut_off=travellers.cut_off,
        model=model,
        every_road=every_road,
        routes=routes,
        group=group,
        origin=origin,
        destination=destination,
        time=time,
        unrouted=unrouted / listed,
        off_map=off_map / listed,
        gateways=graph.road_node[entering > 0],
        gateway_flow=entering[entering > 0] * model.matrix.scale,
    )


def _reported(model: TripModel, control: Control) -> Iterator[Trees]:
    origins = model.origins()
    batches = len(model.graph.batches(origins))
    for done, trees in enumerate(model.trees(origins)):
        control.report(tr("Routing the trips"), 0.35 + 0.05 * done / batches)
        yield trees


def _gateway_flows(trees: Trees, gateway: Ints, nodes: int) -> Floats:
    """Add up the trips that enter or leave the roads at each node. `gateway` is by link."""
    node = gateway[trees.link]
    return sums(node[node >= 0], trees.span_trips[node >= 0], nodes)


def _grouped(routes: Routes, graph: RouteGraph, segments: int) -> tuple[Routes, Ints]:
    """Make one group of the links that the same routes pass. Give the routes by group, and each segment's group."""
    links = np.flatnonzero(routes.used)
    _, first, alike = np.unique(routes.alike_groups()[links], return_index=True, return_inverse=True)
    of_link, of_segment = np.full(len(graph.a), -1), np.full(segments, -1)
    of_link[links] = alike
    of_segment[graph.segment] = of_link[graph.link]
    return routes.at(links[first]), of_segment
