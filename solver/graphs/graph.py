"""An undirected multigraph in arrays, and the array routines used on it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import numpy.typing as npt
from scipy import sparse
from scipy.sparse import csgraph

Ints = npt.NDArray[Any]
Floats = npt.NDArray[Any]
Bools = npt.NDArray[Any]


@dataclass(frozen=True)
class Graph:
    """Nodes 0 to size - 1; segment i joins a[i] and b[i], and a counter on it costs cost[i]."""

    size: int
    a: Ints
    b: Ints
    cost: Floats

    def regions(self, counters: Bools) -> Ints:
        """A label for each node; two nodes share one when a route avoids every counter."""
        return components(self.size, self.a[~counters], self.b[~counters])

    def cut(self, labels: Ints) -> Bools:
        return labels[self.a] != labels[self.b]

    def only(self, segments: Bools) -> Graph:
        return Graph(self.size, self.a[segments], self.b[segments], self.cost[segments])

    def contracted(self, labels: Ints) -> Graph:
        """One node per label (0, 1, ...), with self-loops dropped and parallel segments added up."""
        size = int(labels.max(initial=-1)) + 1
        keep = self.cut(labels)
        a, b = labels[self.a[keep]].astype(np.int64), labels[self.b[keep]].astype(np.int64)
        keys, group = np.unique(pair_keys(a, b, size), return_inverse=True)
        return Graph(size, keys // max(size, 1), keys % max(size, 1), sums(group, self.cost[keep], len(keys)))

    def matrix(self) -> sparse.csr_matrix:
        """The symmetric matrix of costs, with parallel segments added up."""
        ends = np.r_[self.a, self.b], np.r_[self.b, self.a]
        return sparse.csr_matrix((np.r_[self.cost, self.cost], ends), shape=(self.size, self.size))

    def nearest(self, sources: Ints) -> Ints:
        """Each node's nearest source by number of segments, or -1 where none is reached."""
        if not len(sources):
            return np.full(self.size, -1)
        links = Graph(self.size, self.a, self.b, np.ones(len(self.a))).matrix()
        found = csgraph.dijkstra(links, indices=sources, unweighted=True, min_only=True, return_predecessors=True)[2]
        return np.maximum(found, -1).astype(np.int64)


def components(size: int, a: Ints, b: Ints) -> Ints:
    links = sparse.csr_matrix((np.ones(len(a), bool), (a, b)), shape=(size, size))
    return csgraph.connected_components(links, directed=False)[1].astype(np.int64)


def pair_keys(a: Ints, b: Ints, size: int) -> Ints:
    """One number for each two nodes below `size`, whichever comes first."""
    return np.minimum(a, b) * size + np.maximum(a, b)


def stretches(a: Ints, b: Ints, passing: Bools) -> Ints:
    """A label for each segment, shared by those that run on through the `passing` nodes."""
    ends, segment = np.r_[a, b], np.tile(np.arange(len(a)), 2)
    through = passing[ends]
    return components(len(a) + len(passing), segment[through], len(a) + ends[through])[: len(a)]


def sums(group: Ints, values: Floats, size: int) -> Floats:
    """The sum of the values in each group; unlike bincount, floats even when there are none."""
    return np.bincount(group, values, size).astype(float, copy=False)


def ranges(starts: Ints, counts: Ints) -> tuple[Ints, Ints]:
    """Every index of the given ranges, and the range that each comes from: (range, index)."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) + (starts - (np.cumsum(counts) - counts))[owner]


def lookup(keys: Ints, wanted: Ints) -> Ints:
    """Where each wanted value stands in the sorted keys, or -1."""
    if not len(keys):
        return np.full(len(wanted), -1)
    at = np.minimum(np.searchsorted(keys, wanted), len(keys) - 1)
    return np.where(keys[at] == wanted, at, -1)


def least_in_groups(group: Ints, *keys: Floats) -> Ints:
    """The index of each group's least member, by the first key and then by the next."""
    order = np.lexsort((*keys[::-1], group))
    return order[np.diff(group[order], prepend=-1) != 0]


def renumbered(labels: Ints) -> Ints:
    return np.unique(labels, return_inverse=True)[1].ravel()


def find(parent: list[int], node: int) -> int:
    """The root of a node in a union-find forest."""
    while parent[node] != node:
        parent[node] = parent[parent[node]]
        node = parent[node]
    return node


def link_tables(graph: Graph) -> list[dict[int, float]]:
    """For each node, the cost to each of its neighbours."""
    links: list[dict[int, float]] = [{} for _ in range(graph.size)]
    for a, b, cost in zip(graph.a.tolist(), graph.b.tolist(), graph.cost.tolist()):
        if a != b:
            links[a][b] = links[b][a] = links[a].get(b, 0.0) + cost
    return links


def absorb(links: list[dict[int, float]], host: int, node: int) -> None:
    """Hand a node's links over to its host."""
    for other, cost in links[node].items():
        del links[other][node]
        if other != host:
            links[host][other] = links[other][host] = links[host].get(other, 0.0) + cost
    links[node] = {}
