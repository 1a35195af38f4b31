"""The reductions, the local search and the proof of the default method."""

from itertools import combinations

import numpy as np
import pytest
from brute_force import (
    cheapest_labelling,
    dense_problem,
    grid_edges,
    grid_problem,
    make_problem,
    random_problem,
    running,
)

from traffic_counters.solver.control import Control
from traffic_counters.solver.methods.all_pairs import isolating, label_lists, search
from traffic_counters.solver.methods.all_pairs.blocks import Split
from traffic_counters.solver.methods.all_pairs.expansion import expand
from traffic_counters.solver.methods.all_pairs.moves import LabelMoves
from traffic_counters.solver.methods.all_pairs.proof import Proof
from traffic_counters.solver.methods.tools import reduce
from traffic_counters.solver.methods.tools.clustering_search import ClusteringSearch
from traffic_counters.solver.methods.tools.costs import cost_step
from traffic_counters.solver.methods.tools.reduce import merge_junctions
from traffic_counters.solver.options import Options
from traffic_counters.solver.planning import make_plan


@pytest.mark.parametrize("all_apart", [False, True])
@pytest.mark.parametrize("in_arrays", [False, True])
def test_reductions_keep_the_optimum(all_apart, in_arrays, monkeypatch):
    if in_arrays:
        monkeypatch.setattr(reduce, "FEW_SEGMENTS", 0)
        monkeypatch.setattr(reduce, "_merge_singly", lambda graph, *_: np.arange(graph.size))
    merges = 0
    for seed in range(150):
        problem = random_problem(seed, ["fractional"] if seed % 2 else []) if seed % 5 else dense_problem(seed, False)
        merged = merge_junctions(problem.graph, problem.municipalities, Control(), all_apart=all_apart)
        core = problem.graph.contracted(merged)
        smaller = make_problem([(0, 0), *zip(core.a, core.b)], merged[problem.municipalities], [1, *core.cost])
        assert len(set(merged[problem.municipalities])) == len(problem.municipalities)
        assert cheapest_labelling(smaller) == pytest.approx(cheapest_labelling(problem))
        merges += problem.graph.size - core.size
    assert merges


def test_a_long_ladder_unravels_to_its_two_ends():
    """Only the rung at each end can go at first, which is too little for array steps."""
    left = 2 * np.arange(3000)
    edges = np.r_[np.c_[left, left + 1], np.c_[left, left + 2][:-1], np.c_[left + 1, left + 3][:-1]]
    problem = make_problem(edges, [3000, 3001])
    core = problem.graph.contracted(merge_junctions(problem.graph, problem.municipalities, Control(), all_apart=True))
    assert (core.size, core.cost.tolist()) == (2, [3])


def blocks_and_moves(seed):
    problem = grid_problem(seed)
    blocks = Split(problem.graph, problem.municipalities, Control()).blocks
    return blocks, LabelMoves(blocks, np.random.default_rng(seed), running())


def test_annealing_betters_the_first_plan():
    blocks, moves = blocks_and_moves(0)
    *_, last = moves.generate([blocks.first_labels()])
    assert blocks.costs(last).sum() < blocks.costs(blocks.first_labels()).sum()


def test_the_local_search_betters_the_first_plan():
    blocks, moves = blocks_and_moves(0)
    improved = moves.improve(blocks.first_labels(), np.ones(len(blocks), bool))
    assert blocks.costs(improved).sum() < blocks.costs(blocks.first_labels()).sum()


def test_proven_blocks_leave_the_arrays(data, command, monkeypatch):
    counts, review = [], Proof.review
    monkeypatch.setattr(Proof, "review", lambda proof, cost: counts.append(len(cost)) or review(proof, cost))
    assert command("solve", data / "brazil" / "SP.txt")["optimal"]
    assert counts[-1] < counts[0] / 2


def test_perturbing_moves_borders_in_the_marked_blocks_and_no_municipality():
    blocks, moves = blocks_and_moves(0)
    before, marked = blocks.first_labels(), blocks.sizes == blocks.sizes.max()
    moved = moves.perturb(before, marked) != before
    assert moved.any() and marked[blocks.block[moved]].all() and not moved[blocks.junctions :].any()


def test_combining_takes_the_better_patches_of_two_plans():
    beats_both = 0
    for seed in range(10):
        blocks, moves = blocks_and_moves(seed)
        one, other = (list(moves.generate([blocks.first_labels()]))[-1] for _ in range(2))
        better = np.minimum(blocks.costs(one), blocks.costs(other))
        assert (blocks.costs(moves.combine(one, other)) <= better).all()
        beats_both += (blocks.costs(moves.combine(one, other)) < better).sum()
    assert beats_both


def test_rounding_alone_finds_the_optimum(monkeypatch):
    monkeypatch.setattr(ClusteringSearch, "step", lambda _: None)
    monkeypatch.setattr(LabelMoves, "improve", lambda _, centre, __: centre)
    for seed in range(4):
        assert make_plan(grid_problem(seed), Options(time_limit=10), Control()).optimal


def test_the_search_takes_its_turns_beside_the_proof(monkeypatch):
    monkeypatch.setattr(search, "rounded", lambda relaxation, _: relaxation.blocks.first_labels())
    monkeypatch.setattr(LabelMoves, "improve", lambda _, centre, __: centre)
    assert make_plan(grid_problem(0), Options(time_limit=10), Control()).optimal


@pytest.mark.parametrize("fractional", [False, True])
def test_isolating_cuts_bound_every_plan_and_settle_two_municipalities(fractional):
    sizes = set()
    for seed in range(60):
        problem = dense_problem(seed, fractional)
        blocks = Split(problem.graph, problem.municipalities[: 2 + seed % 3], Control()).blocks
        for number in range(len(blocks)):
            block = blocks.subset(np.arange(len(blocks)) == number)
            graph, count = block.graph, block.graph.size - block.junctions
            labels, bound = isolating.isolate(block, running())
            alone = make_problem(np.c_[graph.a, graph.b], range(block.junctions, graph.size), graph.cost)
            optimum = cheapest_labelling(alone)
            assert bound <= optimum <= block.costs(labels)[0] * (1 + 1e-12)
            assert count > 2 or block.costs(labels)[0] == pytest.approx(bound, rel=1e-10)
            sizes.add(count)
    assert {2, 3} <= sizes


def test_a_few_municipalities_in_a_wide_grid_are_proven_at_once(monkeypatch):
    reviews, review = [], Proof.review
    monkeypatch.setattr(Proof, "review", lambda *arguments: reviews.append(review(*arguments)))
    plan = make_plan(make_problem(grid_edges(80), [243, 316, 6156]), Options(time_limit=10), Control())
    assert (plan.cost, plan.optimal, len(reviews)) == (8, True, 1)


def test_expansion_never_costs_more():
    gain = 0
    for seed in range(20):
        problem = grid_problem(seed)
        blocks = Split(problem.graph, problem.municipalities, Control()).blocks
        before = blocks.first_labels()
        after = expand(blocks, before, np.ones(len(blocks), bool), np.random.default_rng(seed), Control())
        assert (blocks.costs(after) <= blocks.costs(before)).all()
        gain += (blocks.costs(before) - blocks.costs(after)).sum()
    assert gain > 0


@pytest.mark.parametrize("scale", [1, 0.37])
def test_a_gap_in_the_relaxation_closes_only_by_branching(scale):
    """Four municipalities, a junction for each two of them: the relaxation gives 24 and the optimum is 26."""
    twos = list(combinations(range(4), 2))
    spokes = [(4 + junction, town) for junction, two in enumerate(twos) for town in two]
    rim = [(4 + a, 4 + b) for a, b in combinations(range(6), 2) if set(twos[a]) & set(twos[b])]
    problem = make_problem(spokes + rim, range(4), scale * np.r_[[3] * len(spokes), [1] * len(rim)])
    optimum = cheapest_labelling(problem)
    blocks = Split(problem.graph, problem.municipalities, Control()).blocks
    proof = Proof(blocks, blocks.first_labels())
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
        split = Split(problem.graph, problem.municipalities, Control())
        if not len(split.blocks):
            continue
        proof, most = (
            Proof(split.blocks, split.blocks.first_labels()),
            cheapest_labelling(problem) - split.fixed_cost,
        )
        for _ in range(80):
            proof.relaxation.iterate(20)
            proof.review(np.full(len(split.blocks), 1.2 * most))
        assert 0.99 * most <= proof.bound.sum() <= most * (1 + 1e-9)


def test_short_label_lists_grow_until_they_prove_what_highs_proves(monkeypatch):
    monkeypatch.setattr(label_lists, "FIRST_LIST", 1)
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
