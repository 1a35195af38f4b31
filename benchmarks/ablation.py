"""What each part of the default method earns: the search alone, the rounding of the relaxation alone, and both."""

from contextlib import ExitStack
from dataclasses import replace
from unittest.mock import patch

import numpy as np
from budgets import PAIR_SEEDS, PAIR_STATES, random_pairs
from measuring import markdown, problem_of, reference, solve

from traffic_counters.solver.methods.all_pairs.moves import LabelMoves
from traffic_counters.solver.methods.partitions.moves import PartitionMoves
from traffic_counters.solver.methods.tools.clustering_search import ClusteringSearch
from traffic_counters.solver.model.pair_weights import Pairs

LIMIT = 10


def without_search(problem, **options):
    """No generator, no local search and no perturbation. The roundings still meet in the clusters."""
    with ExitStack() as stack:
        stack.enter_context(patch.object(ClusteringSearch, "step", lambda _: None))
        for moves in (LabelMoves, PartitionMoves):
            stack.enter_context(patch.object(moves, "improve", lambda _, centre, blocks=None: centre))
        return solve(problem, **options)


def listed(state, seed):
    problem = problem_of(f"brazil/{state}")
    ends = random_pairs(len(problem.municipalities), seed)
    return replace(problem, pairs=Pairs(*ends, np.ones(ends.shape[1])))


def cell(plans):
    proven = sum(plan.optimal for plan in plans)
    return f"{sum(plan.cost for plan in plans):,.0f}, {proven} proven, {sum(plan.seconds for plan in plans):.1f} s"


def ablation():
    urban = [row["instance"] for row in reference("urban")]
    groups = {
        "The 26 states": [problem_of(f"brazil/{row['instance']}") for row in reference("brazil")],
        f"The {len(urban) - 1} smaller urban networks": [problem_of(f"urban/{name}") for name in urban[:-1]],
        urban[-1]: [problem_of(f"urban/{urban[-1]}")],
        "The lists of pairs, seed 0 and 1": [listed(state, seed) for state in PAIR_STATES for seed in PAIR_SEEDS[:2]],
    }
    rows = [
        [
            name,
            cell([solve(problem, proof=False, time_limit=LIMIT) for problem in problems]),
            cell([without_search(problem, time_limit=LIMIT) for problem in problems]),
            cell([solve(problem, time_limit=LIMIT) for problem in problems]),
        ]
        for name, problems in groups.items()
    ]
    return markdown(["networks", "search alone", "rounding alone", "both"], rows) + f"\n\n{budget_gains()}"


def budget_gains():
    """A budget has no relaxation to round, so the search is set against the greedy plan that it starts from."""
    gains = []
    for row in reference("budget"):
        if row["status"] != "optimal":
            problem, budget = problem_of(f"brazil/{row['instance']}"), int(row["budget"])
            with patch.object(ClusteringSearch, "run", lambda search, *_, **__: search.best):
                greedy = solve(problem, budget=budget).coverage.pairs_separated
            gains.append(100 * (solve(problem, budget=budget).coverage.pairs_separated / greedy - 1))
    return (
        f"On the {len(gains)} larger budgets, the search separates from {min(gains):.1f}% to {max(gains):.1f}% "
        "more pairs than the greedy plan that it starts from."
    )
