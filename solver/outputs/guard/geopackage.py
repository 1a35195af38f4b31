"""What else a GeoPackage holds, so that writing a plan or one layer to it loses none of that."""

from __future__ import annotations

import sqlite3
from collections.abc import Collection
from contextlib import closing
from pathlib import Path
from typing import Any

RECORD_TABLES = ("plan_record", "layer_styles")


def tables_in(path: Path) -> list[str]:
    """The tables and views of any SQLite file. Raises `sqlite3.Error` for a file of another kind."""
    if not path.is_file():
        return []
    with closing(sqlite3.connect(str(path))) as database:
        database.execute("PRAGMA query_only = ON")
        return [name for (name,) in database.execute("SELECT name FROM sqlite_master WHERE type IN ('table', 'view')")]


def copy_without_record(path: Path, draft: Path, layers: Collection[str]) -> list[dict[str, Any]]:
    """Copy a saved plan, ready for these layers and a record to be written anew.

    Gives the rows of `layer_styles` that are the user's own, for `restore_styles`.
    """
    with closing(sqlite3.connect(str(path))) as original, closing(sqlite3.connect(str(draft))) as copy:
        # Unlike a copy of the file, this has what is still in the log.
        original.backup(copy)
        copy.execute("PRAGMA journal_mode = DELETE")
        copy.row_factory = sqlite3.Row
        with copy:
            styled = copy.execute("SELECT 1 FROM sqlite_master WHERE name = 'layer_styles'").fetchone()
            styles = [dict(row) for row in copy.execute("SELECT * FROM layer_styles")] if styled else []
            copy.execute("DROP TABLE IF EXISTS plan_record")
            copy.execute("DROP TABLE IF EXISTS layer_styles")
            copy.execute("DELETE FROM gpkg_contents WHERE table_name IN (?, ?)", RECORD_TABLES)
    return [
        {**style, "useAsDefault": 0} if style["f_table_name"] in layers else style
        for style in styles
        if not (style["f_table_name"] in layers and style["styleName"] == style["f_table_name"])
    ]


def restore_styles(draft: Path, styles: list[dict[str, Any]]) -> None:
    with closing(sqlite3.connect(str(draft))) as database, database:
        database.executemany(
            "INSERT INTO layer_styles VALUES (NULL, :f_table_catalog, :f_table_schema, :f_table_name,"
            " :f_geometry_column, :styleName, :styleQML, :styleSLD, :useAsDefault, :description, :owner, :ui,"
            " :update_time)",
            styles,
        )
