"""The dock panel: it lays out its parts, turns each click into one call, and shows the plan that is on the map."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QTabWidget, QWidget

from ...solver.translation import number, tr
from ..layers.plan_layers import PlanLayers
from ..map_tools.tools import MapTools
from ..resources import load_sample
from ..study.plans import Plans
from .buttons import Buttons
from .controls import settings
from .controls.dialogs import ask_source
from .controls.form import Form
from .controls.inputs import Inputs
from .controls.progress import Runner
from .controls.widgets import column, scrolling
from .files import Files
from .pages.comparison import ComparisonPage
from .pages.options import OptionsPage
from .pages.problem_list import ProblemList
from .pages.problems import ProblemPage
from .pages.question import QuestionPage
from .pages.result import Outcome
from .plan_bar import PlanBar
from .start_jobs import Runs
from .station_watch import StationWatch
from .zoom import widen_to, zoom_to_layer, zoom_to_problem

QUESTION_TAB, RESULT_TAB, PROBLEMS_TAB, OPTIONS_TAB = range(4)


class Panel(QgsDockWidget):
    def __init__(self, iface: Any, plans: Plans, tools: MapTools) -> None:  # noqa: QGS105 (the plugin's own)
        super().__init__("Traffic Counters", iface.mainWindow())
        self.setObjectName("trafficCountersPanel")
        self._canvas, self._project = iface.mapCanvas(), QgsProject.instance()
        self.plans, self.tools, self.runner = plans, tools, Runner()
        self.inputs = Inputs(self._project)
        self.options = Form(self.inputs)
        self.plan_bar = PlanBar(plans, self.runner, tools.corrections)
        self.question, self.options_page = QuestionPage(self.options), OptionsPage(self.options)
        self.outcome, self.problems = Outcome(), ProblemList(tools.fix_label)
        self.problem_page = ProblemPage(self.problems)
        self.comparison = ComparisonPage(self._project, plans, self.runner)
        self.buttons = buttons = Buttons(tools.actions())
        self._runs = Runs(plans, self.options, self.runner, tools.corrections)
        self._files = Files(self._canvas, plans, self.inputs, self.runner)
        self._stations = StationWatch(self.runner)
        self._displayed: PlanLayers | None = None
        self._outdated = False
        # What scripts click and read.
        self.locate, self.again, self.open = buttons.locate, buttons.again, buttons.open
        self.export, self.save, self.report = buttons.export, buttons.save, buttons.report
        self.check, self.sample = self.question.check, self.question.sample
        self.error, self.note = self.runner.error, self.runner.note
        self._lay_out()
        self._connect_clicks()
        self._watching = (
            (self._project.layersAdded, self.inputs.refresh),
            (self._project.layersWillBeRemoved, self.inputs.forget),
            (self._project.layersRemoved, self.inputs.refresh),
            (self._project.cleared, self._recall),
            (self._project.writeProject, self._remember),
            (self._project.projectSaved, self._update),
            (iface.projectRead, self._recall),
            (self._canvas.selectionChanged, self.question.refresh),
            (plans.changed, self._display),
            (plans.chosen, self._take_options),
            (tools.said, self.runner.tell),
            (tools.corrections.changed, self._follow_corrections),
        )
        for signal, slot in self._watching:
            signal.connect(slot)
        self._recall()

    @property
    def plan(self) -> PlanLayers | None:
        return self.plans.shown

    def _lay_out(self) -> None:
        self.tabs = QTabWidget()
        # Long titles widen the panel. Arrows would hide the last tab.
        self.tabs.setUsesScrollButtons(False)
        self.tabs.addTab(scrolling(self.question), tr("Question"))
        self.tabs.addTab(scrolling(self.outcome, focus=True), tr("Result"))
        self.tabs.addTab(self.problem_page, "")
        self.tabs.addTab(scrolling(self.options_page), "")
        self.setWidget(QWidget())
        self.widget().setFocusProxy(self.tabs)
        layout = column(self.widget(), 4)
        for widget in (self.plan_bar, self.tabs, self.comparison, self.runner, self.buttons):
            layout.addWidget(widget, int(widget in (self.tabs, self.comparison)))

    def _connect_clicks(self) -> None:
        on, runs, files, buttons, settled = (
            self.runner.on,
            self._runs,
            self._files,
            self.buttons,
            self._stations.settled,
        )
        for signal, action in (
            (buttons.locate.clicked, runs.answer),
            (buttons.again.clicked, runs.again),
            (buttons.open.clicked, self._open),
            (buttons.open_another.triggered, self._open),
            (buttons.audit_plan.triggered, runs.audit_plan),
            (buttons.export.clicked, partial(settled, files.export_stations)),
            (buttons.save.clicked, partial(settled, files.save)),
            (buttons.report.clicked, partial(settled, files.report)),
            (buttons.field_sheets.triggered, partial(settled, files.field_sheets)),
            (buttons.export_pairs.triggered, partial(settled, files.export_pairs)),
            (self.plan_bar.compare.clicked, self._compare),
            (self.check.clicked, runs.check),
            (self.sample.clicked, self._load_sample),
            (self.inputs.open_table.clicked, partial(files.open_table, self.inputs.towns, tr("Municipalities"))),
            (self.question.open_counters.clicked, partial(files.open_table, self.inputs.counters, tr("Counters"))),
            (self.outcome.audit.clicked, runs.audit_plan),
            (self.outcome.no_planned.clicked, runs.again_without_planned),
            (self.tools.plan_again, runs.again),
            (self.tools.exclude_planned, runs.again_without_planned),
        ):
            on(signal, action)
        on(self.problems.fix_wanted, self.tools.apply_fix, 1)
        self.outcome.to_warnings.clicked.connect(lambda: self._scroll_result(self.outcome.warnings.y()))
        self.problems.chosen.connect(self._zoom)
        self.comparison.toggled.connect(self._show_comparison)
        self.runner.busy_changed.connect(self._update)
        self.options.changed.connect(self._update)
        self._stations.changed.connect(self._describe)
        runs.finished.connect(self._show_result)

    def keyPressEvent(self, event: Any) -> None:
        enter = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if enter and event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.locate.click()
        elif event.key() == Qt.Key.Key_Escape and self.runner.task is not None:
            self.runner.cancel()
        else:
            super().keyPressEvent(event)

    def shut_down(self) -> None:
        for signal, slot in self._watching:
            signal.disconnect(slot)
        self._stations.shut_down()
        self.runner.abandon()
        self._remember()

    def _remember(self, _document: Any = None) -> None:
        # An open panel alone is no reason to write to a project.
        if self.inputs.road_layers() or self.plans.all:
            settings.remember(self._project, self.options)

    def _recall(self) -> None:
        """For another project."""
        self.runner.cancel()
        self.runner.clear()
        self.inputs.refresh()
        settings.recall(self._project, self.options)
        self._display()
        self.tabs.setCurrentIndex(RESULT_TAB if self.plan else QUESTION_TAB)
        with self.runner.showing_errors():
            self._files.refill_table()

    def _take_options(self) -> None:
        plan = self.plans.current()
        self.options.restore(*settings.of_plan(plan))
        self.runner.clear()

    def _display(self) -> None:
        plan = self.plan
        if plan is not self._displayed:
            self._displayed = plan
            self.problem_page.display(plan)
            if plan is None:
                self.tabs.setCurrentIndex(QUESTION_TAB)
        self._stations.watch(plan)
        self.plan_bar.refresh()
        self._follow_corrections()
        with self.runner.showing_errors():
            self.comparison.follow()

    def _follow_corrections(self) -> None:
        self._outdated = self.plan is not None and self.tools.corrections.differ_from(self.plan)
        self._describe()
        self._update()

    def _describe(self) -> None:
        self.outcome.display(None)
        with self.runner.showing_errors():
            self.outcome.display(self._stations.summary(), self.plan, self._outdated)

    def _update(self) -> None:
        plan, idle = self.plan, self.runner.task is None
        self.buttons.refresh(plan, self.options.job(), idle, self._outdated)
        for widget in (self.plan_bar, self.check, self.outcome.audit, self.outcome.no_planned, self.comparison.other):
            widget.setEnabled(idle)
        self.plan_bar.compare.setEnabled(bool(self.comparison.candidates()))
        self.plan_bar.take_corrections.setEnabled(self._outdated)
        self.outcome.show_keeping(plan)
        for tab, title, count in (
            (PROBLEMS_TAB, tr("Problems"), sum(plan.record.summary["problems"].values()) if plan else 0),
            (OPTIONS_TAB, tr("Options"), len(self.options_page.changed_names())),
        ):
            self.tabs.setTabText(tab, f"{title} ({number(count)})" if count else title)

    def _show_result(self, only_if_unseen: bool = True) -> None:
        self.tabs.setCurrentIndex(RESULT_TAB)
        self._scroll_result(0)
        zoom_to_layer(self._canvas, self.plans.current().layer("segments"), only_if_unseen)
        changes = self.plans.current().find("changes")
        if changes is not None:
            widen_to(self._canvas, changes)

    def _scroll_result(self, pixels: int) -> None:
        self.tabs.widget(RESULT_TAB).verticalScrollBar().setValue(pixels)

    def _compare(self) -> None:
        if self.comparison.pair:
            self.comparison.finish()
        else:
            self._stations.settled(self.comparison.compare, *self.comparison.candidates())

    def _show_comparison(self, is_open: bool) -> None:
        self.tabs.setVisible(not is_open)
        self.comparison.setVisible(is_open)

    def _zoom(self, problem: Any) -> None:
        with self.runner.showing_errors():
            zoom_to_problem(self._canvas, self.plans.current().layer("problems"), problem)

    def _load_sample(self) -> None:
        roads, towns = load_sample(self._project)
        self.inputs.choose(self.inputs.roads, roads)
        self.inputs.choose(self.inputs.towns, towns)
        zoom_to_layer(self._canvas, towns, only_if_unseen=False)

    def _open(self) -> None:
        if path := ask_source(self, tr("Open plan"), "GeoPackage (*.gpkg *.GPKG)"):
            self.open_plan(path)

    def open_plan(self, path: Path) -> None:
        """One that the project has already is shown, so that no two plans edit one file."""
        plan = self.plans.in_file(path)
        if plan is None:
            plan = PlanLayers.open(self._project, path)
            self.plans.add(plan)
            # The project's own corrections are not to be lost to another study's.
            if not len(self.tools.corrections) and self.tools.corrections.differ_from(plan):
                self.tools.corrections.restore(plan)
        self.plans.choose(plan)
        self._show_result(only_if_unseen=False)
