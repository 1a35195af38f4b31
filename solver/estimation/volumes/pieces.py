"""Short pieces of road, described by all that the estimate knows about them before any count."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints


@dataclass(frozen=True)
class Pieces:
    """Each array has a row for each piece. A piece stands for both directions of its road."""

    position: Floats
    """Shape (pieces, 2 or 3), in km. Only the straight distances between pieces matter."""
    features: Floats
    """Shape (pieces, features): logarithms of flows, populations and speeds, as `Prior` lists them."""
    offset: Floats
    """What the kind of road adds to the expected log(volume), such as -1.5 for a residential street."""
    classes: Ints
    """Shape (pieces, class fields). Pieces with one value in a column are of one class."""
    road: Ints
    """A label that the pieces of one named road share."""
    trip_row: Ints
    trips: sparse.csr_matrix
    """Row trip_row[i] holds the square root of the trips of each sampled route that passes piece i.

    Each row has length 1, or 0 where no trip passes. So the product of two rows is a cosine.
    """

    def __len__(self) -> int:
        return len(self.road)

    def take(self, rows: Ints | slice) -> Pieces:
        """Give some of the pieces."""
        names = ("position", "features", "offset", "classes", "road", "trip_row")
        return replace(self, **{name: getattr(self, name)[rows] for name in names})

    def shared_trips(self, other: Pieces) -> Floats:
        """Give, for each piece and each other piece, how far the same trips use both: from 0 to 1."""
        ours, row = np.unique(self.trip_row, return_inverse=True)
        theirs, column = np.unique(other.trip_row, return_inverse=True)
        cosine = (self.trips[ours] @ self.trips[theirs].T).toarray()
        # A stretch that no modelled trip uses is still like itself.
        cosine[ours[:, None] == theirs] = 1
        return np.minimum(cosine[row][:, column], 1)


def floored_log(values: Floats, length: Floats, floor: float) -> Floats:
    """Give log(values + floor * a usual value), less its mean over the length of the roads.

    The floor keeps a road with almost no modelled flow from looking empty: it has traffic that no model knows.
    """
    if not (values > 0).any():
        return np.zeros(len(values))
    # Where most roads have next to nothing, the median is no usual value.
    usual = max(float(np.median(values[values > 0])), float(np.average(values, weights=length)) / 3)
    logs = np.log(values + floor * usual)
    return logs - np.average(logs, weights=length)


def deviation(logs: Floats, length: Floats) -> float:
    """Give the standard deviation of a `floored_log`, but not so little that dividing by it would inflate noise."""
    return max(float(np.sqrt(np.average(logs**2, weights=length))), 0.5)
