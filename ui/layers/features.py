"""Output tables and whole layers as QGIS features, and those as layers or files."""

from __future__ import annotations

from collections.abc import Iterator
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
    QgsVectorLayerFeatureSource,
)
from qgis.PyQt.QtXml import QDomDocument

from ...solver.control import Control
from ...solver.errors import PlanningError
from ...solver.outputs.styles import style_of
from ...solver.outputs.table import Table, shapefile_names
from ...solver.translation import tr
from ..compat import COMPUTED_FIELDS, WKB_TYPES, new_field

RESULT_MARK = "traffic_counters/result"
"""Set on our layers, so that the panel never takes them for input."""
BATCH = 2000
"""Features between two looks at Cancel."""


@dataclass(frozen=True)
class Features:
    """A layer's content, which unlike a layer may be made on any thread."""

    fields: QgsFields
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    items: list[QgsFeature]

    @staticmethod
    def of_table(table: Table, crs: str, control: Control) -> Features:
        fields, items = QgsFields(), list[QgsFeature]()
        for name, column in table.columns.items():
            fields.append(new_field(name, column.kind))
        for wkb, *values in zip(table.shapes(), *(column.values for column in table.columns.values())):
            if not len(items) % BATCH:
                control.check()
            feature = QgsFeature(fields)
            feature.setAttributes(values)
            if wkb:
                geometry = QgsGeometry()
                geometry.fromWkb(wkb)
                feature.setGeometry(geometry)
            items.append(feature)
        system = QgsCoordinateReferenceSystem(crs if table.is_spatial else "")
        return Features(fields, WKB_TYPES[table.geometry_type], system, items)

    @staticmethod
    def of_layer(layer: QgsVectorLayer) -> Features:
        """See `Snapshot`."""
        return Snapshot(layer).read(Control())

    def to_layer(self, name: str) -> QgsVectorLayer:
        layer = QgsMemoryProviderUtils.createMemoryLayer(name, self.fields, self.wkb_type, self.crs)
        if not all(layer.dataProvider().addFeatures(batch)[0] for batch in self.batches(Control())):
            raise PlanningError(
                tr("The layer {name} could not be made: {reason}", name=name, reason=layer.dataProvider().lastError())
            )
        layer.updateExtents()
        return layer

    def batches(self, control: Control) -> Iterator[list[QgsFeature]]:
        for first in range(0, len(self.items), BATCH):
            control.check()
            yield self.items[first : first + BATCH]

    def shapefile_fields(self) -> QgsFields:
        fields = QgsFields()
        for field, name in zip(self.fields, shapefile_names(self.fields.names())):
            renamed, at = QgsField(field), len(fields)
            renamed.setName(name)
            if not field.isNumeric():
                widest = max((len(str(feature[at]).encode()) for feature in self.items), default=1)
                renamed.setLength(min(max(widest, 1), 254))
            fields.append(renamed)
        return fields

    def write(self, path: Path, layer: str | None = None, control: Control | None = None) -> None:
        """To a draft, in the format that its ending names. A `layer` is added to what the file has. Raises OSError."""
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName, options.fileEncoding = QgsVectorFileWriter.driverForExtension(path.suffix.lower()), "UTF-8"
        options.layerName = layer or ""
        if layer and path.exists():
            options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        fields = self.fields
        if options.driverName == "ESRI Shapefile":
            fields = self.shapefile_fields()
        else:
            options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(options.driverName)
            options.layerOptions = QgsVectorFileWriter.defaultLayerOptions(options.driverName)
        writer = QgsVectorFileWriter.create(
            str(path), fields, self.wkb_type, self.crs, QgsCoordinateTransformContext(), options
        )
        try:
            good = writer.hasError() == QgsVectorFileWriter.WriterError.NoError
            if not (good and all(map(writer.addFeatures, self.batches(control or Control()))) and writer.flushBuffer()):
                raise OSError(writer.errorMessage())
        finally:
            # The file is complete, and unlocked on Windows, only once the writer is gone.
            del writer


class Snapshot:
    """All that a layer holds now, with its unsaved edits and whatever its filter hides.

    Made on the main thread, and read once on any. The key that a GeoPackage adds is left out.
    """

    def __init__(self, layer: QgsVectorLayer, computed_fields: bool = True) -> None:
        """Virtual and joined fields are left out unless `computed_fields`."""
        self._source: Any = unfiltered_source(layer)
        self._wkb_type, self._crs, self._fields = layer.wkbType(), layer.crs(), QgsFields()
        every = layer.fields()
        self._kept = [
            at
            for at, name in enumerate(every.names())
            if name != "fid" and (computed_fields or every.fieldOrigin(at) not in COMPUTED_FIELDS)
        ]
        self._all_kept = len(self._kept) == len(every)
        for at in self._kept:
            self._fields.append(every.at(at))

    def read(self, control: Control) -> Features:
        # The source holds the layer's file open.
        source, self._source = self._source, None
        items, reader = list[QgsFeature](), source.getFeatures()
        try:
            for feature in reader:
                if not len(items) % BATCH:
                    control.check()
                if not self._all_kept:
                    values = feature.attributes()
                    feature.setFields(self._fields, False)
                    feature.setAttributes([values[at] for at in self._kept])
                items.append(feature)
        finally:
            reader.close()
        return Features(self._fields, self._wkb_type, self._crs, items)


def unfiltered_source(layer: QgsVectorLayer) -> QgsVectorLayerFeatureSource:
    """The layer's features as if it had no filter, under their own ids. Call it on the main thread."""
    provider, subset = layer.dataProvider(), layer.subsetString()
    if not subset:
        return QgsVectorLayerFeatureSource(layer)
    if layer.providerType() == "ogr" and not layer.isEditable() and len(layer.fields()) == len(provider.fields()):
        # To change a GeoPackage's filter, QGIS 3.22 opens the file for writing.
        twin = QgsVectorLayer(without_filter(layer.source()), layer.name(), "ogr")
        if twin.isValid():
            return QgsVectorLayerFeatureSource(twin)
    # The layer itself refuses to change its filter while it is edited, and would drop its selection.
    blocked = provider.blockSignals(True)
    try:
        if not provider.setSubsetString(""):
            raise PlanningError(tr("Clear the filter of {name}, and try again.", name=layer.name()))
        return QgsVectorLayerFeatureSource(layer)
    finally:
        provider.setSubsetString(subset)
        provider.blockSignals(blocked)


def without_filter(source: str) -> str:
    """QGIS puts the filter last, since it may hold any character."""
    return source.partition("|subset=")[0]


def apply_style(layer: QgsVectorLayer, role: str) -> None:
    if qml := style_of(role):
        document = QDomDocument()
        document.setContent(qml)
        layer.importNamedStyle(document)
    layer.setCustomProperty(RESULT_MARK, role)
    layer.triggerRepaint()
