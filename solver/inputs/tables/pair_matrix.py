"""An O-D matrix, with origins down and destinations across, as a table of pairs."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import islice
from typing import Any

from ... import limits
from ..fields import by_value, coordinate, fold, is_no, text
from .sheets import HEADER_WITHIN, Rows, Sheet, too_many_cells

_CORNER = re.compile(r"o?d?|.*orig.*dest.*|depara|fromto|orige[mn]s?|origins?")
TOTAL = re.compile(r"(sub)?total(geral)?|totais|grandtotal|soma|sum|all")


class Matrix(Sheet):
    """A table of pairs that was written as a matrix."""

    def add(self, row: int, origin: str, destination: str, trips: Any) -> None:
        self.rows.append(row)
        for column, value in zip(self.columns.values(), (origin, destination, trips)):
            column.append(value)


def read_matrix(name: str, rows: Rows, mark: str | None) -> Sheet | None:
    """Make one row for each cell that holds trips. Totals and the diagonal are no pairs."""
    filled = ((number, row) for number, row in enumerate(rows, start=1) if any(map(fold, row)))
    top, widest = list(islice(filled, HEADER_WITHIN)), 0
    for at in range(len(top) - 1):
        width = sum(bool(text(cell)) for cell in top[at][1])
        if found := _header([row for _, row in top[at:]], under_full_row=widest >= max(width, 3)):
            break
        widest = max(widest, width)
    else:
        return None
    side, across = found
    sheet = Matrix(name, [], {"origin": [], "destination": [], "weight": []}, mark)
    row_of: dict[str, int] = {}
    for number, row in (*top[at + 1 :], *filled):
        origin = text(row[side]) if side < len(row) else ""
        if TOTAL.fullmatch(fold(origin)):
            continue
        row_of[origin] = number
        if any(map(text, row[len(across) :])):
            raise too_many_cells(name, number)
        for destination, trips in zip(across, row):
            if destination and origin != destination and trips and not is_no(trips):
                sheet.add(number, origin, destination, trips)
        limits.require_features(name, len(sheet.rows), more=True)
    _add_empty_returns(sheet, row_of, across)
    return sheet


def _add_empty_returns(sheet: Matrix, row_of: dict[str, int], across: list[str]) -> None:
    """Add a row of 0 for each empty cell opposite a filled one: no trips go that way.

    A matrix that fills only one triangle says nothing of directions, and gets none.
    """
    column_of = {fold(title): at for at, title in enumerate(across) if title}
    origin_at = {column_of[fold(origin)]: origin for origin in row_of if fold(origin) in column_of}
    ends = (
        by_value(lambda name: column_of.get(fold(name), -1), sheet.columns[end]) for end in ("origin", "destination")
    )
    filled = {(start, end) for start, end in zip(*ends) if start >= 0}
    if any(start < end for start, end in filled) and any(start > end for start, end in filled):
        for start, end in sorted(filled):
            if end in origin_at and (end, start) not in filled:
                sheet.add(row_of[origin_at[end]], origin_at[end], across[start], 0)


def _header(rows: list[Sequence[Any]], under_full_row: bool) -> tuple[int, list[str]] | None:
    """Read the first row as a matrix's header, if it is one: the origins' column, and each column's destination.

    A row of a list can look like such a header, since a number of trips may also be a zone's code. So the corner
    must be empty or a word, and no origin may repeat. Under a full row, which may be a list's header, the corner
    must be empty or say "origin".
    """
    titles, first = ([text(cell) for cell in row] for row in rows[:2])
    for cells in (titles, first):
        while not cells[-1]:
            cells.pop()

    def column(at: int) -> list[str]:
        return [text(row[at]) for row in rows[1:] if at < len(row) and text(row[at])]

    left = next(at for at, cell in enumerate(first) if cell)
    # R leaves out the corner cell.
    if len(first) == len(titles) + 1 and left == 0 and titles[0] and fold(titles[0]) in map(fold, column(0)):
        titles.insert(0, "")
    if len(titles) < left + 3:
        return None
    # The origins stand first, or last, or after a column of codes or row numbers.
    in_header = {
        side: len(set(map(fold, column(side))) & set(map(fold, titles))) for side in (left, left + 1, len(titles) - 1)
    }
    side = max(in_header, key=in_header.__getitem__)
    origins = set(map(fold, column(side)))
    square = in_header[side] > max(1, min(len(origins), len(titles) - left - 1) / 2)
    side = side if square else left
    across = [title if at > side or side > left + 1 else "" for at, title in enumerate(titles)]
    corner = fold(titles[side])
    is_caption = any(map(str.isalpha, corner)) and corner not in origins and not under_full_row
    if not (_CORNER.fullmatch(corner) or (square and is_caption)) or not all(titles[left + 1 : -1]):
        return None
    listed = [origin for origin in column(side) if not TOTAL.fullmatch(fold(origin))]
    if len(set(listed)) < len(listed):
        return None
    for at, title in enumerate(across):
        worded = not any(is_no(cell) or coordinate(cell) is not None for cell in column(at))
        remark = square and fold(title) not in origins and worded
        if at == side or remark or TOTAL.fullmatch(fold(title)):
            across[at] = ""
    cells = [cell for title, cell in zip(across, first) if title]
    if any(fold(cell) in origins and coordinate(cell) is None for cell in cells if fold(cell) not in ("", "x")):
        return None
    if not square and not all(is_no(cell) or fold(cell) == "x" or coordinate(cell) is not None for cell in cells):
        return None
    return side, across
