"""Clustering Search as published: Algorithms 1 to 3 of Mauri et al."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Ints
from ...control import Control
from ...model.graph import Graph
from ...options import Options
from ...problem.problem import report_cost
from ..tools.costs import meets
from .c3 import construct
from .vector import CounterVector


@dataclass
class Cluster:
    centre: CounterVector
    volume: int = 1
    inefficiency: int = 0


def published_search(
    graph: Graph, municipalities: Ints, bound: float, options: Options, rng: np.random.Generator, control: Control
) -> Bools:
    """Run Algorithm 1 until the time is up, or until its plan meets the bound."""
    best = current = CounterVector(graph, municipalities, construct(graph, municipalities, rng, control))
    clusters: list[Cluster] = []
    start = max(options.cs_start_temperature or current.cost, options.cs_end_temperature)
    temperature = start
    while True:
        for _ in range(options.cs_moves or max(2 * len(graph.a), 1)):
            if meets(bound, best.cost) or control.expired():
                return best.x
            candidate = neighbour(current, rng)
            if candidate.cost - current.cost <= temperature * rng.standard_exponential():
                current = candidate
                best = _better(best, current)
        temperature *= options.cs_cooling
        if temperature <= options.cs_end_temperature:
            temperature = start
        if len(clusters) < options.cs_clusters:
            clusters.append(Cluster(current))
        else:
            best = _better(best, _assimilate(clusters, current, options, rng, control))
        report_cost(control, 0, best.cost, bound or None)


def _better(kept: CounterVector, offered: CounterVector) -> CounterVector:
    return kept if meets(offered.cost, kept.cost) else offered


def _assimilate(
    clusters: list[Cluster],
    solution: CounterVector,
    options: Options,
    rng: np.random.Generator,
    control: Control,
) -> CounterVector:
    """Run lines 26 to 42 of Algorithm 1, and give the cluster's centre."""
    cluster = min(clusters, key=lambda cluster: np.count_nonzero(cluster.centre.x != solution.x))
    cluster.volume += 1
    cluster.centre = _better(cluster.centre, solution)
    if cluster.volume == options.cs_volume:
        cluster.volume = 1
        if cluster.inefficiency == options.cs_inefficiency:
            cluster.inefficiency, cluster.centre = 0, neighbour(cluster.centre, rng)
        else:
            searched = local_search(cluster.centre, rng, control)
            cluster.inefficiency = cluster.inefficiency + 1 if meets(searched.cost, cluster.centre.cost) else 0
            cluster.centre = searched
    return cluster.centre


def neighbour(solution: CounterVector, rng: np.random.Generator) -> CounterVector:
    """Flip a random segment and repair the plan: Algorithm 2."""
    result = solution.copy()
    flipped = int(rng.integers(len(result.x)))
    if not result.x[flipped]:
        result.add(flipped)
        _shed(result, flipped, rng)
        return result
    feasible = result.is_spare(flipped)
    result.remove(flipped)
    if not feasible:
        # The paper draws segments until one separates the pair just joined. Such a segment lies on every route of
        # that pair, so drawing from one route gives the same probabilities, and always ends.
        for segment in rng.permutation(result.open_route(flipped)).tolist():
            if result.add(segment):
                break
            result.remove(segment)
    return result


def local_search(solution: CounterVector, rng: np.random.Generator, control: Control) -> CounterVector:
    """Swap counters while that helps: Algorithm 3, with at most as many tries for each swap as there are segments."""
    while solution.x.any() and not solution.x.all():
        trial, tries = solution.copy(), len(solution.x)
        added, removed = (
            rng.choice(np.flatnonzero(~trial.x), tries),
            rng.choice(np.flatnonzero(trial.x), tries),
        )
        for plus, minus in zip(added.tolist(), removed.tolist()):
            if control.expired():
                return solution
            trial.add(plus)
            if trial.is_spare(minus):
                trial.remove(minus)
                _shed(trial, plus, rng)
                break
            trial.remove(plus)
        if meets(trial.cost, solution.cost):
            return trial if meets(solution.cost, trial.cost) else solution
        solution = trial
    return solution


def _shed(solution: CounterVector, kept: int, rng: np.random.Generator) -> None:
    """Remove redundant counters as the paper does: draw a counter once for each segment, and remove it if redundant.

    A removal never makes another counter redundant. So only those that are redundant now are tried, each with its
    probability of being drawn.
    """
    spare = solution.spare()
    drawn = 1 - (1 - 1 / max(int(solution.x.sum()) - 1, 1)) ** len(solution.x)
    for segment in rng.permutation(spare).tolist():
        if segment != kept and rng.random() < drawn and solution.is_spare(segment):
            solution.remove(segment)
