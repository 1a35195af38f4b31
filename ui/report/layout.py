"""The report as an editable print layout: the result first, then what it rests on, then its map and every station."""

from __future__ import annotations

from qgis.core import QgsFeatureRequest

from ...solver.inputs.fields import fold
from ...solver.outputs.result import Summary
from ...solver.outputs.wording.describe import describe
from ...solver.translation import number, tr
from ..choices import changed_options
from ..curve import chart_of
from ..layers.plan_layers import PlanLayers
from . import wording
from .listings import Row, correction_columns, existing_columns, station_columns
from .map_page import add_map_pages
from .paper.page import Sheet
from .paper.tables import add_table

PROBLEMS_SHOWN, NAMED_IN_WARNING, NAMES_A_PARAGRAPH = 10, 8, 60


def lay_out_report(sheet: Sheet, plan: PlanLayers, stations: list[Row]) -> None:
    record, summary = plan.record, plan.summary()
    statement = describe(summary)
    titles = {
        "locate": tr("Traffic counter plan"),
        "audit": tr("Audit of traffic counters"),
        "check": tr("Network check"),
    }
    sheet.paragraph(titles[summary["job"]], 18, bold=True)
    sheet.paragraph(plan.title, 12)
    sheet.paragraph(wording.origin(record), 8)
    sheet.paragraph(statement.headline, 11, bold=True, fill="#dcecf7")
    for alert in statement.alerts:
        sheet.paragraph(alert, 10, bold=True, fill="#fdf0cf")
    for fact in statement.facts:
        sheet.paragraph(fact)
    sheet.section(tr("Warnings"), statement.warnings)
    if chart := chart_of(summary):
        sheet.chart(chart)
    sheet.section(tr("What is checked and proven"), wording.assured(summary))
    sheet.section(tr("What that does not cover"), wording.not_assured(summary, record.options))
    sheet.section(tr("Input layers"), wording.inputs(record))
    options = [f"{label}: {value}" for label, value in changed_options(record.options)]
    sheet.section(tr("Options that differ from their defaults"), options or [tr("All options are at their defaults.")])
    if summary["job"] == "locate":
        sheet.section(tr("Method"), [wording.method(summary, record.options)])
    if corrections := correction_columns(plan):
        sheet.heading(tr("Corrections"))
        add_table(sheet, corrections)
    else:
        sheet.section(tr("Corrections"), [tr("No corrections were made.")])
    _add_problems(sheet, plan)

    add_map_pages(sheet, plan, stations)
    if stations:
        _add_stations(sheet, stations, summary)
    if "existing" in plan.ids and plan.layer("existing").featureCount():
        sheet.heading(tr("Existing counters"), 40)
        add_table(sheet, existing_columns(plan, stations))
    _add_left_out(sheet, summary["left_out"])
    sheet.footer(plan.title)


def _add_problems(sheet: Sheet, plan: PlanLayers) -> None:
    problems = plan.find("problems")
    if problems is not None and (count := problems.featureCount()):
        sheet.heading(
            tr("First problems, of {count}", count=number(count)) if count > PROBLEMS_SHOWN else tr("Problems")
        )
        for feature in problems.getFeatures(QgsFeatureRequest().setLimit(PROBLEMS_SHOWN)):
            sheet.paragraph(f"{feature['rank']}. {feature['message']}", 8)


def _add_left_out(sheet: Sheet, names: list[str]) -> None:
    """The warning names only the first few, and the reader of a tender needs them all."""
    if len(names) > NAMED_IN_WARNING:
        sheet.heading(tr("Municipalities left out"))
        names = sorted(names, key=fold)
        for at in range(0, len(names), NAMES_A_PARAGRAPH):
            sheet.paragraph(", ".join(names[at : at + NAMES_A_PARAGRAPH]), 8)


def _add_stations(sheet: Sheet, stations: list[Row], summary: Summary) -> None:
    sheet.new_page(landscape=True)
    sheet.heading(tr("Stations"))
    key = [tr("Coordinates are in degrees, WGS 84. Counters with one site number stand abreast on one road.")]
    if chart_of(summary):
        key.append(tr("Order is that of the coverage curve."))
    if summary.get("trips_total"):
        key.append(tr("A trip may pass several stations, so their shares do not add up."))
    sheet.paragraph(" ".join(key), 8)
    add_table(sheet, station_columns(stations, summary))
