"""Find what lies near what. Edges are covered with discs, and the discs go into k-d trees by size."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ... import limits
from ...arrays import Bools, Floats, Ints, keys, least_in_groups, ranges
from ...control import Control
from ...errors import InputError
from ...translation import tr
from .mesh import Mesh
from .ruler import Ruler, in_metres

BATCH = 20_000
PAIRS_IN_BATCH = 1_000_000
"""Where discs are crowded, a batch has fewer of them, so that it gives about this many pairs."""


class Discs:
    """Discs in map units, each belonging to some owner."""

    def __init__(self, centre: Floats, radius: Floats, owner: Ints) -> None:
        self.centre, self.radius, self.owner = centre, radius, owner
        floor = max(float(np.quantile(radius, 0.2)), 1e-300) if len(radius) else 1.0
        size = np.log2(np.maximum(radius / floor, 1)).astype(int)
        self._trees = [self._tree(np.flatnonzero(size == value)) for value in np.unique(size)]

    def _tree(self, members: Ints) -> tuple[Ints, cKDTree, float]:
        tree = cKDTree(self.centre[members], balanced_tree=False, compact_nodes=False)
        return members, tree, float(self.radius[members].max())

    def _crowding(self, centres: Floats, radius: float) -> float:
        """Estimate from a sample how many of these discs one at each centre would meet. The answer is at least 1."""
        sample = centres[:: len(centres) // 64 + 1]
        met = (tree.query_ball_point(sample, radius + reach, return_length=True) for _, tree, reach in self._trees)
        return max(1.0, sum(float(np.mean(numbers)) for numbers in met))

    def likely_pairs(self) -> float:
        """Estimate how many pairs of these discs overlap. The estimate tends to be high."""
        return sum(len(members) * self._crowding(self.centre[members], reach) for members, _, reach in self._trees) / 2

    def touching(self, others: Discs, control: Control) -> Iterator[tuple[Ints, Ints]]:
        """Yield the owners of discs that overlap, ours then theirs, in batches. A pair may come more than once."""
        same, total = others is self, 0
        for rank, (members, whole, widest) in enumerate(self._trees):
            size = int(np.clip(PAIRS_IN_BATCH / others._crowding(self.centre[members], widest), 1, BATCH))
            for first in range(0, len(members), size):
                ours, tree, reach = self._tree(members[whole.indices[first : first + size]])
                for theirs, other_tree, other_reach in others._trees[rank if same else 0 :]:
                    control.check()
                    hits = tree.sparse_distance_matrix(other_tree, reach + other_reach, output_type="ndarray")
                    i, j = ours[hits["i"]], theirs[hits["j"]]
                    keep = hits["v"] <= self.radius[i] + others.radius[j]
                    if same and other_tree is whole:
                        keep &= i < j
                    total += int(keep.sum())
                    if total > 10 * limits.VERTICES:
                        raise InputError(tr("Too many roads lie on top of each other. Clip or simplify them."))
                    yield self.owner[i[keep]], others.owner[j[keep]]


def edge_discs(start: Floats, end: Floats, margin: Floats | float = 0.0) -> Discs:
    """Cover the edges with discs. A long edge gets a row of them, since a single disc would cover half the map."""
    length = np.hypot(*(end - start).T)
    discs = (
        np.maximum(np.ceil(length / (2 * length.mean())), 1).astype(np.int64)
        if length.any()
        else np.ones(len(length), int)
    )
    edge, step = ranges(np.zeros(len(discs), int), discs)
    centre = start[edge] + ((step + 0.5) / discs[edge])[:, None] * (end - start)[edge]
    return Discs(centre, (length / discs / 2 * (1 + 1e-9) + margin)[edge], edge)


def project(frames: Floats, points: Floats, start: Floats, end: Floats) -> tuple[Floats, Floats]:
    """Find the point of each edge nearest to its given point: its position from 0 to 1, and its distance in metres."""
    along, to_point = in_metres(frames, end - start), in_metres(frames, points - start)
    t = np.clip((along * to_point).sum(axis=1) / np.maximum((along * along).sum(axis=1), 1e-300), 0, 1)
    return t, np.hypot(*(to_point - t[:, None] * along).T)


def circle_crossings(index: EdgeIndex, centres: Floats, radius: Floats, near: Projections) -> Projections:
    """Find where the circles cross the edges in `near`, which come within their radius in metres."""
    mesh, frames = index.mesh, index.ruler.frames(centres)[near.point]
    along = in_metres(frames, (mesh.end[near.edge] - mesh.start[near.edge]))
    offset = in_metres(frames, mesh.start[near.edge] - centres[near.point])
    square = np.maximum((along * along).sum(axis=1), 1e-300)
    middle = -(along * offset).sum(axis=1) / square
    half = np.sqrt(np.maximum(middle**2 - ((offset * offset).sum(axis=1) - radius[near.point] ** 2) / square, 0))
    point, t = np.tile(near.point, 2), np.r_[middle - half, middle + half]
    return Projections(point, np.tile(near.edge, 2), t, radius[point]).only((t > 0) & (t < 1))


def crossings(p: Floats, p_end: Floats, q: Floats, q_end: Floats) -> tuple[Bools, Floats, Floats]:
    """Tell whether the edges of each pair cross, and at what position along each, from 0 to 1."""
    (px, py), (qx, qy), (dx, dy) = (p_end - p).T, (q_end - q).T, (q - p).T
    determinant = px * qy - py * qx
    angled = np.abs(determinant) > 1e-9 * np.hypot(px, py) * np.hypot(qx, qy)
    determinant = np.where(angled, determinant, 1)
    s, t = (dx * qy - dy * qx) / determinant, (dx * py - dy * px) / determinant
    return angled & (np.abs(s - 0.5) <= 0.5 + 1e-9) & (np.abs(t - 0.5) <= 0.5 + 1e-9), s, t


@dataclass(frozen=True)
class Projections:
    """Where some points come nearest to some edges: at `t` (0 to 1) along `edge`, `distance` metres from `point`."""

    point: Ints
    edge: Ints
    t: Floats
    distance: Floats

    def only(self, keep: Bools | Ints) -> Projections:
        return Projections(self.point[keep], self.edge[keep], self.t[keep], self.distance[keep])

    def nearest(self) -> Projections:
        return self.only(least_in_groups(self.point, self.distance))

    @staticmethod
    def joined(batches: list[Projections]) -> Projections:
        empty = Projections(np.zeros(0, np.int64), np.zeros(0, np.int64), np.zeros(0), np.zeros(0))
        return Projections(*(np.concatenate([getattr(b, name) for b in (empty, *batches)]) for name in vars(empty)))


Accept = Callable[[Ints, Ints], Bools]
"""Whether each point may use each edge."""


class EdgeIndex:
    def __init__(self, mesh: Mesh, ruler: Ruler, control: Control) -> None:
        self.mesh, self.ruler, self._control = mesh, ruler, control

    def on(self, mesh: Mesh) -> EdgeIndex:
        """Give the index of another mesh, which is this one if the mesh is the same."""
        return self if mesh is self.mesh else EdgeIndex(mesh, self.ruler, self._control)

    @cached_property
    def discs(self) -> Discs:
        return edge_discs(self.mesh.start, self.mesh.end)

    def within(self, points: Floats, metres: Floats | float, accept: Accept | None = None) -> Projections:
        """Find every edge within this distance of each point, once. Each point may have its own distance."""
        if not len(points):
            return Projections.joined([])
        mesh, frames, batches = self.mesh, self.ruler.frames(points), []
        limit = np.full(len(points), 1e-6) + metres
        probes = Discs(points, self.ruler.reach(points, 1.0) * limit, np.arange(len(points)))
        for point, edge in probes.touching(self.discs, self._control):
            if accept:
                keep = accept(point, edge)
                point, edge = point[keep], edge[keep]
            t, distance = project(frames[point], points[point], mesh.start[edge], mesh.end[edge])
            batches.append(Projections(point, edge, t, distance).only(distance <= limit[point]))
        feet = Projections.joined(batches)
        return feet.only(np.unique(keys(feet.point, feet.edge, len(mesh.u)), return_index=True)[1])

    def nearest(self, points: Floats, metres: float, accept: Accept | None = None) -> Projections:
        """Find the nearest edge to each point that has one within this distance, in the points' order."""
        waiting, batches, radius = np.flatnonzero(np.isfinite(points).all(axis=1)), [], 25.0
        while len(waiting):

            def allowed(point: Ints, edge: Ints, ids: Ints = waiting) -> Bools:
                return accept(ids[point], edge) if accept else np.ones(len(edge), bool)

            feet = self.within(points[waiting], min(radius, metres), allowed)
            # Ties go by position on the map, so that the order of the features does not matter.
            feet = feet.only(least_in_groups(feet.point, feet.distance, *self.mesh.at(feet.edge, feet.t).T))
            batches.append(Projections(waiting[feet.point], feet.edge, feet.t, feet.distance))
            waiting = np.delete(waiting, feet.point) if radius < metres else waiting[:0]
            radius *= 4
        return Projections.joined(batches).nearest()
