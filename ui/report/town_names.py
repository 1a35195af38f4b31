"""Which towns a printed map names, when there is no room for all."""

from __future__ import annotations

from collections import Counter, defaultdict
from typing import Callable, NamedTuple

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsFeatureRequest, QgsPointXY

from ..compat import plain
from ..layers.plan_layers import PlanLayers
from .listings import Row
from .paper.maps import DEGREES
from .paper.page import Ruler

ALL_NAMED = 80
GAP = 8.0
"""Millimetres between names, on a map with more towns than that."""


class Seat(NamedTuple):
    town_fid: int
    name: str
    place: QgsPointXY


def seats_by_size(plan: PlanLayers, stations: list[Row], breathe: Callable[[], None]) -> list[Seat]:
    """Those on the network, in degrees. A plan has no populations, so traffic, roads and stations stand for size."""
    towns, flow = plan.layer("municipalities"), _flow_at_nodes(plan, breathe)
    to_degrees = QgsCoordinateTransform(towns.crs(), QgsCoordinateReferenceSystem(DEGREES), plan.project)
    roads = Counter(row.get(side) for row in stations for side in ("town_a", "town_b", "near_town"))
    if (entrances := plan.find("entrances")) is not None:
        roads.update(plain(feature["name"]) for feature in entrances.getFeatures())
    seats = [seat for seat in towns.getFeatures() if seat.hasGeometry() and seat["status"] != "left_out"]
    breathe()
    namesakes = Counter(str(seat["name"]) for seat in seats)
    seats.sort(key=lambda s: (-flow[plain(s["node"])], -roads[str(s["name"])] / namesakes[str(s["name"])]))
    return [Seat(int(s["town_fid"]), str(s["name"]), to_degrees.transform(s.geometry().asPoint())) for s in seats]


def _flow_at_nodes(plan: PlanLayers, breathe: Callable[[], None]) -> dict[int, float]:
    layer, flow = plan.layer("segments"), defaultdict[int, float](float)
    if "trips_seen" in plan.record.summary:
        request = QgsFeatureRequest().setFilterExpression("flow > 0 AND node_a <> node_b")
        for segment in layer.getFeatures(request.setSubsetOfAttributes(["node_a", "node_b", "flow"], layer.fields())):
            for end in ("node_a", "node_b"):
                flow[segment[end]] += segment["flow"]
            if segment.id() % 500 == 0:
                breathe()
    return flow


def worth_naming(seats: list[Seat], scale: float) -> list[int]:
    """The `town_fid` of as many seats as leave the map readable, earlier ones first. `scale` is in mm a metre."""
    if len(seats) <= ALL_NAMED:
        return [seat.town_fid for seat in seats]
    ruler = Ruler(7)
    taken: list[tuple[int, float, float, float]] = []
    for town_fid, name, place in seats:
        x, y, reach = place.x() * scale, place.y() * scale, (ruler.width(name) + GAP) / 2
        if all(abs(y - v) > ruler.line + GAP or abs(x - u) > reach + far for _, u, v, far in taken):
            taken.append((town_fid, x, y, reach))
    return [town_fid for town_fid, *_ in taken]
