"""One face on the two file readers of geopandas: pyogrio from version 1, and fiona before it."""

from __future__ import annotations

import os
import sqlite3
import warnings
from contextlib import closing, suppress
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import geopandas
import pandas as pd
import shapely
from shapely.errors import ShapelyError
from shapely.geometry import shape

from ... import limits
from ..fields import text
from ..layer import Layer
from .frames import crs_text, plain_values

ENGINE = "pyogrio" if int(geopandas.__version__.split(".")[0]) >= 1 and find_spec("pyogrio") else "fiona"
ARC_STEP = "0.25"
"""Degrees of arc per straight piece, which keeps a curve of 100 km radius within 0.25 m of its true course."""
LARGEST_MB = "100000"
"""For one GeoJSON feature. Newer GDAL takes 0 for no limit, but with that 3.4 reads no feature at all."""

_COUNTED_BY_READING = {".geojson", ".json", ".geojsonl", ".vrt"}
_DRIVERS = ("KML", "LIBKML", "OSM", "OGR_VRT")
"""Those that fiona reads only if told to."""


def list_layers(path: Path) -> list[tuple[int, str, str]]:
    """List each layer that has geometry: its index in the file, its name, and the name of its type."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        if ENGINE == "pyogrio":
            import pyogrio

            return [(at, name, kind) for at, (name, kind) in enumerate(pyogrio.list_layers(path).tolist()) if kind]
        import fiona

        found = []
        for at, name in enumerate(fiona.listlayers(str(path))):
            with _fiona_open(path, at, None if path.suffix.lower() == ".shp" else "UTF-8") as source:
                found.append((at, name, source.schema["geometry"]))
    return [layer for layer in found if layer[2] != "None"]


def osm_settings() -> Path | None:
    """Find GDAL's osmconf.ini, or the one that the user has chosen instead."""
    if os.environ.get("OSM_CONFIG_FILE"):
        return Path(os.environ["OSM_CONFIG_FILE"])
    if ENGINE == "pyogrio":
        import pyogrio

        folder = pyogrio.get_gdal_data_path()
    else:
        from fiona.env import GDALDataFinder

        folder = os.environ.get("GDAL_DATA") or GDALDataFinder().search()
    return Path(folder) / "osmconf.ini" if folder else None


def read_layer(path: Path, layer: int, name: str, encoding: str | None) -> Layer:
    """Read the layer with this index in the file. `encoding` is for a shapefile that does not state its own."""
    read = _with_pyogrio if ENGINE == "pyogrio" else _with_fiona
    with warnings.catch_warnings():
        # Dropped heights and broken geometries are reported by the pipeline, in its own words.
        warnings.simplefilter("ignore")
        if path.suffix.lower() == ".shp":
            return read(path, layer, name, encoding)
        # Given no encoding, both readers would use the system's wherever GDAL does not promise UTF-8.
        try:
            return read(path, layer, name, "UTF-8")
        except UnicodeDecodeError:
            return read(path, layer, name, "CP1252")


def _with_pyogrio(path: Path, layer: int, name: str, encoding: str | None) -> Layer:
    import pyogrio
    from pyogrio import raw

    pyogrio.set_gdal_config_options({"OGR_ARC_STEPSIZE": ARC_STEP, "OGR_GEOJSON_MAX_OBJ_SIZE": LARGEST_MB})
    if path.suffix.lower() not in _COUNTED_BY_READING:
        limits.require_features(name, pyogrio.read_info(path, layer=layer, encoding=encoding)["features"])
    about, ids, shapes, columns = raw.read(
        path,
        layer=layer,
        encoding=encoding,
        force_2d=True,
        return_fids=True,
        datetime_as_string=True,
        max_features=limits.FEATURES + 1,
        # Without a condition, pyogrio stops at the number of features that a GeoPackage states, which may be too low.
        where="1 = 1" if path.suffix.lower() == ".gpkg" else None,
    )
    limits.require_features(name, len(ids), more=True)
    fields = {}
    for title, kind, values in zip(about["fields"], about["dtypes"], columns):
        column = pd.Series(values, dtype=values.dtype if values.dtype == object else None)
        # Whole numbers and booleans arrive as floats where some are missing.
        restored = "Int64" if kind.startswith("int") else "boolean" if kind == "bool" else None
        fields[str(title)] = plain_values(column.astype(restored) if restored and values.dtype.kind == "f" else column)
    geometries = [None] * len(ids) if shapes is None else shapely.from_wkb(shapes, on_invalid="ignore").tolist()
    return Layer(name, crs_text(about["crs"]), ids.tolist(), geometries, fields)


def _fiona_open(path: Path, layer: int, encoding: str | None) -> Any:
    import fiona

    fiona.supported_drivers.update({driver: "r" for driver in _DRIVERS if driver not in fiona.supported_drivers})
    return fiona.open(str(path), layer=layer, encoding=encoding)


def _with_fiona(path: Path, layer: int, name: str, encoding: str | None) -> Layer:
    import fiona

    settings = fiona.Env(OGR_ARC_STEPSIZE=ARC_STEP, OGR_GEOJSON_MAX_OBJ_SIZE=LARGEST_MB)
    with settings, _fiona_open(path, layer, encoding) as source:
        if path.suffix.lower() not in _COUNTED_BY_READING:
            # Some formats, such as MapInfo's MIF, do not know their number of features.
            with suppress(TypeError):
                limits.require_features(name, len(source))
        crs, titles, ids, geometries, rows = crs_text(source.crs_wkt), list(source.schema["properties"]), [], [], []
        kinds = source.schema["properties"]
        # fiona too stops at that number, unless it is given a filter.
        stale = path.suffix.lower() == ".gpkg" and _rows_in(path, source.name) > len(source)
        for feature in source.filter(bbox=(-1e30, -1e30, 1e30, 1e30)) if stale else source:
            properties = feature["properties"]
            ids.append(int(feature["id"]))
            geometries.append(_shape(feature["geometry"]))
            rows.append([_decoded(properties[title], kinds[title], path) for title in titles])
            limits.require_features(name, len(ids), more=True)
    columns = (pd.Series([row[at] for row in rows], dtype=object) for at in range(len(titles)))
    return Layer(name, crs, ids, geometries, {text(title): plain_values(c) for title, c in zip(titles, columns)})


def _decoded(value: Any, kind: str, path: Path) -> Any:
    """Decode a text that fiona 1.8 has left as bytes, because it did not fit the encoding."""
    if not (isinstance(value, bytes) and kind.startswith("str")):
        return value
    # A shapefile's encoding is settled already, so there the text is damaged.
    return value.decode("utf-8" if path.suffix.lower() == ".shp" else "cp1252", "replace")


def _rows_in(path: Path, table: str) -> int:
    quoted = table.replace('"', '""')
    address = f"{path.resolve().as_uri()}?mode=ro&immutable=1"
    with suppress(sqlite3.Error), closing(sqlite3.connect(address, uri=True)) as database:
        return int(database.execute(f'SELECT count(*) FROM "{quoted}"').fetchone()[0])  # nosec B608 (quoted above)
    return 0


def _shape(geometry: Any) -> Any:
    try:
        return shape(geometry) if geometry else None
    except (ValueError, ShapelyError):
        return None
