"""Check a draft before it replaces anything: GDAL does not report every failed write. Each check raises OSError."""

from __future__ import annotations

import os
import sqlite3
import struct
from collections.abc import Mapping
from contextlib import closing
from pathlib import Path

from ...translation import tr


def incomplete() -> OSError:
    return OSError(tr("the new file is incomplete"))


def require_room(file: Path) -> None:
    """Refuse a file that cannot grow by one byte. In any format, a full disk may have cut off its end."""
    if file.is_file():
        with file.open("r+b", buffering=0) as stream:
            size = stream.seek(0, os.SEEK_END)
            stream.write(b"\0")
            stream.truncate(size)


def require_shapefile(path: Path, rows: int) -> None:
    """Check that the index and the table have every row, and that the last shape ends where its file does."""
    index = path.with_suffix(".shx").read_bytes()
    with path.with_suffix(".dbf").open("rb") as table:
        header, table_size = table.read(12), table.seek(0, os.SEEK_END)
    if len(index) != 100 + 8 * rows or len(header) < 12:
        raise incomplete()
    # The index has each shape's offset and length in 16-bit words. A shape's own header takes 8 bytes more.
    end = 2 * sum(struct.unpack(">2I", index[-8:])) + 8 if rows else 100
    records, header_size, record_size = struct.unpack("<4xIHH", header)
    if end != path.stat().st_size or records != rows or table_size < header_size + rows * record_size:
        raise incomplete()
    if any(file.exists() and not file.stat().st_size for file in map(path.with_suffix, (".prj", ".cpg"))):
        raise incomplete()


def require_tables(path: Path, rows: Mapping[str, int]) -> None:
    """Check that a GeoPackage has these tables, each with its number of rows."""
    try:
        with closing(sqlite3.connect(str(path))) as database:
            found = {name: database.execute(select("count(*)", name)).fetchone()[0] for name in rows}
    except sqlite3.Error as error:
        raise incomplete() from error
    if found != rows:
        raise incomplete()


def quoted(name: str) -> str:
    """Quote the name of a table or a column for SQL."""
    return '"' + name.replace('"', '""') + '"'


def select(what: str, table: str) -> str:
    return f"SELECT {what} FROM {quoted(table)}"  # nosec B608 (names are quoted)
