"""Budgets and targets: the search alone, the two proofs, and ties of cost."""

from dataclasses import replace

import numpy as np
import pytest
from brute_force import every_plan, grid_problem, make_problem, random_problem

from traffic_counters.solver.control import Control
from traffic_counters.solver.inputs.tables.instance import read_instance
from traffic_counters.solver.methods.budget import frontier, ties
from traffic_counters.solver.methods.tools import highs
from traffic_counters.solver.options import Options
from traffic_counters.solver.planning import make_plan
from traffic_counters.solver.problem.posing import make_problem as pose

needs_highs = pytest.mark.skipif(not highs.AVAILABLE, reason="SciPy has no HiGHS before 1.9")


def plan_for(problem, **options):
    return make_plan(problem, Options(**options), Control())


def state(data, name):
    return pose(read_instance(data / "brazil" / f"{name}.txt"), Options(), Control())


@pytest.mark.parametrize(
    ("name", "budget", "pairs"), [("AP", 11, 68), ("RR", 10, 71), ("AC", 15, 178), ("AM", 20, 647)]
)
def test_small_states_are_proven_without_highs(data, name, budget, pairs, monkeypatch):
    monkeypatch.setattr(highs, "AVAILABLE", False)
    plan = plan_for(state(data, name), budget=budget)
    assert (plan.coverage.pairs_separated, plan.optimal) == (pairs, True)


@pytest.mark.parametrize(("name", "budget", "pairs"), [("RO", 9, 907), ("SP", 30, 146_452)])
def test_the_search_reaches_the_best_known_value_and_ends_by_itself(data, name, budget, pairs):
    control = Control()
    plan = make_plan(state(data, name), Options(budget=budget, time_limit=600), control)
    assert plan.coverage.pairs_separated >= 0.999 * pairs
    assert not control.expired()


@needs_highs
@pytest.mark.parametrize("asked", [{"budget": 5}, {"budget": 9}, {"target": 70}], ids=str)
def test_the_search_alone_and_both_proofs_agree(asked, monkeypatch):
    for seed in range(2):
        problem = replace(grid_problem(seed, side=4, towns=6), population=np.random.default_rng(seed).uniform(1, 9, 6))
        plans = [plan_for(problem, **asked), plan_for(problem, proof=False, **asked)]
        with monkeypatch.context() as patch:
            patch.setattr(frontier, "MOST_STARTS", 0)
            plans.append(plan_for(problem, **asked))
        values = [plan.coverage.weight_separated if "budget" in asked else plan.cost for plan in plans]
        assert values == pytest.approx(values[:1] * 3)
        assert [plan.optimal for plan in plans] == [True, False, True]


@needs_highs
@pytest.mark.parametrize("features", [("whole",), ("fractional", "population"), ("pairs", "whole", "existing")])
def test_of_the_plans_that_separate_most_a_budget_buys_the_cheapest(features):
    for seed in range(25):
        problem, budget = random_problem(seed, features), 1 + seed % 5
        count, cost, pairs, weight = every_plan(problem)
        best = (count <= budget) & (weight >= weight[count <= budget].max() * (1 - 1e-12))
        # A budget that can buy every pair buys those of no weight too.
        best = full if (full := best & (pairs == pairs.max())).any() else best
        assert plan_for(problem, budget=budget).cost == pytest.approx(cost[best].min()), seed


def test_a_budget_that_buys_every_pair_costs_the_least_that_it_can(data):
    """With a surcharge on each counter, a proven full plan bounds the cost of every plan within a budget."""
    problem = state(data, "ES")
    prices = np.random.default_rng(0).integers(1, 20, len(problem.graph.a)).astype(float)

    def priced(surcharge):
        return replace(problem, graph=replace(problem.graph, cost=prices + surcharge))

    least = {surcharge: plan_for(priced(surcharge)).lower_bound for surcharge in (0, 1, 2, 4, 8, 16, 32)}
    for budget, slack in ((144, 0), (147, 0.005), (150, 0.005), (200, 0)):
        plan = plan_for(priced(0), budget=budget)
        bound = max(cost - surcharge * budget for surcharge, cost in least.items())
        assert plan.coverage.share == 1
        assert bound <= plan.cost <= bound * (1 + slack)


def test_spare_counters_go_where_they_save_most(monkeypatch):
    """On each of three roads, two cheap counters can stand in for a dear one, and save 6, 7 and 6 again."""
    monkeypatch.setattr(ties, "LARGEST_PROOF", 0)
    edges = [edge for at in (0, 3, 6) for edge in ((at, at + 1), (at + 1, at + 2), (at + 1, at + 2))]
    problem = make_problem(edges, [0, 2, 3, 5, 6, 8], [8, 1, 1, 9, 1, 1, 8, 1, 1])
    assert [plan_for(problem, budget=budget).cost for budget in (3, 4, 5, 6)] == [25, 18, 12, 6]


def test_a_partial_plan_moves_to_cheaper_borders_on_a_network_too_large_for_highs(monkeypatch):
    monkeypatch.setattr(ties, "LARGEST_PROOF", 0)
    problem = make_problem([(0, 1), (1, 2), (1, 2), *[(2, 3)] * 4], [0, 2, 3], [9, 1, 1, 1, 1, 1, 1])
    plan = plan_for(problem, budget=2)
    assert (plan.coverage.pairs_separated, plan.cost) == (2, 2)


@needs_highs
def test_other_pairs_of_the_same_weight_are_taken_where_they_cost_less():
    problem = make_problem([(0, 1), (1, 2), (1, 2)], [0, 1, 2], [9, 1, 1])
    assert plan_for(problem, budget=2).counters.tolist() == [False, True, True]
