"""The Călinescu-Karloff-Rabani relaxation, solved by a primal-dual iteration whose every step gives a bound.

Each junction spreads one unit `x` over a list of nearby labels, plus "other" for all the rest. A segment
costs half the L1 distance between its ends, with the labels that are not on both lists lumped together.
Lumping can only shorten a distance, so the optimum is a lower bound whatever the lists hold.

    minimise over x:   anchor_cost . x  +  the most, over -1 <= y <= 1, of  (half_cost * y) . (differences @ x)

A *variable* is a junction with one label of its list. They are sorted by junction and then by label, so each
junction's are one run, which begins at `starts[junction]` and ends on "other" unless the list is complete.
A *row* of `differences` is x at one end of a segment less x at the other, for one label or for the lump.
Only segments between two junctions have rows. Those to a municipality are linear in x, and make `anchor_cost`.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...arrays import Bools, Floats, Ints, keys, lookup, ranges, sums
from ..tools.costs import cost_step
from ..tools.primal_dual import primal_dual
from .blocks import Blocks

OTHER = 2**31 - 1
"""Stands for all labels that are not on a junction's list. It sorts last, and is the bit mask of a key's label."""
NEWTON_STEPS = 2


def _key(owner: Ints, label: Ints) -> Ints:
    """Combine a junction or a segment with a label into one number."""
    return keys(owner, label, OTHER + 1)


class Relaxation:
    junction: Ints
    """By variable."""
    label: Ints
    """By variable: a municipality's node, or `OTHER`."""
    keys: Ints
    """By variable, and sorted: an identifier that stays the same after `Blocks.subset` and when lists grow."""
    x: Floats
    """By variable. Never below 0, and each junction's add up to about 1."""
    starts: Ints
    """By junction: its first variable."""

    def __init__(self, blocks: Blocks, lists: sparse.csr_matrix, earlier: Relaxation | None = None) -> None:
        """Start from the iterate of `earlier`, a relaxation of more blocks or on shorter lists, if there is one."""
        self.blocks, self.lists = blocks, lists
        label_ids = self._list_variables()
        segment = self._build_rows(label_ids)
        self._row_block, self._half_cost = blocks.segment_block[segment], blocks.graph.cost[segment] / 2
        self._size_steps()
        self.exclude(np.zeros(len(self.keys), bool))
        self.x = 1 / self._counts[self.junction]
        self._y: Floats = np.zeros(len(segment))
        if earlier:
            self._resume(earlier)
        self._x_ahead, self._y_ahead = self.x.astype(self._precision), self._y.astype(self._precision)

    def _list_variables(self) -> Ints:
        """Create the variables, and give the id of each one's label."""
        blocks, junctions, entries = self.blocks, self.blocks.junctions, self.lists.tocoo()
        municipalities = np.bincount(blocks.block[junctions:], minlength=len(blocks))[blocks.block[:junctions]]
        short = np.flatnonzero(np.diff(self.lists.indptr) < municipalities)
        variables = np.sort(np.r_[_key(entries.row, entries.col), _key(short, np.full(len(short), OTHER))])
        self.junction, self.label = variables >> 31, variables & OTHER
        self.is_other = self.label == OTHER
        self._counts = np.bincount(self.junction, minlength=junctions)
        self.starts = np.cumsum(self._counts) - self._counts
        label_ids = np.where(self.is_other, OTHER, blocks.node_ids[np.where(self.is_other, 0, self.label)])
        self.keys = _key(blocks.node_ids[self.junction], label_ids)

        # A label pays for the junction's segments to every other municipality. Those are listed, so "other" pays all.
        anchors = blocks.graph.only(blocks.graph.b >= junctions)
        self._anchored = sums(anchors.a, anchors.cost, junctions)
        self._anchor_cost = self._anchored[self.junction]
        self._anchor_cost[lookup(variables, _key(anchors.a, anchors.b))] -= anchors.cost
        return label_ids

    def _build_rows(self, label_ids: Ints) -> Ints:
        """Make a row for each segment's lump, then one for each label on both its lists. Give each row's segment."""
        graph = self.blocks.graph
        inner = self._inner = np.flatnonzero(graph.b < self.blocks.junctions)
        a, b = graph.a[inner], graph.b[inner]
        # Every variable at each end of each segment, and where the same label stands at the other end.
        a_segment, at_a = ranges(self.starts[a], self._counts[a])
        b_segment, at_b = ranges(self.starts[b], self._counts[b])
        twin = lookup(_key(b_segment, self.label[at_b]), _key(a_segment, self.label[at_a]))
        shared = (twin >= 0) & ~self.is_other[at_a]
        own_row = len(inner) + np.arange(shared.sum())
        a_row, b_row = a_segment.copy(), b_segment.copy()
        a_row[shared] = b_row[twin[shared]] = own_row
        self._differences = sparse.csr_matrix(
            (np.r_[np.ones(len(at_a)), -np.ones(len(at_b))], (np.r_[a_row, b_row], np.r_[at_a, at_b])),
            shape=(len(inner) + len(own_row), len(self.keys)),
        )
        self._lumps = self._differences[: len(inner)]
        self._lumps_at_a = self._lumps.maximum(0)
        segment = np.r_[inner, inner[a_segment[shared]]]
        row_label = np.r_[np.full(len(inner), OTHER), label_ids[at_a[shared]]]
        self._row_keys = _key(self.blocks.segment_ids[segment], row_label)
        return segment

    def _size_steps(self) -> None:
        """Set diagonal step sizes, after Pock and Chambolle. `_settle_x` needs one size for each junction."""
        graph, inner = self.blocks.graph, self.blocks.graph.only(self.blocks.graph.b < self.blocks.junctions)
        weight = sums(np.r_[inner.a, inner.b], np.tile(inner.cost, 2), self.blocks.junctions)
        self._x_step_size = (1 / np.where(weight > 0, weight, self._anchored))[self.junction]
        y_step_size = 2 / np.maximum(np.diff(self._differences.indptr), 1)
        # Single precision is twice as fast, and enough where a bound need only come within one cost step.
        self._precision = np.dtype(np.float32 if graph.cost.max() < 1000 * cost_step(graph.cost) else np.float64)
        self._y_step = (sparse.diags(y_step_size) @ self._differences).astype(self._precision)
        x_step = sparse.diags(-self._x_step_size) @ self._differences.T @ sparse.diags(self._half_cost)
        self._x_step = x_step.tocsr().astype(self._precision)

    def _resume(self, earlier: Relaxation) -> None:
        """Copy the earlier iterate. A label's new row starts with the y of its old lump, which keeps the bound."""
        at = lookup(earlier.keys, self.keys)
        self.x = np.where(at >= 0, earlier.x[at], 0.0)
        order = np.argsort(earlier._row_keys, kind="stable")
        known = earlier._row_keys[order]
        at = lookup(known, self._row_keys)
        self._y = earlier._y[order[np.where(at >= 0, at, lookup(known, self._row_keys | OTHER))]]

    def exclude(self, variables: Bools) -> None:
        """Fix these variables at 0, and free those that were excluded before."""
        self._allowed_cost = np.where(variables, np.inf, self._anchor_cost)
        self._cost_per_step = np.where(variables, 1e30, self._anchor_cost * self._x_step_size).astype(self._precision)
        self._in_use = ~variables

    def iterate(self, steps: int) -> None:
        for x, y in primal_dual(
            self._x_ahead, self._y_ahead, self._x_step, self._y_step, self._settle_x, _settle_y, steps
        ):
            self.x, self._y = x, y

    def _settle_x(self, x: Floats) -> None:
        """Take a step against the costs, and project each junction's values onto the simplex.

        The projection subtracts one level from all of a junction's values, and clips them at 0. A level computed from
        any subset of the labels is exact or too low, and Newton's method raises it. A few steps from the labels last in
        use are enough, since the bound does not depend on x.
        """
        x -= self._cost_per_step
        for _ in range(NEWTON_STEPS):
            used = self._in_use.astype(self._precision)
            level = (np.add.reduceat(x * used, self.starts) - 1) / np.add.reduceat(used, self.starts)
            x -= level.repeat(self._counts)
            self._in_use = x > 0
        np.maximum(x, 0, out=x)

    def bounds(self) -> Floats:
        """Give a lower bound for each block: with y fixed, each junction takes its cheapest label."""
        price = self._allowed_cost + self._differences.T @ (self._half_cost * self._y)
        rounding = 1e-14 * self.blocks.total(self.blocks.graph.cost)
        return self.by_block(np.minimum.reduceat(price, self.starts)) - rounding

    def values(self) -> Floats:
        """Give the cost of the current x in each block. The bound cannot rise above it."""
        x = self.x / np.maximum(np.add.reduceat(self.x, self.starts), 1e-9)[self.junction]
        along = sums(self._row_block, np.abs(self._differences @ x) * self._half_cost, len(self.blocks))
        return along + self.by_block(np.add.reduceat(self._anchor_cost * x, self.starts))

    def leaks(self, least: Floats) -> tuple[Floats, Bools]:
        """Estimate the cost that lumping hides in each block, and mark the variables that cause it.

        A label *leaks* on a segment if its x at one end is above the block's `least`, and it is not on the list at the
        other end. "Other" at both ends hides nothing, since one real label could replace it everywhere.
        """
        graph, at_a = self.blocks.graph, self._lumps_at_a @ self.x
        other = sums(self.junction, self.x * self.is_other, self.blocks.junctions)
        # By segment: the x in the lump at both ends, which the lump's row treats as one label.
        hidden = np.minimum(at_a, at_a - self._lumps @ self.x)
        hidden -= np.minimum(other[graph.a[self._inner]], other[graph.b[self._inner]])
        block = self.blocks.segment_block[self._inner]
        hidden[hidden <= least[block]] = 0
        blamed = (abs(self._lumps).T @ hidden > 0) & ~self.is_other
        blamed &= self.x > least[self.blocks.block[self.junction]] / 4
        unpaid = sums(block, hidden * graph.cost[self._inner], len(self.blocks))
        return unpaid * (self.by_block(np.add.reduceat(blamed, self.starts)) > 0), blamed

    def by_block(self, by_junction: Floats | Bools) -> Floats:
        return sums(self.blocks.block[: self.blocks.junctions], by_junction, len(self.blocks))


def _settle_y(y: Floats) -> None:
    y.clip(-1, 1, out=y)
