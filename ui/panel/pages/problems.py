"""The list of problems under a choice of subject, so that hundreds of one kind do not bury the rest."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QWidget

from ....solver.translation import number, tr
from ...layers.plan_layers import PlanLayers
from ..controls.editors import ListBox
from ..controls.widgets import column, shrinkable
from .problem_list import ProblemList


def _subjects() -> dict[str, tuple[str, ...]]:
    """The kinds of problem under each. Any other kind is about the roads."""
    return {
        tr("Gaps"): ("gap_open", "gap_assumed", "gap_closed"),
        tr("Entrances"): ("entrance_possible", "entrance_doubtful"),
        tr("Municipalities"): ("left_out", "stub_passed", "attached_far", "repeated_name", "same_spot", "inseparable"),
        tr("Stations"): ("poor_site", "alongside"),
        tr("Existing counters"): ("counter_unmatched",),
        tr("Corrections"): ("edit_unmatched",),
    }


class ProblemPage(QWidget):
    def __init__(self, problems: ProblemList) -> None:
        super().__init__()
        self.subject, self._problems = ListBox(), problems
        self._plan: PlanLayers | None = None
        self.subject.setAccessibleName(tr("Problems"))
        shrinkable(self.subject)
        layout = column(self, 2, 2)
        layout.addWidget(self.subject)
        layout.addWidget(problems)
        self.subject.activated.connect(self._list)
        self.display(None)

    def display(self, plan: PlanLayers | None) -> None:
        self._plan, counts, subjects = plan, plan.record.summary["problems"] if plan else {}, _subjects()
        named = {kind for kinds in subjects.values() for kind in kinds}
        subjects[tr("Roads")] = tuple(kind for kind in counts if kind not in named)
        self.subject.clear()
        self.subject.addItem(tr("All, the most urgent first"), [])
        for title, kinds in subjects.items():
            if count := sum(counts.get(kind, 0) for kind in kinds):
                self.subject.addItem(f"{title} ({number(count)})", list(kinds))
        self.subject.setVisible(self.subject.count() > 2)
        self._list()

    def _list(self, _row: int = 0) -> None:
        plan = self._plan
        self._problems.display(lambda: plan.find("problems") if plan else None, self.subject.currentData() or ())
