"""Tell our own files from others', for the Python API, which is given frames and cannot know their files."""

from __future__ import annotations

import re
import sqlite3
from pathlib import Path

from ...errors import InputError
from ...translation import tr
from .file_sets import same_file
from .geopackage import tables_in

_OUR_CSV = re.compile("\ufeff?(station[;,].*seg_id|Posto;.*Trecho)")
_OUR_XML = re.compile('creator="Traffic Counters"|/kml/2.2"><Document><name>(Stations|Postos)<')


def require_no_input(path: Path) -> None:
    """Refuse to replace a file that holds data and is not an earlier result: the frames may have come from it."""
    beside = path.parent.iterdir() if path.parent.is_dir() else []
    if any(file.is_file() and same_file(file, path) and _could_be_input(file) for file in beside):
        raise InputError(
            tr(
                "{path} was not written by Traffic Counters, and may be an input. "
                "Choose another name, or pass overwrite=True.",
                path=path,
            )
        )


def _could_be_input(path: Path) -> bool:
    suffix = path.suffix.lower()
    if suffix == ".gpkg":
        try:
            tables = tables_in(path)
        except sqlite3.Error:
            return False
        return bool(tables) and "plan_record" not in tables
    if suffix == ".shp":
        fields = b"".join(_start(path.with_suffix(ending)) for ending in (".dbf", ".DBF"))
        return _start(path).startswith(b"\0\0\x27\x0a") and not (b"station\0" in fields and b"seg_id\0" in fields)
    start = _start(path).decode("utf-8", "replace")
    if suffix == ".csv":
        return len(start.splitlines()) > 1 and not _OUR_CSV.match(start)
    return "<" in start and not _OUR_XML.search(start)


def _start(path: Path) -> bytes:
    if not path.is_file():
        return b""
    with path.open("rb") as file:
        return file.read(4096)
