"""Corrections, counters and a previous plan, which Processing may be given as layers or as a whole file."""

from __future__ import annotations

from qgis.core import QgsProviderRegistry, QgsVectorLayer

from ...solver.errors import InputError
from ...solver.translation import tr


def correction_layers(layer: QgsVectorLayer) -> list[QgsVectorLayer]:
    """Points and lines are separate layers of one file, of which QGIS would open only the first."""
    layers = _layers_of_file(layer)
    if len(layers) < 2:
        return [layer]
    if "plan_record" in layers:
        return [layers[role] for role in ("edit_points", "edit_lines") if role in layers]
    return [found for found in layers.values() if found.fields().lookupField("action") >= 0] or [layer]


def stations_layer(layer: QgsVectorLayer) -> QgsVectorLayer:
    """A saved plan stands for its stations."""
    layers = _layers_of_file(layer)
    if "plan_record" in layers and "stations" not in layers:
        raise InputError(tr("{name} has no stations to stay close to.", name=layer.name()))
    return layers.get("stations", layer) if len(layers) > 1 else layer


def counter_layers(layer: QgsVectorLayer) -> list[QgsVectorLayer]:
    """A saved plan stands for its stations, with the existing counters that it was planned around."""
    layers = _layers_of_file(layer)
    if "plan_record" not in layers:
        return [layer]
    # An audit's stations are its counters over again.
    roles = ("existing",) if "routes" in layers else ("stations", "existing")
    if not layers.keys() & roles:
        raise InputError(tr("This result has no stations."))
    return [layers[role] for role in roles if role in layers]


def _layers_of_file(layer: QgsVectorLayer) -> dict[str, QgsVectorLayer]:
    """Empty unless the layer was named by its file alone."""
    source = layer.source()
    if layer.providerType() != "ogr" or "|" in source:
        return {}
    names = [part.name() for part in QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(source)]
    return {name: QgsVectorLayer(f"{source}|layername={name}", layer.name(), "ogr") for name in names}
