"""Ties between plans: better sites and earlier stations, at no cost to the job."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from brute_force import make_problem, random_problem, wanted_pairs

from traffic_counters.solver.control import Control
from traffic_counters.solver.methods.siting import best_sites
from traffic_counters.solver.methods.siting.ranked_cut import ranked_cut
from traffic_counters.solver.methods.siting.substitutes import same_job
from traffic_counters.solver.methods.tools.merging import redundant
from traffic_counters.solver.model.pair_weights import Pairs
from traffic_counters.solver.options import Options

FEATURES = [(), ("whole", "forbidden"), ("fractional", "existing"), ("pairs", "existing", "forbidden"), ("population",)]


def apart(problem, counters):
    region = problem.graph.regions(counters | problem.existing)[problem.municipalities]
    return np.array([region[a] != region[b] for a, b, _ in wanted_pairs(problem)])


def some_plan(problem, rng):
    """Any set of counters with none to spare, good or not."""
    counters = (rng.random(len(problem.existing)) < 0.7) & ~problem.forbidden & ~problem.existing
    order = rng.permutation(np.flatnonzero(counters))
    return counters & ~redundant(problem.graph, counters | problem.existing, problem.demand(weighted=False), order)


def sited(edges, towns, counters, penalty=None, previous=None, kept=None, **extra):
    def mask(segments):
        return None if segments is None else np.isin(np.arange(len(edges)), segments)

    penalty = np.ones(len(edges)) if penalty is None else np.array(penalty, float)
    problem = make_problem(edges, towns, penalty=penalty, previous=mask(previous), kept=mask(kept), **extra)
    return np.flatnonzero(best_sites(problem, mask(counters), Control())).tolist()


@pytest.mark.parametrize("features", FEATURES)
@pytest.mark.parametrize("with_previous", [False, True])
def test_no_plan_loses_anything(features, with_previous):
    changed = 0
    for seed in range(60):
        rng, problem = np.random.default_rng(seed), random_problem(seed, features)
        before, cost = some_plan(problem, rng), problem.graph.cost
        previous = some_plan(replace(problem, forbidden=problem.forbidden & False), rng) & with_previous
        kept, penalty = before & (rng.random(len(cost)) < 0.15), rng.integers(0, 5, len(cost)) * 1.0
        problem = replace(problem, kept=kept, penalty=penalty, previous=previous if with_previous else None)
        after = best_sites(problem, before, Control())
        assert (after.sum(), cost[after].sum()) == (before.sum(), pytest.approx(cost[before].sum(), rel=1e-11))
        assert after[kept].all()
        assert not (after & (problem.forbidden | problem.existing)).any()
        assert (-previous[after].sum(), penalty[after].sum()) <= (-previous[before].sum(), penalty[before].sum())
        was, now = apart(problem, before), apart(problem, after)
        if not now[was].all():
            weight = np.array([weight for _, _, weight in wanted_pairs(problem)])
            assert previous[after].sum() > previous[before].sum()
            assert now.sum() >= was.sum()
            assert weight[now].sum() >= weight[was].sum()
        changed += (after != before).any()
    assert changed or "fractional" in features


def test_a_border_between_two_municipalities_is_the_best_of_all():
    for seed in range(80):
        rng = np.random.default_rng(seed)
        edges = [(k, k + step) for k in range(9) for step in (1, 2, 3) if k + step < 10 and rng.random() < 0.6]
        penalty, previous = rng.integers(0, 50, len(edges)) * 1.0, rng.random(len(edges)) < 0.2 * (seed % 2)
        problem = make_problem(edges, [0, 9], penalty=penalty, previous=previous)
        cuts = [problem.graph.cut(np.array([0, *sides, 1])) for sides in product((0, 1), repeat=8)]
        ranks = [(cut.sum(), -previous[cut].sum(), penalty[cut].sum()) for cut in cuts]
        worst = max((rank, k) for k, rank in enumerate(ranks) if rank[0] == min(ranks)[0])[1]
        after = best_sites(problem, cuts[worst], Control())
        assert (after.sum(), -previous[after].sum(), penalty[after].sum()) == min(ranks)


def test_a_junction_of_three_roads_leaves_out_the_poorest():
    assert sited([(0, 3), (1, 3), (2, 3)], [0, 1, 2], [0, 1], penalty=[9, 1, 2]) == [1, 2]


def test_two_counters_cross_a_link_road_together():
    ladder = [(0, 2), (0, 3), (2, 3), (2, 1), (3, 1)]
    assert sited(ladder, [0, 1], [0, 1], penalty=[5, 1, 0, 2, 2]) == [3, 4]
    assert sited(ladder, [0, 1], [0, 1], penalty=[5, 1, 0, 2, 2], previous=[1]) == [0, 1]
    assert sited(ladder, [0, 1], [0, 1], penalty=[5, 1, 0, 2, 2], kept=[0]) == [0, 1]
    assert sited(ladder, [0, 1], [0, 1], penalty=[5, 1, 0, 2, 2], cost=[1e9, 1e9, 1, 1e9, 1e9 + 1]) == [0, 1]


def test_one_dear_counter_is_not_traded_for_two_cheap_ones():
    assert sited([(0, 2), (2, 1), (2, 1)], [0, 1], [0], penalty=[9, 1, 1], cost=[2, 1, 1]) == [0]


def test_an_earlier_plan_that_groups_the_municipalities_otherwise_comes_back():
    ring = [(0, 1), (1, 2), (2, 3), (3, 0)]
    pairs = Pairs(np.array([0, 1]), np.array([2, 3]), np.ones(2))
    assert sited(ring, range(4), [0, 2], previous=[1, 3], pairs=pairs) == [1, 3]
    # Its station on segment 3 is refused, and the road goes on as segment 4.
    longer = [(0, 1), (1, 2), (2, 3), (3, 4), (4, 0)]
    assert sited(longer, range(4), [0, 2], previous=[1, 3], pairs=pairs, forbidden=[3]) == [1, 4]


def test_a_search_takes_the_parts_of_an_earlier_plan_that_cost_less():
    # Each of two roads has a single stretch and a dual one. Each plan is dear on one road.
    edges = [(0, 3), (3, 1), (3, 1), (5, 4), (4, 2), (4, 2), (4, 2), (1, 5)]
    problem = make_problem(edges, [0, 1, 2, 5], previous=np.isin(np.arange(8), [0, 4, 5, 6, 7]))
    found = np.isin(np.arange(8), [1, 2, 3, 7])
    assert np.flatnonzero(best_sites(problem, found, Control(), Options())).tolist() == [0, 3, 7]


def test_a_budget_goes_back_only_to_a_plan_that_separates_as_much():
    chain = [(0, 1), (1, 2)]
    assert sited(chain, range(3), [0], previous=[1]) == [1]
    assert sited(chain, range(3), [0], previous=[1], population=np.array([9.0, 1, 1])) == [0]


def test_ranked_cuts_hold_measures_whose_product_needs_more_than_32_bits():
    tails, heads = np.array([0, 2, 3, 4]), np.array([2, 3, 4, 1])
    measures = [np.array(m, float) for m in ([2**20 + 1, 2**20, 2**20, 2**20], [0, 1, 0, 0], [0, 0, 2**16, 2**16 - 1])]
    assert ranked_cut(5, tails, heads, measures).tolist() == [True, False, True, True, True]


@pytest.mark.parametrize("features", [(), ("existing",), ("pairs",)])
def test_substitutes_are_the_single_swaps_that_leave_every_municipality_on_its_side(features):
    total = 0
    for seed in range(150):
        problem = random_problem(seed, features)
        counters, towns = some_plan(problem, np.random.default_rng(seed)), problem.demand(weighted=False).municipalities

        def together(plan, problem=problem, towns=towns):
            region = problem.graph.regions(plan | problem.existing)[towns]
            return (region[:, None] == region).tolist()

        expected = set()
        for old, new in product(np.flatnonzero(counters), np.flatnonzero(~counters & ~problem.existing)):
            if together(counters ^ np.isin(np.arange(len(counters)), [old, new])) == together(counters):
                expected.add((old, new))
        assert set(zip(*same_job(problem, counters))) == expected
        total += len(expected)
    assert total > 15
