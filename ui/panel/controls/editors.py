"""One small widget for each kind of option, all read and written the same way."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Callable

from qgis.gui import QgsCheckableComboBox, QgsDoubleSpinBox, QgsFieldExpressionWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QLineEdit

from ....solver.options import Options
from ....solver.translation import tr
from ...choices import Choice, Kind, split_texts
from .widgets import shrinkable


@dataclass(frozen=True)
class Editor:
    widget: Any
    get: Callable[[], Any]
    set: Callable[[Any], None]
    changed: Any
    """A signal."""


def editor_for(choice: Choice) -> Editor:
    make = {
        Kind.NUMBER: _number,
        Kind.FLAG: _flag,
        Kind.LIST: _list,
        Kind.ROAD_EXPRESSION: _expression,
        Kind.TOWN_FIELD: _field,
        Kind.ROAD_FIELDS: _fields,
        Kind.COUNT_FIELDS: _fields,
        Kind.TEXT: _text,
        Kind.TEXTS: _text,
    }
    editor = make[choice.kind](choice)
    editor.widget.setObjectName(choice.name)
    editor.widget.setToolTip(choice.help)
    editor.widget.setAccessibleName(choice.label)
    shrinkable(editor.widget)
    return editor


class _Number(QgsDoubleSpinBox):
    def textFromValue(self, value: float) -> str:
        decimals = len(f"{value:.{self.decimals()}f}".partition(".")[2].rstrip("0"))
        return str(self.locale().toString(value, "f", decimals).replace(self.locale().groupSeparator(), ""))

    def wheelEvent(self, event: Any) -> None:
        """Leave the wheel to the page, which must scroll without changing a value."""
        event.ignore()


class ListBox(QComboBox):
    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def wheelEvent(self, event: Any) -> None:
        event.ignore()


def _number(choice: Choice) -> Editor:
    box, (low, high), default = _Number(), choice.range, getattr(Options, choice.name)
    kind = type(low)
    box.setDecimals(0 if kind is int else 6)
    box.setSingleStep(0.01 if high <= 1 else 1)
    box.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
    # One below the range stands for "not set".
    unset = low - 1
    box.setRange(unset if default is None else low, min(high, 2**53))
    if default is None:
        box.setClearValue(unset, tr("Not set"))
    else:
        box.setClearValue(default)
    return Editor(
        box,
        lambda: None if box.value() < low else kind(box.value()),
        lambda value: box.setValue(unset if value is None else value),
        box.valueChanged,
    )


def _flag(choice: Choice) -> Editor:
    box = QCheckBox(choice.label)
    return Editor(box, box.isChecked, box.setChecked, box.toggled)


def _list(choice: Choice) -> Editor:
    box = ListBox()
    for value, label in choice.values.items():
        box.addItem(label, value)
    return Editor(box, box.currentData, lambda value: box.setCurrentIndex(box.findData(value)), box.currentIndexChanged)


def _expression(choice: Choice) -> Editor:
    box = QgsFieldExpressionWidget()
    box.setAllowEmptyFieldName(True)
    several = choice.name == "exclude"

    def get() -> Any:
        text = (box.asExpression() if several and box.currentText() else box.currentText()).strip()
        return ((text,) if text else ()) if several else text or None

    def put(value: Any) -> None:
        box.setField((" OR ".join(value) if several else value) or "")

    return Editor(box, get, put, box.findChild(QComboBox).currentTextChanged)


def _field(_choice: Choice) -> Editor:
    """Make a plain list, so that it can show a saved plan's field while that plan's layer is not loaded."""
    box = ListBox()

    box.addItem(tr("Detect"), "")

    def put(value: str | None) -> None:
        add_fields(editor, [value or ""])
        box.setCurrentIndex(box.findData(value or ""))

    editor = Editor(box, lambda: box.currentData() or None, put, box.currentIndexChanged)
    return editor


def _fields(_choice: Choice) -> Editor:
    box = QgsCheckableComboBox()
    box.setDefaultText(tr("Detect"))

    def put(names: tuple[str, ...]) -> None:
        add_fields(editor, names)
        box.deselectAllOptions()
        box.setCheckedItems(list(names))

    editor = Editor(box, lambda: tuple(box.checkedItems()), put, box.checkedItemsChanged)
    return editor


def _text(choice: Choice) -> Editor:
    box = QLineEdit()
    box.setPlaceholderText(tr("Detect"))
    if choice.kind is Kind.TEXTS:
        return Editor(
            box, lambda: split_texts(box.text()), lambda texts: box.setText("; ".join(texts)), box.textChanged
        )
    return Editor(box, lambda: box.text().strip() or None, lambda text: box.setText(text or ""), box.textChanged)


def offer_fields(editor: Editor, names: list[str]) -> None:
    """Replace the fields that a list offers. A list of one field keeps its first entry, Detect."""
    kept = int(isinstance(editor.widget, ListBox))
    while editor.widget.count() > kept:
        editor.widget.removeItem(kept)
    add_fields(editor, names)


def add_fields(editor: Editor, names: Iterable[str]) -> None:
    """Add to a list the fields that it lacks."""
    for name in names:
        if editor.widget.findData(name) < 0:
            editor.widget.addItem(name, name)
