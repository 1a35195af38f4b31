"""A plan's report as an editable print layout: the result, what it rests on, its map, and every station."""

from __future__ import annotations

from ...solver.outputs.result import Summary
from ...solver.outputs.wording.describe import describe
from ...solver.translation import tr
from ..charts.curve import curve_of
from ..layers.plan_layers import PlanLayers
from . import wording
from .listings import Row, existing_columns, station_columns
from .map_page import add_plan_maps
from .paper.page import Sheet
from .paper.tables import add_table
from .sections import add_corrections, add_inputs, add_left_out, add_problems, add_result


def lay_out_report(sheet: Sheet, plan: PlanLayers, stations: list[Row]) -> None:
    record, summary = plan.record, plan.summary()
    titles = {
        "locate": tr("Traffic counter plan"),
        "audit": tr("Audit of traffic counters"),
        "check": tr("Network check"),
    }
    add_result(sheet, plan, titles[summary["job"]], describe(summary))
    if curve := curve_of(summary):
        sheet.charts([curve], sheet.width)
    sheet.section(tr("What is checked and proven"), wording.assured(summary))
    sheet.section(tr("What that does not cover"), wording.not_assured(summary, record.options))
    add_inputs(sheet, record)
    if summary["job"] == "locate":
        sheet.section(tr("Method"), [wording.method(summary, record.options)])
    add_corrections(sheet, plan)
    add_problems(sheet, plan)

    add_plan_maps(sheet, plan, stations)
    if stations:
        _add_stations(sheet, stations, summary)
    if "existing" in plan.ids and plan.layer("existing").featureCount():
        sheet.heading(tr("Existing counters"), 40)
        add_table(sheet, existing_columns(plan, stations))
    add_left_out(sheet, summary["left_out"])
    sheet.footer(plan.title)


def _add_stations(sheet: Sheet, stations: list[Row], summary: Summary) -> None:
    sheet.new_page(landscape=True)
    sheet.heading(tr("Stations"))
    key = [tr("Coordinates are in degrees, WGS 84. Counters with the same site number stand side by side on one road.")]
    if curve_of(summary):
        key.append(tr("Order is that of the curve."))
    if summary.get("trips_total"):
        key.append(tr("A trip may pass several stations, so their shares do not add up."))
    sheet.paragraph(" ".join(key), 8)
    add_table(sheet, station_columns(stations, summary))
