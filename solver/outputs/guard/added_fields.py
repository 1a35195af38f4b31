"""The fields that a user added to a layer of ours, and their move to the layer that replaces it."""

from __future__ import annotations

import re
import sqlite3
from collections import defaultdict
from collections.abc import Collection
from typing import Any

from ..station_fields import is_mark
from .file_sets import folded
from .read_back import quoted, select

_ENVELOPE_BYTES = (0, 32, 48, 48, 64, 0, 0, 0)
"""By bits 1 to 3 of the flags in the header of a GeoPackage geometry."""
_INDEX_FUNCTIONS = ("ST_IsEmpty", "ST_MinX", "ST_MaxX", "ST_MinY", "ST_MaxY")


def columns_of(database: sqlite3.Connection, table: str) -> list[str]:
    """List a layer's fields, without its key and its geometry."""
    return list(_types(database, table))


def added_fields(database: sqlite3.Connection, table: str, ours: Collection[str]) -> list[str]:
    """List the fields that are not ours and that hold a value."""
    others = [name for name in columns_of(database, table) if name not in ours]
    return [name for name in others if database.execute(select(f"count({quoted(name)})", table)).fetchone()[0]]


def carry_over(old: sqlite3.Connection, table: str, new: sqlite3.Connection, heir: str, fields: list[str]) -> list[str]:
    """Give each value to the new feature with the same geometry. List the fields that lose some value."""
    if not fields:
        return []
    before, after = _rows_by_shape(old, table), _rows_by_shape(new, heir)
    # Features that share a geometry cannot be told apart.
    heirs = {rows[0]: after[shape][0] for shape, rows in before.items() if len(rows) == len(after[shape]) == 1}
    taken, types, lost = set(map(folded, columns_of(new, heir))), _types(old, table), []
    for name in _INDEX_FUNCTIONS:
        # The triggers of the spatial index name these, but call them only when a key or a geometry changes.
        new.create_function(name, 1, lambda _: None)
    for field in fields:
        values = {
            row: value for row, value in old.execute(select(f"rowid, {quoted(field)}", table)) if value is not None
        }
        moving = [(value, heirs[row]) for row, value in values.items() if row in heirs]
        is_added = bool(moving) and folded(field) not in taken and _add(new, heir, field, types[field], moving)
        if not is_added or len(moving) < len(values):
            lost.append(field)
    return lost


def lost_marks(old: sqlite3.Connection, table: str, new: sqlite3.Connection, heir: str | None) -> list[str]:
    """List the marks "installed" that the new layer lacks. The field is ours, but its values are the user's."""
    kept = columns_of(new, heir) if heir else []
    return [
        field
        for field in filter(is_mark, columns_of(old, table))
        if _marked(old, table, field) - (_marked(new, heir, field) if heir and field in kept else set())
    ]


def _marked(database: sqlite3.Connection, table: str, field: str) -> set[bytes]:
    rows = {row for row, value in database.execute(select(f"rowid, {quoted(field)}", table)) if value == 1}
    return {shape for shape, some in _rows_by_shape(database, table).items() if rows & set(some)} if rows else set()


def _add(database: sqlite3.Connection, table: str, field: str, kind: str, values: list[tuple[Any, int]]) -> bool:
    table, field, kind = quoted(table), quoted(field), kind if re.fullmatch(r"\w+(\(\d+\))?", kind) else "TEXT"
    try:
        with database:
            database.execute("BEGIN")
            database.execute(f"ALTER TABLE {table} ADD COLUMN {field} {kind}")
            database.executemany(f"UPDATE {table} SET {field} = ? WHERE rowid = ?", values)  # nosec B608 (quoted)
    except sqlite3.OperationalError:
        return False
    return True


def _types(database: sqlite3.Connection, table: str) -> dict[str, str]:
    shape, columns = _geometry_column(database, table), database.execute(f"PRAGMA table_info({quoted(table)})")
    return {name: kind for _, name, kind, _, _, is_key in columns if not is_key and name != shape}


def _geometry_column(database: sqlite3.Connection, table: str) -> str | None:
    try:
        found = database.execute("SELECT column_name FROM gpkg_geometry_columns WHERE table_name = ?", [table])
    except sqlite3.OperationalError:
        return None
    return next((name for (name,) in found.fetchall()), None)


def _rows_by_shape(database: sqlite3.Connection, table: str) -> dict[bytes, list[int]]:
    rows = defaultdict(list)
    if column := _geometry_column(database, table):
        for row, blob in database.execute(select(f"rowid, {quoted(column)}", table)):
            if blob:
                rows[blob[8 + _ENVELOPE_BYTES[blob[3] >> 1 & 7] :]].append(row)
    return rows
