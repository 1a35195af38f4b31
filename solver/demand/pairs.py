"""A table of wanted pairs, matched to municipalities by name or code."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from ..arrays import Floats, Ints
from ..errors import InputError
from ..inputs.fields import amounts, fold, text
from ..inputs.pairs import DESTINATION, ORIGIN, WEIGHT
from ..inputs.sheets import Sheet, find_column
from ..methods.problem import Pairs
from ..translation import listing, tr


def match_pairs(
    sheet: Sheet, known_as: Sequence[Iterable[Any]], place: Ints, population: Floats | None = None
) -> tuple[Pairs, list[int]]:
    """The distinct pairs, and the rows skipped: trips within one municipality, or to one that is left out.

    `known_as` has each municipality's name and codes, and `place` its index in the problem, or -1.
    """
    ends = _municipalities(sheet, known_as)
    column = find_column(sheet.columns, WEIGHT)
    if column and population is not None:
        raise InputError(
            tr(
                "{name} has weights, and a population field is set too. Use only one of them.",
                name=sheet.name,
            )
        )

    def cell(index: int) -> str:
        return tr('{name}, row {row}: "{column}"', name=sheet.name, row=sheet.rows[index], column=column)

    weight = np.array(amounts(sheet.columns[column], cell, sheet.decimal_mark)) if column else np.ones(len(ends))
    low, high = np.sort(place[ends], axis=1).T
    usable = (low >= 0) & (low != high)
    if not usable.any():
        raise InputError(tr("{name} has no pair of two municipalities that are on the roads.", name=sheet.name))
    keys, pair = np.unique(low[usable] * len(place) + high[usable], return_inverse=True)
    origin, destination = np.divmod(keys, len(place))
    weight = np.bincount(pair, weight[usable]) if population is None else population[origin] * population[destination]
    return Pairs(origin, destination, weight), np.array(sheet.rows)[~usable].tolist()


def _key(value: Any) -> str:
    written = text(value)
    whole, _, decimals = written.replace(",", ".").partition(".")
    if whole.lstrip("-").isdecimal() and decimals in ("", "0", "00"):
        return str(int(whole))
    return fold(written) or written


def _municipalities(sheet: Sheet, known_as: Sequence[Iterable[Any]]) -> Ints:
    exact: dict[str, set[int]] = defaultdict(set)
    loose: dict[str, set[int]] = defaultdict(set)
    for town, values in enumerate(known_as):
        for value in filter(text, values):
            exact[text(value)].add(town)
            loose[_key(value)].add(town)
    columns = [sheet.columns[find_column(sheet.columns, names) or ""] for names in (ORIGIN, DESTINATION)]
    # "Ipira" and "Ipirá" are two municipalities, so an exact spelling goes first.
    meaning = {value: exact.get(text(value)) or loose.get(_key(value), set()) for value in {*columns[0], *columns[1]}}
    faults = [
        tr(
            'row {row}: "{value}" fits more than one municipality, so use its code',
            row=row,
            value=text(value),
        )
        if meaning[value]
        else tr('row {row}: "{value}" is not a known municipality', row=row, value=text(value))
        for row, *values in zip(sheet.rows, *columns)
        for value in values
        if len(meaning[value]) != 1
    ]
    if faults:
        raise InputError(f"{sheet.name}, {listing(faults)}.")
    return np.array([[min(meaning[value]) for value in column] for column in columns], dtype=np.int64).T
