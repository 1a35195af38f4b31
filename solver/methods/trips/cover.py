"""The choice of groups that see the most trips, or enough of them at the least cost, and how two choices compare."""

from __future__ import annotations

import heapq
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...control import Control
from ...demand.routes.route_index import Routes, Unseen


@dataclass(frozen=True)
class Cover:
    """A plan marks groups of segments, as in `Routes`, and each gets one counter.

    Each route passes one group at least. Weights are whole numbers, so ties are exact.
    """

    routes: Routes
    cost: Floats
    previous: Bools
    penalty: Floats
    budget: int | None
    """The most groups. Without it, the aim is the least cost."""
    slack: float = 0.0
    """The trips that may stay unseen, when there is no budget."""
    settling: bool = False
    """Among plans of one cost, prefer earlier stations to more trips. A search needs the trips to guide it."""

    def at(self, groups: Ints) -> Cover:
        """Keep only these groups. They must be able to reach the target."""
        routes = self.routes.at(groups).merged()
        lost = self.total - float(routes.weight.sum())
        chosen = {name: getattr(self, name)[groups] for name in ("cost", "previous", "penalty")}
        return replace(self, routes=routes, slack=self.slack - lost, **chosen)

    @cached_property
    def total(self) -> float:
        return float(self.routes.weight.sum())

    @cached_property
    def price(self) -> Floats:
        """What a group takes from the budget, or adds to the cost. It is never 0, so trips can be divided by it."""
        if self.budget is not None or not self.cost.any():
            return np.ones(len(self.cost))
        return np.maximum(self.cost, self.cost[self.cost > 0].min() * 1e-18)

    def passes(self, plan: Bools) -> Floats:
        return self.routes.passes(np.flatnonzero(plan))

    def unseen(self, plan: Bools) -> float:
        return float(self.routes.weight[self.passes(plan) == 0].sum())

    def ranked(self, unseen: Any, cost: Any, previous: Any, penalty: Any) -> tuple[Any, ...]:
        """Order a plan's totals, or the changes in them, from the one that matters most. Lower is better."""
        if self.budget is not None:
            return unseen, cost, -previous, penalty
        return (cost, -previous, unseen, penalty) if self.settling else (cost, unseen, -previous, penalty)

    def score(self, plan: Bools) -> tuple[float, ...]:
        # Rounded, so that the order of a sum does not decide between plans of one cost.
        cost = float(f"{self.cost[plan].sum():.12g}")
        return self.ranked(self.unseen(plan), cost, int(self.previous[plan].sum()), float(self.penalty[plan].sum()))

    def fitted(self, plan: Bools, control: Control, liking: Floats | None = None) -> Bools:
        """Make any plan feasible, with no counter to spare. From an empty plan, this is the greedy method."""
        if self.budget is not None:
            return self._trimmed(self._filled(self._trimmed(plan), control, liking))
        return self._trimmed(self._filled(plan, control, liking))

    def _filled(self, plan: Bools, control: Control, liking: Floats | None) -> Bools:
        """Add the group that sees most for its price, times its `liking`, until the budget or the target is reached."""
        plan, missed = plan.copy(), self.routes.only(self.passes(plan) == 0)
        room = len(plan) if self.budget is None else self.budget - int(plan.sum())
        short = float(missed.weight.sum()) - (self.slack if self.budget is None else 0)
        unseen, rate = Unseen(missed), (1 if liking is None else liking) / self.price
        worth = np.minimum(missed.loads(missed.weight), short) * rate
        groups = np.flatnonzero(worth > 0)
        heap = sorted(zip((-worth[groups]).tolist(), self.cost[groups].tolist(), groups.tolist()))
        # Gains only fall, so a group that is still ahead when worked out afresh is the best.
        while heap and room > 0 and short > 0:
            _, cost, group = heapq.heappop(heap)
            now = -min(unseen.gain(group), short) * rate[group]
            if now < 0 and heap and now > heap[0][0]:
                heapq.heappush(heap, (now, cost, group))
            elif now < 0:
                control.check()
                plan[group], room, short = True, room - 1, short - unseen.take(group)
        return plan

    def _trimmed(self, plan: Bools) -> Bools:
        """Drop the groups that lose least for their price: down to the budget, or for as long as the target allows."""
        plan, passes, weight = plan.copy(), self.passes(plan), self.routes.weight
        groups = np.flatnonzero(plan)
        over = 0 if self.budget is None else len(groups) - self.budget
        spare = self.slack - float(weight[passes == 0].sum()) if self.budget is None else 0.0
        loss = self.routes.at(groups).loads(weight * (passes == 1))
        if over <= 0:
            groups, loss = groups[loss <= spare], loss[loss <= spare]
        ties = zip((-self.cost[groups]).tolist(), self.previous[groups].tolist(), groups.tolist())
        heap = sorted(zip((loss / self.price[groups]).tolist(), ties))
        while heap:
            _, tie = heapq.heappop(heap)
            routes = self.routes.through(tie[-1])
            lost = float(weight[routes[passes[routes] == 1]].sum())
            if lost > spare and over <= 0:
                continue
            if heap and lost / self.price[tie[-1]] > heap[0][0]:
                heapq.heappush(heap, (lost / self.price[tie[-1]], tie))
                continue
            plan[tie[-1]], over, spare = False, over - 1, max(spare - lost, 0.0)
            passes[routes] -= 1
        return plan
