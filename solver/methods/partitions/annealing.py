"""Simulated annealing on a partition, with the energy `spend + unseparated weight / price`."""

from __future__ import annotations

import numpy as np

from ...arrays import Ints, sums
from .goal import Goal
from .level import Level

OVER_LIMIT = 0.6
"""The extra energy of each unit beyond the goal's limit. It keeps the annealing near the limit."""
NEW_REGION = 0.1
"""The share of moves that start a region."""
COOLING = np.geomspace(1, 0.25, 8).tolist()


def anneal(
    level: Level,
    start: Ints,
    goal: Goal,
    price: float,
    temperature: float,
    moves: int,
    rng: np.random.Generator,
) -> tuple[Ints, Ints, float]:
    """Anneal from `start`. Give the last labels, the best labels that met the goal, and the adjusted price.

    A move takes a node across a border, or makes it a region of its own. `price` is the weight that one unit of
    spending is worth, and is adjusted so that about half of the moves start within the limit. Budgets spend most of
    their time in this loop, so it works on lists and calls no function of ours.
    """
    graph, size, links, pairs = level.graph, level.graph.size, level.links, level.pair_links
    mass, labels = level.demand.mass.tolist(), start.tolist()
    # By label: its mass and its number of nodes. There is one label more than nodes, so one is always unused.
    held = sums(start, level.demand.mass, size + 1).tolist()
    counts = np.bincount(start, minlength=size + 1)
    members, unused = counts.tolist(), np.flatnonzero(counts == 0).tolist()
    # Every counted segment, from both its ends. One that has lost its counter is removed when it is next drawn.
    counted = graph.cut(start)
    border = list(zip(graph.a[counted].tolist(), graph.b[counted].tolist()))
    border += [(b, a) for a, b in border]
    spend, joined = level.spend(start), level.joined(start)
    most_spend, most_joined, is_budget = goal.most_spend, goal.most_joined, goal.is_budget
    best, best_score = labels.copy(), tuple(goal.score(spend, joined))
    moves_per_step = moves // len(COOLING) + 1
    # A draw below 0 picks a node for a new region, and the others pick from the border.
    draws = rng.uniform(-NEW_REGION / (1 - NEW_REGION), 1, (len(COOLING), moves_per_step)).tolist()
    to_node = -size * (1 - NEW_REGION) / NEW_REGION

    for cooling, picks in zip(COOLING, draws):
        excess = max(spend - most_spend, (joined - most_joined) / price, 0.0)
        energy, over = spend + joined / price + OVER_LIMIT * excess, 0
        for pick, slack in zip(picks, rng.exponential(temperature * cooling, moves_per_step).tolist()):
            if excess:
                over += 1
            if pick >= 0 and border:
                at = int(pick * len(border))
                node, donor = border[at]
                old, new = labels[node], labels[donor]
                if new == old:
                    border[at] = border[-1]
                    border.pop()
                    continue
            else:
                node = int(pick * to_node) % size
                old, new = labels[node], unused[-1]
            next_spend = spend
            for other, cost in links[node]:
                label = labels[other]
                if label == old:
                    next_spend += cost
                elif label == new:
                    next_spend -= cost
            next_joined = joined + mass[node] * (held[new] - held[old] + mass[node])
            for other, weight in pairs[node]:
                label = labels[other]
                if label == old:
                    next_joined -= weight
                elif label == new:
                    next_joined += weight
            next_excess = next_spend - most_spend if is_budget else (next_joined - most_joined) / price
            if next_excess < 0:
                next_excess = 0.0
            next_energy = next_spend + next_joined / price + OVER_LIMIT * next_excess
            if next_energy > energy + slack:
                continue

            energy, excess, spend, joined, labels[node] = next_energy, next_excess, next_spend, next_joined, new
            held[old] -= mass[node]
            held[new] += mass[node]
            if not members[new]:
                unused.pop()
            members[old] -= 1
            members[new] += 1
            if not members[old]:
                unused.append(old)
            for other, _ in links[node]:
                if labels[other] == old:
                    border += (node, other), (other, node)
            if not excess:
                score = (joined, spend) if is_budget else (spend, joined)
                if score < best_score:
                    best, best_score = labels.copy(), score
        # A higher price makes unseparated pairs matter less, so the annealing spends less.
        lean = 0.1 * (over / moves_per_step - 0.5)
        price *= 1 + (lean if is_budget else -lean)
    return np.array(labels, np.int64), np.array(best, np.int64), price
