"""The Gaussian process given its counts: predictions at any piece, and at counts that are left out."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import linalg

from ...arrays import Bools, Floats, Ints
from ...control import Control
from .fitting import Counts, inverse
from .pieces import Pieces
from .prior import Prior

CHUNK = 1_000_000
"""Entries of a covariance that are worked out at once."""


@dataclass(frozen=True)
class Prediction:
    """Of log(volume). The variance is that of a full year's count there, so it includes noise."""

    mean: Floats
    variance: Floats


class Process:
    """With K the covariance of the counts and y their residuals, it keeps K^-1 and K^-1 y.

    A count can be dropped. Its row and column of K^-1 are then 0, so it has no effect on any prediction.
    """

    def __init__(self, prior: Prior, counts: Counts, control: Control) -> None:
        self.prior, self.counts, self._control = prior, counts, control
        self.used: Bools = np.ones(len(counts), bool)
        residual = counts.log_volume - prior.mean(counts.pieces)
        self._level = float(np.median(residual))
        self._residual = residual - self._level
        covariance = np.empty((len(counts), len(counts)))
        for rows, block in self._blocks(counts.pieces):
            covariance[rows] = block
        covariance[np.diag_indices(len(counts))] += prior.noise + counts.variance
        self._precision = inverse(covariance)[0]
        self._weights = self._precision @ self._residual

    def drop(self, count: int) -> None:
        """Leave a count out for good, by a rank-one update of K^-1."""
        column = self._precision[count].copy()
        self._weights -= column * (self._weights[count] / column[count])
        update = linalg.blas.dger(-1 / column[count], column, column, a=self._precision.T, overwrite_a=True)
        self._precision = update.T
        self._precision[count] = self._precision[:, count] = self._weights[count] = 0
        self.used[count] = False

    def predict(self, pieces: Pieces) -> Iterator[tuple[slice, Prediction, Floats]]:
        """Yield, for some pieces at a time: their rows, their prediction, and the weight of each count in it."""
        mean, variance = self.prior.mean(pieces) + self._level, self.prior.variance(pieces) + self.prior.noise
        for rows, covariance in self._blocks(pieces):
            weights = covariance @ self._precision
            left = np.maximum(variance[rows] - np.einsum("ij,ij->i", weights, covariance), self.prior.noise)
            yield rows, Prediction(mean[rows] + covariance @ self._weights, left), weights

    def covariance(self, pieces: Pieces) -> Floats:
        """Give the covariance that is left between these pieces, without noise."""
        with_counts = self.prior.covariance(pieces, self.counts.pieces)
        return self.prior.covariance(pieces, pieces) - with_counts @ self._precision @ with_counts.T

    def surprises(self) -> tuple[Floats, Floats]:
        """Give each used count minus its prediction from the others, and the standard deviation of that difference.

        They are (K^-1 y)_i / (K^-1)_ii and (K^-1)_ii^-0.5. A dropped count gets 0 and 1.
        """
        diagonal = np.where(self.used, self._precision.diagonal(), 1)
        return self._weights / diagonal, diagonal**-0.5

    def each_left_out(self) -> Prediction:
        """Predict each count from the other used counts."""
        counts, (difference, deviation) = self.counts, self.surprises()
        mean, variance = counts.log_volume - difference, deviation**2 - counts.variance
        dropped = np.flatnonzero(~self.used)
        for rows, prediction, _ in self.predict(counts.pieces.take(dropped)):
            mean[dropped[rows]], variance[dropped[rows]] = prediction.mean, prediction.variance
        return Prediction(mean, variance)

    def groups_left_out(self, group: Ints) -> Prediction:
        """Predict each count from the used counts of the other groups. It is NaN where there are none.

        For a group G, the errors of its used counts are ((K^-1)_GG)^-1 (K^-1 y)_G.
        """
        counts, (mean, variance) = self.counts, np.full((2, len(group)), np.nan)
        for label in np.unique(group):
            self._control.check()
            used, dropped = (np.flatnonzero((group == label) & chosen) for chosen in (self.used, ~self.used))
            if len(used) == self.used.sum():
                continue
            covariance = np.linalg.inv(self._precision[np.ix_(used, used)])
            error = covariance @ self._weights[used]
            mean[used], variance[used] = counts.log_volume[used] - error, covariance.diagonal() - counts.variance[used]
            for rows, prediction, weights in self.predict(counts.pieces.take(dropped)):
                # Take back what the group's used counts gave to the prediction.
                own = weights[:, used]
                mean[dropped[rows]] = prediction.mean - own @ error
                variance[dropped[rows]] = prediction.variance + ((own @ covariance) * own).sum(axis=1)
        return Prediction(mean, variance)

    def _blocks(self, pieces: Pieces) -> Iterator[tuple[slice, Floats]]:
        step = max(CHUNK // len(self.counts), 500)
        for start in range(0, len(pieces), step):
            self._control.check()
            rows = slice(start, start + step)
            yield rows, self.prior.covariance(pieces.take(rows), self.counts.pieces)
