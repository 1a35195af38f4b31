"""A result as GeoDataFrames and as files, without QGIS."""

from __future__ import annotations

import warnings
from dataclasses import replace
from pathlib import Path
from typing import Any

import geopandas
import numpy as np
import pandas as pd

from ...inputs.maps.engines import ENGINE
from ..guard.geopackage import Rewrite
from ..guard.guard import Guard
from ..guard.read_back import require_shapefile, require_tables
from ..result import Result
from ..table import Column, Table, shapefile_names
from .exports import EXPORTS, require_format
from .plan_file import record_of, write_record

_DTYPES = {int: "Int64", float: "float64", str: "object"}


def to_frame(table: Table, crs: str) -> Any:
    """Make a GeoDataFrame, or a DataFrame for a table with no geometry."""
    columns = {name: pd.Series(column.values, dtype=_DTYPES[column.kind]) for name, column in table.columns.items()}
    if not table.is_spatial:
        return pd.DataFrame(columns)
    return geopandas.GeoDataFrame(columns, geometry=geopandas.GeoSeries.from_wkb(_objects(table.geometries), crs=crs))


def write_result(
    result: Result, path: Path, guard: Guard | None = None, inputs: dict[str, Any] | None = None
) -> list[str]:
    """Write the whole result and the names of the `inputs` as a GeoPackage, or else the layer that its job exports.

    Gives the sentences that the user must be told, such as where a backup is.
    """
    require_format(path, result.summary["job"])
    with (guard or Guard()).writing(path) as draft:
        if path.suffix.lower() == ".gpkg":
            return _write_geopackage(result, path, draft, inputs or {})
        _export(result, draft)
    return []


def _write_geopackage(result: Result, path: Path, draft: Path, inputs: dict[str, Any]) -> list[str]:
    rewrite = Rewrite(path, draft, result.tables)
    for name, table in result.tables.items():
        _write(table, list(table.columns), result.crs, draft, driver="GPKG", layer=name)
    require_tables(draft, {name: _size(table) for name, table in result.tables.items()})
    write_record(draft, record_of(result, inputs))
    return rewrite.finish()


def _export(result: Result, draft: Path) -> None:
    export, suffix = EXPORTS[result.summary["job"]], draft.suffix.lower()
    table = result.tables[export.layer]
    if suffix != ".shp":
        export.writers[suffix](draft, table.rows())
        return
    kept = {name: column for name, column in table.columns.items() if name not in export.shapefile_omits}
    table, draft = replace(table, columns=kept), draft.with_suffix(suffix)
    _write(table, shapefile_names(kept), result.crs, draft, driver="ESRI Shapefile", encoding="UTF-8")
    require_shapefile(draft, _size(table))


def _size(table: Table) -> int:
    return len(next(iter(table.columns.values())).values)


def _write(table: Table, names: list[str], crs: str, path: Path, **options: str) -> None:
    with warnings.catch_warnings():
        # Empty layers are intended, and so is text cut to a shapefile's width.
        warnings.simplefilter("ignore")
        try:
            (_write_arrays if ENGINE == "pyogrio" else _write_records)(table, names, crs, path, options)
        except MemoryError:
            raise
        except Exception as error:  # GDAL's wrappers raise many kinds
            raise OSError(str(error)) from error


def _write_arrays(table: Table, names: list[str], crs: str, path: Path, options: dict[str, str]) -> None:
    """Write with pyogrio, which takes our WKB as it is, so no frame and no shapely geometry is made."""
    from pyogrio.raw import write

    arrays, masks = zip(*map(_array_and_nulls, table.columns.values()))
    write(
        str(path),
        _objects(table.geometries) if table.is_spatial else None,
        list(arrays),
        names,
        field_mask=list(masks),
        geometry_type=table.geometry_type if table.is_spatial else None,
        crs=crs if table.is_spatial else None,
        # QGIS 3.22 warns about the GeoPackage version that newer GDAL writes by default.
        dataset_options={"VERSION": "1.2"} if options["driver"] == "GPKG" else {},
        **options,
    )


def _array_and_nulls(column: Column) -> tuple[Any, Any]:
    """Give the values, and a mask for whole numbers only: pyogrio writes None and NaN as null."""
    if column.kind is str:
        return _objects(column.values), None
    if column.kind is float:
        return np.array(column.values, np.float64), None
    values = _objects(column.values)
    nulls = np.equal(values, np.array(None))
    values[nulls] = 0
    return values.astype(np.int64), nulls


def _objects(values: list[Any]) -> Any:
    array = np.empty(len(values), object)
    array[:] = values
    return array


def _write_records(table: Table, names: list[str], crs: str, path: Path, options: dict[str, str]) -> None:
    import fiona
    from pyproj import CRS

    kinds = {int: "int", float: "float", str: "str:254" if path.suffix == ".shp" else "str"}
    schema = {
        "geometry": table.geometry_type if table.is_spatial else "None",
        "properties": {name: kinds[column.kind] for name, column in zip(names, table.columns.values())},
    }
    wkt = CRS.from_user_input(crs).to_wkt() if table.is_spatial else None
    rows = zip(table.shapes(), *(column.values for column in table.columns.values()))
    # From 1.9, fiona would convert each plain dict to a mapping of its own, which is most of the time taken.
    feature, geometry = getattr(fiona, "Feature", dict), getattr(fiona, "Geometry", dict)
    with fiona.open(str(path), "w", schema=schema, crs_wkt=wkt, **options) as file:
        file.writerecords(
            feature(geometry=wkb and geometry(**_mapping(wkb)), properties=dict(zip(names, values)))
            for wkb, *values in rows
        )


def _mapping(wkb: bytes) -> Any:
    """Give GeoJSON's form. The lines that `table.line` makes are most of any result, and need no parser."""
    if wkb.startswith(b"\x01\x02\0\0\0"):
        return {"type": "LineString", "coordinates": np.frombuffer(wkb, "<f8", offset=9).reshape(-1, 2).tolist()}
    from shapely.wkb import loads

    return loads(wkb).__geo_interface__
