"""A memory layer as the file that a project keeps of it: a GeoPackage, compressed with gzip.

QGIS compresses every attached file each time the project is saved, and is much quicker on one that is
compressed already. Release 0.2 kept plain GeoPackages, which are read too.
"""

from __future__ import annotations

import gzip
import tempfile
import zlib
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QTemporaryDir

from ...solver.control import Control
from ...solver.outputs.guard.read_back import require_tables
from .features import Features

_TABLE = "kept"


def pack(content: Features, control: Control | None = None) -> bytes:
    """Make the file's content, on any thread. The project itself keeps the CRS. Raises OSError."""
    options, sizes = QgsVectorFileWriter.SaveVectorOptions(), []
    options.driverName, options.layerName = "GPKG", _TABLE
    options.layerOptions = ["SPATIAL_INDEX=NO", "FID=kept_fid", "GEOMETRY_NAME=kept_geometry"]
    with tempfile.TemporaryDirectory() as folder:
        path, no_crs = Path(folder) / "kept.gpkg", QgsCoordinateReferenceSystem()
        writer = QgsVectorFileWriter.create(
            str(path), content.fields, content.wkb_type, no_crs, QgsCoordinateTransformContext(), options
        )

        def add(batch: list[Any]) -> bool:
            sizes.append(len(batch))
            return bool(writer.addFeatures(batch))

        try:
            if writer.hasError() != QgsVectorFileWriter.WriterError.NoError or not content.pour(add, control):
                raise OSError(writer.errorMessage())
        finally:
            # The file is complete only once the writer is gone.
            writer = None
        require_tables(path, {_TABLE: sum(sizes)})
        return gzip.compress(path.read_bytes(), compresslevel=1)


def unpack(data: bytes, layer: QgsVectorLayer) -> bool:
    """Fill an empty layer from the file's content, and tell whether that worked."""
    # Qt's folder, since QGIS may close the file only later, and Windows cannot delete it until then.
    folder = QTemporaryDir()
    try:
        path = Path(folder.filePath("kept.gpkg"))
        path.write_bytes(gzip.decompress(data) if data.startswith(b"\x1f\x8b") else data)
        return _read(path, layer)
    except (OSError, EOFError, zlib.error):
        return False


def _read(path: Path, layer: QgsVectorLayer) -> bool:
    source = QgsVectorLayer(str(path), _TABLE, "ogr", QgsVectorLayer.LayerOptions(False))
    if not source.isValid():
        return False
    # The first field is the GeoPackage's key.
    provider, fields, features = layer.dataProvider(), list(source.fields())[1:], list(source.getFeatures())
    if provider.fields().names() != [field.name() for field in fields]:
        provider.deleteAttributes(provider.attributeIndexes())
        provider.addAttributes(fields)
        layer.updateFields()
    for feature in features:
        feature.deleteAttribute(0)
    added = provider.addFeatures(features)[0]
    layer.updateExtents()
    return bool(added)
