"""Each step of the paper's methods does its part."""

import numpy as np
from brute_force import grid_problem, running

from traffic_counters.solver.methods.published import clustering
from traffic_counters.solver.methods.published.genetic import genetic_search
from traffic_counters.solver.methods.published.vector import CounterVector
from traffic_counters.solver.options import Options

PROBLEM = grid_problem(0, side=6, towns=6)
GRAPH, MUNICIPALITIES = PROBLEM.graph, PROBLEM.municipalities


def nearest_plan():
    return CounterVector(GRAPH, MUNICIPALITIES, GRAPH.cut(GRAPH.nearest(MUNICIPALITIES)))


def test_neighbours_wander_and_always_separate_every_pair():
    rng, plan, seen = np.random.default_rng(0), nearest_plan(), set()
    for _ in range(200):
        plan = clustering.neighbour(plan, rng)
        assert len(set(GRAPH.regions(plan.x)[MUNICIPALITIES])) == len(MUNICIPALITIES)
        assert plan.cost == GRAPH.cost[plan.x].sum()
        seen.add(plan.x.tobytes())
    assert len(seen) > 20


def test_a_new_counter_sheds_those_that_are_spare():
    full = CounterVector(GRAPH, MUNICIPALITIES, np.arange(len(GRAPH.a)) > 0)
    clustering._shed(full, 1, np.random.default_rng(0))
    assert full.x[1] and full.x.sum() < 0.8 * len(GRAPH.a)


def test_a_full_cluster_is_searched_and_a_fruitless_one_perturbed():
    loose = CounterVector(GRAPH, MUNICIPALITIES, np.arange(len(GRAPH.a)) > 0)
    cluster, options, rng = clustering.Cluster(loose), Options(cs_volume=2, cs_inefficiency=1), np.random.default_rng(0)
    searched = clustering._assimilate([cluster], loose, options, rng, running())
    assert searched.cost < loose.cost and cluster.inefficiency == 0
    cluster.inefficiency = 1
    assert clustering._assimilate([cluster], loose, options, rng, running()) is not searched
    assert cluster.inefficiency == 0


def test_generations_better_the_first_population():
    def best(generations):
        options = Options(ga_population=20, ga_generations=generations)
        return GRAPH.cost @ genetic_search(GRAPH, MUNICIPALITIES, 0.0, options, np.random.default_rng(0), running())

    assert best(30) < best(1)
