"""Make a correction from a click on the map, or from a problem's fix. A click that misses raises `InputError`."""

from __future__ import annotations

from qgis.core import QgsFeature, QgsPointXY

from ...solver.errors import InputError
from ...solver.translation import tr
from ..layers.features import row_of
from .correction import ACTIONS, Correction, action_label
from .spot import Spot

EXCLUDE_PLANNED = "exclude_planned"


def hint(tool: str) -> str:
    return {
        "forbid": tr("Click a station or a road. No station will stand within 200 m."),
        "keep": tr("Click a station to keep it, or a road to put a station there."),
        "connect": tr("Click the two roads or municipalities that meet, or drag from one to the other."),
        "disconnect": tr("Click a connected gap, a crossing or an entrance that is not real."),
        "entrance": tr("Click a road, and then the municipality that it enters."),
        "remove": tr("Click a correction to remove it."),
        "inspect": tr("Click a station to see its substitutes and the trips that pass it."),
    }[tool]


def forbid(spot: Spot) -> Correction:
    return Correction.at("forbid", spot.site() or spot.point)


def keep(spot: Spot) -> Correction:
    return Correction.at("keep", _on_road(spot.site()))


def disconnect(spot: Spot) -> Correction:
    correction = spot.joint()
    if correction is None:
        raise InputError(tr("There is no connected gap, crossing or entrance here. Click closer to one."))
    return correction


def end_to_connect(spot: Spot) -> QgsPointXY:
    place = spot.road_end_or_seat()
    if place is None:
        raise InputError(tr("There is no road or municipality here. Click closer to one."))
    return place


def connect(first: Spot, second: Spot) -> Correction:
    ends = end_to_connect(first), end_to_connect(second)
    if ends[0] == ends[1]:
        raise InputError(tr("Both ends are at the same place. Zoom in, and try again."))
    return Correction.at("connect", *ends)


def road_that_enters(spot: Spot) -> QgsPointXY:
    return _on_road(spot.road_end())


def entrance_to(road: Spot, municipality: str) -> Correction:
    return Correction.at("entrance", road_that_enters(road), town=municipality)


def entrance(road: Spot, town: Spot) -> Correction:
    seat = town.municipality()
    if seat is None:
        raise InputError(tr("There is no municipality here. Click the road again, and then a municipality's dot."))
    return entrance_to(road, str(seat["name"]))


def fix_of(problem: QgsFeature) -> Correction | None:
    """Give a problem's fix as a correction in the CRS of the problems, or None if it is not one."""
    row = row_of(problem)
    if row.get("fix") not in ACTIONS or not row.get("fix_wkt"):
        return None
    return Correction(row["fix"], row["fix_wkt"], row.get("town"))


def fix_label(problem: QgsFeature) -> str:
    """Give the label of a problem's fix, or "" if it has none."""
    if row_of(problem).get("fix") == EXCLUDE_PLANNED:
        return tr("Leave planned roads out")
    fix = fix_of(problem)
    return action_label(fix.action, fix.town) if fix else ""


def _on_road(place: QgsPointXY | None) -> QgsPointXY:
    if place is None:
        raise InputError(tr("There is no road here. Click closer to one."))
    return place
