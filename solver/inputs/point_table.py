"""A table with latitude and longitude columns, as a point layer."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any

from shapely.geometry import Point

from ..errors import InputError
from ..translation import tr
from .fields import coordinate, fold, text
from .layer import Layer
from .sheets import find_column, read_sheet

LATITUDE = ("latitude", "lat", "vllatitude", "nrlatitude", "latdd", "y")
LONGITUDE = ("longitude", "lon", "long", "lng", "vllongitude", "nrlongitude", "londd", "longdd", "x")
_MISSING = {"", "na", "nd", "nan", "null", "none", "sd", "si", "semdados", "seminformacao", "naoinformado"}


def read_point_table(path: Path, crs: str | None = None, worksheet: str | None = None) -> Layer:
    """Without a CRS, latitude and longitude are WGS 84. Columns named x and y leave the CRS empty.

    A row that lacks either number has no geometry, and is reported as left out.
    """
    sheet = read_sheet(path, (LATITUDE, LONGITUDE), worksheet)
    across, up = (find_column(sheet.columns, names) or "" for names in (LONGITUDE, LATITUDE))
    in_degrees = crs is None and find_column([up], ["y"]) is None

    def read(column: str, index: int, most: float) -> float:
        value = sheet.columns[column][index]
        number = coordinate(value)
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


def _is_missing(value: Any) -> bool:
    return fold(value) in _MISSING
