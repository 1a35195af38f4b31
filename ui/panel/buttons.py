"""The foot of the panel: the buttons that apply to the page in sight and to the plan shown."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QWidget

from ...solver.translation import tr
from ..layers.plan_layers import PlanLayers
from ..resources import icon
from .controls.widgets import (
    NOTICE,
    ActionRow,
    column,
    embolden,
    fitted_row,
    menu_button,
    push_button,
    row,
    say,
    text_label,
)

MOST_CHANGES_NAMED = 4
"""A longer list would leave no room for the question."""


class RunButtons(QWidget):
    """What starts a job. Options that differ from their defaults are named here, where no scrolling hides them."""

    def __init__(self) -> None:
        super().__init__()
        self.changes = text_label(NOTICE)
        self.reset = push_button(tr("Reset"), tr("Give these options their defaults."))
        self.sample = push_button(tr("Load sample"), tr("Add a small fictional region to try things on."))
        self.open = push_button(tr("Open plan"))
        self.check = push_button(tr("Check network"), tr("List the gaps and other doubts, without planning."))
        self.locate = push_button("", tr("Answer the question as a new result (Ctrl+Enter)."))
        self.locate.setIcon(icon())
        embolden(self.locate)
        self.again = push_button("", tr("Apply the corrections and options. A plan keeps as many stations as it can."))
        self.again.setIcon(QgsApplication.getThemeIcon("/mActionRefresh.svg"))
        layout, changes = column(self, 0), row(self.changes, self.reset)
        changes.setStretch(1, 0)
        for line in (changes, fitted_row(self.sample, self.open, self.check), row(self.locate, self.again)):
            layout.addLayout(line)

    def refresh(self, job: str, repeated: str, changes: Sequence[str], *, asking: bool, outdated: bool) -> None:
        """Show the buttons that apply.

        Args:
            job: The job of the question.
            repeated: The job that makes the plan shown again. It is empty if there is no plan.
            changes: The options that differ from their defaults, in words.
            asking: The question is in sight.
            outdated: The plan shown was made with other corrections.
        """
        first = {"audit": tr("Audit counters"), "estimate": tr("Estimate volumes")}
        again = {"check": tr("Check again"), "audit": tr("Audit again"), "estimate": tr("Estimate again")}
        self.locate.setText(first.get(job, tr("Locate counters")))
        self.again.setText(again.get(repeated, tr("Plan again")))
        embolden(self.again, outdated)
        named = "; ".join(changes[:MOST_CHANGES_NAMED]) + "; …" * (len(changes) > MOST_CHANGES_NAMED)
        say(self.changes, tr("Changed options: {options}", options=named) if changes and asking else "")
        self.reset.setVisible(bool(changes) and asking)
        for button in (self.sample, self.open, self.check):
            button.setVisible(not repeated)
        self.locate.setVisible(asking)
        # Under the question it offers to keep the plan's stations. Elsewhere it is there to apply corrections.
        self.again.setVisible(job == repeated == "locate" if asking else outdated)
        self.again.setEnabled(bool(repeated))
        self.setVisible(asking or outdated)


class PlanButtons(QWidget):
    """Under a result. A menu lists only what the plan shown can do."""

    def __init__(self, map_actions: Sequence[Any], estimate_actions: Sequence[Any]) -> None:
        super().__init__()
        self._map_actions = map_actions
        self.tools = menu_button(tr("Map tools"), tr("Correct the plan on the map. A right-click there does the same."))
        self.tools.menu().aboutToShow.connect(self._list_tools)
        self.exports = menu_button(tr("Export"))
        menu = self.exports.menu()
        self.export = menu.addAction("")
        self.field_sheets = menu.addAction(tr("Field sheets…"))
        self.export_pairs = menu.addAction(tr("Station-by-pair table…"))
        self.export_matrix = menu.addAction(tr("O-D matrix…"))
        self.report = push_button(tr("Report"), tr("Write a PDF with the result, its assumptions and a map."))
        self.save = push_button(tr("Save"), tr("Save it all in one GeoPackage, which opens in any QGIS."))
        self.views, layout = ActionRow(estimate_actions), column(self, 0)
        layout.addWidget(self.views)
        layout.addLayout(fitted_row(self.tools, self.exports, self.report, self.save))

    def _list_tools(self) -> None:
        menu = self.tools.menu()
        for action in menu.actions():
            menu.removeAction(action)
        menu.addActions([action for action in self._map_actions if action.isEnabled()])

    def refresh(self, plan: PlanLayers | None, idle: bool) -> None:
        has_stations = plan is not None and "stations" in plan.ids
        is_estimate = plan is not None and plan.job == "estimate"
        self.export.setText(tr("Volumes…") if is_estimate else tr("Stations…"))
        for control, applies in (
            (self.exports, has_stations or is_estimate),
            (self.export, has_stations or is_estimate),
            (self.report, has_stations or is_estimate),
            (self.field_sheets, has_stations),
            (self.export_pairs, has_stations and plan is not None and bool(plan.record.route_model)),
            (self.export_matrix, plan is not None and bool(plan.record.matrix)),
            (self.save, plan is not None),
        ):
            control.setVisible(applies)
            control.setEnabled(applies and idle)
        self.tools.setVisible(not is_estimate)
        self.views.setVisible(is_estimate)
