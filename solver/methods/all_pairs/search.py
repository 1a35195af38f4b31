"""The default method: Clustering Search and the proof take turns until every piece is closed."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Ints
from ...control import Control
from ..graphs.costs import meets
from ..graphs.graph import Graph
from ..problem import Found, report_cost
from .clustering import ClusteringSearch
from .expansion import expand
from .pieces import Split
from .proof import Proof
from .rounding import rounded

STEPS_PER_REVIEW = 20
REVIEWS_PER_TURN = 15


def clustering_search(graph: Graph, towns: Ints, prove: bool, rng: np.random.Generator, control: Control) -> Found:
    run = _Run(Split(graph, towns, control), rng, control)
    if prove:
        run.search_and_prove()
    else:
        run.search_until_stalled()
    run.record()
    bound = run.split.fixed_cost + run.bound.sum() if prove else None
    return Found(run.split.counters(run.labels), bound)


class _Run:
    """The record of all the pieces, while the search and the proof narrow to those still open.

    Turns are measured in work and never in seconds, so a seed gives the same plan however fast the machine is.
    """

    def __init__(self, split: Split, rng: np.random.Generator, control: Control) -> None:
        self.split, self.rng, self.control = split, rng, control
        self.search = ClusteringSearch(split.pieces, rng, control)
        self.proof: Proof | None = None
        self.labels = self.search.best.copy()
        self.cost = self.search.best_cost.copy()
        self.bound = np.zeros(split.pieces.count)

    def running(self) -> bool:
        fixed = self.split.fixed_cost
        proven = meets(fixed + self.bound.sum(), fixed + self.cost.sum())
        return self.search.pieces.count > 0 and not proven and not self.control.expired()

    def search_and_prove(self) -> None:
        search, turn = self.search, 0
        while self.running():
            # The longer the label lists, the dearer the proof's turn, and the more the search gets to match.
            width = len(self.proof.relaxation.x) // search.pieces.junctions if self.proof else 0
            search.cool(sweeps=2 + min(width // 3, 40), chains=min(1 + 3 * turn, 7))
            self.record()
            for review in range(REVIEWS_PER_TURN):
                if not self.running():
                    return
                self.advance_proof(polish=review % 5 == 4)
            turn += 1

    def advance_proof(self, polish: bool) -> None:
        search = self.search
        proof = self.proof = self.proof or Proof(search.pieces, search.best)
        for _ in range(STEPS_PER_REVIEW // 4):
            if self.control.expired():
                return
            proof.relaxation.iterate(4)
        labels = rounded(proof.relaxation, self.rng)
        if polish:
            labels = expand(search.pieces, labels, ~meets(proof.bound, search.best_cost), self.rng, self.control)
        search.assimilate(labels)
        proof.review(search.best_cost)
        self.record()
        still_open = ~meets(proof.bound, search.best_cost)
        if search.pieces.sizes[still_open].sum() < 0.7 * search.pieces.junctions:
            self.narrow(still_open)

    def search_until_stalled(self) -> None:
        search, turn = self.search, 0
        last_gain = np.zeros(search.pieces.count, int)
        while self.running():
            turn += 1
            before = search.best_cost
            chains = int(np.clip(8000 // search.pieces.junctions, 2, 12))
            search.cool(sweeps=min(3 * turn, 40), chains=chains)
            self.record()
            last_gain[~meets(search.best_cost, before)] = turn
            patience = np.minimum(4 + search.pieces.sizes // 2, 44)
            still_open = turn - last_gain < patience
            if not still_open.all():
                self.narrow(still_open)
                last_gain = last_gain[still_open]

    def narrow(self, keep: Bools) -> None:
        self.search.narrow(keep)
        if self.proof and keep.any():
            self.proof.narrow(keep, self.search.pieces)
        else:
            self.proof = None

    def record(self) -> None:
        pieces, fixed = self.search.pieces, self.split.fixed_cost
        self.labels[pieces.node_ids] = pieces.node_ids[self.search.best]
        self.cost[pieces.piece_ids] = self.search.best_cost
        if self.proof:
            self.bound[pieces.piece_ids] = self.proof.bound
        done = 1 - pieces.junctions / max(self.split.pieces.junctions, 1)
        report_cost(self.control, done, fixed + self.cost.sum(), fixed + self.bound.sum() if self.proof else None)
