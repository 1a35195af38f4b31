"""Fill in the question that follows from a result. Each function gives a sentence on what is left to do."""

from __future__ import annotations

from ...solver.translation import tr
from ..layers.plan_layers import PlanLayers
from ..resources import SAMPLE_RECORDS
from .controls import settings
from .controls.form import BUDGET, ESTIMATE, Form


def estimate_from_stations(form: Form) -> str:
    form.ask(ESTIMATE)
    form.inputs.use_installed.setChecked(True)
    if form.inputs.records.filePath():
        return ""
    roads = form.inputs.roads.currentLayer()
    if roads is not None and roads.name() == tr("Roads (fictional)"):
        form.inputs.records.setFilePath(str(SAMPLE_RECORDS))
        return tr("The sample's simulated records are chosen. Click Estimate volumes.")
    return tr("Under Records, choose the file that the counters produced. Its sites are the stations' numbers.")


def plan_after_estimate(form: Form, estimate: PlanLayers) -> str:
    """Make the estimate's counts the existing counters of a budget for volumes."""
    form.restore(*settings.of_plan(estimate))
    form.inputs.counters.choose(form.inputs.counts.currentLayer())
    form.ask(BUDGET)
    form.editors["objective"].set("volumes")
    return tr("Set the limit, and click Locate counters. The plan learns from the counts that you have.")
