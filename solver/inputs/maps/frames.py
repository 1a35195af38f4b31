"""GeoDataFrames as layers, and pyproj as their coordinate transform. Never imported inside QGIS."""

from __future__ import annotations

import datetime
from functools import lru_cache
from typing import Any

import numpy as np
import pandas as pd
import pyproj

from ...arrays import Floats
from ...errors import InputError
from ...translation import tr
from ..layer import Layer


def crs_text(crs: Any) -> str:
    """Give the WKT of any CRS that pyproj understands, or "" for no CRS."""
    if not crs:
        return ""
    try:
        parsed = pyproj.CRS.from_user_input(crs)
    except pyproj.exceptions.CRSError as error:
        raise InputError(tr('"{crs}" is not a known CRS. Write it like EPSG:4674.', crs=crs)) from error
    # GeoPackage stores a missing CRS as an "Undefined" one.
    return "" if parsed.is_engineering or parsed.name.startswith("Undefined") else parsed.to_wkt()


def plain_values(column: pd.Series) -> list[Any]:
    """Convert values to None, bool, int, float or str. Equal values share one object, which saves memory."""
    if column.dtype != object or pd.api.types.infer_dtype(column) in ("string", "empty"):
        codes, distinct = pd.factorize(column)
        values = distinct.tolist()
        if set(map(type, values)) - {bool, int, float, str}:
            values = list(map(_plain, values))
        return np.array([*values, None], object)[codes].tolist()
    return [None if missing else _plain(value) for value, missing in zip(column.tolist(), column.isna().tolist())]


def _plain(value: Any) -> Any:
    if isinstance(value, np.generic):
        value = value.item()
    if isinstance(value, (bool, int, float, str)):
        return value
    return value.isoformat() if isinstance(value, (datetime.date, datetime.time)) else str(value)


def layer_from_frame(frame: Any, name: str) -> Layer:
    whole = pd.api.types.is_integer_dtype(frame.index)
    return Layer(
        name,
        crs_text(frame.crs),
        frame.index.tolist() if whole else list(range(len(frame))),
        list(np.asarray(frame.geometry.array)),
        {str(title): plain_values(column) for title, column in frame.items() if title != frame.geometry.name},
    )


@lru_cache(maxsize=16)
def _transformer(source: str, target: str) -> pyproj.Transformer:
    try:
        return pyproj.Transformer.from_crs(source, target, always_xy=True)
    except pyproj.exceptions.ProjError as error:
        raise InputError(tr("The layers' coordinate systems cannot be converted. Check each layer's CRS.")) from error


def transform(xy: Floats, source: str, target: str) -> Floats:
    # pyproj would take an array of one point for a scalar.
    return np.column_stack(_transformer(source, target).transform(*(xy.T if len(xy) > 1 else xy.T.tolist())))
