"""Read dates and times of day, however they are written."""

from __future__ import annotations

import datetime
import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from ...fields import coordinate, fold, text

EPOCH = datetime.date(1970, 1, 1).toordinal()
SPREADSHEET_EPOCH = 25_569
"""The day number that a spreadsheet gives to the first day of 1970."""
_MONTHS = (
    "january janeiro enero januar", "february fevereiro febrero februar", "march marco marzo marz", "april abril",
    "may maio mayo", "june junho junio juni", "july julho julio juli", "august agosto",
    "september setembro septiembre", "october outubro octubre oktober", "november novembro noviembre",
    "december dezembro diciembre dezember",
)  # fmt: skip
_MONTH = {name[:size]: at + 1 for at, each in enumerate(_MONTHS) for name in each.split() for size in (3, 4, 12)}
_TIME = re.compile(r"(?i)(?:^|[\sT,]+)(\d\d?)[:h](\d\d)?(?::(\d\d)(?:[.,]\d+)?)?\s*([ap]\.?m\.?)?")


class Stamp(NamedTuple):
    day: int
    """Counted from 1970. For a month, its first day."""
    minute: int | None = None
    """Of the day."""
    is_month: bool = False


class Dates(NamedTuple):
    stamps: list[Stamp | None]
    """None for a value that is no date."""
    is_ambiguous: bool
    """The dates were read day first, but month first would give other dates that are as valid."""


def month_number(written: str) -> int | None:
    return _MONTH.get(fold(written))


def day_number(year: int, month: int, day: int) -> int | None:
    year += (2000 if year < 70 else 1900) * (year < 100)
    try:
        return datetime.date(year, month, day).toordinal() - EPOCH if 1950 <= year < 2100 else None
    except (ValueError, OverflowError):
        return None


def iso(day: int) -> str:
    return datetime.date.fromordinal(day + EPOCH).isoformat()


def read_dates(values: Sequence[Any], order: str | None) -> Dates:
    """Read a column in the one order that fits most of its values. Day first wins a tie."""
    split = [_date_and_time(value) for value in values]
    dates = list(dict.fromkeys(date for date, _ in split))
    readings = {each: [_stamp(date, each) for date in dates] for each in ([order] if order else ("dmy", "mdy", "ymd"))}

    def badness(each: str) -> tuple[int, int]:
        days = [stamp.day for stamp in readings[each] if stamp]
        # 230114 could be a day of 2014, but its neighbours 230113 and 230115 would then be years apart.
        is_packed = all(date.isdecimal() for date in dates if date) and len(days) > 1
        return -len(days), max(days) - min(days) if is_packed else 0

    packed_iso = not order and all(len(date) == 6 and date.isdecimal() for date in dates if date)
    best = min(sorted(readings, key=lambda each: packed_iso and each != "ymd"), key=badness)
    is_ambiguous = (
        best == "dmy" and not order and badness("mdy") == badness("dmy") and readings["mdy"] != readings["dmy"]
    )
    by_date = dict(zip(dates, readings[best]))
    stamps = [stamp._replace(minute=minute) if (stamp := by_date[date]) else None for date, minute in split]
    return Dates(stamps, is_ambiguous)


def _date_and_time(value: Any) -> tuple[str, int | None]:
    written = text(value)
    if re.fullmatch(r"[2-6]\d{4}([.,]\d+)?", written):
        day, minute = divmod(round((coordinate(written) or 0) * 1440), 1440)
        return iso(day - SPREADSHEET_EPOCH), minute
    if re.fullmatch(r"(19|20)\d{8}(\d\d){0,2}", written):
        return written[:8], 60 * int(written[8:10]) + int(written[10:12] or 0)
    found = _TIME.search(written)
    return (written[: found.start()], _minute(found)) if found else (written, None)


def _stamp(date: str, order: str) -> Stamp | None:
    parts = re.findall(r"\d+|[^\W\d_]+", date)
    named = [at for at, part in enumerate(parts) if month_number(part)]
    numbers = [part for part in parts if part.isdecimal()]
    if len(parts) == 1 and numbers:
        numbers = _unpacked(numbers[0], order)
    if named:
        # Spanish "mar" is Tuesday too, and then comes first.
        month, order = str(month_number(parts[named[-1]])), "dmy" if order == "mdy" else order
        numbers = [month, *numbers] if len(numbers) == 1 else [*numbers[:1], month, *numbers[1:]]
    if len(numbers) == 2 and (named or 4 in map(len, numbers)):
        year, month_of = numbers if len(numbers[0]) == 4 else numbers[::-1]
        day = day_number(int(year), int(month_of), 1)
        return None if day is None else Stamp(day, is_month=True)
    if len(numbers) != 3:
        return None
    part = dict(zip("ymd" if len(numbers[0]) == 4 else order, map(int, numbers)))
    day = day_number(part["y"], part["m"], part["d"])
    return None if day is None else Stamp(day)


def _unpacked(digits: str, order: str) -> list[str]:
    """Split a date with no separators. A spreadsheet drops the zero at its start."""
    digits = digits.zfill(len(digits) + len(digits) % 2)
    if len(digits) == 8:
        return [digits[:4], digits[4:6], digits[6:]] if order == "ymd" else [digits[:2], digits[2:4], digits[4:]]
    if len(digits) == 6 and order == "ymd" and digits[:2] in ("19", "20") and digits[2:4] > "12":
        return [digits[:4], digits[4:]]
    return [digits[:2], digits[2:4], digits[4:]] if len(digits) == 6 else []


def read_times(values: Sequence[Any]) -> list[int | None]:
    """Give the minute of the day for each value: an hour, a time, a span such as 07:00-08:00, or 0700."""
    written = list(map(text, values))
    numbers = list(map(coordinate, written))
    highest = max((number for number in numbers if number is not None), default=0)
    # A spreadsheet keeps a time as a part of a day.
    scale = 1440 if highest <= 1 and any(number % 1 for number in numbers if number) else 60
    minutes: list[int | None] = []
    for each, number in zip(written, numbers):
        if number is not None:
            minute = round(number // 100 * 60 + number % 100 if highest >= 100 else number * scale)
        elif found := _TIME.search(each) or re.match(r"(?i)(\d\d?)()()\s*(?:([ap]\.?m)|-|a |às|to)", each):
            minute = _minute(found)
        else:
            minute = -1
        minutes.append(minute if 0 <= minute <= 1440 else None)
    return minutes


def _minute(found: re.Match[str]) -> int:
    hour = int(found[1]) % 12 + 12 * (found[4][0] in "pP") if found[4] else int(found[1])
    return 60 * hour + int(found[2] or 0)
