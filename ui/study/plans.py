"""The project's plans, of which one at a time is shown: on the map, in the panel, and to every button."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...solver.errors import InputError
from ...solver.outputs.files.plan_file import Record, read_record
from ...solver.outputs.guard.file_sets import is_one_file
from ...solver.translation import tr
from ..layers.features import RESULT_MARK
from ..layers.plan_layers import PlanLayers, plan_groups
from ..layers.project_entries import read_entry, with_paths, write_entry
from ..reading.capture import file_of


class Plans(QObject):
    """Follows the layer tree too: ticking a plan's group shows that plan, and renaming the group renames it."""

    changed = pyqtSignal()
    """The list, a name or the plan shown has changed."""
    chosen = pyqtSignal()
    """The planner has chosen another plan, so the panel should take its options."""

    def __init__(self, project: QgsProject) -> None:
        super().__init__()
        self._project, root = project, project.layerTreeRoot()
        self.all: list[PlanLayers] = []
        """The newest first."""
        self.shown: PlanLayers | None = None
        self._watching = (
            (project.readProject, self._recall),
            (project.writeProject, self._remember),
            (project.layersRemoved, self._drop_layers),
            (project.cleared, self._recall),
            (root.visibilityChanged, self._follow_tick),
            (root.nameChanged, self._follow_name),
        )
        for signal, slot in self._watching:
            signal.connect(slot)
        self._recall()

    def shut_down(self) -> None:
        self._remember()
        for signal, slot in self._watching:
            signal.disconnect(slot)

    def current(self) -> PlanLayers:
        if self.shown is None:
            raise InputError(tr("There is no result yet."))
        return self.shown

    def find(self, key: Any) -> PlanLayers | None:
        return next((plan for plan in self.all if plan.key == key), None)

    def in_file(self, path: Path) -> PlanLayers | None:
        return next((plan for plan in self.all if plan.path and is_one_file(plan.path, path)), None)

    def add(self, plan: PlanLayers) -> None:
        self.all.insert(0, plan)
        self._show(plan)

    def choose(self, plan: PlanLayers) -> None:
        self._show(plan)
        self.chosen.emit()

    def _show(self, plan: PlanLayers | None) -> None:
        self.shown = plan
        for other in self.all:
            other.set_visible(other is plan)
        self.changed.emit()

    def rename(self, plan: PlanLayers, name: str) -> None:
        if any(other.title == name for other in self.all if other is not plan):
            raise InputError(tr('There is already a plan called "{name}".', name=name))
        plan.rename(name)
        self.changed.emit()

    def delete(self, plan: PlanLayers) -> None:
        """Delete the plan from the project. Its file, if it has one, stays."""
        self.all.remove(plan)
        self._after_loss()
        plan.remove()

    def _drop_layers(self, ids: list[str]) -> None:
        touched = [plan for plan in self.all if set(ids) & set(plan.ids.values())]
        for plan in touched:
            if not plan.do_without(ids):
                self.all.remove(plan)
        if touched:
            self._after_loss()

    def _after_loss(self) -> None:
        if self.shown in self.all:
            self.changed.emit()
        elif self.all:
            self.choose(self.all[0])
        else:
            self._show(None)

    def _follow_tick(self, node: Any) -> None:
        plan = self.find(node.customProperty(RESULT_MARK))
        if plan is not None and plan is not self.shown and node.itemVisibilityChecked():
            self.choose(plan)

    def _follow_name(self, node: Any, name: str) -> None:
        plan = self.find(node.customProperty(RESULT_MARK))
        if plan is not None and name != plan.title:
            plan.rename(name)
            self.changed.emit()

    def _remember(self, _document: Any = None) -> None:
        plans = {}
        for plan in self.all:
            record = replace(plan.record, inputs=with_paths(plan.record.inputs, self._project.writePath))
            plans[plan.key] = {"record": record.to_json(), "ids": plan.ids}
        write_entry(self._project, "plans", {"plans": plans, "shown": self.shown.key} if self.shown else {})

    def _recall(self, _document: Any = None) -> None:
        entry, self.all = read_entry(self._project, "plans"), []
        for key, stored in entry.get("plans", {}).items():
            with suppress(KeyError, TypeError, ValueError):
                if record := Record.from_json(stored["record"]):
                    record = replace(record, inputs=with_paths(record.inputs, self._project.readPath))
                    self._take_up(PlanLayers(self._project, record, dict(stored["ids"]), key=key))
        for group in plan_groups(self._project):
            if self.find(group.customProperty(RESULT_MARK)) is None:
                self._adopt(group)
        for plan in self.all:
            plan.translate()
        ticked = [plan for plan in self.all if plan.is_visible()]
        self.shown = self.find(entry.get("shown")) or next(iter(ticked + self.all), None)
        self.changed.emit()

    def _take_up(self, plan: PlanLayers) -> None:
        if not plan.do_without([each for each in plan.ids.values() if self._project.mapLayer(each) is None]):
            return
        plan.path = file_of(plan.peek(plan.main_role))
        if plan.path:
            # Another program may have written a new plan over the file, and the layers now show that one.
            with suppress(InputError):
                saved = read_record(plan.path)
                if saved.created != plan.record.created:
                    plan.record = replace(saved, name=plan.title, layers=list(plan.ids))
        self.all.append(plan)

    def _adopt(self, group: Any) -> None:
        """Add a saved plan that the project does not list, as in projects of the first release."""
        layers = [node.layer() for node in group.findLayers() if node.layer() is not None]
        ids = {layer.customProperty(RESULT_MARK): layer.id() for layer in layers if layer.customProperty(RESULT_MARK)}
        path = file_of(self._project.mapLayer(ids["segments"])) if "segments" in ids else None
        with suppress(InputError):
            if path:
                record = replace(read_record(path), name=group.name(), layers=list(ids))
                self.all.append(PlanLayers(self._project, record, ids, path))
                group.setCustomProperty(RESULT_MARK, self.all[-1].key)
