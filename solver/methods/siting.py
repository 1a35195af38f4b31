"""Among plans that do the same job at the same cost, take the one with the best sites."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, least_in_groups, stretches
from ..control import Control
from .problem import Problem


def best_sites(problem: Problem, counters: Bools, control: Control) -> Bools:
    """Move each counter to the cheapest, then longest, segment of its stretch between two junctions."""
    graph, count = problem.graph, len(counters)
    if problem.length is None:
        return counters
    passing = np.bincount(np.r_[graph.a, graph.b], minlength=graph.size) == 2
    passing[problem.towns] = False
    stretch = stretches(graph.a, graph.b, passing)
    best = least_in_groups(stretch, problem.forbidden | problem.existing, graph.cost, -problem.length)
    moved = np.zeros(count, bool)
    moved[best[np.isin(stretch[best], stretch[counters])]] = True
    return moved
