"""The roads as a driver sees them: links with a time each way, and a seat for each zone."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np
from scipy import sparse

from ...arrays import Bools, Floats, Ints, components, keys, least_in_groups, sums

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
    """A zone's trips start and end `offset` seconds from the node `seat`."""
    segment: Ints
    link: Ints
    """Segment segment[k] is part of link link[k]. They are in rising order, without those that no route can use."""
    outside: int = 0
    """The last so many seats are of outside zones. A route may start or end at one, but never passes through it."""
    road_node: Ints = field(default_factory=lambda: np.zeros(0, np.int64))
    """The number that each node has in the `RoadGraph`. A saved plan does not keep it."""

    @property
    def inside(self) -> int:
        """The number of municipalities on the roads."""
        return len(self.seat) - self.outside

    @property
    def arrival(self) -> Ints:
        """The node of `arcs` at which each zone's trips end. An outside zone has one of its own, with no way out."""
        return np.r_[self.seat[: self.inside], self.size + np.arange(self.outside)]

    @property
    def gateway(self) -> Ints:
        """For each link from an outside zone, the node at which it meets the roads. Other links have -1."""
        is_outside = np.isin(np.arange(self.size), self.seat[self.inside :])
        return np.where(is_outside[self.a], self.b, np.where(is_outside[self.b], self.a, -1))

    @property
    def on_roads(self) -> Bools:
        """The links that hold a segment. The others lead from a seat to its roads."""
        return np.bincount(self.link, minlength=len(self.a)) > 0

    @property
    def two_way(self) -> bool:
        return bool((self.forth == self.back).all())

    def links_with(self, segments: Bools) -> Bools:
        """Mark the links that hold any of these segments."""
        return sums(self.link, segments[self.segment], len(self.a)) > 0

    def arcs(self, closed: Bools | None = None) -> tuple[sparse.csr_matrix, sparse.csr_matrix]:
        """Give the least time from each node to each neighbour, and the link that has that time."""
        size, entry = self.size + self.outside, np.arange(self.size)
        entry[self.seat] = self.arrival
        tail, head, time = np.r_[self.a, self.b], entry[np.r_[self.b, self.a]], np.r_[self.forth, self.back]
        usable = np.flatnonzero(np.isfinite(time) & (True if closed is None else ~np.tile(closed, 2)))
        arc = usable[least_in_groups(keys(tail[usable], head[usable], size), time[usable])]
        rows = head[arc].astype(np.int32), np.searchsorted(tail[arc], np.arange(size + 1)).astype(np.int32)
        shape = size, size
        link = (arc % max(len(self.a), 1)).astype(np.int32)
        return sparse.csr_matrix((time[arc], *rows), shape), sparse.csr_matrix((link, *rows), shape)

    def batches(self, origins: Ints) -> list[Ints]:
        step = max(1, BATCH // max(self.size, len(self.seat)))
        return [origins[start : start + step] for start in range(0, len(origins), step)]

    def slowed(self, factor: Floats) -> RouteGraph:
        """Multiply each link's driving time by its factor."""
        forth, back = (
            time + np.where(np.isfinite(time), time, 0) % WRONG_WAY * (factor - 1) for time in (self.forth, self.back)
        )
        return replace(self, forth=forth, back=back)

    def simplified(self, keep: Bools | None = None) -> RouteGraph:
        """Cut off the dead ends of the links to `keep`, and make each chain one link. The routes stay the same."""
        graph = self if keep is None else self._only(keep)
        while True:
            before = len(graph.a)
            ends = graph._plain_nodes(1)
            graph = graph._only(~(ends[graph.a] | ends[graph.b] | (graph.a == graph.b)))._chained()
            if len(graph.a) >= 0.95 * before:
                graph = graph._only(graph.a != graph.b)
                break
        kept, node = np.unique(np.r_[graph.a, graph.b, graph.seat], return_inverse=True)
        a, b, seat = np.split(node, [len(graph.a), 2 * len(graph.a)])
        return replace(graph, size=len(kept), a=a, b=b, seat=seat, road_node=graph.road_node[kept])

    def _plain_nodes(self, degree: int) -> Bools:
        plain = np.bincount(np.r_[self.a, self.b], minlength=self.size) == degree
        gateway = self.gateway
        plain[self.seat] = plain[gateway[gateway >= 0]] = False
        return plain

    def _only(self, keep: Bools) -> RouteGraph:
        return self._relinked(
            np.where(keep, np.cumsum(keep) - 1, -1), self.a[keep], self.b[keep], self.forth[keep], self.back[keep]
        )

    def _relinked(self, new_link: Ints, a: Ints, b: Ints, forth: Floats, back: Floats) -> RouteGraph:
        link = new_link[self.link]
        return replace(self, a=a, b=b, forth=forth, back=back, segment=self.segment[link >= 0], link=link[link >= 0])

    def _chained(self) -> RouteGraph:
        """Make each chain one link.

        Arc i drives link i forth, and arc links + i drives it back. A run is the arcs of a chain, in one direction.
        """
        links = len(self.a)
        if not links:
            return self
        tail, head, passing = np.r_[self.a, self.b], np.r_[self.b, self.a], self._plain_nodes(2)
        onward = np.flatnonzero(passing[tail])
        leaving = onward[np.argsort(tail[onward], kind="stable")].reshape(-1, 2)
        arriving = (leaving[:, ::-1] + links) % (2 * links)
        run = components(2 * links, arriving.ravel(), leaving.ravel())
        runs = int(run.max()) + 1
        start, end, opposite = np.full((3, runs), -1)
        start[run[~passing[tail]]], end[run[~passing[head]]] = tail[~passing[tail]], head[~passing[head]]
        opposite[run] = np.roll(run, links)
        # A ring with no junction has no start, and goes.
        forth = np.flatnonzero((start >= 0) & (np.arange(runs) < opposite))
        new_link = np.full(runs, -1)
        new_link[forth] = new_link[opposite[forth]] = np.arange(len(forth))
        # Both ways are added up in the order of the links, so a two-way chain has exactly one time.
        time = sums(run.reshape(2, -1).T.ravel(), np.c_[self.forth, self.back].ravel(), runs)
        return self._relinked(new_link[run[:links]], start[forth], end[forth], time[forth], time[opposite[forth]])
