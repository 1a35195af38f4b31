"""A CSV or XLSX table of counts or counters, with or without coordinates."""

from __future__ import annotations

from pathlib import Path

from ..layer import Layer
from ..tables.point_table import LATITUDE, SHAPE
from ..tables.sheets import read_sheet
from . import column_names as names


def read_count_table(path: Path, crs: str | None = None, worksheet: str | None = None) -> Layer:
    """Read the rows as a layer with no geometries. The matcher finds their positions in the columns."""
    sheet = read_sheet(path, ((*LATITUDE, *SHAPE, *names.KM, *names.CODE),), worksheet, other=(names.SITE,))
    shapes = [None] * len(sheet.rows)
    return Layer(sheet.name, crs or "", sheet.rows, shapes, sheet.columns, decimal_mark=sheet.decimal_mark)
