"""Small random problems, and their answers by trying every set of counters."""

from itertools import combinations, product

import numpy as np

from traffic_counters.solver.control import Control
from traffic_counters.solver.model.graph import Graph
from traffic_counters.solver.model.pair_weights import Pairs
from traffic_counters.solver.problem.problem import Problem


def make_problem(edges, towns, cost=None, **extra):
    a, b = np.array(edges).T
    cost = np.ones(len(a)) if cost is None else np.array(cost, float)
    masks = {name: np.isin(np.arange(len(a)), extra.pop(name, [])) for name in ("existing", "forbidden")}
    return Problem(Graph(int(max(a.max(), b.max(), *towns)) + 1, a, b, cost), np.array(towns), **masks, **extra)


def random_problem(seed, features=()):
    """A multigraph with loops, parallel segments and sometimes several parts."""
    rng = np.random.default_rng(seed)
    size, count = rng.integers(4, 9), rng.integers(5, 12)
    towns = rng.choice(size, rng.integers(2, 5), replace="shared" in features)
    extra = {}
    if "whole" in features:
        extra["cost"] = rng.integers(0, 5, count)
    if "fractional" in features:
        extra["cost"] = rng.uniform(0.1, 3, count) * 10.0 ** rng.integers(-4, 9)
    for name in ("existing", "forbidden"):
        if name in features:
            extra[name] = np.flatnonzero(rng.random(count) < 0.2)
    if "pairs" in features:
        every = np.array(list(combinations(range(len(towns)), 2)))
        chosen = rng.permutation(every)[: rng.integers(1, len(every) + 1)]
        extra["pairs"] = Pairs(*chosen.T, rng.integers(0, 9, len(chosen)) / 2)
    elif "population" in features:
        extra["population"] = rng.integers(0, 50_000, len(towns)).astype(float)
    return make_problem(rng.integers(size, size=(count, 2)), towns, length=rng.random(count), **extra)


def dense_problem(seed, fractional):
    """Few junctions with many segments, which the reductions leave to the search and the proof."""
    rng = np.random.default_rng(seed)
    towns, junctions = int(rng.integers(3, 5)), int(rng.integers(4, 8))
    edges = [(towns + j, t) for j in range(junctions) for t in rng.choice(towns, 2, replace=False)]
    inner = [pair for pair in combinations(range(towns, towns + junctions), 2) if rng.random() < 0.6]
    cost = np.r_[rng.integers(3, 6, len(edges)), rng.integers(1, 4, len(inner))]
    return make_problem(edges + inner, range(towns), cost * (rng.uniform(0.9, 1.1, len(cost)) if fractional else 1))


def grid_edges(side):
    node = np.arange(side * side).reshape(side, side)
    return np.c_[np.r_[node[:-1].ravel(), node[:, :-1].ravel()], np.r_[node[1:].ravel(), node[:, 1:].ravel()]]


def grid_problem(seed, side=9, towns=16):
    """Too large for brute force. The segments at a municipality are dear, so its borders run farther out."""
    rng, edges = np.random.default_rng(seed), grid_edges(side)
    seats = rng.choice(side * side, towns, replace=False)
    heavy = np.isin(edges, seats).any(axis=1)
    return make_problem(edges, seats, rng.integers(2, 5, len(edges)) * (1 + heavy))


def running(seconds=600):
    control = Control()
    control.start_clock(seconds)
    return control


def cheapest_labelling(problem):
    graph, towns = problem.graph, problem.municipalities
    free = np.setdiff1d(np.arange(graph.size), towns)
    labels = np.tile(np.arange(graph.size), (len(towns) ** len(free), 1))
    labels[:, free] = list(product(towns, repeat=len(free)))
    return ((labels[:, graph.a] != labels[:, graph.b]) @ graph.cost).min()


def wanted_pairs(problem):
    if problem.pairs:
        return list(zip(problem.pairs.origin, problem.pairs.destination, problem.pairs.weight))
    people = np.ones(len(problem.municipalities)) if problem.population is None else problem.population
    return [(a, b, people[a] * people[b]) for a, b in combinations(range(len(people)), 2)]


def every_plan(problem):
    """For each allowed set of new counters: its size, its cost, and the pairs and weight that it separates."""
    graph = problem.graph
    allowed = np.flatnonzero(~problem.forbidden & ~problem.existing)
    chosen = np.zeros((2 ** len(allowed), len(graph.a)), bool)
    chosen[:, allowed] = list(product([False, True], repeat=len(allowed)))
    labels = np.tile(np.arange(graph.size), (len(chosen), 1))
    for segment in np.flatnonzero(~problem.existing):
        a, b = labels[:, [graph.a[segment]]], labels[:, [graph.b[segment]]]
        labels = np.where((labels == b) & ~chosen[:, [segment]], a, labels)
    pairs = wanted_pairs(problem)
    apart = np.array(
        [labels[:, problem.municipalities[a]] != labels[:, problem.municipalities[b]] for a, b, _ in pairs]
    ).T
    return chosen.sum(axis=1), chosen @ graph.cost, apart.sum(axis=1), apart @ [float(w) for _, _, w in pairs]
