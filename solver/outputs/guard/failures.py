"""Say why a write failed, in words that name the target and what to do next."""

from __future__ import annotations

import errno
import re
import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ...errors import PlanningError
from ...translation import tr

_NO_ROOM = {errno.ENOSPC, errno.EFBIG, errno.EDQUOT}
_NO_ROOM_WORDS = re.compile(r"(?i)disk (is )?full|no space left|file too large|quota exceeded")
_PROBE_BYTES = 4_000_000


@contextmanager
def naming_failure(path: Path) -> Iterator[None]:
    """Report a writer's failure as one of the target, since the draft's name means nothing to the user."""
    try:
        yield
    except (OSError, sqlite3.Error) as error:
        raise PlanningError(_message(path, error)) from error


def _message(path: Path, error: Exception) -> str:
    code, reason = getattr(error, "errno", None), str(getattr(error, "strerror", None) or error)
    # GDAL and SQLite give no error number, and often report only a later effect of a full disk.
    if code in _NO_ROOM or (code is None and (_NO_ROOM_WORDS.search(reason) or _is_full(path.parent))):
        return tr(
            "{path} could not be written: the disk is full, or the file is too large for it. "
            "Free some space, or choose another folder.",
            path=path,
        )
    # GDAL quotes the whole SQL statement before the reason.
    reason = " ".join(re.sub(r"(?s).*sqlite3_\w+\(.*\) failed: ?", "", reason).split()).rstrip(".")
    if isinstance(error, PermissionError) or code == errno.EBUSY or "locked" in reason:
        return tr(
            "{path} could not be written: {reason}. If another program has it open, close it there.",
            path=path,
            reason=reason,
        )
    return tr("{path} could not be written: {reason}. Check the disk, or try another folder.", path=path, reason=reason)


def _is_full(folder: Path) -> bool:
    try:
        with tempfile.TemporaryFile(dir=folder) as probe:
            probe.write(bytes(_PROBE_BYTES))
    except OSError as error:
        return error.errno in _NO_ROOM
    return False
