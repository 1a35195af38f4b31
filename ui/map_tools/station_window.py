"""A small window on one station: its substitutes and the trips that pass it, as tables and on the map."""

from __future__ import annotations

from collections import defaultdict
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication, QgsFeature, QgsGeometry
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QDialog, QHBoxLayout, QProgressBar, QPushButton, QTabWidget, QVBoxLayout

from ...solver.outputs.wording.stations import poor_site_words, station_place
from ...solver.translation import number, percent, tr
from ..layers.features import row_of
from ..task import Task
from .correction import Correction
from .highlight import Highlight
from .passing import passing_task
from .spot import with_values
from .station_list import Listing, plain_label

if TYPE_CHECKING:
    from ..layers.plan_layers import PlanLayers

WIDEST_ROUTE = 11
"""Pixels, for the segments that all the trips listed use."""


class StationWindow(QDialog):
    chosen = pyqtSignal(object, object)
    """Carries a `keep` correction for a substitute, and one for the place that it leaves, in the plan's CRS."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas.window(), Qt.WindowType.Tool)
        self._canvas = canvas
        self.plan: PlanLayers | None = None
        self.task: Task | None = None
        # QGIS crashes if Python lets go of a running task, even a cancelled one.
        self._running: list[Task] = []
        self._substitutes: list[QgsFeature] = []
        self.lines, self.selection = Highlight(canvas, "#0072b2", 0.55), Highlight(canvas, "#cc3399", 0.85)
        self.place, self.tabs, self._busy = plain_label(), QTabWidget(), QProgressBar()
        self.substitutes = Listing([tr("Road"), "m", tr("Drawbacks")], (1,))
        self.trips = Listing([tr("From"), tr("To"), tr("There"), tr("Back"), "min"], (2, 3, 4))
        self.move_here, zoom = QPushButton(tr("Move the station here")), QPushButton(tr("Zoom to these"))
        self._busy.setRange(0, 0)
        self.trips.column.addWidget(self._busy)
        for page, title in ((self.substitutes, tr("Substitutes")), (self.trips, tr("Trips"))):
            self.tabs.addTab(page, title)
            page.table.itemSelectionChanged.connect(self._draw_selection)
            page.table.itemDoubleClicked.connect(self._zoom)
        self.tabs.currentChanged.connect(self._draw)
        self.move_here.clicked.connect(self._move)
        zoom.clicked.connect(self._zoom)
        column, buttons = QVBoxLayout(self), QHBoxLayout()
        column.addWidget(self.place)
        column.addWidget(self.tabs, 1)
        column.addLayout(buttons)
        for button in (zoom, self.move_here):
            button.setAutoDefault(False)
            buttons.addWidget(button)
        self.resize(48 * self.fontMetrics().averageCharWidth(), 24 * self.fontMetrics().height())
        # Over the list of layers as far as there is room, so that the map stays in sight.
        corner, frame = canvas.mapToGlobal(canvas.rect().bottomLeft()), canvas.window().geometry()
        self.move(max(corner.x() - self.width(), frame.left()), max(corner.y() - self.height() - 30, frame.top()))

    def display(self, plan: PlanLayers, counter: QgsFeature) -> None:
        """Show a feature of the plan's `stations` or `existing`."""
        self._forget()
        self.plan, self._crs, row = plan, plan.layer("segments").crs(), row_of(counter)
        self._here = Correction("keep", counter.geometry().asWkt())
        self.setWindowTitle(
            tr("Station {number}", number=row["station"]) if row.get("station") else tr("Existing counter")
        )
        self.place.setText(station_place(row) if row.get("station") else "")
        self._list_substitutes(plan, row)
        self._follow_trips(plan, row)
        if not self._substitutes and self.task is not None:
            self.tabs.setCurrentWidget(self.trips)
        self._draw()
        self.show()

    def hideEvent(self, event: Any) -> None:
        if not event.spontaneous():
            self._forget()
        super().hideEvent(event)

    def _forget(self) -> None:
        task, self.task, self._substitutes, self.plan = self.task, None, [], None
        if task in self._running:
            task.cancel()
        for page in (self.substitutes, self.trips):
            page.fill("")
        self._draw()

    def _list_substitutes(self, plan: PlanLayers, station: dict[str, Any]) -> None:
        layer = plan.find("substitutes")
        if not station.get("station"):
            self.substitutes.fill(tr("An existing counter stays where it is."))
            return
        if layer is None:
            self.substitutes.fill(tr("This result has no substitutes. Plan again to get them."))
            return
        self._substitutes = with_values(layer, "station", [station["station"]])
        rows = [
            (row["road_name"] or tr("Unnamed road"), number(row["length_m"]), poor_site_words(row["poor"]))
            for row in map(row_of, self._substitutes)
        ]
        none = tr("No other segment can replace this station at the same cost.")
        self.substitutes.fill(
            tr("Any one of these segments can replace this station at the same cost.") if rows else none, rows
        )

    def _follow_trips(self, plan: PlanLayers, counter: dict[str, Any]) -> None:
        if not plan.record.route_model:
            self.trips.fill(tr("This result has no trips. Plan again with a population field or a pairs table."))
        elif counter.get("seg_id") is None:
            self.trips.fill(tr("This counter is on no road, so it sees no trips."))
        else:
            self.trips.fill(tr("Following the routes") + "…")
            task = self.task = passing_task(plan.record.route_model, plan.layer("segments"), counter["seg_id"])
            self._running.append(task)
            task.ended.connect(partial(self._list_trips, task))
            QgsApplication.taskManager().addTask(task)
        self._busy.setVisible(self.task is not None)

    def _list_trips(self, task: Task) -> None:
        self._running.remove(task)
        if task is not self.task or self.plan is None:
            return
        self._busy.hide()
        if task.value is None:
            self.trips.fill(task.error or tr("Cancelled."))
            return
        view, total = task.value.view, self.plan.record.summary["trips_total"]
        note = tr(
            "Pairs that pass: {pairs}, with {share} of all trips. These are modelled trips, not counts.",
            pairs=number(view.pairs),
            share=percent(view.trips / total if total else 0),
        )
        if view.outside:
            share = percent(view.outside / view.trips)
            note += " " + tr("{share} of them start or end at a municipality with no road near.", share=share)
        if view.pairs > len(view.heaviest):
            note += " " + tr("The {pairs} pairs with most trips are shown.", pairs=number(len(view.heaviest)))
        rows = [
            (
                pair.origin,
                pair.destination,
                number(pair.trips - pair.back, 1),
                number(pair.back, 1),
                number(pair.minutes),
            )
            for pair in view.heaviest
        ]
        self.trips.fill(note, rows)
        self._draw()

    def _by_width(self) -> dict[int, list[QgsGeometry]]:
        """Give the lines that the open page shows on the map, by width in pixels."""
        if self.tabs.currentWidget() is self.substitutes:
            return {7: [feature.geometry() for feature in self._substitutes]} if self._substitutes else {}
        lines = defaultdict(list)
        if self.task is not None and self.task.value is not None:
            heaviest = max(self.task.value.trips.values(), default=0) or 1
            for seg_id, shape in self.task.value.shapes.items():
                lines[2 + round((WIDEST_ROUTE - 2) * (self.task.value.trips[seg_id] / heaviest) ** 0.5)].append(shape)
        return lines

    def _selected(self) -> list[QgsGeometry]:
        at = self.tabs.currentWidget().chosen()
        if at is None or self.plan is None:
            return []
        if self.tabs.currentWidget() is self.substitutes:
            return [self._substitutes[at].geometry()]
        if self.task is None or self.task.value is None:
            return []
        return [
            self.task.value.shapes[s] for s in self.task.value.view.heaviest[at].seg_ids if s in self.task.value.shapes
        ]

    def _draw(self) -> None:
        self.lines.clear()
        for pixels, lines in self._by_width().items():
            self.lines.add(lines, self._crs, pixels)
        self._draw_selection()

    def _draw_selection(self) -> None:
        self.selection.clear()
        if selected := self._selected():
            self.selection.add(selected, self._crs, 5)
        self.move_here.setVisible(self.tabs.currentWidget() is self.substitutes)
        self.move_here.setEnabled(bool(selected))

    def _zoom(self) -> None:
        lines = self._selected() or [line for lines in self._by_width().values() for line in lines]
        segments = self.plan.find("segments") if self.plan else None
        if lines and segments is not None:
            extent = QgsGeometry.collectGeometry(lines).boundingBox()
            extent.combineExtentWith(self._here.places[0])
            extent.grow(0.25 * max(extent.width(), extent.height()))
            self._canvas.setExtent(self._canvas.mapSettings().layerExtentToOutputExtent(segments, extent))
            self._canvas.refresh()

    def _move(self) -> None:
        for line in self._selected():
            self.chosen.emit(Correction.at("keep", line.interpolate(line.length() / 2).asPoint()), self._here)
