"""Municipalities with no road near: their trips against networkx, and what a result shows of them."""

from dataclasses import replace
from itertools import permutations

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from layouts import CORNER, frames
from trip_brute_force import every_plan, random_question, share_seen

from traffic_counters import Options, check_network, locate
from traffic_counters.solver.checks.recount import recount
from traffic_counters.solver.control import Control
from traffic_counters.solver.model.outside import OFF_MAP_SPEED, Outside
from traffic_counters.solver.network.outside_zones import pooled
from traffic_counters.solver.outputs.files.station_pairs import pairs_at, station_pair_rows
from traffic_counters.solver.outputs.sections.saved_routes import SavedRoutes
from traffic_counters.solver.planning import make_plan
from traffic_counters.solver.problem.posing import make_problem

TRIPS = Options(objective="trips")
ZONES = 3
HIGHWAY = [[(0, 0), (30_000, 0)], [(30_000, 0), (70_000, 0)], [(70_000, 0), (100_000, 0)]]
ON_IT = {"A": (30_000, 0), "B": (70_000, 0)}


def with_zones(seed, features):
    """A random question with three outside municipalities, each with two ways to the roads."""
    roads, given = random_question(seed, features)
    rng, inside = np.random.default_rng(seed), len(roads.names)
    position = rng.uniform(0, 60_000, (inside + ZONES, 3))
    outside = Outside(
        municipality=inside + np.arange(ZONES),
        zone=np.arange(ZONES),
        population=rng.uniform(1000, 90_000, ZONES),
        position=position,
        centre=position[inside:],
        distant=rng.random(ZONES) < 0.5,
        way_zone=np.arange(ZONES).repeat(2),
        way_node=np.concatenate([rng.permutation(roads.size)[:2] for _ in range(ZONES)]),
        way_metres=rng.uniform(2000, 15_000, 2 * ZONES),
    )
    return replace(roads, names=[*roads.names, "X", "Y", "Z"], outside=outside), given


def true_routes(roads, mass):
    """For each direction of each pair that uses the map: (origin, destination, share of all trips, segments)."""
    outside, inside, streets = roads.outside, len(roads.owned), nx.MultiDiGraph()
    for segment, (a, b, direction) in enumerate(zip(roads.a.tolist(), roads.b.tolist(), roads.direction)):
        for tail, head in [(a, b)] * int(direction >= 0) + [(b, a)] * int(direction <= 0):
            streets.add_edge(tail, head, segment, minutes=0.06 * roads.length[segment] / roads.speed[segment])
    ways = [*zip(range(inside), roads.owned, [0] * inside)]
    ways += zip(inside + outside.way_zone, outside.way_node, 0.06 * outside.way_metres / OFF_MAP_SPEED)
    for zone, node, minutes in ways:
        streets.add_edge(f"from {zone}", node, -1, minutes=minutes)
        streets.add_edge(node, f"to {zone}", -1, minutes=minutes)
    routes, distant = [], [False] * inside + outside.distant.tolist()
    for a, b in permutations(range(len(mass)), 2):
        minutes, nodes = nx.single_source_dijkstra(streets, f"from {a}", f"to {b}", weight="minutes")
        steps = [streets[tail][head] for tail, head in zip(nodes[1:-2], nodes[2:-1])]
        segments = [min(step, key=lambda key, step=step: step[key]["minutes"]) for step in steps]
        straight = 0.06 * np.linalg.norm(outside.position[a] - outside.position[b]) / OFF_MAP_SPEED
        if segments and not ((distant[a] or distant[b]) and straight < minutes):
            routes.append((a, b, mass[a] * mass[b] / (minutes + 30) ** 3, segments))
    total = sum(route[2] for route in routes)
    return [(a, b, trips / total, segments) for a, b, trips, segments in routes]


@pytest.mark.parametrize("features", [(), ("one-way", "rules")], ids="+".join)
def test_flows_plans_bounds_and_the_recount_cover_outside_trips(features):
    for seed in range(10):
        roads, given = with_zones(seed, features)
        problem = make_problem(roads, TRIPS, Control(), **given)
        trips, each = problem.trips, np.eye(len(roads.a), dtype=bool)
        routes = true_routes(roads, trips.model.matrix.mass)
        external = [route for route in routes if max(route[:2]) >= len(roads.owned)]
        assert external, seed
        assert trips.flow / trips.total == pytest.approx(share_seen(routes, each), abs=1e-6), seed
        assert trips.flow * trips.outside_share / trips.total == pytest.approx(share_seen(external, each), abs=1e-6)

        plans, plan = every_plan(roads, problem.existing), make_plan(problem, replace(TRIPS, budget=2), Control())
        most, counted = share_seen(routes, plans[plans.sum(axis=1) <= 2] | problem.existing).max(), plan.counters
        assert plan.trips.share - 1e-6 <= most <= plan.trips_bound + 1e-6, seed
        assert recount(trips, counted, Control()) == pytest.approx(share_seen(routes, counted), abs=1e-6), seed

        saved = SavedRoutes(trips.model, trips.zones.names, [[n, None, n] for n in roads.ids]).packed()
        rows = list(station_pair_rows(saved))
        for segment in np.flatnonzero(counted).tolist():
            view, flow = pairs_at(saved, segment + 1), trips.flow[segment]
            written = sum(row[5] for row in rows if row[0] == segment + 1)
            assert (view.trips, written) == pytest.approx((flow, flow)), seed
            assert view.outside == pytest.approx(flow * trips.outside_share[segment], abs=1e-3), seed
            assert all(segment + 1 in pair.seg_ids for pair in view.heaviest), seed


def region(more, people=50_000):
    roads, towns = frames(HIGHWAY, {**ON_IT, **more}, ref=["west", "middle", "east"])
    return roads, towns.assign(populacao=people)


def test_through_traffic_enters_at_the_ends_of_the_map_and_adds_no_pair_to_separate():
    layers = region({"West": (-40_000, 0), "East": (140_000, 0)})
    result, simple = locate(*layers, TRIPS), locate(*layers, replace(TRIPS, gravity="simple"))
    gateways = result.layers["gateways"]
    assert sorted((gateways.geometry.x - CORNER[0]).round()) == [0, 100_000]
    assert gateways.flow.tolist() == pytest.approx([result.layers["segments"].flow[0]] * 2, rel=1e-3)
    assert {"West", "East"} in [set(pair) for pair in result.station_pairs()[["origin", "destination"]].values]
    share = dict(result.layers["stations"][["ref", "outside_pc"]].values)
    assert (share["west"], 0 < share["middle"] < 100) == (100, True)
    assert result.summary["pairs_total"] == simple.summary["pairs_total"] == 1
    assert (simple.summary["trips_outside"], "gateways" in simple.layers) == (0, False)


def test_an_outside_municipality_is_no_way_between_two_parts_of_the_roads():
    lines = [HIGHWAY[0], HIGHWAY[2]]
    seats = {"A": (0, 0), "B": (30_000, 0), "Between": (50_000, 0), "C": (70_000, 0), "D": (100_000, 0)}
    table = pd.DataFrame({"origin": ["A", "A"], "destination": ["D", "Between"], "trips": [30, 10]})
    summary = locate(*frames(lines, seats), TRIPS, pairs=table).summary
    assert (summary["trips_total"], summary["trips_unrouted"]) == (10, pytest.approx(0.75))


def test_a_table_says_how_many_of_its_trips_never_use_the_map():
    layers = region({"West": (-40_000, 0), "Farther": (-60_000, 0)})
    table = pd.DataFrame({"origin": ["A", "West", "West"], "destination": ["B", "B", "Farther"], "trips": [50, 30, 20]})
    result = locate(*layers, TRIPS, pairs=table)
    assert (result.summary["trips_total"], result.summary["trips_off_map"]) == (80, pytest.approx(0.2))
    assert "use no road of this map" in str(result)


def test_hundreds_of_municipalities_beyond_the_map_are_one_line_of_the_result():
    points = np.random.default_rng(0).uniform((-600_000, -200_000), (-30_000, 200_000), (400, 2))
    layers = region({f"far {n}": tuple(xy) for n, xy in enumerate(points)})
    for result in (locate(*layers, TRIPS), check_network(*layers)):
        assert (result.summary["left_out"], result.summary["municipalities_beyond"]) == ([], 400)
        assert result.layers["municipalities"].name.tolist() == ["A", "B"]
        assert "left_out" not in result.summary["problems"]
        assert str(result).count("beyond the map") == 1
    assert locate(*layers, TRIPS).summary["municipalities_outside"] == 400


def test_pooling_keeps_the_points_that_matter_most_apart():
    position = np.r_[np.random.default_rng(0).uniform(0, 1, (500, 3)), np.zeros((30, 3))]
    zone = pooled(position, np.r_[[1e6] * 10, np.ones(520)], 40)
    assert (len(set(zone)), len(set(zone[:10])), len(set(zone[-30:]))) == (40, 10, 1)
    assert not pooled(np.ones((9, 3)), np.ones(9), 4).any()
