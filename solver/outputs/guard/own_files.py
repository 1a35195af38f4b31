"""Tell whether a file may be an input, for the Python API, which is given frames and cannot know their files."""

from __future__ import annotations

import re
import sqlite3
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ...errors import InputError
from ...inputs.fields import text
from ...inputs.layer import Layer
from ...inputs.tables.sheets import Sheet
from ...limits import TABLE_FILE_MB
from ...translation import tr
from .added_fields import columns_of
from .file_sets import same_file
from .geopackage import layers_in, tables_in
from .scratch import recover

_OUR_COLUMNS = frozenset(("station", "seg_id", "near_town", "rollout", "vol_low", "vol_high", "posto", "trecho"))
"""Names that mark a file as one of our outputs, or as a script's version of one."""
_OUR_XML = re.compile('creator="Traffic Counters"|/kml/2.2"><Document><name>(Stations|Postos)<')
_SAMPLE_ROWS = 20


@dataclass(frozen=True)
class Trace:
    """What one input would have left in the file that it was read from."""

    columns: frozenset[str]
    values: frozenset[str]
    """The words of some of its rows."""

    @staticmethod
    def of(table: Layer | Sheet) -> Trace:
        columns = table.fields if isinstance(table, Layer) else table.columns
        values = _words(" ".join(text(value) for column in columns.values() for value in _sample(column)))
        if isinstance(table, Layer) and not values:
            corners = (edge for shape in _sample(table.geometries) if shape is not None for edge in shape.bounds)
            values = frozenset(word for word in _words(" ".join(map(text, corners))) if len(word) > 3)
        return Trace(_words(" ".join(columns)), values)

    def shows_in(self, columns: frozenset[str], words: frozenset[str]) -> bool:
        """Tell whether a table with these columns and words may be the source of this input."""
        # Outputs repeat names from the inputs, but have columns of ours too. A script may have renamed one column.
        ours = len(columns & _OUR_COLUMNS - self.columns)
        share = len(self.values & words) / max(len(self.values), 1)
        return ours < 2 and share >= (0.9 if ours else 0.5)


def require_no_input(path: Path, inputs: Sequence[Trace]) -> None:
    """Refuse to replace a file from which one of the inputs may have been read."""
    recover(path.parent)
    beside = path.parent.iterdir() if path.parent.is_dir() else []
    if any(file.is_file() and same_file(file, path) and _could_be_input(file, inputs) for file in beside):
        raise InputError(tr("{path} may be an input. Choose another name, or pass overwrite=True.", path=path))


def _could_be_input(path: Path, inputs: Sequence[Trace]) -> bool:
    suffix = path.suffix.lower()
    if suffix == ".omx":
        return False
    if suffix == ".gpkg":
        return _is_foreign_geopackage(path)
    if suffix == ".shp":
        if _read(path, 4) != b"\0\0\x27\x0a":
            return False
        table = b"".join(_read(path.with_suffix(ending), 2**16) for ending in (".dbf", ".DBF"))
        header = _decoded(table[32 : int.from_bytes(table[8:10], "little")])
        # Each field takes 32 bytes, and its name is the first 11.
        columns = _words(" ".join(header[at : at + 11] for at in range(0, len(header), 32)))
        return not columns & _OUR_COLUMNS or any(columns <= trace.columns for trace in inputs)
    content = _decoded(_read(path))
    if suffix != ".csv":
        return "<" in content and not _OUR_XML.search(content[:4096])
    header, _, body = content.strip().replace("\r", "\n").partition("\n")
    columns, words = _words(header), _words(content)
    return bool(body) and any(trace.shows_in(columns, words) for trace in inputs)


def _is_foreign_geopackage(path: Path) -> bool:
    """Saving keeps the other layers of a GeoPackage, but one with none of ours is left as it is."""
    try:
        layers = layers_in(path)
        if not layers or "plan_record" in tables_in(path):
            return False
        with closing(sqlite3.connect(str(path))) as database:
            return not all(_OUR_COLUMNS & set(columns_of(database, layer)) for layer in layers)
    except sqlite3.Error:
        return False


def _sample(values: list[Any]) -> list[Any]:
    return values[:: 1 + len(values) // _SAMPLE_ROWS]


def _read(path: Path, most: int = TABLE_FILE_MB * 1_000_000) -> bytes:
    if not path.is_file():
        return b""
    with path.open("rb") as file:
        return file.read(most)


def _decoded(data: bytes) -> str:
    """Decode enough for `_words`, which takes only ASCII."""
    return data.decode("utf-16", "replace") if data[:2] in (b"\xff\xfe", b"\xfe\xff") else data.decode("latin-1")


def _words(content: str) -> frozenset[str]:
    """Split a text so that its encoding, separator and decimal mark do not matter."""
    return frozenset(word.lower() for word in set(re.findall("[A-Za-z0-9_]+", content)))
