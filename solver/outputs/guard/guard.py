"""The check before every write, from every entry point: no input, open file or read-only file is replaced."""

from __future__ import annotations

import os
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from ...errors import InputError
from ...translation import tr
from .failures import naming_failure
from .file_sets import companions, files_read, folded, locate_source, same_file
from .geopackage import tables_in
from .replacing import Draft
from .scratch import recover


class Guard:
    """Holds plain paths only, so it may be made on one thread and used on another."""

    def __init__(self, sources: Iterable[str | os.PathLike[str] | None] = ()) -> None:
        """Protect these sources: paths, or source strings of QGIS or GDAL. Those with no file are ignored."""
        locations = {found for source in set(sources) if source for found in locate_source(source)}
        self._kept = [(file, found.table) for found in locations for file in files_read(found.path)]

    def require(self, *targets: Path) -> None:
        """Refuse, before any work is done, targets that cannot be written or that would replace one another."""
        for at, path in enumerate(targets):
            with naming_failure(path):
                _require_folder(path)
                if path.is_dir():
                    raise InputError(tr("{path} is a folder. Give the name of a file.", path=path))
                recover(path.parent)
                self.require_unused(path)
            if any(same_file(path, other) for other in targets[:at]):
                raise InputError(tr("Two outputs would be written to {path}. Give each its own name.", path=path))

    def require_unused(self, path: Path) -> None:
        """Refuse a path where a write would change something that is kept, or that is read-only."""
        touched = [path, *companions(path), *Path(os.path.realpath(path)).parents]
        if any(same_file(file, kept) for kept, _ in self._kept for file in touched):
            raise in_use(path)
        for file in (path, *companions(path)):
            _require_writable(file)

    def require_table(self, path: Path, table: str, tables: Iterable[str]) -> None:
        """Refuse to write one table of a database that has these `tables`, unless no source can be reading it.

        So a GeoPackage that holds the inputs may take a result beside them.
        """
        _require_folder(path)
        _require_writable(path)
        exists = folded(table) in map(folded, tables)
        for kept, read in self._kept:
            if same_file(path, kept) and (folded(read) == folded(table) if read else exists):
                raise in_use(f"{path} ({table})")

    def draft(self, path: Path) -> Draft:
        """Begin a write in steps. The caller commits or discards the draft."""
        self.require(path)
        return Draft(path, self._require_replaceable)

    @contextmanager
    def writing(self, path: Path) -> Iterator[Path]:
        """Yield a path in a scratch folder. What is written there replaces the target once all is well."""
        draft = self.draft(path)
        try:
            with naming_failure(path):
                yield draft.path
            draft.commit()
        finally:
            draft.discard()

    @contextmanager
    def scratch_for_tables(self, path: Path, tables: Iterable[str]) -> Iterator[Path]:
        """Yield a path to draft these tables at. The caller moves them into the database in one transaction."""
        with naming_failure(path):
            present = tables_in(path)
        for table in tables:
            self.require_table(path, table, present)
        draft = Draft(path, self._require_replaceable)
        try:
            with naming_failure(path):
                yield draft.path
        finally:
            draft.discard()

    def _require_replaceable(self, path: Path) -> None:
        """Check each file that a writer really made, since a driver may add some of its own."""
        self.require_unused(path)
        if _open_elsewhere(path):
            raise InputError(tr("{path} is open in QGIS or another program. Close it there first.", path=path))


def _require_folder(path: Path) -> None:
    if not path.parent.is_dir():
        raise InputError(tr("The folder {folder} does not exist.", folder=path.parent))


def _require_writable(path: Path) -> None:
    """Refuse a read-only file. A rename would replace it, and so would an administrator's write."""
    if path.is_file() and not (os.access(path, os.W_OK) and path.stat().st_mode & 0o222):
        raise InputError(tr("{path} is read-only. Choose another name, or allow writing to it.", path=path))


def in_use(path: Path | str) -> InputError:
    return InputError(tr("{path} is an input or is open in QGIS. Choose another name.", path=path))


def _open_elsewhere(path: Path) -> bool:
    """Tell whether a GeoPackage is being edited. Linux and macOS let it be replaced, and the edits are then lost.

    A program that has one open for editing keeps a log beside it, and a lock. A log with no lock is left by a crash.
    """
    if not (path.is_file() and path.with_name(path.name + "-wal").exists()):
        return False
    try:
        with closing(sqlite3.connect(str(path), timeout=0.1)) as database:
            database.execute("PRAGMA locking_mode = EXCLUSIVE")
            database.execute("BEGIN EXCLUSIVE")
    except sqlite3.Error as error:
        return "locked" in str(error)
    return False
