"""The independent check of a plan for volumes: its variance by one direct solve, with none of the search's updates."""

from __future__ import annotations

import numpy as np

from ..errors import CheckFailed
from ..methods.volumes.uncertainty import Uncertainty

AGREEMENT = 1e-6


def variance_left(counted: Uncertainty) -> float:
    """Give the mean variance once every spot has a count: the variance before, less trace(G' (K + noise I)^-1 G)."""
    of_counts = counted.between_spots + counted.noise * np.eye(len(counted.between_spots))
    return counted.variance - float((counted.to_probes * np.linalg.solve(of_counts, counted.to_probes)).sum())


def confirm_variance(counted: Uncertainty, reported: float) -> None:
    if not abs(variance_left(counted) - reported) <= AGREEMENT * counted.variance:
        raise CheckFailed("the variance that the search reports differs from a direct computation")
