"""No solve outlives its call, however the call ends."""

import threading
from contextlib import nullcontext

import numpy as np
import pytest
import scipy
from brute_force import running

from traffic_counters.solver.errors import Cancelled
from traffic_counters.solver.methods.tools import highs

pytestmark = pytest.mark.skipif(not highs.AVAILABLE, reason="SciPy has no HiGHS before 1.9")
HOLDS_THE_GIL = [int(part) for part in scipy.__version__.split(".")[:2]] < [1, 15]


def cover(size, pairs):
    """Each pair needs one of its two variables."""
    rows = highs.Rows()
    rows.at_least(1, (1, pairs[0]), (1, pairs[1]))
    return np.ones(size), rows


@pytest.mark.skipif(HOLDS_THE_GIL, reason="nothing else runs during a solve before SciPy 1.15")
@pytest.mark.parametrize("button", ["stop", "cancel"])
def test_stop_and_cancel_end_the_solver(button):
    cost, rows = cover(400, np.random.default_rng(0).integers(400, size=(2, 4000)))
    control = running(60)
    threading.Timer(0.5, getattr(control, button)).start()
    with pytest.raises(Cancelled) if button == "cancel" else nullcontext():
        assert not highs.minimise(cost, rows, True, control).solved
    assert "highs" not in [thread.name for thread in threading.enumerate()]
    control.stopped = control.cancelled = False
    assert not control.expired(), "the solver ran on to its time limit"


@pytest.mark.parametrize(("size", "least"), [(6, 3), (5, 3)])
def test_a_program_solved_as_a_linear_one_first_is_still_whole(size, least, monkeypatch):
    monkeypatch.setattr(highs, "SMALL_PROGRAM", 0)
    answer = highs.minimise(*cover(size, [np.arange(size), np.roll(np.arange(size), 1)]), True, running())
    assert (answer.solved, answer.bound) == (True, pytest.approx(least))
    assert answer.x == pytest.approx(answer.x.round())


def test_a_solver_that_stops_within_its_own_gap_proves_only_its_dual_bound(monkeypatch):
    """SciPy 1.9 ignores the gap that it is given, and calls such an answer optimal."""
    milp = scipy.optimize.milp
    monkeypatch.setattr(
        scipy.optimize, "milp", lambda *given, **named: milp(*given, **{**named, "options": {"mip_rel_gap": 0.5}})
    )
    cost, rows = cover(60, np.random.default_rng(0).integers(60, size=(2, 400)))
    loose = highs.minimise(cost, rows, True, running())
    monkeypatch.undo()
    exact = highs.minimise(cost, rows, True, running())
    assert exact.solved and not loose.solved
    assert loose.bound <= exact.bound + 1e-6 and loose.bound < loose.x.sum() - 0.5
