"""The result: the answer, a picture, and what needs attention. The other figures are folded away."""

from __future__ import annotations

from dataclasses import replace

from qgis.PyQt.QtWidgets import QWidget

from ....solver.options import Options
from ....solver.outputs.files.plan_file import FIRST_RELEASE
from ....solver.outputs.result import Summary
from ....solver.outputs.wording.describe import describe
from ....solver.outputs.wording.matrix import matrix_lines
from ....solver.outputs.wording.statement import Statement
from ....solver.outputs.wording.stations import change_facts
from ....solver.translation import tr
from ...charts.curve import curve_of
from ...charts.view import ChartView
from ...choices import PLANNED, changed_options
from ...estimate.plots import EstimatePlots
from ...layers.kept_layers import is_at_risk
from ...layers.plan_layers import PlanLayers
from ..controls.widgets import (
    ALERT,
    CAUTION,
    HEADLINE,
    HINT,
    NOTICE,
    WARNING,
    Fold,
    Paragraphs,
    column,
    push_button,
    say,
    text_label,
)

WARNINGS_UNDER_PICTURE, WARNINGS_ALONE = 2, 4
"""About as many as a small screen shows. The others are folded."""


class Outcome(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.outdated, self.headline, self.alerts = text_label(ALERT), text_label(HEADLINE), Paragraphs(WARNING)
        self.changes, self.keeping = text_label(NOTICE), text_label(HINT)
        self.curve, self.plots = ChartView(), EstimatePlots()
        self.warnings, self.other_warnings = Paragraphs(CAUTION, tr("Needs your attention")), Paragraphs(CAUTION)
        self.facts = Paragraphs()
        self.more_warnings, self.details = Fold(tr("More warnings")), Fold(tr("Details"))
        for fold, text in ((self.more_warnings, self.other_warnings), (self.details, self.facts)):
            fold.form.setContentsMargins(0, 0, 0, 4)
            fold.form.addRow(text)
        self.audit = push_button(
            tr("Audit the plan on the map"), tr("Measure the stations as they are now, after any edits of yours.")
        )
        self.whole_towns = push_button(tr("Plan again with whole towns"))
        self.no_planned = push_button("", tr("If such a road exists already, leaving it out hides a route."))
        self.plan_next = push_button(
            tr("Plan the next counters…"), tr("Spend a budget where new counts lower the expected error most.")
        )
        self.next_steps = self.audit, self.whole_towns, self.no_planned, self.plan_next
        answer = self.outdated, self.headline, self.alerts, self.audit, self.whole_towns, self.changes
        attention = self.warnings, self.more_warnings, self.no_planned
        layout = column(self)
        for widget in (*answer, self.curve, self.plots, *attention, self.details, self.plan_next):
            layout.addWidget(widget)
        layout.addStretch()
        layout.addWidget(self.keeping)
        self.display(None)

    def display(self, summary: Summary | None, plan: PlanLayers | None = None) -> None:
        figures = summary or Summary()
        statement = describe(summary) if summary else Statement("", [], [], [])
        job, edited = figures.get("job"), bool(figures.get("edited"))
        # These answer what was asked: what a revision changed, and what the matrix holds.
        leading = [fact for fact in (*change_facts(figures), *matrix_lines(figures)[:1]) if fact in statement.facts]
        point_towns = plan is not None and plan.record.version == FIRST_RELEASE
        old = tr("Version 0.1 made this, and took each town as a single point. Its figures hold only for that map.")
        say(self.headline, statement.headline)
        self.alerts.say([old] * point_towns + statement.alerts)
        say(self.changes, "\n".join(leading))
        self.curve.display(curve_of(summary))
        self.plots.display(plan)
        self._show_warnings(statement.warnings)
        self.facts.say([*(fact for fact in statement.facts if fact not in leading), *_options_of(plan)])
        self.details.setVisible(bool(self.facts.text()))
        self.audit.setVisible(edited)
        self.whole_towns.setVisible(point_towns and job == "locate")
        with_planned = plan is not None and figures.get("planned_roads") and PLANNED not in plan.record.options.exclude
        self.no_planned.setVisible(bool(with_planned) and job in ("locate", "estimate") and not edited)
        self.no_planned.setText(
            tr("Estimate again without planned roads") if job == "estimate" else tr("Plan again without planned roads")
        )
        self.plan_next.setVisible(job == "estimate")

    def _show_warnings(self, warnings: list[str]) -> None:
        in_sight = WARNINGS_ALONE if self.curve.isHidden() and self.plots.isHidden() else WARNINGS_UNDER_PICTURE
        # A fold for one warning would take as much room as the warning.
        in_sight += len(warnings) == in_sight + 1
        self.warnings.say(warnings[:in_sight])
        self.other_warnings.say(warnings[in_sight:])
        self.more_warnings.show_number(len(warnings[in_sight:]))
        self.more_warnings.setVisible(len(warnings) > in_sight)

    def show_outdated(self, button: str) -> None:
        """Say that the corrections have changed, and which button applies them. With no button, say nothing."""
        text = tr("The corrections have changed since this was made. Click {button} to apply them.", button=button)
        say(self.outdated, text if button else "")

    def show_keeping(self, plan: PlanLayers | None) -> None:
        """Say where the plan is kept, or that it is not."""
        layer = plan.find(plan.main_role) if plan else None
        if plan is None or layer is None:
            text = ""
        elif plan.path:
            text = tr("Saved in {name}.", name=plan.path.name)
        elif is_at_risk(layer):
            text = tr("This result is temporary until you save it, or the project.")
        else:
            text = tr("Kept inside the project.")
        if layer is not None and layer.subsetString():
            text += " " + tr(
                "A filter hides part of {name}. The figures and exports cover all of it.", name=layer.name()
            )
        say(self.keeping, text)


def _options_of(plan: PlanLayers | None) -> list[str]:
    # The headline has the limit and the objective.
    options = replace(plan.record.options, budget=None, target=None, objective=Options.objective) if plan else Options()
    changed = [f"{label}: {value}" for label, value in changed_options(options)]
    return [tr("Changed options: {options}", options="; ".join(changed))] if changed else []
