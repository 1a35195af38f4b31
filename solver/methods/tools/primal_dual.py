"""The Chambolle-Pock iteration, which solves the relaxations for all pairs and for chosen pairs."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable

from scipy import sparse

from ...arrays import Floats

OVERSHOOT = 1.8
"""Each step is taken this far. Anything below 2 converges."""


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

    With a step size for each variable and each row, `x_step` is -K transposed times the first, and `y_step` is K
    times the second. `settle_x` and `settle_y` work in place: each takes off its step size times `c` or `b`, and
    then projects on the feasible set. `x_ahead` and `y_ahead` overshoot that set. They are the iteration's whole
    state, and are changed in place.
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
        # The same for y, with no array to spare.
        y_ahead -= y
        y_ahead *= 1 - OVERSHOOT
        y_ahead += y
        yield x, y
