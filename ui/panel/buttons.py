"""The foot of the panel: the map tools, and the buttons that are always in sight."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtWidgets import QMenu, QToolBar, QToolButton, QWidget

from ...solver.translation import tr
from ..layers.plan_layers import PlanLayers
from ..resources import icon
from .controls.widgets import column, embolden, push_button, row


class Buttons(QWidget):
    def __init__(self, map_actions: Sequence[Any]) -> None:
        super().__init__()
        self.tools = QToolBar()
        self.tools.setIconSize(QSize(20, 20))
        self.tools.setStyleSheet("QToolBar { border: none; padding: 0px; }")
        self.tools.addActions(map_actions)
        for button in self.tools.findChildren(QToolButton):
            button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.locate = push_button(tr("Locate counters"), tr("Answer the question afresh, as a new plan (Ctrl+Enter)."))
        self.locate.setIcon(icon())
        self.again = push_button(
            tr("Plan again"),
            tr("Apply the corrections and options, and keep as many of this plan's stations as possible."),
        )
        self.again.setIcon(QgsApplication.getThemeIcon("/mActionRefresh.svg"))
        self.open = push_button(tr("Open plan"))
        self.export, self.save, self.report = map(push_button, (tr("Export stations"), tr("Save plan"), tr("Report")))
        self.more, menu = push_button(tr("More"), tr("More to export, and to open")), QMenu(self)
        self.more.setMenu(menu)
        self.field_sheets = menu.addAction(tr("Field sheets…"))
        self.export_pairs = menu.addAction(tr("Station-by-pair table…"))
        self.export_pairs.setToolTip(tr("It needs a population field or a pairs table."))
        menu.setToolTipsVisible(True)
        menu.addSeparator()
        self.audit_plan = menu.addAction(tr("Audit the plan on the map"))
        self.open_another = menu.addAction(tr("Open plan…"))
        layout = column(self, 0)
        layout.addWidget(self.tools)
        layout.addLayout(row(self.locate, self.again, self.open))
        files = row(self.export, self.save, self.report, self.more)
        for at, button in enumerate((self.export, self.save, self.report, self.more)):
            # Four buttons fit a narrow panel only if each takes the room that its own words need.
            files.setStretch(at, len(button.text()) + 3)
            button.setMinimumWidth(
                button.fontMetrics().horizontalAdvance(button.text()) + (28 if button.menu() else 12)
            )
        layout.addLayout(files)

    def refresh(self, plan: PlanLayers | None, job: str, idle: bool, outdated: bool) -> None:
        """`job` is what the question asks for, and `outdated` whether the plan was made with other corrections."""
        has_stations = plan is not None and "stations" in plan.ids
        self.locate.setText(tr("Audit counters") if job == "audit" else tr("Locate counters"))
        if plan is not None and plan.record.summary["job"] == "check":
            self.again.setText(tr("Check again"))
        else:
            self.again.setText(tr("Audit again") if job == "audit" else tr("Plan again"))
        embolden(self.locate, not outdated)
        embolden(self.again, outdated)
        self.open.setVisible(plan is None)
        for widget in (self.tools, self.again, self.export, self.save, self.report, self.more):
            widget.setVisible(plan is not None)
        for button in (self.locate, self.open, self.more):
            button.setEnabled(idle)
        for button in (self.again, self.save):
            button.setEnabled(idle and plan is not None)
        for button in (self.export, self.report, self.field_sheets, self.audit_plan):
            button.setEnabled(idle and has_stations)
        self.export_pairs.setEnabled(idle and plan is not None and bool(plan.record.route_model))
