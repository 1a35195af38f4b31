"""Apply a model to every piece of road: its volume, its range, the counts behind it, and the total traffic."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats, Ints, sums
from .model import NORMAL_WIDTH, VolumeModel
from .pieces import Pieces

COUNTS_BEHIND = 4
TOTAL_SAMPLE = 1000
"""Pieces on which the range of the total is worked out."""
TOTAL_VARIANCE = 0.07**2
"""Of log(total), beyond the model's own: more counts do not mend a bias in where they stand or in how they count."""
VOLUME_GROUPS, FAIR_SHARE = 5, 1 / 3
"""A group of roads is unlike the counts if its share of them is below this part of its share of the length."""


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
    """The roads of its class, or of its expected volume, have too few of the counts."""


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
        unlike_counts=_unlike(model, pieces, counted, km),
    )


def _total_deviation(model: VolumeModel, pieces: Pieces, vehicle_km: Floats) -> float:
    """Give the deviation of log(total), to first order: the root of w'Cw, where w is each piece's share of it."""
    marks = (np.arange(TOTAL_SAMPLE) + 0.5) / TOTAL_SAMPLE * vehicle_km.sum()
    drawn, times = np.unique(np.searchsorted(np.cumsum(vehicle_km), marks), return_counts=True)
    share = times / TOTAL_SAMPLE
    variance = float(share @ model.process.covariance(pieces.take(drawn)) @ share)
    return float(np.sqrt(variance + TOTAL_VARIANCE))


def _unlike(model: VolumeModel, pieces: Pieces, counted: Pieces, km: Floats) -> Bools:
    """Group the pieces by each class field, and by their expected volume. Mark the groups that have too few counts."""
    prior = model.process.prior
    expected, unlike = prior.mean(pieces), np.zeros(len(pieces), bool)
    order = np.argsort(expected)
    edges = np.interp(np.arange(1, VOLUME_GROUPS) / VOLUME_GROUPS * km.sum(), np.cumsum(km[order]), expected[order])
    by_volume = np.digitize(expected, edges), np.digitize(prior.mean(counted), edges)
    for group, counted_group in (by_volume, *zip(pieces.classes.T, counted.classes.T)):
        size = int(max(group.max(), counted_group.max())) + 1
        count_share = np.bincount(counted_group, minlength=size) / len(counted)
        unlike |= (count_share < FAIR_SHARE * sums(group, km, size) / km.sum())[group]
    return unlike
