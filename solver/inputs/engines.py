"""One face on the two file readers of geopandas: pyogrio from version 1, and fiona before it."""

from __future__ import annotations

import warnings
from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import geopandas
import pandas as pd
from shapely.errors import ShapelyError
from shapely.geometry import shape

from .. import limits
from .fields import text
from .frames import crs_text, layer_from_frame, plain_values
from .layer import Layer

ENGINE = "pyogrio" if int(geopandas.__version__.split(".")[0]) >= 1 and find_spec("pyogrio") else "fiona"
ARC_STEP = "0.25"
"""Degrees of arc per straight piece, which keeps a curve of 100 km radius within 0.25 m of its place."""


def list_layers(path: Path) -> dict[str, str]:
    """Each layer that has geometry, with the name of its type."""
    if ENGINE == "pyogrio":
        import pyogrio

        return {name: kind for name, kind in pyogrio.list_layers(path).tolist() if kind}
    import fiona

    kinds = {}
    for name in fiona.listlayers(str(path)):
        with _fiona_open(path, name, None) as source:
            kinds[name] = source.schema["geometry"]
    return {name: kind for name, kind in kinds.items() if kind != "None"}


def read_layer(path: Path, layer: str, name: str, encoding: str | None) -> Layer:
    with warnings.catch_warnings():
        # Dropped heights and broken geometries are reported by the pipeline, in its own words.
        warnings.simplefilter("ignore")
        return (_with_pyogrio if ENGINE == "pyogrio" else _with_fiona)(path, layer, name, encoding)


def _with_pyogrio(path: Path, layer: str, name: str, encoding: str | None) -> Layer:
    import pyogrio

    pyogrio.set_gdal_config_options({"OGR_ARC_STEPSIZE": ARC_STEP, "OGR_GEOJSON_MAX_OBJ_SIZE": "0"})
    info = pyogrio.read_info(path, layer=layer, encoding=encoding)
    limits.require_features(name, info["features"])
    frame = geopandas.read_file(
        path, layer=layer, encoding=encoding, engine="pyogrio", fid_as_index=True, on_invalid="ignore"
    )
    for field, kind in zip(info["fields"], info["dtypes"]):
        # pandas turns whole numbers into floats where some are missing.
        if kind.startswith("int") and field in frame:
            frame[field] = frame[field].astype("Int64")
    return layer_from_frame(frame, name)


def _fiona_open(path: Path, layer: str, encoding: str | None) -> Any:
    import fiona

    fiona.supported_drivers.update({"KML": "r", "LIBKML": "r", "OSM": "r"})
    return fiona.open(str(path), layer=layer, encoding=encoding)


def _with_fiona(path: Path, layer: str, name: str, encoding: str | None) -> Layer:
    import fiona

    with fiona.Env(OGR_ARC_STEPSIZE=ARC_STEP), _fiona_open(path, layer, encoding) as source:
        if source.driver != "OSM":
            limits.require_features(name, len(source))
        features = [feature for feature in source]  # noqa: C416 (list() would ask an OSM file for its length)
        found = Layer(name, crs_text(source.crs_wkt), [int(f["id"]) for f in features], [], {})
        columns = {field: [f["properties"][field] for f in features] for field in source.schema["properties"]}
    return replace(
        found,
        geometries=[_shape(feature["geometry"]) for feature in features],
        fields={text(field): plain_values(pd.Series(values, dtype=object)) for field, values in columns.items()},
    )


def _shape(geometry: Any) -> Any:
    try:
        return shape(geometry) if geometry else None
    except (ValueError, ShapelyError):
        return None
