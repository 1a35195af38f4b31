"""The result in words, with its curve and the next steps that it calls for."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QWidget

from ....solver.outputs.result import Summary
from ....solver.outputs.wording.describe import Statement, describe
from ....solver.outputs.wording.stations import change_facts
from ....solver.translation import number, tr
from ...choices import PLANNED
from ...curve import CurveView
from ...layers.kept_layers import is_at_risk
from ...layers.plan_layers import PlanLayers
from ..controls.widgets import ALERT, CAUTION, HEADLINE, NOTICE, Paragraphs, column, push_button, say, text_label


class Outcome(QWidget):
    """On a small screen only the top shows, so whatever calls for the planner's attention has a place there."""

    def __init__(self) -> None:
        super().__init__()
        self.outdated, self.headline, self.alerts = text_label(ALERT), text_label(HEADLINE), text_label(ALERT)
        self.changes, self.planned = text_label(NOTICE), text_label()
        self.facts, self.warnings = Paragraphs(), Paragraphs(CAUTION, tr("Warnings"))
        self.curve, self.keeping = CurveView(), text_label("font-style: italic;")
        self.audit = push_button(
            tr("Audit the plan on the map"), tr("Measure the stations as they are now, after any edits of yours.")
        )
        self.no_planned = push_button(
            tr("Plan again without planned roads"), tr("If such a road exists already, leaving it out hides a route.")
        )
        self.to_warnings = push_button("")
        self._column = column(self)
        top = (self.outdated, self.headline, self.alerts, self.changes, self.to_warnings, self.audit, self.planned)
        for widget in (*top, self.no_planned, self.facts, self.warnings, self.curve, self.keeping):
            self._column.addWidget(widget)
        self._column.addStretch()
        self.display(None)

    def display(self, summary: Summary | None, plan: PlanLayers | None = None, outdated: bool = False) -> None:
        figures = summary or Summary()
        intro = tr(
            "Choose the roads and the municipalities, then click Locate counters. To try it out, click Load sample."
        )
        statement = describe(summary) if summary else Statement("", [], [intro], [])
        edited, changes = bool(figures.get("edited")), set(change_facts(figures)).intersection(statement.facts)
        stale = tr("The corrections have changed since this was made. Plan again to apply them.")
        say(self.outdated, stale if outdated else "")
        say(self.headline, statement.headline)
        say(self.alerts, "\n".join(statement.alerts))
        say(self.changes, "".join(changes))
        self.facts.say([fact for fact in statement.facts if fact not in changes])
        self.warnings.say(statement.warnings)
        self.to_warnings.setText(tr("Read the warnings ({count})", count=number(len(statement.warnings))))
        self.to_warnings.setVisible(bool(statement.warnings and statement.facts))
        self.audit.setVisible(edited)
        left_out = plan is not None and PLANNED in plan.record.options.exclude
        offered = bool(figures.get("planned_roads")) and not edited and not left_out
        on_planned = figures.get("stations_on_planned", 0) if offered else 0
        say(self.planned, tr("Stations on planned roads: {count}.", count=number(on_planned)) if on_planned else "")
        self.no_planned.setVisible(offered)
        self._put(self.no_planned, self.planned if on_planned else self.warnings)
        # For a budget, the curve is the answer.
        limited = figures.get("budget") is not None or figures.get("target") is not None
        self._put(self.curve, self.to_warnings if limited else self.warnings)
        self.curve.display(None if edited else summary)

    def _put(self, widget: QWidget, after: QWidget) -> None:
        self._column.removeWidget(widget)
        self._column.insertWidget(self._column.indexOf(after) + 1, widget)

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
