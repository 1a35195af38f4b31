"""A table with a search box above it. It stays quick with thousands of rows."""

from __future__ import annotations

import html
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from qgis.gui import QgsFilterLineEdit
from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QAbstractItemView, QHeaderView, QTreeView, QWidget

from ....solver.inputs.fields import fold
from .widgets import column

Role = Qt.ItemDataRole


@dataclass(eq=False)
class Row:
    feature: int
    """The id of the feature that the row stands for."""
    cells: Sequence[str]
    """The first is the row's name or number."""
    ticked: bool | None = None
    """The tick box of the last column. None for no box."""
    searched: str = ""

    def has(self, words: Sequence[str]) -> bool:
        self.searched = self.searched or " ".join(map(fold, self.cells))
        return all(word in self.searched for word in words)


class _Model(QAbstractTableModel):
    ticked = pyqtSignal(object, bool)

    def __init__(self) -> None:
        super().__init__()
        self.headings: Sequence[str] = ()
        self.rows: list[Row] = []

    def rowCount(self, parent: QModelIndex) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, _parent: QModelIndex) -> int:
        return len(self.headings)

    def headerData(self, section: int, _orientation: Any, role: int) -> Any:
        return self.headings[section] if role == Role.DisplayRole and section < len(self.headings) else None

    def _has_box(self, index: QModelIndex) -> bool:
        return index.column() == len(self.headings) - 1 and self.rows[index.row()].ticked is not None

    def flags(self, index: QModelIndex) -> Any:
        flags = super().flags(index)
        return flags | Qt.ItemFlag.ItemIsUserCheckable if index.isValid() and self._has_box(index) else flags

    def data(self, index: QModelIndex, role: int) -> Any:
        row = self.rows[index.row()]
        if role == Role.CheckStateRole and self._has_box(index):
            return Qt.CheckState.Checked if row.ticked else Qt.CheckState.Unchecked
        text = row.cells[index.column()]
        if role == Role.ToolTipRole and text:
            return f"<p>{html.escape(text)}</p>"
        return text if role == Role.DisplayRole else None

    def setData(self, index: QModelIndex, _value: Any, _role: int) -> bool:
        row = self.rows[index.row()]
        self.ticked.emit(row, not row.ticked)
        return True


class SearchList(QWidget):
    chosen = pyqtSignal(object)
    """Carries the row that was clicked, or reached with the arrow keys."""
    changed = pyqtSignal()
    """Other rows are listed or selected."""

    def __init__(self) -> None:
        super().__init__()
        self._all: list[Row] = []
        self._model, self.search, self.table = _Model(), QgsFilterLineEdit(), _Table()
        self.ticked = self._model.ticked
        self.search.setShowSearchIcon(True)
        self.table.setModel(self._model)
        layout = column(self, 0, 2)
        layout.addWidget(self.search)
        layout.addWidget(self.table)
        self.search.textChanged.connect(self._filter)
        self.search.returnPressed.connect(lambda: self._choose(self._model.index(0, 0)))
        self.table.reached.connect(self._choose)
        self.table.selectionModel().selectionChanged.connect(self.changed)

    def fill(self, headings: Sequence[str], rows: list[Row], hint: str, wide: Sequence[int]) -> None:
        """Show these rows. The `wide` columns share the width that the others do not need."""
        self._all = rows
        self.search.setPlaceholderText(hint)
        self.search.setAccessibleName(hint)
        self._filter(headings=headings)
        header = self.table.header()
        for at in range(len(headings)):
            modes = QHeaderView.ResizeMode
            header.setSectionResizeMode(at, modes.Stretch if at in wide else modes.ResizeToContents)

    def listed(self) -> list[Row]:
        return self._model.rows

    def every_row(self) -> list[Row]:
        return self._all

    def selected(self) -> list[Row]:
        ranges = self.table.selectionModel().selection()
        return [row for part in ranges for row in self._model.rows[part.top() : part.bottom() + 1]]

    def _filter(self, _text: str = "", headings: Sequence[str] = ()) -> None:
        text = self.search.text()
        words = [fold(word) for word in text.split()]
        rows = [row for row in self._all if row.has(words)] if words else self._all
        self._model.beginResetModel()
        self._model.headings = headings or self._model.headings
        # "12" is first of all the station of that number, and only then a km.
        self._model.rows = sorted(rows, key=lambda row: fold(row.cells[0]) != fold(text)) if words else rows
        self._model.endResetModel()
        self.changed.emit()

    def _choose(self, index: QModelIndex) -> None:
        if index.isValid():
            self.chosen.emit(self._model.rows[index.row()])


class _Table(QTreeView):
    reached = pyqtSignal(QModelIndex)

    def __init__(self) -> None:
        super().__init__()
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setAlternatingRowColors(True)
        self.setAllColumnsShowFocus(True)
        self.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        self.header().setStretchLastSection(False)
        self.header().setMinimumSectionSize(24)
        self.header().setResizeContentsPrecision(50)
        self.clicked.connect(self._click)

    def _click(self, index: QModelIndex) -> None:
        # A tick, or a click that extends the selection, should not move the map.
        selection = self.selectionModel().selection()
        if not index.flags() & Qt.ItemFlag.ItemIsUserCheckable and sum(part.height() for part in selection) <= 1:
            self.reached.emit(index)

    def keyPressEvent(self, event: Any) -> None:
        before = self.currentIndex()
        if event.key() == Qt.Key.Key_Space and before.isValid():
            box = before.siblingAtColumn(self.header().count() - 1)
            if box.flags() & Qt.ItemFlag.ItemIsUserCheckable:
                self.model().setData(box, None, Role.CheckStateRole)
            return
        super().keyPressEvent(event)
        if self.currentIndex().row() != before.row():
            self._click(self.currentIndex().siblingAtColumn(0))
