"""Balanced gravity, the coarser models of a short time limit, and what the result says of them."""

from dataclasses import replace

import networkx as nx
import numpy as np
import pytest

from traffic_counters import Options, solve
from traffic_counters.solver.control import Control
from traffic_counters.solver.demand import effort
from traffic_counters.solver.demand.making import Travellers
from traffic_counters.solver.model.road_graph import RoadGraph
from traffic_counters.solver.planning import make_plan
from traffic_counters.solver.problem.posing import make_problem

TRIPS = Options(objective="trips")


def lattice(side, seed=0, one_way=0.0):
    rng, ends = np.random.default_rng(seed), list(nx.grid_2d_graph(side, side).edges)
    seats = {node: [node] for node in nx.grid_2d_graph(side, side)}
    values = {"length": rng.uniform(9000, 30_000, len(ends)), "direction": rng.random(len(ends)) < one_way}
    return RoadGraph.of(ends, seats, **values), rng.lognormal(9.5, 1.2, len(seats))


def trips_of(roads, population, **options):
    return make_problem(roads, replace(TRIPS, **options), Control(), population=population).trips


@pytest.mark.parametrize("one_way", [0, 0.15])
@pytest.mark.parametrize("decay", [0, 2, 4])
def test_each_municipality_has_its_total_of_trip_ends(decay, one_way):
    roads, population = lattice(6, one_way=one_way)
    trips = trips_of(roads, population, decay=decay)
    ends = np.bincount(np.r_[trips.origin, trips.destination], np.tile(trips.routes.weight, 2))
    assert ends / ends.sum() == pytest.approx(population**0.8 / (population**0.8).sum(), rel=1e-3)


def test_a_higher_decay_gives_shorter_trips():
    all_trips = [trips_of(*lattice(6), decay=decay) for decay in (0, 1, 2, 3, 10)]
    assert (np.diff([np.average(trips.time, weights=trips.routes.weight) for trips in all_trips]) < 0).all()


@pytest.mark.parametrize("population", [[1e7, 1e3, 2e3, 1e3], [1e7, 1e3, 0, 0], [5, 5, 5, 5]])
def test_a_city_larger_than_all_the_others_leaves_them_trips_of_their_own(population):
    trips = trips_of(lattice(2)[0], np.array(population, float))
    inhabited = np.count_nonzero(population)
    assert len(trips.time) == inhabited * (inhabited - 1) // 2
    assert trips.routes.weight.min() > 1e-3 * trips.total


def test_slowed_graphs_carry_the_same_trips():
    roads, population = lattice(5)
    model = Travellers.of(roads, None, population).model("balanced", 2, Control())
    slowed = model.graph.slowed(np.random.default_rng(0).lognormal(0, 0.5, len(model.graph.a)))
    ((base, varied),) = model.varied_trees(model.origins()[::-1], [slowed])
    assert set(zip(base.origin, base.destination, base.weight)) == set(
        zip(varied.origin, varied.destination, varied.weight)
    )
    assert base.span_trips.sum() != pytest.approx(varied.span_trips.sum())


@pytest.mark.parametrize("one_way", [0, 0.1])
def test_a_short_time_limit_gives_a_coarser_model_whose_plan_is_nearly_as_good(one_way, monkeypatch):
    roads, population = lattice(18, one_way=one_way)
    whole = trips_of(roads, population)
    monkeypatch.setattr(effort, "WORK_PER_SECOND", 130_000)
    options = replace(TRIPS, budget=15, time_limit=0)
    coarse = make_problem(roads, options, Control(), population=population)
    assert (whole.model.sampled, coarse.trips.model.coarse) == (False, True)
    assert len(coarse.trips.time) < len(whole.time) / 3
    plan = make_plan(coarse, options, Control())
    truly_seen = whole.share(whole.routes.weight[whole.missed(plan.counters)].sum())
    assert plan.trips.share == pytest.approx(truly_seen, abs=0.04)


def test_trips_that_are_only_reported_are_sampled_or_skipped_to_fit_the_time_limit(monkeypatch):
    roads, population = lattice(18)
    problems = []
    for work in (150_000, 10_000):
        monkeypatch.setattr(effort, "WORK_PER_SECOND", work)
        problems.append(make_problem(roads, Options(budget=5, time_limit=5), Control(), found_population=population))
    assert (problems[0].trips.model.coarse, problems[1].trips, problems[1].trips_skipped) == (True, None, True)


@pytest.mark.parametrize(("gravity", "warned"), [("simple", True), ("balanced", False)])
def test_the_result_warns_when_a_few_pairs_dominate(gravity, warned):
    graph = nx.grid_2d_graph(7, 7)
    nx.set_node_attributes(graph, {node: 300_000 if node in [(0, 0), (0, 1)] else 20_000 for node in graph}, "people")
    nx.set_edge_attributes(graph, 20_000, "length")
    options = replace(TRIPS, budget=1, gravity=gravity, population_field="people")
    assert bool(solve(graph, list(graph), options).summary["dominant_pairs"]) == warned
