"""A page of the station window: a sentence, and a table whose rows can be chosen."""

from __future__ import annotations

import html
from collections.abc import Sequence

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QHeaderView,
    QLabel,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)


def plain_label() -> QLabel:
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    return label


class Listing(QWidget):
    def __init__(self, headings: Sequence[str], figures: Sequence[int]) -> None:
        """Make the page. `figures` are the indices of the columns that hold numbers."""
        super().__init__()
        self._figures = figures
        self.note, self.table = plain_label(), QTreeWidget()
        self.table.setHeaderLabels(list(headings))
        self.table.setRootIsDecorated(False)
        self.table.setAlternatingRowColors(True)
        self.table.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        header = self.table.header()
        header.setStretchLastSection(False)
        for column in range(len(headings)):
            mode = QHeaderView.ResizeMode.ResizeToContents if column in figures else QHeaderView.ResizeMode.Stretch
            header.setSectionResizeMode(column, mode)
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(4, 4, 4, 4)
        self.column.addWidget(self.note)
        self.column.addWidget(self.table, 1)

    def fill(self, note: str, rows: Sequence[Sequence[str]] = ()) -> None:
        self.note.setText(note)
        self.table.clear()
        for row in rows:
            item = QTreeWidgetItem(self.table, list(row))
            for column in self._figures:
                item.setTextAlignment(column, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            for column, text in enumerate(row):
                item.setToolTip(column, f"<p>{html.escape(text)}</p>" if text else "")

    def chosen(self) -> int | None:
        items = self.table.selectedItems()
        return self.table.indexOfTopLevelItem(items[0]) if items else None
