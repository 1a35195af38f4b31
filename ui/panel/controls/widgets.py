"""The panel's building blocks. Colours are tints over the theme's own, so they suit light and dark alike."""

from __future__ import annotations

import html
from collections.abc import Sequence
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QFormLayout,
    QFrame,
    QHBoxLayout,
    QLabel,
    QMenu,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ....solver.translation import number

HEADLINE = "font-weight: bold; padding: 5px; background: rgba(0, 114, 178, 50); border-left: 4px solid #0072b2;"
WARNING = "padding: 5px; background: rgba(230, 159, 0, 60); border-left: 4px solid #d55e00;"
ALERT = "font-weight: bold; " + WARNING
NOTICE = "padding: 5px; background: rgba(0, 114, 178, 25); border-left: 4px solid #0072b2;"
CAUTION = "padding: 5px; background: rgba(230, 159, 0, 18); border-left: 4px solid #e69f00;"
HINT = "font-style: italic;"


def text_label(style: str = "") -> QLabel:
    """Make a label of plain text, so that a name such as <b> is shown as it is."""
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    label.setWordWrap(True)
    label.setMinimumWidth(1)
    if style:
        label.setStyleSheet(f"QLabel {{ {style} }}")
    return label


def numbered(title: str, items: int) -> str:
    return f"{title} ({number(items)})" if items else title


def say(label: QLabel, text: str) -> None:
    label.setText(text)
    label.setVisible(bool(text))


class Paragraphs(QLabel):
    """Sentences with room between them, under a heading if there is one. They are escaped, so they stay text."""

    def __init__(self, style: str = "", heading: str = "") -> None:
        super().__init__()
        self._heading = f"<b>{html.escape(heading)}</b>" if heading else ""
        self.setTextFormat(Qt.TextFormat.RichText)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.setWordWrap(True)
        self.setMinimumWidth(1)
        self.setStyleSheet(f"QLabel {{ {style} }}")

    def say(self, sentences: Sequence[str]) -> None:
        text = "".join(f'<p style="margin: 6px 0 0 0">{html.escape(each, quote=False)}</p>' for each in sentences)
        say(self, text and self._heading + text)


def push_button(text: str, hint: str = "") -> QPushButton:
    """Make a button that Enter presses when it has the focus, as in a dialog."""
    button = QPushButton(text)
    button.setToolTip(hint)
    button.setAutoDefault(True)
    return button


def menu_button(text: str, hint: str = "") -> QPushButton:
    button = push_button(text, hint)
    button.setMenu(QMenu(button))
    button.menu().setToolTipsVisible(True)
    return button


def file_button(hint: str) -> QToolButton:
    """Make the small button that opens a file, as QGIS has beside its own lists."""
    button = QToolButton()
    button.setText("…")
    button.setToolTip(hint)
    button.setAccessibleName(hint)
    return button


def embolden(widget: QWidget, bold: bool = True) -> None:
    """Use a style sheet, since the dark themes of QGIS override fonts."""
    sheet = f"{widget.metaObject().className()} {{ font-weight: bold; }}" if bold else ""
    if widget.styleSheet() != sheet:
        widget.setStyleSheet(sheet)


def shrinkable(widget: QWidget) -> None:
    """Keep long layer or field names from widening the panel."""
    widget.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
    widget.setMinimumWidth(110)


def row(*widgets: QWidget) -> QHBoxLayout:
    layout = QHBoxLayout()
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(4)
    for widget in widgets:
        layout.addWidget(widget, int(not isinstance(widget, QToolButton)))
    return layout


def fitted_row(*buttons: QPushButton) -> QHBoxLayout:
    """Lay out buttons so that each takes only the room that its own words need."""
    layout = row(*buttons)
    for button in buttons:
        button.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
    for at, button in enumerate(buttons):
        words = button.fontMetrics().horizontalAdvance(button.text()) + (30 if button.menu() else 14)
        layout.setStretch(at, words)
        button.setMinimumWidth(words)
    return layout


def column(owner: QWidget, margin: int = 6, spacing: int = 4) -> QVBoxLayout:
    layout = QVBoxLayout(owner)
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(spacing)
    return layout


def scrolling(widget: QWidget, focus: bool = False) -> QScrollArea:
    """Put the widget in a scroll area. With `focus`, the keyboard can scroll it though it holds only text."""
    area = QScrollArea()
    area.setWidget(widget)
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setFocusPolicy(Qt.FocusPolicy.TabFocus if focus else Qt.FocusPolicy.NoFocus)
    return area


class ActionRow(QWidget):
    """A text button for each action that is visible."""

    def __init__(self, actions: Sequence[Any]) -> None:
        super().__init__()
        self.buttons = {action: QToolButton(self) for action in actions}
        self.setLayout(row(*self.buttons.values()))
        for action, button in self.buttons.items():
            button.setDefaultAction(action)
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextOnly)
            button.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
            action.changed.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        for action, button in self.buttons.items():
            button.setVisible(action.isVisible())


class Fold(QWidget):
    """A heading that opens on a form. Unlike the collapsible box of QGIS, it works by keyboard."""

    def __init__(self, title: str) -> None:
        super().__init__()
        self.title, self.heading, self._body = title, QToolButton(), QWidget()
        self.heading.setText(title)
        self.heading.setCheckable(True)
        self.heading.setAutoRaise(True)
        self.heading.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.heading.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.heading.toggled.connect(self._open)
        embolden(self.heading)
        self.form = QFormLayout(self._body)
        self.form.setContentsMargins(10, 2, 0, 8)
        self.form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self.form.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapLongRows)
        layout = column(self, 0, 2)
        layout.addWidget(self.heading)
        layout.addWidget(self._body)
        self._open(False)

    def show_number(self, items: int) -> None:
        """Put a number after the title, unless it is 0."""
        self.heading.setText(numbered(self.title, items))

    def _open(self, is_open: bool) -> None:
        self.heading.setArrowType(Qt.ArrowType.DownArrow if is_open else Qt.ArrowType.RightArrow)
        self._body.setVisible(is_open)
