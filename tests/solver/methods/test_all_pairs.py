"""The reductions, the local search and the proof of the default method."""

from itertools import combinations

import numpy as np
import pytest
from brute_force import cheapest_labelling, dense_problem, make_problem, random_problem

from traffic_counters.solver.control import Control
from traffic_counters.solver.methods.all_pairs import relaxation
from traffic_counters.solver.methods.all_pairs.expansion import expand
from traffic_counters.solver.methods.all_pairs.pieces import Split
from traffic_counters.solver.methods.all_pairs.proof import Proof
from traffic_counters.solver.methods.graphs.costs import cost_step
from traffic_counters.solver.methods.graphs.reduce import merge_junctions
from traffic_counters.solver.options import Options
from traffic_counters.solver.planning import make_plan


def grid_problem(seed, side=9, towns=16):
    rng = np.random.default_rng(seed)
    node = np.arange(side * side).reshape(side, side)
    edges = [*zip(node[:-1].ravel(), node[1:].ravel()), *zip(node[:, :-1].ravel(), node[:, 1:].ravel())]
    seats = rng.choice(side * side, towns, replace=False)
    heavy = np.isin(edges, seats).any(axis=1)
    return make_problem(edges, seats, rng.integers(2, 5, len(edges)) * (1 + heavy))


@pytest.mark.parametrize("all_apart", [False, True])
def test_reductions_keep_the_optimum(all_apart):
    merges = 0
    for seed in range(150):
        problem = random_problem(seed, ["fractional"] if seed % 2 else [])
        merged = merge_junctions(problem.graph, problem.towns, Control(), all_apart=all_apart)
        core = problem.graph.contracted(merged)
        smaller = make_problem([(0, 0), *zip(core.a, core.b)], merged[problem.towns], [1, *core.cost])
        assert len(set(merged[problem.towns])) == len(problem.towns)
        assert cheapest_labelling(smaller) == pytest.approx(cheapest_labelling(problem))
        merges += problem.graph.size - core.size
    assert merges


def test_expansion_never_costs_more():
    gain = 0
    for seed in range(20):
        problem = grid_problem(seed)
        pieces = Split(problem.graph, problem.towns, Control()).pieces
        before = pieces.first_labels()
        after = expand(pieces, before, np.ones(pieces.count, bool), np.random.default_rng(seed), Control())
        assert (pieces.costs(after) <= pieces.costs(before)).all()
        gain += (pieces.costs(before) - pieces.costs(after)).sum()
    assert gain > 0


@pytest.mark.parametrize("scale", [1, 0.37])
def test_a_gap_in_the_relaxation_closes_only_by_branching(scale):
    """Four municipalities, a junction for each two of them: the relaxation gives 24 and the optimum is 26."""
    twos = list(combinations(range(4), 2))
    spokes = [(4 + junction, town) for junction, two in enumerate(twos) for town in two]
    rim = [(4 + a, 4 + b) for a, b in combinations(range(6), 2) if set(twos[a]) & set(twos[b])]
    problem = make_problem(spokes + rim, range(4), scale * np.r_[[3] * len(spokes), [1] * len(rim)])
    optimum = cheapest_labelling(problem)
    pieces = Split(problem.graph, problem.towns, Control()).pieces
    proof = Proof(pieces, pieces.first_labels())
    proof.relaxation.iterate(2000)
    assert (proof.relaxation.bounds()[0], optimum) == pytest.approx((24 * scale, 26 * scale))
    for _ in range(500):
        assert proof.branchings or proof.bound[0] < optimum * 0.99
        proof.relaxation.iterate(20)
        proof.review(np.array([optimum]))
    assert proof.bound[0] == pytest.approx(optimum)
    plan = make_plan(problem, Options(), Control())
    assert (plan.cost, plan.optimal) == (pytest.approx(optimum), True)


def test_the_proof_never_passes_the_optimum_when_told_of_a_worse_plan():
    for seed in range(15):
        problem = dense_problem(seed, fractional=seed % 2)
        split = Split(problem.graph, problem.towns, Control())
        if not split.pieces.count:
            continue
        proof, most = (
            Proof(split.pieces, split.pieces.first_labels()),
            cheapest_labelling(problem) - split.fixed_cost,
        )
        for _ in range(80):
            proof.relaxation.iterate(20)
            proof.review(np.full(split.pieces.count, 1.2 * most))
        assert 0.99 * most <= proof.bound.sum() <= most * (1 + 1e-9)


def test_short_label_lists_grow_until_they_prove_what_highs_proves(monkeypatch):
    monkeypatch.setattr(relaxation, "FIRST_LIST", 1)
    for seed in range(8):
        problem = grid_problem(seed)
        ours, highs = (make_plan(problem, Options(method=method), Control()) for method in ("cs", "exact"))
        assert (ours.cost, ours.optimal, highs.optimal) == (highs.cost, True, True)


@pytest.mark.parametrize("proof", [False, True])
def test_a_seed_repeats_its_plan(proof):
    first, second = (make_plan(grid_problem(0), Options(seed=5, proof=proof), Control()) for _ in range(2))
    assert first.order.tolist() == second.order.tolist()


@pytest.mark.parametrize(
    ("costs", "step"),
    [([4, 6], 2), ([1.25, 0.1], 0.05), ([1 / 3, 2 / 3], 1 / 3), ([1, np.pi], 0), ([1, 1 + 1e-9], 0)],
)
def test_cost_step(costs, step):
    assert cost_step(np.array(costs, float)) == pytest.approx(step)
