"""The report's maps, each on a page that is upright or on its side as suits the region."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsPointXY, QgsRectangle

from ...solver.outputs.files.styles import TOP_DOWN
from ...solver.translation import tr
from ..layers.plan_layers import PlanLayers
from .listings import Row
from .paper.extents import crowded_part, region_extent
from .paper.maps import DEGREES, STRIP, add_legend, add_map, local_crs
from .paper.page import MARGIN, Sheet
from .paper.print_styles import as_background, labelled
from .town_names import Seat, seats_by_size, worth_naming

LEFT_OFF = ("problems", "changes", "unseen_trips", "substitutes")
HEADING, LEGEND_HEIGHT = 12.0, 20.0
LOWEST = 60.0
"""Millimetres of frame for a region with no height, such as one straight road."""
MOST_NUMBERED = 200
"""Stations whose numbers still leave room for the names of towns."""
MOST_ROUTES = 50
"""Routes with no counter that can still be told apart. More would hide the counters."""


class Region(NamedTuple):
    """What a map shows, all in its own CRS."""

    crs: QgsCoordinateReferenceSystem
    extent: QgsRectangle
    seats: list[Seat]
    stations: list[QgsPointXY]


def region_of(sheet: Sheet, plan: PlanLayers, stations: list[Row]) -> Region:
    roads, degrees = plan.layer(plan.roads_role), QgsCoordinateReferenceSystem(DEGREES)
    to_degrees = QgsCoordinateTransform(roads.crs(), degrees, plan.project)
    seats = seats_by_size(plan, stations, sheet.breathe)
    points = [QgsPointXY(row["lon"], row["lat"]) for row in stations] + [seat.point for seat in seats]
    if (counts := plan.find("counts")) is not None:
        on_roads = (count for count in counts.getFeatures("status <> 'unmatched'") if count.hasGeometry())
        points += [to_degrees.transform(count.geometry().asPoint()) for count in on_roads]
    points = points or [to_degrees.transform(roads.extent().center())]
    crs = local_crs(points)
    to_local = QgsCoordinateTransform(degrees, crs, plan.project)
    points = [to_local.transform(point) for point in points]
    return Region(
        crs=crs,
        extent=region_extent(points, roads, QgsCoordinateTransform(roads.crs(), crs, plan.project)),
        seats=[seat._replace(point=point) for seat, point in zip(seats, points[len(stations) :])],
        stations=points[: len(stations)],
    )


def add_plan_maps(sheet: Sheet, plan: PlanLayers, stations: list[Row]) -> None:
    """Add the region, and a second map where the stations stand too close for their numbers."""
    region, roles = region_of(sheet, plan, stations), [role for role in TOP_DOWN if role not in LEFT_OFF]
    if (routes := plan.find("routes")) is not None and routes.featureCount() > MOST_ROUTES:
        roles.remove("routes")
    if len(stations) > MOST_NUMBERED:
        add_map_page(sheet, plan, tr("Map"), region, roles, {"stations": "NULL"})
    elif (part := crowded_part(region.stations, region.extent)) is None:
        add_map_page(sheet, plan, tr("Map"), region, roles, {"stations": "station"})
    else:
        crowded = (row for row, point in zip(stations, region.stations) if part.contains(point))
        inside = ", ".join(str(int(row.get("station") or 0)) for row in crowded)
        title = tr("Map (the next one numbers the stations that stand close together)")
        add_map_page(sheet, plan, title, region, roles, {"stations": f"if(station IN ({inside}), NULL, station)"})
        add_map_page(sheet, plan, tr("Map, in detail"), region._replace(extent=part), roles, {"stations": "station"})


def add_map_page(
    sheet: Sheet,
    plan: PlanLayers,
    title: str,
    region: Region,
    roles: Iterable[str],
    labels: dict[str, str],
    background: str = "",
) -> None:
    """Draw the layers of `roles`, from the top down, over the layer of the role `background` in grey.

    `labels` has, by role, the expression that labels its features.
    """
    extent = region.extent
    landscape, needed = extent.width() > 1.3 * extent.height(), sheet.width * extent.height() / extent.width()
    if landscape or sheet.landscape or sheet.y + HEADING + needed + STRIP + LEGEND_HEIGHT > sheet.bottom:
        sheet.new_page(landscape)
    sheet.heading(title)
    shown = {role: layer for role in (*roles, background) if (layer := plan.find(role)) is not None}
    for layer in shown.values():
        if layer.subsetString():
            sheet.paragraph(tr("The layer {name} has a filter, so the map shows only part of it.", name=layer.name()))
    room = sheet.bottom - sheet.y - STRIP - LEGEND_HEIGHT
    scale = min(sheet.width / extent.width(), room / extent.height())
    width, height = max(extent.width() * scale, 1.5 * LOWEST), max(extent.height() * scale, LOWEST)

    named = ", ".join(map(str, worth_naming([seat for seat in region.seats if extent.contains(seat.point)], scale)))
    labels = {"municipalities": f"if(town_fid IN ({named or 'NULL'}), name, NULL)", **labels}
    styles = {shown[role].id(): labelled(role, text) for role, text in labels.items() if role in shown}
    if background in shown:
        styles[shown[background].id()] = as_background(background)
    frame = MARGIN + (sheet.width - width) / 2, sheet.y, width, height
    view = add_map(sheet, frame, region.crs, extent, list(shown.values()), styles)
    explained = [layer for role, layer in shown.items() if role != background]
    add_legend(sheet, (MARGIN, sheet.y + height + STRIP, sheet.width, LEGEND_HEIGHT), view, explained)
    sheet.y += height + STRIP + LEGEND_HEIGHT
