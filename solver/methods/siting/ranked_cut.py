"""A lexicographic minimum cut: the least by one measure, then by the next among the cuts that tie.

One weighted sum of the measures would not fit SciPy's 32-bit capacities, so each measure gets its own maximum flow. The
minimum cuts are those that no arc of the residual graph leaves (Picard and Queyranne). So those arcs are made
uncuttable for the later measures.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ...arrays import Bools, Floats, Ints

SOURCE, SINK = 0, 1
UNCUTTABLE = 2**29


def ranked_cut(size: int, tails: Ints, heads: Ints, measures: Sequence[Floats]) -> Bools:
    """Find the smallest source side of the best cut from node 0 to node 1. Each measure has an integer for each arc."""
    node, firm = np.arange(size), np.zeros((2, 0), np.int64)
    for measure in measures:
        used = (node[tails] != node[heads]) & (measure > 0)
        capacity = np.r_[measure[used], np.full(firm.shape[1], UNCUTTABLE)].astype(float)
        arcs = sparse.csr_matrix((capacity, np.c_[[node[tails[used]], node[heads[used]]], firm]), shape=(size, size))
        arcs.data = np.minimum(arcs.data, UNCUTTABLE)
        room = _room(arcs.astype(np.int32))
        group = csgraph.connected_components(room, connection="strong")[1] + 2
        group[csgraph.breadth_first_order(room, SOURCE, return_predecessors=False)] = SOURCE
        group[csgraph.breadth_first_order(room.T.tocsr(), SINK, return_predecessors=False)] = SINK
        kept, group = np.unique(group, return_inverse=True)
        node, size, firm = group[node], len(kept), group[np.array(room.nonzero())]
        firm = firm[:, firm[0] != firm[1]]
    return node == SOURCE


def _room(arcs: sparse.csr_matrix) -> sparse.csr_matrix:
    """Find the arcs of the residual graph of a maximum flow."""
    if not arcs.nnz:
        return arcs
    result = csgraph.maximum_flow(arcs, SOURCE, SINK)
    # SciPy 1.8 calls the flow "residual".
    return (arcs - (result.flow if hasattr(result, "flow") else result.residual)) > 0
