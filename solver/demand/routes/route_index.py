"""Which routes pass which groups, without a list of every route's segments.

The routes from one origin form a tree. Numbered depth first, those that pass one link of the tree are consecutive,
so a span of two numbers stands for all of them. Sums over spans come from one running total.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...arrays import Bools, Floats, Ints, ranges, sums


@dataclass(frozen=True)
class Routes:
    """Route r carries weight[r] trips. Spans first[p] to first[p + 1] - 1 are those of group p.

    A group is a link, or any segments that the same routes pass. Span k is the routes low[k] to high[k] - 1.
    No span is empty, and no two of one group overlap.
    """

    weight: Floats
    first: Ints
    low: Ints
    high: Ints

    @staticmethod
    def of(weight: Floats, groups: int, group: Ints, low: Ints, high: Ints) -> Routes:
        """Make the index from spans in any order."""
        order = np.argsort(group.astype(np.uint16) if groups <= 2**16 else group, kind="stable")
        return Routes(weight, np.r_[0, np.cumsum(np.bincount(group, minlength=groups))], low[order], high[order])

    @property
    def groups(self) -> int:
        return len(self.first) - 1

    @property
    def used(self) -> Bools:
        """The groups that a route passes."""
        return np.diff(self.first) > 0

    def loads(self, values: Floats) -> Floats:
        """Add up the values of each group's routes, to within rounding of the sum of all the values."""
        running = _running_total(values)
        spans = running.take(self.high)
        spans -= running.take(self.low)
        loads, used = np.zeros(self.groups, values.dtype), self.used
        loads[used] = np.add.reduceat(spans, self.first[:-1][used])
        return loads

    def passes(self, groups: Ints, amounts: Floats | None = None) -> Floats:
        """Give, for each route, how many of these groups it passes, or the sum of their amounts."""
        owner, span = self._spans(groups)
        amount, size = np.ones(len(span)) if amounts is None else amounts[owner], len(self.weight) + 1
        return np.cumsum(sums(self.low[span], amount, size) - sums(self.high[span], amount, size))[:-1]

    def through(self, group: int) -> Ints:
        spans = slice(self.first[group], self.first[group + 1])
        return ranges(self.low[spans], self.high[spans] - self.low[spans])[1]

    def only(self, routes: Bools) -> Routes:
        before = np.r_[0, np.cumsum(routes)].astype(np.int32)
        low, high = before.take(self.low), before.take(self.high)
        spans = np.flatnonzero(high > low)
        return Routes(self.weight[routes], np.searchsorted(spans, self.first), low[spans], high[spans])

    def at(self, groups: Ints) -> Routes:
        """Keep only these groups, numbered in the order given."""
        span = self._spans(groups)[1]
        first = np.r_[0, np.cumsum(np.diff(self.first)[groups])]
        return Routes(self.weight, first, self.low[span], self.high[span])

    def alike_groups(self) -> Ints:
        """Give each group a mark, which two share when the same routes pass them. It has 64 random bits."""
        return self.loads(_marks(len(self.weight))).view(np.int64)

    def merged(self) -> Routes:
        """Merge the routes that pass the same groups, and leave out those that pass none."""
        steps = np.zeros(len(self.weight) + 1, np.uint64)
        marks = np.repeat(_marks(self.groups), np.diff(self.first))
        np.add.at(steps, self.low, marks)
        np.subtract.at(steps, self.high, marks)
        mark, first, same = np.unique(np.cumsum(steps)[:-1], return_index=True, return_inverse=True)
        weight, stays = np.zeros((2, len(self.weight)))
        weight[first], stays[first] = sums(same, self.weight, len(first)), mark != 0
        return Routes(weight, self.first, self.low, self.high).only(stays > 0)

    @property
    def entries(self) -> int:
        """The size of `matrix`."""
        return int((self.high - self.low).sum(dtype=np.int64))

    def matrix(self) -> sparse.csr_matrix:
        """Make a row for each group, with a 1 for each of its routes."""
        sizes = (self.high - self.low).astype(np.int64)
        route, starts = ranges(self.low, sizes)[1], np.r_[0, np.cumsum(sizes)][self.first]
        return sparse.csr_matrix((np.ones(len(route)), route, starts), shape=(self.groups, len(self.weight)))

    def _spans(self, groups: Ints) -> tuple[Ints, Ints]:
        return ranges(self.first[groups], self.first[groups + 1] - self.first[groups])


def _marks(size: int) -> Floats:
    return np.random.default_rng(0).integers(2**64, size=size, dtype=np.uint64)  # type: ignore[return-value]


class Unseen:
    """The routes that no counter has seen yet, as counters are added. It drops the others, and so speeds up."""

    def __init__(self, routes: Routes) -> None:
        self._routes, self._left, self.routes_left = routes, routes.weight.copy(), len(routes.weight)
        self._running: Floats | None = None

    @property
    def trips(self) -> float:
        return float(self._left.sum())

    def gain(self, group: int) -> float:
        """Give the trips that a counter here would add."""
        if self._running is None:
            self._running = _running_total(self._left)
        routes = self._routes
        spans = slice(routes.first[group], routes.first[group + 1])
        return float((self._running[routes.high[spans]] - self._running[routes.low[spans]]).sum())

    def take(self, group: int) -> float:
        """Add a counter, and give its gain."""
        routes = self._routes.through(group)
        weights = self._left[routes]
        self._left[routes], self._running = 0, None
        self.routes_left -= int(np.count_nonzero(weights))
        if len(self._left) > 2000 and self.routes_left < 0.6 * len(self._left):
            self._routes = self._routes.only(self._left > 0)
            self._left = self._routes.weight.copy()
        return float(weights.sum())


def _running_total(values: Floats) -> Floats:
    running = np.zeros(len(values) + 1, values.dtype)
    np.cumsum(values, out=running[1:])
    return running
