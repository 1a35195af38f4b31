"""Capture a layer on the main thread, and read it into plain values on any other."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import chain, islice
from math import radians
from pathlib import Path
from sys import intern
from typing import Any

from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)

from ...solver import limits
from ...solver.control import Control
from ...solver.errors import InputError
from ...solver.inputs import osm_tags as osm
from ...solver.inputs import sources
from ...solver.inputs.layer import Layer
from ...solver.inputs.maps import flatgeobuf, text_maps
from ...solver.inputs.tables import sheets
from ...solver.translation import number, tr
from ..compat import new_field, plain
from .crs_cache import anchored
from .hidden_features import (
    AsWritten,
    collections_beside,
    osm_barriers,
    require_one_document,
    require_unfiltered,
    whole_osm,
    whole_text_map,
)
from .shapefiles import vetted

ARC_STEP = radians(0.25)
BATCH = 2000
_FLAT = {bytes([1, kind, 0, 0, 0]) for kind in range(1, 7)}
"""How the WKB of a geometry with no curves and no heights begins."""
_COUNTED = {"GPKG", "OpenFileGDB", "FlatGeobuf"}
_TAGS = tuple(dict.fromkeys((*sources.OSM_ROAD_TAGS, *sources.OSM_ACCESS, *sources.OSM_MORE_TAGS)))


@dataclass(frozen=True)
class Source:
    """Holds no reference to the layer, so removing that during a run is safe."""

    name: str
    crs: str
    fields: QgsFields
    features: Any
    """Anything with getFeatures(request)."""
    context: QgsExpressionContext
    selection: list[int] | None = None
    tags: tuple[str, ...] = ()
    """OpenStreetMap tags that expressions may use. They are the last of the `fields`."""
    announced: int = 0
    """How many features the file says that it holds, where all should be read."""
    as_written: AsWritten | None = None
    scratch: Any = None
    """Holds the files of a private layer."""
    from_osm_file: bool = False
    collections: Any = None
    """The same file's geometry collections, where the layer shows only its plain lines."""
    table: Path | None = None
    """The file of a table that QGIS shows with no geometry, and which is read as on the command line."""
    sheet: str | None = None

    @staticmethod
    def of_table(path: Path) -> Source:
        """Stand for a table file that is not open as a layer."""
        return Source(path.name, "", QgsFields(), None, QgsExpressionContext(), table=path)

    def read(self, control: Control, expressions: Sequence[str] = ()) -> Layer:
        from ...solver.inputs.tables.point_table import read_point_table
        from ...solver.network.geometry.shapes import all_from_wkb

        if self.table:
            return read_point_table(self.table, self.crs or None, self.sheet)
        request = QgsFeatureRequest() if self.selection is None else QgsFeatureRequest().setFilterFids(self.selection)
        names = self.fields.names()[: len(self.fields) - len(self.tags)]
        layer = Layer(self.name, self.crs, [], [], {name: [] for name in names}, {text: [] for text in expressions})
        evaluator, features = _Evaluator(self, expressions), iter(self.features.getFeatures(request))
        if self.collections:
            features = chain(features, filter(_has_line, self.collections.getFeatures(request)))
        while batch := list(islice(features, BATCH)):
            control.check()
            layer.ids.extend(feature.id() for feature in batch)
            limits.require_features(self.name, len(layer.ids), more=True)
            layer.geometries.extend(all_from_wkb([_flat_wkb(feature.geometry()) for feature in batch]))
            for name, values in dict(zip(names, zip(*(feature.attributes() for feature in batch)))).items():
                layer.fields[name].extend(_plain_column(values))
            if expressions:
                for text, values in zip(expressions, zip(*map(evaluator.values, batch))):
                    layer.computed[text].extend(values)
        if len(layer.ids) < self.announced:
            raise InputError(
                tr(
                    "{name} announces {expected} features, but only {found} can be read. Copy it again, or export it "
                    "to a new file and check that.",
                    name=self.name,
                    expected=number(self.announced),
                    found=number(len(layer.ids)),
                )
            )
        # A selection arrives in no fixed order, and a seed must repeat its plan.
        layer = replace(layer.in_order(), from_osm_file=self.from_osm_file, barriers=osm_barriers(self.scratch))
        return self.as_written.restored(layer) if self.as_written else layer

    def read_counters(self, control: Control) -> Layer:
        """Read counters or counts, which may be a table with no coordinates."""
        from ...solver.inputs.counts.count_table import read_count_table

        return read_count_table(self.table, self.crs or None, self.sheet) if self.table else self.read(control)

    def read_records(self, control: Control) -> sheets.Sheet:
        """Read raw records that are not a plain file."""
        layer = replace(self, table=None).read(control)
        return sheets.Sheet(layer.name, layer.ids, layer.fields)

    def narrowed(self, features: Any) -> Source:
        """Keep some of the same layer's features, from a source that chooses them itself."""
        return replace(self, features=features, selection=None, announced=0, as_written=None, collections=None)


def capture(layer: QgsVectorLayer, selected_only: bool = False, as_shown: bool = False) -> Source:
    """Capture a layer. A table with no geometry is read from its file, unless it is wanted `as_shown`."""
    if not layer.isValid():
        raise InputError(tr("{name} cannot be read. Repair its data source.", name=layer.name()))
    selection = list(layer.selectedFeatureIds()) if selected_only else None
    if selection == []:
        raise InputError(
            tr(
                'Nothing is selected in {name}. Select features, or untick "Selected features only".',
                name=layer.name(),
            )
        )
    limits.require_features(layer.name(), len(selection) if selection else layer.featureCount())
    provider, path = layer.dataProvider(), file_of(layer)
    driver = provider.storageType() if layer.providerType() == "ogr" else ""
    if path:
        flatgeobuf.require_whole(path, layer.name())
    readable, scratch = vetted(layer), None
    part = plain(QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("layerName"))
    table = path if path and path.suffix.lower() in sheets.SUFFIXES and not (layer.isSpatial() or as_shown) else None
    if table:
        require_unfiltered(layer, selected_only)
    elif path and driver == "OSM":
        readable, scratch = whole_osm(layer, path, part or "points")
    elif path and path.suffix.lower() == ".kmz":
        require_one_document(layer.name(), path)
    elif path and driver and path.suffix.lower() in text_maps.SUFFIXES and path.is_file():
        readable, scratch = whole_text_map(layer, path, bool(selection))
    mixed = collections_beside(readable) if driver and not selection else None
    is_table = layer.providerType() == "delimitedtext" and "xField=" in layer.source()
    # A shapefile counts its deleted records, and services and mixed layers estimate.
    counted = driver in _COUNTED and "geometrytype=" not in layer.source() and not (selection or layer.isModified())
    fields = QgsFields(readable.fields())
    tags = [key for key in _TAGS if fields.lookupField(key) < 0] if fields.lookupField(osm.PACKED) >= 0 else []
    for key in tags:
        fields.append(new_field(key, str))
    return Source(
        layer.name(),
        anchored(crs_text(layer.crs())),
        fields,
        QgsVectorLayerFeatureSource(readable),
        layer.createExpressionContext(),
        selection,
        tuple(tags),
        layer.featureCount() if counted and not layer.subsetString() else 0,
        AsWritten(layer, every_row=not (selection or layer.subsetString())) if is_table else None,
        scratch,
        driver == "OSM",
        None if mixed is None else QgsVectorLayerFeatureSource(mixed),
        table,
        part or None,
    )


def crs_text(crs: Any) -> str:
    """Give a code where there is one, since WKT can lose the identity of a CRS."""
    if not crs.isValid() or crs.description().startswith("Undefined"):
        return ""
    return str(crs.authid() if crs.authid().startswith("EPSG:") else crs.toWkt(crs.WktVariant.WKT_PREFERRED))


def file_of(layer: Any) -> Path | None:
    path = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
    return Path(path) if path else None


def _has_line(feature: QgsFeature) -> bool:
    return any(part.dimension() == 1 for part in feature.geometry().constParts())


def _plain_column(values: Sequence[Any]) -> list[Any]:
    """Make equal texts share one object, which keeps a large layer small."""
    return [intern(value) if type(value) is str else plain(value) for value in values]


def _flat_wkb(geometry: QgsGeometry) -> bytes:
    if geometry.isEmpty():
        return b""
    data = geometry.asWkb().data()
    if data[:5] in _FLAT:
        return bytes(data)
    shape = geometry.constGet()
    shape = shape.segmentize(ARC_STEP) if QgsWkbTypes.isCurvedType(shape.wkbType()) else shape.clone()
    shape.dropZValue()
    shape.dropMValue()
    return bytes(shape.asWkb())


class _Evaluator:
    """A field that only another road layer has is null here, so one expression can serve them all."""

    def __init__(self, source: Source, texts: Sequence[str]) -> None:
        self._name, self._expressions = source.name, [QgsExpression(text) for text in texts]
        self._tags = source.tags
        self._fields, self._context = QgsFields(source.fields), QgsExpressionContext(source.context)
        for expression in self._expressions:
            for column in expression.referencedColumns():
                if self._fields.lookupField(column) < 0:
                    self._fields.append(new_field(column, str))
        self._context.setFields(self._fields)

    def values(self, feature: QgsFeature) -> list[Any]:
        padded, attributes = QgsFeature(feature), feature.attributes()
        if self._tags:
            tags = osm.unpack(plain(feature[osm.PACKED]))
            attributes += [tags.get(key) for key in self._tags]
        padded.setFields(self._fields, False)
        padded.setAttributes(attributes + [None] * (len(self._fields) - len(attributes)))
        self._context.setFeature(padded)
        values = []
        for expression in self._expressions:
            values.append(plain(expression.evaluate(self._context)))
            if expression.hasEvalError():
                raise InputError(
                    tr(
                        "{layer}, feature {id}: the expression {text} fails: {reason}",
                        layer=self._name,
                        id=feature.id(),
                        text=expression.expression(),
                        reason=expression.evalErrorString(),
                    )
                )
        return values
