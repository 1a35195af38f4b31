"""Cutting roads into pieces, and the flows that describe them."""

import networkx as nx
import numpy as np
import pytest

from traffic_counters.solver.control import Control
from traffic_counters.solver.demand.making import Travellers
from traffic_counters.solver.estimating import local_flows as local
from traffic_counters.solver.estimating.cutting import cut_pieces
from traffic_counters.solver.estimating.through_flows import link_of_segments, through_flows
from traffic_counters.solver.model.road_graph import RoadGraph


@pytest.mark.parametrize("seed", range(20))
def test_pieces_cover_each_segment_and_a_count_has_a_short_one(seed):
    random = np.random.default_rng(seed)
    length = np.exp(random.uniform(0, 11, 12))
    segment, along = random.integers(12, size=25), np.r_[0, 1, random.random(23)]
    cuts = cut_pieces(length, segment, along)
    assert np.bincount(cuts.segment, cuts.metres) == pytest.approx(length)
    assert cuts.metres.min() > 0 and cuts.metres.max() <= 5000
    follows = np.diff(cuts.segment) == 0
    assert cuts.start[1:][follows] == pytest.approx(cuts.end[:-1][follows])
    piece = cuts.at(segment, along)
    assert (cuts.segment[piece] == segment).all()
    assert (cuts.start[piece] <= along + 1e-12).all() and (along <= cuts.end[piece] + 1e-12).all()
    assert (np.abs(cuts.middle[piece] - along) * length[segment] <= 1000).all()
    assert cuts.at(np.array([-1]), np.array([np.nan])) == [-1]


@pytest.mark.parametrize("seed", range(5))
def test_local_flows_are_the_sum_of_their_trips(seed):
    random = np.random.default_rng(seed)
    edges = [(node, int(random.integers(node))) for node in range(1, 14)]
    length, people = random.uniform(500, 2000, 13), np.array([1000.0, 50.0])
    roads = RoadGraph.of(edges, {"A": [0], "B": [7]}, length=length, nodes=range(14))
    found = local.local_flows(roads, cut_pieces(length), np.zeros((13, 2)), np.zeros((2, 2)), people, Control())
    tree = nx.Graph([(*edge, {"km": metres / 1000, "index": n}) for n, (edge, metres) in enumerate(zip(edges, length))])
    node_km, expected = dict(tree.degree(weight="km")), np.zeros((13, 2))
    for seat, size in zip((0, 7), people):
        minutes, paths = nx.single_source_dijkstra(tree, seat, weight="km")
        pull = {node: node_km[node] / 2 * np.exp(-minutes[node] / local.REACHES) for node in tree}
        for node, path in paths.items():
            for step in zip(path, path[1:]):
                trips = size**local.ENDS_POWER * pull[node] / (sum(pull.values()) + local.REACHES)
                expected[tree.edges[step]["index"]] += trips
    # At a dead end, the trips that end on the piece itself are about as many as those that pass it.
    assert found == pytest.approx(expected, rel=0.08)


def test_a_slightly_slower_road_gets_some_flow_and_a_dead_end_none():
    edges = [("A", "x"), ("x", "y"), ("x", "y"), ("y", "B"), ("y", "farm")]
    roads = RoadGraph.of(edges, {"A": ["A"], "B": ["B"]}, length=[1000, 20_000, 20_100, 1000, 1000])
    model = Travellers.of(roads, None, np.array([100.0, 100.0])).model("balanced", 2, Control())
    flow = np.r_[through_flows(model, Control(), (0, 1)).flow, np.zeros(5)][link_of_segments(model, 5)]
    assert flow[1] > 0 < flow[2] and flow[1] + flow[2] == pytest.approx(flow[0]) and flow[4] == 0
