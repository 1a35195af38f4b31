"""Start a job from the panel, and make its result the plan shown."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...solver.errors import InputError
from ...solver.options import Options
from ...solver.outputs.files.plan_file import Record
from ...solver.translation import amount, number, tr
from ..layers.edited_stations import whole
from ..layers.plan_layers import PlanLayers
from ..libraries import freeze_warning, highs_freezes, require_libraries
from ..map_tools.store import Corrections
from ..reading.capture import capture
from ..study.plans import Plans
from ..task import PlanningTask
from .controls import settings
from .controls.dialogs import confirm
from .controls.form import Form
from .controls.progress import Runner


class Runs(QObject):
    finished = pyqtSignal()

    def __init__(self, plans: Plans, form: Form, runner: Runner, corrections: Corrections) -> None:
        super().__init__()
        self._plans, self._form, self._runner, self._corrections = plans, form, runner, corrections

    def answer(self) -> None:
        """Answer the panel's question afresh."""
        self._start(self._form.job())

    def check(self) -> None:
        self._start("check")

    def again(self) -> None:
        """With today's corrections and options, and as close to the plan shown as equally good plans allow."""
        plan = self._plans.current()
        self._require_layers_of(plan)
        job = "check" if plan.record.summary["job"] == "check" else self._form.job()
        self._start(job, earlier=plan)

    def again_without_planned(self) -> None:
        self._form.no_planned.setChecked(True)
        self.again()

    def audit_plan(self) -> None:
        """The stations as they are now, with the existing counters that they were planned around."""
        plan = self._plans.current()
        self._require_layers_of(plan)
        # An audit's stations include the existing counters already.
        roles = ("stations", "existing") if plan.record.summary["job"] == "locate" else ("stations",)
        self._start("audit", [plan.layer(role) for role in roles if role in plan.ids], plan)

    def _require_layers_of(self, plan: PlanLayers) -> None:
        """The lists fall back on a guess when a plan's layers are gone, and a guess is no ground for a revision."""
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

    def _start(self, job: str, audited: list[QgsVectorLayer] | None = None, earlier: PlanLayers | None = None) -> None:
        require_libraries()
        options, state, chosen = self._form.options(), self._form.state(), self._form.inputs.counters.currentLayer()
        if job == "audit" and not audited and chosen is None:
            raise InputError(tr("Choose the layer of counters to audit."))
        request = self._form.inputs.request(job, options, audited or ([] if chosen is None else [chosen]))
        request = replace(request, edits=[capture(layer) for layer in self._corrections.layers()])
        if earlier is not None and job == "locate" and "stations" in earlier.ids:
            request, state["previous"] = replace(request, previous=whole(earlier.layer("stations"))), earlier.title
        freezes = job == "locate" and options.method == "exact" and highs_freezes()
        if freezes and not confirm(self._runner, freeze_warning() + "\n\n" + tr("Run it anyway?")):
            return
        if earlier is not None and audited:
            name, state["audited"] = tr("Audit of {name}", name=earlier.title), earlier.title
        elif earlier is not None and _asks_the_same(earlier.record, job, options):
            name = _revision(earlier.title, [plan.title for plan in self._plans.all])
        else:
            name = _first_name(job, options, state["counters"])
        project = QgsProject.instance()
        settings.remember(project, self._form)

        def finish(value: Any) -> None:
            result, content = value
            record = Record(result.summary, result.options, list(content), state, name, route_model=result.route_model)
            self._form.inputs.hide_layers()
            self._plans.add(PlanLayers.add(project, record, content))
            self.finished.emit()

        self._runner.start(PlanningTask(request), tr("Reading the layers"), finish)


def _asks_the_same(record: Record, job: str, options: Options) -> bool:
    return (record.summary["job"], record.options.budget, record.options.target) == (
        job,
        options.budget,
        options.target,
    )


def _first_name(job: str, options: Options, counters: str | None) -> str:
    """Empty for the job's usual name."""
    if job == "audit":
        return tr("Audit of {name}", name=counters)
    if job == "locate" and options.budget is not None:
        return tr("Budget of {count}", count=number(options.budget))
    if job == "locate" and options.target is not None:
        return tr("Target of {share}%", share=amount(options.target))
    return ""


def _revision(title: str, taken: list[str]) -> str:
    """The next of: Plan, Plan v2, Plan v3."""
    stem = re.sub(r" v\d+$", "", title)
    versions = [int(found[1]) for name in taken if (found := re.fullmatch(re.escape(stem) + r" v(\d+)", name))]
    return f"{stem} v{max([1, *versions]) + 1}"
