"""A table of wanted pairs, matched to municipalities by name or code."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from difflib import get_close_matches
from typing import Any

import numpy as np

from ..arrays import Floats, Ints, keys, sums
from ..errors import InputError
from ..inputs.fields import amounts, by_value, fold, text
from ..inputs.tables.pair_table import end_columns, weight_column
from ..inputs.tables.sheets import Sheet
from ..model.pair_weights import Pairs
from ..translation import listing, tr

_IBGE_CODE = re.compile(r"([1-5]\d{5})\d?(\s+\D.*)?")
"""The seventh digit is only a check, which health and trade data drop. A name may follow."""


def match_pairs(
    sheet: Sheet, known_as: Sequence[Iterable[Any]], place: Ints, population: Floats | None = None
) -> tuple[Pairs, list[int]]:
    """The distinct pairs, and the rows skipped: trips within one municipality, or to one that is left out.

    `known_as` has each municipality's name and codes, and `place` its index in the problem, or -1.
    """
    ends = _municipalities(sheet, _Register(known_as))
    column = weight_column(sheet, population is not None)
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
    distinct, pair = np.unique(keys(low[usable], high[usable], len(place)), return_inverse=True)
    origin, destination = np.divmod(distinct, len(place))
    weight = (
        sums(pair, weight[usable], len(distinct))
        if population is None
        else population[origin] * population[destination]
    )
    if not weight.any():
        raise InputError(tr("Every pair in {name} has weight 0, so no trip is wanted.", name=sheet.name))
    return Pairs(origin, destination, weight), np.unique(np.array(sheet.rows)[~usable]).tolist()


def _key(value: Any) -> str:
    written = text(value)
    whole, _, decimals = written.replace(",", ".").partition(".")
    if whole.lstrip("-").isdecimal() and decimals in ("", "0", "00"):
        return str(int(whole))
    return fold(written) or written


class _Register:
    """The municipalities by every name and code that they go by."""

    def __init__(self, known_as: Sequence[Iterable[Any]]) -> None:
        self._exact: dict[str, set[int]] = defaultdict(set)
        self._loose: dict[str, set[int]] = defaultdict(set)
        self._six_digits: dict[str, set[int]] = defaultdict(set)
        self._spelling: dict[str, str] = {}
        for town, values in enumerate(known_as):
            for value in filter(text, values):
                key = _key(value)
                self._exact[text(value)].add(town)
                self._loose[key].add(town)
                if not key.isdecimal():
                    self._spelling.setdefault(key, text(value))
                elif code := _IBGE_CODE.fullmatch(key):
                    self._six_digits[code[1]].add(town)
        self._lengths = {len(key) for key in self._loose if _IBGE_CODE.fullmatch(key)}

    def find(self, value: Any) -> set[int]:
        # "Ipira" and "Ipirá" are two municipalities, so an exact spelling goes first.
        if found := self._exact.get(text(value)) or self._loose.get(_key(value)):
            return found
        code = _IBGE_CODE.fullmatch(text(value)) or _IBGE_CODE.fullmatch(_key(value))
        # A full code that differs from a known full code is a mistake, and not another way to write it.
        return (
            self._six_digits.get(code[1], set()) if code and (code[2] or len(code[0]) not in self._lengths) else set()
        )

    def fault(self, row: int, value: Any) -> str:
        if self.find(value):
            return tr(
                'row {row}: "{value}" fits more than one municipality, so use its code', row=row, value=text(value)
            )
        for close in get_close_matches(_key(value), self._spelling, 1, 0.7):
            return tr(
                'row {row}: "{value}" is not a known municipality (the nearest is "{nearest}")',
                row=row,
                value=text(value),
                nearest=self._spelling[close],
            )
        return tr('row {row}: "{value}" is not a known municipality', row=row, value=text(value))


def _municipalities(sheet: Sheet, register: _Register) -> Ints:
    """The two ends of each row, by the first two columns in which every value is one municipality."""

    def town(value: Any) -> int:
        found = register.find(value)
        return min(found) if len(found) == 1 else -1

    choices = end_columns(sheet)
    readings = [np.array([by_value(town, sheet.columns[title]) for title in titles], np.int64).T for titles in choices]
    for ends in readings:
        if (ends >= 0).all():
            return ends
    first_row: dict[Any, int] = {}
    for index, side in np.argwhere(readings[0] < 0).tolist():
        first_row.setdefault(sheet.columns[choices[0][side]][index], sheet.rows[index])
    # Only the faults that are shown are worth a search for their spelling.
    faults = [register.fault(row, value) if at < 8 else "" for at, (value, row) in enumerate(first_row.items())]
    raise InputError(f"{sheet.name}, {listing(faults, 8)}.")
