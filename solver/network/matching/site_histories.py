"""Gather the rows of a layer of counts into sites, and give each site its volumes: its own, or those of its records."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, field
from itertools import chain
from typing import Any

import numpy as np

from ...arrays import least_in_groups
from ...errors import InputError
from ...inputs.counts import column_names as names
from ...inputs.counts.readings import read_readings
from ...inputs.counts.records.histories import Histories, read_histories
from ...inputs.counts.records.layout import Wishes
from ...inputs.counts.site_labels import is_station, own_fields, site_key, texts, titles_of
from ...inputs.counts.site_years import Note, Reading, SiteHistory, SiteYear, add_readings
from ...inputs.counts.volume_columns import YEAR, guess_columns
from ...inputs.fields import by_value, match
from ...inputs.layer import Layer
from ...inputs.tables.sheets import Sheet
from ...job import Job
from ...translation import listing, tr
from ..network import Network
from .points import Matches

ONE_SITE = 3000.0
"""Metres within which rows of one name are one site. The two halves of a toll plaza may be far apart."""
MOST_NAMESAKES = 100
"""Sites of one name that a row is compared with. A field with more namesakes names no sites."""


@dataclass
class SiteHistories:
    rows: list[int]
    """For each site, the row of the matches that gives its position."""
    histories: list[SiteHistory]
    notes: list[Note] = field(default_factory=list)
    figures: dict[str, Any] = field(default_factory=dict)


def site_histories(network: Network, job: Job, matches: Matches, required: bool) -> SiteHistories:
    layer, named = matches.layer, job.options.volume_field
    own, source = own_fields(layer, network.roads.fields), job.records
    readings: list[list[Reading]] = [[] for _ in layer.ids]
    titles: list[str] = []
    if _holds_records(own):
        source = source or Sheet(own.name, own.ids, own.fields, own.decimal_mark)
    # A named field may be one of the records.
    elif source is None or all(layer.find(name) is not None for name in named):
        direction = dict(zip(matches.feature.tolist(), matches.direction))
        readings, titles = read_readings(layer, own, named, [direction[at] for at in range(len(layer.ids))])
    if required and source is None and not (titles or guess_columns(own.fields)):
        raise InputError(
            tr(
                "{name} has no field of volumes that is known by its name. Choose the volume field (--volume-field), "
                "or give records. Its fields are: {fields}.",
                name=layer.name,
                fields=listing(list(layer.fields), 40),
            )
        )
    sites = _sites(network, matches, readings)
    found = SiteHistories(
        rows=[_leading_row(matches, rows, readings) for rows in sites],
        histories=[add_readings([each for row in rows for each in readings[matches.feature[row]]]) for rows in sites],
        figures={"volume_fields": titles},
    )
    if source is not None:
        columns = _name_columns(own)
        wishes = Wishes.of(job.options.record_field, named, set(chain(*columns.values())) - {""})
        records = read_histories(source, wishes, network.control)
        if missing := [name for name in named if layer.find(name) is None and not _has(records, name, wishes)]:
            layer.column(missing[0])
        keys = _record_names(columns, records, layer)
        _add_records(found, records, [keys[feature] for feature in matches.feature[found.rows].tolist()], layer)
        for history, rows in zip(found.histories, sites):
            stated = {matches.direction[row] for row in rows}
            if len(stated) == 1 and stated.pop().is_one_way:
                history.years = [each._replace(directions=each.directions or 1) for each in history.years]
    return found


def _has(records: Histories, name: str, wishes: Wishes) -> bool:
    return "volume" in wishes.named or site_key(name) in map(site_key, records.volume_fields)


def _holds_records(layer: Layer) -> bool:
    """Tell a table of raw counts, with their positions, from one of yearly volumes: a site has several times a year."""
    site, year = texts(layer, names.SITE), texts(layer, names.YEAR)
    for wanted in (names.HOUR, names.DATE, names.DAY, names.MONTH):
        times = defaultdict(set)
        for name, own_year, time in zip(site, year, texts(layer, wanted)):
            if name and time:
                times[name, own_year or "".join(YEAR.findall(time))].add(time)
        if sum(len(each) > 1 for each in times.values()) > len(times) / 2:
            return True
    return False


@dataclass
class _Site:
    rows: list[int] = field(default_factory=list)
    cells: set[tuple[Any, ...]] = field(default_factory=set)
    """The year, direction and class of each reading."""


def _sites(network: Network, matches: Matches, readings: list[list[Reading]]) -> list[list[int]]:
    """Group the rows into sites.

    Rows with one name and one position are one site. So are rows that complete each other, such as two directions,
    if they have one position, or if they have one name and are near.
    """
    by_name: dict[str, list[_Site]] = defaultdict(list)
    by_position: dict[tuple[float, ...], list[_Site]] = defaultdict(list)
    sites, stations = list[_Site](), is_station(matches.layer)

    def is_near(row: int, site: _Site) -> bool:
        xy = matches.xy[[row, site.rows[0]]]
        return bool(np.isnan(xy).any() or network.ruler.metres(xy[:1], xy[1:])[0] <= ONE_SITE)

    for row in least_in_groups(matches.feature, matches.segment < 0).tolist():
        feature, name = matches.feature[row], site_key(matches.name[row])
        cells = {each[:3] for each in readings[feature]}
        namesakes, here = by_name[name] if name else [], by_position[(*matches.xy[row].tolist(), stations[feature])]
        fitting = chain(
            (site for site in here if any(site is other for other in namesakes)),
            (site for site in namesakes[-MOST_NAMESAKES:] if site.cells.isdisjoint(cells) and is_near(row, site)),
            (site for site in here if cells and site.cells.isdisjoint(cells)),
        )
        if (site := next(fitting, None)) is None:
            sites.append(site := _Site())
        for group in (namesakes, here):
            if not any(site is other for other in group[-MOST_NAMESAKES:]):
                group.append(site)
        site.rows.append(row)
        site.cells |= cells
    return [site.rows for site in sites]


def _leading_row(matches: Matches, rows: list[int], readings: list[list[Reading]]) -> int:
    """Choose a row that is matched and has a count, in the latest year."""

    def merit(row: int) -> tuple[bool, int]:
        years = (each.year for each in readings[matches.feature[row]] if each.volume > 0)
        return bool(matches.segment[row] >= 0), max(years, default=-1)

    return max(rows, key=merit)


def _name_columns(layer: Layer) -> dict[str, list[str]]:
    """Give the names by which records may know the features, by field. The usual names have an empty title.

    A station goes by its number, and never by its field `site`, which it may share with another station.
    """
    usual, stations = by_value(site_key, texts(layer, names.SITE)), is_station(layer)
    columns = {"": usual}
    for title, values in layer.fields.items():
        keys = by_value(site_key, values)
        columns[title] = [
            own if is_ours and key.isdecimal() else key for key, own, is_ours in zip(keys, usual, stations)
        ]
    return columns


def _record_names(columns: dict[str, list[str]], records: Histories, layer: Layer) -> list[str]:
    """Choose the field that has the title of the records' own column, else the usual names, else any field of text."""
    known = set(map(site_key, records.sites))
    worded = [
        title
        for title, keys in columns.items()
        if any(not key.replace(" ", "").isdecimal() for key in known & set(keys))
    ]
    worded.sort(key=lambda title: -len(known & set(columns[title])))
    for title in (match(layer.fields, records.site_title), "", *titles_of(columns, names.SITE), *worded):
        if title is not None and not known.isdisjoint(columns[title]):
            return columns[title]
    raise InputError(
        tr(
            "No site of {records} is in {counts}. The records have the sites {theirs}. Give the counts a field "
            '"site" with those names, or name the column of the records with the record field site=COLUMN.',
            records=records.name,
            counts=layer.name,
            theirs=listing(list(records.sites), 5),
        )
    )


def _add_records(found: SiteHistories, records: Histories, keys: list[str], layer: Layer) -> None:
    """Give each site the records of its name in `keys`. They replace a volume that was given for the same year."""
    known = {site_key(name): name for name in records.sites}
    sites_of = defaultdict(list)
    for site, key in enumerate(keys):
        sites_of[key].append(found.histories[site])
    for key, name in known.items():
        _give_records(sites_of[key], records.sites[name], name)
    found.notes += records.notes
    if lost := [name for key, name in known.items() if not sites_of[key]]:
        message = tr(
            "Sites of {records} that are not in {counts}, and so have no position: {sites}.",
            records=records.name,
            counts=layer.name,
            sites=listing(lost, 30),
        )
        found.notes.append(Note("records_no_site", message))
        found.notes += [Note(kind, name + ": " + said) for name in lost for kind, said in records.sites[name].notes]
    found.figures.update(records_rows=records.rows, records_left_out=records.left_out)
    found.figures["volume_fields"] = list(dict.fromkeys([*found.figures["volume_fields"], *records.volume_fields]))
    if records.has_ambiguous_dates:
        found.figures["records_dates"] = "day first"


def _give_records(sites: list[SiteHistory], recorded: SiteHistory, name: str) -> None:
    """Give the records to the site of that name. Of several, choose the one that has no volume of its own."""
    takers = sites if len(sites) == 1 else [site for site in sites if not site.years]
    if len(takers) != 1:
        message = tr('Several sites are called "{name}", so the records of that name are not used.', name=name)
        for site in sites:
            site.notes.append(Note("count_missing", message))
        return
    site, years = takers[0], {0, *(each.year for each in recorded.years)}
    if recorded.years:
        site.years = sorted([*(each for each in site.years if each.year not in years), *recorded.years], key=_year)
        site.notes = []
    site.notes += recorded.notes


def _year(count: SiteYear) -> int:
    return count.year
