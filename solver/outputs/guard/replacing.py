"""Replace a file, or a shapefile's set of files, so that a failure leaves the old one whole.

Writers come here through `guard.Guard`.
"""

from __future__ import annotations

import os
from contextlib import suppress
from pathlib import Path
from typing import Callable

from ...translation import tr
from .failures import naming_failure
from .file_sets import companions
from .read_back import require_room
from .scratch import Scratch, is_main_file, recover


class Draft:
    """A scratch folder beside the target. Write to `path`, then `commit`; `discard` is safe at any time."""

    def __init__(self, target: Path, require_replaceable: Callable[[Path], None]) -> None:
        self.target, self._require_replaceable = target, require_replaceable
        if target.is_symlink() and target.suffix.lower() != ".shp":
            self.target = Path(os.path.realpath(target))
        with naming_failure(target):
            recover(self.target.parent)
            self._scratch = Scratch.made_in(self.target.parent)
        self.path = self._scratch.new / self.target.with_suffix(target.suffix).name

    def commit(self) -> None:
        with naming_failure(self.target):
            arrivals = self._arrivals()
            old = {*companions(self.target), *(target for target in arrivals.values() if target.exists())}
            for target in {*arrivals.values(), *old}:
                self._require_replaceable(target)
            for file, target in arrivals.items():
                require_room(file)
                # Those who shared the old file share the new one.
                with suppress(OSError):
                    file.chmod(target.stat().st_mode | 0o200)
            # One file replaces another in a single step, so there is no moment with neither.
            aside = [] if old <= {self.target} else sorted(old, key=is_main_file, reverse=True)
            self._scratch.note_moves(arrivals)
            try:
                for source, target in [*((file, self._scratch.old / file.name) for file in aside), *arrivals.items()]:
                    # Where letter case is ignored, an old file may be listed under two spellings.
                    if source.exists():
                        source.replace(target)
            except BaseException:
                self._scratch.undo()
                raise
        self.discard()

    def discard(self) -> None:
        self._scratch.remove()

    def _arrivals(self) -> dict[Path, Path]:
        """Give each new file's destination. The target comes last, so a set is never opened half made."""
        arrivals = {
            file: self.target if file.name.lower() == self.path.name.lower() else self.target.with_name(file.name)
            for file in sorted(self._scratch.new.iterdir())
        }
        if not arrivals:
            raise OSError(tr("nothing was written"))
        return dict(sorted(arrivals.items(), key=lambda move: move[1] == self.target))
