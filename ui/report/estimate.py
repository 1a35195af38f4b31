"""An estimate's report: the result, how well it predicts, what it rests on, its map, the matrix, and every count."""

from __future__ import annotations

from dataclasses import replace

from ...solver.outputs.result import Summary
from ...solver.outputs.wording.describe import describe
from ...solver.outputs.wording.matrix import matrix_alerts, matrix_facts, matrix_lines
from ...solver.translation import tr
from ..estimate.counts import count_rows
from ..estimate.plots import plot_of
from ..estimate.wording import Row
from ..layers.plan_layers import PlanLayers
from . import estimate_tables as tables
from .map_page import Region, add_map_page, region_of
from .paper.page import Sheet
from .paper.tables import TextColumn, add_table
from .sections import add_alerts, add_corrections, add_inputs, add_left_out, add_problems, add_result
from .wording import estimate_limits

MOST_NAMED = 60
"""Counts whose names still leave the volumes readable on the map."""
PLOT_WIDTH = 105.0
"""In millimetres."""


def lay_out_estimate(sheet: Sheet, plan: PlanLayers) -> None:
    summary, counts, region = plan.record.summary, count_rows(plan), region_of(sheet, plan, [])
    statement, of_matrix = describe(summary), matrix_lines(summary)
    # The matrix has a page of its own. Its alerts stand on both.
    facts = [fact for fact in statement.facts if fact not in of_matrix]
    add_result(sheet, plan, tr("Estimate of traffic volumes"), replace(statement, facts=facts))
    sheet.section(tr("How to read the volumes"), estimate_limits())
    if plot := plot_of(counts, "predicted"):
        sheet.charts([plot], PLOT_WIDTH)
    _add_errors_and_totals(sheet, summary)
    add_inputs(sheet, plan.record)
    add_corrections(sheet, plan)
    add_problems(sheet, plan)
    add_left_out(sheet, summary.get("left_out", []))

    labels = {"counts": "site" if len(counts) <= MOST_NAMED else "if(status = 'doubtful', site, NULL)"}
    add_map_page(sheet, plan, tr("Vehicles a day"), region, ("counts", "volumes", "municipalities"), labels)
    if of_matrix:
        _add_matrix(sheet, plan, counts, region)

    if counts:
        sheet.new_page(landscape=True)
        key = tr("Vehicles a day. Each prediction and its range come from the other counts.")
        _add_titled(sheet, tr("Counts"), key, tables.count_columns(list(counts.values())))
    sheet.footer(plan.title)


def _add_errors_and_totals(sheet: Sheet, summary: Summary) -> None:
    if bands := summary.get("errors_by_volume"):
        key = tr(
            "Each count, doubtful or not, is predicted from the others. %RMSE is the root mean square error over the "
            "mean count."
        )
        _add_titled(sheet, tr("Errors by size of volume"), key, tables.error_columns(bands))
    if classes := summary.get("vehicle_km_by_class"):
        key = tr("Modelled totals. A class with few counts has an uncertain total.")
        _add_titled(sheet, tr("Vehicle-km a day by class of road"), key, tables.class_columns(classes))


def _add_matrix(sheet: Sheet, plan: PlanLayers, counts: dict[int, Row], region: Region) -> None:
    summary = plan.record.summary
    sheet.new_page()
    sheet.paragraph(tr("O-D matrix"), 18, bold=True)
    add_alerts(sheet, list(matrix_alerts(summary)))
    for fact in matrix_facts(summary):
        sheet.paragraph(fact)
    if plots := [plot for field in ("assigned", "assigned_unseen") if (plot := plot_of(counts, field))]:
        sheet.charts(plots, min(sheet.width / len(plots), PLOT_WIDTH))
    if bands := summary["matrix_errors_by_volume"]:
        key = tr("Assigned against counted. Only the counts left out of the fit show how well the matrix predicts.")
        _add_titled(sheet, tr("%RMSE by size of volume"), key, tables.matrix_error_columns(bands))
    if bands := summary["matrix_trip_lengths"]:
        _add_titled(sheet, tr("Trip lengths"), "", tables.trip_length_columns(bands))
    if (lines := plan.find("desire_lines")) is not None and lines.featureCount():
        key = tr("Modelled trips a day, in both directions. Seen is the share that passes a count.")
        _add_titled(sheet, tr("The heaviest pairs"), key, tables.pair_columns(lines))
        title = tr("Trips a day between municipalities")
        add_map_page(sheet, plan, title, region, ("municipalities", "desire_lines"), {}, background="volumes")


def _add_titled(sheet: Sheet, heading: str, key: str, columns: list[TextColumn]) -> None:
    """Keep a short table on one page with its heading."""
    sheet.heading(heading, 22 + 4.5 * min(len(columns[0].cells), 10))
    if key:
        sheet.paragraph(key, 8)
    add_table(sheet, columns)
