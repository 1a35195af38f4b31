"""Interpret a table of records as one long list of values, each with its site, direction, class and time."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from typing import Any, Callable

import numpy as np

from ....arrays import Bools, Floats, Ints, keys
from ....errors import InputError
from ....translation import tr
from ...fields import coordinate, fold, text
from .. import column_names as names
from ..directions import UNSTATED, Direction, read_directions
from ..site_labels import site_key
from ..volume_columns import read_volumes
from .coded_columns import CodedTable, compact
from .layout import Layout
from .times import NO_DAY, Times, read_row_times

_TOTAL = re.compile(r"(sub)?total(geral)?|totais|grandtotal|soma|sum")


@dataclass(frozen=True)
class Values:
    """Each array has an entry for each cell that holds a number."""

    site: Ints
    direction: Ints
    part: Ints
    """A number for each combination of classes."""
    day: Ints
    minute: Ints
    volume: Floats

    def only(self, keep: Bools) -> Values:
        return self if keep.all() else Values(**{name: array[keep] for name, array in vars(self).items()})


@dataclass(frozen=True)
class Records:
    values: Values
    sites: list[str]
    directions: list[Direction]
    period: str
    """What one value covers: `day` (or a part of one), `month` or `year`."""
    has_ambiguous_dates: bool
    rows: int
    skipped: dict[str, list[int]]
    """The numbers of the rows that were not read, by the kind of their fault."""


def read_values(table: CodedTable, layout: Layout, date_order: str | None) -> Records:
    if layout.values[0].site:
        # Where each site has a column, one with no number is a column of remarks.
        numeric = [each for each in layout.values if not all(map(_is_no_number, table.columns[each.title].values))]
        layout = replace(layout, values=numeric or layout.values)
    table, totals = _without_fillers(table, layout)
    times, size = read_row_times(table, layout, date_order), len(table.rows)
    sites: dict[str, int] = {}
    site_names: list[str] = []
    directions = {UNSTATED: 0}

    def site_number(name: Any) -> int:
        if (key := site_key(name)) and key not in sites:
            sites[key] = len(sites)
            site_names.append(text(name))
        return sites.get(key, -1)

    def direction_number(direction: Direction) -> int:
        return directions.setdefault(direction, len(directions))

    site, direction = np.zeros((2, size), np.int32)
    if title := layout.roles.get("site"):
        site = _by_row(table, title, site_number, np.int32)
    if title := layout.roles.get("direction"):
        written, code = table.columns[title]
        direction = np.array(list(map(direction_number, read_directions(written))), np.int32)[code]
    part, in_a_total = _parts(table, layout, site, times)
    complete, columns = (site >= 0) & (times.day != NO_DAY), []
    lacking = np.zeros(size, bool)
    for column in layout.values:
        volume = _volumes(table, column.title)
        lacking |= ~complete & ~np.isnan(volume)
        values = Values(
            site=np.full(size, site_number(column.site), np.int32) if column.site else site,
            direction=direction if column.direction == UNSTATED else np.full(size, direction_number(column.direction)),
            part=part,
            day=times.days_of(column),
            minute=times.minute if column.hour is None else np.full(size, 60 * column.hour, np.int32),
            volume=volume,
        )
        columns.append((column._replace(title="", is_daily_mean=False), values))
    joined = _joined([values.only(complete & ~in_a_total & ~np.isnan(values.volume)) for values in _added(columns)])
    if not len(joined.site):
        raise InputError(tr("{name} has no row with a site, a date and a volume.", name=table.name))
    skipped = {"total_row": totals, "no_site_or_date": table.rows[lacking].tolist()}
    return Records(joined, site_names, list(directions), times.period, times.is_ambiguous, size, skipped)


def _by_row(table: CodedTable, title: str, meaning: Callable[[Any], Any], kind: type = bool) -> Any:
    values, code = table.columns[title]
    meanings: np.ndarray = np.array(list(map(meaning, values)), kind)
    # Most tests hold for no value, and then no row needs to be looked up.
    return meanings[code] if meanings.any() else np.zeros(len(code), kind)


def _without_fillers(table: CodedTable, layout: Layout) -> tuple[CodedTable, list[int]]:
    """Drop empty rows, repeated headers, units and notes. Drop the rows of totals too, and give their numbers."""
    size, roles = len(table.rows), layout.roles
    no_number, no_key, is_total = np.ones(size, bool), np.zeros(size, bool), np.zeros(size, bool)
    for column in layout.values:
        no_number &= _by_row(table, column.title, _is_no_number)
    for role, title in roles.items():
        if role != "direction":
            is_total |= _by_row(table, title, lambda value: bool(_TOTAL.fullmatch(fold(value))))
        if role in ("date", "year"):
            no_key |= _by_row(table, title, lambda value: not re.search(r"\d", text(value)))
        if role == "site":
            no_key |= _by_row(table, title, lambda value, own=title: text(value) == own or not site_key(value))  # type: ignore[misc]
    is_empty = np.ones(size, bool)
    for column in layout.values:
        is_empty &= _by_row(table, column.title, lambda value: not text(value))
    dropped = is_total | is_empty | (no_number & no_key)
    return table.only(~dropped) if dropped.any() else table, table.rows[is_total & ~no_number].tolist()


def _is_no_number(value: Any) -> bool:
    return not (isinstance(value, (int, float)) or value.isdecimal()) and coordinate(value) is None


def _volumes(table: CodedTable, title: str) -> Floats:
    values, code = table.columns[title]
    return read_volumes(values, table.decimal_mark, lambda at: table.describe(title, at))[code]


def _parts(table: CodedTable, layout: Layout, site: Ints, times: Times) -> tuple[Ints, Bools]:
    """Number each row's classes. Mark the rows that a row for the class "total" already holds, on that site and day."""
    part, in_a_total = np.zeros(len(site), np.int32), np.zeros(len(site), bool)
    for title in layout.classes:
        folded = [fold(value) for value in table.columns[title].values]
        distinct, own = np.unique(np.array(folded, str), return_inverse=True)
        own = own[table.columns[title].code]
        part = compact(keys(part, own, len(distinct)), (int(part.max(initial=0)) + 1) * len(distinct))[1]
        if (is_total := np.isin(distinct, list(names.TOTAL))).any():
            site_day = keys(site, times.day - NO_DAY, 2**20)
            in_a_total |= ~is_total[own] & np.isin(site_day, site_day[is_total[own]])
    return part, in_a_total


def _added(columns: list[tuple[Any, Values]]) -> list[Values]:
    """Add the columns whose titles say the same, such as two classes of vehicle. A sum with an empty cell is empty."""
    totals: dict[Any, Values] = {}
    for meaning, values in columns:
        if meaning in totals:
            other = totals[meaning].volume
            values = replace(values, volume=np.where(np.minimum(other, values.volume) < 0, -1, other + values.volume))
        totals[meaning] = values
    return list(totals.values())


def _joined(parts: list[Values]) -> Values:
    if len(parts) == 1:
        return parts[0]
    return Values(**{name: np.concatenate([vars(part)[name] for part in parts]) for name in vars(parts[0])})
