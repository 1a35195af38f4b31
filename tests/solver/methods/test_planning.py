"""Every method and option against brute force, on seeded random networks."""

from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from brute_force import (
    cheapest_labelling,
    dense_problem,
    every_plan,
    make_problem,
    random_problem,
    wanted_pairs,
)

from traffic_counters.solver.checks.pairs_separated import confirm, measure
from traffic_counters.solver.control import Control
from traffic_counters.solver.errors import Cancelled, CheckFailed, InputError
from traffic_counters.solver.methods import dispatch
from traffic_counters.solver.model.pair_weights import Pairs
from traffic_counters.solver.options import DECLARED, Options
from traffic_counters.solver.planning import make_plan
from traffic_counters.solver.problem.problem import SearchResult

MIXES = [
    (), ("whole",), ("fractional",), ("existing",), ("forbidden",), ("shared",), ("pairs",), ("population",),
    ("pairs", "fractional"), ("whole", "existing", "forbidden", "shared", "population"),
    ("pairs", "whole", "existing", "forbidden", "shared"),
]  # fmt: skip
mixes = pytest.mark.parametrize("features", MIXES, ids=lambda mix: "+".join(mix) or "plain")


def plan_for(problem, control=None, **options):
    return make_plan(problem, Options(**options), control or Control())


class StopAfter(Control):
    """Presses Stop at the n-th time that the search looks."""

    def __init__(self, looks):
        super().__init__()
        self.looks = looks

    def remaining(self):
        self.looks -= 1
        self.stopped = self.looks < 0
        return super().remaining()


@mixes
@pytest.mark.parametrize("method", ["cs", "exact"])
def test_full_plan_is_the_cheapest(features, method):
    for seed in range(25):
        problem = random_problem(seed, features)
        _, cost, pairs, _ = every_plan(problem)
        plan = plan_for(problem, method=method, seed=seed)
        assert plan.cost == pytest.approx(cost[pairs == pairs.max()].min(), rel=1e-9), seed
        assert plan.optimal
        assert plan.coverage.pairs_separated == pairs.max()
        assert plan.coverage.pairs_unreachable + plan.coverage.inseparable.pairs <= len(wanted_pairs(problem))
        assert plan.coverage.inseparable.pairs == len(wanted_pairs(problem)) - pairs.max()


@mixes
@pytest.mark.parametrize("method", ["cs", "exact"])
def test_budget_separates_the_most(features, method):
    for seed in range(12):
        problem = random_problem(seed, features)
        count, _, _, weight = every_plan(problem)
        plan = plan_for(problem, budget=seed % 4, method=method)
        assert plan.counters.sum() <= seed % 4
        assert plan.coverage.weight_separated == pytest.approx(weight[count <= seed % 4].max()), seed
        assert plan.optimal


@mixes
@pytest.mark.parametrize("method", ["cs", "exact"])
def test_target_costs_the_least(features, method):
    for seed in range(12):
        problem, target = random_problem(seed, features), (0, 30, 50, 80, 100)[seed % 5]
        _, cost, pairs, weight = every_plan(problem)
        enough = weight >= sum(w for _, _, w in wanted_pairs(problem)) * target / 100
        plan = plan_for(problem, target=target, method=method)
        assert plan.cost == pytest.approx(cost[enough if enough.any() else pairs == pairs.max()].min()), seed
        assert plan.optimal


def test_budget_takes_the_cheaper_of_equal_plans():
    problem = make_problem([(0, 1), (1, 2)], [0, 1, 2], cost=[5, 2])
    assert plan_for(problem, budget=1).counters.tolist() == [False, True]


@pytest.mark.parametrize("fractional", [False, True])
def test_search_alone_and_with_proof_reach_the_optimum(fractional):
    for seed in range(30):
        problem = dense_problem(seed, fractional)
        optimum = cheapest_labelling(problem)
        alone, proven = plan_for(problem, proof=False), plan_for(problem)
        assert (alone.cost, alone.lower_bound, alone.optimal) == (pytest.approx(optimum), None, False)
        assert (proven.cost, proven.optimal) == (pytest.approx(optimum, rel=1e-9), True)


@pytest.mark.parametrize("fractional", [False, True])
@pytest.mark.parametrize("as_list", [False, True])
def test_bound_holds_at_any_stopping_point(fractional, as_list):
    unproven = 0
    for seed in range(10):
        problem = dense_problem(seed, fractional)
        optimum = cheapest_labelling(problem)
        if as_list:
            ends = np.array(list(combinations(range(len(problem.municipalities)), 2))).T
            # One more municipality, on no road and in one pair, keeps the list from being every pair.
            ends, size = np.c_[ends, [0, len(problem.municipalities)]], problem.graph.size
            wider = {
                "graph": replace(problem.graph, size=size + 1),
                "municipalities": np.r_[problem.municipalities, size],
            }
            problem = replace(problem, pairs=Pairs(*ends, np.ones(ends.shape[1])), **wider)
        for looks in (0, 2, 5, 12, 20, 27, 33, 45, 80, 10**9):
            plan = plan_for(problem, StopAfter(looks), seed=seed)
            assert plan.lower_bound <= optimum * (1 + 1e-9) <= plan.cost * (1 + 2e-9)
            assert plan.optimal == (plan.lower_bound == plan.cost)
            unproven += not plan.optimal
        assert plan.optimal
    assert unproven


@pytest.mark.parametrize("method", ["cs-published", "ga", "c3"])
@pytest.mark.parametrize("features", [(), ("whole", "existing", "forbidden", "shared"), ("fractional",)])
def test_published_methods(method, features):
    for seed in range(15):
        problem = random_problem(seed, features)
        _, cost, pairs, _ = every_plan(problem)
        optimum = cost[pairs == pairs.max()].min()
        plan = plan_for(problem, method=method, time_limit=1, ga_population=30)
        assert plan.lower_bound == pytest.approx(optimum)
        assert plan.coverage.pairs_separated == pairs.max()
        assert plan.optimal == (plan.cost == pytest.approx(optimum))
        assert plan.optimal or method == "c3"


@pytest.mark.parametrize("method", DECLARED["method"].values)
def test_stop_keeps_a_plan_and_cancel_keeps_none(method):
    problem = dense_problem(1, False)
    assert plan_for(problem, StopAfter(0), method=method).coverage.share == 1
    control = Control()
    control.cancel()
    with pytest.raises(Cancelled):
        plan_for(problem, control, method=method)


@pytest.mark.parametrize("method", ["cs-published", "ga", "c3"])
def test_a_method_refuses_what_it_cannot_serve(method):
    for problem, options in ((random_problem(0), {"budget": 1}), (random_problem(0, ["pairs"]), {})):
        with pytest.raises(InputError, match=method):
            plan_for(problem, method=method, **options)


def test_check_rejects_a_plan_with_any_counter_taken_away():
    problem = dense_problem(3, False)
    counters = plan_for(problem).counters
    assert confirm(problem, counters.tolist()).share == 1
    for segment in np.flatnonzero(counters):
        with pytest.raises(CheckFailed, match="avoids every counter"):
            confirm(problem, (counters & (np.arange(len(counters)) != segment)).tolist())


@pytest.mark.parametrize(
    ("counters", "asked", "fault"),
    [
        ([1, 1, 0], {"budget": 1}, "budget"),
        ([1, 0, 0], {"target": 80}, "target"),
        ([1, 1, 1], {}, "none may"),
    ],
)
def test_check_rejects_a_plan_that_breaks_its_terms(counters, asked, fault):
    problem = make_problem([(0, 1), (1, 2), (2, 3)], [0, 1, 2], forbidden=[2])
    with pytest.raises(CheckFailed, match=fault):
        confirm(problem, counters, **asked)


def test_a_faulty_search_never_yields_a_plan(monkeypatch):
    monkeypatch.setattr(dispatch, "clustering_search", lambda *_: SearchResult(np.array([True, False]), 1.0))
    with pytest.raises(CheckFailed):
        plan_for(make_problem([(0, 1), (1, 2)], [0, 1, 2]))


@mixes
def test_roll_out_shares_are_those_of_the_counters_so_far(features):
    for seed in range(8):
        problem = random_problem(seed, features)
        plan = plan_for(problem)
        for count, share in enumerate(plan.shares):
            installed = np.isin(np.arange(len(plan.counters)), plan.order[:count])
            assert share == pytest.approx(measure(problem, installed.tolist()).share)


def test_an_existing_counter_on_a_dead_end_is_not_needed():
    plan = plan_for(make_problem([(0, 1), (1, 2), (1, 3)], [0, 2], existing=[0, 2]))
    assert (plan.counters.sum(), plan.unneeded.tolist()) == (0, [False, False, True])


def test_the_longest_segment_of_a_stretch_gets_the_counter():
    problem = make_problem([(0, 1), (1, 2), (2, 3)], [0, 3], length=np.array([5.0, 900.0, 20.0]))
    assert plan_for(problem).counters.tolist() == [False, True, False]
