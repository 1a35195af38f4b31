"""Find what a counter recorded wrongly: runs of zeros, impossible spikes, and a direction that stopped working."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from ...arrays import Bools, Floats, Ints

MOST_A_DAY, MOST_AN_HOUR = 1_000_000, 40_000
"""More vehicles than any road carries."""
SPIKE, ANY_HOUR_SPIKE, MARGIN = 4, 10, 150
"""A spike is `SPIKE` times a busy value, plus `MARGIN` vehicles. An hour must also be that far above the hours
beside it, unless it is `ANY_HOUR_SPIKE` times a busy hour of the whole day."""
MISSED_IN_A_RUN, MISSED_AT_ONCE, RUN_HOURS = 30, 150, 3
"""Zeros are a fault if this many vehicles usually pass in that time: for `RUN_HOURS` or more, and for less."""
DEAD = 0.03
"""A direction is dead on a day when it has less than this share of the other's traffic."""


@dataclass(frozen=True)
class Series:
    """The records of one direction at one site."""

    day: Ints
    """Days since 1970, in rising order."""
    counts: Floats
    """Shape (days, 24) for hourly records, and (days, 1) for daily ones. NaN where nothing was recorded."""

    def only(self, days: Bools) -> Series:
        return Series(self.day[days], self.counts[days])


class Fault(NamedTuple):
    kind: str
    values: int
    """How many hourly or daily values were left out."""
    days: Ints


def without_faults(site: Sequence[Series]) -> tuple[list[Series], list[Fault]]:
    """Clean the directions of one site. A direction may end up with no days."""
    found: list[Fault] = []

    def without(series: Series, kind: str, wrong: Bools) -> Series:
        wrong = wrong & ~np.isnan(series.counts)
        if not wrong.any():
            return series
        found.append(Fault(kind, int(wrong.sum()), series.day[wrong.any(axis=1)]))
        return replace(series, counts=np.where(wrong, np.nan, series.counts))

    site = [without(series, "spike", _spikes(series.counts)) for series in site]
    site = [without(series, "dead_direction", dead[:, None]) for series, dead in zip(site, _dead_days(site))]
    site = [without(series, "zeros", _false_zeros(series.counts)) for series in site]
    return [series.only((~np.isnan(series.counts)).sum(axis=1) > 0) for series in site], found


def _quantile(values: Floats, level: float) -> Any:
    """Give the quantile of each column without its NaN. It is rounded down, so one spike in two values is not it."""
    known = np.count_nonzero(~np.isnan(values), axis=0)
    rank = (level * np.maximum(known - 1, 0)).astype(np.int64)
    return np.sort(values, axis=0)[rank, np.arange(values.shape[1])]


def _spikes(counts: Floats) -> Bools:
    working = np.where(counts > 0, counts, np.nan)
    busy = _quantile(working, 0.9)
    if counts.shape[1] == 1:
        return (counts > SPIKE * busy + MARGIN) | (counts > MOST_A_DAY)
    padded = np.pad(counts, ((0, 0), (1, 1)), constant_values=np.nan)
    around = np.fmax(np.fmax(padded[:, :-2], padded[:, 2:]), busy)
    busy_hour = _quantile(busy[:, None], 0.9)[0]
    highest = np.fmin(ANY_HOUR_SPIKE * busy_hour + MARGIN, MOST_AN_HOUR)
    return (counts > SPIKE * around + MARGIN) | (counts > highest)


def _dead_days(site: Sequence[Series]) -> list[Bools]:
    """Mark, for each direction, the days on which it is almost empty while another direction works."""
    days = np.unique(np.concatenate([series.day for series in site]))
    at = [np.searchsorted(days, series.day) for series in site]
    totals, busiest = [np.nansum(series.counts, axis=1) for series in site], np.zeros(len(days))
    # A day with few records is compared by its mean hour.
    means = [total / np.maximum((~np.isnan(series.counts)).sum(axis=1), 1) for total, series in zip(totals, site)]
    for rows, mean in zip(at, means):
        busiest[rows] = np.maximum(busiest[rows], mean)
    return [
        (mean < DEAD * busiest[rows]) & (busiest[rows] * (~np.isnan(series.counts)).sum(axis=1) >= MISSED_IN_A_RUN)
        for rows, mean, series in zip(at, means, site)
    ]


def _false_zeros(counts: Floats) -> Bools:
    """Mark the runs of zeros that are too long for this road. A quiet road has true zeros at night."""
    zero = counts == 0
    if not zero.any():
        return zero
    working = np.nansum(counts, axis=1) > 0
    if not working.any():
        return zero
    usual = np.nan_to_num(_quantile(counts[working], 0.5))
    flat = zero.ravel()
    run = np.cumsum(flat & ~np.r_[False, flat[:-1]]) * flat
    missed = np.bincount(run, np.tile(usual, len(counts)))
    hours = np.bincount(run) * 24 // counts.shape[1]
    return zero & (missed >= np.where(hours >= RUN_HOURS, MISSED_IN_A_RUN, MISSED_AT_ONCE))[run].reshape(zero.shape)
