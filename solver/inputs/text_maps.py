"""GeoJSON and KML files, rewritten where GDAL would misread them."""

from __future__ import annotations

import codecs
import json
import re
import tempfile
from pathlib import Path
from typing import Any

from .. import limits
from ..errors import InputError
from ..translation import tr
from .encoding import decode, read_bytes
from .unpacking import CHUNK

GEOJSON = {".geojson", ".json"}
SUFFIXES = {".kml", *GEOJSON}
_WORDS = (b'"Feature"', b'"geometry"', b'"coordinates"', b'"type"')


def well_formed(path: Path, scratch: Path) -> Path:
    """The file itself, or a copy in UTF-8 in which every feature is marked as one."""
    is_utf8, (features, geometries, coordinates, types) = _survey(path)
    limits.require_features(path.name, features)
    is_json = path.suffix.lower() in GEOJSON
    marked = features == geometries == coordinates and types > 2 * features
    if is_utf8 and (marked or not is_json):
        return path
    content = decode(read_bytes(path, limits.MAP_FILE_MB), path.name).lstrip()
    if not is_json:
        content = re.sub(r"^<\?xml[^>]*>", '<?xml version="1.0" encoding="UTF-8"?>', content)
    else:
        content = _with_features_marked(content, path.name)
    copy = Path(tempfile.mkdtemp(dir=scratch)) / path.name
    copy.write_bytes(content.encode("utf-8", "replace"))
    return copy


def _survey(path: Path) -> tuple[bool, list[int]]:
    """Whether it is plain UTF-8, and how often it has each of the `_WORDS`."""
    counts, recent = [0] * len(_WORDS), b""
    decoder = codecs.getincrementaldecoder("utf-8")()
    with path.open("rb") as file:
        start = file.read(400)
        declared = re.match(rb"""<\?xml[^>]*encoding=["'](?!utf-8)""", start, re.IGNORECASE)
        if start[:1] not in (b"{", b"<") or 0 in start or declared:
            return False, counts
        file.seek(0)
        while chunk := file.read(CHUNK):
            try:
                decoder.decode(chunk)
            except UnicodeDecodeError:
                return False, counts
            counts = [count + (recent[1 - len(word) :] + chunk).count(word) for word, count in zip(_WORDS, counts)]
            recent = chunk[-20:]
    return True, counts


def _with_features_marked(content: str, name: str) -> str:
    """GDAL skips a member of `features` whose type is misspelt or missing, or which is a bare geometry."""
    try:
        document = json.loads(content, strict=False)
    except ValueError:
        return content  # It may be one feature to a line. If not, GDAL says what is wrong.
    document = {"features": document} if isinstance(document, list) else _lower_keys(document)
    if not isinstance(document.get("features"), list) or "geometrytype" in document:
        return content
    features = [_lower_keys(feature) for feature in document["features"] if feature is not None]
    for number, feature in enumerate(features):
        if "coordinates" in feature or "geometries" in feature:
            feature = {"geometry": feature}
        elif not {"geometry", "properties"} & set(feature):
            raise InputError(
                tr("{name}: item {number} of its features is not a feature.", name=name, number=number + 1)
            )
        features[number] = {"properties": {}, "geometry": None, **feature, "type": "Feature"}
    rest = {key: value for key, value in document.items() if key not in ("type", "features")}
    return json.dumps({"type": "FeatureCollection", **rest, "features": features}, ensure_ascii=False)


def _lower_keys(member: Any) -> dict[str, Any]:
    return {key.lower(): value for key, value in member.items()} if isinstance(member, dict) else {}
