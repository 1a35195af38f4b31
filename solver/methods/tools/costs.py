"""When a bound proves a cost: the rounding and the tolerance that every proof shares."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...arrays import Floats
from ...errors import CheckFailed

TOLERANCE = 1e-9
"""Costs that differ by less than this share are equal."""


def cost_step(costs: Floats) -> float:
    """The largest amount of which every cost is a whole multiple, or 0 when there is no useful one."""
    costs = np.unique(costs[costs > 0])
    if not len(costs):
        return 1.0
    for unit in (costs[0], *(10.0**-decimals for decimals in range(7))):
        scaled = costs / unit
        whole = np.round(scaled)
        if whole[-1] < 1e12 and np.all(np.abs(scaled - whole) <= 1e-13 * scaled):
            return float(unit * np.gcd.reduce(whole.astype(np.int64)))
    return 0.0


def round_up(bound: Any, step: float) -> Any:
    """Every plan costs a multiple of the step, so a bound rises to the next one, less a margin for rounding."""
    return np.ceil(bound / step * (1 - 1e-11) - 1e-6) * step if step else bound


def meets(bound: Any, cost: Any) -> Any:
    return bound >= cost * (1 - TOLERANCE)


def require_below(bound: Floats | float, cost: Floats | float, margin: float = 0.0) -> None:
    """Raise `CheckFailed` for a lower bound above a plan that exists. Such a bound proves nothing: it is a fault.

    The share allowed is HiGHS's tolerance. No bound may be clamped to a plan's cost before it comes here.
    """
    if np.any(bound > cost * (1 + 1e-6) + margin):
        raise CheckFailed("the lower bound is above the plan's cost")
