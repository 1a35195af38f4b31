"""Field sheets as an atlas: a page for each site, with what a crew needs to find it and room for what they find."""

from __future__ import annotations

from datetime import date

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsLayoutItemMap,
    QgsLayoutObject,
    QgsMapLayer,
    QgsProperty,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
    QgsVectorTileLayer,
)

from ...solver.translation import tr
from ..layers.plan_layers import PlanLayers
from .paper.maps import STRIP, add_legend, add_map, local_crs
from .paper.page import MARGIN, Sheet
from .paper.print_styles import drawn_only, labelled, with_road_names
from .wording import day

CLOSE_UP = 10_000
TO_THE_JUNCTION = "clamp(5000, ceil(coalesce(to_end_m, 0) * 28 / 5000) * 5000, 100000)"
"""The scale at which the nearer end of the site's segment lies within the close-up."""
OF_THIS_SITE = "array_contains(string_to_array(attribute(@atlas_feature, 'stations')), to_string(station))"


def lay_out_field_sheets(sheet: Sheet, plan: PlanLayers, sites: QgsVectorLayer) -> None:
    atlas = sheet.layout.atlas()
    atlas.setCoverageLayer(sites)
    atlas.setPageNameExpression("title")
    atlas.setEnabled(True)

    def field(name: str, frame: tuple[float, float, float, float], size: float, bold: bool = False) -> None:
        label = sheet.label("", size, bold)
        label.setText(f'[% "{name}" %]')
        sheet.place(label, *frame)

    field("title", (MARGIN, MARGIN - 3, sheet.width, 9), 18, bold=True)
    field("place", (MARGIN, MARGIN + 6, sheet.width, 10), 11)
    _add_maps(sheet, plan, sites)
    field("details", (MARGIN, 151, 92, 52), 9)
    sheet.y = 202
    sheet.heading(tr("Substitutes"), 0)
    field("substitutes", (MARGIN, sheet.y, sheet.width, 28), 8)
    sheet.y += 25
    sheet.heading(tr("Notes"), 0)
    for y in range(round(sheet.y) + 5, round(sheet.bottom) - 6, 8):
        sheet.line([(MARGIN, y), (MARGIN + sheet.width, y)], "#999999", 0.15)
    for text, left in ((tr("Visited by"), MARGIN), (tr("Date"), MARGIN + 125)):
        sheet.place(sheet.label(f"{text}:", 9), left, sheet.bottom - 5, 55, 5)
    footer = f"{plan.title} · {day(date.today())} · Traffic Counters"
    if plan.summary().get("edited"):
        footer += " · " + tr("The stations were changed by hand after the plan was checked.")
    sheet.place(sheet.label(footer, 7), MARGIN, sheet.bottom + 3, sheet.width, 7)


def _add_maps(sheet: Sheet, plan: PlanLayers, sites: QgsVectorLayer) -> None:
    """Add a close-up over the project's background maps, and a wider one that shows the way there."""
    points = [site.geometry().asPoint() for site in sites.getFeatures()]
    crs = local_crs(points)
    roles = ("stations", "existing", "municipalities", "substitutes", "segments")
    layers = {role: layer for role in roles if (layer := plan.find(role)) is not None}
    styles = {layers[role].id(): drawn_only(role, OF_THIS_SITE) for role in ("substitutes",) if role in layers}
    backgrounds, far = _backgrounds(plan), _wider_scale(plan, crs)
    shown, named = [*layers.values(), *backgrounds], {**styles, layers["segments"].id(): with_road_names()}
    close = add_map(sheet, (MARGIN, 31, sheet.width, 90), crs, _around(sheet.width, CLOSE_UP), shown, named)
    if not backgrounds:
        # A close-up of a rural road would be one line on a white page.
        scale = QgsProperty.fromExpression(TO_THE_JUNCTION)
        close.dataDefinedProperties().setProperty(QgsLayoutObject.DataDefinedProperty.MapScale, scale)
    keyed = [layer for role, layer in layers.items() if role != "municipalities"]
    add_legend(sheet, (MARGIN, 121 + STRIP, sheet.width, 18), close, keyed)
    if "stations" in layers:
        styles = {**styles, layers["stations"].id(): labelled("stations", f"if({OF_THIS_SITE}, station, NULL)")}
    wide = _around(84, far)
    wider = add_map(sheet, (MARGIN + 96, 151, 84, 48), crs, wide, list(layers.values()), styles)
    for view in (close, wider):
        view.setAtlasDriven(True)
        view.setAtlasScalingMode(QgsLayoutItemMap.AtlasScalingMode.Fixed)


def _around(width: float, scale: float) -> QgsRectangle:
    metres = width / 1000 * scale
    return QgsRectangle(-metres / 2, -1, metres / 2, 1)


def _wider_scale(plan: PlanLayers, crs: QgsCoordinateReferenceSystem) -> float:
    """Find the scale at which the map spans about two of the usual distances between towns."""
    towns = plan.layer("municipalities")
    extent = QgsCoordinateTransform(towns.crs(), crs, plan.project).transformBoundingBox(towns.extent())
    apart = (extent.width() * extent.height() / max(towns.featureCount(), 1)) ** 0.5
    return float(min(max(25 * apart, 50_000), 750_000))


def _backgrounds(plan: PlanLayers) -> list[QgsMapLayer]:
    visible = plan.project.layerTreeRoot().checkedLayers()
    return [layer for layer in visible if isinstance(layer, (QgsRasterLayer, QgsVectorTileLayer)) and layer.isValid()]
