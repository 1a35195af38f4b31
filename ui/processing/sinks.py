"""Write the output layers to Processing's sinks, and have them arrive styled."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingLayerPostProcessorInterface

from ...solver.errors import PlanningError
from ...solver.outputs.replacing import replacing
from ...solver.translation import tr
from ..compat import LINE_SOURCE, POINT_SOURCE
from ..layers.features import Features, apply_style


def sinks() -> dict[str, tuple[str, str, Any]]:
    """For each output layer: its parameter, its label and its type."""
    return {
        "segments": ("SEGMENTS", tr("Segments"), LINE_SOURCE),
        "stations": ("STATIONS", tr("Stations"), POINT_SOURCE),
        "municipalities": ("ATTACHED", tr("Municipalities as attached"), POINT_SOURCE),
        "problems": ("PROBLEMS", tr("Problems"), POINT_SOURCE),
        "existing": ("MATCHED", tr("Counters as matched"), POINT_SOURCE),
        "routes": ("ROUTES", tr("Routes with no counter"), LINE_SOURCE),
    }


class _Styler(QgsProcessingLayerPostProcessorInterface):
    """Processing takes it over, and uses it after the algorithm is gone."""

    def __init__(self, role: str) -> None:
        super().__init__()
        self._role = role

    def postProcessLayer(self, layer: Any, _context: Any, _feedback: Any) -> None:
        apply_style(layer, self._role)


_stylers: list[_Styler] = []
"""Without a Python reference, only the C++ half of a post-processor survives, and it does nothing."""


def destination(value: Any, context: Any) -> str:
    return str(value.sink.valueAsString(context.expressionContext())[0] if hasattr(value, "sink") else value)


def fill_sinks(
    algorithm: QgsProcessingAlgorithm, content: dict[str, Features], values: dict[str, Any], context: Any
) -> dict[str, Any]:
    outputs = {}
    for role, features in content.items():
        name = sinks()[role][0]
        target = destination(values.get(name), context)
        appending = hasattr(values.get(name), "useRemapping") and values[name].useRemapping()
        if target.lower().endswith((".shp", ".gpkg")) and not appending:
            # Our own writer gives the panel's field names and encoding, and keeps the old file until it is done.
            written = algorithm.parameterAsOutputLayer(values, name, context)
            with replacing(Path(written)) as draft:
                features.write(draft, draft.stem if target.lower().endswith(".gpkg") else None)
        else:
            sink, written = algorithm.parameterAsSink(
                values, name, context, features.fields, features.wkb_type, features.crs
            )
            if sink is None:
                continue
            if not (sink.addFeatures(features.items) and sink.flushBuffer()):
                raise PlanningError(
                    tr("The layer {name} could not be made: {reason}", name=name, reason=sink.lastError())
                )
        outputs[name] = written
        if context.willLoadLayerOnCompletion(written):
            _stylers.append(_Styler(role))
            context.layerToLoadOnCompletionDetails(written).setPostProcessor(_stylers[-1])
    return outputs
