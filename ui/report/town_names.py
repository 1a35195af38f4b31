"""Which towns a printed map names, when there is no room for all."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Callable, NamedTuple

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsFeature, QgsPointXY, QgsVectorLayer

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
    point: QgsPointXY


def seats_by_size(plan: PlanLayers, stations: list[Row], breathe: Callable[[], None]) -> list[Seat]:
    """List the seats on the network, in degrees. A plan has no populations, so traffic and roads stand for size."""
    towns, traffic = plan.layer("municipalities"), _traffic_at_nodes(plan, breathe)
    to_degrees = QgsCoordinateTransform(towns.crs(), QgsCoordinateReferenceSystem(DEGREES), plan.project)
    roads = Counter(row.get(side) for row in stations for side in ("town_a", "town_b", "near_town"))
    if (entrances := plan.find("entrances")) is not None:
        roads.update(plain(feature["name"]) for feature in entrances.getFeatures())
    seats = [seat for seat in towns.getFeatures() if seat.hasGeometry() and seat["status"] != "left_out"]
    breathe()
    namesakes = Counter(str(seat["name"]) for seat in seats)
    seats.sort(key=lambda s: (-traffic[plain(s["node"])], -roads[str(s["name"])] / namesakes[str(s["name"])]))
    return [Seat(int(s["town_fid"]), str(s["name"]), to_degrees.transform(s.geometry().asPoint())) for s in seats]


def _traffic_at_nodes(plan: PlanLayers, breathe: Callable[[], None]) -> dict[int, float]:
    """Add up the volumes, or else the flows, of the segments that meet at each node."""
    at_node = defaultdict[int, float](float)
    if plan.job == "estimate":
        traffic = {piece["seg_id"]: piece["volume"] for piece in _having(plan.layer("volumes"), "volume", breathe)}
    elif "trips_seen" in plan.record.summary:
        traffic = {segment["seg_id"]: segment["flow"] for segment in _having(plan.layer("segments"), "flow", breathe)}
    else:
        return at_node
    if (segments := plan.find("segments")) is not None:
        for segment in _having(segments, "node_a", breathe):
            if segment["node_a"] != segment["node_b"]:
                for end in ("node_a", "node_b"):
                    at_node[segment[end]] += traffic.get(segment["seg_id"], 0)
    return at_node


def _having(layer: QgsVectorLayer, field: str, breathe: Callable[[], None]) -> Iterator[QgsFeature]:
    for at, feature in enumerate(layer.getFeatures(f"{field} > 0")):
        if at % 500 == 0:
            breathe()
        yield feature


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
