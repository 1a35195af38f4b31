"""The list of problems. A click zooms to one, a tick marks it as checked, and a button applies its fix."""

from __future__ import annotations

from collections.abc import Collection
from functools import partial
from itertools import islice
from typing import Any, Callable

from qgis.core import QgsFeature, QgsVectorLayer
from qgis.PyQt.QtCore import QRect, QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QBrush, QPalette
from qgis.PyQt.QtWidgets import QListWidget, QListWidgetItem, QPushButton, QStyle, QStyledItemDelegate

from ....solver.translation import number, tr
from ...layers.problems import problem_row
from ..controls.widgets import push_button

AT_A_TIME = 100
BUTTON_HEIGHT = Qt.ItemDataRole.UserRole
PADDING = 4


class ProblemList(QListWidget):
    chosen = pyqtSignal(object)
    fix_wanted = pyqtSignal(object)
    undo_wanted = pyqtSignal(object)
    ticked = pyqtSignal(object, bool)
    """Each signal carries the problem's feature."""

    def __init__(self, fix_label: Callable[[QgsFeature], str]) -> None:
        super().__init__()
        self._fix_label = fix_label
        self._layer: Callable[[], QgsVectorLayer | None] = lambda: None
        self._wanted: Callable[[QgsFeature], bool] | None = None
        self._problems: list[QgsFeature] = []
        self._checked: Collection[int] = ()
        self._corrected: Collection[int] = ()
        self.setWordWrap(True)
        self.setAlternatingRowColors(True)
        self.setItemDelegate(_RoomForButton(self))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setToolTip(
            tr("Click a problem to zoom to it. Tick it when you have checked it. Enter presses its button.")
        )
        self.itemClicked.connect(self._choose)

    def display(
        self, layer: Callable[[], QgsVectorLayer | None], wanted: Callable[[QgsFeature], bool] | None = None
    ) -> None:
        """List the wanted problems, or all. The layer is read only when the list is visible."""
        self._layer, self._wanted, self._problems = layer, wanted, []
        self.clear()
        if self.isVisible():
            self._list_more()

    def show_states(self, checked: Collection[int], corrected: Collection[int]) -> None:
        """Show which problems, by feature id, are checked and corrected. The rows stay where they are."""
        before = self._checked, self._corrected
        self._checked, self._corrected = checked, corrected
        for row, problem in enumerate(self._problems):
            if [problem.id() in ids for ids in before] != [problem.id() in ids for ids in (checked, corrected)]:
                self._set_button(row, self._fill(row))
        self.scheduleDelayedItemsLayout()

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
        if event.key() == Qt.Key.Key_Space:
            self._toggle(self.currentRow())
        elif self.currentItem() is not before:
            self._choose(self.currentItem())

    def mouseReleaseEvent(self, event: Any) -> None:
        # Qt ignores a click on the tick box of a row that has a button.
        if event.button() == Qt.MouseButton.LeftButton and event.pos().x() < _tick_width(self):
            self._toggle(self.indexAt(event.pos()).row())
        else:
            super().mouseReleaseEvent(event)

    def button(self, row: int) -> Any:
        """Give the button of a row, or None."""
        return self.itemWidget(self.item(row)) if row >= 0 else None

    def _choose(self, item: QListWidgetItem | None) -> None:
        if item is not None and self.row(item) < len(self._problems):
            self.chosen.emit(self._problems[self.row(item)])

    def _toggle(self, row: int) -> None:
        if 0 <= row < len(self._problems):
            self.ticked.emit(self._problems[row], self._problems[row].id() not in self._checked)

    def _list_more(self) -> None:
        layer, listed = self._layer(), len(self._problems)
        if layer is None or not layer.isValid():
            return
        self.takeItem(listed)
        wanted, labels = filter(self._wanted or (lambda _: True), layer.getFeatures()), {}
        for row, problem in enumerate(islice(wanted, listed, listed + AT_A_TIME), listed):
            self._problems.append(problem)
            self.addItem("")
            labels[row] = self._fill(row)
        if rest := sum(1 for _ in wanted) if self._wanted else max(layer.featureCount() - len(self._problems), 0):
            self.addItem(tr("Problems not listed yet: {rest}.", rest=number(rest)))
            labels[len(self._problems)] = tr("List more")
        # Adding a button after each new row would lay out the whole list each time.
        buttons = {row: self._new_button(row, label) for row, label in labels.items() if label}
        for row, button in buttons.items():
            self.setItemWidget(self.item(row), button)

    def _fill(self, row: int) -> str:
        """Write a problem's text and state into its row. Give the label of its button, or ""."""
        problem, item = self._problems[row], self.item(row)
        checked, corrected = problem.id() in self._checked, problem.id() in self._corrected
        text = f"{problem['rank']}. {problem_row(problem)['message']}"
        faint = self.palette().color(QPalette.ColorRole.Text)
        faint.setAlpha(140)
        item.setFlags(Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable)
        item.setText(text + "\n" + tr("Corrected. Plan again to see the effect.") if corrected else text)
        item.setCheckState(Qt.CheckState.Checked if checked else Qt.CheckState.Unchecked)
        item.setForeground(QBrush(faint) if checked or corrected else QBrush())
        return tr("Undo") if corrected else "" if checked else self._fix_label(problem)

    def _set_button(self, row: int, label: str) -> None:
        if self.button(row) is not None:
            self.button(row).hide()
            self.removeItemWidget(self.item(row))
        self.item(row).setData(BUTTON_HEIGHT, 0)
        if label:
            self.setItemWidget(self.item(row), self._new_button(row, label))

    def _new_button(self, row: int, label: str) -> QPushButton:
        button = push_button(label.replace("&", "&&"))
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        action = partial(self._press, row) if row < len(self._problems) else self._list_more
        button.clicked.connect(lambda _: action())
        self.item(row).setData(BUTTON_HEIGHT, button.sizeHint().height())
        return button

    def _press(self, row: int) -> None:
        problem = self._problems[row]
        self.setCurrentRow(row)
        self.chosen.emit(problem)
        (self.undo_wanted if problem.id() in self._corrected else self.fix_wanted).emit(problem)


def _tick_width(view: QListWidget) -> int:
    return int(view.style().pixelMetric(QStyle.PixelMetric.PM_IndicatorWidth)) + 2 * PADDING


class _RoomForButton(QStyledItemDelegate):
    """Puts a row's button under its text, where Qt would lay it over the text."""

    def initStyleOption(self, option: Any, index: Any) -> None:
        super().initStyleOption(option, index)
        option.displayAlignment = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignTop

    def sizeHint(self, option: Any, index: Any) -> QSize:
        width = self.parent().viewport().width()
        room = QRect(0, 0, width - _tick_width(self.parent()) - 3 * PADDING, 0)
        text = option.fontMetrics.boundingRect(room, Qt.TextFlag.TextWordWrap, index.data())
        return QSize(width, text.height() + (index.data(BUTTON_HEIGHT) or 0) + 2 * PADDING)

    def updateEditorGeometry(self, button: Any, option: Any, _index: Any) -> None:
        size, cell = button.sizeHint(), option.rect
        width = min(size.width(), cell.width() - 2 * PADDING)
        button.setGeometry(cell.right() - width - PADDING, cell.bottom() - size.height() - 2, width, size.height())
