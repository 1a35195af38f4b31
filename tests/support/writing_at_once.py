"""The panel's two kinds of writing, done at once and not in a task."""

from traffic_counters.solver.control import Control
from traffic_counters.ui.saving.saving import LayerExport, PlanSaving


def export_stations(plan, path):
    _at_once(LayerExport(plan, path))


def save_plan(plan, path, more=None):
    _at_once(PlanSaving(plan, path, more))


def _at_once(writing):
    try:
        writing.run(Control())
        writing.finish()
    finally:
        writing.discard()
