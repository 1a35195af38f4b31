"""Write layers over a GeoPackage, and lose nothing that the user has put in it."""

from __future__ import annotations

import json
import re
import shutil
import sqlite3
from collections.abc import Collection
from contextlib import closing, suppress
from itertools import count
from pathlib import Path
from typing import Any

from ...translation import listing, tr
from .added_fields import added_fields, carry_over, columns_of, lost_marks
from .file_sets import folded
from .read_back import incomplete, quoted

RECORD_TABLES = ("plan_record", "layer_styles")
_FORMAT_TABLE = re.compile("(gpkg|rtree|sqlite)_")
_REGISTERS = (
    "gpkg_metadata_reference", "gpkg_data_columns", "gpkg_extensions", "gpkg_ogr_contents", "gpkg_geometry_columns",
    "gpkg_tile_matrix", "gpkg_tile_matrix_set", "gpkg_contents",
)  # fmt: skip
"""The tables in which a GeoPackage lists its layers, by `table_name`."""


def tables_in(path: Path) -> list[str]:
    """List the tables and views of any SQLite file. Raises `sqlite3.Error` for a file of another kind."""
    if not path.is_file():
        return []
    with closing(sqlite3.connect(str(path))) as database:
        database.execute("PRAGMA query_only = ON")
        return _tables(database)


def layers_in(path: Path) -> list[str]:
    """List the tables that are neither the format's own nor the record of a plan."""
    return [name for name in tables_in(path) if not _FORMAT_TABLE.match(name) and name not in RECORD_TABLES]


class Rewrite:
    """Make it before the layers are written to the draft, and call `finish` after.

    The earlier plan in the target goes, and so does any layer with the name of a new one. The user's other layers,
    styles and projects stay. The fields that they added follow the features that stay. If anything of theirs is
    left behind, the draft gains a copy of the old file, which arrives beside the target.
    """

    def __init__(self, target: Path, draft: Path, layers: Collection[str], own_file: bool = False) -> None:
        """Prepare the draft. `own_file`: the layers were read from the target, and have the user's fields already."""
        self._target, self._draft, self._own_file = target, draft, own_file
        self._new = {folded(name): name for name in layers}
        self._record: dict[str, Any] = {}
        self._going: list[str] = []
        self._staying: list[str] = []
        self._lost: list[str] = []
        if _is_database(target):
            try:
                self._prepare()
            except sqlite3.Error as error:
                if re.search("locked|disk is full|I/O", str(error)):
                    raise
                # It is damaged, or no GeoPackage, so nothing can be added to it.
                draft.unlink(missing_ok=True)
                self._going, self._staying, self._lost = [], [], [tr("its contents")]

    def finish(self) -> list[str]:
        """Give the sentences that the user must be told."""
        if not set(self._staying) <= set(tables_in(self._draft)):
            raise incomplete()
        if self._going:
            with closing(sqlite3.connect(str(self._target))) as old, closing(sqlite3.connect(str(self._draft))) as new:
                self._lost += [lost for name in self._going for lost in self._follow(name, old, new)]
        if not self._lost:
            return []
        backup = self._back_up()
        return [
            tr(
                "The new {name} does not have all of these: {lost}. The old file is kept as {backup}.",
                name=self._target.name,
                lost=listing(self._lost),
                backup=backup,
            )
        ]

    def _prepare(self) -> None:
        layers = layers_in(self._target)
        with closing(sqlite3.connect(str(self._target))) as old:
            self._record = _record(old)
            ours = {*map(folded, self._record.get("layers", ())), *self._new}
            self._going = [name for name in layers if folded(name) in ours]
            self._staying = [name for name in layers if folded(name) not in ours]
            if not self._staying and not _has_own_styles(old, self._going):
                return
            with closing(sqlite3.connect(str(self._draft))) as copy:
                # Unlike a copy of the file, this has what is still in the log.
                _copy(old, copy)
                with copy:
                    _clear(copy, self._going)

    def _follow(self, name: str, old: sqlite3.Connection, new: sqlite3.Connection) -> list[str]:
        """Carry the user's fields of one layer over, and name what is left behind."""
        heir = self._new.get(folded(name))
        if heir and self._own_file:
            return []
        now = columns_of(new, heir) if heir else []
        in_plan = name in self._record.get("layers", ())
        # Only its fields tell an earlier output of Processing from a layer of the user's with the same name.
        if not in_plan and 2 * len(set(now) & set(columns_of(old, name))) <= len(now):
            return [name]
        added = added_fields(old, name, self._record.get("fields", {}).get(name, now))
        lost = carry_over(old, name, new, heir, added) if heir else added
        return [f"{name}.{field}" for field in dict.fromkeys(lost + lost_marks(old, name, new, heir))]

    def _back_up(self) -> Path:
        real = self._target.resolve()
        names = (f"{real.stem}.backup{'' if n == 1 else f'-{n}'}.gpkg" for n in count(1))
        backup = next(real.with_name(name) for name in names if not real.with_name(name).exists())
        copy = self._draft.with_name(backup.name)
        if real.with_name(real.name + "-wal").exists():
            with closing(sqlite3.connect(str(real))) as old, closing(sqlite3.connect(str(copy))) as new:
                _copy(old, new)
        else:
            shutil.copyfile(real, copy)
        return backup


class TableRewrite(Rewrite):
    """For a draft whose tables are then copied into the target. All else stays there, an earlier plan too."""

    def _prepare(self) -> None:
        self._going = [name for name in layers_in(self._target) if folded(name) in self._new]
        with closing(sqlite3.connect(str(self._target))) as old:
            self._record = _record(old)

    def _back_up(self) -> Path:
        backup = super()._back_up()
        self._draft.with_name(backup.name).replace(backup)
        return backup


def _is_database(path: Path) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return file.read(15) == b"SQLite format 3"


def _tables(database: sqlite3.Connection) -> list[str]:
    return [name for (name,) in database.execute("SELECT name FROM sqlite_master WHERE type IN ('table', 'view')")]


def _record(database: sqlite3.Connection) -> dict[str, Any]:
    """Read which layers and fields are the earlier plan's. With no readable record, all are the user's."""
    with suppress(sqlite3.Error, TypeError, ValueError):
        stored = dict(database.execute("SELECT key, value FROM plan_record WHERE key IN ('layers', 'fields')"))
        layers, fields = json.loads(stored.get("layers", "[]")), json.loads(stored.get("fields", "{}"))
        return {"layers": [str(name) for name in layers], "fields": dict(fields)}
    return {}


def _has_own_styles(database: sqlite3.Connection, layers: Collection[str]) -> bool:
    """Tell whether any style is the user's. Ours have the name of their layer."""
    if "layer_styles" not in _tables(database):
        return False
    styles = database.execute("SELECT f_table_name, styleName FROM layer_styles").fetchall()
    return any(layer not in layers or name != layer for layer, name in styles)


def _copy(source: sqlite3.Connection, target: sqlite3.Connection) -> None:
    # A read fails where the file stays locked. The backup alone would wait for ever.
    _tables(source)
    source.backup(target)
    target.execute("PRAGMA journal_mode = DELETE")


def _clear(database: sqlite3.Connection, layers: Collection[str]) -> None:
    """Remove the record, and these layers with their spatial indexes and our styles."""
    present = _tables(database)
    if "gpkg_contents" not in present:
        raise sqlite3.DatabaseError("not a GeoPackage")
    for name in (*layers, "plan_record"):
        if "gpkg_geometry_columns" in present:
            query = "SELECT column_name FROM gpkg_geometry_columns WHERE table_name = ?"
            for (column,) in database.execute(query, [name]).fetchall():
                database.execute(f"DROP TABLE IF EXISTS {quoted(f'rtree_{name}_{column}')}")
        database.execute(f"DROP TABLE IF EXISTS {quoted(name)}")
        for register in (register for register in _REGISTERS if register in present):
            database.execute(f"DELETE FROM {register} WHERE table_name = ?", [name])  # nosec B608 (our own names)
        if "layer_styles" in present:
            database.execute("DELETE FROM layer_styles WHERE f_table_name = ? AND styleName = f_table_name", [name])
            database.execute("UPDATE layer_styles SET useAsDefault = 0 WHERE f_table_name = ?", [name])
