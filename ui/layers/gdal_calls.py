"""Calls straight into GDAL, which behave alike whether or not another plugin has switched its exceptions on."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from osgeo import gdal


def attempt(call: Callable[..., Any], *arguments: Any) -> Any:
    """None where the call fails."""
    try:
        return call(*arguments)
    except RuntimeError:
        return None


def copy_layers(source: Path, target: Path) -> None:
    """Add or replace tables of the target GeoPackage: all of the source's, or on failure none. Raises OSError."""
    origin = attempt(gdal.OpenEx, str(source), gdal.OF_VECTOR)
    database = attempt(gdal.OpenEx, str(target), gdal.OF_VECTOR | gdal.OF_UPDATE)
    try:
        if origin is None or database is None or attempt(database.StartTransaction) != 0:
            raise OSError(gdal.GetLastErrorMsg())
        for layer in map(origin.GetLayerByIndex, range(origin.GetLayerCount())):
            copy = attempt(database.CopyLayer, layer, layer.GetName(), ["OVERWRITE=YES"])
            # A copy that breaks off is handed back all the same.
            if copy is None or attempt(copy.GetFeatureCount) != layer.GetFeatureCount():
                reason = gdal.GetLastErrorMsg()
                attempt(database.RollbackTransaction)
                raise OSError(reason)
        if attempt(database.CommitTransaction) != 0:
            raise OSError(gdal.GetLastErrorMsg())
    finally:
        # GDAL closes a file when the last reference goes, and a traceback would keep these.
        origin = database = layer = copy = None
