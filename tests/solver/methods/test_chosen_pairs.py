"""The parts of the proof for chosen pairs."""

from dataclasses import replace

import numpy as np
import pytest
from brute_force import grid_problem, make_problem

from traffic_counters.solver.control import Control
from traffic_counters.solver.methods.chosen_pairs.path_model import PathModel
from traffic_counters.solver.methods.partitions.moves import PartitionMoves
from traffic_counters.solver.methods.tools import highs
from traffic_counters.solver.methods.tools.branches import Branches
from traffic_counters.solver.methods.tools.clustering_search import ClusteringSearch
from traffic_counters.solver.model.graph import Graph
from traffic_counters.solver.model.pair_weights import Pairs
from traffic_counters.solver.options import Options
from traffic_counters.solver.planning import make_plan


def listed(seed):
    return replace(grid_problem(seed, side=7, towns=12), pairs=Pairs(np.arange(6), np.arange(6, 12), np.ones(6)))


def star_of_pairs():
    """Six roads meet, and all but two of their ends pair up. Halves cost 3, and whole counters 4."""
    ends = np.array(np.triu_indices(6, 1))[:, 1:]
    return make_problem([(6, leaf) for leaf in range(6)], range(6), pairs=Pairs(*ends, np.ones(14)))


def test_a_parity_cut_rules_out_half_counters_on_an_odd_ring_of_pairs():
    """Five roads meet, and each pairs with the next. Halves cost 2.5, and whole counters 3."""
    leaves = np.arange(1, 6)
    star, pairs = Graph(6, 0 * leaves, leaves, np.ones(5)), Graph(6, leaves, np.roll(leaves, 1), np.ones(5))
    model = PathModel(star, pairs, np.random.default_rng(0))
    model.add_violated(model.x)
    model.iterate(3000)
    assert model.bound()[0] == pytest.approx(2.5, abs=0.02)
    model.add_parity_cuts()
    model.iterate(3000)
    assert 2.95 < model.bound()[0] <= 3


def test_branching_closes_a_gap_that_no_cut_does(monkeypatch):
    monkeypatch.setattr(PathModel, "add_parity_cuts", lambda _: None)
    monkeypatch.setattr(highs, "AVAILABLE", False)
    plan = make_plan(star_of_pairs(), Options(time_limit=10), Control())
    assert (plan.cost, plan.optimal) == (4, True)


def test_cuts_close_that_gap_with_no_branching(monkeypatch):
    taken, take = [], Branches.take
    monkeypatch.setattr(Branches, "take", lambda branches: taken.append(1) or take(branches))
    monkeypatch.setattr(highs, "AVAILABLE", False)
    plan = make_plan(star_of_pairs(), Options(time_limit=10), Control())
    assert (plan.cost, plan.optimal, len(taken)) == (4, True, 1)


@pytest.mark.skipif(not highs.AVAILABLE, reason="SciPy has no HiGHS before 1.9")
def test_highs_gives_the_last_digits_that_the_iteration_lacks(monkeypatch):
    bound = PathModel.bound
    monkeypatch.setattr(PathModel, "bound", lambda model: (0.999 * bound(model)[0], 0 * bound(model)[1]))
    pairs = Pairs(np.array([0, 1]), np.array([1, 2]), np.ones(2))
    problem = make_problem([(0, 3), (1, 3), (2, 3)], range(3), [np.pi, 4, 2], pairs=pairs)
    plan = make_plan(problem, Options(time_limit=5), Control())
    assert (plan.cost, plan.optimal) == (4, True)


def test_the_search_alone_and_rounding_alone_each_reach_the_optimum(monkeypatch):
    problems = [listed(seed) for seed in range(3)]
    searched = [make_plan(problem, Options(proof=False), Control()) for problem in problems]
    monkeypatch.setattr(ClusteringSearch, "step", lambda _: None)
    monkeypatch.setattr(PartitionMoves, "improve", lambda _, centre: centre)
    rounded = [make_plan(problem, Options(time_limit=10), Control()) for problem in problems]
    assert [(plan.cost, True) for plan in searched] == [(plan.cost, plan.optimal) for plan in rounded]
