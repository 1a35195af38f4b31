"""The array types, and the routines on arrays that every step shares.

Indices may arrive as 32-bit integers, which numpy 1 makes by default on Windows. A product of two indices
therefore goes through `keys` or `pair_keys`, which work in 64 bits.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Ints = NDArray[np.signedinteger[Any]]
    Floats = NDArray[np.floating[Any]]
    Bools = NDArray[np.bool_]
else:
    # numpy 1.20, which some QGIS installers ship, has no NDArray.
    Ints = Floats = Bools = np.ndarray


def keys(a: Ints, b: Ints, size: int) -> Ints:
    """Combine each a with its b into one number. Every b must be below `size`."""
    return np.asarray(a, np.int64) * size + b


def components(size: int, a: Ints, b: Ints) -> Ints:
    """Label the connected components of the graph whose edges join a[i] and b[i]."""
    links = sparse.csr_matrix((np.ones(len(a), bool), (a, b)), shape=(size, size))
    return csgraph.connected_components(links, directed=False)[1].astype(np.int64)


def pair_keys(a: Ints, b: Ints, size: int) -> Ints:
    """Combine two nodes below `size` into one number, which does not depend on their order."""
    return np.minimum(a, b).astype(np.int64) * size + np.maximum(a, b)


def stretches(a: Ints, b: Ints, passing: Bools) -> Ints:
    """Label the segments, so that those that meet at a `passing` node have the same label."""
    ends, segment = np.r_[a, b], np.tile(np.arange(len(a)), 2)
    through = passing[ends]
    return components(len(a) + len(passing), segment[through], len(a) + ends[through])[: len(a)]


def sums(group: Ints, values: Floats | Ints | Bools, size: int) -> Floats:
    """Add up the values in each group. Unlike bincount, this gives floats even when there are no values."""
    return np.bincount(group, values, size).astype(float, copy=False)


def ranges(starts: Ints, counts: Ints) -> tuple[Ints, Ints]:
    """List every index of the given ranges with the range that it comes from, as (range, index)."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) + (starts - (np.cumsum(counts) - counts))[owner]


def lookup(known: Ints, wanted: Ints) -> Ints:
    """Find the index of each wanted value in the sorted `known`, or -1."""
    if not len(known):
        return np.full(len(wanted), -1)
    at = np.minimum(np.searchsorted(known, wanted), len(known) - 1)
    return np.where(known[at] == wanted, at, -1)


def least_in_groups(group: Ints, *orders: Floats | Ints | Bools) -> Ints:
    """Find the index of each group's least member, by the first order and then by the next."""
    order = np.lexsort((*orders[::-1], group))
    return order[np.diff(group[order], prepend=-1) != 0]


def renumbered(labels: Ints) -> Ints:
    """Replace the labels by 0, 1, ... in the same order."""
    return np.unique(labels, return_inverse=True)[1].ravel()


def find(parent: list[int], node: int) -> int:
    """Find the root of a node in a union-find forest."""
    while parent[node] != node:
        parent[node] = parent[parent[node]]
        node = parent[node]
    return node
