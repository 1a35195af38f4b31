"""A CSV or XLSX table of counts or counters, with or without coordinates."""

from __future__ import annotations

from pathlib import Path

from ..layer import Layer
from ..sources import ROAD_FIELDS
from ..tables.point_table import LATITUDE, LONGITUDE, SHAPE
from ..tables.sheets import read_sheet
from . import column_names as names


def read_count_table(path: Path, crs: str | None = None, worksheet: str | None = None) -> Layer:
    """Read the rows as a layer with no geometries. The matcher finds their positions in the columns."""
    position = (*LATITUDE, *SHAPE, *names.KM, *names.KM_START, *names.CODE)
    # Two known titles tell the header from a title above it, and the table from a sheet that explains its columns.
    second = (*LONGITUDE, *names.ROAD, *ROAD_FIELDS.federal_number, *names.VOLUME, *names.SITE)
    sheet = read_sheet(path, (position, second), worksheet, other=((*position, *names.SITE, *names.VOLUME),))
    shapes = [None] * len(sheet.rows)
    return Layer(sheet.name, crs or "", sheet.rows, shapes, sheet.columns, decimal_mark=sheet.decimal_mark)
