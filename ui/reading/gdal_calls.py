"""Calls straight into GDAL, which behave alike whether or not another plugin has switched its exceptions on."""

from __future__ import annotations

import traceback
from pathlib import Path
from typing import Any, Callable

from osgeo import gdal, ogr

from ...solver.control import Control


def attempt(call: Callable[..., Any], *arguments: Any) -> Any:
    """Make the call, and give None if it fails."""
    try:
        return call(*arguments)
    except RuntimeError:
        return None


def can_read(driver: str) -> bool:
    found = gdal.GetDriverByName(driver)
    return found is not None and found.GetMetadataItem(gdal.DCAP_OPEN) == "YES"


def features_in(path: Path) -> int:
    """Read every feature of every layer in a file, and give their number. A header's own figure proves nothing."""
    dataset, found = attempt(gdal.OpenEx, str(path), gdal.OF_VECTOR), 0
    for at in range(dataset.GetLayerCount() if dataset is not None else 0):
        layer = dataset.GetLayerByIndex(at)
        while attempt(layer.GetNextFeature) is not None:
            found += 1
    return found


def copy_layers(source: Path, target: Path, control: Control) -> None:
    """Add or replace tables of the target GeoPackage: all of the source's, or else none. Raises OSError."""
    origin = attempt(gdal.OpenEx, str(source), gdal.OF_VECTOR)
    database = attempt(gdal.OpenEx, str(target), gdal.OF_VECTOR | gdal.OF_UPDATE)
    try:
        _require(origin is not None and database is not None and attempt(database.StartTransaction) == 0)
        try:
            for at in range(origin.GetLayerCount()):
                _copy(origin.GetLayerByIndex(at), database, control)
            _require(attempt(database.CommitTransaction) == 0)
        except BaseException as error:
            attempt(database.RollbackTransaction)
            traceback.clear_frames(error.__traceback__)
            raise
    finally:
        # GDAL closes a file when the last reference goes, and a traceback would keep these.
        origin = database = None


def _copy(layer: Any, database: Any, control: Control) -> None:
    """Copy one layer. GDAL's own CopyLayer cannot run within a transaction."""
    copy = attempt(database.CreateLayer, layer.GetName(), layer.GetSpatialRef(), layer.GetGeomType(), ["OVERWRITE=YES"])
    _require(copy is not None and all(attempt(copy.CreateField, field) == 0 for field in layer.schema))
    for feature in layer:
        control.check()
        twin = ogr.Feature(copy.GetLayerDefn())
        twin.SetFrom(feature)
        _require(attempt(copy.CreateFeature, twin) == 0)
    _require(attempt(copy.SyncToDisk) == 0)


def _require(success: bool) -> None:
    if not success:
        raise OSError(gdal.GetLastErrorMsg())
