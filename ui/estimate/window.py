"""A small window on the road, count or municipality that was clicked, whose table is also drawn on the map."""

from __future__ import annotations

from collections import defaultdict
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QDialog, QVBoxLayout

from ..charts.view import ChartView
from ..map_tools.highlight import Highlight
from ..map_tools.station_list import Listing, plain_label
from .details import Details, Entry

WIDEST_LINE = 8
"""Pixels, for the table's heaviest row."""


class DetailsWindow(QDialog):
    count_chosen = pyqtSignal(int)
    """Carries the id of a feature of `counts`."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas.window(), Qt.WindowType.Tool)
        self._canvas, self._crs = canvas, QgsCoordinateReferenceSystem()
        self._entries: list[Entry] = []
        self.lines, self.clicked = Highlight(canvas, "#7b2d8e", 0.55), Highlight(canvas, "#ff2fa0", 0.8)
        self.selection = Highlight(canvas, "#009e73", 0.9)
        self.headline, self.sentences, self.days = plain_label(), plain_label(), ChartView()
        self.headline.setStyleSheet("QLabel { font-weight: bold; }")
        self.listing = Listing([""] * 4, (2, 3))
        self.listing.column.setContentsMargins(0, 0, 0, 0)
        self.listing.table.itemSelectionChanged.connect(self._draw_selection)
        self.listing.table.itemActivated.connect(self._open_count)
        column = QVBoxLayout(self)
        for widget in (self.headline, self.sentences, self.days):
            column.addWidget(widget)
        column.addWidget(self.listing, 1)
        column.addStretch()

    def display(self, details: Details, crs: QgsCoordinateReferenceSystem) -> None:
        """`crs` is that of the shapes."""
        self._crs, self._entries = crs, details.entries
        self.setWindowTitle(details.title)
        self.headline.setText(f"{details.title}\n{details.headline}")
        self.sentences.setText("\n".join(details.sentences))
        self.sentences.setVisible(bool(details.sentences))
        self.days.display(details.days)
        self.listing.table.setHeaderLabels(list(details.headings))
        self.listing.fill(details.table_note, [entry.cells for entry in details.entries])
        self.listing.table.setVisible(bool(details.entries))
        self.listing.setVisible(bool(details.table_note))
        self._draw(details.shape)
        self._fit()
        self.show()

    def hideEvent(self, event: Any) -> None:
        if not event.spontaneous():
            self._erase()
        super().hideEvent(event)

    def _fit(self) -> None:
        """Open over the list of layers as far as there is room, so that the map stays in sight."""
        line, table = self.fontMetrics().height(), self.listing.table
        table.setMinimumHeight(round(1.3 * line * (min(len(self._entries), 6) + 1.5)))
        width = self.width() if self.isVisible() else 52 * self.fontMetrics().averageCharWidth()
        self.layout().activate()
        self.resize(width, self.layout().minimumHeightForWidth(width))
        if not self.isVisible():
            corner = self._canvas.mapToGlobal(self._canvas.rect().topLeft())
            self.move(max(corner.x() - width, self._canvas.window().geometry().left()), corner.y())

    def _erase(self) -> None:
        for highlight in (self.lines, self.clicked, self.selection):
            highlight.clear()

    def _draw(self, clicked: QgsGeometry) -> None:
        self._erase()
        heaviest, by_width = max((entry.size for entry in self._entries), default=0), defaultdict(list)
        for entry in self._entries:
            if entry.size > 0 and not entry.line.isEmpty():
                by_width[1 + round((WIDEST_LINE - 1) * (entry.size / heaviest) ** 0.5)].append(entry.line)
        for pixels, lines in by_width.items():
            self.lines.add(lines, self._crs, pixels)
        self.clicked.add([] if clicked.isEmpty() else [clicked], self._crs, 7)

    def _draw_selection(self) -> None:
        self.selection.clear()
        if (at := self.listing.chosen()) is not None and not self._entries[at].line.isEmpty():
            self.selection.add([self._entries[at].line], self._crs, 5)

    def _open_count(self) -> None:
        if (at := self.listing.chosen()) is not None and (count_id := self._entries[at].count_id) is not None:
            self.count_chosen.emit(count_id)
