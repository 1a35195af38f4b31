"""How many trips there are between two zones, as a formula, so that "every pair" is never a list."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.spatial.distance import cdist

from ..arrays import Bools, Floats, Ints

SHORTEST_TRIP = 1.0
"""Minutes. Gravity takes a shorter trip as this long, or two seats at one point would have every trip."""


@dataclass(frozen=True)
class TripMatrix:
    """A pair has scale * size / (minutes + added_minutes) ** exponent trips, in both directions together.

    Its size is the product of its two masses or, where pairs are listed, its `listed_size`.
    Saved plans hold these fields, so the default of a new one must give the trips of release 0.2.
    """

    mass: Floats
    """Of each zone."""
    listed: Ints = field(default_factory=lambda: np.zeros((2, 0), np.int64))
    """Shape (2, pairs). It is empty where every pair travels."""
    listed_size: Floats = field(default_factory=lambda: np.zeros(0))
    exponent: float = 0.0
    scale: float = 1.0
    added_minutes: float = 0.0
    listed_forth: Floats = field(default_factory=lambda: np.zeros(0))
    """The share of each listed pair's trips that go from its first zone to its second. If empty, half do."""
    position: Floats = field(default_factory=lambda: np.zeros((0, 3)))
    """Of each zone, in minutes of travel off the map. It is empty where no zone is distant."""
    distant: Bools = field(default_factory=lambda: np.zeros(0, bool))
    """A trip to or from a distant zone stays off the map if the straight line is faster."""

    @property
    def is_listed(self) -> bool:
        return bool(len(self.listed_size))

    @property
    def is_directed(self) -> bool:
        return bool(len(self.listed_forth))

    def sizes(self, origins: Ints) -> Floats:
        """Give the size of each pair, with a row for each origin and a column for each zone."""
        size = self._sizes[origins].toarray() if self.is_listed else np.outer(self.mass[origins], self.mass)
        size[np.arange(len(origins)), origins] = 0
        return size

    def impedance(self, minutes: Floats) -> Floats:
        """Give the number that a pair's size is divided by."""
        return np.maximum(minutes + self.added_minutes, SHORTEST_TRIP) ** self.exponent

    def share_forth(self, origin: Ints, destination: Ints) -> Floats:
        """Give the share of each pair's trips that go from its origin to its destination."""
        if not self.is_directed or not len(origin):
            return np.full(len(origin), 0.5)
        return 0.5 + np.asarray(self._above_half[origin, destination]).ravel()

    def minutes_off_map(self, origins: Ints) -> Floats:
        """Give the minutes by the straight line, laid out as `sizes`. Infinity marks a pair that must use the map."""
        if not self.distant.any():
            return np.full((len(origins), len(self.mass)), np.inf)
        minutes = cdist(self.position[origins], self.position)
        return np.where((self.distant[origins, None] | self.distant) & np.isfinite(minutes), minutes, np.inf)

    @cached_property
    def _sizes(self) -> sparse.csr_matrix:
        return self._both_ways(self.listed_size, self.listed_size)

    @cached_property
    def _above_half(self) -> sparse.csr_matrix:
        return self._both_ways(self.listed_forth - 0.5, 0.5 - self.listed_forth)

    def _both_ways(self, forth: Floats, back: Floats) -> sparse.csr_matrix:
        origin, destination = np.c_[self.listed, self.listed[::-1]]
        return sparse.csr_matrix((np.r_[forth, back], (origin, destination)), shape=(len(self.mass),) * 2)
