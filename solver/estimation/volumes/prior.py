"""What is expected of log(volume) before any count: its mean, and its covariance between pieces.

    mean       = offset + features @ slopes
    covariance = level + features diag(slope_sd^2) features' + class offsets + sum of variances[t] * TERMS[t]

docs/volumes.md explains the terms. Their variances are only starting values, which `fitting` adjusts to the counts.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
from scipy.spatial.distance import cdist

from ...arrays import Floats
from .pieces import Pieces

LEVEL_VARIANCE = 4.0
"""Of the level that all roads share. It is large, so the counts alone set the level, in any unit."""
CLASS_VARIANCE = 0.3**2
TERMS = {
    "shared trips": 0.06,
    "the same trips, within 30 km": 0.03,
    "one road": 0.12,
    "one road, within 40 km": 0.04,
    "within 5 km": 0.02,
    "within 60 km": 0.05,
    "within 400 km": 0.04,
    "similar features": 0.1,
    "similar features and one class": 0.05,
    "noise": 0.04,
}
"""The starting variance of each term, in the order of `terms`. Noise is last."""


@dataclass(frozen=True)
class Prior:
    slopes: Floats
    slope_sd: Floats
    """One of each for every column of `Pieces.features`."""
    variances: Floats = field(default_factory=lambda: np.array(list(TERMS.values())))

    @property
    def noise(self) -> float:
        """The variance of a year's count around the volume that the model could know."""
        return float(self.variances[-1])

    def mean(self, pieces: Pieces) -> Floats:
        """Give the expected log(volume), but for the level that all roads share."""
        return pieces.offset + pieces.features @ self.slopes

    def covariance(self, rows: Pieces, columns: Pieces) -> Floats:
        """Give the covariance of log(volume), without noise. Shape (rows, columns)."""
        total = self.trend_covariance(rows, columns)
        for variance, term in zip(self.variances.tolist(), terms(rows, columns)):
            total += variance * term
        return total

    def variance(self, pieces: Pieces) -> Floats:
        """Give the diagonal of `covariance`."""
        trend = LEVEL_VARIANCE + pieces.features**2 @ self.slope_sd**2 + CLASS_VARIANCE * pieces.classes.shape[1]
        return trend + float(self.variances[:-1].sum())

    def trend_covariance(self, rows: Pieces, columns: Pieces) -> Floats:
        """Give the part that comes from not knowing the level, the slopes and the offset of each class."""
        total = (rows.features * self.slope_sd**2) @ columns.features.T + LEVEL_VARIANCE
        for ours, theirs in zip(rows.classes.T, columns.classes.T):
            total += CLASS_VARIANCE * (ours[:, None] == theirs)
        return total


def terms(rows: Pieces, columns: Pieces) -> Iterator[Floats]:
    """Yield the correlations of `TERMS`, all but noise. Each has the shape (rows, columns), and is 1 on one piece."""
    km = cdist(rows.position, columns.position).astype(np.float32)
    shared = rows.shared_trips(columns).astype(np.float32)
    one_road = rows.road[:, None] == columns.road
    yield shared
    yield np.square(np.square(shared)) * _fading(km, 30)
    yield one_road.astype(np.float32)
    yield one_road * _fading(km, 40)
    yield from (_fading(km, reach) for reach in (5, 60, 400))
    unlike = cdist(rows.features, columns.features, "sqeuclidean").astype(np.float32)
    similar = _fading(unlike, 2 * rows.features.shape[1])
    yield similar
    yield similar * (rows.classes[:, :1] == columns.classes[:, 0])


def _fading(distance: Floats, reach: float) -> Floats:
    # The cap keeps exp away from denormal numbers, which are slow.
    return np.exp(-np.minimum(distance / reach, 40))
