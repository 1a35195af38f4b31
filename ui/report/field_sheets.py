"""Field sheets as an atlas: a page for each site, with what a crew needs to find it and room for what they find."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from typing import Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsLayoutItemMap,
    QgsMapLayer,
    QgsPointXY,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
    QgsVectorTileLayer,
)

from ...solver.outputs.station_sentences import poor_site_words, station_place
from ...solver.translation import number, tr
from ..layers.features import RESULT_MARK
from ..layers.kept_layers import KEEP_MARK
from ..layers.plan_layers import PlanLayers
from ..map_tools.spot import row_of
from .listings import Row, own
from .maps import DEGREES, STRIP, add_legend, add_map, local_crs
from .print_styles import drawn_only, labelled
from .sheet import MARGIN, Sheet
from .wording import day

FIELDS = ("title", "place", "details", "substitutes", "stations")
CLOSE_UP = 10_000
MOST_SUBSTITUTES = 5
OF_THIS_SITE = "array_contains(string_to_array(attribute(@atlas_feature, 'stations')), to_string(station))"


def site_layer(plan: PlanLayers, stations: list[Row], breathe: Callable[[], None]) -> QgsVectorLayer:
    """The atlas's coverage: a point for each site, with the texts of its sheet as fields, which no label evaluates."""
    sites: dict[object, list[Row]] = defaultdict(list)
    for at, row in enumerate(stations):
        sites[own(row, "site") or row.get("station") or f"#{at}"].append(row)
    fields = "".join(f"&field={name}:string(0)" for name in FIELDS)
    layer = QgsVectorLayer(f"Point?crs={DEGREES}{fields}", tr("Field sheets: {plan}", plan=plan.title), "memory")
    substitutes, features = _substitutes(plan, stations, breathe), []
    for site, rows in sites.items():
        breathe()
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(rows[0]["lon"], rows[0]["lat"])))
        spare = [text for row in rows for text in substitutes[row.get("station")]]
        if len(spare) > MOST_SUBSTITUTES:
            spare[MOST_SUBSTITUTES:] = [tr("And {count} more.", count=number(len(spare) - MOST_SUBSTITUTES))]
        feature.setAttributes(
            [
                tr("Site {number}", number=site),
                station_place(rows[0]),
                "\n".join(_details(rows)),
                "\n".join(spare) or (tr("None.") if "substitutes" in plan.ids else tr("Not worked out for this plan.")),
                ",".join(str(row.get("station")) for row in rows),
            ]
        )
        features.append(feature)
    layer.dataProvider().addFeatures(features)
    layer.updateExtents()
    layer.setCustomProperty(RESULT_MARK, "field_sheets")
    layer.setCustomProperty(KEEP_MARK, 1)
    return layer


def _position(lon: float, lat: float) -> str:
    """With decimal points in every language, since that is what a GPS or a phone takes."""
    return f"{lat:.6f}, {lon:.6f}"


def _details(rows: list[Row]) -> Iterator[str]:
    yield tr("Latitude and longitude, WGS 84:")
    for row in rows:
        yield f"{tr('Station {number}', number=row.get('station'))}: {_position(row['lon'], row['lat'])}"
    if codes := dict.fromkeys(code for row in rows if (code := own(row, "road_code"))):
        yield f"{tr('Stretch')}: {', '.join(codes)}"
    if rows[0].get("near_town"):
        yield tr("Nearest town: {town}", town=rows[0]["near_town"])
    if poor := dict.fromkeys(code for row in rows for code in (own(row, "poor") or "").split()):
        yield f"{tr('Drawbacks')}: {poor_site_words(' '.join(poor))}"


def _substitutes(plan: PlanLayers, stations: list[Row], breathe: Callable[[], None]) -> dict[object, list[str]]:
    """A line for each, by station; the good sites first. A station moved off its stretch of road has lost them."""
    layer, lines = plan.find("substitutes"), defaultdict[object, list[str]](list)
    if layer is None:
        return lines
    to_degrees = QgsCoordinateTransform(layer.crs(), QgsCoordinateReferenceSystem(DEGREES), plan.project)
    counted = set(plan.record.summary["segments"])
    in_place = {row.get("station") for row in stations if str(row.get("seg_id")) in counted}
    found = [(row_of(feature), feature.geometry()) for feature in layer.getFeatures() if feature["station"] in in_place]
    for row, shape in sorted(found, key=lambda pair: (bool(pair[0]["poor"]), -pair[0]["length_m"])):
        breathe()
        middle = to_degrees.transform(shape.interpolate(shape.length() / 2).asPoint())
        text = tr(
            "For station {number}: {road}, {metres} m of road around {position}",
            number=row["station"],
            road=row["road_name"] or tr("Unnamed road"),
            metres=number(row["length_m"]),
            position=_position(middle.x(), middle.y()),
        )
        lines[row["station"]].append(f"{text} ({poor_site_words(row['poor'])})" if row["poor"] else text)
    return lines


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
    """A close-up over the project's background maps, and a wider one that shows the way there."""
    places = [site.geometry().asPoint() for site in sites.getFeatures()]
    crs, roles = local_crs(places), ("stations", "existing", "municipalities", "substitutes", "segments")
    layers = {role: layer for role in roles if (layer := plan.find(role)) is not None}
    styles = {layers[role].id(): drawn_only(role, OF_THIS_SITE) for role in ("substitutes",) if role in layers}
    backgrounds, far = _backgrounds(plan), _wider_scale(plan, crs)
    # With no background, a close-up of a rural road is one line on a white page.
    shown, near = [*layers.values(), *backgrounds], CLOSE_UP if backgrounds else min(far / 10, 2.5 * CLOSE_UP)
    close = add_map(sheet, (MARGIN, 31, sheet.width, 90), crs, _around(sheet.width, near), shown, styles)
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
    """At which the map spans about two of the usual distances between towns."""
    towns = plan.layer("municipalities")
    extent = QgsCoordinateTransform(towns.crs(), crs, plan.project).transformBoundingBox(towns.extent())
    apart = (extent.width() * extent.height() / max(towns.featureCount(), 1)) ** 0.5
    return float(min(max(25 * apart, 50_000), 750_000))


def _backgrounds(plan: PlanLayers) -> list[QgsMapLayer]:
    visible = plan.project.layerTreeRoot().checkedLayers()
    return [layer for layer in visible if isinstance(layer, (QgsRasterLayer, QgsVectorTileLayer)) and layer.isValid()]
