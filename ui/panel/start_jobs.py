"""Start a job from the panel, and make its result the plan shown."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...solver.errors import InputError
from ...solver.options import Options
from ...solver.outputs.files.plan_file import IMPLIED_OPTIONS, record_of
from ...solver.translation import number, tr
from ..layers.edited_stations import whole
from ..layers.plan_layers import PlanLayers
from ..libraries import freeze_warning, highs_freezes, require_libraries
from ..map_tools.tools import MapTools
from ..reading.capture import Source, capture
from ..request import Request
from ..study import names
from ..study.plans import Plans
from ..task import PlanningTask
from .controls import settings
from .controls.dialogs import confirm
from .controls.form import JOB_OF, Form
from .controls.progress import Runner


def repeated_job(plan: PlanLayers) -> str:
    """Name the job that makes this plan again. After an audit of a plan's stations, that is the plan's job."""
    return JOB_OF.get(plan.record.inputs.get("question", ""), plan.job) if plan.job == "audit" else plan.job


class Runs(QObject):
    finished = pyqtSignal()

    def __init__(self, plans: Plans, form: Form, runner: Runner, tools: MapTools) -> None:
        super().__init__()
        self._plans, self._form, self._runner, self._tools = plans, form, runner, tools

    def answer(self) -> None:
        """Answer the panel's question as a new result."""
        self._start(self.request(self._form.job()))

    def check(self) -> None:
        self._start(self.request("check"))

    def again(self) -> None:
        """Run with today's corrections and options, and stay as close to the plan shown as equally good plans allow."""
        self._repeat(self._return_to_plan())

    def again_without_planned(self) -> None:
        plan = self._return_to_plan()
        self._form.no_planned.setChecked(True)
        self._repeat(plan)

    def again_with_whole_towns(self) -> None:
        """Drop the options that only stand for how the first release worked."""
        plan = self._return_to_plan()
        # That release joined all crossings unless told otherwise.
        crossings = ["crossings"] if plan.record.options.crossings == "join" else []
        self._form.set_defaults([*IMPLIED_OPTIONS[1], *crossings])
        self._repeat(plan)

    def audit_plan(self) -> None:
        """Audit the stations as they are now, with the existing counters that they were planned around."""
        plan = self._return_to_plan()
        # An audit's stations include the existing counters already.
        roles = ("stations", "existing") if plan.job == "locate" else ("stations",)
        request = self.request("audit", [capture(plan.layer(role)) for role in roles if role in plan.ids])
        self._start(request, tr("Audit of {name}", name=plan.title), plan, {"audited": plan.title})

    def request(self, job: str, counters: list[Source] | None = None) -> Request:
        """Capture the panel's choices and the corrections. `counters` replace those that the panel has."""
        require_libraries()
        form = self._form
        if counters is None:
            counters = form.inputs.counter_sources(job, form.inputs.installed_in_use())
        request = form.inputs.request(job, form.options(), counters)
        if job == "audit" and not counters:
            raise InputError(tr("Choose the layer of counters to audit."))
        if job == "estimate" and not counters:
            raise InputError(tr("Choose a layer of counts, or mark the stations of a plan as installed."))
        edits = [capture(layer) for layer in self._tools.corrections.layers()]
        return replace(request, edits=edits, matrix=job == "estimate" and form.matrix.isChecked())

    def request_to_compare(self) -> Request | None:
        """Capture the inputs on which two plans are judged: those of the plan shown, if the project has them."""
        plan, form = self._plans.current(), self._form
        if form.inputs.missing(plan.record.inputs) or not form.inputs.road_layers():
            return None
        typed = form.options(), form.state()
        form.restore(*settings.of_plan(plan))
        try:
            # An audit's counters are its stations, so it has no others.
            stations = plan.record.inputs.get("installed", ())
            return self.request(
                "locate", [] if plan.job == "audit" else form.inputs.counter_sources("locate", stations)
            )
        finally:
            form.restore(*typed)

    def _return_to_plan(self) -> PlanLayers:
        """Give the plan shown, with its question back in the form if the planner has moved on to another job."""
        plan = self._plans.current()
        if plan.job != "check" and self._form.job() != repeated_job(plan):
            self._form.restore(*settings.of_plan(plan))
        # The lists fall back on a guess when a plan's layers are gone, and a revision must not rest on a guess.
        missing = self._form.inputs.missing(plan.record.inputs)
        if missing and not confirm(
            self._runner,
            tr(
                "This plan was made from layers that are not in the project: {names}. "
                "Go on with the layers chosen under Question?",
                names=", ".join(missing),
            ),
        ):
            raise InputError(tr("Add the plan's layers to the project, and choose them under Question."))
        return plan

    def _repeat(self, plan: PlanLayers) -> None:
        request, notes = self.request(repeated_job(plan)), {}
        same = names.asks_the_same(plan.record, request.job, request.options)
        name = names.revision(plan.title, [each.title for each in self._plans.all]) if same else ""
        if request.job == "locate" and "stations" in plan.ids:
            request, notes = replace(request, previous=whole(plan.layer("stations"))), {"previous": plan.title}
            if same:
                request = replace(request, options=self._less_installed(request.options, plan))
        self._start(request, name, plan, notes)

    def _less_installed(self, options: Options, plan: PlanLayers) -> Options:
        """Take the plan's installed stations off its budget, since a budget is for new counters."""
        spent = len(self._tools.installed.of(plan)) if self._form.inputs.use_installed.isChecked() else 0
        if not spent or options.budget is None:
            return options
        left = max(options.budget - spent, 0)
        if not left:
            raise InputError(tr("This plan's whole budget is installed. To plan more, click Locate counters."))
        self._form.editors["budget"].set(left)
        self._runner.tell(
            tr("Installed already: {spent}. Left of the budget: {left}.", spent=number(spent), left=number(left))
        )
        return replace(options, budget=left)

    def _start(
        self, request: Request, name: str = "", earlier: PlanLayers | None = None, notes: dict[str, str] | None = None
    ) -> None:
        """Run the request as a task. `notes` go into the record, with the inputs."""
        job, project, state = request.job, QgsProject.instance(), {**self._form.state(), **(notes or {})}
        freezes = job == "locate" and request.options.method == "exact" and highs_freezes()
        if freezes and not confirm(self._runner, freeze_warning() + "\n\n" + tr("Run it anyway?")):
            return
        name = name or names.first_name(job, request.options, state["counters"] or tr("Installed stations"))
        settings.remember(project, self._form)

        def finish(value: Any) -> None:
            result, content = value
            self._form.inputs.hide_layers(job)
            plan = PlanLayers.add(project, replace(record_of(result, state), name=name), content)
            self._tools.carry_over(plan, earlier)
            self._plans.add(plan)
            self.finished.emit()

        self._runner.start(PlanningTask(request), tr("Reading the layers"), finish)
