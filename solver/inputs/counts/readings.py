"""Read the volumes in a layer of counts, each with its year, its direction and its class."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...translation import tr
from ..fields import by_value, fold, match, parse_number, text
from ..layer import Layer
from . import column_names as names
from .directions import UNSTATED, Direction
from .site_labels import is_station, texts, titles_of
from .site_years import Reading
from .volume_columns import YEAR, VolumeColumn, describe_columns, guess_columns, read_volumes


def read_readings(
    layer: Layer, own: Layer, named: Sequence[str], directions: Sequence[Direction]
) -> tuple[list[list[Reading]], list[str]]:
    """Give the readings of each feature, and the titles of the columns that they come from.

    `own` is the layer without the attributes that stations took from their roads. `named` may be empty.
    """
    readings: list[list[Reading]] = [[] for _ in layer.ids]
    years, parts, used = _years(own), _parts(own), []
    stations = np.array(is_station(layer), bool)
    # Stations and counts may come together in one layer, each with their own fields.
    for rows in (np.flatnonzero(~stations).tolist(), np.flatnonzero(stations).tolist()):
        if named:
            for name in named:
                layer.column(name)
            columns = describe_columns([match(layer.fields, name) or name for name in named], layer.fields)
        else:
            empty = [title for title, values in own.fields.items() if not any(text(values[row]) for row in rows)]
            columns = guess_columns(own.fields, empty)
        used += [column.title for column in columns]
        for (year, direction), volumes in _added(layer, columns, rows).items():
            for row, volume in zip(rows, volumes.tolist()):
                way = directions[row] if direction == UNSTATED else direction
                readings[row].append(Reading(year or years[row], way, parts[row], volume))
    return readings, list(dict.fromkeys(used))


def _added(layer: Layer, columns: Sequence[VolumeColumn], rows: list[int]) -> dict[tuple[int, Direction], Floats]:
    """Add the columns of each year and direction. A sum with an empty cell is no count."""
    totals: dict[tuple[int, Direction], Floats] = {}
    for title, direction, year, _ in columns:
        values, describe = layer.column(title), partial(_describe_cell, layer, title, rows)
        volumes = read_volumes([values[row] for row in rows], layer.decimal_mark, describe)
        earlier = totals.get((year, direction))
        totals[year, direction] = volumes if earlier is None else np.where(volumes < 0, np.nan, earlier + volumes)
    return totals


def _describe_cell(layer: Layer, title: str, rows: list[int], at: int) -> str:
    return layer.describe_cell(rows[at], title)


def _years(layer: Layer) -> list[int]:
    """Take the year from its own column, or else from a date."""
    written = texts(layer, names.YEAR)
    years = by_value(read_year, written)
    if None in years:
        at = years.index(None)
        cell = layer.describe_cell(at, titles_of(layer.fields, names.YEAR)[0])
        raise InputError(tr('{place} is "{value}". Write the year like 2024.', place=cell, value=written[at]))
    dated = by_value(lambda date: int(found[1]) if (found := YEAR.search(date)) else 0, texts(layer, names.DATE))
    return [year or other for year, other in zip(years, dated)]


def read_year(written: str) -> int | None:
    """Give 0 for an empty cell, and None for what is no year."""
    numbers = " ".join(text(parse_number(written, mark)) for mark in ".,")
    if found := YEAR.search(written) or YEAR.search(numbers):
        return int(found[1])
    if len(written) == 2 and written.isdecimal():
        return int(written) + (2000 if int(written) < 70 else 1900)
    return None if any(char in "123456789" for char in written) else 0


def _parts(layer: Layer) -> list[str]:
    columns = [by_value(fold, layer.fields[title]) for title in titles_of(layer.fields, names.CLASS)]
    rows = zip(*columns) if columns else [()] * len(layer.ids)
    return [" ".join(word for word in row if word and word not in names.TOTAL) for row in rows]
