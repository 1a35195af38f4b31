"""Local traffic: trips from each municipality to the farms and villages along its roads.

Trips between municipalities leave dead ends empty, and put one flow on a whole segment. Local trips do neither.
Each municipality sends them to every kilometre of road, and fewer as exp(-minutes / reach).
"""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph
from scipy.spatial import cKDTree

from ..arrays import Floats, Ints, keys, lookup, sums
from ..control import Control
from ..demand.routes.route_graph import RouteGraph
from ..demand.routes.timing import TOWN_SPEED
from ..model.outside import ENDS_POWER, OFF_MAP_SPEED
from ..model.road_graph import USUAL_SPEED, RoadGraph
from ..translation import tr
from .cutting import Cuts

REACHES = np.array([15.0, 45.0])
"""Minutes. There is one flow for each."""
HORIZON = 150.0
MOST_REACHED = 6_000_000
"""The trips end within HORIZON minutes, or sooner where all the trees would have more nodes than this."""


def local_flows(
    roads: RoadGraph, cuts: Cuts, position: Floats, towns: Floats, people: Floats, control: Control
) -> Floats:
    """Give the flows on each piece, with a column for each reach. Positions are in km, of pieces and municipalities."""
    graph, pieces = _piece_graph(roads, cuts, position, towns), len(cuts.segment)
    times, links = graph.arcs()
    piece_km, a, b = cuts.metres / 1000, graph.a[:pieces], graph.b[:pieces]
    node_km = sums(np.r_[a, b], np.tile(piece_km / 2, 2), graph.size)
    passing, ending = np.zeros((len(graph.a), len(REACHES))), np.zeros((graph.size, len(REACHES)))
    origins, horizon = np.flatnonzero((people > 0) & (np.diff(times.indptr)[graph.seat] > 0)), HORIZON
    for done, batch in enumerate(batches := graph.batches(origins)):
        control.report(tr("Modelling local traffic"), 0.55 + 0.1 * done / len(batches))
        minutes, parent = csgraph.dijkstra(times, indices=graph.seat[batch], limit=horizon, return_predecessors=True)
        reached = np.flatnonzero(np.isfinite(minutes))
        (tree, node), above = np.divmod(reached, graph.size), parent.ravel()[reached]
        per_km = np.exp(-minutes.ravel()[reached, None] / REACHES)
        # The added term is road that the layer lacks. Without it, a short stub would get all of a town's trips.
        attraction = _sums(tree, per_km * node_km[node, None], len(batch)) + REACHES
        per_km *= (people[batch, None] ** ENDS_POWER / attraction)[tree]
        child = np.flatnonzero(above >= 0)
        up = lookup(reached, keys(tree[child], above[child], graph.size))
        beyond = _subtree_sums(per_km * node_km[node, None], child, up)
        if len(child):
            passing += _sums(np.asarray(links[above[child], node[child]]).ravel(), beyond[child], len(graph.a))
        ending += _sums(node, per_km, graph.size)
        # The nodes within reach grow about as the square of the horizon.
        room = MOST_REACHED / len(origins) * len(batch) / len(reached)
        horizon = float(np.clip(horizon * room**0.25, REACHES[0], HORIZON))
    # A piece that is in no tree still has the trips that end on it.
    return np.maximum(passing[:pieces], (ending[a] + ending[b]) * piece_km[:, None] / 4)


def _piece_graph(roads: RoadGraph, cuts: Cuts, position: Floats, towns: Floats) -> RouteGraph:
    """Make a two-way graph with times in minutes. Its links are the pieces, and then the ways from the seats."""
    pieces, segment = len(cuts.segment), cuts.segment
    after = roads.size + np.arange(pieces)
    a = np.where(np.diff(segment, prepend=-1) != 0, roads.a[segment], after - 1)
    b = np.where(np.diff(segment, append=-1) != 0, roads.b[segment], after)
    minutes = cuts.metres * 0.06 / np.where(roads.speed > 0, roads.speed, USUAL_SPEED)[segment]
    if roads.restricted is not None:
        minutes[roads.restricted[segment]] += HORIZON
    seat, known = roads.size + pieces + np.arange(len(towns)), np.isfinite(roads.access)
    off_road = np.setdiff1d(np.flatnonzero(np.isfinite(towns).all(axis=1)), roads.owner[known])
    km, nearest = cKDTree(position).query(towns[off_road])
    near = km * 60 / OFF_MAP_SPEED < HORIZON
    a, b = np.r_[a, seat[roads.owner[known]], seat[off_road[near]]], np.r_[b, roads.owned[known], a[nearest[near]]]
    minutes = np.r_[minutes, roads.access[known] * 0.06 / TOWN_SPEED, km[near] * 60 / OFF_MAP_SPEED] + 1e-6
    every = np.arange(pieces)
    return RouteGraph(roads.size + pieces + len(towns), a, b, minutes, minutes, seat, np.zeros(len(seat)), every, every)


def _subtree_sums(values: Floats, child: Ints, parent: Ints) -> Floats:
    """Add to each node's values those of all the nodes below it: (I + P)(I + P^2)(I + P^4)... values."""
    step = sparse.csr_matrix((np.ones(len(child)), (parent, child)), shape=(len(values), len(values)))
    while step.nnz:
        values, step = values + step @ values, step @ step
    return values


def _sums(group: Ints, values: Floats, size: int) -> Floats:
    return np.column_stack([sums(group, column, size) for column in values.T])
