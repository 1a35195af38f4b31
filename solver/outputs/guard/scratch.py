"""The hidden folder in which a file is drafted, and the repair of those that a killed program left behind.

lock        Locked while the writer lives. The system frees it however the writer ends.
new/        The files that are written.
old/        The files that they replace, once those have been moved aside.
moves.json  The name and size of each new file. It is written just before the first move.
"""

from __future__ import annotations

import json
import shutil
import sqlite3
import time
import uuid
from contextlib import suppress
from pathlib import Path

_PREFIX = ".traffic-counters-"
_UNLOCKED_SECONDS = 3600
"""The age at which a folder with no lock is abandoned: one of release 0.2, or one on a drive that has no locks."""


class Scratch:
    def __init__(self, folder: Path) -> None:
        self._folder, self.new, self.old = folder, folder / "new", folder / "old"
        self._journal, self._lock_file = folder / "moves.json", folder / "lock"
        self._lock: sqlite3.Connection | None = None

    @staticmethod
    def made_in(parent: Path) -> Scratch:
        # Not mkdtemp: on Windows, a file made in its private folder stays private wherever it is moved.
        scratch = Scratch(parent / f"{_PREFIX}{uuid.uuid4().hex[:8]}")
        scratch._folder.mkdir()
        try:
            if not scratch._take_lock():
                scratch._lock_file.unlink(missing_ok=True)
            scratch.new.mkdir()
            scratch.old.mkdir()
        except BaseException:
            scratch.remove()
            raise
        return scratch

    def note_moves(self, arrivals: dict[Path, Path]) -> None:
        """Record where each new file is about to go, so that `undo` can follow."""
        sizes = {target.name: file.stat().st_size for file, target in arrivals.items()}
        self._journal.write_text(json.dumps(sizes), encoding="utf-8")

    def undo(self) -> None:
        """Put the old files back, unless every new one has arrived. It may be interrupted and called again."""
        waiting = {file.name.lower() for file in self.new.glob("*")}
        if not waiting:
            return
        parent, sizes = self._folder.parent, {}
        with suppress(FileNotFoundError, ValueError):
            sizes = json.loads(self._journal.read_text(encoding="utf-8"))
        arrived = [parent / Path(name).name for name in sizes if name.lower() not in waiting]
        arrived = [file for file in arrived if file.exists()]
        old = sorted(self.old.glob("*"), key=is_main_file)
        taken = {parent / file.name for file in old if (parent / file.name).exists()}
        if taken - set(arrived) or any(file.stat().st_size != sizes[file.name] for file in arrived):
            raise FileExistsError("Another program has written these files since.")
        for file in arrived:
            file.replace(self.new / file.name)
        for file in old:
            file.replace(parent / file.name)

    def remove(self) -> None:
        """Delete the folder, unless it holds the only copy of an old file."""
        if self._lock is not None:
            self._lock.close()
            self._lock = None
        if not (any(self.old.glob("*")) and any(self.new.glob("*"))):
            # The journal goes first and `new` last, so that what a kill leaves is never taken for a move to undo.
            with suppress(OSError):
                self._journal.unlink()
            shutil.rmtree(self.old, ignore_errors=True)
            shutil.rmtree(self._folder, ignore_errors=True)

    def _take_lock(self) -> bool:
        """SQLite's lock works alike on every system, and between the threads of one program too."""
        try:
            self._lock = sqlite3.connect(str(self._lock_file), timeout=0, check_same_thread=False)
            self._lock.execute("PRAGMA journal_mode = OFF")
            self._lock.execute("BEGIN EXCLUSIVE")
        except sqlite3.Error:
            if self._lock is not None:
                self._lock.close()
            self._lock = None
        return self._lock is not None

    def _is_abandoned(self) -> bool:
        is_old = time.time() - self._folder.stat().st_mtime > _UNLOCKED_SECONDS
        if not self._lock_file.exists():
            return is_old
        # A writer makes `new` once it holds the lock.
        return (is_old or self.new.exists()) and self._take_lock()


def is_main_file(file: Path) -> bool:
    """Tell whether a file is the one by which its set is opened. It leaves first and arrives last."""
    return file.suffix.lower() in (".shp", ".tab", ".mif", ".gml", ".gpkg")


def recover(folder: Path) -> None:
    """Undo the writes in this folder that were killed halfway, and delete their drafts."""
    with suppress(OSError):
        for found in list(folder.glob(_PREFIX + "[0-9a-f]" * 8)):
            scratch = Scratch(found)
            with suppress(OSError):
                if not found.is_symlink() and scratch._is_abandoned():
                    try:
                        scratch.undo()
                    finally:
                        scratch.remove()
