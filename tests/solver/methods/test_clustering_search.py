"""The one loop, on moves whose every result can be foreseen, and that each problem runs through it."""

from dataclasses import replace

import numpy as np
import pytest
from brute_force import grid_problem, running

from traffic_counters.solver.methods.tools.clustering_search import ClusteringSearch, Moves, Parameters
from traffic_counters.solver.model.pair_weights import Pairs
from traffic_counters.solver.options import Options
from traffic_counters.solver.planning import make_plan


class Valleys(Moves):
    """A solution is a number and its own measure. Local search falls to a multiple of 10, and perturbing jumps one."""

    def __init__(self, *made):
        self.made, self.rounds = list(made), 0

    def measure(self, solution):
        return float(solution)

    def distance(self, one, other):
        return abs(one - other)

    def generate(self, centres):
        self.rounds += 1
        return self.made[self.rounds - 1 : self.rounds]

    def improve(self, centre, blocks):
        return centre // 10 * 10

    def perturb(self, centre, blocks):
        return centre - 7


def search_of(moves, start=999, **parameters):
    return ClusteringSearch(moves, start, running(), Parameters(**parameters))


def test_a_solution_joins_the_nearest_cluster_and_the_better_is_its_centre():
    search = search_of(Valleys(), clusters=2)
    for solution in (105, 505, 490, 120):
        search.assimilate(solution)
    assert (search.centres, search.best) == ([105, 490], 105)


def test_a_full_cluster_is_searched_and_a_fruitless_one_perturbed():
    search, bests = search_of(Valleys(*[105] * 6), clusters=1, promising_volume=2, most_inefficiency=2), []
    for _ in range(6):
        search.step()
        bests.append(search.best)
    assert bests == [105, 100, 100, 100, 90, 90]


@pytest.mark.parametrize(("bound", "least_gain", "rounds"), [(0, 0, 7), (40, 0, 2), (0, 5, 5)])
def test_the_search_ends_at_a_stall_or_at_its_bound(bound, least_gain, rounds):
    moves = Valleys(50, 40, 39, 38)
    search_of(moves, promising_volume=99, least_gain=least_gain).run(patience=3, bound=bound)
    assert moves.rounds == rounds


@pytest.mark.parametrize("proof", [False, True])
@pytest.mark.parametrize("asked", ["all pairs", "chosen pairs", "budget", "target"])
def test_every_problem_runs_through_the_loop(asked, proof, monkeypatch):
    problem, moves, step = grid_problem(0, side=6, towns=8), set(), ClusteringSearch.step
    monkeypatch.setattr(ClusteringSearch, "step", lambda search: (moves.add(type(search.moves).__name__), step(search)))
    if asked == "chosen pairs":
        problem = replace(problem, pairs=Pairs(np.arange(4), np.arange(4, 8), np.ones(4)))
    limit = {"budget": {"budget": 6}, "target": {"target": 60}}.get(asked, {})
    make_plan(problem, Options(proof=proof, **limit), running())
    assert ("LabelMoves" if asked == "all pairs" else "PartitionMoves") in moves
