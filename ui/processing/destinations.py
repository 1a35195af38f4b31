"""Where Processing is told to put an output: a file, a table of a database, or something that only QGIS knows."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessing,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorFileWriter,
)

from ...solver.outputs.guard.file_sets import database_in, table_in
from ..compat import plain

_PROVIDER = re.compile(r"(\w{3,}):(?://)?(.*)", re.DOTALL)
_ONE_LAYER = (".shp", ".dbf", ".csv", ".geojson", ".json", ".tab", ".mif", ".fgb")


@dataclass(frozen=True)
class Destination:
    text: str
    """As it was given; empty where the output is not wanted."""
    path: Path | None = None
    """None for a temporary layer or a server."""
    table: str | None = None
    """None where the whole file is meant."""
    appending: bool = False

    @property
    def is_geopackage(self) -> bool:
        return self.path is not None and self.path.suffix.lower() == ".gpkg"

    @property
    def is_ours_to_write(self) -> bool:
        """Tell whether our writer serves. It gives the panel's fields, and keeps the old file until it is done."""
        whole_file = self.path is not None and self.table is None and not self.text.startswith("spatialite:")
        return not self.appending and (self.is_geopackage or whole_file)


def destination_of(value: Any, context: Any) -> Destination:
    """Read a parameter's value as `QgsProcessingUtils.createFeatureSink` does, but create nothing."""
    definition = value if isinstance(value, QgsProcessingOutputLayerDefinition) else None
    value = definition.sink if definition else value
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    text = source = str(plain(value) or "")
    if text in ("", QgsProcessing.TEMPORARY_OUTPUT):
        return Destination(text)
    appending = bool(definition and definition.useRemapping())
    if appending and (layer := QgsProcessingUtils.mapLayerFromString(text, context, False)) is not None:
        source = layer.source() if layer.providerType() == "ogr" else f"{layer.providerType()}:{layer.source()}"
    if prefixed := _PROVIDER.fullmatch(source):
        if prefixed[1] not in ("ogr", "spatialite"):
            return Destination(source, appending=appending)
        source = prefixed[2]
    name = database_in(source) or source.partition("|")[0]
    if not prefixed and not QgsVectorFileWriter.driverForExtension(Path(name).suffix.lower()):
        name += ".gpkg"
    table = table_in(source) or (definition.createOptions.get("layerName") if definition else None)
    return Destination(text, Path(name), None if name.lower().endswith(_ONE_LAYER) else table or None, appending)


def server_table(source: str) -> tuple[str, ...] | None:
    """Give what tells one table on a database server from another. None for any other source."""
    prefixed = _PROVIDER.fullmatch(source)
    uri = QgsDataSourceUri(prefixed[2] if prefixed else source)
    if not (uri.table() and (uri.database() or uri.service())):
        return None
    return uri.service(), uri.host(), uri.database(), uri.schema() or "public", uri.table()
