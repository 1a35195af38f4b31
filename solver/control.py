"""Progress, cancelling and the time limit, shared by an entry point and the pipeline."""

from __future__ import annotations

import math
import time
from dataclasses import dataclass
from typing import Callable

from .errors import Cancelled


@dataclass(frozen=True)
class Progress:
    stage: str
    fraction: float
    """How much of the whole job is done, from 0 to 1."""
    best: str = ""
    """The best plan so far, in words."""


class Control:
    """Follows a running job. Another thread may call `stop` or `cancel`.

    Args:
        listener: Called with each `Progress`, on the thread that works.
        longest_call: The most seconds for one call into HiGHS, which holds the GIL up to SciPy 1.14.
    """

    def __init__(self, listener: Callable[[Progress], None] | None = None, longest_call: float = math.inf) -> None:
        self.longest_call = longest_call
        self.cancelled = False
        self.stopped = False
        self.searching = False
        self._listener = listener
        self._fraction = 0.0
        self._created = self._started = time.perf_counter()
        self._deadline = math.inf
        self._parent: Control | None = None

    def cancel(self) -> None:
        """End the job with no result."""
        self.cancelled = True

    def stop(self) -> None:
        """End the search with its best plan."""
        self.stopped = True

    def check(self) -> None:
        """Raise `Cancelled` if the job has been cancelled."""
        if self._parent:
            self._parent.check()
        if self.cancelled:
            raise Cancelled

    def report(self, stage: str, fraction: float, best: str = "") -> None:
        self.check()
        self._fraction = max(self._fraction, fraction)
        if self._listener:
            self._listener(Progress(stage, self._fraction, best))

    def report_search(self, stage: str, done: float, best: str) -> None:
        """Report from a search, which ends when its work is done or its time is up."""
        elapsed = (time.perf_counter() - self._started) / max(self._deadline - self._started, 1e-9)
        self.report(stage, 0.4 + 0.5 * min(1.0, max(done, elapsed)), best)

    def age(self) -> float:
        """Give the seconds since this control was made."""
        return time.perf_counter() - self._created

    def start_clock(self, seconds: float) -> None:
        self.searching = True
        self._started = time.perf_counter()
        self._deadline = self._started + seconds

    def remaining(self) -> float:
        """Give the seconds left to search. This raises `Cancelled` too, so a search needs no other check."""
        self.check()
        left = 0.0 if self.stopped else max(0.0, self._deadline - time.perf_counter())
        return min(left, self._parent.remaining()) if self._parent else left

    def expired(self) -> bool:
        return self.remaining() <= 0

    def portion(self, share: float) -> Control:
        """Make a control for a part of the job. It reports nothing, and may use this share of the time left."""
        side = Control(longest_call=self.longest_call)
        side._parent = self
        side.start_clock(self.remaining() * share)
        return side
