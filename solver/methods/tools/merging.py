"""Take counters away, joining the regions on their two sides, and keep track of the pairs lost."""

from __future__ import annotations

import heapq
from collections.abc import Iterator

import numpy as np

from ...arrays import Bools, Ints, find
from ...model.graph import Graph, absorb, link_tables
from ...model.pair_weights import Demand


class Regions:
    """A union-find of regions and their pairs. At first, each node of the demand is a region."""

    def __init__(self, demand: Demand) -> None:
        self._parent = list(range(len(demand.mass)))
        self._mass = demand.mass.tolist()
        self._pairs = link_tables(demand.pairs)

    def of(self, node: int) -> int:
        return find(self._parent, node)

    def loss(self, a: int, b: int) -> float:
        """Give the weight of the pairs that joining these nodes' regions would lose."""
        a, b = self.of(a), self.of(b)
        return 0.0 if a == b else self._mass[a] * self._mass[b] + self._pairs[a].get(b, 0.0)

    def join(self, host: int, node: int) -> None:
        host, node = self.of(host), self.of(node)
        if host != node:
            self._parent[node] = host
            self._mass[host] += self._mass[node]
            absorb(self._pairs, host, node)

    def labels(self) -> Ints:
        return np.array([self.of(node) for node in range(len(self._parent))], dtype=np.int64)


def redundant(graph: Graph, counters: Bools, demand: Demand, order: Ints) -> Bools:
    """Mark counters that can all be removed together with no pair lost. They are tried in the given order."""
    labels = graph.regions(counters)
    regions = Regions(demand.contracted(labels))
    spare = np.zeros(len(counters), bool)
    for segment, a, b in zip(order.tolist(), labels[graph.a[order]].tolist(), labels[graph.b[order]].tolist()):
        if regions.loss(a, b) == 0:
            regions.join(a, b)
            spare[segment] = True
    return spare


def cheapest_joins(graph: Graph, regions: Regions) -> Iterator[tuple[int, int, float, float]]:
    """Join neighbouring regions, always the two that lose the least weight for the cost saved.

    Yield (host, node, weight lost, cost saved) just before each join, so that the caller can stop before it.
    """
    links = link_tables(graph)
    heap = [(regions.loss(a, b) / cost, a, b) for a in range(graph.size) for b, cost in links[a].items() if a < b]
    heapq.heapify(heap)
    while heap:
        rate, host, node = heapq.heappop(heap)
        if node not in links[host]:
            continue
        loss, saved = regions.loss(host, node), links[host][node]
        # A join raises the rates of the host's other links; each is updated when it reaches the top.
        if loss / saved > rate:
            heapq.heappush(heap, (loss / saved, host, node))
            continue
        if len(links[host]) < len(links[node]):
            host, node = node, host
        yield host, node, loss, saved
        moved = [other for other in links[node] if other != host]
        regions.join(host, node)
        absorb(links, host, node)
        for other in moved:
            heapq.heappush(heap, (regions.loss(host, other) / links[host][other], host, other))
