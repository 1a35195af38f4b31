"""Maps saved as text: refused where they are incomplete, and rewritten where GDAL would misread them."""

from __future__ import annotations

import codecs
import re
import tempfile
from collections.abc import Iterator
from pathlib import Path

from ... import limits
from ...errors import InputError
from ...translation import tr
from ..encoding import decode, read_bytes
from . import geojson
from .unpacking import CHUNK

GEOJSON = {".geojson", ".json"}
SUFFIXES = {".kml", ".gml", ".geojsonl", ".geojsons", *GEOJSON}
_EDGE = 4000
"""Bytes at each end of a file, where it speaks of itself."""


def well_formed(path: Path, scratch: Path) -> Path:
    """Give the file itself, or a copy in UTF-8 in which GDAL finds every feature."""
    with path.open("rb") as file:
        start = file.read(_EDGE)
        file.seek(max(0, path.stat().st_size - _EDGE))
        _require_complete(path.name, start, file.read())
    is_json = path.suffix.lower() in GEOJSON
    if not (is_json or path.suffix.lower() == ".kml"):
        return path
    declared = re.match(rb"""<\?xml[^>]*encoding=["'](?!utf-8)""", start, re.IGNORECASE)
    if start[:1] in (b"{", b"<") and 0 not in start and not declared:
        try:
            if geojson.is_regular(_utf8_chunks(path), path.name) if is_json else all(_utf8_chunks(path)):
                return path
        except UnicodeDecodeError:
            pass
    content = decode(read_bytes(path, limits.MAP_FILE_MB), path.name).lstrip()
    if is_json:
        content = geojson.regular(content, path.name)
    else:
        content = re.sub(r"^<\?xml[^>]*>", '<?xml version="1.0" encoding="UTF-8"?>', content)
    copy = Path(tempfile.mkdtemp(dir=scratch)) / path.name
    copy.write_bytes(content.encode("utf-8", "replace"))
    return copy


def _utf8_chunks(path: Path) -> Iterator[bytes]:
    decoder = codecs.getincrementaldecoder("utf-8")()
    with path.open("rb") as file:
        while chunk := file.read(CHUNK):
            decoder.decode(chunk)
            yield chunk


def _require_complete(name: str, start: bytes, end: bytes) -> None:
    """Refuse a file that is cut off, or that holds only the first page of a server's answer."""
    start, end = (part.replace(b"\0", b"").strip(b"\xef\xbb\xbf\xff\xfe\x1a\x1e \t\r\n") for part in (start, end))
    if not start:
        raise InputError(tr("{name} is empty.", name=name))
    if b'"osm3s"' in start:
        raise InputError(tr("{name} is in Overpass's own JSON. Download it as OSM XML or GeoJSON.", name=name))
    totals = dict(re.findall(rb'number(Matched|Returned)(?:"\s*:\s*|=")(\d+)', start + end))
    if re.search(rb'"exceededTransferLimit"\s*:\s*true', start + end) or (
        len(totals) == 2 and int(totals[b"Matched"]) > int(totals[b"Returned"]) > 0
    ):
        raise InputError(
            tr("{name} has only the first features that its server sent. Download all of them.", name=name)
        )
    root = re.match(rb"(?:<[?!][^>]*>\s*)*<([\w:.-]+)", start)
    if (root and b"</" + root[1] not in end and b"</" in start) or (start[:1] == b"{" and end[-1:] != b"}"):
        raise InputError(tr("{name} is cut off or damaged. Copy it again.", name=name))
