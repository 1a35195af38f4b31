"""The report's map: a page turned and cropped to the region, and a second one where the stations crowd together."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsPointXY, QgsRectangle

from ...solver.outputs.files.styles import TOP_DOWN
from ...solver.translation import tr
from ..layers.plan_layers import PlanLayers
from .listings import Row
from .paper.extents import crowded_part, region_extent
from .paper.maps import DEGREES, STRIP, add_legend, add_map, local_crs
from .paper.page import MARGIN, Sheet
from .paper.print_styles import labelled
from .town_names import Seat, seats_by_size, worth_naming

LEFT_OFF = ("problems", "changes", "unseen_trips", "substitutes")
HEADING, LEGEND_HEIGHT = 12.0, 20.0
LOWEST = 60.0
"""Millimetres of frame for a region with no height, such as one straight road."""
MOST_NUMBERED = 200
"""Stations whose numbers still leave room for the names of towns."""
MOST_ROUTES = 50
"""Routes with no counter that can still be told apart. More would hide the counters."""


def add_map_pages(sheet: Sheet, plan: PlanLayers, stations: list[Row]) -> None:
    roads, degrees = plan.layer("segments"), QgsCoordinateReferenceSystem(DEGREES)
    to_degrees = QgsCoordinateTransform(roads.crs(), degrees, plan.project)
    seats = seats_by_size(plan, stations, sheet.breathe)
    places = [QgsPointXY(row["lon"], row["lat"]) for row in stations] + [seat.place for seat in seats]
    places = places or [to_degrees.transform(roads.extent().center())]
    crs = local_crs(places)
    to_local = QgsCoordinateTransform(degrees, crs, plan.project)
    places = [to_local.transform(place) for place in places]
    seats = [seat._replace(place=place) for seat, place in zip(seats, places[len(stations) :])]
    extent = region_extent(places, roads, QgsCoordinateTransform(roads.crs(), crs, plan.project))

    if len(stations) > MOST_NUMBERED:
        _add_page(sheet, plan, tr("Map"), crs, extent, seats, "NULL")
    elif (part := crowded_part(places[: len(stations)], extent)) is None:
        _add_page(sheet, plan, tr("Map"), crs, extent, seats, "station")
    else:
        inside = ", ".join(str(int(row.get("station") or 0)) for row, at in zip(stations, places) if part.contains(at))
        title = tr("Map (the next one numbers the stations that stand close together)")
        _add_page(sheet, plan, title, crs, extent, seats, f"if(station IN ({inside}), NULL, station)")
        _add_page(sheet, plan, tr("Map, in detail"), crs, part, seats, "station")


def _add_page(
    sheet: Sheet,
    plan: PlanLayers,
    title: str,
    crs: QgsCoordinateReferenceSystem,
    extent: QgsRectangle,
    seats: list[Seat],
    numbers: str,
) -> None:
    """`numbers` is the expression that labels the stations."""
    landscape, needed = extent.width() > 1.3 * extent.height(), sheet.width * extent.height() / extent.width()
    if landscape or sheet.landscape or sheet.y + HEADING + needed + STRIP + LEGEND_HEIGHT > sheet.bottom:
        sheet.new_page(landscape)
    sheet.heading(title)
    shown = {role: layer for role in TOP_DOWN if role not in LEFT_OFF and (layer := plan.find(role)) is not None}
    if "routes" in shown and shown["routes"].featureCount() > MOST_ROUTES:
        del shown["routes"]
    layers = list(shown.values())
    for layer in layers:
        if layer.subsetString():
            sheet.paragraph(tr("The layer {name} has a filter, so the map shows only part of it.", name=layer.name()))
    room = sheet.bottom - sheet.y - STRIP - LEGEND_HEIGHT
    scale = min(sheet.width / extent.width(), room / extent.height())
    width, height = max(extent.width() * scale, 1.5 * LOWEST), max(extent.height() * scale, LOWEST)

    named = ", ".join(map(str, worth_naming([seat for seat in seats if extent.contains(seat.place)], scale)))
    texts = {"municipalities": f"if(town_fid IN ({named or 'NULL'}), name, NULL)", "stations": numbers}
    styles = {shown[role].id(): labelled(role, text) for role, text in texts.items() if role in shown}
    left = MARGIN + (sheet.width - width) / 2
    view = add_map(sheet, (left, sheet.y, width, height), crs, extent, layers, styles)
    add_legend(sheet, (MARGIN, sheet.y + height + STRIP, sheet.width, LEGEND_HEIGHT), view, layers)
    sheet.y += height + STRIP + LEGEND_HEIGHT
