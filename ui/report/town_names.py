"""Which towns a printed map names, when there is no room for all."""

from __future__ import annotations

from collections import Counter, defaultdict
from typing import Callable, NamedTuple

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsFeature, QgsFeatureRequest, QgsPointXY

from ..compat import plain
from ..layers.plan_layers import PlanLayers
from .listings import Row
from .paper.maps import DEGREES
from .paper.page import Ruler

ALL_NAMED = 80
GRID = 100
"""Cells across the map."""
GAP = 8.0
"""Millimetres between names, on a map with more towns than that."""


class Seat(NamedTuple):
    town_fid: int
    name: str
    point: QgsPointXY


def seats_by_size(plan: PlanLayers, stations: list[Row], breathe: Callable[[], None]) -> list[Seat]:
    """List the seats on the network, in degrees. A plan has no populations, so traffic and roads stand for size."""
    towns = plan.layer("municipalities")
    traffic = _volumes_around(plan, breathe) if plan.job == "estimate" else _flows_at(plan, breathe)
    to_degrees = QgsCoordinateTransform(towns.crs(), QgsCoordinateReferenceSystem(DEGREES), plan.project)
    roads = Counter(row.get(side) for row in stations for side in ("town_a", "town_b", "near_town"))
    if (entrances := plan.find("entrances")) is not None:
        roads.update(plain(feature["name"]) for feature in entrances.getFeatures())
    seats = [seat for seat in towns.getFeatures() if seat.hasGeometry() and seat["status"] != "left_out"]
    breathe()
    namesakes = Counter(str(seat["name"]) for seat in seats)
    seats.sort(key=lambda s: (-traffic(s), -roads[str(s["name"])] / namesakes[str(s["name"])]))
    return [Seat(int(s["town_fid"]), str(s["name"]), to_degrees.transform(s.geometry().asPoint())) for s in seats]


def _flows_at(plan: PlanLayers, breathe: Callable[[], None]) -> Callable[[QgsFeature], float]:
    """Make a function that gives the flow into a seat's node."""
    layer, flow = plan.layer("segments"), defaultdict[int, float](float)
    if "trips_seen" in plan.record.summary:
        request = QgsFeatureRequest().setFilterExpression("flow > 0 AND node_a <> node_b")
        for segment in layer.getFeatures(request.setSubsetOfAttributes(["node_a", "node_b", "flow"], layer.fields())):
            for end in ("node_a", "node_b"):
                flow[segment[end]] += segment["flow"]
            if segment.id() % 500 == 0:
                breathe()
    return lambda seat: flow[plain(seat["node"])]


def _volumes_around(plan: PlanLayers, breathe: Callable[[], None]) -> Callable[[QgsFeature], float]:
    """Make a function that gives the vehicle-km around a seat, from a grid over the map."""
    layer, vehicle_km = plan.layer("volumes"), defaultdict[tuple[int, int], float](float)
    side = max(layer.extent().width(), layer.extent().height()) / GRID or 1

    def cell(feature: QgsFeature) -> tuple[int, int]:
        middle = feature.geometry().boundingBox().center()
        return int(middle.x() // side), int(middle.y() // side)

    def around(seat: QgsFeature) -> float:
        x, y = cell(seat)
        return sum(vehicle_km[x + east, y + north] for east in (-1, 0, 1) for north in (-1, 0, 1))

    for piece in layer.getFeatures("volume > 0 AND length_km > 0"):
        vehicle_km[cell(piece)] += piece["volume"] * piece["length_km"]
        if piece.id() % 500 == 0:
            breathe()
    return around


def worth_naming(seats: list[Seat], scale: float) -> list[int]:
    """Pick as many seats as leave the map readable, earlier ones first, by `town_fid`. `scale` is in mm a metre."""
    if len(seats) <= ALL_NAMED:
        return [seat.town_fid for seat in seats]
    ruler = Ruler(7)
    taken: list[tuple[int, float, float, float]] = []
    for town_fid, name, point in seats:
        x, y, reach = point.x() * scale, point.y() * scale, (ruler.width(name) + GAP) / 2
        if all(abs(y - v) > ruler.line + GAP or abs(x - u) > reach + far for _, u, v, far in taken):
            taken.append((town_fid, x, y, reach))
    return [town_fid for town_fid, *_ in taken]
