"""Follow the planner's edits to the stations of the plan shown, without holding up the window."""

from __future__ import annotations

from typing import Callable

from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...solver.outputs.result import Summary
from ...solver.translation import tr
from ..layers.plan_layers import PlanLayers
from ..libraries import require_libraries
from ..task import Task
from .controls.progress import Runner


class StationWatch(QObject):
    """Whether a moved station still counts its segment is known only once the plan's roads have been read."""

    changed = pyqtSignal()

    def __init__(self, runner: Runner) -> None:
        super().__init__()
        self._runner = runner
        self._plan: PlanLayers | None = None
        self._watched: set[str] = set()
        # One edit sends many signals, and the layer must not be changed from within any of them.
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._catch_up)

    def watch(self, plan: PlanLayers | None) -> None:
        self._plan, layer = plan, plan.find("stations") if plan else None
        if layer is not None and layer.id() not in self._watched:
            self._watched.add(layer.id())
            layer.willBeDeleted.connect(self._forget)
            for signal in (layer.layerModified, layer.editingStopped, layer.afterCommitChanges):
                signal.connect(self._note_edit)
            layer.subsetStringChanged.connect(self._note_edit)
        if plan is not None and not _is_known(plan):
            self._note_edit()

    def shut_down(self) -> None:
        self._plan = None
        self._timer.stop()

    def summary(self) -> Summary | None:
        """Give the summary of the plan shown. An edited plan has no proof until its stations have been checked."""
        if self._plan is None:
            return None
        return self._plan.summary() if _is_known(self._plan) else {**self._plan.record.summary, "edited": True}

    def settled(self, action: Callable[[], None], *others: PlanLayers) -> None:
        """Call `action` once the stations' fields, of the plan shown and of these, say where they stand."""
        plans = [plan for plan in (self._plan, *others) if plan is not None]
        if unknown := next((plan for plan in plans if not _is_known(plan)), None):
            self._prepare(unknown, lambda: self.settled(action, *others))
            return
        for plan in plans:
            plan.settle()
        action()

    def _prepare(self, plan: PlanLayers, then: Callable[[], None]) -> None:
        require_libraries()
        task = Task(plan.edited_stations.preparation())
        self._runner.start(task, tr("Finding the roads under the stations"), lambda _: then())

    def _forget(self) -> None:
        self._watched.discard(self.sender().id())

    def _note_edit(self) -> None:
        self._timer.start(50)

    def _catch_up(self) -> None:
        plan = self._plan
        if plan is None or plan.find("stations") is None:
            return
        with self._runner.showing_errors():
            if _is_known(plan):
                # During an edit session this would put a step of ours between the planner and their Undo.
                if not plan.layer("stations").isModified():
                    plan.settle()
            elif self._runner.task is None:
                self._prepare(plan, self._note_edit)
            else:
                self._timer.start(500)
                return
        self.changed.emit()


def _is_known(plan: PlanLayers) -> bool:
    layer = plan.find("stations")
    return layer is None or not layer.isValid() or plan.is_untouched() or plan.edited_stations.is_prepared()
