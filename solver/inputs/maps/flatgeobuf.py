"""Check that a FlatGeobuf file is whole. GDAL reads one that was cut short as fewer roads, with no error."""

from __future__ import annotations

import struct
from pathlib import Path
from typing import BinaryIO

from ...errors import InputError
from ...translation import tr

_SIGNATURE_BYTES, _INDEX_NODE_BYTES = 8, 40
_FEATURES, _NODE_SIZE = 8, 9
"""The numbers of two fields in the header, which is a FlatBuffers table."""


def require_whole(path: Path, name: str) -> None:
    """Refuse a file that ends before its last feature. Files of other formats pass."""
    if path.suffix.lower() != ".fgb" or not path.is_file():
        return
    with path.open("rb") as file:
        try:
            whole = file.read(_SIGNATURE_BYTES)[:3] != b"fgb" or _is_whole(file, path.stat().st_size)
        except struct.error:
            whole = False
    if not whole:
        raise InputError(tr("{name} is cut off or damaged. Copy it again.", name=name))


def _is_whole(file: BinaryIO, size: int) -> bool:
    """Step through the features, each of which begins with its length.

    Older writers state no number of features in a file with no index. A cut exactly between two is then not seen.
    """
    header_bytes = _length(file)
    if file.tell() + header_bytes > size:
        return False
    header = file.read(header_bytes)
    announced, node_size = _field(header, _FEATURES, "<Q", 0), _field(header, _NODE_SIZE, "<H", 16)
    at, found = file.tell() + _index_bytes(announced, node_size), 0
    while at < size:
        file.seek(at)
        at, found = at + 4 + _length(file), found + 1
    return at == size and found >= announced


def _length(file: BinaryIO) -> int:
    return int(struct.unpack("<I", file.read(4))[0])


def _field(header: bytes, number: int, form: str, default: int) -> int:
    (table,) = struct.unpack_from("<I", header)
    offsets = table - struct.unpack_from("<i", header, table)[0]
    slot = 4 + 2 * number
    is_listed = slot < struct.unpack_from("<H", header, offsets)[0]
    offset = struct.unpack_from("<H", header, offsets + slot)[0] if is_listed else 0
    return int(struct.unpack_from(form, header, table + offset)[0]) if offset else default


def _index_bytes(features: int, node_size: int) -> int:
    """Give the size of the packed R-tree: a node for each feature, and levels above them up to one root."""
    if not features or node_size < 2:
        return 0
    levels = [features]
    while len(levels) == 1 or levels[-1] > 1:
        levels.append(-(-levels[-1] // node_size))
    return _INDEX_NODE_BYTES * sum(levels)
