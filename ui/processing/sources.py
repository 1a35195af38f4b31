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
from ..reading.capture import Source, capture, file_of
from ..reading.hidden_features import require_unfiltered
from ..reading.records import plain_file
from .earlier_plans import counter_layers


def is_table(value: Any) -> bool:
    """Tell whether a value is the path of a table. We read some that GDAL cannot, such as one with a title."""
    return isinstance(value, str) and value.lower().endswith((".csv", ".tsv", ".txt", ".xlsx"))


def is_table_file(value: Any) -> bool:
    """Tell a table's path from a layer that is only named like one."""
    return is_table(value) and Path(value).is_file()


def _ways_of(layer: QgsVectorLayer) -> QgsVectorLayer:
    """Open the lines of an OpenStreetMap file. Given only its path, QGIS opens its points."""
    if layer.isValid() and layer.storageType() == "OSM" and "|" not in layer.source():
        return QgsVectorLayer(layer.source() + "|layername=lines", layer.name(), "ogr")
    return layer


class Sources:
    """Captures inputs on the main thread, and notes their files so that no output replaces one."""

    def __init__(
        self, algorithm: QgsProcessingAlgorithm, values: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        self._algorithm, self._values, self._context = algorithm, values, context
        self.layers: list[QgsVectorLayer] = []
        self.tables: list[Path] = []

    def one(self, name: str) -> Source | None:
        """Capture a layer, or give None if the parameter is empty."""
        layer = self._layer(name)
        if layer is None and is_table(value := self._values.get(name)):
            raise InputError(tr("{name} cannot be read. Repair its data source.", name=value))
        return None if layer is None else self._captured(name, layer)

    def municipalities(self) -> Source | Path | None:
        """Capture the municipalities, or give the path of their table."""
        layer, value = self._layer("MUNICIPALITIES"), self._values.get("MUNICIPALITIES")
        if layer is None:
            return self._note(Path(str(value))) if is_table(value) else None
        if layer.isSpatial() and layer.geometryType() != QgsWkbTypes.geometryType(WKB_TYPES["LineString"]):
            return self._captured("MUNICIPALITIES", layer)
        path = file_of(layer)
        if layer.isSpatial() or path is None or not is_table(str(path)):
            raise InputError(tr("{name} has no points or polygons to use as municipalities.", name=layer.name()))
        require_unfiltered(layer, self._is_narrowed("MUNICIPALITIES"))
        return self._note(path)

    def counters(self, name: str) -> list[Source]:
        """Capture counters or counts: points, a table, or the layers that a saved plan stands for."""
        if table := self._table_path(name):
            return [Source.of_table(table)]
        layer = self._layer(name)
        if layer is None:
            return []
        parts = counter_layers(layer)
        return [self._captured(name, layer, as_shown=True)] if parts == [layer] else list(map(capture, parts))

    def records(self) -> Source | Path | None:
        """Give the path of the records if they are a plain file, and otherwise capture their layer."""
        if table := self._table_path("RECORDS"):
            return table
        layer = self._layer("RECORDS")
        if layer is None:
            return None
        path = None if self._is_narrowed("RECORDS") else plain_file(layer)
        return path or self._captured("RECORDS", layer, as_shown=True)

    def several(self, name: str) -> list[Any]:
        layers = list(map(_ways_of, self._algorithm.parameterAsLayerList(self._values, name, self._context)))
        self.layers += layers
        return [capture(layer) for layer in layers]

    def _definition(self, name: str) -> Any:
        value = self._values.get(name)
        return value if isinstance(value, QgsProcessingFeatureSourceDefinition) else None

    def _is_narrowed(self, name: str) -> bool:
        definition = self._definition(name)
        return bool(definition and (definition.selectedFeaturesOnly or _is_filtered(definition)))

    def _table_path(self, name: str) -> Path | None:
        """Give a table that is named by its path, without opening it: GDAL would read a large one to the end."""
        value = self._values.get(name)
        return self._note(Path(str(value))) if is_table_file(value) else None

    def _note(self, path: Path) -> Path:
        self.tables.append(path)
        return path

    def _layer(self, name: str) -> QgsVectorLayer | None:
        if definition := self._definition(name):
            text = definition.source.valueAsString(self._context.expressionContext())[0]
            layer = QgsProcessingUtils.mapLayerFromString(text, self._context)
        else:
            layer = self._algorithm.parameterAsVectorLayer(self._values, name, self._context)
        if layer is None:
            return None
        self.layers.append(_ways_of(layer) if name == "ROADS" else layer)
        return self.layers[-1]

    def _captured(self, name: str, layer: QgsVectorLayer, as_shown: bool = False) -> Source:
        """Capture a layer. `as_shown` lets a table be filtered; a whole one is still read from its file."""
        definition = self._definition(name)
        as_shown = as_shown and (self._is_narrowed(name) or bool(layer.subsetString()) or layer.isModified())
        source = capture(layer, bool(definition and definition.selectedFeaturesOnly), as_shown)
        if definition and _is_filtered(definition):
            # Processing applies these itself. We report broken geometries, so it must not refuse them.
            features = self._algorithm.parameterAsSource(self._values, name, self._context)
            features.setInvalidGeometryCheck(NO_GEOMETRY_CHECK)
            return source.narrowed(features)
        return source


def _is_filtered(definition: Any) -> bool:
    return bool(definition.featureLimit >= 0 or getattr(definition, "filterExpression", ""))
