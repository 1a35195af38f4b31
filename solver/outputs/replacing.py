"""Write a file, or a shapefile's set of files, so that a failure leaves the old one whole."""

from __future__ import annotations

import shutil
import sqlite3
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from ..errors import InputError, PlanningError
from ..translation import tr

_SHAPEFILE = {".shp", ".shx", ".dbf", ".prj", ".cpg", ".qix", ".qpj", ".sbn", ".sbx"}


def companions(path: Path) -> list[Path]:
    """The files that make up what is at this path now. Stale indexes and journals would corrupt a new one."""
    if not path.parent.is_dir():
        return []
    if path.suffix.lower() == ".shp":
        return [f for f in path.parent.iterdir() if f.stem == path.stem and f.suffix.lower() in _SHAPEFILE]
    beside = [path.with_name(path.name + tail) for tail in ("", "-wal", "-shm", "-journal")]
    return [file for file in beside if file.exists()]


def require_target(path: Path, inputs: Iterable[Path]) -> None:
    if not path.parent.is_dir():
        raise InputError(tr("The folder {folder} does not exist.", folder=path.parent))
    if path.is_dir():
        raise InputError(tr("{path} is a folder. Give the name of a file.", path=path))
    if any(source.exists() and file.samefile(source) for source in inputs for file in companions(path)):
        raise InputError(tr("{path} is an input or is open in QGIS. Choose another name.", path=path))


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yields a path in a scratch folder. What is written there replaces the target once all is well."""
    scratch = None
    try:
        scratch = Path(tempfile.mkdtemp(prefix=".traffic-counters-", dir=path.parent))
        for folder in ("new", "old"):
            (scratch / folder).mkdir()
        yield scratch / "new" / path.name
        _swap(path, scratch)
    except (OSError, sqlite3.Error) as error:
        raise PlanningError(
            tr(
                "{path} could not be written: {reason}. If another program has it open, close it there.",
                path=path,
                reason=getattr(error, "strerror", None) or error,
            )
        ) from error
    finally:
        # Should even putting the old files back fail, they stay in the scratch folder.
        if scratch and not any((scratch / "old").glob("*")):
            shutil.rmtree(scratch, ignore_errors=True)


def _swap(path: Path, scratch: Path) -> None:
    new, old = sorted((scratch / "new").iterdir()), companions(path)
    if len(new) == 1 and old in ([], [path]):
        new[0].replace(path)
        return
    moves = [(file, scratch / "old" / file.name) for file in old]
    moves += [(file, path if file.name.lower() == path.name.lower() else path.with_name(file.name)) for file in new]
    done = []
    try:
        for source, target in moves:
            source.replace(target)
            done.append((source, target))
    except BaseException:
        for source, target in reversed(done):
            target.replace(source)
        raise
    shutil.rmtree(scratch, ignore_errors=True)
