"""The Călinescu-Karloff-Rabani relaxation, solved by a primal-dual iteration whose every step gives a bound.

Each junction spreads one unit `x` over a list of nearby labels, plus "other" for all the rest. A segment
costs half the L1 distance between its ends, with the labels that are not on both lists lumped together.
Lumping can only shorten a distance, so the optimum is a lower bound whatever the lists hold.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import sparse

from ...arrays import Bools, Floats, Ints, lookup, ranges, sums
from ..graphs.costs import cost_step
from .pieces import Pieces

OTHER = 2**31 - 1
"""The label that stands for all those off a junction's list."""
FIRST_LIST = 20
FIRST_VARIABLES = 600_000
"""A larger network starts with shorter lists."""
PRIMAL_STEP = 1.0
OVERSHOOT = 1.8
NEWTON_STEPS = 2


def key(owner_id: Ints, label_id: Ints) -> Ints:
    """Names a variable in a way that outlives `Pieces.subset` and longer lists."""
    return owner_id.astype(np.int64) << 31 | label_id


def first_lists(pieces: Pieces, labels: Ints) -> sparse.csr_matrix:
    """For each junction, its own label and the nearest others, as a junction-by-node matrix."""
    size, junctions = pieces.graph.size, pieces.junctions
    held = sparse.csr_matrix((np.ones(size, bool), labels, np.arange(size + 1)), shape=(size, size))
    lists = held[:junctions] + pieces.links.astype(bool) @ held
    length = min(FIRST_LIST, FIRST_VARIABLES // junctions)
    for _ in range(8):
        lists = longer_lists(pieces, lists, np.diff(lists.indptr) < length)
    return lists


def longer_lists(pieces: Pieces, lists: sparse.csr_matrix, growing: Bools) -> sparse.csr_matrix:
    """The growing junctions take on their neighbours' lists."""
    inner = pieces.links[:, : pieces.junctions].astype(bool)
    inner.data &= np.repeat(growing, np.diff(inner.indptr))
    inner.eliminate_zeros()
    return lists + inner @ lists


class Relaxation:
    """min over x of (unary . x + max over y of y . Dx times half the segment's cost), with |y| <= 1."""

    def __init__(self, pieces: Pieces, lists: sparse.csr_matrix, earlier: Relaxation | None = None) -> None:
        self.pieces, self.lists = pieces, lists
        graph, junctions = pieces.graph, pieces.junctions
        municipalities = np.bincount(pieces.piece[junctions:], minlength=pieces.count)[pieces.piece[:junctions]]
        entries = lists.tocoo()
        short = np.flatnonzero(np.diff(lists.indptr) < municipalities)
        local = np.sort(np.r_[key(entries.row, entries.col), key(short, np.full(len(short), OTHER))])
        self.junction, self.label = local >> 31, local & OTHER
        self.is_other = self.label == OTHER
        self._counts = np.bincount(self.junction, minlength=junctions)
        self.starts = np.cumsum(self._counts) - self._counts
        label_id = np.where(self.is_other, OTHER, pieces.node_ids[np.where(self.is_other, 0, self.label)])
        self.keys = key(pieces.node_ids[self.junction], label_id)

        # A list always holds the municipalities next door, so "other" pays for all of those segments.
        anchors, inner = graph.only(graph.b >= junctions), np.flatnonzero(graph.b < junctions)
        self._unary = sums(anchors.a, anchors.cost, junctions)[self.junction]
        self._unary[lookup(local, key(anchors.a, anchors.b))] -= anchors.cost

        segment = self._build_rows(inner, local, label_id)
        self._row_piece = pieces.segment_piece[segment]
        self._limit = graph.cost[segment] / 2
        weight = sums(np.r_[graph.a[inner], graph.b[inner]], np.tile(graph.cost[inner], 2), junctions)
        weight = np.where(weight > 0, weight, sums(anchors.a, anchors.cost, junctions))
        self._primal_step = (PRIMAL_STEP / weight)[self.junction]
        dual_step = 2 / PRIMAL_STEP / np.maximum(np.diff(self._rows.indptr), 1)

        # Single precision is twice as fast, and enough where a bound need only come within one cost step.
        coarse = graph.cost.max() < 1000 * cost_step(graph.cost)
        self._type: Any = np.float32 if coarse else np.float64
        self._push = (sparse.diags(dual_step) @ self._rows).astype(self._type)
        self._pull = (sparse.diags(-self._primal_step) @ self._rows.T @ sparse.diags(self._limit)).tocsr()
        self._pull = self._pull.astype(self._type)
        self.exclude(np.zeros(len(local), bool))

        self.x = 1 / self._counts[self.junction]
        self._y = np.zeros(len(segment))
        if earlier:
            self._resume(earlier)
        self._x_ahead: Floats = self.x.astype(self._type)
        self._y_ahead: Floats = self._y.astype(self._type)

    def _build_rows(self, inner: Ints, local: Ints, label_id: Ints) -> Ints:
        """D has a row per segment for the lumped labels, then one per label on both of its lists."""
        a, b = self.pieces.graph.a[inner], self.pieces.graph.b[inner]
        a_segment, at_a = ranges(self.starts[a], self._counts[a])
        b_segment, at_b = ranges(self.starts[b], self._counts[b])
        twin = lookup(key(b_segment, self.label[at_b]), key(a_segment, self.label[at_a]))
        shared = (twin >= 0) & ~self.is_other[at_a]
        own_row = len(inner) + np.arange(shared.sum())
        a_row, b_row = a_segment.copy(), b_segment.copy()
        a_row[shared] = b_row[twin[shared]] = own_row
        self._rows = sparse.csr_matrix(
            (np.r_[np.ones(len(at_a)), -np.ones(len(at_b))], (np.r_[a_row, b_row], np.r_[at_a, at_b])),
            shape=(len(inner) + len(own_row), len(local)),
        )
        self._inner, self._lumped = inner, self._rows[: len(inner)]
        self._lumped_at_a = self._lumped.maximum(0)
        segment = np.r_[inner, inner[a_segment[shared]]]
        row_label = np.r_[np.full(len(inner), OTHER), label_id[at_a[shared]]]
        self._row_keys = key(self.pieces.segment_ids[segment], row_label)
        return segment

    def _resume(self, earlier: Relaxation) -> None:
        """A new label starts with the dual values of "other", which keeps the bound reached."""
        at = lookup(earlier.keys, self.keys)
        self.x = np.where(at >= 0, earlier.x[at], 0.0)
        order = np.argsort(earlier._row_keys, kind="stable")
        known = earlier._row_keys[order]
        at = lookup(known, self._row_keys)
        self._y = earlier._y[order[np.where(at >= 0, at, lookup(known, self._row_keys | OTHER))]]

    def exclude(self, variables: Bools) -> None:
        """Rule these variables out, in place of those ruled out before."""
        self._price = np.where(variables, np.inf, self._unary)
        self._drag = np.where(variables, 1e30, self._unary * self._primal_step).astype(self._type)
        self._in_use = ~variables

    def iterate(self, steps: int) -> None:
        """Chambolle-Pock steps with diagonal step sizes and over-relaxation."""
        x_ahead, y_ahead = self._x_ahead, self._y_ahead
        for _ in range(steps):
            x = self._pull @ y_ahead
            x += x_ahead
            x -= self._drag
            self._project(x)
            move = x - x_ahead
            y = self._push @ (x + move)
            y += y_ahead
            y.clip(-1, 1, out=y)
            move *= OVERSHOOT
            x_ahead += move
            # The over-relaxed y, worked out in place.
            y_ahead -= y
            y_ahead *= 1 - OVERSHOOT
            y_ahead += y
            self.x, self._y = x, y

    def _project(self, x: Floats) -> None:
        """Project each junction's values on the simplex, in place: lower them by one level, and clip at 0.

        The level worked out on any set of labels is too low or exact, and Newton's method rises from there.
        Starting from the labels last in use, a few steps come close enough; the bound never depends on x.
        """
        for _ in range(NEWTON_STEPS):
            used = self._in_use.astype(self._type)
            level = (np.add.reduceat(x * used, self.starts) - 1) / np.add.reduceat(used, self.starts)
            x -= level.repeat(self._counts)
            self._in_use = x > 0
        np.maximum(x, 0, out=x)

    def bounds(self) -> Floats:
        """A lower bound for each piece: with y fixed, each junction takes its cheapest label."""
        cheapest = np.minimum.reduceat(self._price + self._rows.T @ (self._limit * self._y), self.starts)
        return self.by_piece(cheapest) - 1e-14 * self.pieces.total(self.pieces.graph.cost)

    def values(self) -> Floats:
        """What the current x costs in each piece. The bound cannot rise above it."""
        x = self.x / np.maximum(np.add.reduceat(self.x, self.starts), 1e-9)[self.junction]
        along = sums(self._row_piece, np.abs(self._rows @ x) * self._limit, self.pieces.count)
        return along + self.by_piece(np.add.reduceat(self._unary * x, self.starts))

    def unpriced(self, least: Floats) -> tuple[Floats, Bools]:
        """What lumping leaves unpaid in each piece, and the variables to blame, with more than `least` of x.

        "Other" at both ends hides nothing, since one real label could take its place everywhere. The leak is
        a label in use at one end that is missing from the list at the other.
        """
        graph, at_a = self.pieces.graph, self._lumped_at_a @ self.x
        other = sums(self.junction, self.x * self.is_other, self.pieces.junctions)
        hidden = np.minimum(at_a, at_a - self._lumped @ self.x)
        hidden -= np.minimum(other[graph.a[self._inner]], other[graph.b[self._inner]])
        piece = self.pieces.segment_piece[self._inner]
        hidden[hidden <= least[piece]] = 0
        blamed = (abs(self._lumped).T @ hidden > 0) & ~self.is_other
        blamed &= self.x > least[self.pieces.piece[self.junction]] / 4
        return sums(piece, hidden * graph.cost[self._inner], self.pieces.count), blamed

    def by_piece(self, by_junction: Floats) -> Floats:
        return sums(self.pieces.piece[: self.pieces.junctions], by_junction, self.pieces.count)
