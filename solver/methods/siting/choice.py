"""Break the ties between plans: keep the most earlier stations, and then take the lowest penalty."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Floats
from ...control import Control
from ...options import Options
from ...problem.problem import Problem
from .borders import move_borders
from .earlier import answers_as_well, earlier_borders, earlier_groups, mended, without_spare
from .skeleton import skeleton_of


def best_sites(problem: Problem, counters: Bools, control: Control, options: Options | None = None) -> Bools:
    """Find a plan with better sites that has as many counters and the same cost, and separates the same pairs or more.

    An earlier plan allows two exceptions. Where some pairs stay joined, as within a budget, the result may separate
    other pairs that are as many and weigh as much. And with `options`, all or part of the earlier plan is taken where
    it answers them at least as well, since a search with no proof may have missed it.
    """
    penalty = _penalty(problem)
    if not counters.any() or (problem.previous is None and np.ptp(penalty) == 0):
        return counters
    counters, earlier = _settled(problem, counters, penalty, control)
    if problem.previous is None:
        return counters
    for mend in (False, True):
        if not (earlier & ~counters).any():
            break
        if mend:
            # A correction may have opened a route through the earlier plan, so add counters to it first.
            earlier, _ = _settled(problem, mended(problem, counters, earlier), penalty, control, cheaper=True)
        lean = without_spare(problem, earlier, np.flatnonzero(earlier))
        whole = options is not None and answers_as_well(problem, counters, lean, options)
        back = lean if whole else earlier_groups(problem, counters, lean, cheaper=options is not None)
        if (back != counters).any():
            counters, _ = _settled(problem, back, penalty, control)
    return counters


def _penalty(problem: Problem) -> Floats:
    if problem.penalty is not None:
        return problem.penalty
    return np.zeros(len(problem.existing)) if problem.length is None else 1 / (1 + problem.length)


def _settled(
    problem: Problem, counters: Bools, penalty: Floats, control: Control, cheaper: bool = False
) -> tuple[Bools, Bools]:
    """Give the plan with its borders moved, and the earlier plan with each station on the best site of its stretch."""
    skeleton, fixed = skeleton_of(problem, counters, penalty)
    label = earlier_borders(skeleton) if skeleton.earlier.any() else skeleton.label
    counters, earlier = fixed.copy(), fixed.copy()
    counters[skeleton.segment[skeleton.cut(move_borders(skeleton, label, control, cheaper))]] = True
    earlier[skeleton.segment[skeleton.earlier]] = True
    return counters, earlier
