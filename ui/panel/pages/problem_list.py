"""The list of problems. Choosing one zooms to it, and one that has a fix offers it as a button."""

from __future__ import annotations

from collections.abc import Collection
from functools import partial
from itertools import islice
from typing import Any, Callable

from qgis.core import QgsFeature, QgsVectorLayer
from qgis.PyQt.QtCore import QRect, QSize, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QListWidget, QListWidgetItem, QPushButton, QStyledItemDelegate

from ....solver.translation import number, tr
from ..controls.widgets import push_button

AT_A_TIME = 100
BUTTON_HEIGHT = Qt.ItemDataRole.UserRole
PADDING = 4


class ProblemList(QListWidget):
    chosen = pyqtSignal(object)
    fix_wanted = pyqtSignal(object)
    """Both carry the problem's feature."""

    def __init__(self, fix_label: Callable[[QgsFeature], str]) -> None:
        super().__init__()
        self._fix_label = fix_label
        self._layer: Callable[[], QgsVectorLayer | None] = lambda: None
        self._problems: list[QgsFeature] = []
        self._kinds: Collection[str] = ()
        self.setWordWrap(True)
        self.setAlternatingRowColors(True)
        self.setItemDelegate(_RoomForButton(self))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setToolTip(tr("Click a problem to zoom to it. Enter presses its button."))
        self.itemClicked.connect(self._choose)

    def display(self, layer: Callable[[], QgsVectorLayer | None], kinds: Collection[str] = ()) -> None:
        """Of these kinds, or of all. The layer is asked for, and read, only once the list is in sight."""
        self._layer, self._kinds, self._problems = layer, kinds, []
        self.clear()
        if self.isVisible():
            self._list_more()

    def showEvent(self, event: Any) -> None:
        if not self.count():
            self._list_more()
        super().showEvent(event)

    def keyPressEvent(self, event: Any) -> None:
        before = self.currentItem()
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.button(self.currentRow()) is not None:
            self.button(self.currentRow()).click()
            return
        super().keyPressEvent(event)
        if self.currentItem() is not before or event.key() == Qt.Key.Key_Space:
            self._choose(self.currentItem())

    def button(self, row: int) -> Any:
        """That row's button, or None."""
        return self.itemWidget(self.item(row)) if row >= 0 else None

    def _choose(self, item: QListWidgetItem | None) -> None:
        if item is not None and self.row(item) < len(self._problems):
            self.chosen.emit(self._problems[self.row(item)])

    def _list_more(self) -> None:
        layer, listed = self._layer(), len(self._problems)
        if layer is None or not layer.isValid():
            return
        self.takeItem(listed)
        buttons = []
        wanted = (problem for problem in layer.getFeatures() if not self._kinds or problem["kind"] in self._kinds)
        for problem in islice(wanted, listed, listed + AT_A_TIME):
            self._problems.append(problem)
            item = QListWidgetItem(f"{problem['rank']}. {problem['message']}", self)
            if label := self._fix_label(problem):
                buttons.append(_button_for(item, label, partial(self._fix, item)))
        if rest := sum(1 for _ in wanted) if self._kinds else max(layer.featureCount() - len(self._problems), 0):
            item = QListWidgetItem(tr("The problems layer has {count} more.", count=number(rest)), self)
            buttons.append(_button_for(item, tr("List more"), self._list_more))
        # Last, since placing a button after a new row lays out the whole list again.
        for item, button in buttons:
            self.setItemWidget(item, button)

    def _fix(self, item: QListWidgetItem) -> None:
        problem = self._problems[self.row(item)]
        self.setCurrentItem(item)
        self.chosen.emit(problem)
        self.fix_wanted.emit(problem)


def _button_for(item: QListWidgetItem, label: str, action: Callable[[], None]) -> tuple[QListWidgetItem, QPushButton]:
    button = push_button(label.replace("&", "&&"))
    button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    button.clicked.connect(lambda _: action())
    item.setData(BUTTON_HEIGHT, button.sizeHint().height())
    return item, button


class _RoomForButton(QStyledItemDelegate):
    """Puts a row's button under its text, where Qt would lay it over the text."""

    def initStyleOption(self, option: Any, index: Any) -> None:
        super().initStyleOption(option, index)
        option.displayAlignment = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignTop

    def sizeHint(self, option: Any, index: Any) -> QSize:
        width = self.parent().viewport().width()
        room = QRect(0, 0, width - 3 * PADDING, 0)
        text = option.fontMetrics.boundingRect(room, Qt.TextFlag.TextWordWrap, index.data())
        return QSize(width, text.height() + (index.data(BUTTON_HEIGHT) or 0) + 2 * PADDING)

    def updateEditorGeometry(self, button: Any, option: Any, _index: Any) -> None:
        size, cell = button.sizeHint(), option.rect
        width = min(size.width(), cell.width() - 2 * PADDING)
        button.setGeometry(cell.right() - width - PADDING, cell.bottom() - size.height() - 2, width, size.height())
