"""Find the plan for trips: greedy, then a bound, and Clustering Search among the groups that the bound favours."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...control import Control
from ...options import Options
from ...problem.problem import report_cost
from ...translation import percent, tr
from ..tools.clustering_search import ClusteringSearch
from ..tools.costs import cost_step, meets, round_up
from .bound import Relaxed, relax
from .cover import Cover
from .exact import best_plan, best_tie
from .moves import TripMoves
from .thinning import risk_of, stand_in

ROUTES_SEARCHED = 20_000
ROUTES_PER_COUNTER = 200
"""The search works on this many routes, and this many more for each counter."""
MOST_PASSES = 3
"""Each pass takes up the routes that the last one's plan put at risk."""
WORTH_A_PASS = 0.1
"""The share of the gap to the bound that a later pass must close, for another to follow."""
PATIENCE, SHORT_PATIENCE = 8, 2
"""Rounds of Clustering Search with no gain. The fewer are for a plan near its bound, or with slow rounds."""
MANY_ROUTES = 75_000
"""With more routes than this in the search, a round is slow, and gains very little of a large budget's trips."""
NEAR_BOUND = 1e-3
NEGLIGIBLE = 5e-5
"""Shares of the trips: a gap that leaves little to win, and a gain that is not worth more rounds."""
SMALL_PROGRAM = 20_000
PROOF_SECONDS = 3.0
"""HiGHS gets a program of this many entries at most, for this long, unless the method is `exact`."""
PRECISION = 1e-9
"""A plan is optimal when no other can see this share of the trips more."""


class TripSearch:
    """`plan` is the best so far. `bound` is on the trips that it leaves unseen or, with no budget, on its cost."""

    def __init__(self, cover: Cover, options: Options, control: Control, beyond: tuple[float, float] = (0, 0)) -> None:
        """Make the greedy plan. `beyond` has the trips that are seen and unseen in any plan, for progress reports."""
        self._cover, self._options, self._control, self._beyond = (
            replace(cover, settling=True),
            options,
            control,
            beyond,
        )
        self._rng, self._step = np.random.default_rng(options.seed), cost_step(cover.cost)
        self.plan = cover.fitted(np.zeros(len(cover.cost), bool), control)
        self._score, self.bound = self._cover.score(self.plan), 0.0
        if cover.previous.any():
            self._offer(cover.previous)

    @property
    def proven(self) -> bool:
        if self._cover.budget is None:
            return bool(meets(self.bound, self._score[0]))
        return self.bound >= self._score[0] - PRECISION * self._cover.total

    def run(self) -> None:
        cover = self._cover
        if not self.plan.any():
            self.bound = self._score[0]
            return
        most = ROUTES_SEARCHED + ROUTES_PER_COUNTER * int(self.plan.sum())
        most = len(cover.routes.weight) if self._options.method == "exact" else most
        risk = risk_of(cover, self.plan)
        for number in range(MOST_PASSES):
            self._report(number / MOST_PASSES)
            before = self._score[0]
            small, excess = stand_in(replace(cover, settling=False), self.plan, risk, most)
            found = self._search(small, excess if cover.budget is not None else 0.0)
            # With the routes left out, a plan may prove worse than it seemed, or short of its target.
            misled = cover.unseen(found) - (small.unseen(found) - excess)
            tolerated = (
                1e-4 * cover.total if cover.budget is not None else max(cover.slack - small.unseen(found) + excess, 0)
            )
            if misled <= tolerated or self.proven or self._control.expired() or (number and self._stalled(before)):
                break
            risk, most = np.maximum(risk, risk_of(cover, found)), most * 3 // 2

    def _stalled(self, before: float) -> bool:
        """Tell whether a pass closed so little of a wide gap that most of the gap must be the relaxation's own."""
        gap = self._score[0] - self.bound
        is_wide = self._cover.budget is not None and gap > NEAR_BOUND * self._cover.total
        return is_wide and before - self._score[0] < WORTH_A_PASS * gap

    def _search(self, small: Cover, excess: float) -> Bools:
        """Make one pass, and give the plan that is best for `small`."""
        control, exact = self._control, self._options.method == "exact"
        relaxed = relax(small, self.plan, control.portion(0.5))
        self._raise_bound(relaxed.bound - excess)
        groups = self._core(relaxed, 3 * int(self.plan.sum()) + 100)
        core, aim = small.at(groups), self.bound + excess
        aim -= small.total - core.total if small.budget is not None else 0
        trips = self._cover.total if small.budget is not None else 0.0
        is_large = small.budget is not None and len(small.routes.weight) > MANY_ROUTES
        patience = SHORT_PATIENCE if is_large or self._score[0] - self.bound < NEAR_BOUND * trips else PATIENCE
        moves = TripMoves(core, relaxed.share[groups], NEGLIGIBLE * trips, self._rng, control)
        search = ClusteringSearch(moves, self.plan[groups], control)
        best = search.run(patience, moves.rounded(aim), lambda: self._report(0))
        if core.previous.any():
            moves = TripMoves(replace(core, settling=True), relaxed.share[groups], 0.0, self._rng, control)
        found = self._spread(moves.settled(best), groups)
        self._offer(found)
        if (exact or self._options.proof) and not control.expired():
            self._prove(small, excess, relaxed, exact)
        return found

    def _core(self, relaxed: Relaxed, size: int) -> Ints:
        """Choose the groups of least regret, with those of the best plan and of the earlier one."""
        core = self.plan | self._cover.previous | (relaxed.share > 0.02)
        core[np.argsort(relaxed.regret, kind="stable")[:size]] = True
        return np.flatnonzero(core)

    def _prove(self, small: Cover, excess: float, relaxed: Relaxed, exact: bool) -> None:
        """Let HiGHS settle the groups whose regret is within the gap. No other is in a plan as good as the best."""
        has_ties = self._cover.previous.any() or (small.budget is not None and np.ptp(small.cost) > 0)
        if self.proven and not has_ties:
            return
        gap = (self._score[0] + excess) * (1 + 1e-9) - relaxed.bound
        groups = np.flatnonzero(self.plan | (relaxed.regret <= gap))
        rest, control = small.at(groups), self._control
        if not exact:
            if rest.routes.entries > SMALL_PROGRAM:
                return
            control = control.portion(PROOF_SECONDS / max(control.remaining(), PROOF_SECONDS))
        if not self.proven:
            plan, bound = best_plan(rest, control)
            self._raise_bound(bound + small.total - rest.total - excess if small.budget is not None else bound)
            if plan is not None:
                self._offer(self._spread(plan, groups))
        if has_ties and self.plan[groups].sum() == self.plan.sum():
            plan = best_tie(rest, self.plan[groups], control)
            if plan is not None:
                self._offer(self._spread(plan, groups))

    def _spread(self, plan: Bools, groups: Ints) -> Bools:
        spread = np.zeros(len(self.plan), bool)
        spread[groups] = plan
        return spread

    def _offer(self, plan: Bools) -> None:
        plan = self._cover.fitted(plan, self._control)
        if (score := self._cover.score(plan)) < self._score:
            self.plan, self._score = plan, score

    def _raise_bound(self, bound: Floats | float) -> None:
        if np.isfinite(bound):
            self.bound = max(
                self.bound, float(bound if self._cover.budget is not None else round_up(bound, self._step))
            )

    def _report(self, done: float) -> None:
        if self._cover.budget is None:
            report_cost(self._control, done, self._score[0], self.bound or None)
            return
        share = 1 - (self._score[0] + self._beyond[1]) / (self._cover.total + sum(self._beyond))
        self._control.report_search(tr("Searching"), done, tr("Best so far: {share} of trips", share=percent(share)))
