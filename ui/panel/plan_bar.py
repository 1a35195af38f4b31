"""The list of the project's plans, and what can be done to the one shown: rename, copy, audit and delete."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QWidget

from ...solver.translation import tr
from ..layers.copying import PlanCopy
from ..map_tools.store import Corrections
from ..study.plans import Plans
from ..task import Task
from .controls.dialogs import ask_name, confirm
from .controls.editors import ListBox
from .controls.progress import Runner
from .controls.widgets import menu_button, push_button, row, shrinkable


class PlanBar(QWidget):
    def __init__(self, plans: Plans, runner: Runner, corrections: Corrections) -> None:
        super().__init__()
        self._plans, self._runner, self._corrections = plans, runner, corrections
        self.list = ListBox()
        self.list.setAccessibleName(tr("Plan"))
        shrinkable(self.list)
        self.compare = push_button(tr("Compare"), tr("Set this plan beside another."))
        self.menu = menu_button(tr("Plan"), tr("Open a saved plan, or rename, copy or delete this one."))
        menu = self.menu.menu()
        self.open = menu.addAction(QgsApplication.getThemeIcon("/mActionFileOpen.svg"), tr("Open…"))
        self.rename = menu.addAction(tr("Rename…"))
        self.copy = menu.addAction(QgsApplication.getThemeIcon("/mActionEditCopy.svg"), tr("Copy"))
        self.delete = menu.addAction(QgsApplication.getThemeIcon("/mActionDeleteSelected.svg"), tr("Delete…"))
        menu.addSeparator()
        self.check = menu.addAction(tr("Check network"))
        self.audit = menu.addAction(tr("Audit the plan on the map"))
        self.take_corrections = menu.addAction(tr("Go back to this plan's corrections"))
        self.setLayout(row(self.menu, self.list, self.compare))
        self.layout().setStretch(0, 0)
        self.layout().setStretch(2, 0)
        runner.on(self.list.activated, lambda at: plans.choose(plans.all[at]), 1)
        runner.on(self.rename.triggered, self._rename)
        runner.on(self.copy.triggered, self._copy)
        runner.on(self.delete.triggered, self._delete)
        runner.on(self.take_corrections.triggered, lambda: corrections.restore(plans.current()))

    def refresh(self) -> None:
        self.list.clear()
        for at, plan in enumerate(self._plans.all):
            self.list.addItem(plan.title)
            self.list.setItemData(at, plan.record.created[:16].replace("T", " "), Qt.ItemDataRole.ToolTipRole)
            if plan is self._plans.shown:
                self.list.setCurrentIndex(at)
        self.setVisible(bool(self._plans.all))
        self.audit.setVisible(self._plans.shown is not None and "stations" in self._plans.shown.ids)

    def _rename(self) -> None:
        plan = self._plans.current()
        if name := ask_name(self, tr("Rename the plan"), plan.title):
            self._plans.rename(plan, name)

    def _copy(self) -> None:
        plan = self._plans.current()
        copy = PlanCopy(plan, tr("{name}, copy", name=plan.title))
        self._runner.start(Task(copy.read), tr("Copying the plan"), lambda content: self._plans.add(copy.add(content)))

    def _delete(self) -> None:
        plan = self._plans.current()
        edited = plan.find(plan.main_role)
        if plan.path is None:
            question = tr('Delete "{name}"? It is in no file of its own, so it will be lost.', name=plan.title)
        elif edited is not None and edited.isModified():
            question = tr('Delete "{name}"? Edits made since it was saved will be lost.', name=plan.title)
        else:
            question = tr(
                'Take "{name}" out of the project? Its file {file} stays.', name=plan.title, file=plan.path.name
            )
        if confirm(self, question):
            self._plans.delete(plan)
