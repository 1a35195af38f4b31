"""The tree of a branch and bound, for all pairs and for chosen pairs."""

from __future__ import annotations

import heapq
import math
from itertools import count
from typing import Generic, TypeVar

from .costs import meets

Decisions = TypeVar("Decisions")


class Branches(Generic[Decisions]):
    """Every plan is in a waiting branch, in a closed one, or in the one that the caller has taken."""

    def __init__(self) -> None:
        self._waiting: list[tuple[float, int, Decisions]] = []
        self._ticket = count(0, -1)
        self._closed = math.inf

    @property
    def bound(self) -> float:
        """Bound the plans outside the taken branch. A closed branch keeps its bound, not the cost that closed it."""
        return min(self._closed, self._waiting[0][0] if self._waiting else math.inf)

    def may_beat(self, cost: float) -> bool:
        """Tell whether a waiting branch could hold a cheaper plan."""
        return bool(self._waiting) and not meets(self._waiting[0][0], cost)

    def add(self, bound: float, decisions: Decisions) -> None:
        heapq.heappush(self._waiting, (bound, next(self._ticket), decisions))

    def take(self) -> tuple[float, Decisions]:
        """Remove and give the branch with the lowest bound, and among those the newest."""
        bound, _, decisions = heapq.heappop(self._waiting)
        return bound, decisions

    def close(self, bound: float) -> None:
        """Record that a closed branch has this lower bound."""
        self._closed = min(self._closed, bound)
