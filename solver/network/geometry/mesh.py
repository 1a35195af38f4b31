"""The roads as straight edges between numbered vertices, which every repair splits and welds."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...arrays import Bools, Floats, Ints, components, least_in_groups, sums


@dataclass(frozen=True)
class Mesh:
    """Edges stay in order along their lines. A weld changes `u` and `v` but never moves `start` or `end`."""

    point: Floats
    """The position of each vertex. Numbers are never reused, so some vertices have no edge."""
    is_end: Bools
    """Whether an input line ends at the vertex."""
    u: Ints
    v: Ints
    start: Floats
    end: Floats
    length: Floats
    """In metres."""
    line: Ints
    link: Bools
    """Whether the edge is no road, but was added across a gap."""
    rejected: Bools
    """Whether the planner wants no station on the edge."""

    @property
    def size(self) -> int:
        return len(self.point)

    @cached_property
    def degree(self) -> Ints:
        return np.bincount(np.r_[self.u, self.v], minlength=self.size)

    @cached_property
    def part(self) -> Ints:
        """Give the connected part of each vertex."""
        return components(self.size, self.u, self.v)

    @cached_property
    def part_length(self) -> Floats:
        return sums(self.part[self.u], self.length, self.size)

    @cached_property
    def edge_at(self) -> Ints:
        """Give some edge of each vertex."""
        edge = np.zeros(self.size, np.int64)
        edge[self.v] = edge[self.u] = np.arange(len(self.u))
        return edge

    @cached_property
    def piece(self) -> Ints:
        """Number the edges in rising order.

        Those that follow one another on a line, past no junction, get one number.
        """
        at = self.u[1:]
        runs_on = (self.v[:-1] == at) & (self.line[:-1] == self.line[1:]) & (self.degree[at] == 2)
        return np.cumsum(np.r_[False, ~runs_on | self.link[:-1] | self.link[1:]], dtype=np.int64)[: len(self.u)]

    def touching(self, edges: Bools) -> Bools:
        """Tell whether each vertex has one of these edges."""
        touched = np.zeros(self.size, bool)
        touched[self.u[edges]] = touched[self.v[edges]] = True
        return touched

    def away_from(self, vertex: Ints, edge: Ints, metres: float) -> tuple[Ints, Floats]:
        """Find the edge, and the position along it, that lie this far from each vertex by way of its `edge`.

        The way ends at the middle of what is left of the piece, if that comes first.
        """
        after = np.cumsum(self.length)
        before = after - self.length
        first, beyond = np.searchsorted(self.piece, [self.piece[edge], self.piece[edge] + 1])
        forward = self.u[edge] == vertex
        here = np.where(forward, before[edge], after[edge])
        there = here + np.clip((np.where(forward, after[beyond - 1], before[first]) - here) / 2, -metres, metres)
        found = np.clip(np.searchsorted(after, there), first, beyond - 1)
        return found, np.clip((there - before[found]) / self.length[found], 0, 1)

    def at(self, edge: Ints, t: Floats) -> Floats:
        return self.start[edge] + t[:, None] * (self.end[edge] - self.start[edge])

    def only(self, edges: Bools | Ints) -> Mesh:
        kept = {
            name: getattr(self, name)[edges]
            for name in ("u", "v", "start", "end", "length", "line", "link", "rejected")
        }
        return replace(self, **kept)

    def split(self, edge: Ints, t: Floats, touch: float) -> tuple[Mesh, Ints]:
        """Cut each edge at the position t, from 0 to 1. Returns the vertex of each cut.

        A cut within `touch` metres of an end falls on that end, and cuts on the same spot share a vertex.
        """
        vertex = np.where(t < 0.5, self.u[edge], self.v[edge])
        inner = np.flatnonzero(np.minimum(t, 1 - t) * self.length[edge] > touch)
        if not len(inner):
            return self, vertex
        inner = inner[np.lexsort((t[inner], edge[inner]))]
        edge, t = edge[inner], t[inner]
        new = (np.diff(edge, prepend=-1) != 0) | (np.diff(t, prepend=0) * self.length[edge] > touch / 50)
        vertex[inner] = self.size + np.cumsum(new) - 1
        edge, t = edge[new], t[new]
        points, ids = self.at(edge, t), self.size + np.arange(len(edge))

        pieces = self.only(np.repeat(np.arange(len(self.u)), 1 + np.bincount(edge, minlength=len(self.u))))
        before = edge + np.arange(len(edge))
        low, high = np.zeros(len(pieces.u)), np.ones(len(pieces.u))
        high[before] = low[before + 1] = t
        pieces.v[before] = pieces.u[before + 1] = ids
        pieces.end[before] = pieces.start[before + 1] = points
        return replace(
            pieces,
            point=np.r_[self.point, points],
            is_end=np.r_[self.is_end, np.zeros(len(ids), bool)],
            length=pieces.length * (high - low),
        ), vertex

    def weld(self, a: Ints, b: Ints) -> tuple[Mesh, Ints]:
        """Make each a one vertex with its b. Returns what each vertex has become: the busiest of its group."""
        group = components(self.size, a, b)
        members = np.flatnonzero(np.bincount(group)[group] > 1)
        leaders = members[least_in_groups(group[members], -self.degree[members], *self.point[members].T)]
        alias = np.arange(self.size)
        alias[members] = leaders[np.searchsorted(group[leaders], group[members])]
        is_end = np.zeros(self.size, bool)
        is_end[alias[self.is_end]] = True
        welded = replace(self, u=alias[self.u], v=alias[self.v], is_end=is_end)
        return welded.only(welded.u != welded.v), alias

    def with_vertices(self, points: Floats) -> tuple[Mesh, Ints]:
        """Add vertices that have no edge yet. Returns their numbers too."""
        is_end = np.r_[self.is_end, np.ones(len(points), bool)]
        return replace(self, point=np.r_[self.point, points], is_end=is_end), self.size + np.arange(len(points))

    def linked(self, a: Ints, b: Ints, length: Floats, link: bool = False) -> Mesh:
        """Add an edge from each a to its b, as part of the line at a."""
        return replace(
            self,
            u=np.r_[self.u, a],
            v=np.r_[self.v, b],
            start=np.r_[self.start, self.point[a]],
            end=np.r_[self.end, self.point[b]],
            length=np.r_[self.length, length],
            line=np.r_[self.line, self.line[self.edge_at[a]]],
            link=np.r_[self.link, np.full(len(a), link)],
            rejected=np.r_[self.rejected, np.zeros(len(a), bool)],
        )


def mesh_from_lines(xy: Floats, line: Ints, length: Floats) -> Mesh:
    """Make a mesh in which no lines meet yet. `length` has the distance from each vertex to the next."""
    follows = line[1:] == line[:-1]
    u = np.flatnonzero(follows).astype(np.int64)
    is_end = ~(np.r_[follows, False] & np.r_[False, follows])
    return Mesh(xy, is_end, u, u + 1, xy[u], xy[u + 1], length[u], line[u], *np.zeros((2, len(u)), bool))
