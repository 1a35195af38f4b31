"""Branch and bound over the relaxation. Every piece has its own tree, and one iteration serves them all.

At any time each piece works on one branch, whose decisions rule variables out of the relaxation. After a few steps
a review finds that branch closed, or in need of longer lists, of a split or of more steps.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Floats, Ints, lookup
from ..tools.branches import Branches
from ..tools.costs import TOLERANCE, cost_step, meets, round_up
from .label_lists import MOST_VARIABLES, first_lists, longer_lists
from .pieces import Pieces
from .relaxation import Relaxation

Decisions = tuple[tuple[int, bool], ...]
"""Variables by key, each with whether its junction takes that label or refuses it."""

LEAST_LEAK = 0.02
"""The share of a junction below which a leak is ignored, until patience runs out."""
EAGER_VARIABLES = 60_000
"""Up to here, lists grow as soon as their leaks outweigh what more steps could gain."""
PATIENCE = 60
"""Reviews after which a piece branches even though its relaxation has not settled."""


class Proof:
    """Arrays go by piece. `bound` is valid between any two calls: it is the least over all the piece's branches."""

    def __init__(self, pieces: Pieces, labels: Ints) -> None:
        self.relaxation = Relaxation(pieces, first_lists(pieces, labels))
        self.bound: Floats = np.zeros(pieces.count)
        self.branchings = 0
        self._step = cost_step(pieces.graph.cost)
        # Of the branch at work: its bound, and its reviews since it began or its lists grew.
        self._branch_bound: Floats = np.zeros(pieces.count)
        self._age: Ints = np.zeros(pieces.count, np.int64)
        # By piece id, for the few pieces that have been split: the branch at work, and the rest of the tree.
        self._branch: dict[int, Decisions] = {}
        self._others: dict[int, Branches[Decisions]] = {}

    def accept(self, piece: int, bound: float) -> None:
        """Take in a bound on a whole piece, proven some other way."""
        self.bound[piece] = max(self.bound[piece], round_up(bound, self._step))

    def review(self, best_cost: Floats) -> None:
        """Take in the latest iterate: raise bounds, close branches, lengthen lists, or branch."""
        relaxation, pieces = self.relaxation, self.relaxation.pieces
        raw = relaxation.bounds()
        self._branch_bound = np.maximum(self._branch_bound, round_up(raw, self._step))
        self._age += 1
        closed = meets(self._branch_bound, best_cost)
        leaking, stuck, blamed = self._diagnose(raw, best_cost)
        leaking &= ~closed

        moved = [self._split(piece) for piece in np.flatnonzero(stuck & ~leaking & ~closed).tolist()]
        bound = self._branch_bound.copy()
        for piece_id, others in self._others.items():
            piece = np.searchsorted(pieces.piece_ids, piece_id)
            if closed[piece] and others.may_beat(best_cost[piece]):
                others.close(self._branch_bound[piece])
                self._branch_bound[piece], self._branch[piece_id] = others.take()
                self._age[piece] = 0
                moved.append(True)
            bound[piece] = min(self._branch_bound[piece], others.bound)
        self.bound = np.maximum(self.bound, bound)
        if leaking.any():
            blamed &= leaking[pieces.piece[relaxation.junction]]
            lists = longer_lists(pieces, relaxation.lists, relaxation.junction[blamed], relaxation.label[blamed])
            self.relaxation = Relaxation(pieces, lists, relaxation)
            self._age[leaking] = 0
        if leaking.any() or any(moved):
            self._impose()

    def _diagnose(self, raw: Floats, best_cost: Floats) -> tuple[Bools, Bools, Bools]:
        """The pieces that need longer lists, those that more steps will not close, and the variables that leak.

        The relaxation's optimum lies between `raw`, its bound before rounding, and the value of x.
        """
        relaxation, out_of_patience = self.relaxation, self._age >= PATIENCE
        value = relaxation.values()
        needed = best_cost * (1 - TOLERANCE) - self._step
        too_weak = value < needed + 0.25 * self._step
        settled = value - raw < np.maximum(0.3 * (needed - value), 0.1 * self._step)
        stuck = (too_weak & settled) | out_of_patience
        unpaid, blamed = relaxation.leaks(np.where(out_of_patience, 1e-9, LEAST_LEAK))
        # Longer lists slow every step, so the larger the problem, the nearer to settled it must be first.
        worth_it = (self._age >= 2) & (value - raw < unpaid * min(1, EAGER_VARIABLES / len(relaxation.x)))
        leaking = (unpaid > 0) & (stuck | (too_weak & worth_it)) & (len(relaxation.x) < MOST_VARIABLES)
        return leaking, stuck, blamed

    def narrow(self, keep: Bools, pieces: Pieces) -> None:
        """Go on with these pieces only. `keep` marks them among the present ones."""
        earlier = self.relaxation
        nodes = keep[earlier.pieces.piece]
        self.relaxation = Relaxation(pieces, earlier.lists[nodes[: earlier.pieces.junctions]][:, nodes], earlier)
        for piece_id in set(self._branch) - set(pieces.piece_ids.tolist()):
            del self._branch[piece_id], self._others[piece_id]
        self.bound, self._age, self._branch_bound = self.bound[keep], self._age[keep], self._branch_bound[keep]
        self._impose()

    def _split(self, piece: int) -> bool:
        """Branch on the label that a well-connected junction is least sure of. False if none is in doubt."""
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
        others = self._others.setdefault(piece_id, Branches())
        others.add(float(self._branch_bound[piece]), (*branch, (variable, False)))
        self._branch[piece_id] = (*branch, (variable, True))
        self._age[piece] = 0
        self.branchings += 1
        return True

    def _impose(self) -> None:
        """Rule out each label refused, and every rival of a label taken."""
        relaxation = self.relaxation
        decisions = np.array([d for branch in self._branch.values() for d in branch], dtype=np.int64).reshape(-1, 2)
        at, takes = lookup(relaxation.keys, decisions[:, 0]), decisions[:, 1] > 0
        excluded = np.isin(relaxation.junction, relaxation.junction[at[takes]])
        excluded[at] = ~takes
        relaxation.exclude(excluded)
