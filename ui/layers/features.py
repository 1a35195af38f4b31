"""Output tables as QGIS features, and those as layers or files."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsMemoryProviderUtils,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from ...solver.control import Control
from ...solver.errors import PlanningError
from ...solver.outputs.styles import style_of
from ...solver.outputs.table import Table, shapefile_names
from ...solver.translation import tr
from ..compat import WKB_TYPES, new_field

RESULT_MARK = "traffic_counters/result"
"""Set on our layers, so that the panel never takes them for input."""


@dataclass(frozen=True)
class Features:
    """A layer's content, which unlike a layer may be made on any thread."""

    fields: QgsFields
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    items: list[QgsFeature]

    @staticmethod
    def of_table(table: Table, crs: str, control: Control) -> Features:
        fields, items = QgsFields(), []
        for name, column in table.columns.items():
            fields.append(new_field(name, column.kind))
        for wkb, *values in zip(table.geometries, *(column.values for column in table.columns.values())):
            control.check()
            feature = QgsFeature(fields)
            feature.setAttributes(values)
            if wkb:
                geometry = QgsGeometry()
                geometry.fromWkb(wkb)
                feature.setGeometry(geometry)
            items.append(feature)
        return Features(fields, WKB_TYPES[table.geometry_type], QgsCoordinateReferenceSystem(crs), items)

    @staticmethod
    def of_layer(layer: QgsVectorLayer) -> Features:
        """Without the key that a GeoPackage adds."""
        kept = [at for at, name in enumerate(layer.fields().names()) if name != "fid"]
        fields, items = QgsFields(), list(layer.getFeatures())
        for at in kept:
            fields.append(layer.fields().at(at))
        if len(kept) < len(layer.fields()):
            for feature in items:
                values = feature.attributes()
                feature.setFields(fields, False)
                feature.setAttributes([values[at] for at in kept])
        return Features(fields, layer.wkbType(), layer.crs(), items)

    def to_layer(self, name: str) -> QgsVectorLayer:
        layer = QgsMemoryProviderUtils.createMemoryLayer(name, self.fields, self.wkb_type, self.crs)
        if not layer.dataProvider().addFeatures(self.items)[0]:
            raise PlanningError(
                tr(
                    "The layer {name} could not be made: {reason}",
                    name=name,
                    reason=layer.dataProvider().lastError(),
                )
            )
        layer.updateExtents()
        return layer

    def shapefile_fields(self) -> QgsFields:
        fields = QgsFields()
        for field, name in zip(self.fields, shapefile_names(self.fields.names())):
            renamed = QgsField(field)
            renamed.setName(name)
            if not field.isNumeric():
                widest = max((len(str(feature[len(fields)]).encode()) for feature in self.items), default=1)
                renamed.setLength(min(max(widest, 1), 254))
            fields.append(renamed)
        return fields

    def write(self, path: Path, layer: str | None = None) -> None:
        """To a shapefile, or with a name to a layer of a GeoPackage. Raises OSError."""
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName, options.fileEncoding = "GPKG" if layer else "ESRI Shapefile", "UTF-8"
        options.layerName = layer or ""
        if layer and path.exists():
            options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        fields = self.fields if layer else self.shapefile_fields()
        writer = QgsVectorFileWriter.create(
            str(path), fields, self.wkb_type, self.crs, QgsCoordinateTransformContext(), options
        )
        good = writer.hasError() == QgsVectorFileWriter.WriterError.NoError
        good = good and writer.addFeatures(self.items) and writer.flushBuffer()
        reason = writer.errorMessage()
        # The file is complete, and unlocked on Windows, only once the writer is gone.
        del writer
        if not good:
            raise OSError(reason)


def apply_style(layer: QgsVectorLayer, role: str) -> None:
    document = QDomDocument()
    document.setContent(style_of(role))
    layer.importNamedStyle(document)
    layer.setCustomProperty(RESULT_MARK, role)
    layer.triggerRepaint()
