"""Kept stations, the independent check and the audit, on graphs with no map."""

from dataclasses import replace

import numpy as np
import pytest
from brute_force import every_plan, make_problem, random_problem

from traffic_counters.solver.checks import pairs_separated as check
from traffic_counters.solver.control import Control
from traffic_counters.solver.errors import InputError
from traffic_counters.solver.options import Options
from traffic_counters.solver.planning import make_plan


@pytest.mark.parametrize("seed", range(25))
def test_kept_stations_stay_and_the_rest_is_the_best_beside_them(seed):
    problem = random_problem(seed, ["whole", "existing", "forbidden"])
    kept = (np.random.default_rng(seed).random(len(problem.existing)) < 0.3) & ~problem.forbidden
    new = kept & ~problem.existing
    size, cost, pairs, _ = every_plan(replace(problem, existing=problem.existing | kept))
    full = make_plan(replace(problem, kept=kept), Options(), Control())
    assert full.cost == full.lower_bound == cost[pairs == pairs.max()].min() + problem.graph.cost[new].sum()
    partial = make_plan(replace(problem, kept=kept), Options(budget=int(new.sum()) + 1), Control())
    assert partial.coverage.pairs_separated == pairs[size <= 1].max()
    for plan in (full, partial):
        assert set(np.flatnonzero(new)) <= set(plan.order) == set(np.flatnonzero(plan.counters))
        assert len(plan.shares) == len(plan.order) + 1


def test_more_kept_stations_than_the_budget_is_an_error():
    problem = make_problem([(0, 1), (1, 2)], [0, 2], kept=np.ones(2, bool))
    with pytest.raises(InputError, match=r"more stations \(2\) than the budget allows \(1\)"):
        make_plan(problem, Options(budget=1), Control())
    with pytest.raises(check.CheckFailed, match="kept"):
        check.confirm(problem, [True, False])


def test_the_check_of_a_large_map_agrees_with_networkx_alone(monkeypatch):
    rng = np.random.default_rng(0)
    problems = [
        make_problem(rng.integers(300, size=(count, 2)), range(0, 300, 7), forbidden=range(0, count, 3))
        for count in range(100, 500, 20)
    ]
    plans = [(problem, rng.random(len(problem.existing)) < 0.4) for problem in problems]
    expected = [check.measure(*plan) for plan in plans]
    monkeypatch.setattr(check, "MOST_FOR_NETWORKX", 5)
    assert [check.measure(*plan) for plan in plans] == expected
