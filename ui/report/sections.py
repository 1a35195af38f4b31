"""The parts that the report of a plan and that of an estimate share."""

from __future__ import annotations

from ...solver.inputs.fields import fold
from ...solver.outputs.files.plan_file import Record
from ...solver.outputs.wording.statement import Statement
from ...solver.translation import number, tr
from ..choices import changed_options
from ..layers.plan_layers import PlanLayers
from ..layers.problems import problem_rows
from . import wording
from .listings import correction_columns
from .paper.page import Sheet
from .paper.tables import add_table

PROBLEMS_SHOWN, NAMED_IN_WARNING, NAMES_A_PARAGRAPH = 10, 8, 60


def add_result(sheet: Sheet, plan: PlanLayers, title: str, statement: Statement) -> None:
    sheet.paragraph(title, 18, bold=True)
    sheet.paragraph(plan.title, 12)
    sheet.paragraph(wording.origin(plan.record), 8)
    sheet.paragraph(statement.headline, 11, bold=True, fill="#dcecf7")
    add_alerts(sheet, statement.alerts)
    for fact in statement.facts:
        sheet.paragraph(fact)
    sheet.section(tr("Warnings"), statement.warnings)


def add_alerts(sheet: Sheet, alerts: list[str]) -> None:
    for alert in alerts:
        sheet.paragraph(alert, 10, bold=True, fill="#fdf0cf")


def add_inputs(sheet: Sheet, record: Record) -> None:
    sheet.section(tr("Input layers"), wording.inputs(record))
    options = [f"{label}: {value}" for label, value in changed_options(record.options)]
    sheet.section(tr("Options that differ from their defaults"), options or [tr("All options are at their defaults.")])


def add_corrections(sheet: Sheet, plan: PlanLayers) -> None:
    if corrections := correction_columns(plan):
        sheet.heading(tr("Corrections"))
        add_table(sheet, corrections)
    else:
        sheet.section(tr("Corrections"), [tr("No corrections were made.")])


def add_problems(sheet: Sheet, plan: PlanLayers) -> None:
    layer = plan.find("problems")
    if layer is not None and (total := layer.featureCount()):
        first = tr("First problems, of {number}", number=number(total))
        sheet.heading(first if total > PROBLEMS_SHOWN else tr("Problems"))
        for problem in problem_rows(plan, PROBLEMS_SHOWN):
            mark = f" ({tr('Problem checked').lower()})" if problem["checked"] else ""
            sheet.paragraph(f"{problem['rank']}. {problem['message']}{mark}", 8)


def add_left_out(sheet: Sheet, names: list[str]) -> None:
    """Name them all. The warning names only the first few, and the reader of a tender needs the rest."""
    if len(names) > NAMED_IN_WARNING:
        sheet.heading(tr("Municipalities left out"))
        names = sorted(names, key=fold)
        for at in range(0, len(names), NAMES_A_PARAGRAPH):
            sheet.paragraph(", ".join(names[at : at + NAMES_A_PARAGRAPH]), 8)
