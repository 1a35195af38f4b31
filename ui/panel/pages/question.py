"""The first page: the two layers, the planner's question, and only what that question needs."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtWidgets import QButtonGroup, QGridLayout, QLabel, QWidget

from ....solver.translation import tr
from ..controls.form import BUDGET, EVERY_TRIP, Form
from ..controls.widgets import column, icon_button, push_button, row


class QuestionPage(QWidget):
    def __init__(self, form: Form) -> None:
        super().__init__()
        self._form, inputs = form, form.inputs
        self.check = push_button(tr("Check network"), tr("List the gaps and other doubts, without planning."))
        self.sample = push_button(tr("Load sample"), tr("Add a small fictional region to try things on."))
        self.more = push_button(tr("Existing counters or chosen pairs…"))
        self.open_counters = icon_button(
            "/mActionAddDelimitedTextLayer.svg", tr("Open a table of counters with latitude and longitude")
        )
        self._asked_for_more = False
        self._rows: dict[str, list[QWidget]] = {}
        self._grid, layout = QGridLayout(), column(self)
        self._grid.setVerticalSpacing(3)
        self._grid.setColumnStretch(1, 1)
        layout.addLayout(self._grid)

        self._add("roads", tr("Roads"), inputs.roads)
        self._add("roads_selected", "", inputs.roads_selected)
        self._add("towns", tr("Municipalities"), inputs.towns, inputs.open_table)
        self._add("towns_selected", "", inputs.towns_selected)
        self._add_option("name_field")
        self._grid.setRowMinimumHeight(self._grid.rowCount(), 4)
        group = QButtonGroup(self)
        for button in form.questions.values():
            group.addButton(button)
            self._grid.addWidget(button, self._grid.rowCount(), 0, 1, 2)
        self._grid.setRowMinimumHeight(self._grid.rowCount(), 4)
        self._add("limit", tr("Limit"), form.editors["budget"].widget, form.editors["target"].widget, form.limit)
        self._add_option("objective")
        self._add("counters", tr("Existing counters"), inputs.counters, self.open_counters)
        self._add_option("population_field")
        self._add("pairs", tr("Pairs table"), inputs.pairs)
        layout.addWidget(self.more)
        layout.addStretch()
        layout.addLayout(row(self.sample, self.check))
        self.more.clicked.connect(self._show_more)
        form.changed.connect(self.refresh)
        self.refresh()

    def _add(self, name: str, label: str, *widgets: QWidget) -> None:
        at, title = self._grid.rowCount(), QLabel(label)
        title.setBuddy(widgets[0])
        self._grid.addWidget(title, at, 0)
        self._grid.addLayout(row(*widgets), at, 1)
        self._rows[name] = [title, *widgets]

    def _add_option(self, name: str) -> None:
        self._add(name, self._form.choices[name].label, self._form.editors[name].widget)

    def _show_more(self) -> None:
        self._asked_for_more = True
        self.refresh()
        self._form.inputs.counters.setFocus()

    def refresh(self, *_: Any) -> None:
        """Whatever is set stays in sight, so that nothing takes effect unseen."""
        form, inputs, question = self._form, self._form.inputs, self._form.question()
        weighed = question != EVERY_TRIP or self._asked_for_more
        shown = {
            "roads_selected": inputs.roads_selected.isChecked() or _has_selection(inputs.roads),
            "towns_selected": inputs.towns_selected.isChecked() or _has_selection(inputs.towns),
            "limit": question == BUDGET,
            "objective": question == BUDGET,
            "counters": weighed or inputs.counters.currentLayer() is not None,
            "population_field": weighed or bool(form.editors["population_field"].get()),
            "pairs": weighed or bool(inputs.pairs.filePath()),
        }
        unused = form.editors["target" if form.limit.currentData() == "budget" else "budget"].widget
        for name, visible in shown.items():
            for widget in self._rows[name]:
                widget.setVisible(visible and widget is not unused)
        self.more.setVisible(not weighed)


def _has_selection(box: Any) -> bool:
    return box.currentLayer() is not None and box.currentLayer().selectedFeatureCount() > 0
