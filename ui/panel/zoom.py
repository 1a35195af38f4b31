"""Move the map canvas to a result."""

from __future__ import annotations

from qgis.core import QgsFeature, QgsVectorLayer
from qgis.gui import QgsMapCanvas

from ..compat import plain

POINT_SCALE = 100_000


def zoom_to_layer(canvas: QgsMapCanvas, layer: QgsVectorLayer, only_if_unseen: bool) -> None:
    extent = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
    if not (only_if_unseen and canvas.extent().intersects(extent)):
        extent.scale(1.25)
        canvas.setExtent(extent)
        canvas.refresh()


def widen_to(canvas: QgsMapCanvas, layer: QgsVectorLayer) -> None:
    """Keep in sight what is in sight now, and bring in this layer's features."""
    extent = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
    clear_of_the_edge = canvas.extent()
    clear_of_the_edge.scale(0.85)
    if layer.featureCount() > 0 and not clear_of_the_edge.contains(extent):
        extent.combineExtentWith(canvas.extent())
        extent.scale(1.2)
        canvas.setExtent(extent)
        canvas.refresh()


def zoom_to_problem(canvas: QgsMapCanvas, layer: QgsVectorLayer, feature: QgsFeature) -> None:
    """Zoom close enough to see a small gap, or wide enough to see the road that a municipality missed."""
    metres = plain(feature["metres"])
    zoom_to_point(canvas, layer, feature, POINT_SCALE if metres is None else min(max(25 * metres, 1000), 1_000_000))


def zoom_to_point(canvas: QgsMapCanvas, layer: QgsVectorLayer, feature: QgsFeature, scale: float = POINT_SCALE) -> None:
    if feature.hasGeometry():
        canvas.setCenter(canvas.mapSettings().layerToMapCoordinates(layer, feature.geometry().asPoint()))
        canvas.zoomScale(scale)
        canvas.flashFeatureIds(layer, [feature.id()])
