"""The moves of Clustering Search for separating every pair. They work on labels, in all the pieces at once."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property, reduce

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...control import Control
from ..tools.clustering_search import Moves
from .annealing import Annealing
from .expansion import expand
from .pieces import Pieces

TEMPERATURES = np.geomspace(0.6, 0.15, 8)


class LabelMoves(Moves[Ints]):
    """A solution gives each node of the pieces a label. `sweeps` and `chains` set the work of the next round."""

    def __init__(self, pieces: Pieces, rng: np.random.Generator, control: Control) -> None:
        self.pieces, self._rng, self._control = pieces, rng, control
        self.sweeps, self.chains = 2, 1

    @cached_property
    def _annealing(self) -> Annealing:
        return Annealing(self.pieces, self._rng)

    def measure(self, solution: Ints) -> Floats:
        return self.pieces.costs(solution)

    def distance(self, one: Ints, other: Ints) -> Floats:
        return self.pieces.total(self.pieces.graph.cut(one) != self.pieces.graph.cut(other))

    def generate(self, centres: Sequence[Ints]) -> Iterator[Ints]:
        """Anneal chains from the centres. Yield the best chain after each temperature, and then a blend of all."""
        pieces, annealing = self.pieces, self._annealing
        labels = np.stack([centres[chain % len(centres)] for chain in range(self.chains)], axis=1).astype(np.int32)
        for temperature in TEMPERATURES:
            for _ in range(self.sweeps):
                if self._control.expired():
                    return
                annealing.sweep(labels, temperature)
            leader = np.argmin([pieces.costs(chain) for chain in labels.T], axis=0)
            yield labels[np.arange(len(labels)), leader[pieces.piece]].astype(np.int64)
        yield reduce(pieces.blend, labels.T).astype(np.int64)

    def improve(self, centre: Ints, pieces: Bools) -> Ints:
        return expand(self.pieces, centre, pieces, self._rng, self._control)

    def perturb(self, centre: Ints, pieces: Bools) -> Ints:
        """Remove a third of the regions, and give their junctions to the nearest of the others."""
        graph = self.pieces.graph
        dissolved = (self._rng.random(graph.size) < 1 / 3)[centre] & pieces[self.pieces.piece]
        dissolved[self.pieces.junctions :] = False
        return centre[graph.nearest(np.flatnonzero(~dissolved))]

    def combine(self, kept: Ints, offered: Ints) -> Ints:
        return self.pieces.blend(kept, offered)

    def splice(self, solution: Ints, other: Ints, pieces: Bools) -> Ints:
        return np.where(pieces[self.pieces.piece], other, solution)
