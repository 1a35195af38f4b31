"""Sets of nodes that share no segment, so that an array step can move each set at once."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...arrays import Ints


def colour_classes(links: sparse.csr_matrix, rng: np.random.Generator) -> list[Ints]:
    """Colour the nodes greedily, those with most neighbours first, and give the nodes of each colour."""
    size = links.shape[0]
    starts, neighbours = links.indptr.tolist(), links.indices.tolist()
    colour = [-1] * size
    for node in np.lexsort((rng.random(size), -np.diff(links.indptr))).tolist():
        taken = {colour[other] for other in neighbours[starts[node] : starts[node + 1]]}
        free = 0
        while free in taken:
            free += 1
        colour[node] = free
    colours = np.array(colour)
    return [np.flatnonzero(colours == value) for value in range(max(colour, default=-1) + 1)]
