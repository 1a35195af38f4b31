"""Settle the ties between plans: keep the most earlier stations, and then take the least penalty."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Floats
from ...control import Control
from ..problem import Problem
from .borders import move_borders
from .earlier import earlier_borders, earlier_groups, mended
from .skeleton import skeleton_of


def best_sites(problem: Problem, counters: Bools, control: Control) -> Bools:
    """A plan with as many counters at the same cost, which separates every pair that `counters` does.

    The one exception is a plan that leaves some pairs joined, as a budget does. It may give way to an
    earlier plan that separates other pairs, if they are as many and weigh as much.
    """
    penalty = _penalty(problem)
    if not counters.any() or (problem.previous is None and np.ptp(penalty) == 0):
        return counters
    counters, earlier = _settled(problem, counters, penalty, control)
    if problem.previous is None:
        return counters
    if (earlier & ~counters).any():
        counters = _regrouped(problem, counters, earlier, penalty, control)
    if (earlier & ~counters).any():
        # A correction may have opened a route through the earlier plan, which then is no match until mended.
        earlier, _ = _settled(problem, mended(problem, counters, earlier), penalty, control, cheaper=True)
        counters = _regrouped(problem, counters, earlier, penalty, control)
    return counters


def _penalty(problem: Problem) -> Floats:
    if problem.penalty is not None:
        return problem.penalty
    return np.zeros(len(problem.existing)) if problem.length is None else 1 / (1 + problem.length)


def _settled(
    problem: Problem, counters: Bools, penalty: Floats, control: Control, cheaper: bool = False
) -> tuple[Bools, Bools]:
    """The plan with its borders moved, and the earlier plan with each station on the best site of its stretch."""
    skeleton, fixed = skeleton_of(problem, counters, penalty)
    label = earlier_borders(skeleton) if skeleton.earlier.any() else skeleton.label
    counters, earlier = fixed.copy(), fixed.copy()
    counters[skeleton.segment[skeleton.cut(move_borders(skeleton, label, control, cheaper))]] = True
    earlier[skeleton.segment[skeleton.earlier]] = True
    return counters, earlier


def _regrouped(problem: Problem, counters: Bools, earlier: Bools, penalty: Floats, control: Control) -> Bools:
    back = earlier_groups(problem, counters, earlier)
    return counters if (back == counters).all() else _settled(problem, back, penalty, control)[0]
