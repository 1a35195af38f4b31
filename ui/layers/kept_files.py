"""A memory layer as the files that a project keeps of it: a GeoPackage, and then runs of its lines, each in gzip.

QGIS compresses every attached file each time the project is saved, so their size is what takes the time. Lines are
most of it, and the plans of one study have nearly the same ones. A run ends at a line chosen by its checksum
(content-defined chunking), so plans share every run but those that a correction has touched.

Release 0.2 kept one plain GeoPackage with the lines in it. That is read too.
"""

from __future__ import annotations

import gzip
import struct
import tempfile
import zlib
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QTemporaryDir

from ...solver.control import Control
from ...solver.outputs.guard.read_back import require_tables
from ..compat import WKB_TYPES
from .features import Features

_TABLE = "kept"
_LINES_IN_A_RUN = 512
"""On average."""
_LENGTH = struct.Struct("<I")


def pack(content: Features, control: Control | None = None) -> list[bytes]:
    """Make each file's content, on any thread. The project itself keeps the CRS. Raises OSError."""
    options, sizes = QgsVectorFileWriter.SaveVectorOptions(), []
    options.driverName, options.layerName = "GPKG", _TABLE
    options.layerOptions = ["SPATIAL_INDEX=NO", "FID=kept_fid", "GEOMETRY_NAME=kept_geometry"]
    has_lines, lines = content.wkb_type == WKB_TYPES["LineString"], list[bytes]()
    kind = WKB_TYPES["NoGeometry"] if has_lines else content.wkb_type
    with tempfile.TemporaryDirectory() as folder:
        path, no_crs = Path(folder) / "kept.gpkg", QgsCoordinateReferenceSystem()
        writer = QgsVectorFileWriter.create(
            str(path), content.fields, kind, no_crs, QgsCoordinateTransformContext(), options
        )

        def add(batch: list[Any]) -> bool:
            sizes.append(len(batch))
            for feature in batch if has_lines else ():
                lines.append(bytes(feature.geometry().asWkb()))
                feature.clearGeometry()
            return bool(writer.addFeatures(batch))

        try:
            if writer.hasError() != QgsVectorFileWriter.WriterError.NoError or not content.pour(add, control):
                raise OSError(writer.errorMessage())
        finally:
            # The file is complete only once the writer is gone.
            writer = None
        require_tables(path, {_TABLE: sum(sizes)})
        return [gzip.compress(part, compresslevel=1, mtime=0) for part in (path.read_bytes(), *_runs(lines))]


def unpack(parts: Sequence[bytes], layer: QgsVectorLayer) -> bool:
    """Fill an empty layer from the content of its files, and tell whether that worked."""
    # Qt's folder, since QGIS may close the file only later, and Windows cannot delete it until then.
    folder = QTemporaryDir()
    try:
        table, *runs = (gzip.decompress(part) if part.startswith(b"\x1f\x8b") else part for part in parts)
        path = Path(folder.filePath("kept.gpkg"))
        path.write_bytes(table)
        return _read(path, [line for run in runs for line in _lines(run)], layer)
    except (OSError, EOFError, zlib.error, struct.error):
        return False


def _runs(lines: Sequence[bytes]) -> Iterator[bytes]:
    """Join the lines in runs, each line after its length."""
    run: list[bytes] = []
    for at, line in enumerate(lines, 1):
        run += _LENGTH.pack(len(line)), line
        if at == len(lines) or (line and zlib.crc32(line) % _LINES_IN_A_RUN == 0):
            yield b"".join(run)
            run = []


def _lines(run: bytes) -> Iterator[bytes]:
    end = 0
    while end < len(run):
        start = end + _LENGTH.size
        end = start + _LENGTH.unpack_from(run, end)[0]
        yield run[start:end]


def _read(path: Path, lines: Sequence[bytes], layer: QgsVectorLayer) -> bool:
    source = QgsVectorLayer(str(path), _TABLE, "ogr", QgsVectorLayer.LayerOptions(False))
    if not source.isValid():
        return False
    # The first field is the GeoPackage's key.
    provider, fields, features = layer.dataProvider(), list(source.fields())[1:], list(source.getFeatures())
    if lines and len(lines) != len(features):
        return False
    if provider.fields().names() != [field.name() for field in fields]:
        provider.deleteAttributes(provider.attributeIndexes())
        provider.addAttributes(fields)
        layer.updateFields()
    for feature in features:
        feature.deleteAttribute(0)
    for feature, line in zip(features, lines):
        if line:
            geometry = QgsGeometry()
            geometry.fromWkb(line)
            feature.setGeometry(geometry)
    added = provider.addFeatures(features)[0]
    layer.updateExtents()
    return bool(added)
