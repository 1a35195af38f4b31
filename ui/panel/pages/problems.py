"""The list of problems under a choice of subject, so that hundreds of one kind do not hide the rest."""

from __future__ import annotations

from qgis.core import QgsFeature, QgsVectorLayer
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QWidget

from ....solver.translation import number, tr
from ...layers.marks import marked
from ...layers.plan_layers import PlanLayers
from ...layers.problems import CHECKED
from ...map_tools.corrected import corrected_problems
from ...map_tools.correction import Correction
from ...map_tools.tools import MapTools
from ..controls.editors import ListBox
from ..controls.widgets import column, shrinkable
from .problem_list import ProblemList

_OF_COUNTERS = ("count", "records_", "other_road", "axes_swapped")


def _subjects(job: str) -> dict[str, tuple[str, ...]]:
    """Give the beginnings of the kinds of problem under each subject. A kind goes under the first that fits."""
    return {
        tr("Gaps"): ("gap_",),
        tr("Entrances"): ("entrance_",),
        tr("Municipalities"): ("left_out", "stub_passed", "attached_far", "repeated_name", "same_spot", "inseparable"),
        tr("Stations"): ("poor_site", "alongside", "candidate"),
        tr("Counts") if job == "estimate" else tr("Existing counters"): _OF_COUNTERS,
        tr("Corrections"): ("edit_",),
        tr("Roads"): ("",),
    }


class ProblemPage(QWidget):
    changed = pyqtSignal()
    """A problem has been checked or corrected, or that has been undone."""

    def __init__(self, tools: MapTools) -> None:
        super().__init__()
        self.subject, self.list, self._tools = ListBox(), ProblemList(tools.fix_label), tools
        self.hide_done = QCheckBox(tr("Hide checked and corrected problems"))
        self._plan: PlanLayers | None = None
        self._checked: set[int] = set()
        self._corrected: dict[int, Correction] = {}
        self.subject.setAccessibleName(tr("Problems"))
        layout = column(self, 2, 2)
        for widget in (self.subject, self.hide_done):
            shrinkable(widget)
        for widget in (self.subject, self.list, self.hide_done):
            layout.addWidget(widget)
        self.subject.activated.connect(self._list)
        self.hide_done.toggled.connect(self._list)
        self.list.ticked.connect(tools.check_problem)
        self.list.undo_wanted.connect(self._undo)
        tools.problem_checked.connect(self._read_states)
        tools.corrections.changed.connect(self._read_states)
        self.display(None)

    def display(self, plan: PlanLayers | None) -> None:
        self._plan = plan
        rest = dict(plan.record.summary["problems"] if plan else {})
        self.subject.clear()
        self.subject.addItem(tr("All, the most urgent first"), [])
        for title, beginnings in _subjects(plan.record.summary["job"] if plan else "").items():
            if kinds := [kind for kind in rest if kind.startswith(beginnings)]:
                self.subject.addItem(f"{title} ({number(sum(map(rest.pop, kinds)))})", kinds)
        self.subject.setVisible(self.subject.count() > 2)
        self.list.display(lambda: None)
        self._read_states()
        self._list()

    def left(self) -> int:
        """Give the number of problems that are neither checked nor corrected."""
        total = sum(self._plan.record.summary["problems"].values()) if self._plan else 0
        return max(total - len(self._checked.union(self._corrected)), 0)

    def _layer(self) -> QgsVectorLayer | None:
        return self._plan.find("problems") if self._plan else None

    def _read_states(self) -> None:
        layer, before = self._layer(), self.left()
        self._checked = set() if layer is None else {problem.id() for problem in marked(layer, CHECKED)}
        self._corrected = corrected_problems(self._plan, self._tools.corrections) if self._plan else {}
        self.list.show_states(self._checked, self._corrected)
        self.hide_done.setVisible(bool(self._checked or self._corrected))
        if self.left() != before:
            self.changed.emit()

    def _list(self, _choice: object = None) -> None:
        kinds = self.subject.currentData()
        hidden = self._checked.union(self._corrected) if self.hide_done.isChecked() else set()

        def wanted(problem: QgsFeature) -> bool:
            return problem.id() not in hidden and (not kinds or problem["kind"] in kinds)

        self.list.display(self._layer, wanted if kinds or hidden else None)

    def _undo(self, problem: QgsFeature) -> None:
        self._tools.corrections.remove(self._corrected[problem.id()])
