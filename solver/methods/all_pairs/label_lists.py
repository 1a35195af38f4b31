"""Which labels each junction may take in the relaxation.

The lists are a boolean matrix, junctions by nodes, whose entries are all in the columns of municipalities.
A junction's list always holds the municipalities that are one segment away.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...arrays import Ints
from .blocks import Blocks

FIRST_LIST = 20
FIRST_VARIABLES = 600_000
"""A larger network starts with shorter lists."""
MOST_VARIABLES = 1_500_000
"""Lists stop growing here, which keeps memory near 1 GB."""
SPREAD = 12
"""How many segments farther a label is listed once it leaks. See `Relaxation.leaks`."""


def first_lists(blocks: Blocks, labels: Ints) -> sparse.csr_matrix:
    """List for each junction its own label in this plan, and the nearest other labels."""
    size, junctions = blocks.graph.size, blocks.junctions
    held = sparse.csr_matrix((np.ones(size, bool), labels, np.arange(size + 1)), shape=(size, size))
    lists = held[:junctions] + blocks.links.astype(bool) @ held
    length = min(FIRST_LIST, FIRST_VARIABLES // junctions)
    for _ in range(8):
        # A junction whose list is still short adds the labels of its neighbours.
        growing = _between_junctions(blocks)
        growing.data &= np.repeat(np.diff(lists.indptr) < length, np.diff(growing.indptr))
        growing.eliminate_zeros()
        lists = lists + growing @ lists
    return lists


def longer_lists(blocks: Blocks, lists: sparse.csr_matrix, junction: Ints, label: Ints) -> sparse.csr_matrix:
    """Add each label to the lists of all junctions within `SPREAD` segments of its junction."""
    neighbours = _between_junctions(blocks)
    spread = sparse.csr_matrix((np.ones(len(junction), bool), (junction, label)), shape=lists.shape)
    for _ in range(SPREAD):
        spread = spread + neighbours @ spread
        if spread.nnz > MOST_VARIABLES / 2:
            break
    return lists + spread


def _between_junctions(blocks: Blocks) -> sparse.csr_matrix:
    return blocks.links[:, : blocks.junctions].astype(bool)
