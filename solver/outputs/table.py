"""An output layer as plain values, ready for QGIS or geopandas to write."""

from __future__ import annotations

import struct
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import repeat
from typing import Any

from ..inputs.fields import text

RESERVED = ("fid", "geom", "geometry")
"""Names that a GeoPackage or a GeoDataFrame keeps for itself."""
KEEP_THEIR_NAME = ("flow", "trips_seen", "km_a", "km_b")
"""Version 0.2 gave the suffix to the attribute and not to these columns, and scripts rely on that."""


@dataclass(frozen=True)
class Column:
    kind: type
    """int, float or str. Values are exactly that, or None; QGIS silently refuses numpy scalars."""
    values: list[Any]


@dataclass(frozen=True)
class Table:
    geometry_type: str
    """Point, LineString, MultiLineString, or NoGeometry for a plain table."""
    geometries: list[bytes | None]
    """As WKB, one for each row. A plain table needs none."""
    columns: dict[str, Column]

    @property
    def is_spatial(self) -> bool:
        return self.geometry_type != "NoGeometry"

    def shapes(self) -> Iterable[bytes | None]:
        """To zip with the columns."""
        return self.geometries if self.is_spatial else repeat(None)

    def with_columns(self, more: dict[str, Column]) -> Table:
        """Add more of our columns. Where an input's attribute has the same name, ours gets a suffix."""
        first = [name for name in more if name in KEEP_THEIR_NAME]
        later = [name for name in more if name not in first]
        names = unique_names([*RESERVED, *first, *self.columns, *later])[len(RESERVED) + len(first) :]
        renamed = dict(zip(later, names[len(self.columns) :]))
        added = {renamed.get(name, name): column for name, column in more.items()}
        return Table(self.geometry_type, self.geometries, {**dict(zip(names, self.columns.values())), **added})

    def rows(self) -> list[dict[str, Any]]:
        return [dict(zip(self.columns, row)) for row in zip(*(column.values for column in self.columns.values()))]


def point(xy: Sequence[float] | None) -> bytes | None:
    return struct.pack("<BIdd", 1, 1, *xy) if xy is not None and abs(xy[0] + xy[1]) < float("inf") else None


def line(xy: Any) -> bytes:
    return struct.pack("<BII", 1, 2, len(xy)) + bytes(xy.astype("<f8").tobytes())


def many_lines(xy: Any, bounds: Sequence[int]) -> list[bytes | None]:
    """A line of the vertices from each bound to the next."""
    numbers, header = xy.astype("<f8", copy=False).tobytes(), struct.Struct("<BII").pack
    return [header(1, 2, end - start) + numbers[16 * start : 16 * end] for start, end in zip(bounds, bounds[1:])]


def multi_line(lines: Sequence[Any]) -> bytes:
    return struct.pack("<BII", 1, 5, len(lines)) + b"".join(map(line, lines))


def with_attributes(
    columns: dict[str, Column], fields: dict[str, list[Any]], features: Sequence[int]
) -> dict[str, Column]:
    """Our columns, then each feature's own attributes under names that clash with none."""
    names = unique_names([*RESERVED, *columns, *fields])[len(RESERVED) + len(columns) :]
    own = {}
    for name, values in zip(names, fields.values()):
        kinds = set(map(type, values)) - {type(None)}
        kind = int if kinds and kinds <= {int, bool} else float if kinds and kinds <= {int, float} else str
        if kind is int and any(abs(value) >= 2**63 for value in values if value):
            kind = str
        picked = [values[feature] for feature in features]
        if kinds - {kind}:
            convert = text if kind is str else kind
            picked = [None if value is None else convert(value) for value in picked]
        own[name] = Column(kind, picked)
    return {**columns, **own}


def unique_names(names: Iterable[str], longest: int = 200) -> list[str]:
    """Names that differ even when letter case is ignored, and have at most this many characters."""
    taken: dict[str, str] = {}
    for name in names:
        candidate, number = name[:longest] or "field", 0
        while candidate.casefold() in taken:
            number += 1
            candidate = f"{name[: longest - len(str(number)) - 1]}_{number}"
        taken[candidate.casefold()] = candidate
    return list(taken.values())


def shapefile_names(names: Iterable[str]) -> list[str]:
    """Ten plain characters each, since the format counts bytes and many programs refuse accents here."""
    plain = (unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode() for name in names)
    return unique_names(("".join(c if c.isalnum() else "_" for c in name) for name in plain), 10)
