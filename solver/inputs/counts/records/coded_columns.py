"""A table's columns as their distinct values and a code for each row, so that each value is interpreted only once."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any, Callable, NamedTuple

import numpy as np

from ....arrays import Ints
from ....errors import InputError
from ....translation import number, tr
from ...fields import text

MOST_VALUES = 15_000_000
"""Rows of records, times their columns of volumes."""
BATCH = 50_000


class Coded(NamedTuple):
    values: list[Any]
    """Distinct texts or numbers. An empty cell is an empty text."""
    code: Ints
    """For each row, the index of its value."""


@dataclass(frozen=True)
class CodedTable:
    name: str
    rows: Ints
    """Row numbers, as a spreadsheet shows them."""
    columns: dict[str, Coded]
    decimal_mark: str | None

    def describe(self, title: str, value: int) -> str:
        """Name the first cell of a column that has this one of its values."""
        row = self.rows[np.argmax(self.columns[title].code == value)]
        return tr('{name}, row {row}: "{column}"', name=self.name, row=int(row), column=title)

    def only(self, keep: np.ndarray) -> CodedTable:
        """Keep some rows, and only the values that they have."""
        columns = {}
        for title, (values, code) in self.columns.items():
            used, code = compact(code[keep], len(values))
            columns[title] = Coded([values[at] for at in used.tolist()], code)
        return CodedTable(self.name, self.rows[keep], columns, self.decimal_mark)


def compact(keys: Ints, size: int) -> tuple[Ints, Ints]:
    """Give the distinct keys in rising order, and the index of each key among them. Every key is below `size`."""
    if size > 4 * len(keys) + 100_000:
        distinct, index = np.unique(keys, return_inverse=True)
        return distinct, index.astype(np.int32)
    used = np.zeros(size, bool)
    used[keys] = True
    return np.flatnonzero(used), (np.cumsum(used, dtype=np.int32) - 1)[keys]


def require_size(name: str, values: float) -> None:
    if values > MOST_VALUES:
        raise InputError(
            tr(
                "{name} has more than {limit} values, which is the limit for records. Give one year at a time, or "
                "add the hours into days.",
                name=name,
                limit=number(MOST_VALUES),
            )
        )


def code_rows(
    rows: Iterable[tuple[int, Sequence[Any]]], wanted: dict[str, int], progress: Callable[[int], None]
) -> tuple[Ints, dict[str, Coded]]:
    """Code numbered rows of cells. `wanted` has the index of each column, and `progress` gets the rows so far."""
    known: dict[str, dict[Any, int]] = {title: {} for title in wanted}
    codes: dict[str, list[Ints]] = {title: [np.zeros(0, np.int32)] for title in wanted}
    numbers: list[int] = []
    rows = iter(rows)
    while batch := list(islice(rows, BATCH)):
        numbers += [row for row, _ in batch]
        progress(len(numbers))
        for title, at in wanted.items():
            codes[title].append(coded((cells[at] if at < len(cells) else None for _, cells in batch), known[title]))
    columns = {title: Coded(plain_values(known[title]), np.concatenate(codes[title])) for title in wanted}
    return np.array(numbers, np.int32), columns


def coded(values: Iterable[Any], known: dict[Any, int]) -> Ints:
    """Give the code of each value, and add the new values to `known`."""
    return np.array([known.setdefault(value, len(known)) for value in values], np.int32)


def plain_values(values: Iterable[Any]) -> list[Any]:
    return [value if isinstance(value, (int, float)) and value == value else text(value) for value in values]
