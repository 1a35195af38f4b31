"""Find the towns that leak in a written plan. This reads the plan's layers alone, and none of the product's code.

A town leaks when another can be reached from one of its places without passing a counter.
"""

from collections import Counter

import geopandas
import networkx as nx
import numpy as np

DEAD_ENDS, CORNERS = 2000, 250
"""Metres from a seat: of the dead ends in an agency's layer, and of the residential corners on a street map."""


def leaking(plan, street_map):
    segments, towns = (geopandas.read_file(plan, layer=name) for name in ("segments", "municipalities"))
    metric = towns.estimate_utm_crs()
    segments, towns = segments.to_crs(metric), towns.to_crs(metric)
    uncounted = nx.Graph(list(segments[segments["counter"] == 0][["node_a", "node_b"]].itertuples(index=False)))
    uncounted.add_nodes_from([*segments["node_a"], *segments["node_b"]])
    region = {node: number for number, nodes in enumerate(nx.connected_components(uncounted)) for node in nodes}

    # A town's places share one node, so they are told apart by where they are.
    roads = segments[segments["link"] == 0]
    ends = [
        (tuple(np.round(line.coords[at][:2], 2)), node, row)
        for row, (line, a, b) in enumerate(zip(roads.geometry, roads["node_a"], roads["node_b"]))
        for at, node in ((0, a), (-1, b))
    ]
    if street_map:
        residential = (roads["highway"] == "residential").tolist()
        spots = [(xy, node) for xy, node, row in ends if residential[row]]
    else:
        meeting = Counter(xy for xy, _, _ in ends)
        spots = [(xy, node) for xy, node, _ in ends if meeting[xy] == 1]

    seats, nodes = np.c_[towns.geometry.x, towns.geometry.y], towns["node"].tolist()
    places = {town: {node} for town, node in enumerate(nodes) if node == node}
    for xy, node in spots:
        metres = np.hypot(*(seats - xy).T)
        first, second = np.argsort(metres)[:2]
        if first in places and metres[first] <= min(CORNERS if street_map else DEAD_ENDS, metres[second] / 2):
            places[first].add(node)
    regions = {town: {region.get(node, -node) for node in owned} for town, owned in places.items()}
    sharing = Counter(number for numbers in regions.values() for number in numbers)
    return sorted(towns["name"][town] for town, numbers in regions.items() if max(map(sharing.get, numbers)) > 1)


def share_at_a_seat(plan):
    """The share of the stations that stand within 150 m of a seat."""
    stations, towns = (geopandas.read_file(plan, layer=name) for name in ("stations", "municipalities"))
    metric = towns.estimate_utm_crs()
    seats = towns.to_crs(metric).geometry
    return np.mean([seats.distance(spot).min() <= 150 for spot in stations.to_crs(metric).geometry])
