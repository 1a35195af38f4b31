"""The choice of groups as an integer program, for HiGHS."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Floats
from ...control import Control
from ..tools.costs import cost_step
from ..tools.highs import Answer, Rows, minimise
from .cover import Cover

UNIT = 1e6
"""All the trips together, in the row that limits those unseen. HiGHS's tolerances are absolute."""


def best_plan(cover: Cover, control: Control) -> tuple[Bools | None, float]:
    """Give the best plan found, and a bound on the trips unseen or, with no budget, on the cost."""
    if cover.budget is None:
        answer = _solve(cover, cover.cost, cover.slack, control)
    else:
        answer = _solve(cover, None, None, control)
    return _plan(cover, answer), answer.bound


def best_tie(cover: Cover, plan: Bools, control: Control) -> Bools | None:
    """Find the cheapest of the plans that do as well as this one, and of those the nearest to the earlier plan."""
    step = cost_step(cover.cost) or float(cover.cost.max()) * 1e-6
    cost = cover.cost + np.where(cover.previous, -1, 0.01) * step / (2 * len(plan) + 2)
    return _plan(cover, _solve(cover, cost, cover.slack if cover.budget is None else cover.unseen(plan), control))


def _plan(cover: Cover, answer: Answer) -> Bools | None:
    return None if answer.x is None else answer.x[: len(cover.cost)] > 0.5


def _solve(cover: Cover, cost: Floats | None, slack: float | None, control: Control) -> Answer:
    """Minimise `cost`, or else the trips unseen. The variables are the groups, then whether each route is unseen."""
    passes, weight = cover.routes.matrix().tocoo(), cover.routes.weight
    groups, routes, rows = np.arange(len(cover.cost)), np.arange(len(weight)), Rows()
    unseen = len(groups) + routes
    rows.add(len(routes), np.r_[passes.col, routes], np.r_[passes.row, unseen], 1.0, 1, np.inf)
    if cover.budget is not None:
        rows.add(1, 0, groups, 1.0, 0, cover.budget)
    if slack is not None:
        rows.add(1, 0, unseen, weight * UNIT / cover.total, 0, slack * UNIT / cover.total)
    high = np.r_[np.ones(len(groups)), weight <= (np.inf if slack is None else slack)]
    objective = np.r_[0.0 * groups, weight] if cost is None else np.r_[cost, 0.0 * routes]
    return minimise(objective, rows, np.arange(len(objective)) < len(groups), control, high=high)
