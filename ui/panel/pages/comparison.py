"""The page that compares the plan shown with another, in place of the tabs."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QSizePolicy, QWidget

from ....solver.control import Control
from ....solver.errors import InputError
from ....solver.outputs.result import Summary
from ....solver.translation import number, tr
from ...layers.edited_stations import whole
from ...layers.features import Features
from ...layers.plan_layers import PlanLayers
from ...libraries import require_libraries
from ...request import Request
from ...study import comparison_map
from ...study.comparison import differences, figures, purposes
from ...study.plans import Plans
from ...task import Task
from ..controls.editors import ListBox
from ..controls.progress import Runner
from ..controls.widgets import HEADLINE, HINT, column, push_button, row, scrolling, shrinkable, text_label


class ComparisonPage(QWidget):
    toggled = pyqtSignal(bool)
    """Whether a comparison is open."""

    def __init__(
        self, project: QgsProject, plans: Plans, runner: Runner, request: Callable[[], Request | None]
    ) -> None:
        """Make the page. `request` gives the layers on which both plans are judged."""
        super().__init__()
        self._request = request
        self._project, self._plans, self._runner = project, plans, runner
        self.pair: tuple[PlanLayers, PlanLayers] | None = None
        self.other, self.stations, self.area = ListBox(), text_label(HEADLINE), scrolling(QWidget(), focus=True)
        self.close_button = push_button(tr("Close"))
        self.other.setAccessibleName(tr("Compare with"))
        shrinkable(self.other)
        top = row(QLabel(tr("Compare with")), self.other, self.close_button)
        top.setStretch(0, 0)
        top.setStretch(2, 0)
        layout = column(self, 0)
        layout.addLayout(top)
        layout.addWidget(self.stations)
        layout.addWidget(self.area, 1)
        runner.on(self.other.activated, lambda: self.compare(plans.find(self.other.currentData())))
        runner.on(self.close_button.clicked, self.finish)

    def candidates(self) -> list[PlanLayers]:
        shown = self._plans.shown
        if shown is None or "stations" not in shown.ids:
            return []
        return [plan for plan in self._plans.all if plan is not shown and "stations" in plan.ids]

    def compare(self, second: PlanLayers | None = None) -> None:
        """Compare the plan shown with the one given, or with the newest other plan."""
        require_libraries()
        if not self.candidates():
            raise InputError(tr("Make or open a second plan to compare with."))
        first, other = self._plans.current(), second or self.candidates()[0]
        stations = first.stations(), other.stations()

        def match(control: Control) -> dict[str, Features]:
            from ...study.matching import comparison_tables

            tables = comparison_tables(*stations)
            return {role: Features.of_table(table, "EPSG:4326") for role, table in tables.items()}

        def draw(content: dict[str, Features]) -> None:
            if self._plans.shown is first and other in self._plans.all:
                self.finish()
                comparison_map.draw(first, other, content)
                self.follow()
                self._judge(first, other)

        self._runner.start(Task(match), tr("Comparing the plans"), draw)

    def _judge(self, first: PlanLayers, second: PlanLayers) -> None:
        """Compute both plans' figures for all three purposes. Until that ends, the table has those that they bring."""
        request, stations = self._request(), [whole(plan.layer("stations")) for plan in (first, second)]
        if request is None:
            return

        def judge(control: Control) -> list[Summary]:
            from ....solver.comparing import compare_plans

            return compare_plans(request.read(control), [source.read(control) for source in stations], control)

        def show(summaries: list[Summary]) -> None:
            if self.pair == (first, second):
                comparison_map.keep_judged(self._project, summaries)
                self.follow()

        self._runner.start(Task(judge), tr("Comparing the plans"), show)

    def finish(self) -> None:
        keys, self.pair = comparison_map.compared_keys(self._project), None
        if keys:
            comparison_map.erase(self._project, self._plans.find(keys[0]))
        self.toggled.emit(False)

    def follow(self) -> None:
        """Show the comparison that is on the map, for as long as it is about the plan shown and one that exists."""
        first, second, *_ = (*map(self._plans.find, comparison_map.compared_keys(self._project)), None, None)
        if first is None or second is None or first is not self._plans.shown:
            self.finish()
            return
        self.pair = first, second
        self.other.clear()
        for plan in self.candidates():
            self.other.addItem(plan.title, plan.key)
        self.other.setCurrentIndex(self.other.findData(second.key))
        changes = comparison_map.tally_changes(self._project)
        self.stations.setText(
            tr(
                "Stations in both: {both}. Moved: {moved}.\nOnly in {first}: {ours}.\nOnly in {second}: {theirs}.",
                both=number(changes["both"]),
                moved=number(changes["moved"]),
                first=first.title,
                ours=number(changes["first"]),
                second=second.title,
                theirs=number(changes["second"]),
            )
        )
        self.area.setWidget(_table(first, second, comparison_map.judged(self._project)))
        self.toggled.emit(True)


def _table(first: PlanLayers, second: PlanLayers, judged: list[Summary]) -> QWidget:
    table, differing, own = QWidget(), differences(first, second), [first.summary(), second.summary()]
    heading = tr("Choices that differ") if differing else tr("Same layers, options and corrections")
    layout = column(table, 0, 0)
    if judged:
        basis = tr('Both are judged with the layers, existing counters and options of "{name}".', name=first.title)
    else:
        basis = tr("Each plan has the figures of its own run.")
    for caption, style, rows in (
        (("", first.title, second.title), "font-weight: bold;", purposes(*(judged or own))),
        ((basis,), HINT + "padding-bottom: 8px;", figures(*own)),
        ((heading,), "font-weight: bold; padding-top: 8px;", differing),
    ):
        layout.addLayout(_line(caption, style))
        for at, cells in enumerate(rows):
            layout.addLayout(_line(cells, "" if at % 2 else "background: rgba(128, 128, 128, 40);"))
    layout.addStretch()
    return table


def _line(cells: Sequence[str], style: str) -> QHBoxLayout:
    line = QHBoxLayout()
    for at, cell in enumerate(cells):
        label = text_label(f"padding: 2px 3px; {style}")
        label.setText(cell)
        label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        if at:
            label.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        line.addWidget(label, 3 if at else 5)
    return line
