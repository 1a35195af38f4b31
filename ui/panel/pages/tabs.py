"""The panel's tabs, in the order of the work. Only those that have something to show are there."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QScrollArea, QTabWidget, QWidget

from ....solver.translation import tr
from ...layers.plan_layers import PlanLayers
from ..controls.widgets import numbered, scrolling
from .sites import listed_role

QUESTION_TAB, RESULT_TAB, PROBLEMS_TAB, SITES_TAB = range(4)


class Tabs(QTabWidget):
    def __init__(self, question: QWidget, result: QWidget, problems: QWidget, sites: QWidget) -> None:
        super().__init__()
        # Long titles widen the panel. Arrows would hide the last tab.
        self.setUsesScrollButtons(False)
        self.setTabBarAutoHide(True)
        self._pages = [scrolling(question), scrolling(result, focus=True), problems, sites]
        # Every page is added once, so that the keyboard reaches its controls before those under the tabs.
        for page in self._pages:
            self.addTab(page, "")

    def follow(self, plan: PlanLayers | None) -> None:
        titles = [tr("Question")] if plan is None else [tr("Question"), tr("Result"), tr("Problems")]
        if role := listed_role(plan):
            titles.append(tr("Sites") if role == "counts" else tr("Stations"))
        while self.count() > len(titles):
            self.removeTab(self.count() - 1)
        for at, title in enumerate(titles):
            if at < self.count():
                self.setTabText(at, title)
            else:
                self.addTab(self._pages[at], title)

    def open(self, tab: int) -> None:
        """Go to the top of a page."""
        self.setCurrentIndex(tab)
        if isinstance(page := self.widget(tab), QScrollArea):
            page.verticalScrollBar().setValue(0)

    def show_problems(self, left: int) -> None:
        self.setTabText(PROBLEMS_TAB, numbered(tr("Problems"), left))
