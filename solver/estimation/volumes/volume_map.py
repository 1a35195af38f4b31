"""Apply a model to every piece of road: its volume, its range, the counts behind it, and the total traffic."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats, Ints
from .model import NORMAL_WIDTH, VolumeModel
from .pieces import Pieces

COUNTS_BEHIND = 4
TOTAL_SAMPLE = 1000
"""Pieces on which the range of the total is worked out."""
USUAL_COUNTS = (0.025, 0.975)
"""A piece is unlike the counts if its expected volume lies beyond these quantiles of theirs."""


@dataclass(frozen=True)
class VolumeMap:
    """Each array has a row for each piece. Volumes are in both directions."""

    log_volume: Floats
    """The median: a count there is as likely to be above it as below."""
    half_range: Floats
    """A year's count falls within this of `log_volume`, 8 times in 10."""
    behind: Ints
    weight: Floats
    """Shape (pieces, at most COUNTS_BEHIND): the counts with the most weight in each estimate, heaviest first."""
    vehicle_km: Floats
    """By the mean of the volume and not by its median, so that these can be added."""
    total_half_range: float
    """As `half_range`, for the sum of `vehicle_km`."""
    unlike_counts: Bools
    """The piece is of a class with no count, or is expected to be busier or quieter than nearly all counted ones."""


def map_volumes(model: VolumeModel, pieces: Pieces, km: Floats) -> VolumeMap:
    """Predict every piece. A road with no count gets the range that held for roads that were left out whole."""
    process, size = model.process, len(pieces)
    counted = process.counts.pieces.take(np.flatnonzero(process.used))
    most = min(COUNTS_BEHIND, len(process.counts))
    (mean, variance), behind, weight = np.zeros((2, size)), np.zeros((size, most), np.int64), np.zeros((size, most))
    for rows, prediction, weights in process.predict(pieces):
        mean[rows], variance[rows] = prediction.mean, prediction.variance
        heaviest = np.argpartition(-weights, most - 1, axis=1)[:, :most]
        order = np.argsort(-np.take_along_axis(weights, heaviest, axis=1), axis=1)
        behind[rows] = np.take_along_axis(heaviest, order, axis=1)
        weight[rows] = np.take_along_axis(weights, behind[rows], axis=1)
    width = np.where(np.isin(pieces.road, counted.road), model.between_counts.width, model.other_roads.width)
    half_range = width * np.sqrt(variance)
    vehicle_km = km * np.exp(mean + (half_range / NORMAL_WIDTH) ** 2 / 2)
    return VolumeMap(
        log_volume=mean,
        half_range=half_range,
        behind=behind,
        weight=weight,
        vehicle_km=vehicle_km,
        total_half_range=max(model.other_roads.width, NORMAL_WIDTH) * _total_deviation(model, pieces, vehicle_km),
        unlike_counts=_unlike(model, pieces, counted),
    )


def _total_deviation(model: VolumeModel, pieces: Pieces, vehicle_km: Floats) -> float:
    """Give the deviation of log(total), to first order: the root of w'Cw, where w is each piece's share of it."""
    marks = (np.arange(TOTAL_SAMPLE) + 0.5) / TOTAL_SAMPLE * vehicle_km.sum()
    drawn, times = np.unique(np.searchsorted(np.cumsum(vehicle_km), marks), return_counts=True)
    share = times / TOTAL_SAMPLE
    return float(np.sqrt(max(share @ model.process.covariance(pieces.take(drawn)) @ share, 0)))


def _unlike(model: VolumeModel, pieces: Pieces, counted: Pieces) -> Bools:
    expected = model.process.prior.mean(pieces)
    low, high = np.quantile(model.process.prior.mean(counted), USUAL_COUNTS)
    # A tenth of a unit of log(volume) is no difference that matters.
    return (expected < low - 0.1) | (expected > high + 0.1) | ~np.isin(pieces.classes[:, 0], counted.classes[:, 0])
