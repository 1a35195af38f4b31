"""The Chambolle-Pock iteration, which solves the relaxations for all pairs and for chosen pairs."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable

from scipy import sparse

from ...arrays import Floats

OVERSHOOT = 1.8
"""The factor of over-relaxation. Any value below 2 converges."""


def primal_dual(
    x_ahead: Floats,
    y_ahead: Floats,
    x_step: sparse.csr_matrix,
    y_step: sparse.csr_matrix,
    settle_x: Callable[[Floats], None],
    settle_y: Callable[[Floats], None],
    steps: int,
) -> Iterator[tuple[Floats, Floats]]:
    """Yield x and y after each step towards the saddle point of `c . x + y . (K x - b)`, least in x and most in y.

    `x_step` is -K transposed, scaled by the step size of each variable. `y_step` is K, scaled by the step size of each
    row. `settle_x` and `settle_y` work in place: each subtracts its step size times `c` or `b`, and then projects onto
    the feasible set. `x_ahead` and `y_ahead` are the over-relaxed iterates, which may lie outside that set. They are
    the whole state of the iteration, and are changed in place.
    """
    for _ in range(steps):
        x = x_step @ y_ahead
        x += x_ahead
        settle_x(x)
        move = x - x_ahead
        y = y_step @ (x + move)
        y += y_ahead
        settle_y(y)
        move *= OVERSHOOT
        x_ahead += move
        # The same for y, without a temporary array.
        y_ahead -= y
        y_ahead *= 1 - OVERSHOOT
        y_ahead += y
        yield x, y
