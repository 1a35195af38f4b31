"""Add the values of the records into a series of hours or days for each site and direction."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace

import numpy as np

from ....arrays import Bools, Ints, keys, ranges
from ....errors import InputError
from ....estimation.counts.faults import Fault, Series
from ....translation import number, tr
from ..directions import BOTH, Direction
from .coded_columns import compact, require_size
from .times import NO_TIME
from .values import Records, Values

MOST_CONFLICTS = 0.1
"""The share of the values that may disagree with another for the same time. More means that a column was missed."""


class LeftOut:
    """Collects the values that are left out, by site."""

    def __init__(self) -> None:
        self.faults: dict[int, list[Fault]] = defaultdict(list)

    def drop(self, values: Values, kind: str, wrong: Bools) -> Values:
        if not wrong.any():
            return values
        order = np.argsort(values.site[wrong], kind="stable")
        sites, first = np.unique(values.site[wrong][order], return_index=True)
        for site, days in zip(sites.tolist(), np.split(values.day[wrong][order], first[1:])):
            self.faults[site].append(Fault(kind, len(days), np.unique(days)))
        return values.only(~wrong)


def single_values(records: Records, name: str, left_out: LeftOut) -> Values:
    """Leave out negative values, which mark a gap, and all but the first value for each site, class and time."""
    values = left_out.drop(records.values, "negative", records.values.volume < 0)
    if not len(values.site):
        return values
    distinct, index = _numbered(values.site, values.direction, values.day, values.minute, values.part)
    if distinct == len(index):
        return values
    rows, first = np.arange(len(index)), np.empty(distinct, np.int64)
    first[index[::-1]] = rows[::-1]
    again, differs = first[index] != rows, values.volume[first[index]] != values.volume
    if differs.sum() > max(MOST_CONFLICTS * len(rows), 2):
        raise InputError(
            tr(
                "{name} has {rows} rows with the same site and time as another row, but another volume. Name the "
                "column that tells them apart, with a record field: date, hour, direction or class=COLUMN.",
                name=name,
                rows=number(differs.sum()),
            )
        )
    left_out.drop(values, "conflict", differs)
    left_out.drop(values, "repeated", again & ~differs)
    return values.only(~again)


def site_series(records: Records, values: Values, name: str, left_out: LeftOut) -> list[dict[Direction, Series]]:
    """Give the series of each site, by direction. Classes are added, and so are the parts of an hour."""
    sites: list[dict[Direction, Series]] = [{} for _ in records.sites]
    values, directions = _with_one_kind_of_direction(values, records)
    timed = np.bincount(values.site[values.minute > 0], minlength=len(sites)) > 0
    values = left_out.drop(values, "no_hour", timed[values.site] & (values.minute == NO_TIME))
    if not len(values.site):
        return sites
    clock = np.flatnonzero(np.bincount(values.minute + 1)[1:])
    slots = 24 if timed.any() and not _are_long_periods(clock) else 1
    _, channel = _numbered(values.site, values.direction)
    size, line = _numbered(channel, values.day)
    require_size(name, size * slots / 3)
    cell = keys(line, np.maximum(values.minute, 0) // (1440 // slots), slots)
    example = np.empty(size, np.int64)
    example[line] = np.arange(len(line))
    site, direction, day = values.site[example], values.direction[example], values.day[example]
    if len(np.unique(clock % (1440 // slots))) > 1:
        short = _lacks_a_period(cell, channel, values.minute)
        values, cell = left_out.drop(values, "incomplete", short), cell[~short]
    counts = np.bincount(cell, values.volume, size * slots).astype(float)
    counts[np.bincount(cell, minlength=len(counts)) == 0] = np.nan
    bounds = np.r_[np.flatnonzero(np.diff(channel[example], prepend=-1)), size].tolist()
    for start, end in zip(bounds, bounds[1:]):
        block = counts.reshape(size, slots)[start:end, : slots if timed[site[start]] else 1]
        sites[site[start]][directions[direction[start]]] = Series(day[start:end].astype(np.int64), block)
    return sites


def days_of_months(series: Series, is_daily_mean: bool) -> Series:
    """Spread each month's value evenly over its days."""
    following = series.day.astype("datetime64[D]").astype("datetime64[M]") + 1
    length = following.astype("datetime64[D]").astype(np.int64) - series.day
    month, day = ranges(series.day, length)
    return Series(day, (series.counts if is_daily_mean else series.counts / length[:, None])[month])


def _numbered(*columns: Ints) -> tuple[int, Ints]:
    """Number the distinct rows of some columns, in their sorted order. Give how many there are, and the numbers."""
    key, size = np.zeros(len(columns[0]), np.int64), 1
    for column in columns:
        low, span = int(column.min()), int(column.max()) - int(column.min()) + 1
        if span == 1:
            continue
        if span > 400:
            distinct, column = compact(column - low, span)
            low, span = 0, len(distinct)
        if size * span > 2**62:
            distinct, index = compact(key, size)
            key, size = index.astype(np.int64), len(distinct)
        key *= span
        key += column - low
        size *= span
    distinct, index = compact(key, size)
    return len(distinct), index


def _are_long_periods(clock: Ints) -> bool:
    """Tell whether the times of day divide the day into equal periods of more than an hour."""
    return 1 < len(clock) < 24 and bool((np.diff(clock) * len(clock) == 1440).all())


def _lacks_a_period(cell: Ints, channel: Ints, minute: Ints) -> Bools:
    """Mark the values of each hour that has fewer periods, such as quarters, than the fullest hour of its counter."""
    size, period = _numbered(cell, minute)
    cell_of = np.empty(size, np.int64)
    cell_of[period] = cell
    periods = np.bincount(cell_of)[cell]
    most = np.zeros((int(channel.max()) + 1, int(periods.max()) + 1), bool)
    most[channel, periods] = True
    return periods < (most.shape[1] - 1 - most[:, ::-1].argmax(axis=1))[channel]


def _with_one_kind_of_direction(values: Values, records: Records) -> tuple[Values, list[Direction]]:
    """Make one series of a site that has rows for both directions and for single ones. A row for both comes first."""
    one_way = np.array([direction.is_one_way for direction in records.directions], bool)
    directions = [*records.directions, BOTH]
    kinds = np.zeros((len(records.sites), len(one_way)), bool)
    kinds[values.site, values.direction] = True
    mixed = kinds[:, ~one_way].any(axis=1) & (kinds.sum(axis=1) > 1)
    if not mixed.any():
        return values, directions
    site_day, whole = _numbered(values.site, values.day)[1], ~one_way[values.direction]
    values = replace(values, direction=np.where(mixed[values.site], len(one_way), values.direction))
    return values.only(whole | ~np.isin(site_day, site_day[whole])), directions
