"""Link each outside zone to the roads, at the few nodes that serve it best: its gateways."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Floats, least_in_groups, sums
from ...model.outside import OFF_MAP_SPEED, Outside
from .route_graph import RouteGraph
from .trees import Router

GATEWAYS = 8
"""For each zone and direction."""


def with_outside(graph: RouteGraph, outside: Outside, tie_break: float) -> RouteGraph:
    """Add a seat for each outside zone, and a link for each of its ways to the roads."""
    zones = len(outside.centre)
    seconds = outside.way_metres * 3.6 / OFF_MAP_SPEED
    seconds = seconds + tie_break * (1 - np.random.default_rng(1).random(len(seconds)))
    return replace(
        graph,
        size=graph.size + zones,
        a=np.r_[graph.a, graph.size + outside.way_zone],
        b=np.r_[graph.b, outside.way_node],
        forth=np.r_[graph.forth, seconds],
        back=np.r_[graph.back, seconds],
        seat=np.r_[graph.seat, graph.size + np.arange(zones)],
        offset=np.r_[graph.offset, np.zeros(zones)],
        outside=zones,
        road_node=np.arange(graph.size + zones),
    )


def with_best_gateways(graph: RouteGraph) -> RouteGraph:
    """Keep each zone's shortest link, and the links that lead fastest to the most municipalities."""
    gateway = graph.gateway
    ways = np.flatnonzero(gateway >= 0)
    zone_node = (graph.a + graph.b - gateway)[ways]
    keep = gateway < 0
    keep[ways[least_in_groups(zone_node, graph.forth[ways])]] = True
    reverse = [] if graph.two_way else [replace(graph, forth=graph.back, back=graph.forth)]
    for direction in (graph, *reverse):
        served = _municipalities_served(direction)[ways]
        order = np.lexsort((-served, zone_node))
        rank = np.arange(len(order)) - np.searchsorted(zone_node[order], zone_node[order])
        keep[ways[order[(rank < GATEWAYS) & (served[order] > 0)]]] = True
    return graph.simplified(keep)


def _municipalities_served(graph: RouteGraph) -> Floats:
    """Give, for each link, the number of routes from outside zones that pass it. Those to other zones weigh little."""
    router, served = Router(graph), np.zeros(len(graph.a))
    for origins in graph.batches(graph.inside + np.arange(graph.outside)):
        found = router.search(origins)
        row, destination = np.nonzero(np.isfinite(found[0]) & (origins[:, None] != np.arange(len(graph.seat))))
        trees = router.trees(origins, found, row, destination, np.where(destination < graph.inside, 1, 1e-3))
        served += sums(trees.link, trees.span_trips, len(served))
    return served
