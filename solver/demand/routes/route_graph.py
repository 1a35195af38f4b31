"""The roads as a driver sees them: links with a time each way, and a seat for each municipality."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ...arrays import Bools, Floats, Ints, components, keys, least_in_groups, renumbered, sums

WRONG_WAY = float(2**22)
"""Seconds added for driving against a one-way road: 48 days, so that any lawful route is faster."""
BATCH = 300_000
"""Origins times nodes in one call to Dijkstra's algorithm, which holds the GIL: some 50 ms."""


@dataclass(frozen=True)
class RouteGraph:
    """Nodes 0 to size - 1. Link i joins a[i] and b[i], and stands for any number of segments in a row."""

    size: int
    a: Ints
    b: Ints
    forth: Floats
    back: Floats
    """Seconds from a to b and from b to a, or infinity. No two routes take exactly the same time."""
    seat: Ints
    offset: Floats
    """A municipality's trips start and end `offset` seconds from the node `seat`."""
    segment: Ints
    link: Ints
    """Segment segment[k] is part of link link[k]. They are in rising order, without those that no route can use."""

    @property
    def two_way(self) -> bool:
        return bool((self.forth == self.back).all())

    def links_with(self, segments: Bools) -> Bools:
        """The links that hold any of these segments."""
        return sums(self.link, segments[self.segment], len(self.a)) > 0

    def arcs(self, closed: Bools | None = None) -> tuple[sparse.csr_matrix, sparse.csr_matrix]:
        """From each node to each neighbour, the least time and the link that gives it."""
        tail, head, time = np.r_[self.a, self.b], np.r_[self.b, self.a], np.r_[self.forth, self.back]
        usable = np.flatnonzero(np.isfinite(time) & (True if closed is None else ~np.tile(closed, 2)))
        arc = usable[least_in_groups(keys(tail[usable], head[usable], self.size), time[usable])]
        rows = head[arc].astype(np.int32), np.searchsorted(tail[arc], np.arange(self.size + 1)).astype(np.int32)
        shape = self.size, self.size
        link = (arc % max(len(self.a), 1)).astype(np.int32)
        return sparse.csr_matrix((time[arc], *rows), shape), sparse.csr_matrix((link, *rows), shape)

    def batches(self, origins: Ints) -> list[Ints]:
        step = max(1, BATCH // max(self.size, len(self.seat)))
        return [origins[start : start + step] for start in range(0, len(origins), step)]

    def slowed(self, factor: Floats) -> RouteGraph:
        """With each link's driving time multiplied by its factor."""
        forth, back = (
            time + np.where(np.isfinite(time), time, 0) % WRONG_WAY * (factor - 1) for time in (self.forth, self.back)
        )
        return replace(self, forth=forth, back=back)

    def simplified(self, keep: Bools | None = None) -> RouteGraph:
        """The same routes between seats over the links to `keep`, with dead ends cut off and chains made one link."""
        graph = self if keep is None else self._only(keep)
        while True:
            before = len(graph.a)
            ends = graph._plain_nodes(1)
            graph = graph._only(~(ends[graph.a] | ends[graph.b] | (graph.a == graph.b)))._chained()
            if len(graph.a) >= 0.95 * before:
                graph = graph._only(graph.a != graph.b)
                break
        node = renumbered(np.r_[graph.a, graph.b, graph.seat])
        a, b, seat = np.split(node, [len(graph.a), 2 * len(graph.a)])
        return replace(graph, size=int(node.max(initial=0)) + 1, a=a, b=b, seat=seat)

    def _plain_nodes(self, degree: int) -> Bools:
        plain = np.bincount(np.r_[self.a, self.b], minlength=self.size) == degree
        plain[self.seat] = False
        return plain

    def _only(self, keep: Bools) -> RouteGraph:
        return self._relinked(
            np.where(keep, np.cumsum(keep) - 1, -1), self.a[keep], self.b[keep], self.forth[keep], self.back[keep]
        )

    def _relinked(self, new_link: Ints, a: Ints, b: Ints, forth: Floats, back: Floats) -> RouteGraph:
        link = new_link[self.link]
        return replace(self, a=a, b=b, forth=forth, back=back, segment=self.segment[link >= 0], link=link[link >= 0])

    def _chained(self) -> RouteGraph:
        """Arc i drives link i forth and arc count + i drives it back. A run is the arcs of a chain, one way."""
        count = len(self.a)
        if not count:
            return self
        tail, head, passing = np.r_[self.a, self.b], np.r_[self.b, self.a], self._plain_nodes(2)
        onward = np.flatnonzero(passing[tail])
        leaving = onward[np.argsort(tail[onward], kind="stable")].reshape(-1, 2)
        arriving = (leaving[:, ::-1] + count) % (2 * count)
        run = components(2 * count, arriving.ravel(), leaving.ravel())
        runs = int(run.max()) + 1
        start, end, opposite = np.full((3, runs), -1)
        start[run[~passing[tail]]], end[run[~passing[head]]] = tail[~passing[tail]], head[~passing[head]]
        opposite[run] = np.roll(run, count)
        # A ring with no junction has no start, and goes.
        forth = np.flatnonzero((start >= 0) & (np.arange(runs) < opposite))
        new_link = np.full(runs, -1)
        new_link[forth] = new_link[opposite[forth]] = np.arange(len(forth))
        # Both ways are added up in the order of the links, so a two-way chain has exactly one time.
        time = sums(run.reshape(2, -1).T.ravel(), np.c_[self.forth, self.back].ravel(), runs)
        return self._relinked(new_link[run[:count]], start[forth], end[forth], time[forth], time[opposite[forth]])
