"""The first page: the two layers, the planner's question, and only what that question needs."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtWidgets import QButtonGroup, QGridLayout, QHBoxLayout, QLabel, QWidget

from ....solver.translation import tr
from ..controls.form import BUDGET, ESTIMATE, EVERY_TRIP, JUDGE, Form
from ..controls.widgets import NOTICE, column, file_button, push_button, row, say, text_label
from .options import OptionsPage


class QuestionPage(QWidget):
    def __init__(self, form: Form, options: OptionsPage) -> None:
        super().__init__()
        self._form, self.intro = form, text_label(NOTICE)
        self.more = push_button(tr("Existing counters, pairs or candidate sites…"))
        self.open_counters, self.open_counts = (
            file_button(tr("Open a table with latitude and longitude, or with road and km")) for _ in range(2)
        )
        self.open_candidates = file_button(tr("Open a table with latitude and longitude"))
        self._asked_for_more = False
        self._rows: dict[str, list[QWidget]] = {}
        self._grid, layout = QGridLayout(), column(self)
        self._grid.setVerticalSpacing(3)
        self._grid.setColumnStretch(1, 1)
        self._add_rows()
        layout.addWidget(self.intro)
        layout.addLayout(self._grid)
        layout.addWidget(self.more)
        layout.addWidget(options)
        layout.addStretch()
        self.more.clicked.connect(self._show_more)
        form.changed.connect(self.refresh)
        self.refresh()

    def _add_rows(self) -> None:
        form, inputs = self._form, self._form.inputs
        self._add("roads", tr("Roads"), inputs.roads)
        self._add("roads_selected", "", inputs.roads_selected)
        self._add("towns", tr("Municipalities"), inputs.towns, inputs.open_table)
        self._add("towns_selected", "", inputs.towns_selected)
        questions, group = QWidget(), QButtonGroup(self)
        column(questions, 0, 0).setContentsMargins(0, 3, 0, 3)
        for button in form.questions.values():
            group.addButton(button)
            questions.layout().addWidget(button)
        self._add_wide("questions", questions)
        limit = self._add(
            "limit", tr("Limit"), form.editors["budget"].widget, form.editors["target"].widget, form.limit
        )
        limit.setStretchFactor(form.limit, 2)
        self._add_wide("objective", form.purposes)
        self._add("counters", tr("Existing counters"), inputs.counters, self.open_counters)
        self._add("counts", tr("Counts"), inputs.counts, self.open_counts)
        self._add_wide("installed", inputs.use_installed)
        self._add_option("volume_field")
        self._add("records", tr("Records"), inputs.records)
        self._add_option("population_field")
        self._add("pairs", tr("Pairs table"), inputs.pairs)
        self._add("candidates", tr("Candidate sites"), inputs.candidates, self.open_candidates)
        self._add_wide("matrix", form.matrix)

    def _add(self, name: str, label: str, *widgets: QWidget) -> QHBoxLayout:
        at, title, line = self._grid.rowCount(), QLabel(label), row(*widgets)
        title.setBuddy(widgets[0])
        self._grid.addWidget(title, at, 0)
        self._grid.addLayout(line, at, 1)
        self._rows[name] = [title, *widgets]
        return line

    def _add_wide(self, name: str, widget: QWidget) -> None:
        self._grid.addWidget(widget, self._grid.rowCount(), 0, 1, 2)
        self._rows[name] = [widget]

    def _add_option(self, name: str) -> None:
        self._add(name, self._form.choices[name].label, self._form.editors[name].widget)

    def _show_more(self) -> None:
        self._asked_for_more = True
        self.refresh()
        self._form.inputs.counters.setFocus()

    def showEvent(self, event: Any) -> None:
        self._form.offer_station_fields()
        super().showEvent(event)

    def refresh(self, *_: Any) -> None:
        """Show what the question needs. Whatever is set stays in sight, so that nothing takes effect unseen."""
        form, inputs, question = self._form, self._form.inputs, self._form.question()
        estimating, counted = question == ESTIMATE, form.reads_counts()
        detailed = question != EVERY_TRIP or self._asked_for_more
        has_counters = inputs.counters.currentLayer() is not None
        shown = {
            "roads_selected": inputs.roads_selected.isChecked() or _has_selection(inputs.roads),
            "towns_selected": inputs.towns_selected.isChecked() or _has_selection(inputs.towns),
            "limit": question == BUDGET,
            "objective": question == BUDGET,
            "counters": not estimating and (detailed or has_counters),
            "counts": estimating,
            "installed": inputs.has_installed,
            "volume_field": counted,
            "records": counted,
            "population_field": detailed or bool(form.editors["population_field"].get()),
            "pairs": detailed or bool(inputs.pairs.filePath()),
            "candidates": question not in (JUDGE, ESTIMATE) and (detailed or inputs.candidates.currentIndex() > 0),
            "matrix": estimating,
        }
        unused = form.editors["target" if form.limit.currentData() == "budget" else "budget"].widget
        for name, visible in shown.items():
            for widget in self._rows[name]:
                widget.setVisible(visible and widget is not unused)
        self._rows["pairs"][0].setText(tr("Table of trips") if estimating else tr("Pairs table"))
        self.more.setVisible(not detailed)
        intro = tr(
            "Add a layer of roads and a layer of municipalities to the project. To try it out, click Load sample."
        )
        say(self.intro, "" if inputs.road_layers() and inputs.towns.currentLayer() is not None else intro)


def _has_selection(box: Any) -> bool:
    return box.currentLayer() is not None and box.currentLayer().selectedFeatureCount() > 0
