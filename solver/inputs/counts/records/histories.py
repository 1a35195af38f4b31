"""From a table of records to the yearly means of each site, with a note of all that was left out."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ....arrays import Floats, Ints
from ....control import Control
from ....estimation.counts.faults import MOST_A_DAY, Fault, Series, without_faults
from ....estimation.counts.yearly_means import FEWEST_HOURS, YearlyMean, yearly_means
from ....translation import joined, listing, number, tr
from ..directions import BOTH, Direction
from ..record_source import RecordSource
from ..site_years import Note, Reading, SiteHistory, SiteYear, add_readings, too_many_directions
from .dates import iso
from .layout import Wishes
from .record_table import read_record_table
from .series import LeftOut, days_of_months, single_values, site_series
from .times import ANY_YEAR
from .values import Records, Values, read_values

START, READ, DONE = 0.3, 0.38, 0.4
"""The progress of the whole job."""


@dataclass(frozen=True)
class Histories:
    name: str
    site_title: str
    sites: dict[str, SiteHistory]
    """By the site's name in the records."""
    notes: list[Note]
    """About the whole table."""
    rows: int
    left_out: dict[str, int]
    volume_fields: list[str]
    has_ambiguous_dates: bool


def read_histories(source: RecordSource, wishes: Wishes, control: Control) -> Histories:
    def reading(done: float) -> None:
        control.report(tr("Reading the records"), START + done * (READ - START))

    table, layout = read_record_table(source, wishes, reading)
    name, records = table.name, read_values(table, layout, wishes.date_order)
    del table
    control.report(tr("Averaging the records"), READ)
    left_out, is_daily_mean = LeftOut(), all(column.is_daily_mean for column in layout.values)
    values, notes = single_values(records, name, left_out), list(_table_notes(records, name, is_daily_mean))
    if records.period == "year" or (is_daily_mean and records.period == "day" and _one_date_a_year(values)):
        histories = _from_yearly_volumes(records, values, name, notes)
    else:
        sites = site_series(records, values, name, left_out)
        if records.period == "month":
            sites = [{way: days_of_months(series, is_daily_mean) for way, series in site.items()} for site in sites]
        histories = _from_series(
            [_cleaned(site, left_out.faults[at], control) for at, site in enumerate(sites)], control
        )
    totals = Counter({kind: len(rows) for kind, rows in records.skipped.items() if rows})
    for site, faults in left_out.faults.items():
        for fault in faults:
            totals[fault.kind] += fault.values
        if faults:
            histories[site].notes.append(Note("records_left_out", joined(" ", _fault_sentences(faults))))
    control.report(tr("Averaging the records"), DONE)
    return Histories(
        name=name,
        site_title=layout.roles.get("site", ""),
        sites=dict(zip(records.sites, histories)),
        notes=notes,
        rows=records.rows,
        left_out=dict(totals),
        volume_fields=[column.title for column in layout.values if not (column.site or column.hour is not None)],
        has_ambiguous_dates=records.has_ambiguous_dates,
    )


def _years(days: Ints) -> Ints:
    return np.where(days == ANY_YEAR, 0, days.astype("datetime64[D]").astype("datetime64[Y]").astype(np.int64) + 1970)


def _one_date_a_year(values: Values) -> bool:
    """Tell whether each site has one date a year. Its mean is then a yearly one, and was measured on that date."""
    dates = np.unique(np.c_[values.site, values.day, values.minute], axis=0)
    return len(np.unique(np.c_[dates[:, 0], _years(dates[:, 1])], axis=0)) == len(dates)


def _from_yearly_volumes(records: Records, values: Values, name: str, notes: list[Note]) -> list[SiteHistory]:
    years, volume = _years(values.day), values.volume
    if len(volume) and np.median(volume) > MOST_A_DAY / 4:
        volume = volume / np.where((years % 4 == 0) & (years > 0), 366, 365)
        message = tr("The volumes of {name} are too large for one day, so they were read as yearly totals.", name=name)
        notes.append(Note("records_note", message))
    readings: list[list[Reading]] = [[] for _ in records.sites]
    rows = zip(*(column.tolist() for column in (values.site, years, values.direction, values.part, volume)))
    for site, year, direction, part, vehicles in rows:
        readings[site].append(Reading(year, records.directions[direction], str(part), vehicles))
    return list(map(add_readings, readings))


def _cleaned(site: dict[Direction, Series], faults: list[Fault], control: Control) -> dict[Direction, Series]:
    control.check()
    cleaned, found = without_faults(list(site.values())) if site else ([], [])
    faults += found
    return {direction: series for direction, series in zip(site, cleaned) if len(series.day)}


def _from_series(sites: Sequence[dict[Direction, Series]], control: Control) -> list[SiteHistory]:
    histories = [SiteHistory() for _ in sites]
    days = [series.day for site in sites for series in site.values()]
    for year, first, length in _periods(np.concatenate(days)) if days else ():
        present: dict[int, dict[Direction, Series]] = defaultdict(dict)
        for at, site in enumerate(sites):
            for direction, series in site.items():
                if (inside := (series.day >= first) & (series.day < first + length)).any():
                    present[at][direction] = series if inside.all() else series.only(inside)
        for at in [at for at, site in present.items() if len(site) > 2]:
            histories[at].notes.append(too_many_directions())
            del present[at]
        means = yearly_means([list(site.values()) for site in present.values()], first, length, control.check)
        for (at, site), mean in zip(present.items(), means):
            _add_year(histories[at], year, site, mean)
    return histories


def _periods(days: Ints) -> list[tuple[int, int, int]]:
    """Give each year with its first day and its length. Twelve months across a new year are taken as one year."""
    first, span = int(days.min()), int(days.max() - days.min()) + 1
    years, values = np.unique(_years(days), return_counts=True)
    if span <= 366 and values.max() < 0.95 * len(days):
        return [(int(years[values.argmax()]), first, max(span, 365))]
    starts = (np.c_[years, years + 1] - 1970).astype("datetime64[Y]").astype("datetime64[D]").astype(np.int64).tolist()
    return [(year, start, end - start) for year, (start, end) in zip(years.tolist(), starts)]


def _add_year(history: SiteHistory, year: int, site: dict[Direction, Series], mean: YearlyMean) -> None:
    if mean.hours < 24:
        message = tr(
            "In {year} it was counted in only {hours} hours of the day, and no permanent station shows the others.",
            year=year,
            hours=mean.hours,
        )
        used = mean.hours >= FEWEST_HOURS
        result = tr("Its volume is the traffic of those hours, so it is too low.") if used else tr("It is not used.")
        history.notes.append(Note("records_note" if used else "count_missing", message + " " + result))
    if mean.volume > 0:
        directions = 2 if BOTH in site else sum(direction.is_one_way for direction in site)
        daily = _daily_totals(list(site.values()))
        history.years.append(SiteYear(year, mean.volume, directions, mean.basis, mean.variance, mean.days, daily))


def _daily_totals(site: Sequence[Series]) -> tuple[int, Floats]:
    """Give each day's counted traffic. A day that lacks a direction, or hours that other days have, is NaN."""
    first, last = min(series.day[0] for series in site), max(series.day[-1] for series in site)
    totals = np.full((len(site), last - first + 1), np.nan)
    for row, series in zip(totals, site):
        hours = (~np.isnan(series.counts)).sum(axis=1)
        row[series.day - first] = np.where(hours == hours.max(), np.nansum(series.counts, axis=1), np.nan)
    return int(first), totals.sum(axis=0)


def _table_notes(records: Records, name: str, is_daily_mean: bool) -> Iterator[Note]:
    if records.period == "month" and not is_daily_mean:
        yield Note("records_note", tr("The rows of {name} were read as the totals of whole months.", name=name))
    if records.has_ambiguous_dates:
        message = tr(
            "The dates of {name} could be day first or month first. They were read day first. If that is wrong, give "
            "the record field date_order=mdy.",
            name=name,
        )
        yield Note("records_dates", message)
    if rows := records.skipped["total_row"]:
        message = tr("{name}: rows of totals were left out: {rows}.", name=name, rows=listing(rows))
        yield Note("records_left_out", message)
    if rows := records.skipped["no_site_or_date"]:
        message = tr("{name}: rows with no site or no date were left out: {rows}.", name=name, rows=listing(rows))
        yield Note("records_left_out", message)


def _fault_sentences(faults: Sequence[Fault]) -> Iterator[str]:
    words = {
        "zeros": tr("a run of zeros"),
        "spike": tr("an impossible spike"),
        "dead_direction": tr("a dead direction"),
        "repeated": tr("a repeated row"),
        "conflict": tr("a second row for the same time, with another volume"),
        "negative": tr("a negative volume"),
        "no_hour": tr("no hour, among hourly rows"),
        "incomplete": tr("an hour or day with a part missing"),
    }
    for kind, reason in words.items():
        if found := [fault for fault in faults if fault.kind == kind]:
            values, days = sum(fault.values for fault in found), np.unique(np.concatenate([f.days for f in found]))
            sentence = tr("Values left out for {reason}: {values}", reason=reason, values=number(values))
            yield sentence + ("." if days[0] == ANY_YEAR else " (" + listing(_spans(days), 6) + ").")


def _spans(days: Ints) -> list[str]:
    runs = np.split(days, np.flatnonzero(np.diff(days) > 1) + 1)
    ends = ((iso(int(run[0])), iso(int(run[-1]))) for run in runs)
    return [first if first == last else tr("{first} to {last}", first=first, last=last) for first, last in ends]
