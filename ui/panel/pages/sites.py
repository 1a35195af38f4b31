"""The list of a plan's stations, where they are marked as installed, or of an estimate's counts."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QWidget

from ....solver.outputs.wording.counts import basis_words
from ....solver.outputs.wording.stations import station_place
from ....solver.translation import number, tr
from ...compat import plain
from ...layers.plan_layers import PlanLayers
from ..controls.progress import Runner
from ..controls.search_list import Row, SearchList
from ..controls.widgets import column, push_button

if TYPE_CHECKING:
    from ...map_tools.installed import InstalledStations


def listed_role(plan: PlanLayers | None) -> str | None:
    """Name the layer that the page lists, if the plan has one."""
    return next((role for role in ("stations", "counts") if plan is not None and role in plan.ids), None)


class SitePage(QWidget):
    station_chosen = pyqtSignal(int)
    count_chosen = pyqtSignal(int)
    """Both carry the feature's id."""

    def __init__(self, installed: InstalledStations, runner: Runner) -> None:
        super().__init__()
        self._installed, self._runner = installed, runner
        self._plan: PlanLayers | None = None
        self._numbers: dict[int, int] = {}
        """Each station's number, by its feature's id."""
        self._stale = False
        self.list, self.mark = SearchList(), push_button("")
        self.mark.setToolTip(tr("They become the existing counters of later plans, and the sites of an estimate."))
        self.estimate = push_button(tr("Estimate volumes from their records…"))
        layout = column(self, 2, 2)
        for widget in (self.list, self.mark, self.estimate):
            layout.addWidget(widget)
        self.list.chosen.connect(self._choose)
        self.list.changed.connect(self._update_buttons)
        runner.on(self.list.ticked, lambda row, ticked: self._mark([row], ticked), 2)
        runner.on(self.mark.clicked, lambda: self._mark(self._in_question(), not self._all_installed()))

    def display(self, plan: PlanLayers | None) -> None:
        """List this plan. Its layer is read only once the page is in sight."""
        if plan is not self._plan:
            self.list.search.clear()
        self._plan, self._stale = plan, True
        if self.isVisible():
            self._fill()

    def showEvent(self, event: Any) -> None:
        if self._stale:
            self._fill()
        super().showEvent(event)

    def _fill(self) -> None:
        plan, role = self._plan, listed_role(self._plan)
        layer = plan.find(role) if plan and role else None
        self._stale, records = False, _records(layer) if layer is not None and layer.isValid() else {}
        if role == "counts":
            headings = tr("Site"), tr("Basis"), tr("Days"), tr("Volume")
            rows = [Row(feature, _count_cells(count)) for feature, count in records.items()]
            self.list.fill(headings, rows, tr("Search the counts"), wide=(0, 1))
            return
        # A station that the planner has just added has no number yet.
        self._numbers = {feature: row["station"] for feature, row in records.items() if row["station"] is not None}
        rows = [
            Row(feature, (str(station), station_place(records[feature]), ""))
            for feature, station in sorted(self._numbers.items(), key=lambda item: item[1])
        ]
        position = self.list.table.verticalScrollBar().value()
        self.list.fill((tr("No."), tr("Where"), tr("Installed")), rows, tr("Search by number, road or town"), wide=(1,))
        self.follow_marks()
        self.list.table.doItemsLayout()
        self.list.table.verticalScrollBar().setValue(position)

    def _can_mark(self) -> bool:
        return self._plan is not None and self._plan.job == "locate"

    def follow_marks(self) -> None:
        if self._plan is not None and self._can_mark() and not self._stale:
            marked = self._installed.of(self._plan)
            for row in self.list.every_row():
                row.ticked = self._numbers[row.feature] in marked
            self.list.table.viewport().update()
        self._update_buttons()

    def _in_question(self) -> list[Row]:
        """Give the rows that the button acts on: those selected, if there are several, or else all that are listed."""
        selected = self.list.selected()
        return selected if len(selected) > 1 else self.list.listed()

    def _all_installed(self) -> bool:
        return all(row.ticked for row in self._in_question())

    def _update_buttons(self) -> None:
        stations = number(len(self._in_question()))
        if self._all_installed():
            self.mark.setText(tr("Mark as not installed ({stations})", stations=stations))
        else:
            self.mark.setText(tr("Mark as installed ({stations})", stations=stations))
        self.mark.setVisible(self._can_mark() and bool(self._in_question()))
        self.estimate.setVisible(self._can_mark() and any(row.ticked for row in self.list.every_row()))
        self.list.table.setColumnHidden(2, listed_role(self._plan) == "stations" and not self._can_mark())

    def _mark(self, rows: list[Row], installed: bool) -> None:
        if self._plan is not None:
            numbers = [self._numbers[row.feature] for row in rows]
            self._runner.tell(self._installed.mark(self._plan, numbers, installed))

    def _choose(self, row: Row) -> None:
        (self.count_chosen if listed_role(self._plan) == "counts" else self.station_chosen).emit(row.feature)


def _records(layer: QgsVectorLayer) -> dict[int, dict[str, Any]]:
    names = layer.fields().names()
    return {each.id(): dict(zip(names, map(plain, each.attributes()))) for each in layer.getFeatures()}


def _count_cells(count: dict[str, Any]) -> tuple[str, ...]:
    doubts = {"doubtful": tr("Doubtful count"), "unmatched": tr("Count not used")}
    basis = doubts.get(count["status"]) or basis_words(count.get("basis") or "given")
    figures = (number(count[name]) if count.get(name) else "" for name in ("days", "volume"))
    return str(count["site"]), basis, *figures
