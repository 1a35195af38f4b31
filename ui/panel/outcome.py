"""The result in words, with its curve and the next steps that it calls for."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QWidget

from ...solver.outputs.result import Summary
from ...solver.outputs.sentences import describe
from ...solver.translation import tr
from ..choices import PLANNED
from ..curve import CurveView
from ..layers.kept_layers import is_at_risk
from ..layers.plan_layers import PlanLayers
from .widgets import ALERT, HEADLINE, column, push_button, say, text_label


class Outcome(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.headline, self.alerts = text_label(HEADLINE), text_label(ALERT)
        self.facts, self.warnings = text_label(), text_label()
        self.curve = CurveView()
        self.audit = push_button(
            tr("Audit the plan on the map"), tr("Measure the stations as they are now, after any edits of yours.")
        )
        self.no_planned = push_button(
            tr("Plan again without planned roads"), tr("If such a road exists already, leaving it out hides a route.")
        )
        self.outdated, self.keeping = text_label(ALERT), text_label("font-style: italic;")
        self._column = column(self)
        top = (self.outdated, self.headline, self.alerts, self.audit, self.no_planned)
        for widget in (*top, self.facts, self.warnings, self.curve, self.keeping):
            self._column.addWidget(widget)
        self._column.addStretch()
        self.display(None)

    def display(self, summary: Summary | None, plan: PlanLayers | None = None, outdated: bool = False) -> None:
        statement, edited = describe(summary) if summary else None, bool(summary and summary.get("edited"))
        intro = tr(
            "Choose the roads and the municipalities, then click Locate counters. To try it out, click Load sample."
        )
        stale = tr("The corrections have changed since this was made. Plan again to apply them.")
        say(self.outdated, stale if outdated else "")
        say(self.headline, statement.headline if statement else "")
        say(self.alerts, "\n".join(statement.alerts) if statement else "")
        say(self.facts, "\n".join(statement.facts) if statement else intro)
        say(self.warnings, "\n".join(statement.warnings) if statement else "")
        self.audit.setVisible(edited)
        left_out = plan is not None and PLANNED in plan.record.options.exclude
        self.no_planned.setVisible(bool(summary and summary.get("planned_roads")) and not edited and not left_out)
        # On a small screen only the top shows, and for a budget the curve is the answer.
        partial = summary and (summary.get("budget") is not None or summary.get("target") is not None)
        self._column.removeWidget(self.curve)
        self._column.insertWidget(4 if partial else 7, self.curve)
        self.curve.display(None if edited else summary)

    def show_keeping(self, plan: PlanLayers | None) -> None:
        """Where the plan is kept, or that it is not."""
        layer = plan.find(plan.main_role) if plan else None
        if plan is None or layer is None:
            text = ""
        elif plan.path:
            text = tr("Saved in {name}.", name=plan.path.name)
        elif is_at_risk(layer):
            text = tr("This plan is temporary until you save the project, or save it as a file.")
        else:
            text = tr("Kept inside the project.")
        if layer is not None and layer.subsetString():
            text += " " + tr(
                "A filter hides part of {name}. The figures and exports cover all of it.", name=layer.name()
            )
        say(self.keeping, text)
