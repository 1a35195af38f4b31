"""Each move on partitions does its part, with nothing else to cover for it."""

import numpy as np
import pytest
from brute_force import grid_problem, running

from traffic_counters.solver.methods.partitions.annealing import anneal
from traffic_counters.solver.methods.partitions.coarsening import coarsen
from traffic_counters.solver.methods.partitions.goal import Goal
from traffic_counters.solver.methods.partitions.level import Level
from traffic_counters.solver.methods.partitions.moves import RECIPES, PartitionMoves

BUDGET, TARGET = Goal(most_spend=70), Goal(most_joined=40)
goals = pytest.mark.parametrize("goal", [BUDGET, TARGET], ids=["budget", "target"])


def moves_for(goal, seed=0):
    problem = grid_problem(seed)
    level = Level(problem.graph, problem.demand(weighted=True))
    return level, PartitionMoves(
        level, goal, level.graph.nearest(problem.municipalities), np.random.default_rng(seed), running()
    )


@goals
def test_annealing_betters_the_greedy_plan_within_the_goal(goal):
    level, moves = moves_for(goal)
    _, best, _ = anneal(level, moves.first.labels, goal, 0.7, 2.0, 20_000, np.random.default_rng(0))
    assert level.score(best, goal).measure < moves.first.score.measure


@pytest.mark.parametrize(("price", "rises"), [(0.01, True), (100.0, False)])
def test_annealing_steers_the_price_towards_the_budget(price, rises):
    level, moves = moves_for(BUDGET)
    steered = anneal(level, moves.first.labels, BUDGET, price, 1.0, 5_000, np.random.default_rng(0))[2]
    assert steered > 1.1 * price if rises else steered < price / 1.1


def test_coarsening_keeps_a_parents_borders_and_its_figures():
    level, moves = moves_for(BUDGET)
    levels, groups = coarsen(level, moves.first.counters, 12, np.random.default_rng(0))
    labels = moves.first.labels
    for coarse, group in zip(levels[1:], groups):
        finer, labels = labels, np.zeros(coarse.graph.size, int)
        labels[group] = finer
        assert coarse.score(labels, BUDGET) == moves.first.score
    assert levels[-1].graph.size <= 12


@goals
def test_local_search_gains_and_never_loses(goal):
    _, moves = moves_for(goal)
    scores = [moves.improve(moves.first).score for _ in range(5)]
    assert max(scores) <= moves.first.score and min(scores).measure < moves.first.score.measure


@goals
def test_perturbing_redraws_a_part_within_the_goal(goal):
    _, moves = moves_for(goal)
    plans = [moves.perturb(moves.first) for _ in range(10)]
    assert all(plan.score.measure < np.inf for plan in plans)
    assert any(moves.distance(plan, moves.first) and (plan.counters & moves.first.counters).any() for plan in plans)


def test_a_child_of_centres_is_no_worse_than_the_best_of_them():
    _, moves = moves_for(BUDGET)
    best = moves.search().run(15)
    assert best.score < moves.first.score
    for _ in range(4 * len(RECIPES)):
        assert moves._child(moves.first, best).score.measure <= best.score.measure
