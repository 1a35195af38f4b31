"""A table with latitude and longitude columns, as a point layer."""

from __future__ import annotations

import math
import re
from pathlib import Path
from typing import Any

from shapely import wkt
from shapely.errors import ShapelyError
from shapely.geometry import Point

from ...errors import InputError
from ...translation import tr
from ..fields import coordinate, fold, text
from ..layer import Layer
from .sheets import Sheet, find_column, read_sheet

LATITUDE = ("latitude", "lat", "vllatitude", "nrlatitude", "latdd", "latitud", "breite", "y", "northing")
LONGITUDE = (
    "longitude", "lon", "long", "lng", "vllongitude", "nrlongitude", "londd", "longdd", "longitud", "lange", "x",
    "easting",
)  # fmt: skip
SHAPE = ("wkt", "wktgeom", "geometry", "geometria", "geom", "thegeom")
_SEXAGESIMAL = re.compile(
    r"(?i)([NSEWLO-]?)\s*(\d+)\s*[°º]\s*([\d.,]+)\s*['\u2019\u2032]\s*(?:([\d.,]+)\s*[^\w\s]{1,2})?\s*([NSEWLO]?)"
)
_MISSING = {"", "na", "nd", "nan", "null", "none", "sd", "si", "semdados", "seminformacao", "naoinformado"}


def read_point_table(path: Path, crs: str | None = None, worksheet: str | None = None) -> Layer:
    return point_layer(read_sheet(path, (LATITUDE, LONGITUDE), worksheet, other=(SHAPE,)), crs)


def point_layer(sheet: Sheet, crs: str | None = None) -> Layer:
    """Make a layer of a table with positions or shapes. A row that lacks either number has no geometry.

    Without a CRS, latitude and longitude are WGS 84. Columns named x and y leave the CRS empty.
    """
    across, up = (find_column(sheet.columns, names) or "" for names in (LONGITUDE, LATITUDE))
    if not (across and up):
        return _from_wkt(sheet, crs)
    in_degrees = crs is None and find_column([up], ["y", "northing"]) is None

    def read(column: str, index: int, most: float) -> float:
        value = sheet.columns[column][index]
        number = coordinate(value)
        number = _sexagesimal(text(value)) if number is None else number
        if number is None or not abs(number) <= (most if in_degrees else math.inf):
            raise InputError(
                tr(
                    '{name}, row {row}: {column} is "{value}". Write it in decimal degrees, such as -9.6658.',
                    name=sheet.name,
                    row=sheet.rows[index],
                    column=column,
                    value=text(value),
                )
            )
        return number

    points = [
        None if _is_missing(x) or _is_missing(y) else Point(read(across, index, 360), read(up, index, 90))
        for index, (x, y) in enumerate(zip(sheet.columns[across], sheet.columns[up]))
    ]
    crs = "EPSG:4326" if in_degrees else crs or ""
    return Layer(sheet.name, crs, sheet.rows, points, sheet.columns, decimal_mark=sheet.decimal_mark)


def _sexagesimal(written: str) -> float | None:
    """Read an angle such as 9°39'57"S. It needs a letter or a minus, since Brazilian tables often leave S and W out."""
    found = _SEXAGESIMAL.fullmatch(written)
    side = (found[1] + found[5]).upper() if found else ""
    if not found or side not in {*"NSEWLO-", "-S", "-W", "-O"}:
        return None
    minutes, seconds = coordinate(found[3]), coordinate(found[4] or 0)
    if minutes is None or seconds is None or max(minutes, seconds) > 60:
        return None
    return (int(found[2]) + minutes / 60 + seconds / 3600) * (1 if side in "NEL" else -1)


def _from_wkt(sheet: Sheet, crs: str | None) -> Layer:
    """Read shapes as QGIS saves them to CSV. With no CRS, shapes that fit in degrees are WGS 84."""
    column, shapes = find_column(sheet.columns, SHAPE) or "", []
    for row, value in zip(sheet.rows, sheet.columns[column]):
        try:
            shapes.append(None if _is_missing(value) else wkt.loads(text(value)))
        except (ShapelyError, ValueError, NotImplementedError) as error:
            raise InputError(
                tr("{name}, row {row}: {column} is not a shape in WKT.", name=sheet.name, row=row, column=column)
            ) from error
    boxes = [shape.bounds for shape in shapes if shape is not None and not shape.is_empty]
    in_degrees = all(abs(edge) <= most for box in boxes for edge, most in zip(box, (180, 90, 180, 90)))
    fields = {name: values for name, values in sheet.columns.items() if name != column}
    crs = crs or ("EPSG:4326" if in_degrees else "")
    return Layer(sheet.name, crs, sheet.rows, shapes, fields, decimal_mark=sheet.decimal_mark)


def _is_missing(value: Any) -> bool:
    return not text(value)[-1:].isdigit() and fold(value) in _MISSING
