"""What Clustering Search does with a plan for trips: round the relaxation, rebuild a part, swap groups."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from scipy import sparse

from ...arrays import Bools, Floats, Ints, least_in_groups
from ...control import Control
from ..tools.clustering_search import Moves
from .cover import Cover


class TripMoves(Moves[Bools]):
    """`share` is the chance that a rounding takes each group.

    The measure is in whole `unit`s, where there is one: a lesser gain is kept, but does not prolong the search.
    """

    def __init__(self, cover: Cover, share: Floats, unit: float, rng: np.random.Generator, control: Control) -> None:
        self._unit = unit
        self._cover, self._share, self._rng, self._control = cover, share, rng, control
        self._routes_of = cover.routes.matrix()
        self._groups_of = self._routes_of.T.tocsr()
        self._scores: dict[bytes, tuple[float, ...]] = {}

    def measure(self, solution: Bools) -> float:
        return self.rounded(self._score(solution)[0])

    def rounded(self, value: float) -> float:
        return float(np.ceil(value / self._unit)) if self._unit else value

    def distance(self, one: Bools, other: Bools) -> float:
        return float(np.count_nonzero(one != other))

    def combine(self, kept: Bools, offered: Bools) -> Bools:
        return offered if self._score(offered) <= self._score(kept) else kept

    def generate(self, centres: Sequence[Bools]) -> Iterator[Bools]:
        """Give a rounding of the relaxation, a cross of that with a centre, and a centre with a part rebuilt."""
        rng, centre = self._rng, centres[int(self._rng.integers(len(centres)))]
        rounded = self._descended(self._fitted(rng.uniform(0.2, 0.8, len(centre)) < self._share))
        yield rounded
        yield self._descended(self._fitted(rounded | centre))
        yield self._descended(self._rebuilt(centre, int(rng.integers(2, 6))))

    def improve(self, centre: Bools, blocks: Bools) -> Bools:
        centre = self._descended(centre)
        for _ in range(3):
            centre = self.combine(centre, self._descended(self._rebuilt(centre, 3)))
        return centre

    def perturb(self, centre: Bools, blocks: Bools) -> Bools:
        return self._rebuilt(centre, 3 + int(centre.sum()) // 10)

    def settled(self, plan: Bools) -> Bools:
        """Make every swap that helps, however little time is left."""
        while (swapped := self._swapped(plan)) is not plan:
            self._control.check()
            plan = self._fitted(swapped)
        return plan

    def _score(self, plan: Bools) -> tuple[float, ...]:
        key = np.packbits(plan).tobytes()
        if key not in self._scores:
            self._scores[key] = self._cover.score(plan)
        return self._scores[key]

    def _fitted(self, plan: Bools, liking: Floats | None = None) -> Bools:
        return self._cover.fitted(plan, self._control, liking)

    def _rebuilt(self, plan: Bools, removed: int) -> Bools:
        """Take out the counters that share most trips with some group, and fill up with others where possible."""
        rng, groups = self._rng, np.flatnonzero(plan)
        nearby = self._routes_of[rng.integers(len(plan))].toarray().ravel() * self._cover.routes.weight
        shared = (self._routes_of[groups] @ nearby + 1) * rng.exponential(size=len(groups))
        gone = groups[np.argsort(-shared)[:removed]]
        rest, liking = plan.copy(), rng.uniform(0.8, 1, len(plan))
        rest[gone], liking[gone] = False, rng.uniform(0.3, 1, len(gone))
        return self._fitted(rest, liking)

    def _descended(self, plan: Bools) -> Bools:
        while not self._control.expired() and (swapped := self._swapped(plan)) is not plan:
            plan = self._fitted(swapped)
        return plan

    def _swapped(self, plan: Bools) -> Bools:
        """Make each counter's best move to another group, if it still helps by then. If none does, give `plan`."""
        cover, weight = self._cover, self._cover.routes.weight
        passes = self._groups_of @ plan.astype(float)
        spare = np.inf if cover.budget is not None else cover.slack - float(weight[passes == 0].sum())
        swapped = plan
        for old, new in zip(*self._promising(plan, passes, spare)):
            leaving, coming = self._row(old), self._row(new)
            passes[leaving] -= 1
            lost = float(weight[leaving] @ (passes[leaving] == 0) - weight[coming] @ (passes[coming] == 0))
            if not swapped[new] and lost <= spare and self._change(lost, old, new) < (0, 0, 0, 0):
                swapped = plan.copy() if swapped is plan else swapped
                swapped[old], swapped[new], spare, leaving = False, True, spare - lost, coming
            passes[leaving] += 1
        return swapped

    def _promising(self, plan: Bools, passes: Floats, spare: float) -> tuple[Ints, Ints]:
        """Give the best move of each counter that has one that helps: (from, to), best first."""
        weight, size = self._cover.routes.weight, len(plan)
        gain = self._routes_of @ (weight * (passes == 0))
        single = np.flatnonzero(passes == 1)
        owner = (self._groups_of @ (np.arange(size) * plan))[single].astype(np.int64)
        # Of the trips that only one counter sees, those that each other group would see instead.
        taken_over = sparse.csr_matrix((weight[single], (owner, single)), (size, len(weight))) @ self._groups_of
        loss, taken_over, groups = taken_over.diagonal(), taken_over.tocoo(), np.flatnonzero(plan)
        best = np.full(len(groups), np.argmax(gain / self._cover.price))
        old, new = np.r_[taken_over.row, groups], np.r_[taken_over.col, best]
        lost = loss[old] - gain[new] - np.r_[taken_over.data, np.zeros(len(groups))]
        allowed = np.flatnonzero(~plan[new] & (lost <= (0 if np.isinf(spare) else spare)))
        old, new = old[allowed], new[allowed]
        change = self._change(lost[allowed], old, new)
        helps = np.zeros(len(old), bool)
        for part in change[::-1]:
            helps = (part < 0) | ((part == 0) & helps)
        old, new, change = old[helps], new[helps], tuple(part[helps] for part in change)
        each = least_in_groups(old, *change)
        each = each[np.lexsort([part[each] for part in change[::-1]])]
        return old[each], new[each]

    def _change(self, lost: Floats | float, old: Ints | int, new: Ints | int) -> tuple[Any, ...]:
        cover = self._cover
        previous = 1 * cover.previous[new] - 1 * cover.previous[old]
        return cover.ranked(lost, cover.cost[new] - cover.cost[old], previous, cover.penalty[new] - cover.penalty[old])

    def _row(self, group: int) -> Ints:
        return self._routes_of.indices[self._routes_of.indptr[group] : self._routes_of.indptr[group + 1]]
