"""The moves of Clustering Search for separating every pair. They work on labels, in all the blocks at once."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property, reduce

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...control import Control
from ..tools.clustering_search import Moves
from .annealing import Annealing
from .blocks import Blocks
from .expansion import expand

TEMPERATURES = np.geomspace(0.6, 0.15, 8)


class LabelMoves(Moves[Ints]):
    """A solution gives each node of the blocks a label. `sweeps` and `chains` set the work of the next round."""

    def __init__(self, blocks: Blocks, rng: np.random.Generator, control: Control) -> None:
        self.blocks, self._rng, self._control = blocks, rng, control
        self.sweeps, self.chains = 2, 1

    @cached_property
    def _annealing(self) -> Annealing:
        return Annealing(self.blocks, self._rng)

    def measure(self, solution: Ints) -> Floats:
        return self.blocks.costs(solution)

    def distance(self, one: Ints, other: Ints) -> Floats:
        return self.blocks.total(self.blocks.graph.cut(one) != self.blocks.graph.cut(other))

    def generate(self, centres: Sequence[Ints]) -> Iterator[Ints]:
        """Anneal chains from the centres. Yield the best chain after each temperature, and then a blend of all."""
        blocks, annealing = self.blocks, self._annealing
        labels = np.stack([centres[chain % len(centres)] for chain in range(self.chains)], axis=1).astype(np.int32)
        for temperature in TEMPERATURES:
            for _ in range(self.sweeps):
                if self._control.expired():
                    return
                annealing.sweep(labels, temperature)
            leader = np.argmin([blocks.costs(chain) for chain in labels.T], axis=0)
            yield labels[np.arange(len(labels)), leader[blocks.block]].astype(np.int64)
        yield reduce(blocks.blend, labels.T).astype(np.int64)

    def improve(self, centre: Ints, blocks: Bools) -> Ints:
        return expand(self.blocks, centre, blocks, self._rng, self._control)

    def perturb(self, centre: Ints, blocks: Bools) -> Ints:
        """Remove a third of the regions, and give their junctions to the nearest of the others."""
        graph = self.blocks.graph
        dissolved = (self._rng.random(graph.size) < 1 / 3)[centre] & blocks[self.blocks.block]
        dissolved[self.blocks.junctions :] = False
        return centre[graph.nearest(np.flatnonzero(~dissolved))]

    def combine(self, kept: Ints, offered: Ints) -> Ints:
        return self.blocks.blend(kept, offered)

    def splice(self, solution: Ints, other: Ints, blocks: Bools) -> Ints:
        return np.where(blocks[self.blocks.block], other, solution)
