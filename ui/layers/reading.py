"""Capture a layer on the main thread, and read it into plain values on any other."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from math import radians
from pathlib import Path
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
from ...solver.inputs.layer import Layer
from ...solver.translation import tr
from ..compat import new_field, plain
from .shapefiles import vetted

ARC_STEP = radians(0.25)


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

    def read(self, control: Control, expressions: Sequence[str] = ()) -> Layer:
        from ...solver.network.shapes import from_wkb

        request = QgsFeatureRequest() if self.selection is None else QgsFeatureRequest().setFilterFids(self.selection)
        evaluator, rows = _Evaluator(self, expressions), []
        for feature in self.features.getFeatures(request):
            control.check()
            values = [plain(value) for value in feature.attributes()]
            rows.append((feature.id(), from_wkb(_flat_wkb(feature.geometry())), values, evaluator.values(feature)))
            limits.require_features(self.name, len(rows))
        # A selection arrives in no fixed order, and a seed must repeat its plan.
        rows.sort(key=lambda row: row[0])
        return Layer(
            self.name,
            self.crs,
            [row[0] for row in rows],
            [row[1] for row in rows],
            {name: [row[2][at] for row in rows] for at, name in enumerate(self.fields.names())},
            {text: [row[3][at] for row in rows] for at, text in enumerate(expressions)},
        )


def capture(layer: QgsVectorLayer, selected_only: bool = False) -> Source:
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
    readable = vetted(layer)
    return Source(
        layer.name(),
        crs_text(layer.crs()),
        readable.fields(),
        QgsVectorLayerFeatureSource(readable),
        layer.createExpressionContext(),
        selection,
    )


def crs_text(crs: Any) -> str:
    """A code where there is one, since WKT can lose the identity of a CRS."""
    if not crs.isValid() or crs.description().startswith("Undefined"):
        return ""
    return str(crs.authid() if crs.authid().startswith("EPSG:") else crs.toWkt(crs.WktVariant.WKT_PREFERRED))


def file_of(layer: Any) -> Path | None:
    path = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
    return Path(path) if path else None


def _flat_wkb(geometry: QgsGeometry) -> bytes:
    if geometry.isNull() or geometry.isEmpty():
        return b""
    shape = geometry.constGet()
    shape = shape.segmentize(ARC_STEP) if QgsWkbTypes.isCurvedType(shape.wkbType()) else shape.clone()
    shape.dropZValue()
    shape.dropMValue()
    return bytes(shape.asWkb())


class _Evaluator:
    """A field that only another road layer has is null here, so one expression can serve them all."""

    def __init__(self, source: Source, texts: Sequence[str]) -> None:
        self._name, self._expressions = source.name, [QgsExpression(text) for text in texts]
        self._fields, self._context = QgsFields(source.fields), QgsExpressionContext(source.context)
        for expression in self._expressions:
            for column in expression.referencedColumns():
                if self._fields.lookupField(column) < 0:
                    self._fields.append(new_field(column, str))
        self._context.setFields(self._fields)

    def values(self, feature: QgsFeature) -> list[Any]:
        if not self._expressions:
            return []
        padded = QgsFeature(feature)
        padded.setFields(self._fields, False)
        padded.setAttributes(feature.attributes() + [None] * (len(self._fields) - len(feature.attributes())))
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
