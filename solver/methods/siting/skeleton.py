"""A small graph that keeps all the choices of sites in a plan: no dead ends, and one edge for each stretch."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...arrays import Bools, Floats, Ints, components, least_in_groups, ranges, renumbered, stretches, sums
from ...problem.problem import Problem
from ..tools.costs import TOLERANCE

PENALTY_STEPS = 2**16
"""Penalties are whole numbers up to this, so that their sums are exact and fit a 32-bit flow."""


@dataclass(frozen=True)
class Skeleton:
    """Edge i joins a[i] and b[i], and stands for a stretch whose best site is the problem's segment[i].

    A plan is a label for each node, with a counter wherever the labels differ. Every plan in which the
    anchored nodes keep their labels separates all the pairs that the first one did.
    """

    label: Ints
    """The region of each node in the plan that the skeleton was made from."""
    anchored: Bools
    a: Ints
    b: Ints
    segment: Ints
    cost: Floats
    fresh: Bools
    """A counter here would not keep an earlier station."""
    penalty: Floats
    earlier: Bools
    """The earlier plan had a station on the stretch, perhaps on a segment that is now forbidden."""

    @property
    def size(self) -> int:
        return len(self.label)

    def cut(self, label: Ints) -> Bools:
        return label[self.a] != label[self.b]

    def only(self, edges: Bools | Ints) -> Skeleton:
        names = ("a", "b", "segment", "cost", "fresh", "penalty", "earlier")
        return replace(self, **{name: getattr(self, name)[edges] for name in names})

    @cached_property
    def _adjacency(self) -> tuple[Ints, Ints, Ints]:
        ends = np.r_[self.a, self.b]
        order = np.argsort(ends, kind="stable")
        first = np.searchsorted(ends[order], np.arange(self.size + 1))
        return first, np.tile(np.arange(len(self.a)), 2)[order], np.r_[self.b, self.a][order]

    def around(self, nodes: Ints) -> tuple[Ints, Ints, Ints]:
        """List every edge at each of these nodes, as (index in `nodes`, edge, the node at its other end)."""
        first, edge, other = self._adjacency
        place, slot = ranges(first[nodes], first[nodes + 1] - first[nodes])
        return place, edge[slot], other[slot]

    def judge(self, move: Ints, edge: Ints, change: Floats, total: int, cheaper: bool = False) -> tuple[Bools, Ints]:
        """Mark which of `total` moves are gains, and rank them. The greatest gain has rank 0.

        A move adds (`change` 1) or removes (-1) the counters of some edges. A gain keeps the number of counters and the
        cost, and either keeps more earlier stations, or as many with a lower penalty. If `cheaper`, a lower cost is a
        gain too.
        """
        counters, cost, fresh, penalty = (
            sums(move, change * values, total) for values in (1, self.cost[edge], self.fresh[edge], self.penalty[edge])
        )
        cost[np.abs(cost) <= TOLERANCE / 1000 * sums(move, np.abs(change) * self.cost[edge], total)] = 0
        gain = (cost == 0) & (counters == 0) & ((fresh < 0) | ((fresh == 0) & (penalty < 0)))
        return gain | (cheaper & (cost < 0)), np.argsort(np.lexsort((penalty, fresh, cost)))


def skeleton_of(problem: Problem, counters: Bools, penalty: Floats) -> tuple[Skeleton, Bools]:
    """Make the skeleton. Also mark the counters that it leaves out because they must not move."""
    graph = problem.graph
    label = graph.regions(counters | problem.existing)
    fixed = counters & (~graph.cut(label) | (False if problem.kept is None else problem.kept))
    municipalities = problem.demand(weighted=False).municipalities
    # A region with no wanted municipality has no anchor, so all its nodes are anchored.
    anchored = ~np.isin(label, label[municipalities])
    anchored[municipalities] = True
    live = np.flatnonzero((graph.a != graph.b) & ~problem.existing & ~fixed)
    earlier = np.zeros(len(live), bool) if problem.previous is None else problem.previous[live]
    cost = np.where(problem.forbidden[live], np.inf, graph.cost[live])
    whole = Skeleton(label, anchored, graph.a[live], graph.b[live], live, cost, ~earlier, penalty[live], earlier)
    # Shrink before removing forbidden segments, so that an earlier station on one still marks the rest of its stretch.
    small = _shrunk(_without_forbidden(_shrunk(whole)))
    steps = np.round(small.penalty * (PENALTY_STEPS / max(small.penalty.max(initial=0), 1e-300)))
    return replace(small, penalty=steps), fixed


def _shrunk(skeleton: Skeleton) -> Skeleton:
    while True:
        before = len(skeleton.a)
        skeleton = _compact(_one_edge_a_stretch(_without_dead_ends(skeleton)))
        if len(skeleton.a) >= 0.95 * before:
            return skeleton


def _degree(skeleton: Skeleton) -> Ints:
    return np.bincount(np.r_[skeleton.a, skeleton.b], minlength=skeleton.size)


def _without_dead_ends(skeleton: Skeleton) -> Skeleton:
    end = (_degree(skeleton) == 1) & ~skeleton.anchored
    return skeleton.only(~end[skeleton.a] & ~end[skeleton.b] & (skeleton.a != skeleton.b))


def _one_edge_a_stretch(skeleton: Skeleton) -> Skeleton:
    """Replace each stretch by its best segment. It has at most one counter, since a region between two is anchored."""
    passing = (_degree(skeleton) == 2) & ~skeleton.anchored
    stretch = renumbered(stretches(skeleton.a, skeleton.b, passing))
    total, counted = int(stretch.max(initial=-1)) + 1, skeleton.cut(skeleton.label)
    paid = sums(stretch[counted], skeleton.cost[counted], total)[stretch]
    best = least_in_groups(stretch, np.abs(skeleton.cost - paid), skeleton.fresh, skeleton.penalty, skeleton.segment)
    ends, owner = np.r_[skeleton.a, skeleton.b], np.tile(stretch, 2)
    ends, owner = ends[~passing[ends]], owner[~passing[ends]]
    a, b = ends[np.argsort(owner, kind="stable")].reshape(-1, 2).T
    has_ends = np.unique(owner)
    earlier = sums(stretch, skeleton.earlier, total)[has_ends] > 0
    return replace(skeleton.only(best[has_ends]), a=a, b=b, earlier=earlier)


def _without_forbidden(skeleton: Skeleton) -> Skeleton:
    banned = np.isinf(skeleton.cost)
    node = components(skeleton.size, skeleton.a[banned], skeleton.b[banned])
    label = np.zeros(skeleton.size, np.int64)
    label[node] = skeleton.label
    anchored = sums(node, skeleton.anchored, skeleton.size) > 0
    return replace(skeleton, label=label, anchored=anchored, a=node[skeleton.a], b=node[skeleton.b]).only(~banned)


def _compact(skeleton: Skeleton) -> Skeleton:
    skeleton = skeleton.only(skeleton.a != skeleton.b)
    used = _degree(skeleton) > 0
    node = np.cumsum(used) - 1
    return replace(
        skeleton, label=skeleton.label[used], anchored=skeleton.anchored[used], a=node[skeleton.a], b=node[skeleton.b]
    )
