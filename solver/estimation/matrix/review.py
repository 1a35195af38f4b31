"""The measures by which a reviewer judges an adjusted matrix."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, Ints


def rmse_share(assigned: Floats, counted: Floats) -> float | None:
    """Give %RMSE as a share: the root mean square difference over the mean count. None if nothing is assigned."""
    known = np.isfinite(assigned)
    return float(np.sqrt(np.mean((assigned - counted)[known] ** 2)) / counted[known].mean()) if known.any() else None


def common_part(one: Floats, other: Floats) -> float:
    """Give the share of the trips that two matrices have in common."""
    return float(2 * np.minimum(one, other).sum() / (one.sum() + other.sum()))


def trip_ends_moved(origin: Ints, destination: Ints, trips: Floats, before: Floats) -> float:
    """Give the summed absolute change in the municipalities' totals, as a share of their sum before."""
    change = np.bincount(np.r_[origin, destination], np.tile(trips - before, 2))
    return float(np.abs(change).sum() / (2 * before.sum()))
