"""The dock panel: it lays out its parts, and turns each click into one call."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsExpression, QgsProject, QgsVectorLayer
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QFrame,
    QHBoxLayout,
    QPushButton,
    QScrollArea,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ...solver.errors import InputError, PlanningError
from ...solver.outputs.plan_file import Record
from ...solver.translation import number, tr
from ..layers.plan_layers import PlanLayers
from ..layers.saving import export_stations, save_plan
from ..libraries import freeze_warning, highs_freezes, require_libraries
from ..report.layout import export_report
from ..resources import icon, load_sample
from ..task import PlanningTask
from . import settings
from .file_actions import add_point_table, ask_source, ask_target, confirm
from .inputs import Inputs, table_filter
from .options_page import OptionsPage
from .outcome import ALERT, Outcome, ProblemList, say, text_label
from .runner import Runner
from .zoom import zoom_to_layer, zoom_to_problem

RESULT_TAB, PROBLEMS_TAB, OPTIONS_TAB = range(3)


class Panel(QgsDockWidget):
    def __init__(self, iface: Any) -> None:  # noqa: QGS105 (the one that the plugin was given)
        super().__init__("Traffic Counters", iface.mainWindow())
        self.setObjectName("trafficCountersPanel")
        self._canvas, self._project = iface.mapCanvas(), QgsProject.instance()
        self.plan: PlanLayers | None = None
        self._running_inputs: dict[str, Any] = {}
        self.inputs, self.runner = Inputs(self._project), Runner()
        self.outcome, self.problems, self.options = Outcome(), ProblemList(), OptionsPage(self.inputs)
        self.error, self.note = text_label(ALERT), text_label("font-style: italic;")
        self.locate = self._button(tr("Locate counters"), lambda: self.start("locate"))
        self.locate.setIcon(icon())
        self.locate.setStyleSheet("font-weight: bold;")
        self.check = self._button(tr("Check network"), lambda: self.start("check"))
        self.export = self._button(tr("Export stations"), self._export)
        self.save = self._button(tr("Save plan"), self._save)
        self.report = self._button(tr("Report"), self._report)
        self.sample = self._button(tr("Load sample"), self._load_sample)
        self.open = self._button(tr("Open plan"), self._open)
        self._lay_out()

        self._on_click(self.options.audit, lambda: self.start("audit"))
        self._on_click(self.options.audit_plan, self._audit_plan)
        self._on_click(self.inputs.open_table, self._open_table)
        self.runner.ended.connect(self._finish)
        self.options.changed.connect(self._update)
        self.problems.itemClicked.connect(self._zoom)
        self._watching = (
            (self._project.layersAdded, self.inputs.refresh),
            (self._project.layersWillBeRemoved, self.inputs.forget),
            (self._project.layersRemoved, self._layers_removed),
            (self._project.cleared, self.runner.cancel),
            (iface.projectRead, self._recall),
        )
        for signal, slot in self._watching:
            signal.connect(slot)
        self.inputs.refresh()
        self._recall()
        self._show(None)

    def _lay_out(self) -> None:
        self.tabs = QTabWidget()
        for page, title in (
            (_scrolling(self.outcome), tr("Result")),
            (self.problems, ""),
            (_scrolling(self.options), ""),
        ):
            self.tabs.addTab(page, title)
        self.setWidget(QWidget())
        column = QVBoxLayout(self.widget())
        column.setSpacing(4)
        column.addWidget(self.inputs)
        column.addLayout(_row(self.locate, self.check))
        for widget in (self.runner, self.error, self.tabs, self.note):
            column.addWidget(widget, int(widget is self.tabs))
        column.addLayout(_row(self.export, self.save, self.report))
        column.addLayout(_row(self.sample, self.open))
        self.error.hide()

    def _button(self, text: str, action: Callable[[], None]) -> QPushButton:
        button = QPushButton(text)
        self._on_click(button, action)
        return button

    def _on_click(self, button: Any, action: Callable[[], None]) -> None:
        def guarded() -> None:
            with self._showing_errors():
                action()

        button.clicked.connect(guarded)

    @contextmanager
    def _showing_errors(self) -> Iterator[None]:
        say(self.error, "")
        try:
            yield
        except PlanningError as error:
            say(self.error, str(error))

    def shut_down(self) -> None:
        for signal, slot in self._watching:
            signal.disconnect(slot)
        self.runner.abandon()

    def start(self, job: str, counters: list[QgsVectorLayer] | None = None) -> None:
        require_libraries()
        options = self.options.options()
        request = self.inputs.request(job, options, counters or self._counters(job))
        freezes = job == "locate" and options.method == "exact" and highs_freezes()
        if freezes and not confirm(self, freeze_warning() + "\n\n" + tr("Run it anyway?")):
            return
        self._running_inputs = self.inputs.state()
        settings.remember(options, self._running_inputs)
        self.runner.start(request)
        self._update()

    def _counters(self, job: str) -> list[QgsVectorLayer]:
        chosen = self.inputs.counters.currentLayer()
        if job == "audit" and chosen is None:
            raise InputError(tr("Choose the layer of counters to audit."))
        return [] if chosen is None else [chosen]

    def _audit_plan(self) -> None:
        """The stations as they are now, with the existing counters that they were planned around."""
        plan = self._current()
        self.start("audit", [plan.layer(role) for role in ("stations", "existing") if role in plan.ids])

    def _finish(self, task: PlanningTask) -> None:
        with self._showing_errors():
            self._update()
            if task.control.cancelled:
                say(self.note, tr("Cancelled."))
            elif task.result is None:
                raise PlanningError(task.error)
            else:
                record = Record(task.result.summary, task.result.options, list(task.content), self._running_inputs)
                self._show(PlanLayers.add(self._project, record, task.content))
                self.inputs.hide_layers()
                zoom_to_layer(self._canvas, self._current().layer("segments"), only_if_unseen=True)

    def _current(self) -> PlanLayers:
        if self.plan is None:
            raise InputError(tr("There is no result yet."))
        return self.plan

    def _show(self, plan: PlanLayers | None) -> None:
        self.plan = plan
        self._describe()
        self.problems.display(plan.find("problems") if plan else None)
        self.tabs.setCurrentIndex(RESULT_TAB)
        if plan and "stations" in plan.ids:
            stations = plan.layer("stations")
            for signal in (stations.layerModified, stations.afterRollBack, stations.subsetStringChanged):
                signal.connect(self._describe)
        self._update()

    def _describe(self) -> None:
        self.outcome.display(self.plan.summary() if self.plan else None)

    def _update(self) -> None:
        plan, idle = self.plan, self.runner.task is None
        for button in (self.locate, self.check, self.options.audit):
            button.setEnabled(idle)
        for button in (self.export, self.report):
            button.setEnabled(bool(plan and "stations" in plan.ids))
        self.options.audit_plan.setEnabled(idle and self.export.isEnabled())
        self.save.setEnabled(plan is not None)
        problems = sum(plan.record.summary["problems"].values()) if plan else 0
        for tab, title, count in (
            (PROBLEMS_TAB, tr("Problems"), problems),
            (OPTIONS_TAB, tr("Options"), self.options.count_changed()),
        ):
            self.tabs.setTabText(tab, f"{title} ({number(count)})" if count else title)
        if plan and plan.path:
            say(self.note, tr("Saved in {name}.", name=plan.path.name))
        else:
            say(self.note, tr("This result is temporary until you save it.") if plan else "")

    def _layers_removed(self, ids: list[str]) -> None:
        self.inputs.refresh()
        if self.plan and (self.plan.ids.get("stations") or self.plan.ids["segments"]) in ids:
            self._show(None)

    def _recall(self) -> None:
        """The choices that name layers or fields come back only with those layers."""
        options, state = settings.recall()
        same_layers = self.inputs.has_layers_of(state)
        if same_layers:
            self.inputs.restore(state)
        self.options.set_options(options, with_fields=same_layers)

    def _zoom(self, item: Any) -> None:
        if item.data(Qt.ItemDataRole.UserRole) is not None:
            with self._showing_errors():
                zoom_to_problem(self._canvas, self._current().layer("problems"), item.data(Qt.ItemDataRole.UserRole))

    def _load_sample(self) -> None:
        roads, towns = load_sample(self._project)
        self.inputs.choose(self.inputs.roads, roads)
        self.inputs.choose(self.inputs.towns, towns)
        zoom_to_layer(self._canvas, towns, only_if_unseen=False)

    def _open_table(self) -> None:
        if path := ask_source(self, tr("Municipalities"), table_filter()):
            self.inputs.choose(self.inputs.towns, add_point_table(self._project, path))

    def _export(self) -> None:
        formats = {".shp": "Shapefile", ".csv": "CSV", ".kml": "KML", ".gpx": "GPX"}
        if path := ask_target(self, tr("Export stations"), tr("stations"), formats):
            export_stations(self._current(), path)
            say(self.note, tr("Stations written to {name}.", name=path.name))

    def _save(self) -> None:
        if path := ask_target(self, tr("Save plan"), tr("plan"), {".gpkg": "GeoPackage"}):
            save_plan(self._current(), path)
            self.problems.display(self._current().find("problems"))
            self._update()

    def _report(self) -> None:
        if path := ask_target(self, tr("Report"), tr("report"), {".pdf": "PDF"}):
            layout = export_report(self._current(), path)
            say(
                self.note,
                tr(
                    'Report written to {name}. To edit it, open the layout "{layout}".',
                    name=path.name,
                    layout=layout.name(),
                ),
            )

    def _open(self) -> None:
        if path := ask_source(self, tr("Open plan"), "GeoPackage (*.gpkg *.GPKG)"):
            self.open_plan(path)

    def open_plan(self, path: Path) -> None:
        plan = PlanLayers.open(self._project, path)
        options = plan.record.options
        if not plan.record.inputs:
            # The command line writes FIELD=VALUE where QGIS has an expression.
            rules = (rule.partition("=") for rule in options.exclude)
            options = replace(
                options, exclude=tuple(QgsExpression.createFieldEqualityExpression(f, v) for f, _, v in rules)
            )
        self.inputs.restore(plan.record.inputs)
        self.options.set_options(options)
        self._show(plan)
        zoom_to_layer(self._canvas, plan.layer("segments"), only_if_unseen=False)


def _row(*widgets: QWidget) -> QHBoxLayout:
    row = QHBoxLayout()
    for widget in widgets:
        row.addWidget(widget)
    return row


def _scrolling(widget: QWidget) -> QScrollArea:
    area = QScrollArea()
    area.setWidget(widget)
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    return area
