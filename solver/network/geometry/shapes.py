"""Shapely geometries as arrays. All that differs between shapely 1.8 and 2 is here."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any, Callable

import numpy as np
import shapely
from shapely import wkb
from shapely.errors import ShapelyError
from shapely.geometry import MultiPolygon, Polygon

from ... import limits
from ...arrays import Bools, Floats, Ints

VECTORISED = not shapely.__version__.startswith("1.")


def from_wkb(data: bytes) -> Any:
    """Build a geometry, or give None if that is impossible, as for a line of one point."""
    try:
        return wkb.loads(data) if data else None
    except (ShapelyError, ValueError):
        return None


def all_from_wkb(data: Sequence[bytes]) -> list[Any]:
    """Do as `from_wkb`, for many geometries."""
    if VECTORISED:
        with suppress(ShapelyError, NotImplementedError):
            return shapely.from_wkb(np.array([each or None for each in data], object), on_invalid="ignore").tolist()
    return list(map(from_wkb, data))


def parts(geometry: Any, kind: str) -> Iterator[Any]:
    """Yield the simple, non-empty parts of this kind, through any nesting of collections."""
    if geometry is None or geometry.is_empty:
        return
    if hasattr(geometry, "geoms"):
        for part in geometry.geoms:
            yield from parts(part, kind)
    elif geometry.geom_type.replace("LinearRing", "LineString") == kind:
        yield geometry


def line_vertices(geometries: Sequence[Any]) -> tuple[Floats, Ints, Ints]:
    """Give the vertices of all the lines, the line of each vertex, and the feature of each line."""
    if VECTORISED:
        lines, feature = np.empty(len(geometries), object), np.arange(len(geometries), dtype=np.int64)
        lines[:] = geometries
        limits.require_vertices(shapely.get_num_coordinates(lines).sum(dtype=np.int64))
        while (nested := shapely.get_type_id(lines) > 3).any():
            # Taking parts copies them, so lines of one part are read whole.
            if ((shapely.get_type_id(lines[nested]) == 5) & (shapely.get_num_geometries(lines[nested]) == 1)).all():
                break
            lines, owner = shapely.get_parts(lines, return_index=True)
            feature = feature[owner]
        keep = np.isin(shapely.get_type_id(lines), (1, 2, 5))
        return (*shapely.get_coordinates(lines[keep], return_index=True), feature[keep])
    # Through WKB, since shapely 1.8 hands out coordinates one call at a time.
    writer = shapely.geos.WKBWriter(shapely.geos.lgeos, big_endian=False, output_dimension=2)
    found, owners, vertices = [], [], 0
    for index, whole in enumerate(geometries):
        data = b"" if whole is None or whole.is_empty else writer.write(whole)
        for piece in [data] if data[1:2] == b"\x02" else map(writer.write, parts(whole, "LineString")):
            found.append(piece[9:])
            owners.append(index)
            vertices += len(piece) // 16
        limits.require_vertices(vertices)
    line = np.repeat(np.arange(len(found), dtype=np.int64), [len(piece) // 16 for piece in found])
    return np.frombuffer(bytearray().join(found), "<f8").reshape(-1, 2), line, np.array(owners, np.int64)


def _vertices(line: Any) -> Floats:
    return np.asarray(line.coords)[:, :2]


def rings(area: Any) -> list[Floats]:
    return [_vertices(ring) for part in parts(area, "Polygon") for ring in (part.exterior, *part.interiors)]


def moved_area(geometry: Any, move: Callable[[Floats], Floats]) -> Any:
    """Move every vertex of a geometry's polygons, and make them valid. Give None if there are none, or that fails."""
    from shapely.validation import make_valid

    moved = [[move(ring) for ring in rings(part)] for part in parts(geometry, "Polygon")]
    if not moved or not all(np.isfinite(ring).all() for part in moved for ring in part):
        return None
    area = MultiPolygon([Polygon(part[0], part[1:]) for part in moved])
    polygons = list(parts(make_valid(area), "Polygon"))
    return MultiPolygon(polygons) if polygons else None


def contains(area: Any, xy: Floats) -> Bools:
    if VECTORISED:
        shapely.prepare(area)
        return shapely.contains_xy(area, xy[:, 0], xy[:, 1])
    from shapely import vectorized

    return vectorized.contains(area, xy[:, 0].copy(), xy[:, 1].copy()) if len(xy) else np.zeros(0, bool)
