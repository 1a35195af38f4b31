"""Simulated annealing on a partition, with the energy `spend + unseparated weight / price`."""

from __future__ import annotations

import numpy as np

from ...arrays import Ints, sums
from ..graphs.graph import link_tables
from .goal import Goal, Level

OVER_LIMIT = 0.6
"""What breaks the goal's limit costs this much more, which holds the walk near the limit."""
NEW_REGION = 0.15
"""The share of moves that start a region."""
STEPS = 8


def anneal(
    level: Level,
    start: Ints,
    goal: Goal,
    price: float,
    temperature: float,
    moves: int,
    rng: np.random.Generator,
) -> tuple[Ints, Ints, float]:
    """Returns the last labels, the best labels that met the goal, and the price, steered towards the limit."""
    graph, size = level.graph, level.graph.size
    links = [list(table.items()) for table in link_tables(graph)]
    pairs = [list(table.items()) for table in link_tables(level.demand.pairs)]
    mass, labels = level.demand.mass.tolist(), start.tolist()
    held = sums(start, level.demand.mass, size + 1).tolist()
    members = np.bincount(start, minlength=size + 1).tolist()
    unused = [label for label, count in enumerate(members) if not count]
    spend, joined = level.spend(start), level.joined(start)
    most_spend, most_joined = goal.most_spend, goal.most_joined
    best, best_score = start, goal.score(spend, joined)
    tails, heads = np.r_[graph.a, graph.b], np.r_[graph.b, graph.a]

    for heat in temperature * np.geomspace(1, 0.25, STEPS):
        nodes, donors = _offers(np.array(labels), tails, heads, moves // STEPS, rng)
        energy = _energy(goal, spend, joined, price)
        over = 0
        for node, donor, slack in zip(nodes, donors, (heat * rng.standard_exponential(len(nodes))).tolist()):
            over += spend > most_spend or joined > most_joined
            old = labels[node]
            new = labels[donor] if donor >= 0 else unused[-1]
            if new == old:
                continue
            next_spend = spend
            for other, cost in links[node]:
                if labels[other] == old:
                    next_spend += cost
                elif labels[other] == new:
                    next_spend -= cost
            next_joined = joined + mass[node] * (held[new] - held[old] + mass[node])
            for other, weight in pairs[node]:
                if labels[other] == old:
                    next_joined -= weight
                elif labels[other] == new:
                    next_joined += weight
            if next_spend + next_joined / price > energy + slack:
                continue
            next_energy = _energy(goal, next_spend, next_joined, price)
            if next_energy > energy + slack:
                continue
            energy, spend, joined, labels[node] = next_energy, next_spend, next_joined, new
            held[old] -= mass[node]
            held[new] += mass[node]
            members[old] -= 1
            members[new] += 1
            if donor < 0:
                unused.pop()
            if not members[old]:
                unused.append(old)
            if spend <= most_spend and joined <= most_joined and goal.score(spend, joined) < best_score:
                best, best_score = np.array(labels), goal.score(spend, joined)
        # A higher price makes unseparated pairs matter less, so the walk spends less.
        lean = 0.1 * (over / max(len(nodes), 1) - 0.5)
        price *= 1 + (lean if goal.is_budget else -lean)
    return np.array(labels), best, price


def _energy(goal: Goal, spend: float, joined: float, price: float) -> float:
    excess = max(spend - goal.most_spend, (joined - goal.most_joined) / price, 0.0)
    return spend + joined / price + OVER_LIMIT * excess


def _offers(
    labels: Ints, tails: Ints, heads: Ints, count: int, rng: np.random.Generator
) -> tuple[list[int], list[int]]:
    """Nodes at or next to a border, each with a neighbour to copy, or any node with -1 for a new region."""
    near = np.zeros(len(labels), bool)
    near[tails[labels[tails] != labels[heads]]] = True
    choices = np.flatnonzero(near[heads])
    anywhere = rng.integers(len(labels), size=count)
    if not len(choices):
        return anywhere.tolist(), [-1] * count
    pick = choices[rng.integers(len(choices), size=count)]
    fresh = rng.random(count) < NEW_REGION
    return np.where(fresh, anywhere, tails[pick]).tolist(), np.where(fresh, -1, heads[pick]).tolist()
