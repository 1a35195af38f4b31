"""Linear and integer programs on HiGHS, under the job's time limit."""

from __future__ import annotations

import sys
import threading
from concurrent.futures import Future
from dataclasses import dataclass, replace
from typing import Any, Callable

import numpy as np
from scipy import optimize, sparse

from ...arrays import Floats, Ints
from ...control import Control

AVAILABLE = hasattr(optimize, "milp")
"""From SciPy 1.9. Without it, only the proofs that need HiGHS are lost."""
SMALL_PROGRAM = 5_000
"""Variables up to which a linear program takes a moment."""
LOOK_EVERY = 0.05
GAP_TOLERANCE = 1e-6
"""HiGHS's own absolute gap, in units of the least cost."""


class Rows:
    """The constraints of a program, gathered a block at a time."""

    def __init__(self) -> None:
        self._added = 0
        self._entries: list[tuple[Ints, Ints, Floats]] = []
        self._low: list[Floats] = []
        self._high: list[Floats] = []

    def add(self, number: int, rows: Any, columns: Any, values: Any, low: Any, high: Any) -> None:
        """Add `number` rows from their entries, with the rows numbered from 0."""
        rows, columns, values = (np.ravel(part) for part in np.broadcast_arrays(rows, columns, values))
        self._entries.append((rows + self._added, columns, values))
        self._low.append(np.broadcast_to(low, number))
        self._high.append(np.broadcast_to(high, number))
        self._added += number

    def at_least(self, low: float, *terms: tuple[float, Ints]) -> None:
        """Add a row for each i: the sum of coefficient * x[columns[i]] over the terms >= low."""
        columns = np.column_stack([np.ravel(c) for c in np.broadcast_arrays(*(c for _, c in terms))])
        rows = np.arange(len(columns))[:, None]
        self.add(len(columns), rows, columns, [value for value, _ in terms], low, np.inf)

    def constraint(self, size: int) -> optimize.LinearConstraint:
        rows, columns, values = (np.concatenate(part) for part in zip(*self._entries))
        at = rows.astype(np.int32), columns.astype(np.int32)
        matrix = sparse.csc_matrix((values.astype(float), at), shape=(self._added, size))
        return optimize.LinearConstraint(matrix, np.concatenate(self._low), np.concatenate(self._high))


@dataclass(frozen=True)
class Answer:
    x: Floats | None = None
    bound: float = -np.inf
    solved: bool = False


def minimise(cost: Floats, rows: Rows, whole: Any, control: Control, low: Any = 0.0, high: Any = 1.0) -> Answer:
    """Solve for as long as the control allows. `whole` marks the integer variables. No solve outlives the call."""
    if not np.any(whole) or len(cost) <= SMALL_PROGRAM:
        return solve_once(cost, rows, whole, control, low, high)
    # An integer program cannot be stopped within a linear one. So its first is tried alone, where it can be.
    relaxed = solve_once(cost, rows, False, control, low, high)
    if relaxed.x is None or not relaxed.solved:
        return Answer()
    if (np.abs(relaxed.x - relaxed.x.round()) * whole).max() < 1e-7:
        return relaxed
    answer = solve_once(cost, rows, whole, control, low, high)
    return replace(answer, bound=max(answer.bound, relaxed.bound))


def solve_once(cost: Floats, rows: Rows, whole: Any, control: Control, low: Any = 0.0, high: Any = 1.0) -> Answer:
    """Solve as `minimise` does, for a caller that has tried the linear program itself."""
    whole = np.broadcast_to(whole, len(cost))
    seconds = min(control.remaining(), control.longest_call)
    if seconds <= 0 or not AVAILABLE:
        return Answer()
    # HiGHS's tolerances are absolute, so the least cost becomes 1.
    sizes = np.abs(cost[cost != 0])
    scale = max(sizes.min(), sizes.max() * 1e-9) if len(sizes) else 1.0
    result = _watched(
        lambda: optimize.milp(
            cost / scale,
            constraints=rows.constraint(len(cost)),
            integrality=whole.astype(np.uint8),
            bounds=optimize.Bounds(low, high),
            options={"time_limit": seconds, "mip_rel_gap": 0.0},
        ),
        control,
    )
    return _answer(result, bool(whole.any()), scale)


def _answer(result: optimize.OptimizeResult, has_integers: bool, scale: float) -> Answer:
    """Take an integer program's bound from HiGHS's dual bound, and never from the status.

    SciPy 1.9 ignores `mip_rel_gap`, so there "optimal" means only that the gap is under 0.01%.
    """
    optimal, stopped = result.status == 0, result.status == 1
    if not has_integers:
        return Answer(result.x, result.fun * scale, solved=True) if optimal else Answer(result.x)
    bound = result.get("mip_dual_bound") if optimal or stopped else None
    if bound is None or not np.isfinite(bound):
        return Answer(result.x)
    if optimal and result.fun - bound <= GAP_TOLERANCE + 1e-12 * abs(result.fun):
        return Answer(result.x, result.fun * scale, solved=True)
    return Answer(result.x, bound * scale)


def _watched(solve: Callable[[], optimize.OptimizeResult], control: Control) -> optimize.OptimizeResult:
    """Solve on a thread, so that this one can pass on a Stop or a Cancel. That needs the GIL: SciPy 1.15 on."""
    outcome: Future[optimize.OptimizeResult] = Future()

    def work() -> None:
        try:
            outcome.set_result(solve())
        except Exception as error:
            outcome.set_exception(error)

    worker = threading.Thread(target=work, name="highs", daemon=True)
    worker.start()
    try:
        while worker.is_alive() and not control.expired():
            worker.join(LOOK_EVERY)
    finally:
        while worker.is_alive():
            _end_time(worker)
            worker.join(LOOK_EVERY)
    return outcome.result()


def _end_time(worker: threading.Thread) -> None:
    """Cut the time limit of the worker's solver to nothing. HiGHS reads it as it goes, and returns what it has.

    `milp` gives no handle on its solver, so it is found among the variables of the call. Should a later SciPy keep
    it elsewhere, the solve merely runs to its first limit.
    """
    frame = sys._current_frames().get(worker.ident or 0)
    for value in list(frame.f_locals.values()) if frame else ():
        if hasattr(type(value), "setOptionValue"):
            value.setOptionValue("time_limit", 0.0)
