"""Branch and bound over the relaxation. Every piece has its own tree, and one iteration serves them all."""

from __future__ import annotations

import heapq
from itertools import count

import numpy as np
from scipy import sparse

from ...arrays import Bools, Floats, Ints, lookup
from ..graphs.costs import TOLERANCE, cost_step, meets, round_up
from .pieces import Pieces
from .relaxation import Relaxation, first_lists

Decisions = tuple[tuple[int, bool], ...]
"""Variables by key, each with whether its junction takes that label or refuses it."""

MOST_VARIABLES = 1_500_000
"""Lists stop growing here, which keeps memory near 1 GB."""
SPREAD = 12
"""Segments by which a label's reach grows when it leaks."""
LEAST_LEAK = 0.02
EAGER_VARIABLES = 60_000
PATIENCE = 60
"""Reviews after which a piece branches even though its relaxation has not settled."""


class Proof:
    """`bound` is valid between any two calls: it is the least over the branches that are still open."""

    def __init__(self, pieces: Pieces, labels: Ints) -> None:
        self.relaxation = Relaxation(pieces, first_lists(pieces, labels))
        self.bound = np.zeros(pieces.count)
        self.branchings = 0
        self._step = cost_step(pieces.graph.cost)
        self._branch_bound = np.zeros(pieces.count)
        self._closed_bound = np.full(pieces.count, np.inf)
        self._age = np.zeros(pieces.count, int)
        # By piece id: the branch being solved, and a heap of those that wait, weakest and deepest first.
        self._branch: dict[int, Decisions] = {}
        self._waiting: dict[int, list[tuple[float, int, Decisions]]] = {}
        self._ticket = count(0, -1)

    def review(self, best_cost: Floats) -> None:
        """Take in the latest iterate: raise bounds, close branches, lengthen lists, or branch."""
        relaxation, pieces = self.relaxation, self.relaxation.pieces
        raw, value = relaxation.bounds(), relaxation.values()
        self._branch_bound = np.maximum(self._branch_bound, round_up(raw, self._step))
        self._age += 1
        closed = meets(self._branch_bound, best_cost)
        # The bound cannot pass the cost of x. Where that is too low, or nearly, more steps will not help.
        needed = best_cost * (1 - TOLERANCE) - self._step
        hopeless = value < needed + 0.25 * self._step
        settled = value - raw < np.maximum(0.3 * (needed - value), 0.1 * self._step)
        stuck = ~closed & ((hopeless & settled) | (self._age >= PATIENCE))
        at_stake, blamed = relaxation.unpriced(np.where(self._age >= PATIENCE, 1e-9, LEAST_LEAK))
        at_stake *= relaxation.by_piece(np.add.reduceat(blamed, relaxation.starts)) > 0
        # Longer lists slow every step, so the larger the problem, the nearer to settled it must be first.
        eager = (self._age >= 2) & (value - raw < at_stake * min(1, EAGER_VARIABLES / len(relaxation.x)))
        vague = ~closed & (at_stake > 0) & (stuck | (hopeless & eager)) & (len(relaxation.x) < MOST_VARIABLES)

        changed = [self._split(piece) for piece in np.flatnonzero(stuck & ~vague).tolist()]
        bound = self._branch_bound.copy()
        for piece_id, waiting in self._waiting.items():
            piece = np.searchsorted(pieces.piece_ids, piece_id)
            if waiting and closed[piece] and not meets(waiting[0][0], best_cost[piece]):
                self._closed_bound[piece] = min(self._closed_bound[piece], self._branch_bound[piece])
                self._branch_bound[piece], _, self._branch[piece_id] = heapq.heappop(waiting)
                self._age[piece] = 0
                changed.append(True)
            bound[piece] = min(self._branch_bound[piece], waiting[0][0] if waiting else np.inf)
        self.bound = np.maximum(self.bound, np.minimum(bound, self._closed_bound))
        if vague.any():
            self._lengthen(blamed & vague[pieces.piece[relaxation.junction]])
            self._age[vague] = 0
        if vague.any() or any(changed):
            self._impose()

    def narrow(self, keep: Bools, pieces: Pieces) -> None:
        """Go on with these pieces only."""
        earlier = self.relaxation
        nodes = keep[earlier.pieces.piece]
        self.relaxation = Relaxation(pieces, earlier.lists[nodes[: earlier.pieces.junctions]][:, nodes], earlier)
        for piece_id in set(self._branch) - set(pieces.piece_ids.tolist()):
            del self._branch[piece_id], self._waiting[piece_id]
        self.bound, self._age = self.bound[keep], self._age[keep]
        self._branch_bound, self._closed_bound = self._branch_bound[keep], self._closed_bound[keep]
        self._impose()

    def _lengthen(self, variables: Bools) -> None:
        """Put these labels on the lists of the junctions around."""
        earlier = self.relaxation
        inner = earlier.pieces.links[:, : earlier.pieces.junctions].astype(bool)
        at = earlier.junction[variables], earlier.label[variables]
        spread = sparse.csr_matrix((np.ones(len(at[0]), bool), at), shape=earlier.lists.shape)
        for _ in range(SPREAD):
            spread = spread + inner @ spread
            if spread.nnz > MOST_VARIABLES / 2:
                break
        self.relaxation = Relaxation(earlier.pieces, earlier.lists + spread, earlier)

    def _split(self, piece: int) -> bool:
        """Branch on the label that a well-connected junction is least sure of."""
        relaxation = self.relaxation
        pieces = relaxation.pieces
        doubt = np.minimum(relaxation.x, 1 - relaxation.x)
        doubt[relaxation.is_other | (pieces.piece[relaxation.junction] != piece) | (doubt < 1e-6)] = 0
        doubt *= np.asarray(pieces.links.sum(axis=1)).ravel()[relaxation.junction]
        piece_id = int(pieces.piece_ids[piece])
        branch = self._branch.get(piece_id, ())
        decided = lookup(relaxation.keys, np.array([variable for variable, _ in branch], dtype=np.int64))
        doubt[decided] = 0
        if not doubt.any():
            return False
        variable = int(relaxation.keys[doubt.argmax()])
        refusal = float(self._branch_bound[piece]), next(self._ticket), (*branch, (variable, False))
        heapq.heappush(self._waiting.setdefault(piece_id, []), refusal)
        self._branch[piece_id] = (*branch, (variable, True))
        self._age[piece] = 0
        self.branchings += 1
        return True

    def _impose(self) -> None:
        relaxation = self.relaxation
        decisions = np.array([d for branch in self._branch.values() for d in branch], dtype=np.int64).reshape(-1, 2)
        at, takes = lookup(relaxation.keys, decisions[:, 0]), decisions[:, 1] > 0
        excluded = np.isin(relaxation.junction, relaxation.junction[at[takes]])
        excluded[at] = ~takes
        relaxation.exclude(excluded)
