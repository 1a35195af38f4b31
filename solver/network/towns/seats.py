"""The seats: which municipality a point is nearest to, and how large each town is."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Floats, Ints
from ..geometry.ruler import Ruler

TERRITORY_DISTANCE_RATIO = 0.6
"""A point is in a municipality's territory when its seat is nearer than this share of the way to the next one's.

So between two towns that touch there is always a strip that belongs to neither, where counters can stand.
"""
CENTRE = 300.0
"""Metres from the seat within which every road is a town's own, however small the town."""
CENTRE_OF_100_000 = 1000.0
"""The same for a city of that many people. At 4,000 people a square kilometre, it is a third of the way to the edge."""
LARGE_TOWN_POPULATION = 60_000
"""People. The entrance distance suits towns up to this size, and grows with the root of the population beyond it."""
MOST_GROWTH = 8.0
RIVALS = 8
"""Seats that are compared for each point."""


@dataclass(frozen=True)
class Seats:
    xy: Floats
    """Shape (n, 2). A seat that has no position is not finite."""
    municipality: Ints
    population: Floats
    """Of each seat's municipality, or NaN."""
    ruler: Ruler

    @cached_property
    def placed(self) -> Ints:
        return np.flatnonzero(np.isfinite(self.xy).all(axis=1))

    @cached_property
    def centre(self) -> Floats:
        """For each seat, the radius in metres of the part that is surely town."""
        return np.maximum(CENTRE, CENTRE_OF_100_000 * np.sqrt(np.nan_to_num(self.population) / 100_000))

    @cached_property
    def growth(self) -> Floats:
        """For each seat, how many times the entrance distance its town reaches."""
        return np.clip(np.sqrt(np.nan_to_num(self.population) / LARGE_TOWN_POPULATION), 1, MOST_GROWTH)

    @cached_property
    def _flat(self) -> tuple[Floats, cKDTree]:
        """A frame that makes map units roughly metres everywhere, and the seats in it."""
        frame = np.median(self.ruler.frames(self.xy[self.placed]), axis=0).T
        return frame, cKDTree(self.xy[self.placed] @ frame)

    def around(self, points: Floats, most: int = RIVALS) -> tuple[Ints, Floats]:
        """Give the nearest few seats of each point and their metres, nearest first: both of shape (points, few)."""
        (frame, tree), most = self._flat, min(most, len(self.placed))
        seat = self.placed[tree.query(points @ frame, list(range(1, most + 1)))[1]].reshape(len(points), most)
        metres = np.stack([self.ruler.metres(points, self.xy[column]) for column in seat.T], axis=1)
        order = np.argsort(metres, axis=1, kind="stable")
        return np.take_along_axis(seat, order, 1), np.take_along_axis(metres, order, 1)

    def territories(self, points: Floats) -> tuple[Ints, Floats]:
        """Give the seat in whose territory each point lies, or -1, and the metres to the point's nearest seat."""
        several = len(np.unique(self.municipality)) < len(self.municipality)
        seat, metres = self.around(points, RIVALS if several else 3)
        rival = np.where(self.municipality[seat] != self.municipality[seat[:, :1]], metres, np.inf).min(axis=1)
        return np.where(metres[:, 0] < TERRITORY_DISTANCE_RATIO * rival, seat[:, 0], -1), metres[:, 0]
