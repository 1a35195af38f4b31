"""The report's map: at the top of a page, turned and cropped to the region, with the main towns named."""

from __future__ import annotations

from collections import Counter
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsPointXY,
    QgsRectangle,
    QgsVectorLayer,
)

from ...solver.outputs.styles import TOP_DOWN
from ...solver.translation import tr
from ..layers.plan_layers import PlanLayers
from .maps import DEGREES, STRIP, add_legend, add_map, local_crs
from .print_styles import labelled
from .sheet import MARGIN, Ruler, Sheet

LEFT_OFF = ("problems", "changes", "unseen_trips", "substitutes")
LEGEND_HEIGHT = 20.0
LOWEST = 60.0
"""Millimetres of frame for a region with no height, such as one straight road."""
MOST_NUMBERED = 200
"""Stations whose numbers still leave room for the names of towns."""


def add_map_page(sheet: Sheet, plan: PlanLayers, stations: list[dict[str, Any]]) -> None:
    towns, degrees = plan.layer("municipalities"), QgsCoordinateReferenceSystem(DEGREES)
    to_degrees = QgsCoordinateTransform(towns.crs(), degrees, plan.project)
    attached = [seat for seat in towns.getFeatures() if seat.hasGeometry() and seat["status"] != "left_out"]
    places = [to_degrees.transform(seat.geometry().asPoint()) for seat in attached]
    places += [QgsPointXY(row["lon"], row["lat"]) for row in stations]
    places = places or [to_degrees.transform(plan.layer("segments").extent().center())]
    crs = local_crs(places)
    to_local = QgsCoordinateTransform(degrees, crs, plan.project)
    places = [to_local.transform(place) for place in places]
    extent = _extent(places, plan.layer("segments"), QgsCoordinateTransform(towns.crs(), crs, plan.project))

    sheet.new_page(landscape=extent.width() > 1.3 * extent.height())
    sheet.heading(tr("Map"))
    layers = [layer for role in TOP_DOWN if role not in LEFT_OFF and (layer := plan.find(role)) is not None]
    for layer in layers:
        if layer.subsetString():
            sheet.paragraph(tr("The layer {name} has a filter, so the map shows only part of it.", name=layer.name()))
    room = sheet.bottom - sheet.y - STRIP - LEGEND_HEIGHT
    scale = min(sheet.width / extent.width(), room / extent.height())
    width, height = max(extent.width() * scale, 1.5 * LOWEST), max(extent.height() * scale, LOWEST)

    named = _to_name(plan, stations, [(seat["town_fid"], seat["name"]) for seat in attached], places, scale)
    styles = {towns.id(): labelled("municipalities", f"if(town_fid IN ({named or 'NULL'}), name, NULL)")}
    if (layer := plan.find("stations")) is not None:
        styles[layer.id()] = labelled("stations", "station" if len(stations) <= MOST_NUMBERED else "NULL")
    view = add_map(sheet, (MARGIN + (sheet.width - width) / 2, sheet.y, width, height), crs, extent, layers, styles)
    add_legend(sheet, (MARGIN, sheet.y + height + STRIP, sheet.width, LEGEND_HEIGHT), view, layers)
    sheet.y += height + STRIP + LEGEND_HEIGHT
    if sheet.landscape:
        sheet.new_page()


def _extent(places: list[QgsPointXY], roads: QgsVectorLayer, to_local: QgsCoordinateTransform) -> QgsRectangle:
    """The towns and stations, and the roads too unless they stray far beyond. It is never without width or height."""
    xs, ys = [place.x() for place in places], [place.y() for place in places]
    extent = QgsRectangle(min(xs), min(ys), max(xs), max(ys))
    size = max(extent.width(), extent.height(), 500)
    try:
        whole = to_local.transformBoundingBox(roads.extent())
    except QgsCsException:
        whole = extent
    if whole.width() * whole.height() < 1.1 * extent.width() * extent.height() or len(places) < 30:
        near = whole.intersect(extent.buffered(0.3 * size))
        xs += [] if near.isEmpty() else [near.xMinimum(), near.xMaximum()]
        ys += [] if near.isEmpty() else [near.yMinimum(), near.yMaximum()]
    edge = 0.035 * size
    return QgsRectangle(min(xs) - edge, min(ys) - edge, max(xs) + edge, max(ys) + edge)


def _to_name(
    plan: PlanLayers,
    stations: list[dict[str, Any]],
    seats: list[tuple[int, str]],
    places: list[QgsPointXY],
    scale: float,
) -> str:
    """The `town_fid` of as many seats as leave the map readable, separated by commas. `scale` is in mm a metre.

    A plan has no populations, so the towns that have the most roads and stations go first.
    """
    weight = Counter(row.get(side) for row in stations for side in ("town_a", "town_b", "near_town"))
    if (entrances := plan.find("entrances")) is not None:
        weight.update(feature["name"] for feature in entrances.getFeatures())
    ruler, gap = Ruler(7), 8.0 if len(seats) > 150 else 0.0
    taken: list[tuple[int, float, float, float]] = []
    for (fid, name), place in sorted(zip(seats, places), key=lambda seat: -weight[seat[0][1]]):
        x, y, reach = place.x() * scale, place.y() * scale, ruler.width(str(name)) / 2 + gap / 2
        if not gap or all(abs(y - v) > ruler.line + gap or abs(x - u) > reach + far for _, u, v, far in taken):
            taken.append((int(fid), x, y, reach))
    return ", ".join(str(fid) for fid, *_ in taken)
