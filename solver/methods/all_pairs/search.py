"""The default method: Clustering Search alternates with the proof until every block is solved."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Ints
from ...control import Control
from ...model.graph import Graph
from ...problem.problem import SearchResult, report_cost
from ..tools.clustering_search import ClusteringSearch
from ..tools.costs import meets, require_below
from .blocks import Split
from .isolating import isolate, wide_blocks
from .moves import LabelMoves
from .proof import Proof
from .rounding import rounded

STEPS_PER_REVIEW = 20
REVIEWS_PER_TURN = 15


def clustering_search(
    graph: Graph, municipalities: Ints, prove: bool, rng: np.random.Generator, control: Control
) -> SearchResult:
    run = _Run(Split(graph, municipalities, control), rng, control)
    if prove:
        run.search_and_prove()
    else:
        run.search_until_stalled()
    run.record()
    bound = run.split.fixed_cost + run.bound.sum() if prove else None
    return SearchResult(run.split.counters(run.labels), bound)


class _Run:
    """The best plan and bound of all the blocks, while the search and the proof work on those still unsolved.

    Each gets a fixed amount of work at a time, not of seconds, so a seed gives the same plan on any machine.
    """

    def __init__(self, split: Split, rng: np.random.Generator, control: Control) -> None:
        self.split, self.rng, self.control = split, rng, control
        self.moves = LabelMoves(split.blocks, rng, control)
        start = split.blocks.blend(split.blocks.one_label(), split.blocks.first_labels())
        self.search = ClusteringSearch(self.moves, start, control)
        self.proof: Proof | None = None
        self.labels = self.search.best.copy()
        self.cost = self.search.value.copy()
        self.bound = np.zeros(len(split.blocks))

    def running(self) -> bool:
        fixed = self.split.fixed_cost
        proven = meets(fixed + self.bound.sum(), fixed + self.cost.sum())
        return len(self.moves.blocks) > 0 and not proven and not self.control.expired()

    def search_and_prove(self) -> None:
        search, turn = self.search, 0
        while self.running():
            # Longer label lists make the proof slower, so the search gets more work to keep the two in balance.
            width = len(self.proof.relaxation.x) // self.moves.blocks.junctions if self.proof else 0
            self.moves.sweeps, self.moves.chains = 2 + min(width // 3, 40), min(1 + 3 * turn, 7)
            search.step()
            self.record()
            for review in range(REVIEWS_PER_TURN):
                if not self.running():
                    return
                self.advance_proof(polish=review % 5 == 4)
                if turn == review == 0:
                    self.isolate_wide_blocks()
            turn += 1

    def advance_proof(self, polish: bool) -> None:
        search = self.search
        proof = self.proof = self.proof or Proof(self.moves.blocks, search.best)
        for _ in range(STEPS_PER_REVIEW // 4):
            if self.control.expired():
                return
            proof.relaxation.iterate(4)
        labels = rounded(proof.relaxation, self.rng)
        if polish:
            labels = self.moves.improve(labels, ~meets(proof.bound, search.value))
        search.assimilate(labels)
        proof.review(search.value)
        self.record()
        still_open = ~meets(proof.bound, search.value)
        if self.moves.blocks.sizes[still_open].sum() < 0.7 * self.moves.blocks.junctions:
            self.narrow(still_open)

    def isolate_wide_blocks(self) -> None:
        blocks, search, proof = self.moves.blocks, self.search, self.proof
        if not proof:
            return
        for block in np.flatnonzero(wide_blocks(blocks) & ~meets(proof.bound, search.value)).tolist():
            labels, nodes = search.best.copy(), np.flatnonzero(blocks.block == block)
            found, bound = isolate(blocks.subset(np.arange(len(blocks)) == block), self.control)
            labels[nodes] = nodes[found]
            search.assimilate(labels)
            proof.accept(block, bound)
        self.record()

    def search_until_stalled(self) -> None:
        search, turn = self.search, 0
        while self.running():
            turn += 1
            blocks = self.moves.blocks
            self.moves.sweeps, self.moves.chains = min(3 * turn, 40), int(np.clip(8000 // blocks.junctions, 2, 12))
            search.step()
            self.record()
            still_open = search.unfinished(patience=np.minimum(4 + blocks.sizes // 2, 44))
            if not still_open.all():
                self.narrow(still_open)

    def narrow(self, keep: Bools) -> None:
        blocks = self.moves.blocks
        self.moves = LabelMoves(blocks.subset(keep), self.rng, self.control)
        self.search.narrow(keep, self.moves, lambda labels: blocks.labels_in_subset(labels, keep))
        if self.proof and keep.any():
            self.proof.narrow(keep, self.moves.blocks)
        else:
            self.proof = None

    def record(self) -> None:
        blocks, fixed = self.moves.blocks, self.split.fixed_cost
        self.labels[blocks.node_ids] = blocks.node_ids[self.search.best]
        self.cost[blocks.block_ids] = self.search.value
        if self.proof:
            # Check each block alone. In the sum, the slack of another block could hide a false bound.
            require_below(self.proof.bound, self.search.value)
            self.bound[blocks.block_ids] = self.proof.bound
        done = 1 - blocks.junctions / max(self.split.blocks.junctions, 1)
        report_cost(self.control, done, fixed + self.cost.sum(), fixed + self.bound.sum() if self.proof else None)
