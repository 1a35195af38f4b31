"""Minimum cuts with fractional capacities, on SciPy's 32-bit maximum flow."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ...arrays import Bools, Floats, Ints


def source_side(size: int, tails: Ints, heads: Ints, capacity: Floats, source: int, sink: int) -> Bools:
    """Find the largest source side of a minimum cut.

    Capacities are scaled by a power of two and rounded, which is exact for small whole numbers. With
    others the cut may be a little above the minimum, so callers compute its cost again, and never use it as a bound.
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
    residual = arcs - _maximum_flow(arcs, source, sink) > 0
    return ~_reached(residual.T.tocsr(), sink)


def least_cut(arcs: sparse.csr_matrix, source: int, sink: int) -> tuple[float, Bools]:
    """Give a lower bound on every cut, and the smallest source side of a cut that is within rounding of it.

    Capacities are rounded down here, so the flow is feasible. A second flow uses the capacity that rounding left over.
    """
    carried, left, side = 0.0, float(arcs[source].sum()), np.arange(arcs.shape[0]) == source
    for _ in range(2):
        if left <= 0:
            break
        scale = 2.0 ** np.floor(np.log2(2**28 / left))
        whole = arcs.copy()
        whole.data = np.floor(np.clip(arcs.data, 0, 2 * left) * scale)
        whole = whole.astype(np.int32)
        flow = _maximum_flow(whole, source, sink)
        side = _reached(whole - flow > 0, source)
        carried += float(flow[source].sum()) / scale
        arcs = arcs - flow / scale
        left = float(arcs[side][:, ~side].sum())
    return carried, side


def _maximum_flow(arcs: sparse.csr_matrix, source: int, sink: int) -> sparse.csr_matrix:
    result = csgraph.maximum_flow(arcs, source, sink)
    # SciPy 1.8 calls the flow "residual".
    return result.flow if hasattr(result, "flow") else result.residual


def _reached(arcs: sparse.csr_matrix, start: int) -> Bools:
    reached = np.zeros(arcs.shape[0], bool)
    reached[csgraph.breadth_first_order(arcs, start, return_predecessors=False)] = True
    return reached
