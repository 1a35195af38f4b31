"""When a bound proves a cost: the rounding and the tolerance that every proof shares."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...arrays import Floats
from ...errors import CheckFailed

TOLERANCE = 1e-9
"""Costs that differ by less than this share are equal."""


def cost_step(costs: Floats) -> float:
    """Find the largest amount of which every cost is a whole multiple, or 0 when there is no useful one."""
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
    """Round a bound up to a multiple of the step, as every plan's cost is. Allow a margin for floating-point error."""
    return np.ceil(bound / step * (1 - 1e-11) - 1e-6) * step if step else bound


def meets(bound: Any, cost: Any) -> Any:
    """Tell whether a bound reaches a cost, within `TOLERANCE`."""
    return bound >= cost * (1 - TOLERANCE)


def require_below(bound: Floats | float, cost: Floats | float, margin: float = 0.0) -> None:
    """Raise `CheckFailed` if a lower bound is above the cost of a known plan. Such a bound is a bug, not a proof.

    The relative margin is HiGHS's tolerance. Never clamp a bound to a plan's cost before this check.
    """
    if np.any(bound > cost * (1 + 1e-6) + margin):
        raise CheckFailed("the lower bound is above the plan's cost")
