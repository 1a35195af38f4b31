"""Find the header of a table of records, and read the columns that its layout needs."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import Any, Callable

import numpy as np

from .... import limits
from ....errors import InputError
from ....translation import tr
from ...encoding import decode, read_bytes, require_file
from ...fields import text
from ...tables.sheets import HEADER_WITHIN, Sheet, from_workbook
from ..record_source import RecordSource
from .coded_columns import Coded, CodedTable, code_rows, coded, plain_values, require_size
from .large_text import IrregularQuotes, chunks, code_text, too_many_cells
from .layout import Layout, Wishes, find_layout, no_layout

MOST_MEGABYTES = 4000
SEPARATORS = {";": ",", "\t": None, ",": ".", "|": None}
"""Each with the decimal mark that usually goes with it."""
Progress = Callable[[float], None]


def read_record_table(source: RecordSource, wishes: Wishes, progress: Progress) -> tuple[CodedTable, Layout]:
    """Read a file or a table in memory. `progress` gets the part that is done, and may raise `Cancelled`."""
    if isinstance(source, Sheet):
        return _from_sheet(source, wishes, progress)
    require_file(source, MOST_MEGABYTES)
    if source.suffix.lower() in (".xls", ".ods"):
        raise InputError(tr("{name} is in a format that is not read. Save it as XLSX or CSV.", name=source.name))
    try:
        with source.open("rb") as file:
            is_text = file.read(4) != b"PK\x03\x04"
        return _from_text(source, wishes, progress) if is_text else _from_workbook(source, wishes, progress)
    except (OSError, csv.Error) as error:
        reason = getattr(error, "strerror", error)
        raise InputError(tr("{name} cannot be read: {reason}", name=source.name, reason=reason)) from error


def _from_sheet(sheet: Sheet, wishes: Wishes, progress: Progress) -> tuple[CodedTable, Layout]:
    layout = find_layout(sheet.name, list(sheet.columns), wishes)
    if layout is None:
        raise no_layout(sheet.name, list(sheet.columns), wishes)
    require_size(sheet.name, len(sheet.rows) * len(layout.values))
    columns = {}
    for done, title in enumerate(layout.titles):
        progress(done / len(layout.titles))
        known: dict[Any, int] = {}
        code = coded(sheet.columns[title], known)
        columns[title] = Coded(plain_values(known), code)
    return CodedTable(sheet.name, np.array(sheet.rows), columns, sheet.decimal_mark), layout


def _from_workbook(path: Path, wishes: Wishes, progress: Progress) -> tuple[CodedTable, Layout]:
    seen: list[list[str]] = []

    def as_sheet(name: str, rows: Iterator[Sequence[Any]], mark: str | None) -> Sheet | None:
        if (found := _header(name, rows, wishes, seen)) is None:
            return None
        row, header, _ = found
        body = []
        for cells in rows:
            body.append(cells)
            if len(body) % 1000 == 0:
                progress(0)
        columns = {
            title: [cells[at] if at < len(cells) else None for cells in body]
            for at, title in reversed(list(enumerate(header)))
            if title
        }
        return Sheet(name, list(range(row + 1, row + 1 + len(body))), dict(reversed(columns.items())), mark)

    sheet = from_workbook(read_bytes(path, limits.TABLE_FILE_MB), path.name, as_sheet, None)
    if sheet is None:
        raise no_layout(path.name, _likely_header(seen), wishes)
    return _from_sheet(sheet, wishes, progress)


def _from_text(path: Path, wishes: Wishes, progress: Progress) -> tuple[CodedTable, Layout]:
    with path.open("rb") as file:
        first = next(chunks(file), b"")
        read = max(file.tell(), 1)
    head, seen = decode(b"\n".join(first.split(b"\n", HEADER_WITHIN)[:HEADER_WITHIN]), path.name), list[list[str]]()
    for separator in SEPARATORS:
        if found := _header(path.name, _reader(head, separator), wishes, seen):
            break
    else:
        raise no_layout(path.name, _likely_header(seen), wishes)
    row, header, layout = found
    wanted = {title: header.index(title) for title in layout.titles}
    expected_rows = max(first.count(b"\n") * path.stat().st_size / read, 1)
    # The first lines may be shorter than the others, so only a file that is clearly too large is refused at once.
    require_size(path.name, 0.8 * expected_rows * len(layout.values))

    def report(rows: int) -> None:
        require_size(path.name, rows * len(layout.values))
        progress(min(rows / expected_rows, 1))

    # In a file with commas, an empty title at the end gives no room for one more cell.
    width = max(at for at, title in enumerate(header) if title) + 1 if separator == "," else len(header)
    with path.open("rb") as file:
        try:
            rows, columns = code_text(path.name, chunks(file), separator, (row, width), wanted, report)
        except IrregularQuotes:
            file.seek(0)
            rows, columns = code_rows(
                islice(_rows(path.name, chunks(file), separator, width), row, None), wanted, report
            )
    return CodedTable(path.name, rows, columns, SEPARATORS[separator]), layout


def _reader(content: str, separator: str) -> Iterator[list[str]]:
    return csv.reader(io.StringIO(content, newline=None), delimiter=separator, skipinitialspace=True)


def _rows(name: str, pieces: Iterator[bytes], separator: str, width: int) -> Iterator[tuple[int, list[str]]]:
    rows = (cells for piece in pieces for cells in _reader(decode(piece, name), separator))
    for row, cells in enumerate(rows, start=1):
        if any(map(text, cells[width:])):
            raise too_many_cells(name, row)
        if any(cell.count("\n") > 1 and separator in cell for cell in cells):
            raise InputError(tr("{name}, row {row} opens a quote that it does not close.", name=name, row=row))
        yield row, cells


def _header(
    name: str, rows: Iterator[Sequence[Any]], wishes: Wishes, seen: list[list[str]]
) -> tuple[int, list[str], Layout] | None:
    """Find the first row that is a header, with its number. The rows that are none go into `seen`."""
    for row, cells in enumerate(islice(rows, HEADER_WITHIN), start=1):
        header = list(map(text, cells))
        if layout := find_layout(name, header, wishes):
            return row, header, layout
        seen.append(header)
    return None


def _likely_header(rows: list[list[str]]) -> list[str]:
    return max(rows, key=lambda cells: sum(cell[:1].isalpha() for cell in cells), default=[])
