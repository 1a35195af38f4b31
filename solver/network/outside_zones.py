"""Pool the municipalities with no road near into zones, and find where each zone could reach the roads."""

from __future__ import annotations

import heapq

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Bools, Floats, Ints, components, keys, least_in_groups, sums
from ..model.outside import ENDS_POWER, OFF_MAP_SPEED, Outside
from ..model.road_graph import USUAL_SPEED, RoadGraph
from .geometry.ruler import on_sphere
from .network import Network
from .towns.distant import DISTANT

FEWEST_ZONES, ZONES_PER_MUNICIPALITY = 100, 0.1
"""The zones allowed: this many, or this share of the municipalities on the roads. So the cost follows the map."""
ROAD_END_REACH, MOST_ROAD_ENDS = 3.0, 200
"""A zone may use the nearest dead ends that lie within this many times its distance from the roads."""
ROAD_POINTS, LEAST_SPACING = 30_000, 50.0
"""Each zone finds its nearest road among this many points at most, which are this many metres apart at least."""


def outside_zones(network: Network) -> Outside | None:
    """Give None if every municipality that has a position is on the roads."""
    graph, towns = network.graph, network.towns
    position = np.full((len(towns.names), 3), np.nan)
    placed = np.isfinite(towns.lonlat).all(axis=1)
    position[towns.town[placed][::-1]] = on_sphere(towns.lonlat[placed])[::-1]
    municipality = np.flatnonzero((graph.municipality_node < 0) & np.isfinite(position[:, 0] + network.town_distance))
    if not len(municipality) or not len(segments := _serving(graph)):
        return None
    population, distance = towns.population[municipality], network.town_distance[municipality]
    known = towns.population[np.isfinite(towns.population)]
    usual = float(np.median(known)) if len(known) else 1.0
    size = np.maximum(np.nan_to_num(population, nan=usual), 1e-9) ** ENDS_POWER
    most = max(FEWEST_ZONES, int(ZONES_PER_MUNICIPALITY * len(graph.attached)))
    zone = pooled(position[municipality], size / (distance + DISTANT) ** 2, most)

    def mean(values: Floats) -> Floats:
        return sums(zone, size * values, 0) / sums(zone, size, 0)

    centre, from_roads = np.stack([mean(axis) for axis in position[municipality].T], axis=1), mean(distance)
    nearest, road_ends = _nearest_segments(network, segments, centre), _road_ends(network, segments, centre, from_roads)
    way_zone, node, metres = (np.r_[first, second] for first, second in zip(nearest, road_ends))
    # The centre of a pool may be nearer to a road than its municipalities are.
    metres = np.maximum(metres, from_roads[way_zone])
    way = least_in_groups(keys(way_zone, node, graph.size), metres)
    return Outside(
        municipality=municipality,
        zone=zone,
        population=population,
        position=position,
        centre=centre,
        distant=from_roads > DISTANT,
        way_zone=way_zone[way],
        way_node=node[way],
        way_metres=metres[way],
    )


def pooled(position: Floats, weight: Floats, most: int) -> Ints:
    """Give each point a zone, of `most` zones at most. The zone with the greatest weighted spread is split next."""
    if len(position) <= most:
        return np.arange(len(position))

    def entry(members: Ints) -> tuple[float, int, Ints, Bools]:
        offset = position[members] - np.average(position[members], axis=0, weights=weight[members])
        spread, axes = np.linalg.eigh(offset.T @ (offset * weight[members, None]))
        half = offset @ axes[:, -1] > 0
        return -float(spread.sum()) * (0 < half.sum() < len(half)), int(members[0]), members, half

    heap = [entry(np.arange(len(position)))]
    while len(heap) < most and heap[0][0] < 0:
        _, _, members, half = heapq.heappop(heap)
        heapq.heappush(heap, entry(members[half]))
        heapq.heappush(heap, entry(members[~half]))
    zone = np.zeros(len(position), np.int64)
    for number, (_, _, members, _) in enumerate(sorted(heap, key=lambda each: each[1])):
        zone[members] = number
    return zone


def _serving(graph: RoadGraph) -> Ints:
    """Give the open segments of the parts of the network that join two municipalities or more."""
    segments = np.arange(len(graph.a)) if graph.restricted is None else np.flatnonzero(~graph.restricted)
    node = graph.merged_node
    part = components(graph.size, node[graph.a[segments]], node[graph.b[segments]])
    served = np.bincount(part[graph.municipality_node[graph.attached]], minlength=graph.size)
    return segments[served[part[node[graph.a[segments]]]] > 1]


def _nearest_segments(network: Network, segments: Ints, centre: Floats) -> tuple[Ints, Ints, Floats]:
    """Give (zone, node, metres) for both ends of each zone's nearest segment.

    The way along that segment is added as the metres off the map that take the same time.
    """
    graph = network.graph
    after = np.cumsum(graph.length[segments])
    points = min(ROAD_POINTS, int(after[-1] / LEAST_SPACING) + 1)
    spaced = (np.arange(points) + 0.5) * after[-1] / points
    at = np.searchsorted(after, spaced)
    along = 1 - (after[at] - spaced) / graph.length[segments[at]]
    metres, point = cKDTree(_in_space(network, segments[at], along), balanced_tree=False).query(centre)
    segment, along = segments[at[point]], along[point]
    length = graph.length[segment] * OFF_MAP_SPEED / np.where(graph.speed > 0, graph.speed, USUAL_SPEED)[segment]
    zone, node = np.tile(np.arange(len(centre)), 2), np.r_[graph.a[segment], graph.b[segment]]
    return zone, node, np.r_[metres + along * length, metres + (1 - along) * length]


def _road_ends(network: Network, segments: Ints, centre: Floats, from_roads: Floats) -> tuple[Ints, Ints, Floats]:
    """Give (zone, node, metres) for the dead ends within each zone's reach. The map's edge cuts roads there."""
    graph = network.graph
    node, segment = np.r_[graph.a[segments], graph.b[segments]], np.tile(segments, 2)
    end = np.flatnonzero((np.bincount(node)[node] == 1) & (network.inside[segment] < 0))
    if not len(end):
        return end, end, np.zeros(0)
    tree = cKDTree(_in_space(network, segment[end], 1.0 * (end >= len(segments))))
    metres, near = tree.query(centre, list(range(1, min(MOST_ROAD_ENDS, len(end)) + 1)))
    zone, rank = np.nonzero(metres <= ROAD_END_REACH * from_roads[:, None])
    return zone, node[end[near[zone, rank]]], metres[zone, rank]


def _in_space(network: Network, segments: Ints, along: Floats) -> Floats:
    return np.nan_to_num(on_sphere(network.ruler.lonlat(network.point_on(segments, along))))
