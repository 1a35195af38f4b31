"""What the field sheets say of each site, as the layer that their atlas runs through."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsDistanceArea,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsVectorLayer,
)

from ...solver.outputs.wording.stations import poor_site_words, station_place
from ...solver.translation import number, tr
from ..layers.features import RESULT_MARK, row_of
from ..layers.kept_layers import KEEP_MARK
from ..layers.plan_layers import PlanLayers
from ..map_tools.spot import with_values
from .listings import Row, own
from .paper.maps import DEGREES

TEXTS = ("title", "place", "details", "substitutes", "stations")
MOST_SUBSTITUTES = 5


def site_layer(plan: PlanLayers, stations: list[Row], breathe: Callable[[], None]) -> QgsVectorLayer:
    """Make the atlas's layer: a point for each site, with its sheet's texts as fields, which no label evaluates."""
    sites: dict[object, list[Row]] = defaultdict(list)
    for at, row in enumerate(stations):
        sites[own(row, "site") or row.get("station") or f"#{at}"].append(row)
    fields = "".join(f"&field={name}:string(0)" for name in TEXTS) + "&field=to_end_m:double"
    layer = QgsVectorLayer(f"Point?crs={DEGREES}{fields}", tr("Field sheets: {plan}", plan=plan.title), "memory")
    substitutes, features = _substitutes(plan, stations, breathe), []
    to_end = _to_segment_end(plan, stations, breathe)
    for site, rows in sites.items():
        breathe()
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(rows[0]["lon"], rows[0]["lat"])))
        spare = [text for row in rows for text in substitutes[row.get("station")]]
        if len(spare) > MOST_SUBSTITUTES:
            spare[MOST_SUBSTITUTES:] = [tr("And {number} more.", number=number(len(spare) - MOST_SUBSTITUTES))]
        feature.setAttributes(
            [
                tr("Site {number}", number=site),
                station_place(rows[0]),
                "\n".join(_details(rows)),
                "\n".join(spare) or (tr("None.") if "substitutes" in plan.ids else tr("Not worked out for this plan.")),
                ",".join(str(row.get("station")) for row in rows),
                to_end.get(rows[0].get("seg_id")),
            ]
        )
        features.append(feature)
    layer.dataProvider().addFeatures(features)
    layer.updateExtents()
    layer.setCustomProperty(RESULT_MARK, "field_sheets")
    layer.setCustomProperty(KEEP_MARK, 1)
    return layer


def _position(lon: float, lat: float) -> str:
    """Write decimal points in every language, since that is what a GPS or a phone takes."""
    return f"{lat:.6f}, {lon:.6f}"


def _details(rows: list[Row]) -> Iterator[str]:
    yield tr("Latitude and longitude, WGS 84:")
    for row in rows:
        yield f"{tr('Station {number}', number=row.get('station'))}: {_position(row['lon'], row['lat'])}"
    if codes := dict.fromkeys(code for row in rows if (code := own(row, "road_code"))):
        yield f"{tr('Stretch code')}: {', '.join(codes)}"
    if rows[0].get("near_town"):
        yield tr("Nearest town: {town}", town=rows[0]["near_town"])
    if poor := dict.fromkeys(code for row in rows for code in (own(row, "poor") or "").split()):
        yield f"{tr('Drawbacks')}: {poor_site_words(' '.join(poor))}"


def _substitutes(plan: PlanLayers, stations: list[Row], breathe: Callable[[], None]) -> dict[object, list[str]]:
    """Write a line for each, by station, with good sites first. A station moved off its segment has none."""
    layer, lines = plan.find("substitutes"), defaultdict[object, list[str]](list)
    if layer is None:
        return lines
    to_degrees = QgsCoordinateTransform(layer.crs(), QgsCoordinateReferenceSystem(DEGREES), plan.project)
    counted = set(plan.record.summary["segments"])
    unmoved = {row.get("station") for row in stations if str(row.get("seg_id")) in counted}
    found = [(row_of(feature), feature.geometry()) for feature in layer.getFeatures() if feature["station"] in unmoved]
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


def _to_segment_end(plan: PlanLayers, stations: list[Row], breathe: Callable[[], None]) -> dict[object, float]:
    """Measure, by `seg_id`, the metres from each station to its segment's nearer end, which is mostly a junction."""
    layer, ruler, metres = plan.layer("segments"), QgsDistanceArea(), {}
    to_degrees = QgsCoordinateTransform(layer.crs(), QgsCoordinateReferenceSystem(DEGREES), plan.project)
    ruler.setSourceCrs(to_degrees.destinationCrs(), plan.project.transformContext())
    ruler.setEllipsoid("WGS84")
    points = {row["seg_id"]: QgsPointXY(row["lon"], row["lat"]) for row in stations if row.get("seg_id") is not None}
    for segment in with_values(layer, "seg_id", points):
        breathe()
        line, seg_id = segment.geometry().asPolyline(), segment["seg_id"]
        metres[seg_id] = min(ruler.measureLine(points[seg_id], to_degrees.transform(line[end])) for end in (0, -1))
    return metres
