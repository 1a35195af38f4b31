"""Budgets against the reference values, and proofs for chosen pairs."""

from dataclasses import replace
from itertools import combinations

import networkx as nx
import numpy as np
from measuring import markdown, problem_of, reference, solve

from traffic_counters.solver.model.pair_weights import Pairs

BUDGET_LIMIT = 19.5
PAIR_STATES, PAIR_SEEDS = ("ES", "BA", "MG"), range(5)


def random_pairs(municipalities, seed):
    """Fifty origins above their destinations."""
    return np.random.default_rng(seed).choice(np.array(np.triu_indices(municipalities, 1)), 50, replace=False, axis=1)


def recount(problem, counters):
    """Pair by pair, with none of the product's counting."""
    roads = nx.Graph(list(zip(problem.graph.a[~counters].tolist(), problem.graph.b[~counters].tolist())))
    roads.add_nodes_from(problem.municipalities.tolist())
    reach = {town: nx.node_connected_component(roads, town) for town in problem.municipalities.tolist()}
    return sum(b not in reach[a] for a, b in combinations(reach, 2))


def budgets():
    rows = []
    for row in reference("budget"):
        problem, known = problem_of(f"brazil/{row['instance']}"), int(row["pairs_separated"])
        plan = solve(problem, budget=int(row["budget"]), time_limit=BUDGET_LIMIT)
        pairs = recount(problem, plan.counters)
        ours = plan.counters.sum(), f"{pairs:,}", "yes" if plan.optimal else "no", f"{plan.seconds:.1f}"
        rows.append(
            [
                row["instance"],
                row["budget"],
                *ours,
                f"{known:,}",
                row["status"],
                f"{100 * (pairs / known - 1):+.2f}%",
            ]
        )
    return markdown(
        ["state", "budget", "counters", "pairs", "proven", "s", "reference", "its status", "difference"], rows
    )


def chosen_pairs():
    rows = []
    for state in PAIR_STATES:
        problem, cells = problem_of(f"brazil/{state}"), []
        for seed in PAIR_SEEDS:
            ends = random_pairs(len(problem.municipalities), seed)
            plan = solve(replace(problem, pairs=Pairs(*ends, np.ones(50))), seed=seed)
            status = "proven" if plan.optimal else f"bound {plan.lower_bound:.0f}"
            cells.append(f"{plan.cost:.0f}, {status}, {plan.seconds:.1f} s")
        rows.append([state, *cells])
    return markdown(["state", *(f"seed {seed}" for seed in PAIR_SEEDS)], rows)
