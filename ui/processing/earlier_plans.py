"""Corrections, counters and a previous plan, which Processing may be given as layers or as a whole file."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProviderRegistry, QgsVectorLayer

from ...solver.errors import InputError
from ...solver.outputs.files.plan_file import COUNTER_LAYERS, read_record
from ...solver.translation import tr


def correction_layers(layer: QgsVectorLayer) -> list[QgsVectorLayer]:
    """Find the points and the lines, which are separate layers of one file. QGIS would open only the first."""
    layers = _layers_of_file(layer)
    if len(layers) < 2:
        return [layer]
    if "plan_record" in layers:
        return [layers[role] for role in ("edit_points", "edit_lines") if role in layers]
    return [found for found in layers.values() if found.fields().lookupField("action") >= 0] or [layer]


def stations_layer(layer: QgsVectorLayer) -> QgsVectorLayer:
    """Give the stations of a saved plan, or else the layer itself."""
    layers = _layers_of_file(layer)
    if "plan_record" in layers and "stations" not in layers:
        raise InputError(tr("{name} has no stations to stay close to.", name=layer.name()))
    return layers.get("stations", layer) if len(layers) > 1 else layer


def counter_layers(layer: QgsVectorLayer) -> list[QgsVectorLayer]:
    """Give the stations and the existing counters of a saved plan, or else the layer itself."""
    layers = _layers_of_file(layer)
    if "plan_record" not in layers:
        return [layer]
    roles = COUNTER_LAYERS.get(read_record(Path(layer.source())).summary["job"], ())
    if not layers.keys() & roles:
        raise InputError(tr("This result has no stations."))
    return [layers[role] for role in roles if role in layers]


def _layers_of_file(layer: QgsVectorLayer) -> dict[str, QgsVectorLayer]:
    """Open every layer of the file. Empty unless the layer was named by its file alone."""
    source = layer.source()
    if layer.providerType() != "ogr" or "|" in source:
        return {}
    names = [part.name() for part in QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(source)]
    return {name: QgsVectorLayer(f"{source}|layername={name}", layer.name(), "ogr") for name in names}
