"""Replace a file, or a shapefile's set of files, so that a failure leaves the old one whole.

Writers come here through `guard.Guard`.
"""

from __future__ import annotations

import os
import shutil
import sqlite3
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Callable

from ...errors import PlanningError
from ...translation import tr
from .file_sets import companions


@contextmanager
def naming_failure(path: Path) -> Iterator[None]:
    """Turn a writer's failure into a message about the target, since the draft's name means nothing to the user."""
    try:
        yield
    except (OSError, sqlite3.Error) as error:
        raise PlanningError(
            tr(
                "{path} could not be written: {reason}. If another program has it open, close it there.",
                path=path,
                reason=getattr(error, "strerror", None) or error,
            )
        ) from error


class Draft:
    """A scratch folder beside the target. Write to `path`, then `commit`; `discard` is safe at any time."""

    def __init__(self, target: Path, require_replaceable: Callable[[Path], None]) -> None:
        self.target, self._require_replaceable = target, require_replaceable
        if target.is_symlink() and target.suffix.lower() != ".shp":
            self.target = Path(os.path.realpath(target))
        # Not mkdtemp: on Windows, a file made in its private folder stays private wherever it is moved.
        self._scratch = self.target.with_name(f".traffic-counters-{uuid.uuid4().hex[:8]}")
        self.path = self._scratch / "new" / target.name
        self._old = self._scratch / "old"
        with naming_failure(target):
            for folder in (self._scratch, self.path.parent, self._old):
                folder.mkdir()

    def commit(self) -> None:
        with naming_failure(self.target):
            arrivals = {
                file: self.target if file.name.lower() == self.path.name.lower() else self.target.with_name(file.name)
                for file in sorted(self.path.parent.iterdir())
            }
            if not arrivals:
                raise OSError(tr("nothing was written"))
            for place in arrivals.values():
                self._require_replaceable(place)
            old = {*companions(self.target), *(place for place in arrivals.values() if place.exists())}
            for file, place in arrivals.items():
                # Those who shared the old file share the new one.
                with suppress(OSError):
                    file.chmod(place.stat().st_mode | 0o200)
            # One file replaces another in a single step, so there is no moment with neither.
            aside = [] if len(arrivals) == 1 and old <= {self.target} else sorted(old)
            _move_all([*((file, self._old / file.name) for file in aside), *arrivals.items()])
        shutil.rmtree(self._scratch, ignore_errors=True)

    def discard(self) -> None:
        # Should even putting the old files back have failed, they stay in the scratch folder.
        if not any(self._old.glob("*")):
            shutil.rmtree(self._scratch, ignore_errors=True)


def _move_all(moves: list[tuple[Path, Path]]) -> None:
    done = []
    try:
        for source, target in moves:
            # Where letter case is ignored, an old file may be listed under two spellings.
            if source.exists():
                source.replace(target)
                done.append((source, target))
    except BaseException:
        for source, target in reversed(done):
            target.replace(source)
        raise
