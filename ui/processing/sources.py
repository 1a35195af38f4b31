"""A Processing input as a source for the pipeline."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...solver.errors import InputError
from ...solver.translation import tr
from ..compat import NO_GEOMETRY_CHECK, WKB_TYPES
from ..reading.capture import capture, file_of
from ..reading.hidden_features import require_unfiltered


def is_table(value: Any) -> bool:
    """We read tables that GDAL cannot open, such as one with a title above its header."""
    return isinstance(value, str) and value.lower().endswith((".csv", ".tsv", ".txt", ".xlsx"))


def _ways_of(layer: QgsVectorLayer) -> QgsVectorLayer:
    """Given only its path, QGIS opens an OpenStreetMap file's points."""
    if layer.isValid() and layer.storageType() == "OSM" and "|" not in layer.source():
        return QgsVectorLayer(layer.source() + "|layername=lines", layer.name(), "ogr")
    return layer


class Sources:
    """Captures inputs on the main thread, and notes their files so that no output lands on one."""

    def __init__(
        self, algorithm: QgsProcessingAlgorithm, values: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        self._algorithm, self._values, self._context = algorithm, values, context
        self.layers: list[QgsVectorLayer] = []

    def one(self, name: str, table_allowed: bool = False) -> Any:
        """A `Source`, the path of a table, or None where the parameter is empty."""
        value = self._values.get(name)
        definition = value if isinstance(value, QgsProcessingFeatureSourceDefinition) else None
        if definition:
            text = definition.source.valueAsString(self._context.expressionContext())[0]
            layer = QgsProcessingUtils.mapLayerFromString(text, self._context)
        else:
            layer = self._algorithm.parameterAsVectorLayer(self._values, name, self._context)
        if layer is None and is_table(value):
            if table_allowed:
                return Path(str(value))
            raise InputError(tr("{name} cannot be read. Repair its data source.", name=value))
        if layer is None:
            return None
        layer = _ways_of(layer) if name == "ROADS" else layer
        self.layers.append(layer)
        if table_allowed and not layer.isSpatial():
            return self._table(layer, definition)
        if table_allowed and layer.geometryType() == QgsWkbTypes.geometryType(WKB_TYPES["LineString"]):
            raise InputError(tr("{name} has no points or polygons to use as municipalities.", name=layer.name()))
        source = capture(layer, bool(definition and definition.selectedFeaturesOnly))
        if definition and (definition.featureLimit >= 0 or getattr(definition, "filterExpression", "")):
            # Processing applies these itself. Broken geometries are ours to report, not its to refuse.
            features = self._algorithm.parameterAsSource(self._values, name, self._context)
            features.setInvalidGeometryCheck(NO_GEOMETRY_CHECK)
            return source.narrowed(features)
        return source

    def several(self, name: str) -> list[Any]:
        layers = list(map(_ways_of, self._algorithm.parameterAsLayerList(self._values, name, self._context)))
        self.layers += layers
        return [capture(layer) for layer in layers]

    def _table(self, layer: QgsVectorLayer, definition: Any) -> Path:
        path = file_of(layer)
        if path is None or not is_table(str(path)):
            raise InputError(tr("{name} has no points or polygons to use as municipalities.", name=layer.name()))
        require_unfiltered(layer, bool(definition and definition.selectedFeaturesOnly))
        return path
