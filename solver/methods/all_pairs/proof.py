"""Branch and bound on the relaxation. Each block has its own tree, and one iteration advances all of them.

Each block works on one branch at a time, whose decisions exclude variables from the relaxation. After a few steps, a
review closes that branch, lengthens its label lists, splits it in two, or lets it take more steps.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Floats, Ints, lookup
from ..tools.branches import Branches
from ..tools.costs import TOLERANCE, cost_step, meets, round_up
from .blocks import Blocks
from .label_lists import MOST_VARIABLES, first_lists, longer_lists
from .relaxation import Relaxation

Decisions = tuple[tuple[int, bool], ...]
"""The decisions of a branch: the key of a variable, and whether it is fixed at 1 or at 0."""

LEAST_LEAK = 0.02
"""A leak of less than this part of a junction's x is ignored for the first `PATIENCE` reviews."""
EAGER_VARIABLES = 60_000
"""Up to this many variables, lists grow as soon as their leaks cost more than further steps could gain."""
PATIENCE = 60
"""Reviews after which a block branches even though its relaxation has not converged."""


class Proof:
    """Arrays have a value for each block. `bound` is the least over its branches, and is valid between calls."""

    def __init__(self, blocks: Blocks, labels: Ints) -> None:
        self.relaxation = Relaxation(blocks, first_lists(blocks, labels))
        self.bound: Floats = np.zeros(len(blocks))
        self.branchings = 0
        self._step = cost_step(blocks.graph.cost)
        # The bound of the current branch, and the reviews since it began or its lists grew.
        self._branch_bound: Floats = np.zeros(len(blocks))
        self._age: Ints = np.zeros(len(blocks), np.int64)
        # By block id, for the few blocks that have been split: the current branch, and the rest of the tree.
        self._branch: dict[int, Decisions] = {}
        self._others: dict[int, Branches[Decisions]] = {}

    def accept(self, block: int, bound: float) -> None:
        """Use a lower bound on a whole block that was proven in another way."""
        self.bound[block] = max(self.bound[block], round_up(bound, self._step))

    def review(self, best_cost: Floats) -> None:
        """Use the latest iterate to raise bounds, close branches, lengthen lists, or branch."""
        relaxation, blocks = self.relaxation, self.relaxation.blocks
        raw = relaxation.bounds()
        self._branch_bound = np.maximum(self._branch_bound, round_up(raw, self._step))
        self._age += 1
        closed = meets(self._branch_bound, best_cost)
        leaking, stuck, blamed = self._diagnose(raw, best_cost)
        leaking &= ~closed

        moved = [self._split(block) for block in np.flatnonzero(stuck & ~leaking & ~closed).tolist()]
        bound = self._branch_bound.copy()
        for block_id, others in self._others.items():
            block = np.searchsorted(blocks.block_ids, block_id)
            if closed[block] and others.may_beat(best_cost[block]):
                others.close(self._branch_bound[block])
                self._branch_bound[block], self._branch[block_id] = others.take()
                self._age[block] = 0
                moved.append(True)
            bound[block] = min(self._branch_bound[block], others.bound)
        self.bound = np.maximum(self.bound, bound)
        if leaking.any():
            blamed &= leaking[blocks.block[relaxation.junction]]
            lists = longer_lists(blocks, relaxation.lists, relaxation.junction[blamed], relaxation.label[blamed])
            self.relaxation = Relaxation(blocks, lists, relaxation)
            self._age[leaking] = 0
        if leaking.any() or any(moved):
            self._impose()

    def _diagnose(self, raw: Floats, best_cost: Floats) -> tuple[Bools, Bools, Bools]:
        """Mark the blocks that need longer lists, those that more steps will not close, and the leaking variables.

        The relaxation's optimum lies between `raw`, its bound before rounding, and the value of x.
        """
        relaxation, out_of_patience = self.relaxation, self._age >= PATIENCE
        value = relaxation.values()
        needed = best_cost * (1 - TOLERANCE) - self._step
        too_weak = value < needed + 0.25 * self._step
        settled = value - raw < np.maximum(0.3 * (needed - value), 0.1 * self._step)
        stuck = (too_weak & settled) | out_of_patience
        unpaid, blamed = relaxation.leaks(np.where(out_of_patience, 1e-9, LEAST_LEAK))
        # Longer lists slow every step, so the larger the problem, the nearer to convergence it must be first.
        worth_it = (self._age >= 2) & (value - raw < unpaid * min(1, EAGER_VARIABLES / len(relaxation.x)))
        leaking = (unpaid > 0) & (stuck | (too_weak & worth_it)) & (len(relaxation.x) < MOST_VARIABLES)
        return leaking, stuck, blamed

    def narrow(self, keep: Bools, blocks: Blocks) -> None:
        """Continue with these blocks only. `keep` marks them among the present ones."""
        earlier = self.relaxation
        nodes = keep[earlier.blocks.block]
        self.relaxation = Relaxation(blocks, earlier.lists[nodes[: earlier.blocks.junctions]][:, nodes], earlier)
        for block_id in set(self._branch) - set(blocks.block_ids.tolist()):
            del self._branch[block_id], self._others[block_id]
        self.bound, self._age, self._branch_bound = self.bound[keep], self._age[keep], self._branch_bound[keep]
        self._impose()

    def _split(self, block: int) -> bool:
        """Branch on the most fractional variable, weighted by its junction's costs. Give False if there is none."""
        relaxation = self.relaxation
        blocks = relaxation.blocks
        doubt = np.minimum(relaxation.x, 1 - relaxation.x)
        doubt[relaxation.is_other | (blocks.block[relaxation.junction] != block) | (doubt < 1e-6)] = 0
        doubt *= np.asarray(blocks.links.sum(axis=1)).ravel()[relaxation.junction]
        block_id = int(blocks.block_ids[block])
        branch = self._branch.get(block_id, ())
        decided = lookup(relaxation.keys, np.array([variable for variable, _ in branch], dtype=np.int64))
        doubt[decided] = 0
        if not doubt.any():
            return False
        variable = int(relaxation.keys[doubt.argmax()])
        others = self._others.setdefault(block_id, Branches())
        others.add(float(self._branch_bound[block]), (*branch, (variable, False)))
        self._branch[block_id] = (*branch, (variable, True))
        self._age[block] = 0
        self.branchings += 1
        return True

    def _impose(self) -> None:
        """Exclude each variable that is fixed at 0, and the other labels of a junction with one fixed at 1."""
        relaxation = self.relaxation
        decisions = np.array([d for branch in self._branch.values() for d in branch], dtype=np.int64).reshape(-1, 2)
        at, takes = lookup(relaxation.keys, decisions[:, 0]), decisions[:, 1] > 0
        excluded = np.isin(relaxation.junction, relaxation.junction[at[takes]])
        excluded[at] = ~takes
        relaxation.exclude(excluded)
