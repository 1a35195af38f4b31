"""An O-D matrix, with origins down and destinations across, as a table of pairs."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import islice
from typing import Any

from .. import limits
from ..errors import InputError
from ..translation import tr
from .fields import coordinate, fold, is_no, text
from .sheets import HEADER_WITHIN, Rows, Sheet

_CORNER = re.compile(r"o?d?|.*orig.*dest.*|depara|fromto|orige[mn]s?|origins?")
_TOTAL = re.compile(r"total(geral)?|totais|grandtotal|soma|sum|all")


def read_matrix(name: str, rows: Rows, mark: str | None) -> Sheet | None:
    """One row for each cell that holds trips. Totals and the diagonal are no pairs."""
    filled = ((number, row) for number, row in enumerate(rows, start=1) if any(map(text, row)))
    top = list(islice(filled, HEADER_WITHIN))
    for at in range(len(top) - 1):
        if found := _header([row for _, row in top[at:]]):
            break
    else:
        return None
    left, across = found
    sheet = Sheet(name, [], {"origin": [], "destination": [], "weight": []}, mark)
    for number, row in (*top[at + 1 :], *filled):
        origin, cells = text(row[left]) if left < len(row) else "", row[left + 1 :]
        if _TOTAL.fullmatch(fold(origin)):
            continue
        if any(map(text, cells[len(across) :])):
            raise InputError(
                tr(
                    "{name}, row {row} has more cells than the header. Put quotes around values that hold the "
                    "separator, such as decimal commas.",
                    name=name,
                    row=number,
                )
            )
        for destination, trips in zip(across, cells):
            if not (is_no(trips) or origin == destination or _TOTAL.fullmatch(fold(destination))):
                sheet.rows.append(number)
                for column, value in zip(sheet.columns.values(), (origin, destination, trips)):
                    column.append(value)
        limits.require_features(name, len(sheet.rows))
    return sheet


def _header(rows: list[Sequence[Any]]) -> tuple[int, list[str]] | None:
    """If the first row heads a matrix: the column of the origins, and the destinations after it."""
    titles, first = ([text(cell) for cell in row] for row in rows[:2])
    for cells in (titles, first):
        while not cells[-1]:
            cells.pop()
    left = next(at for at, cell in enumerate(first) if cell)
    origins = {fold(row[left]) for row in rows[1:] if left < len(row)}
    # R leaves out the corner cell.
    if len(first) == len(titles) + 1 and left == 0 and titles[0] and fold(titles[0]) in origins:
        titles.insert(0, "")
    across = titles[left + 1 :]
    if len(across) < 2 or not all(across):
        return None
    if not all(is_no(cell) or fold(cell) == "x" or coordinate(cell) is not None for cell in first[left + 1 :]):
        return None
    square = len(origins & set(map(fold, across))) > max(1, min(len(origins), len(across)) / 2)
    return (left, across) if square or _CORNER.fullmatch(fold(titles[left])) else None
