"""A result as GeoDataFrames and as files, without QGIS."""

from __future__ import annotations

import warnings
from pathlib import Path

import geopandas
import pandas as pd

from ..errors import InputError
from ..inputs.engines import ENGINE
from ..network.shapes import from_wkb
from ..translation import tr
from .field_files import WRITERS
from .plan_file import Record, write_record
from .replacing import replacing
from .result import Result
from .table import Table, shapefile_names

_DTYPES = {int: "Int64", float: "float64", str: "object"}


def to_frame(table: Table, crs: str) -> geopandas.GeoDataFrame:
    columns = {name: pd.Series(column.values, dtype=_DTYPES[column.kind]) for name, column in table.columns.items()}
    shapes = geopandas.GeoSeries([from_wkb(data or b"") for data in table.geometries], crs=crs)
    return geopandas.GeoDataFrame(columns, geometry=shapes)


def require_format(path: Path, has_stations: bool) -> None:
    known = [".gpkg", *([".shp", *WRITERS] if has_stations else [])]
    if path.suffix.lower() not in known:
        raise InputError(tr("The name {name} must end in one of: {endings}.", name=path.name, endings=", ".join(known)))


def write_result(result: Result, path: Path) -> None:
    """A GeoPackage takes the whole result; the other formats take the stations."""
    require_format(path, "stations" in result.tables)
    suffix = path.suffix.lower()
    with replacing(path) as draft:
        if suffix == ".gpkg":
            for name, table in result.tables.items():
                _write(to_frame(table, result.crs), table, draft, driver="GPKG", layer=name)
            write_record(draft, Record(result.summary, result.options, list(result.tables), {}))
        elif suffix == ".shp":
            table = result.tables["stations"]
            frame = to_frame(table, result.crs).rename(columns=dict(zip(table.columns, shapefile_names(table.columns))))
            _write(frame, table, draft.with_suffix(suffix), driver="ESRI Shapefile", encoding="UTF-8")
        else:
            WRITERS[suffix](draft, result.tables["stations"].rows())


def _write(frame: geopandas.GeoDataFrame, table: Table, path: Path, **options: str) -> None:
    if ENGINE == "pyogrio":
        # QGIS 3.22 warns about the GeoPackage version that newer GDAL writes by default.
        version = {"VERSION": "1.2"} if options["driver"] == "GPKG" else {}
        extra: dict[str, object] = {"geometry_type": table.geometry_type, "dataset_options": version}
    else:
        kinds = [
            column.kind.__name__.replace("str", "str:254" if path.suffix == ".shp" else "str")
            for column in table.columns.values()
        ]
        extra = {"schema": {"geometry": table.geometry_type, "properties": dict(zip(frame.columns, kinds))}}
    with warnings.catch_warnings():
        # Empty layers are intended, and so is text cut to a shapefile's width.
        warnings.simplefilter("ignore")
        try:
            frame.to_file(path, engine=ENGINE, index=False, **options, **extra)
        except Exception as error:  # GDAL's wrappers raise many kinds
            raise OSError(str(error)) from error
