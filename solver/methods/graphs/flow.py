"""Minimum cuts with fractional capacities, on SciPy's 32-bit maximum flow."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ...arrays import Bools, Floats, Ints


def source_side(size: int, tails: Ints, heads: Ints, capacity: Floats, source: int, sink: int) -> Bools:
    """The largest source side of a minimum cut.

    Capacities are scaled by a power of two and rounded, which is exact for small whole numbers. With
    others the cut may be a little above the minimum, so callers price it afresh and never take a bound from it.
    """
    arcs = sparse.csr_matrix((capacity, (tails, heads)), shape=(size, size))
    most = capacity[tails == source].sum()
    if most > 0:
        # No minimum cut uses an arc larger than all that leaves the source.
        data = np.minimum(arcs.data, 2 * most)
        arcs.data = np.ceil(data * 2.0 ** np.floor(np.log2(2**28 / most)))
    else:
        arcs.data = np.ceil(np.minimum(arcs.data, 1))
    arcs = arcs.astype(np.int32)
    result = csgraph.maximum_flow(arcs, source, sink)
    # SciPy 1.8 calls the flow "residual".
    residual = (arcs - (result.flow if hasattr(result, "flow") else result.residual)) > 0
    side = np.ones(size, bool)
    side[csgraph.breadth_first_order(residual.T.tocsr(), sink, return_predecessors=False)] = False
    return side
