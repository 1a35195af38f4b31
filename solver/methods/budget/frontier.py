"""Prove a plan for a budget or a target by dynamic programming, which suits small or narrow networks.

Nodes are assigned to regions one by one. The *frontier* is the assigned nodes that have a segment, or a listed pair, to
a node that is not assigned yet. A *start* is a plan for the assigned nodes. The rest of the plan depends on its start
only through the state of the frontier: how it is divided into regions, and the mass of each. So of the starts with one
state, only those are kept that no other beats in both spending and joined weight.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...control import Control
from ..partitions.goal import Goal
from ..partitions.level import Level

MOST_NODES = 200
WIDEST = 8
MOST_STARTS = 1_000_000
"""The attempt ends when this many starts have been made in all."""
ORDERS_TRIED = 12


@dataclass(frozen=True)
class _Starts:
    """Plans for the nodes assigned so far, one in each row."""

    region: Ints
    """By start and frontier node: the first frontier node of its region, as a column."""
    held: Floats
    """By start and frontier node: the mass of its region."""
    spend: Floats
    joined: Floats

    def only(self, rows: Ints | Bools) -> _Starts:
        return _Starts(self.region[rows], self.held[rows], self.spend[rows], self.joined[rows])


def best_partition(level: Level, goal: Goal, known: float, control: Control) -> tuple[Ints, float] | None:
    """Give the optimal labels and their measure, or None if that is too much work. Some plan has measure `known`."""
    if level.graph.size > MOST_NODES:
        return None
    cost, weight = level.graph.matrix().toarray(), level.demand.pairs.matrix().toarray()
    linked = cost + weight > 0
    order = _narrow_order(linked)
    if order is None:
        return None
    # Allow for rounding, so that the known plan is not pruned when its sums are added in another order.
    limit = known * (1 + 1e-9) + 1e-12 * (level.demand.total if goal.is_budget else 0)
    most_spend, most_joined = (goal.most_spend, limit) if goal.is_budget else (limit, goal.most_joined)
    starts = _Starts(np.zeros((1, 0), np.int8), np.zeros((1, 0)), np.zeros(1), np.full(1, level.inside))
    frontier, made = np.zeros(0, np.int64), 0
    # By step and start: the start that it grew from, and the node whose region it joined.
    history: list[tuple[Ints, Ints]] = []
    for step, node in enumerate(order.tolist()):
        starts, parent, host = _grown(starts, cost[node, frontier], weight[node, frontier], level.demand.mass[node])
        made += len(parent)
        if made > MOST_STARTS or control.expired():
            return None
        frontier = np.r_[frontier, node]
        host = frontier[host]
        staying = linked[frontier][:, order[step + 1 :]].any(axis=1)
        frontier = frontier[staying]
        rows = np.flatnonzero((starts.spend <= most_spend) & (starts.joined <= most_joined))
        if not len(rows):
            return None
        starts = _on_frontier(starts.only(rows), staying)
        kept = _unbeaten(starts)
        starts = starts.only(kept)
        history.append((parent[rows[kept]], host[rows[kept]]))
    # The frontier is empty now, so the rows are sorted by rising spending and falling joined weight.
    row = len(starts.spend) - 1 if goal.is_budget else 0
    return _traced(order, history, row), float((starts.joined if goal.is_budget else starts.spend)[row])


def _grown(starts: _Starts, cost: Floats, weight: Floats, mass: float) -> tuple[_Starts, Ints, Ints]:
    """Extend each start: the next node joins each region of the frontier, or begins a new one.

    `cost` and `weight` are those of its segments and pairs to the frontier's nodes. A region that has left the frontier
    has no link to later nodes, and is not tried. Also give each new row's start, and the column of its region.
    """
    states, width = starts.region.shape
    parent, host = np.nonzero(np.c_[starts.region == np.arange(width), np.ones(states, bool)])
    old = starts.only(parent)
    same = old.region == host[:, None]
    held = np.c_[old.held, np.zeros(len(parent))][np.arange(len(parent)), host]
    grown = _Starts(
        np.c_[old.region, host.astype(np.int8)],
        np.c_[old.held + mass * same, held + mass],
        old.spend + ~same @ cost,
        old.joined + same @ weight + mass * held,
    )
    return grown, parent, host


def _on_frontier(starts: _Starts, staying: Bools) -> _Starts:
    region = starts.region[:, staying]
    if staying.any():
        region = (region[:, :, None] == region[:, None, :]).argmax(axis=2).astype(np.int8)
    return _Starts(region, starts.held[:, staying], starts.spend, starts.joined)


def _unbeaten(starts: _Starts) -> Ints:
    """Find the rows that leave less weight joined than any row with the same state that spends no more."""
    division = starts.region @ WIDEST ** np.arange(starts.region.shape[1], dtype=np.int64)
    order = np.lexsort((starts.joined, starts.spend, *starts.held.T, division))
    alike = (np.diff(division[order]) == 0) & ~np.diff(starts.held[order], axis=0).any(axis=1)
    group = np.r_[0, np.cumsum(~alike, dtype=np.int64)]
    # Shift each group's ranks below those of the group before, so that one running minimum works for all.
    rank = np.unique(starts.joined[order], return_inverse=True)[1] - group * len(order)
    return order[np.r_[True, rank[1:] < np.minimum.accumulate(rank)[:-1]]]


def _traced(order: Ints, history: list[tuple[Ints, Ints]], row: int) -> Ints:
    """Follow the history back from a final row, and give its labels."""
    hosts = []
    for parent, host in reversed(history):
        hosts.append(host[row])
        row = parent[row]
    labels = np.arange(len(order))
    for node, joined in zip(order, reversed(hosts)):
        labels[node] = labels[joined]
    return labels


def _narrow_order(linked: Bools) -> Ints | None:
    """Find the best of several greedy orders of the nodes, or None if each has a frontier wider than `WIDEST`."""
    size, best, least = len(linked), None, np.inf
    links = linked.astype(float)
    for node in np.unique(np.linspace(0, size - 1, ORDERS_TRIED).astype(int)).tolist():
        placed, waiting, order, work = np.zeros(size, bool), links.sum(axis=1), [], 0.0
        while True:
            order.append(node)
            placed[node] = True
            waiting -= links[node]
            frontier = placed & (waiting > 0)
            work += 4.0 ** frontier.sum()
            if frontier.sum() > WIDEST or work >= least:
                break
            if placed.all():
                best, least = np.array(order), work
                break
            # Next is the node that widens the frontier least, and among those the one with most links to it.
            near = links @ frontier
            widens = (waiting > 0) - links @ (frontier & (waiting == 1))
            node = int(np.where(placed, np.inf, widens + 2 * (near == 0) + 0.01 * (waiting - near)).argmin())
    return best
