"""What is not known of the volumes, and how each new count lowers that.

All variances are of log(volume), under a Gaussian process. They depend on where the counts are, and not on their
values, so they are known before any counter stands.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr

from ...arrays import Floats, Ints


@dataclass(frozen=True)
class Uncertainty:
    """A spot is a position at which a counter may stand. A probe is one at which the variance is measured."""

    variance: float
    """The weighted mean over the probes."""
    to_probes: Floats
    """Shape (spots, probes): the covariance, times the square root of the probe's weight."""
    between_spots: Floats
    """Shape (spots, spots): the covariance."""
    noise: float
    """The variance of a count around the volume."""

    def only(self, spots: Ints) -> Uncertainty:
        return Uncertainty(self.variance, self.to_probes[spots], self.between_spots[np.ix_(spots, spots)], self.noise)


class Counting:
    """The uncertainty as counters are added, one at a time.

    A count at spot s lowers the mean variance by |G[s]|^2 / (v[s] + noise), where G is `to_probes` and v the spots'
    variance, both given the earlier counts. Each count changes G by rank one. Those changes are kept as two thin
    factors (a pivoted Cholesky factorisation), so a step reads G once and never writes it.
    """

    def __init__(self, uncertainty: Uncertainty, most: int) -> None:
        self._start, self._taken, self.variance = uncertainty, 0, uncertainty.variance
        spots, probes = uncertainty.to_probes.shape
        self._on_spots, self._on_probes = np.zeros((most, spots)), np.zeros((most, probes))
        self._squares = np.einsum("ij,ij->i", uncertainty.to_probes, uncertainty.to_probes)
        self._of_count = uncertainty.between_spots.diagonal() + uncertainty.noise

    def gains(self) -> Floats:
        """Give the fall in the mean variance that a count at each spot would bring."""
        return np.maximum(self._squares, 0) / self._of_count

    def take(self, spot: int) -> None:
        start, on_spots, on_probes = self._start, self._on_spots[: self._taken], self._on_probes[: self._taken]
        deviation = np.sqrt(self._of_count[spot])
        to_spots = (start.between_spots[spot] - on_spots[:, spot] @ on_spots) / deviation
        to_probes = (start.to_probes[spot] - on_spots[:, spot] @ on_probes) / deviation
        gain = float(to_probes @ to_probes)
        overlap = start.to_probes @ to_probes - (on_probes @ to_probes) @ on_spots
        self._squares += to_spots * (gain * to_spots - 2 * overlap)
        self._of_count = np.maximum(self._of_count - to_spots**2, start.noise)
        self._on_spots[self._taken], self._on_probes[self._taken] = to_spots, to_probes
        self._taken, self.variance = self._taken + 1, self.variance - gain


def median_error(variance: Floats) -> Floats:
    """Give the median of |estimate / count - 1|, where log(estimate / count) is normal with each of these variances."""
    deviation, low, high = np.sqrt(variance), np.zeros(len(variance)), np.ones(len(variance))
    for _ in range(40):
        error = (low + high) / 2
        too_small = ndtr(np.log1p(error) / deviation) - ndtr(np.log1p(-error) / deviation) < 0.5
        low, high = np.where(too_small, error, low), np.where(too_small, high, error)
    return high
