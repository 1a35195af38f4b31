"""Move the map canvas to a result, or to one of its features."""

from __future__ import annotations

from qgis.core import QgsFeature, QgsVectorLayer
from qgis.gui import QgsMapCanvas

from ..compat import plain
from ..study.plans import Plans

POINT_SCALE = 100_000


class Zoom:
    """Each method acts on the plan shown."""

    def __init__(self, canvas: QgsMapCanvas, plans: Plans) -> None:
        self._canvas, self._plans = canvas, plans

    def to_plan(self, only_if_unseen: bool) -> None:
        plan = self._plans.current()
        self.to_layer(plan.layer(plan.roads_role), only_if_unseen)
        if (changes := plan.find("changes")) is not None:
            self._widen_to(changes)

    def to_layer(self, layer: QgsVectorLayer, only_if_unseen: bool = False) -> None:
        extent = self._canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
        if not (only_if_unseen and self._canvas.extent().intersects(extent)):
            extent.scale(1.25)
            self._canvas.setExtent(extent)
            self._canvas.refresh()

    def to_problem(self, problem: QgsFeature) -> None:
        """Zoom close enough to see a small gap, or wide enough to see the road that a municipality missed."""
        metres = plain(problem["metres"])
        scale = POINT_SCALE if metres is None else min(max(25 * metres, 1000), 1_000_000)
        self._to_point(self._plans.current().layer("problems"), problem, scale)

    def to_station(self, feature_id: int) -> None:
        stations = self._plans.current().layer("stations")
        self._to_point(stations, stations.getFeature(feature_id), POINT_SCALE)

    def _to_point(self, layer: QgsVectorLayer, feature: QgsFeature, scale: float) -> None:
        canvas = self._canvas
        if feature.hasGeometry():
            canvas.setCenter(canvas.mapSettings().layerToMapCoordinates(layer, feature.geometry().asPoint()))
            canvas.zoomScale(scale)
            canvas.flashFeatureIds(layer, [feature.id()])

    def _widen_to(self, layer: QgsVectorLayer) -> None:
        """Keep in sight what is in sight now, and bring in this layer's features."""
        canvas = self._canvas
        extent = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
        clear_of_the_edge = canvas.extent()
        clear_of_the_edge.scale(0.85)
        if layer.featureCount() > 0 and not clear_of_the_edge.contains(extent):
            extent.combineExtentWith(canvas.extent())
            extent.scale(1.2)
            canvas.setExtent(extent)
            canvas.refresh()
