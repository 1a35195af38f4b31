"""CSV and XLSX tables as people save them: any separator, a title above the header, empty rows."""

from __future__ import annotations

import csv
import io
import re
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import compress, islice
from pathlib import Path
from typing import Any, Callable

from ... import limits
from ...errors import Cancelled, InputError
from ...translation import listing, tr
from ..encoding import decode, read_bytes
from ..fields import fold, text

SUFFIXES = {".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods"}
HEADER_WITHIN = 50
_FOOTER = re.compile(r"(?i)total\b|(fontes?|sources?|notas?|notes?|obs\.?)\s*:")
_TOTAL = re.compile(r"(sub)?total(geral)?|totais|grandtotal")
_UNIT = re.compile(
    r"(?i)[\W_]*|[(\[].*[)\]]|graus?( decimais)?|(decimal )?deg(rees)?|hab\.?|m|\w+\.?/(dia|day|ano|year)"
)
Wanted = Sequence[Sequence[str]]
"""For each column that must be there, the folded names that it may have."""


@dataclass(frozen=True)
class Sheet:
    name: str
    rows: list[int]
    """Row numbers, as a spreadsheet shows them."""
    columns: dict[str, list[Any]]
    decimal_mark: str | None = None

    def only(self, keep: Any) -> Sheet:
        """Keep the rows that are marked True."""
        if all(keep):
            return self
        columns = {title: list(compress(values, keep)) for title, values in self.columns.items()}
        return replace(self, rows=list(compress(self.rows, keep)), columns=columns)


Rows = Iterator[Sequence[Any]]
Layout = Callable[[str, Rows, "str | None"], "Sheet | None"]
"""(name, rows, decimal mark) -> the sheet, or None if the rows are not laid out in this way."""


def column_key(header: Any) -> str:
    """Fold a column's title. A unit in brackets, as in "Latitude (graus)", is no part of it."""
    return fold(re.sub(r"[(\[].*", "", text(header)))


def find_column(headers: Iterable[Any], names: Sequence[str]) -> str | None:
    """Give the title of the first of these folded names that is a column."""
    folded = {column_key(header): text(header) for header in reversed(list(headers))}
    return next((folded[name] for name in names if name in folded), None)


def is_filler(cells: list[str], first: bool, keep_totals: bool = False) -> bool:
    """Tell whether a row is empty, a ruled line or a total. The first under the header may also give the units."""
    opening = next(filter(None, cells), "")
    if not keep_totals and opening[:1] in "tTsSgG" and _TOTAL.fullmatch(fold(opening)):
        return True
    return all(map(_UNIT.fullmatch, cells)) if first else not any(map(str.isalnum, "".join(cells)))


def read_sheet(
    path: Path,
    wanted: Wanted,
    worksheet: str | None = None,
    other: Layout | Wanted | None = None,
    *,
    keep_totals: bool = False,
) -> Sheet:
    """Read the table under the first row that has the wanted columns.

    `other` is a layout, or other columns, to try on a table that lacks them. With `keep_totals`, the rows that
    begin with "Total" stay, for the caller to judge.
    """
    data = read_bytes(path, limits.TABLE_FILE_MB)
    if path.suffix.lower() in (".xls", ".ods"):
        raise InputError(tr("{name} is in a format that is not read. Save it as XLSX or CSV.", name=path.name))
    is_workbook, sheet = data.startswith(b"PK\x03\x04"), None

    def columns(names: Wanted) -> Layout:
        return lambda name, rows, mark: _table(name, rows, names, mark, strict=not is_workbook, keep_totals=keep_totals)

    for layout in [columns(wanted), *([other if callable(other) else columns(other)] if other else [])]:
        if sheet is None and is_workbook:
            sheet = from_workbook(data, path.name, layout, worksheet)
        elif sheet is None:
            sheet = _from_text(decode(data, path.name), path.name, layout)
    if sheet is None:
        raise InputError(
            tr(
                "{name} has no header row with the columns: {columns}.",
                name=path.name,
                columns=", ".join(names[0] for names in wanted),
            )
        )
    return sheet


def _from_text(content: str, name: str, layout: Layout) -> Sheet | None:
    for separator, mark in ((";", ","), ("\t", None), (",", "."), ("|", None)):
        rows = csv.reader(io.StringIO(content.rstrip("\x1a"), newline=None), delimiter=separator, skipinitialspace=True)
        try:
            sheet = layout(name, rows, mark)
        except csv.Error as error:
            raise InputError(tr("{name} cannot be read: {reason}", name=name, reason=error)) from error
        if sheet:
            return sheet
    return None


def from_workbook(data: bytes, name: str, layout: Layout, worksheet: str | None) -> Sheet | None:
    """Read the one sheet of an XLSX file that has this layout, or give None."""
    try:
        import openpyxl
    except ImportError as error:
        raise InputError(
            tr(
                "Reading {name} needs the Python library openpyxl. Install it, or save the table as CSV.",
                name=name,
            )
        ) from error
    found = {}
    try:
        unpacked = sum(member.file_size for member in zipfile.ZipFile(io.BytesIO(data)).infolist())
        limits.require_bytes(name, unpacked, 10 * limits.TABLE_FILE_MB)
        for page in openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True):
            page.reset_dimensions()
            if worksheet is None or fold(worksheet) == fold(page.title):
                found[page.title] = layout(name, page.iter_rows(values_only=True), None)
    except (InputError, Cancelled):
        raise
    except Exception as error:  # openpyxl raises many kinds for a damaged file
        raise InputError(tr("{name} cannot be read: {reason}", name=name, reason=error)) from error
    sheets = {title: sheet for title, sheet in found.items() if sheet}
    if len(sheets) > 1:
        raise InputError(
            tr(
                "{name} has several sheets that would do: {sheets}. Save the one that you want on its own.",
                name=name,
                sheets=listing(list(sheets)),
            )
        )
    return next(iter(sheets.values()), None)


def _table(name: str, rows: Rows, wanted: Wanted, mark: str | None, *, strict: bool, keep_totals: bool) -> Sheet | None:
    numbered = enumerate(rows, start=1)
    for _, row in islice(numbered, HEADER_WITHIN):
        if all(find_column(row, names) for names in wanted):
            header = [text(cell) for cell in row]
            break
    else:
        return None
    for names in wanted:
        column = find_column(header, names)
        if [fold(title) for title in header].count(fold(column)) > 1:
            raise InputError(tr('{name} has two columns "{column}". Remove one.', name=name, column=column))
    index_of = {title: header.index(title) for title in header if title}
    sheet, width = Sheet(name, [], {title: [] for title in index_of}, mark), max(index_of.values()) + 1
    needed = [index_of[find_column(header, names) or ""] for names in wanted]
    for number, row in numbered:
        cells = [text(cell) for cell in row]
        if is_filler(cells, not sheet.rows, keep_totals) or cells == header:
            continue
        if _FOOTER.match(next(filter(None, cells))) and not all(any(cells[at : at + 1]) for at in needed):
            continue
        if strict and any(cells[max(width, len(header) * (mark != ".")) :]):
            raise too_many_cells(name, number)
        if strict and sum(cell.count("\n") for cell in cells) > 5:
            raise InputError(tr("{name}, row {row} opens a quote that it does not close.", name=name, row=number))
        sheet.rows.append(number)
        limits.require_features(name, len(sheet.rows), more=True)
        for title, at in index_of.items():
            value, written = (row[at], cells[at]) if at < len(row) else (None, "")
            sheet.columns[title].append(value if isinstance(value, (int, float)) else written or None)
    return sheet


def too_many_cells(name: str, number: int) -> InputError:
    return InputError(
        tr(
            "{name}, row {row} has more cells than the header. Put quotes around values that hold the "
            "separator, such as decimal commas.",
            name=name,
            row=number,
        )
    )
