"""Linear and integer programs on HiGHS, under the job's time limit."""

from __future__ import annotations

import threading
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import optimize, sparse

from ...arrays import Floats, Ints
from ...control import Control

AVAILABLE = hasattr(optimize, "milp")
"""From SciPy 1.9. Without it, only the proofs that need HiGHS are lost."""


class Rows:
    """The constraints of a program, gathered a block at a time."""

    def __init__(self) -> None:
        self.count = 0
        self._entries: list[tuple[Ints, Ints, Floats]] = []
        self._low: list[Floats] = []
        self._high: list[Floats] = []

    def add(self, count: int, rows: Any, columns: Any, values: Any, low: Any, high: Any) -> None:
        """Add `count` rows from their entries, with the rows numbered from 0."""
        rows, columns, values = (np.ravel(part) for part in np.broadcast_arrays(rows, columns, values))
        self._entries.append((rows + self.count, columns, values))
        self._low.append(np.broadcast_to(low, count))
        self._high.append(np.broadcast_to(high, count))
        self.count += count

    def at_least(self, low: float, *terms: tuple[float, Ints]) -> None:
        """For each i, the row: the sum of coefficient * x[columns[i]] over the terms >= low."""
        columns = np.column_stack([np.ravel(c) for c in np.broadcast_arrays(*(c for _, c in terms))])
        rows = np.arange(len(columns))[:, None]
        self.add(len(columns), rows, columns, [value for value, _ in terms], low, np.inf)

    def constraint(self, size: int) -> optimize.LinearConstraint:
        rows, columns, values = (np.concatenate(part) for part in zip(*self._entries))
        at = rows.astype(np.int32), columns.astype(np.int32)
        matrix = sparse.csc_matrix((values.astype(float), at), shape=(self.count, size))
        return optimize.LinearConstraint(matrix, np.concatenate(self._low), np.concatenate(self._high))


@dataclass(frozen=True)
class Answer:
    x: Floats | None = None
    bound: float = -np.inf
    solved: bool = False


def minimise(cost: Floats, rows: Rows, whole: Any, control: Control, low: Any = 0.0, high: Any = 1.0) -> Answer:
    """Solve for as long as the control allows. `whole` marks the integer variables."""
    seconds = min(control.remaining(), control.longest_call)
    if seconds <= 0 or not AVAILABLE:
        return Answer()
    # HiGHS's tolerances are absolute, so the least cost becomes 1.
    sizes = np.abs(cost[cost != 0])
    scale = max(sizes.min(), sizes.max() * 1e-9) if len(sizes) else 1.0
    outcome: list[Any] = []

    def solve() -> None:
        try:
            outcome.append(
                optimize.milp(
                    cost / scale,
                    constraints=rows.constraint(len(cost)),
                    integrality=np.broadcast_to(whole, len(cost)).astype(np.uint8),
                    bounds=optimize.Bounds(low, high),
                    options={"time_limit": seconds, "mip_rel_gap": 0.0},
                )
            )
        except Exception as error:
            outcome.append(error)

    # HiGHS cannot be interrupted. Where it frees the GIL (SciPy 1.15 on), a stop need not wait for it.
    worker = threading.Thread(target=solve, name="highs", daemon=True)
    worker.start()
    worker.join(0.2)
    while worker.is_alive():
        last_chance = control.expired()
        worker.join(0.2)
        if last_chance and worker.is_alive():
            return Answer()
    result = outcome[0]
    if isinstance(result, Exception):
        raise result
    if result.status == 0:
        return Answer(result.x, result.fun * scale, solved=True)
    bound = result.get("mip_dual_bound") if result.status == 1 and np.any(whole) else None
    return Answer(result.x, bound * scale if bound is not None and np.isfinite(bound) else -np.inf)
