"""GeoJSON as scripts and hands write it. GDAL skips a feature that is not spelt or nested just so, in silence."""

from __future__ import annotations

import json
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Any

from ... import limits
from ...errors import InputError
from ...translation import tr
from ..fields import fold

_DEPTHS = {"Point": 1, "LineString": 2, "MultiPoint": 2, "MultiLineString": 3, "Polygon": 3, "MultiPolygon": 4}
"""How deep each kind of geometry nests its numbers."""
_KINDS = {kind.lower(): kind for kind in _DEPTHS}
_MARK = re.compile(rb'"(?:type"\s*:\s*"[A-Za-z]+"|geometry"\s*:\s*[{n]|coordinates"\s*:[\s\[]*"?|features"\s*:\s*\[)')
_SPACES = b" \t\r\n"
_ODD = (b"[[{", b",[{", b"],null,[")
"""A list among the features, or a hole among the vertices."""


def is_regular(chunks: Iterable[bytes], name: str) -> bool:
    """Tell whether the numbers of features, geometries and brackets agree. A large file then need not be parsed."""
    found, rest, odd = Counter[bytes](), b"", 0
    for chunk in chain(chunks, [b","]):
        # No mark has a comma, so none is split.
        data, comma, rest = (rest + chunk).rpartition(b",")
        rest = comma + rest
        for mark, times in Counter(_MARK.findall(data)).items():
            found[mark.translate(None, _SPACES)] += times
        odd += sum(map(data.translate(None, _SPACES).count, _ODD))
        limits.require_features(name, found[b'"type":"Feature"'], more=True)
    announced, drawn = Counter[int](), Counter[int]()
    for kind, depth in _DEPTHS.items():
        announced[depth] += found[f'"type":"{kind}"'.encode()]
    for mark, times in found.items():
        if mark.startswith(b'"coordinates'):
            drawn[0 if mark.endswith(b'"') else mark.count(b"[")] += times
    shapes, features = found[b'"geometry":{'], found[b'"type":"Feature"']
    return (
        +announced == drawn
        and shapes == sum(drawn.values())
        and features == shapes + found[b'"geometry":n']
        and found[b'"features":['] <= 1
        and not odd
    )


def regular(content: str, name: str) -> str:
    """Write the same features as one plain collection."""
    try:
        document = json.loads(content, strict=False, object_pairs_hook=_members)
    except ValueError:
        return content  # It may be one feature to a line. If not, GDAL says what is wrong.
    document = {"features": document} if isinstance(document, list) else _lower_keys(document)
    if not isinstance(document.get("features"), list) or "geometrytype" in document:
        return content
    rest = {key: value for key, value in document.items() if key not in ("type", "features")}
    features = list(_features(document["features"], name))
    return json.dumps({"type": "FeatureCollection", **rest, "features": features}, ensure_ascii=False)


def _members(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """Make a JSON object. Files that were pasted together may have two lists of features."""
    lists = [value for key, value in pairs if key == "features" and isinstance(value, list)]
    return {**dict(pairs), "features": lists} if len(lists) > 1 else dict(pairs)


def _features(members: list[Any], name: str) -> Iterator[dict[str, Any]]:
    for number, member in enumerate(members, start=1):
        feature = {"features": member} if isinstance(member, list) else _lower_keys(member)
        if isinstance(feature.get("features"), list):
            yield from _features(feature["features"], name)
        elif member is not None:
            if "coordinates" in feature or "geometries" in feature:
                feature = {"geometry": feature}
            elif not {"geometry", "properties"} & set(feature):
                raise InputError(
                    tr("{name}: item {number} of its features is not a feature.", name=name, number=number)
                )
            try:
                geometry = _geometry(feature.get("geometry"))
            except (ValueError, TypeError) as error:
                raise InputError(
                    tr("{name}: the geometry of feature {number} cannot be read.", name=name, number=number)
                ) from error
            yield {"properties": {}, **feature, "geometry": geometry, "type": "Feature"}


def _geometry(member: Any) -> dict[str, Any] | None:
    geometry = _lower_keys(member)
    if "geometries" in geometry:
        parts = [part for part in map(_geometry, geometry["geometries"]) if part]
        return {"type": "GeometryCollection", "geometries": parts}
    numbers = inner = _numbers(geometry.get("coordinates") or [])
    depth = 0
    while inner and isinstance(inner, list):
        inner, depth = inner[0], depth + 1
    if inner == []:
        return None
    # The nesting tells a single part from several, whichever the type says.
    single = _KINDS.get(fold(geometry.get("type")).removeprefix("multi"), "")
    for kind in (single, f"Multi{single}"):
        if _DEPTHS.get(kind) == depth:
            return {"type": kind, "coordinates": numbers}
    raise ValueError(geometry.get("type"))


def _numbers(nested: Any) -> Any:
    return [_numbers(each) for each in nested if each != []] if isinstance(nested, list) else float(nested)


def _lower_keys(member: Any) -> dict[str, Any]:
    return {key.lower(): value for key, value in member.items()} if isinstance(member, dict) else {}
