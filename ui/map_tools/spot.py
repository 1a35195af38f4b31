"""What a plan has under the mouse."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateTransform,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas

from ..layers.features import box_around
from .correction import Correction

if TYPE_CHECKING:
    from ..layers.plan_layers import PlanLayers
    from .store import Corrections

REACH_MM = 3.0
SAME_VERTEX = 0.05
"""Metres within which the ends of segments are one point."""


def with_values(source: Any, field: str, numbers: Iterable[int]) -> list[QgsFeature]:
    """Find the features of a layer or a feature source that have one of these integers in a field of ours."""
    listed = ", ".join(str(int(value)) for value in numbers)
    return list(source.getFeatures(QgsFeatureRequest().setFilterExpression(f"{field} IN ({listed})"))) if listed else []


class Spot:
    """A point that was clicked. The points that its methods give are in the plan's CRS."""

    def __init__(self, canvas: QgsMapCanvas, plan: PlanLayers, clicked: QgsPointXY) -> None:
        self.plan, settings, roads = plan, canvas.mapSettings(), plan.layer(plan.roads_role)
        self.crs = roads.crs()
        self.point = settings.mapToLayerCoordinates(roads, clicked)
        step = REACH_MM / 25.4 * canvas.logicalDpiX() * settings.mapUnitsPerPixel()
        self._reach = self.point.distance(
            settings.mapToLayerCoordinates(roads, QgsPointXY(clicked.x() + step, clicked.y()))
        )
        self._shape = QgsGeometry.fromPointXY(self.point)

    def station(self) -> QgsFeature | None:
        return self.nearest("stations")

    def counter(self) -> QgsFeature | None:
        """Find a station, or else an existing counter."""
        return self.station() or self.nearest("existing")

    def municipality(self) -> QgsFeature | None:
        return self.nearest("municipalities")

    def problem_with_fix(self) -> QgsFeature | None:
        """Find a problem with a fix other than "Not here", which the menu offers anyway."""
        return self.nearest("problems", "fix", "fix <> 'forbid'")

    def on_road(self) -> QgsPointXY | None:
        road = self.nearest("segments")
        return None if road is None else road.geometry().nearestPoint(self._shape).asPoint()

    def site(self) -> QgsPointXY | None:
        """Give the position of the station here, or else the nearest point of the road."""
        station = self.station()
        return self.on_road() if station is None else station.geometry().asPoint()

    def road_end(self) -> QgsPointXY | None:
        """Give the end of the nearest segment if that is within reach, or else the nearest point on it."""
        road = self.nearest("segments")
        if road is None:
            return None
        line = road.geometry().asPolyline()
        end = min(line[0], line[-1], key=self.point.distance)
        return end if self.point.distance(end) <= self._reach else self.on_road()

    def road_end_or_seat(self) -> QgsPointXY | None:
        seat = self.municipality()
        places = [place for place in (self.road_end(), seat and seat.geometry().asPoint()) if place is not None]
        return min(places, key=self.point.distance, default=None)

    def joint(self) -> Correction | None:
        """Make the correction that undoes the connected gap, the entrance or the crossing here, if there is one."""
        found = self._joints()
        return min(found, key=lambda joint: joint[0])[1] if found else None

    def is_on_joint(self) -> bool:
        """Tell whether a joint is here, and no station is nearer. On a map of a whole state, both may be in reach."""
        counter = self.counter()
        limit = self._reach if counter is None else counter.geometry().distance(self._shape) + self._reach / 100
        return any(distance <= limit for distance, _ in self._joints())

    def _joints(self) -> list[tuple[float, Correction]]:
        """List the nearest joint of each kind with its distance. A crossing counts only where there is no other."""
        found: list[tuple[QgsFeature, QgsPointXY, str | None]] = []
        if link := self.nearest("segments", "link", "link = 1"):
            found.append((link, link.geometry().interpolate(link.geometry().length() / 2).asPoint(), None))
        if snapped := self.nearest("problems", "kind", "kind = 'gap_closed'"):
            found.append((snapped, snapped.geometry().asPoint(), None))
        if entrance := self.nearest("entrances", "basis", "basis IN ('road_end', 'nearest_road', 'correction')"):
            found.append((entrance, entrance.geometry().asPolyline()[-1], str(entrance["name"])))
        joints = [
            (feature.geometry().distance(self._shape), Correction.at("disconnect", point, town=town))
            for feature, point, town in found
        ]
        if not joints and (crossing := self._crossing()) is not None:
            joints.append((self.point.distance(crossing), Correction.at("disconnect", crossing)))
        return joints

    def _crossing(self) -> QgsPointXY | None:
        """Find the end of the nearest segment, if it is in reach and exactly four segments end there."""
        end, segments = self.road_end(), self.plan.find("segments")
        if end is None or segments is None:
            return None
        box = box_around(end, SAME_VERTEX, self.crs)
        lines = [segment.geometry().asPolyline() for segment in segments.getFeatures(QgsFeatureRequest(box))]
        return end if sum(box.contains(line[at]) for line in lines for at in (0, -1)) == 4 else None

    def correction(self, corrections: Corrections) -> Correction | None:
        to_plan = QgsCoordinateTransform(corrections.crs, self.crs, self.plan.project)
        away = {item: item.transformed(to_plan).geometry.distance(self._shape) for item in corrections}
        return min((item for item in away if away[item] <= self._reach), key=away.__getitem__, default=None)

    def nearest_municipalities(self, most: int) -> list[str]:
        layer = self.plan.find("municipalities")
        seats = [] if layer is None else [seat for seat in layer.getFeatures() if seat.hasGeometry()]
        seats.sort(key=lambda seat: self.point.sqrDist(seat.geometry().asPoint()))
        return list(dict.fromkeys(str(seat["name"]) for seat in seats))[:most]

    def nearest(self, role: str, field: str = "", condition: str = "") -> QgsFeature | None:
        """Find the nearest feature within reach that meets the condition. An older plan may lack its `field`."""
        layer = self.plan.find(role)
        if layer is None or (field and layer.fields().indexOf(field) < 0):
            return None
        # On a small-scale map, thousands of streets are within reach, so look close by first.
        for reach in (self._reach / 16, self._reach):
            away = [(found.geometry().distance(self._shape), found) for found in self._around(layer, reach, condition)]
            if within := [pair for pair in away if pair[0] <= reach]:
                return min(within, key=lambda pair: pair[0])[1]
        return None

    def _around(self, layer: QgsVectorLayer, reach: float, condition: str) -> Iterable[QgsFeature]:
        request = QgsFeatureRequest(QgsRectangle.fromCenterAndSize(self.point, 2 * reach, 2 * reach))
        features: Iterable[QgsFeature] = layer.getFeatures(
            request.setFilterExpression(condition) if condition else request
        )
        return features
