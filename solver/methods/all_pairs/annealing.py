"""Simulated annealing on labels, for every block and several chains at once."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...arrays import Ints, sums
from ..tools.colouring import colour_classes
from .blocks import Blocks


class Annealing:
    """In one move, a junction takes a neighbour's label. Junctions of one colour share no segment, so move at once."""

    def __init__(self, blocks: Blocks, rng: np.random.Generator) -> None:
        self._rng = rng
        links = blocks.links
        degree = np.diff(links.indptr)
        # Temperatures are relative to the costs around each junction, so the unit of cost does not matter.
        owner = np.repeat(np.arange(blocks.junctions), degree)
        typical = np.exp(sums(owner, np.log(links.data), blocks.junctions) / degree)
        self._classes = []
        for nodes in colour_classes(links[:, : blocks.junctions], rng):
            rows = links[nodes]
            counts = degree[nodes]
            weights = sparse.csr_matrix(
                (
                    (rows.data / np.repeat(typical[nodes], counts)).astype(np.float32),
                    np.arange(rows.nnz),
                    rows.indptr,
                )
            )
            self._classes.append((nodes, rows.indices.astype(np.intp), rows.indptr[:-1, None], counts, weights))

    def sweep(self, labels: Ints, temperature: float) -> None:
        """Propose one move at every junction. `labels` has a column for each chain, and is changed in place."""
        chains = np.arange(labels.shape[1])
        for nodes, neighbours, starts, counts, weights in self._classes:
            around = labels.take(neighbours, axis=0)
            current = labels.take(nodes, axis=0)
            pick = starts + (self._rng.random(current.shape) * counts[:, None]).astype(np.intp)
            offered = around.take(pick * len(chains) + chains)
            lost = (around == current.repeat(counts, axis=0)).view(np.int8)
            gained = (around == offered.repeat(counts, axis=0)).view(np.int8)
            rise = weights @ (lost - gained).astype(np.float32)
            accept = rise <= temperature * self._rng.standard_exponential(current.shape, dtype=np.float32)
            labels[nodes] = np.where(accept, offered, current)
