"""Turn the records of one year into a mean of vehicles a day for each site.

A permanent station's gaps are filled by month and weekday, as FHWA's Traffic Monitoring Guide averages them. A short
count is divided by the share of the yearly mean that the permanent stations had on the same days and hours.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np

from ...arrays import Bools, Floats, Ints, sums
from .faults import Series

PERMANENT_MONTHS, DAYS_A_MONTH = 9, 5
"""A permanent station has this many days in each of this many months."""
ENOUGH_OF_A_DAY = 0.5
"""The share of a day's traffic that must be recorded for the day to count as one."""
FEWEST_HOURS = 8
"""Fewer hours of the day say too little about a day, unless permanent stations show the other hours."""
PATTERN_STATIONS = 3
"""With fewer stations on a day, their median says more about them than about the day."""
ONE_DAY, SEASON, HALF_A_DAY = 0.13, 0.12, 0.3
"""Standard deviations of log(volume) for counts that are not expanded: for one day, for the season, and for 12
hours that were not counted."""
EXPANDED, PRIOR_STATIONS = 0.11, 3
"""The same for one expanded day. It weighs as much as this many permanent stations."""


class YearlyMean(NamedTuple):
    volume: float
    """NaN if the records say too little."""
    variance: float
    """Of log(volume)."""
    basis: str
    """`permanent`, `expanded` or `unexpanded`."""
    days: float
    """The most days that any direction was counted, with hours as parts of a day."""
    hours: int
    """Below 24 if `volume` is the traffic of only so many hours a day."""


@dataclass(frozen=True)
class _Days:
    """One direction's records, day by day."""

    at: Ints
    """The index of each day in the year."""
    seen: Bools
    """Shape (days, 24) or (days, 1)."""
    total: Floats
    """Of the recorded hours."""
    hourly: Floats
    """As `seen`: the counts, with each gap filled by the series' own usual hour. 0 for an hour that it never has."""

    @property
    def recorded_share(self) -> Floats:
        whole = self.hourly.sum(axis=1)
        return np.divide(self.total, whole, out=self.seen.mean(axis=1), where=whole > 0)

    @property
    def hours(self) -> int:
        return int(24 * self.seen.any(axis=0).mean())


@dataclass(frozen=True)
class _Pattern:
    """What the permanent stations show."""

    volume: Floats
    daily: Floats
    """Shape (stations, days of the year): each day's traffic over the station's yearly mean."""
    hourly: Floats
    """Shape (hourly stations, days of the year, 24): each hour's share of its day."""
    has_hours: Bools


def yearly_means(
    sites: Sequence[Sequence[Series]], first_day: int, length: int, check: Callable[[], None]
) -> list[YearlyMean]:
    """Average each site, which has a series for each direction within the `length` days from `first_day`."""
    dates = np.arange(first_day, first_day + length)
    month, weekday = dates.astype("datetime64[D]").astype("datetime64[M]").astype(np.int64) % 12, (dates + 3) % 7
    days = [[_by_day(series, first_day, weekday) for series in site] for site in sites]
    permanent = [[_is_permanent(each, month) for each in site] for site in days]
    check()
    stations = [site for site, marks in zip(days, permanent) if all(marks)]
    factor = _day_factors(stations, month, weekday)
    years = [
        [_filled_year(each, factor, month, weekday) if mark else None for each, mark in zip(site, marks)]
        for site, marks in zip(days, permanent)
    ]
    whole = [[year for year in site if year is not None] for site, marks in zip(years, permanent) if all(marks)]
    pattern, means = _pattern(stations, whole, length), []
    for site, site_years in zip(days, years):
        check()
        total = sum(float(np.mean(each.hourly.sum(axis=1))) for each in site)
        parts = [
            _short_mean(each, pattern, total, weekday) if year is None else _permanent_mean(each, year)
            for each, year in zip(site, site_years)
        ]
        means.append(_added(parts))
    return means


def _by_day(series: Series, first_day: int, weekday: Ints) -> _Days:
    at, seen, counts = series.day - first_day, ~np.isnan(series.counts), np.nan_to_num(series.counts)
    total = counts.sum(axis=1)
    if seen.all():
        return _Days(at, seen, total, counts)
    usual = np.tile(counts.sum(axis=0) / np.maximum(seen.sum(axis=0), 1), (len(at), 1))
    day_type = np.maximum(weekday[at] - 4, 0)
    for rows in (day_type == each for each in range(3)):
        known = seen[rows].sum(axis=0)
        usual[rows] = np.where(known > 0, counts[rows].sum(axis=0) / np.maximum(known, 1), usual[0])
    expected = (usual * seen).sum(axis=1)
    level = np.divide(total, expected, out=np.ones(len(at)), where=expected > 0)
    return _Days(at, seen, total, np.where(seen, counts, level[:, None] * usual))


def _is_permanent(days: _Days, month: Ints) -> bool:
    in_month = np.bincount(month[days.at[days.recorded_share >= ENOUGH_OF_A_DAY]], minlength=12)
    return days.hours == 24 and int(np.count_nonzero(in_month >= DAYS_A_MONTH)) >= PERMANENT_MONTHS


def _counted_year(days: _Days, length: int) -> Floats:
    """Give the traffic of each day of the year, or NaN."""
    year, enough = np.full(length, np.nan), days.recorded_share >= ENOUGH_OF_A_DAY
    year[days.at[enough]] = days.hourly[enough].sum(axis=1)
    return year


def _day_factors(stations: Sequence[Sequence[_Days]], month: Ints, weekday: Ints) -> Floats:
    """Give each day's traffic over the yearly mean, as the median of the permanent stations."""
    level = np.ones(len(month))
    if len(stations) < PATTERN_STATIONS:
        return level
    counted = np.array([sum(_counted_year(each, len(month)) for each in site) for site in stations])
    filled = np.array([sum(_filled_year(each, level, month, weekday) for each in site) for site in stations])
    mean = filled.mean(axis=1, keepdims=True)
    factor, enough = np.median(filled / mean, axis=0), (~np.isnan(counted)).sum(axis=0) >= PATTERN_STATIONS
    factor[enough] = np.nanmedian((counted / mean)[:, enough], axis=0)
    return np.maximum(factor, 1e-3)


def _filled_year(days: _Days, factor: Floats, month: Ints, weekday: Ints) -> Floats:
    """Fill each missing day with the day's factor times the station's own effects of that month and that weekday."""
    year = _counted_year(days, len(factor))
    known = ~np.isnan(year)
    if known.all():
        return year
    by_weekday: Floats = np.ones(7)

    def effect(group: Ints, size: int, others: Floats) -> Floats:
        """Fit an effect for each group. One with no day gets an effect between those of its neighbours."""
        expected = sums(group[known], (factor * others)[known], size)
        present = np.flatnonzero(expected > 0)
        ratio = sums(group[known], year[known], size)[present] / expected[present]
        return np.interp(np.arange(size), present, ratio, period=size)

    for _ in range(3):
        by_month = effect(month, 12, by_weekday[weekday])
        by_weekday = effect(weekday, 7, by_month[month])
    return np.where(known, year, factor * by_month[month] * by_weekday[weekday])


def _pattern(stations: Sequence[Sequence[_Days]], years: Sequence[Sequence[Floats]], length: int) -> _Pattern:
    daily = np.array([np.sum(site, axis=0) for site in years]).reshape(-1, length)
    has_hours = np.array([site[0].seen.shape[1] == 24 for site in stations], bool)
    hourly = np.zeros((int(has_hours.sum()), length, 24))
    for shares, station in zip(hourly, np.flatnonzero(has_hours).tolist()):
        for days in stations[station]:
            one_way = np.tile(days.hourly.mean(axis=0), (length, 1))
            one_way[days.at] = days.hourly
            shares += one_way
        shares /= np.maximum(shares.sum(axis=1, keepdims=True), 1e-9)
    volume = daily.mean(axis=1)
    return _Pattern(volume, daily / volume[:, None], hourly, has_hours)


def _permanent_mean(days: _Days, year: Floats) -> YearlyMean:
    counted = float(days.seen.mean(axis=1).sum())
    variance = (SEASON / 2 * (1 - counted / len(year))) ** 2
    return YearlyMean(float(year.mean()), variance, "permanent", counted, 24)


def _short_mean(days: _Days, pattern: _Pattern, site_volume: float, weekday: Ints) -> YearlyMean:
    counted, partial = float(days.seen.mean(axis=1).sum()), ~days.seen.all(axis=1)
    unseen = 1 - counted / len(weekday)
    if partial.any() and pattern.has_hours.any():
        volume, expected = pattern.volume[pattern.has_hours], pattern.daily[pattern.has_hours][:, days.at]
        expected[:, partial] *= (pattern.hourly[:, days.at[partial]] * days.seen[partial]).sum(axis=2)
    elif len(pattern.volume) and days.hours == 24:
        volume, expected = pattern.volume, pattern.daily[:, days.at] * days.recorded_share
    else:
        variance = ONE_DAY**2 / max(counted, 1) + (SEASON * unseen) ** 2 + (HALF_A_DAY * (24 - days.hours) / 12) ** 2
        mean = _weekly_mean(days, weekday) if days.hours >= FEWEST_HOURS else np.nan
        return YearlyMean(mean, variance, "unexpanded", counted, days.hours)
    centre, spread = _expected_days(days.total, expected, np.log(volume / max(site_volume, 1)))
    prior, others = EXPANDED**2 * unseen / np.sqrt(counted), len(volume) - 1
    variance = (others * spread**2 + PRIOR_STATIONS * prior) / (others + PRIOR_STATIONS) * (1 + 1 / len(volume))
    return YearlyMean(float(days.total.sum() / np.exp(centre)), float(variance), "expanded", counted, 24)


def _weekly_mean(days: _Days, weekday: Ints) -> float:
    """Give each weekday that was counted the same weight, or less if only a part of it was counted."""
    weight = sums(weekday[days.at], days.recorded_share, 7)
    mean = sums(weekday[days.at], days.total, 7)[weight > 0] / weight[weight > 0]
    return float(np.average(mean, weights=np.minimum(weight[weight > 0], 1))) if len(mean) else 0.0


def _expected_days(counted: Floats, expected: Floats, log_size: Floats) -> tuple[float, float]:
    """Give the logarithm of the number of mean days that a short count stands for, and its standard deviation.

    `expected` has shape (stations, days). A station weighs more in the median if its traffic rose and fell over those
    days as the short count's did, and if it has a similar volume: `log_size` is the logarithm of that ratio.
    """
    theirs, ours = np.log(np.maximum(expected, 1e-3)), np.log(np.maximum(counted, 1))
    theirs, ours = theirs - theirs.mean(axis=1, keepdims=True), ours - ours.mean()
    usual_difference = 2.2 * np.median(((theirs - np.median(theirs, axis=0)) ** 2).sum(axis=1)) + 1e-5
    weight = 1 / (1 + ((theirs - ours) ** 2).sum(axis=1) / usual_difference) / (1 + log_size**2)
    log_days = np.log(np.maximum(expected.sum(axis=1), 1e-3))
    order = np.argsort(log_days)
    centre = np.interp(weight.sum() / 2, np.cumsum(weight[order]) - weight[order] / 2, log_days[order])
    return float(centre), float(np.sqrt(np.average((log_days - centre) ** 2, weights=weight)))


def _added(directions: Sequence[YearlyMean]) -> YearlyMean:
    """Add the directions. The site is as doubtful as its most doubtful direction."""
    worst = max(directions, key=lambda mean: (["permanent", "expanded", "unexpanded"].index(mean.basis), mean.variance))
    return worst._replace(
        volume=sum(mean.volume for mean in directions),
        days=max(mean.days for mean in directions),
        hours=min(mean.hours for mean in directions),
    )
