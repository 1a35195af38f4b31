"""An undirected multigraph in arrays."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ..arrays import Bools, Floats, Ints, components, pair_keys, sums

FEW_SEGMENTS = 1_000
"""Below this, building a SciPy matrix takes longer than finding the regions without one."""


@dataclass(frozen=True)
class Graph:
    """Nodes 0 to size - 1; segment i joins a[i] and b[i], and a counter on it costs cost[i]."""

    size: int
    a: Ints
    b: Ints
    cost: Floats

    def regions(self, counters: Bools) -> Ints:
        """Label the nodes, so that two have the same label when a route between them avoids every counter."""
        a, b = self.a[~counters], self.b[~counters]
        return _few_components(self.size, a, b) if len(a) < FEW_SEGMENTS else components(self.size, a, b)

    def cut(self, labels: Ints | Bools) -> Bools:
        """Mark the segments whose ends have different labels."""
        return labels[self.a] != labels[self.b]

    def only(self, segments: Bools) -> Graph:
        return Graph(self.size, self.a[segments], self.b[segments], self.cost[segments])

    def within(self, nodes: Bools) -> Graph:
        """Keep only these nodes, numbered from 0, and the segments that have both ends among them."""
        number, kept = np.cumsum(nodes, dtype=np.int64) - 1, self.only(nodes[self.a] & nodes[self.b])
        return Graph(int(nodes.sum()), number[kept.a], number[kept.b], kept.cost)

    def contracted(self, labels: Ints) -> Graph:
        """Merge the nodes of each label (0, 1, ...). Drop self-loops, and add up parallel segments."""
        size = int(labels.max(initial=-1)) + 1
        keep = self.cut(labels)
        a, b = labels[self.a[keep]].astype(np.int64), labels[self.b[keep]].astype(np.int64)
        keys, group = np.unique(pair_keys(a, b, size), return_inverse=True)
        return Graph(size, keys // max(size, 1), keys % max(size, 1), sums(group, self.cost[keep], len(keys)))

    def matrix(self) -> sparse.csr_matrix:
        """Make the symmetric matrix of costs, with parallel segments added up."""
        ends = np.r_[self.a, self.b], np.r_[self.b, self.a]
        return sparse.csr_matrix((np.r_[self.cost, self.cost], ends), shape=(self.size, self.size))

    def nearest(self, sources: Ints) -> Ints:
        """Find each node's nearest source by number of segments, or -1 where none is reached."""
        if not len(sources):
            return np.full(self.size, -1)
        links = Graph(self.size, self.a, self.b, np.ones(len(self.a))).matrix()
        found = csgraph.dijkstra(links, indices=sources, unweighted=True, min_only=True, return_predecessors=True)[2]
        return np.maximum(found, -1).astype(np.int64)


def _few_components(size: int, a: Ints, b: Ints) -> Ints:
    """Give the same labels as `components`. Each root attaches to its lowest neighbour until no segment joins two."""
    root = np.arange(size)
    while len(a):
        np.minimum.at(root, np.maximum(a, b), np.minimum(a, b))
        while ((above := root[root]) != root).any():
            root = above[above]
        a, b = root[a], root[b]
        apart = a != b
        a, b = a[apart], b[apart]
    return (np.cumsum(root == np.arange(size), dtype=np.int64) - 1)[root]


def link_tables(graph: Graph) -> list[dict[int, float]]:
    """Give, for each node, the cost to each of its neighbours."""
    links: list[dict[int, float]] = [{} for _ in range(graph.size)]
    for a, b, cost in zip(graph.a.tolist(), graph.b.tolist(), graph.cost.tolist()):
        if a != b:
            links[a][b] = links[b][a] = links[a].get(b, 0.0) + cost
    return links


def absorb(links: list[dict[int, float]], host: int, node: int) -> None:
    """Move a node's links to its host."""
    for other, cost in links[node].items():
        del links[other][node]
        if other != host:
            links[host][other] = links[other][host] = links[host].get(other, 0.0) + cost
    links[node] = {}


def link_lists(graph: Graph) -> list[list[tuple[int, float]]]:
    """List each node's neighbours with their costs. Parallel segments stay apart, and there must be no loops."""
    links: list[list[tuple[int, float]]] = [[] for _ in range(graph.size)]
    for a, b, cost in zip(graph.a.tolist(), graph.b.tolist(), graph.cost.tolist()):
        links[a].append((b, cost))
        links[b].append((a, cost))
    return links
