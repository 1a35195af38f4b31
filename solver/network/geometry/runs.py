"""The mesh as runs: the stretches of road from one junction or dead end to the next."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats, Ints, renumbered, stretches, sums
from .mesh import Mesh


@dataclass(frozen=True)
class Runs:
    of_edge: Ints
    a: Ints
    b: Ints
    """The vertices at the ends of each run. A ring with no junction has some vertex of its own for both."""
    length: Floats

    def having(self, edges: Bools) -> Bools:
        """Tell whether each run has one of these edges."""
        return np.bincount(self.of_edge[edges], minlength=len(self.a)) > 0


def find_runs(mesh: Mesh, stops: Bools | None = None) -> Runs:
    """Find the runs, however the roads were cut into lines. They also end at the vertices marked in `stops`."""
    passing = (mesh.degree == 2) if stops is None else (mesh.degree == 2) & ~stops
    first = (np.diff(mesh.piece, prepend=-1) != 0) | ~passing[mesh.u]
    u, v = mesh.u[first], mesh.v[np.r_[first[1:], True]]
    vertex, end = np.unique(np.r_[u, v], return_inverse=True)
    run = renumbered(stretches(end[: len(u)], end[len(u) :], passing[vertex]))
    a, b = np.zeros((2, int(run.max()) + 1), np.int64)
    a[run] = b[run] = u
    at = np.flatnonzero(~passing[vertex][end])
    at = at[np.argsort(np.tile(run, 2)[at], kind="stable")]
    ended = np.tile(run, 2)[at[::2]]
    a[ended], b[ended] = vertex[end[at[::2]]], vertex[end[at[1::2]]]
    of_edge = run[np.cumsum(first) - 1]
    return Runs(of_edge, a, b, sums(of_edge, mesh.length, len(a)))
