"""Plans for trips and their bounds, against brute force on small networks and against HiGHS on larger ones."""

from dataclasses import replace

import networkx as nx
import numpy as np
import pytest
from trip_brute_force import every_plan, every_route, random_question, share_seen

from traffic_counters.solver import planning
from traffic_counters.solver.control import Control
from traffic_counters.solver.demand import making
from traffic_counters.solver.errors import CheckFailed, InputError
from traffic_counters.solver.methods.tools import highs
from traffic_counters.solver.methods.trips import search
from traffic_counters.solver.model.road_graph import RoadGraph
from traffic_counters.solver.options import Options
from traffic_counters.solver.planning import make_plan
from traffic_counters.solver.problem.posing import make_problem

TRIPS = Options(objective="trips", gravity="simple")
FEATURES = [
    (),
    ("one-way",),
    ("one-way", "table", "costs"),
    ("one-way", "rules", "costs"),
    ("table", "rules", "previous"),
    ("one-way", "table", "rules", "costs", "previous"),
]
needs_highs = pytest.mark.skipif(not highs.AVAILABLE, reason="SciPy has no HiGHS before 1.9")
SEEDS = range(18)
CLOSE = 1e-6
"""Ties between routes are broken by a ten-thousandth of a second, which shifts gravity's trips by less than this."""


def plan_for(problem, **options):
    return make_plan(problem, replace(TRIPS, **options), Control())


def small(seed, features):
    """The problem, its true routes, every allowed plan, and the share that each one sees."""
    roads, given = random_question(seed, features)
    problem, routes = make_problem(roads, TRIPS, Control(), **given), every_route(roads, **given)
    plans = every_plan(roads, problem.existing)
    return problem, routes, plans, share_seen(routes, plans | problem.existing)


@pytest.mark.parametrize("features", FEATURES, ids="+".join)
def test_flows_are_the_trips_on_their_fastest_lawful_routes(features):
    for seed in SEEDS:
        problem, routes, *_ = small(seed, features)
        flow = share_seen(routes, np.eye(len(problem.existing), dtype=bool))
        assert problem.trips.flow / problem.trips.total == pytest.approx(flow, abs=CLOSE), seed


@needs_highs
@pytest.mark.parametrize("features", FEATURES, ids="+".join)
def test_a_budget_sees_the_most_then_costs_least_then_keeps_most(features):
    for seed in SEEDS:
        (problem, routes, plans, seen), budget = small(seed, features), 1 + seed % 5
        plan, within = plan_for(problem, budget=budget, seed=seed), plans.sum(axis=1) <= budget
        best = plans[within & (seen >= seen[within].max() - 1e-12)]
        assert plan.trips.share == pytest.approx(share_seen(routes, plan.counters | problem.existing), abs=CLOSE), seed
        assert plan.optimal, seed
        assert plan.trips.share == plan.trips_bound == pytest.approx(seen[within].max(), abs=CLOSE), seed
        assert plan.cost == pytest.approx((best @ problem.graph.cost).min()), seed
        if problem.previous is not None and "costs" not in features:
            as_many = best[best.sum(axis=1) == plan.counters.sum()]
            assert (plan.counters & problem.previous).sum() == (as_many & problem.previous).sum(axis=1).max(), seed


@needs_highs
@pytest.mark.parametrize("features", FEATURES, ids="+".join)
def test_a_target_is_met_at_the_least_cost(features):
    for seed in SEEDS:
        (problem, _, plans, seen), target = small(seed, features), (None, 0, 41.3, 77.7, 93.1, 100)[seed % 6]
        plan, wanted = plan_for(problem, target=target), min((100 if target is None else target) / 100, seen.max())
        assert plan.trips.share >= wanted - CLOSE, seed
        assert plan.optimal, seed
        assert plan.cost == pytest.approx((plans[seen >= wanted - 1e-12] @ problem.graph.cost).min()), seed


@pytest.mark.parametrize("features", FEATURES[1:4], ids="+".join)
def test_the_bound_holds_with_no_integer_program_and_most_routes_left_out(features, monkeypatch):
    for name, value in {"SMALL_PROGRAM": -1, "ROUTES_SEARCHED": 3, "ROUTES_PER_COUNTER": 0}.items():
        monkeypatch.setattr(search, name, value)
    for seed in SEEDS[:10]:
        problem, _, plans, seen = small(seed, features)
        plan, most = plan_for(problem, budget=2), seen[plans.sum(axis=1) <= 2].max()
        assert plan.trips.share - CLOSE <= most <= plan.trips_bound + CLOSE, seed
        plan, least = plan_for(problem, target=83.3), plans[seen >= min(0.833, seen.max()) - 1e-12] @ problem.graph.cost
        assert plan.lower_bound <= least.min() * (1 + 1e-9) <= plan.cost * (1 + 2e-9), seed


def lattice(seed, side=7, decay=0, **values):
    """Even streets and even demand, where many plans are nearly as good as the best."""
    rng, ends = np.random.default_rng(seed), list(nx.grid_2d_graph(side, side).edges)
    seats = {node: [node] for node in sorted({node for pair in ends for node in pair}) if rng.random() < 0.5}
    roads = RoadGraph.of(ends, seats, length=rng.uniform(9000, 11_000, len(ends)), **values)
    return make_problem(roads, replace(TRIPS, decay=decay), Control())


def test_clustering_search_finds_the_optima_that_the_greedy_method_misses(monkeypatch):
    problems = [lattice(seed) for seed in range(5)]
    best = [plan_for(problem, budget=14, method="exact") for problem in problems]
    assert all(plan.optimal for plan in best)
    monkeypatch.setattr(search, "SMALL_PROGRAM", -1)
    plans = [plan_for(problem, budget=14) for problem in problems]
    assert [plan.trips.share for plan in plans] == pytest.approx([plan.trips.share for plan in best], abs=1e-9)
    assert all(plan.trips_bound < 1.04 * plan.trips.share for plan in plans)
    monkeypatch.setattr(search.ClusteringSearch, "step", lambda search: search.idle.fill(99))
    assert sum(plan_for(problem, budget=14).trips.share for problem in problems) < sum(p.trips.share for p in best)


def test_with_no_time_or_no_proof_there_is_still_a_full_plan():
    hurried, unproven = plan_for(lattice(0), budget=9, time_limit=0), plan_for(lattice(0), budget=9, proof=False)
    assert hurried.counters.sum() == unproven.counters.sum() == 9
    assert hurried.trips_bound >= unproven.trips.share >= hurried.trips.share
    assert (unproven.optimal, unproven.trips_bound) == (False, None)


def test_the_roll_out_takes_the_busiest_counter_first():
    problem = lattice(1)
    plan = plan_for(problem, budget=10)
    gains = np.diff(plan.trips.curve)
    assert (np.diff(gains) <= 1e-12).all()
    assert gains[0] == pytest.approx(problem.trips.flow[plan.counters].max() / problem.trips.total)


def test_a_sample_of_the_light_routes_keeps_the_figures(monkeypatch):
    whole = lattice(2, side=12, decay=2)
    monkeypatch.setattr(making, "MOST_ROUTES", 2000)
    sample = lattice(2, side=12, decay=2)
    assert len(sample.trips.time) <= 2000 < len(whole.trips.time)
    plan = plan_for(sample, budget=20)
    missed = whole.trips.routes.weight[whole.trips.missed(plan.counters)].sum()
    assert plan.trips.share == pytest.approx(whole.trips.share(missed), abs=0.01)


def test_of_segments_that_see_the_same_trips_the_best_site_wins_unless_a_station_stood_on_another():
    roads = RoadGraph.of([("A", 1), (1, 2), (2, "B")], {"A": "A", "B": "B"})
    for previous, segment in ((None, 1), (np.array([False, False, True]), 2)):
        problem = make_problem(roads, TRIPS, Control(), penalty=np.array([5.0, 0, 9]), previous=previous)
        assert plan_for(problem, budget=1).order.tolist() == [segment]


def test_more_kept_stations_than_the_budget_is_an_error():
    with pytest.raises(InputError, match="keep more stations"):
        plan_for(lattice(0, kept=True), budget=3)


@pytest.mark.parametrize(
    ("options", "fault", "words"),
    [
        ({"budget": 5}, lambda found: replace(found, most_seen=0.01), "more trips than its bound"),
        ({"budget": 5}, lambda found: replace(found, counters=~found.counters), "over its budget"),
        ({"target": 50}, lambda found: replace(found, counters=found.counters & False), "short of its target"),
        ({"target": 50}, lambda found: replace(found, bound=10 * found.bound), "above the plan's cost"),
    ],
)
def test_a_faulty_search_is_caught(options, fault, words, monkeypatch):
    see_trips = planning.see_trips
    monkeypatch.setattr(planning, "see_trips", lambda *arguments: fault(see_trips(*arguments)))
    with pytest.raises(CheckFailed, match=words):
        plan_for(lattice(0, side=4), **options)


def test_a_faulty_table_of_routes_is_caught():
    problem = lattice(0, side=4)
    with pytest.raises(CheckFailed, match="recount"):
        plan_for(replace(problem, trips=replace(problem.trips, group=np.roll(problem.trips.group, 1))), budget=3)
