"""The dock panel: it lays out its parts, connects each click to one call, and shows the plan that is on the map."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QWidget

from ...solver.translation import tr
from ..estimate.tools import EstimateTools
from ..layers.plan_layers import PlanLayers
from ..map_tools.tools import MapTools
from ..resources import load_sample, load_sample_counts
from ..study.plans import Plans
from . import next_steps
from .buttons import PlanButtons, RunButtons
from .controls import settings
from .controls.dialogs import ask_source
from .controls.form import Form
from .controls.inputs import Inputs
from .controls.progress import Runner
from .controls.widgets import column
from .files import Files
from .pages.comparison import ComparisonPage
from .pages.options import OptionsPage
from .pages.problems import ProblemPage
from .pages.question import QuestionPage
from .pages.result import Outcome
from .pages.sites import SitePage
from .pages.tabs import QUESTION_TAB, RESULT_TAB, Tabs
from .plan_bar import PlanBar
from .start_jobs import Runs, repeated_job
from .station_watch import StationWatch
from .table_layers import TableLayers
from .zoom import Zoom


class Panel(QgsDockWidget):
    def __init__(self, iface: Any, plans: Plans, tools: MapTools, estimate_tools: EstimateTools) -> None:  # noqa: QGS105 (the plugin's own)
        super().__init__("Traffic Counters", iface.mainWindow())
        self.setObjectName("trafficCountersPanel")
        self._canvas, self._project = iface.mapCanvas(), QgsProject.instance()
        self.plans, self.tools, self.estimate_tools, self.runner = plans, tools, estimate_tools, Runner()
        self.inputs = Inputs(self._project, tools.installed)
        self.options = Form(self.inputs)
        self._runs = Runs(plans, self.options, self.runner, tools)
        self._files, self._tables = Files(self._canvas, plans, self.runner), TableLayers(self.inputs, self.runner)
        self._stations, self._zoom = StationWatch(self.runner), Zoom(self._canvas, plans)
        self._displayed: PlanLayers | None = None
        self._outdated = False
        self._lay_out()
        # What scripts click and read.
        self.locate, self.again, self.check = self.run_buttons.locate, self.run_buttons.again, self.run_buttons.check
        self.sample, self.open = self.run_buttons.sample, self.run_buttons.open
        self.export, self.save, self.report = self.buttons.export, self.buttons.save, self.buttons.report
        self.problems, self.error, self.note = self.problem_page.list, self.runner.error, self.runner.note
        self._connect_clicks()
        self._connect_parts()
        self._watching = (
            (self._project.layerLoaded, self.inputs.follow_loading),
            (self._project.layersAdded, self.inputs.follow_layers),
            (self._project.layersWillBeRemoved, self.inputs.forget),
            (self._project.layersRemoved, self.inputs.follow_layers),
            (self._project.cleared, self._recall),
            (self._project.writeProject, self._remember),
            (self._project.projectSaved, self._update),
            (iface.projectRead, self._recall),
            (self._canvas.selectionChanged, self.question.refresh),
            (plans.changed, self._display),
            (plans.chosen, self._take_options),
            (tools.said, self.runner.tell),
            (estimate_tools.said, self.runner.tell),
            (tools.installed.changed, self.inputs.follow_installed),
            (tools.installed.changed, self.options.offer_station_fields),
            (tools.installed.changed, self.sites.follow_marks),
            (tools.corrections.changed, self._follow_corrections),
        )
        for signal, slot in self._watching:
            signal.connect(slot)
        self._recall()

    @property
    def plan(self) -> PlanLayers | None:
        return self.plans.shown

    def _lay_out(self) -> None:
        self.plan_bar = PlanBar(self.plans, self.runner, self.tools.corrections)
        self.options_page = OptionsPage(self.options)
        self.question = QuestionPage(self.options, self.options_page)
        self.outcome = Outcome()
        self.problem_page, self.sites = ProblemPage(self.tools), SitePage(self.tools.installed, self.runner)
        self.tabs = Tabs(self.question, self.outcome, self.problem_page, self.sites)
        self.comparison = ComparisonPage(self._project, self.plans, self.runner, self._runs.request_to_compare)
        self.run_buttons = RunButtons()
        self.buttons = PlanButtons(self.tools.actions(), self.estimate_tools.actions())
        self.setWidget(QWidget())
        self.widget().setFocusProxy(self.tabs)
        layout = column(self.widget(), 4)
        for widget in (self.plan_bar, self.tabs, self.comparison, self.runner, self.run_buttons, self.buttons):
            layout.addWidget(widget, int(widget in (self.tabs, self.comparison)))

    def _connect_clicks(self) -> None:
        runs, files, inputs, settled = self._runs, self._files, self.inputs, self._stations.settled
        for signal, action in (
            (self.locate.clicked, runs.answer),
            (self.check.clicked, runs.check),
            (self.sample.clicked, self._load_sample),
            (self.open.clicked, self._open),
            (self.run_buttons.reset.clicked, self.options_page.reset),
            (self.again.clicked, runs.again),
            (self.export.triggered, partial(settled, files.export)),
            (self.save.clicked, partial(settled, files.save)),
            (self.report.clicked, partial(settled, files.report)),
            (self.buttons.field_sheets.triggered, partial(settled, files.field_sheets)),
            (self.buttons.export_pairs.triggered, partial(settled, files.export_pairs)),
            (self.buttons.export_matrix.triggered, files.export_matrix),
            (self.plan_bar.open.triggered, self._open),
            (self.plan_bar.check.triggered, runs.check),
            (self.plan_bar.audit.triggered, runs.audit_plan),
            (self.plan_bar.compare.clicked, self._compare),
            (inputs.open_table.clicked, partial(self._tables.open, inputs.towns, tr("Municipalities"))),
            (self.question.open_counters.clicked, partial(self._tables.open, inputs.counters, tr("Counters"))),
            (self.question.open_counts.clicked, partial(self._tables.open, inputs.counts, tr("Counts"))),
            (
                self.question.open_candidates.clicked,
                partial(self._tables.open, inputs.candidates, tr("Candidate sites")),
            ),
            (self.outcome.audit.clicked, runs.audit_plan),
            (self.outcome.no_planned.clicked, runs.again_without_planned),
            (self.outcome.whole_towns.clicked, runs.again_with_whole_towns),
            (self.outcome.plan_next.clicked, self._ask_where_next),
            (self.sites.estimate.clicked, self._ask_for_estimate),
            (self.tools.plan_again, runs.again),
            (self.tools.exclude_planned, runs.again_without_planned),
        ):
            self.runner.on(signal, action)
        self.runner.on(self.problems.fix_wanted, self.tools.apply_fix, 1)
        self.runner.on(self.problems.chosen, self._zoom.to_problem, 1)
        self.runner.on(self.sites.station_chosen, self._zoom.to_station, 1)

    def _connect_parts(self) -> None:
        self.sites.count_chosen.connect(self.estimate_tools.show_count)
        self.outcome.plots.chosen.connect(self.estimate_tools.show_count)
        self.comparison.toggled.connect(self._show_comparison)
        self._stations.changed.connect(self._describe)
        self._runs.finished.connect(self._show_result)
        for signal in (
            self.runner.busy_changed,
            self.options.changed,
            self.tabs.currentChanged,
            self.problem_page.changed,
        ):
            signal.connect(self._update)

    def keyPressEvent(self, event: Any) -> None:
        enter = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if enter and event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            if self.run_buttons.isVisible():
                (self.locate if self.locate.isVisible() else self.again).click()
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
        """Show another project."""
        self.runner.cancel()
        self.runner.clear()
        settings.recall(self._project, self.options)
        self._display()
        self.tabs.setCurrentIndex(RESULT_TAB if self.plan else QUESTION_TAB)
        with self.runner.showing_errors():
            self._tables.refill()

    def _take_options(self) -> None:
        self.options.restore(*settings.of_plan(self.plans.current()))
        self.runner.clear()

    def _display(self) -> None:
        plan = self.plan
        if plan is not self._displayed:
            self._displayed = plan
            self.problem_page.display(plan)
        self.tabs.follow(plan)
        self._stations.watch(plan)
        self.plan_bar.refresh()
        self._describe()
        self._follow_corrections()
        with self.runner.showing_errors():
            self.comparison.follow()

    def _follow_corrections(self) -> None:
        self._outdated = self.plan is not None and self.tools.corrections.differ_from(self.plan)
        self._update()

    def _describe(self) -> None:
        self.outcome.display(None)
        self.sites.display(self.plan)
        with self.runner.showing_errors():
            self.outcome.display(self._stations.summary(), self.plan)

    def _update(self, *_: Any) -> None:
        """Show the controls that apply to the page in sight, and disable those that must wait for a task."""
        plan, idle, job = self.plan, self.runner.task is None, self.options.job()
        asking = self.tabs.currentIndex() == QUESTION_TAB and self.comparison.pair is None
        repeated, changes = repeated_job(plan) if plan else "", list(self.options_page.changes().values())
        self.run_buttons.refresh(job, repeated, changes, asking=asking, outdated=self._outdated)
        self.buttons.refresh(plan, idle)
        self.buttons.setVisible(not asking)
        for widget in (
            self.plan_bar,
            self.run_buttons,
            self.sites.mark,
            self.comparison.other,
            *self.outcome.next_steps,
        ):
            widget.setEnabled(idle)
        self.plan_bar.compare.setVisible(bool(self.comparison.candidates()))
        self.plan_bar.take_corrections.setVisible(self._outdated)
        self.outcome.show_outdated(self.again.text() if self._outdated else "")
        self.outcome.show_keeping(plan)
        self.tabs.show_problems(self.problem_page.left())

    def _show_result(self, only_if_unseen: bool = True) -> None:
        self.tabs.open(RESULT_TAB)
        self._zoom.to_plan(only_if_unseen)

    def _ask_for_estimate(self) -> None:
        self.runner.tell(next_steps.estimate_from_stations(self.options))
        self.tabs.open(QUESTION_TAB)

    def _ask_where_next(self) -> None:
        self.runner.tell(next_steps.plan_after_estimate(self.options, self.plans.current()))
        self.tabs.open(QUESTION_TAB)

    def _compare(self) -> None:
        if self.comparison.pair:
            self.comparison.finish()
        else:
            self._stations.settled(self.comparison.compare, *self.comparison.candidates())

    def _show_comparison(self, is_open: bool) -> None:
        self.tabs.setVisible(not is_open)
        self.comparison.setVisible(is_open)
        self._update()

    def _load_sample(self) -> None:
        roads, towns = load_sample(self._project)
        self.inputs.roads.choose(roads)
        self.inputs.towns.choose(towns)
        self.inputs.counts.choose(load_sample_counts(self._project))
        self._zoom.to_layer(towns)

    def _open(self) -> None:
        if path := ask_source(self, tr("Open plan"), "GeoPackage (*.gpkg *.GPKG)"):
            self.open_plan(path)

    def open_plan(self, path: Path) -> None:
        """Open a saved plan. One that the project has already is shown, so that no two plans edit one file."""
        plan = self.plans.in_file(path)
        if plan is None:
            plan = PlanLayers.open(self._project, path)
            self.plans.add(plan)
            # The plan's corrections must not replace those that the project has.
            if not len(self.tools.corrections) and self.tools.corrections.differ_from(plan):
                self.tools.corrections.restore(plan)
        self.plans.choose(plan)
        self._show_result(only_if_unseen=False)
