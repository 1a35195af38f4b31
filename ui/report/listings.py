"""The report's tables: stations, existing counters and corrections."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform

from ...solver.outputs.result import Summary
from ...solver.outputs.wording.stations import poor_site_words
from ...solver.translation import number, tr
from ..charts.curve import curve_of
from ..layers.features import row_of, unfiltered_source
from ..layers.plan_layers import PlanLayers
from ..map_tools.correction import corrections_of
from .paper.maps import DEGREES
from .paper.tables import TextColumn

Row = dict[str, Any]


def own(station: Row, field: str) -> Any:
    """Read a field that came with format 2. In an older plan, a field of that name is the road layer's own."""
    return station.get(field) if "subs_count" in station else None


def road_of(station: Row) -> str:
    road, state = str(station.get("road_name") or tr("Unnamed road")), own(station, "road_state")
    if station.get("seg_id") is None:
        return tr("On no road")
    return f"{road} ({state})" if state and not road.startswith(state) else road


def towns_of(station: Row) -> str:
    a, b = station.get("town_a"), station.get("town_b")
    if a and b and a != b:
        return f"{a} \N{EN DASH} {b}"
    near = station.get("near_town") or a or b
    return tr("near {town}", town=near) if near else ""


def figure_column(heading: str, values: list[Any], decimals: int = 0) -> TextColumn:
    return TextColumn(heading, [number(v, decimals) if isinstance(v, (int, float)) else "" for v in values], True)


def _numbers(heading: str, values: list[Any]) -> TextColumn:
    """List numbers that name things, and so take no thousands separator."""
    return TextColumn(heading, ["" if value is None else str(value) for value in values], True)


def _trips(flows: list[Any], summary: Summary) -> TextColumn:
    """List flows as shares, since a number of modelled trips would be read as vehicles a day."""
    total = summary.get("trips_total")
    return figure_column(
        tr("Trips (%)"), [100 * flow / total if total and flow is not None else None for flow in flows], 2
    )


def station_columns(stations: list[Row], summary: Summary) -> list[TextColumn]:
    def field(name: str) -> list[Any]:
        return [row.get(name) for row in stations]

    def newer(name: str) -> list[Any]:
        return [own(row, name) for row in stations]

    return [
        _numbers(tr("No."), field("station")),
        _numbers(tr("Site"), newer("site")),
        TextColumn(tr("Road"), [road_of(row) for row in stations]),
        TextColumn(tr("Stretch code"), [code or "" for code in newer("road_code")]),
        figure_column("km", newer("km"), 1),
        TextColumn(tr("Between"), [towns_of(row) for row in stations]),
        figure_column(tr("Latitude"), field("lat"), 5),
        figure_column(tr("Longitude"), field("lon"), 5),
        _numbers(tr("Order"), field("rollout") if curve_of(summary) else []),
        figure_column(tr("Expected error (%)"), field("error_exp") if summary.get("objective") == "volumes" else []),
        _trips(newer("flow"), summary),
        TextColumn(tr("Drawbacks"), [poor_site_words(codes) for codes in newer("poor")]),
    ]


def existing_columns(plan: PlanLayers, stations: list[Row]) -> list[TextColumn]:
    """List the existing counters, with those on no road last. In an audit, the others are its stations."""
    layer = plan.layer("existing")
    to_degrees = QgsCoordinateTransform(layer.crs(), QgsCoordinateReferenceSystem(DEGREES), plan.project)
    source = unfiltered_source(layer)
    counters = sorted(source.getFeatures(), key=lambda counter: counter["status"] == "unmatched")
    number_on = {row["seg_id"]: row.get("station") for row in stations if row.get("seg_id") is not None}
    rows = [row_of(counter) for counter in counters]
    points = [to_degrees.transform(c.geometry().asPoint()) if c.hasGeometry() else None for c in counters]
    status = {
        "needed": tr("Needed"),
        "redundant": tr("Redundant counter"),
        "one_way": tr("Counts one direction only"),
        "inactive": tr("Out of service"),
        "unmatched": tr("Counter on no road"),
    }
    return [
        _numbers(tr("Feature"), [row.get("source_fid") for row in rows]),
        _numbers(tr("Station"), [number_on.get(row["seg_id"]) for row in rows]),
        TextColumn(tr("Finding"), [status.get(row["status"], "") for row in rows]),
        figure_column(tr("Counter to road (m)"), [row.get("dist_m") for row in rows]),
        figure_column(tr("Latitude"), [None if point is None else point.y() for point in points], 5),
        figure_column(tr("Longitude"), [None if point is None else point.x() for point in points], 5),
        _trips([row.get("flow") for row in rows], plan.record.summary),
    ]


def correction_columns(plan: PlanLayers) -> list[TextColumn]:
    """List the corrections that the plan was made with, if any."""
    made = corrections_of(plan, QgsCoordinateReferenceSystem(DEGREES))
    if not made:
        return []
    positions = [" → ".join(f"{number(at.y(), 5)}; {number(at.x(), 5)}" for at in item.places) for item, _ in made]
    return [
        TextColumn(tr("Correction"), [item.label for item, _ in made]),
        TextColumn(f"{tr('Latitude')}; {tr('Longitude')}", positions),
        TextColumn(tr("Finding"), [tr("Applied") if ok else tr("Matches nothing; not applied") for _, ok in made]),
    ]
