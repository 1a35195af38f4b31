"""Give each row of records its day and its time of day, and tell whether a row covers a day, a month or a year."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from ....arrays import Ints
from ....errors import InputError
from ....translation import tr
from ...fields import coordinate, fold, text
from ..readings import read_year
from .coded_columns import CodedTable
from .dates import day_number, month_number, read_dates, read_times
from .layout import Layout, ValueColumn

NO_DAY, ANY_YEAR = -10_000, -9_000
"""In place of a day since 1970: for a row whose date is empty, and for a table that has no dates."""
NO_TIME = -1


@dataclass(frozen=True)
class Times:
    day: Ints
    """Since 1970. For a month or a year, its first day."""
    minute: Ints
    """Of the day, or `NO_TIME`."""
    period: str
    is_ambiguous: bool = False

    def days_of(self, column: ValueColumn) -> Ints:
        """Give the rows' days for a column whose title may tell the month or the year."""
        if column.month:
            return _as_days(self.day.astype("datetime64[D]").astype("datetime64[M]") + (column.month - 1))
        if column.year and self.period == "year":
            return np.full(len(self.day), day_number(column.year, 1, 1), np.int32)
        return self.day


def read_row_times(table: CodedTable, layout: Layout, date_order: str | None) -> Times:
    roles, size = layout.roles, len(table.rows)
    has_hours = "hour" in roles or layout.values[0].hour is not None
    if "date" in roles:
        times = _from_dates(table, roles["date"], date_order, has_hours)
    elif "year" in roles:
        period = "day" if "day" in roles else "month" if "month" in roles or layout.values[0].month else "year"
        times = Times(_from_parts(table, roles), np.full(size, NO_TIME, np.int32), period)
    else:
        times = Times(np.full(size, ANY_YEAR, np.int32), np.full(size, NO_TIME, np.int32), "year")
    if (has_hours and times.period != "day") or (times.period == "year" and {"month", "day"} & set(roles)):
        raise InputError(
            tr(
                "{name} lacks the date of its rows, or a part of it. Name its column with the record field "
                "date=COLUMN, or name the columns of the year, the month and the day.",
                name=table.name,
            )
        )
    if "hour" not in roles:
        return times
    minute = _clock(table, roles["hour"])
    if "minute" in roles:
        minute += np.maximum(_whole(table, roles["minute"], _integer, tr("Write minutes from 0 to 59.")), 0)
    later, minute = minute // 1440 * (minute > 0), np.where(minute == 1440, 0, minute)
    return Times(times.day + later * (times.day != NO_DAY), minute, "day", times.is_ambiguous)


def _as_days(dates: np.ndarray) -> Ints:
    return dates.astype("datetime64[D]").astype(np.int32)


def _unreadable(table: CodedTable, title: str, at: int, advice: str) -> InputError:
    value = text(table.columns[title].values[at])
    return InputError(tr('{place} is "{value}".', place=table.describe(title, at), value=value) + " " + advice)


def _from_dates(table: CodedTable, title: str, order: str | None, has_hours: bool) -> Times:
    values, code = table.columns[title]
    if all(read_year(written) and len(written) == 4 for written in filter(None, map(text, values))):
        return Times(_from_parts(table, {"year": title}), np.full(len(code), NO_TIME, np.int32), "year")
    stamps, is_ambiguous = read_dates(values, order)
    for at in (at for at, stamp in enumerate(stamps) if stamp is None and text(values[at])):
        raise _unreadable(table, title, at, tr("Write all dates in one way, such as 31/12/2024 or 2024-12-31."))
    day = np.array([stamp.day if stamp else NO_DAY for stamp in stamps], np.int32)
    minute = np.array([NO_TIME if not stamp or stamp.minute is None else stamp.minute for stamp in stamps], np.int32)
    # A date that always has the same time of day only has the format of a time.
    if len(set(minute.tolist()) - {NO_TIME}) < 2:
        minute[:] = NO_TIME
    elif (minute == 1440).any():
        minute[minute > 0] -= 1
    days = np.unique(day[day != NO_DAY])
    month = days.astype("datetime64[D]").astype("datetime64[M]")
    names_months = bool(re.search("mes|month|monat", fold(title)))
    at_the_edge = (days == _as_days(month)).all() or (days == _as_days(month + 1) - 1).all()
    is_month = any(stamp.is_month for stamp in stamps if stamp) or (at_the_edge and (len(days) > 2 or names_months))
    if has_hours or (minute != NO_TIME).any() or not is_month:
        return Times(day[code], minute[code], "day", is_ambiguous)
    first = np.where(day == NO_DAY, day, _as_days(day.astype("datetime64[D]").astype("datetime64[M]")))
    return Times(first[code], minute[code], "month", is_ambiguous and not names_months)


def _from_parts(table: CodedTable, roles: dict[str, str]) -> Ints:
    """Put the date together from the columns of the year and, if they are there, of the month and the day."""

    def month_of(written: str) -> int | None:
        return month_number(written) or (number if (number := _integer(written)) in range(1, 13) else None)

    year = _whole(table, roles["year"], lambda written: read_year(written) or None, tr("Write the year like 2024."))
    month = day = np.ones(len(year), np.int32)
    if "month" in roles:
        month = _whole(table, roles["month"], month_of, tr("Write months from 1 to 12."))
    if "day" in roles:
        day = _whole(table, roles["day"], _integer, tr("Write days from 1 to 31."))
    first_days = _as_days(np.datetime64("1950-01") + np.arange(12 * 150 + 1))
    index, is_empty = 12 * (year - 1950) + month - 1, (year < 0) | (month < 0) | (day < 0)
    index[is_empty] = 0
    wrong = ((day == 0) | (day > np.diff(first_days)[index])) & ~is_empty
    if wrong.any():
        at = int(wrong.argmax())
        raise InputError(
            tr(
                "{name}, row {row}: month {month} of {year} has no day {day}.",
                name=table.name,
                row=int(table.rows[at]),
                month=int(month[at]),
                year=int(year[at]),
                day=int(day[at]),
            )
        )
    return np.where(is_empty, NO_DAY, first_days[index] + day - 1)


def _integer(written: str) -> int | None:
    number = coordinate(written)
    return int(number) if number is not None and number in range(60) else None


def _whole(table: CodedTable, title: str, read: Callable[[str], int | None], advice: str) -> Ints:
    """Read a column of whole numbers, with -1 for an empty cell."""
    values, code = table.columns[title]
    numbers: list[Any] = [read(text(value)) if text(value) else -1 for value in values]
    if None in numbers:
        raise _unreadable(table, title, numbers.index(None), advice)
    return np.array(numbers, np.int32)[code]


def _clock(table: CodedTable, title: str) -> Ints:
    values, code = table.columns[title]
    minutes = read_times(values)
    for at in (at for at, minute in enumerate(minutes) if minute is None and text(values[at])):
        raise _unreadable(table, title, at, tr("Write hours from 0 to 23, or times such as 07:15."))
    minute = np.array([NO_TIME if each is None else each for each in minutes], np.int32)
    # Hours from 1 to 24 name the end of each period.
    if 1440 in minutes and 0 not in minutes:
        minute[minute > 0] -= minute[minute > 0].min()
    return minute[code]
