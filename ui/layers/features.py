"""Convert output tables and whole layers to QGIS features, and those to layers or files."""

from __future__ import annotations

from collections.abc import Generator
from contextlib import closing
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsEditorWidgetSetup,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsMemoryProviderUtils,
    QgsPointXY,
    QgsRectangle,
    QgsUnitTypes,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)
from qgis.PyQt.QtCore import QCoreApplication
from qgis.PyQt.QtXml import QDomDocument

from ...solver.control import Control
from ...solver.errors import PlanningError
from ...solver.outputs.files.escaping import BY_ENDING
from ...solver.outputs.table import Table, shapefile_names
from ...solver.outputs.wording.stored import is_wording
from ...solver.translation import tr
from ..compat import COMPUTED_FIELDS, KILOMETRES, WKB_TYPES, new_field, plain
from .second_style import fitted_style

RESULT_MARK = "traffic_counters/result"
"""Set on our layers, so that the panel never takes them for input."""
BATCH = 2000
"""The number of features between two checks for Cancel."""


@dataclass(frozen=True)
class Features:
    """A layer's content, for any thread. The features are made as they are needed, and never all held twice."""

    fields: QgsFields
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    items: Callable[[], Generator[QgsFeature]]

    @staticmethod
    def of_table(table: Table, crs: str) -> Features:
        fields = QgsFields()
        for name, column in table.columns.items():
            fields.append(new_field(name, column.kind))

        def items() -> Generator[QgsFeature]:
            for wkb, *values in zip(table.shapes(), *(column.values for column in table.columns.values())):
                feature = QgsFeature(fields)
                feature.setAttributes(values)
                if wkb:
                    geometry = QgsGeometry()
                    geometry.fromWkb(wkb)
                    feature.setGeometry(geometry)
                yield feature

        system = QgsCoordinateReferenceSystem(crs if table.is_spatial else "")
        return Features(fields, WKB_TYPES[table.geometry_type], system, items)

    @staticmethod
    def of_layer(layer: QgsVectorLayer, computed_fields: bool = True) -> Features:
        """Capture a layer with its unsaved edits and whatever its filter hides. Call this on the main thread.

        The key that a GeoPackage adds is left out, and so are virtual and joined fields unless `computed_fields`.
        The layer's file stays open for as long as the result is kept.
        """
        source, every, fields = unfiltered_source(layer), layer.fields(), QgsFields()
        kept = [
            at
            for at, name in enumerate(every.names())
            if name != "fid" and (computed_fields or every.fieldOrigin(at) not in COMPUTED_FIELDS)
        ]
        for at in kept:
            fields.append(every.at(at))
        narrowed = len(kept) < len(every)

        def items() -> Generator[QgsFeature]:
            with closing(source.getFeatures()) as reader:
                for feature in reader:
                    if narrowed:
                        values = feature.attributes()
                        feature.setFields(fields, False)
                        feature.setAttributes([values[at] for at in kept])
                    yield feature

        return Features(fields, layer.wkbType(), layer.crs(), items)

    def to_layer(self, name: str, control: Control | None = None) -> QgsVectorLayer:
        """Make a memory layer. It may be filled in a task, and then belongs to the main thread."""
        layer = QgsMemoryProviderUtils.createMemoryLayer(name, self.fields, self.wkb_type, self.crs)
        if not self.pour(lambda batch: layer.dataProvider().addFeatures(batch)[0], control):
            raise PlanningError(
                tr("The layer {name} could not be made: {reason}", name=name, reason=layer.dataProvider().lastError())
            )
        layer.updateExtents()
        layer.extent()  # which reads every feature, once
        layer.moveToThread(QCoreApplication.instance().thread())
        return layer

    def pour(self, add: Callable[[list[QgsFeature]], bool], control: Control | None = None) -> bool:
        """Pass the features to `add`, a batch at a time. Give False as soon as it refuses one."""
        with closing(self.items()) as items:
            while batch := list(islice(items, BATCH)):
                if control:
                    control.check()
                if not add(batch):
                    return False
        return True

    def inert_in(self, path: Path) -> Features:
        """Escape any text or field name that a program which opens such a file would run."""
        inert, fields = BY_ENDING.get(path.suffix.lower()), QgsFields()
        if inert is None:
            return self
        for field in map(QgsField, self.fields):
            field.setName(inert(field.name()))
            fields.append(field)

        def items() -> Generator[QgsFeature]:
            for feature in self.items():
                values = feature.attributes()
                feature.setFields(fields, False)
                feature.setAttributes(list(map(inert, values)))
                yield feature

        return replace(self, fields=fields, items=items)

    def shapefile_fields(self) -> QgsFields:
        fields, widths = QgsFields(), {at: 1 for at, field in enumerate(self.fields) if not field.isNumeric()}
        for values in (feature.attributes() for feature in self.items()):
            widths = {at: max(width, len(str(values[at]).encode())) for at, width in widths.items()}
        for at, name in enumerate(shapefile_names(self.fields.names())):
            renamed = QgsField(self.fields.at(at))
            renamed.setName(name)
            if at in widths:
                renamed.setLength(min(widths[at], 254))
            elif renamed.type() == new_field(name, int).type():
                # Any wider, as by default, and whole numbers are read back as decimals.
                renamed.setLength(18)
            fields.append(renamed)
        return fields

    def write(self, path: Path, layer: str | None = None, control: Control | None = None) -> None:
        """Write a draft in the format that its ending names. A `layer` is added to the file. Raises OSError."""
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName, options.fileEncoding = QgsVectorFileWriter.driverForExtension(path.suffix.lower()), "UTF-8"
        options.layerName = layer or ""
        if layer and path.exists():
            options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        content = self.inert_in(path)
        fields = content.fields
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
            if not (good and content.pour(writer.addFeatures, control) and writer.flushBuffer()):
                raise OSError(writer.errorMessage())
        finally:
            # The file is complete, and unlocked on Windows, only once the writer is gone.
            del writer


def unfiltered_source(layer: QgsVectorLayer) -> QgsVectorLayerFeatureSource:
    """Give the layer's features as if it had no filter, under their own ids. Call this on the main thread."""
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


def row_of(feature: QgsFeature) -> dict[str, Any]:
    """Give a feature's values by field name. Read them with `get`, since older plans lack the newer fields."""
    return dict(zip(feature.fields().names(), map(plain, feature.attributes())))


def box_around(centre: QgsPointXY, metres: float, crs: QgsCoordinateReferenceSystem) -> QgsRectangle:
    """Make a square that reaches about this far each way from a point, in the units of its CRS."""
    side = 2 * metres / QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), KILOMETRES) / 1000
    return QgsRectangle.fromCenterAndSize(centre, side, side)


def without_filter(source: str) -> str:
    """Remove the filter from a data source. QGIS puts it last, since it may hold any character."""
    return source.partition("|subset=")[0]


def apply_style(layer: QgsVectorLayer, role: str) -> None:
    if qml := fitted_style(layer, role):
        document = QDomDocument()
        document.setContent(qml)
        layer.importNamedStyle(document)
    layer.setCustomProperty(RESULT_MARK, role)
    _hide_wording(layer)
    layer.triggerRepaint()


def _hide_wording(layer: QgsVectorLayer) -> None:
    """Keep the recipes of a layer's sentences out of its attribute table and its form."""
    last = len(layer.fields()) - 1
    if last >= 0 and is_wording(layer.fields().at(last).name()):
        table = layer.attributeTableConfig()
        table.setColumnHidden(last, True)
        layer.setAttributeTableConfig(table)
        layer.setEditorWidgetSetup(last, QgsEditorWidgetSetup("Hidden", {}))
