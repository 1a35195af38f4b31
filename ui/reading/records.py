"""Raw records that QGIS shows as a layer."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsVectorLayer

from ...solver.inputs.tables import sheets
from .capture import file_of


def plain_file(layer: QgsVectorLayer) -> Path | None:
    """Give the file of a table that the layer shows whole. The job reads millions of rows far faster from that."""
    path = file_of(layer)
    if path is None or path.suffix.lower() not in sheets.SUFFIXES or not path.is_file():
        return None
    # Of a workbook, the layer may be any one sheet.
    is_part = layer.subsetString() or len(layer.dataProvider().subLayers()) > 1 or "|layer" in layer.source()
    return None if is_part or layer.isModified() else path
