"""The panel's building blocks. Colours are tints over the theme's own, so they suit light and dark alike."""

from __future__ import annotations

import html
from collections.abc import Sequence

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QFormLayout,
    QFrame,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

HEADLINE = "font-weight: bold; padding: 5px; background: rgba(0, 114, 178, 50); border-left: 4px solid #0072b2;"
ALERT = "font-weight: bold; padding: 5px; background: rgba(230, 159, 0, 38); border-left: 4px solid #d55e00;"
NOTICE = "padding: 5px; background: rgba(0, 114, 178, 25); border-left: 4px solid #0072b2;"
CAUTION = "padding: 5px; background: rgba(230, 159, 0, 18); border-left: 4px solid #e69f00;"


def text_label(style: str = "") -> QLabel:
    """Plain text, so that a name such as <b> is shown as it is."""
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    label.setWordWrap(True)
    label.setMinimumWidth(1)
    if style:
        label.setStyleSheet(f"QLabel {{ {style} }}")
    return label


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
    """Enter presses it when it has the focus, as in a dialog."""
    button = QPushButton(text)
    button.setToolTip(hint)
    button.setAutoDefault(True)
    return button


def icon_button(icon: str, hint: str) -> QToolButton:
    """`icon` names one of the theme's."""
    button = QToolButton()
    button.setIcon(QgsApplication.getThemeIcon(icon))
    button.setToolTip(hint)
    button.setAccessibleName(hint)
    return button


def embolden(widget: QWidget, bold: bool = True) -> None:
    """By a style sheet, since the dark themes of QGIS override fonts."""
    sheet = f"{widget.metaObject().className()} {{ font-weight: bold; }}" if bold else ""
    if widget.styleSheet() != sheet:
        widget.setStyleSheet(sheet)


def shrinkable(widget: QWidget) -> None:
    """Long layer or field names must not widen the panel."""
    widget.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
    widget.setMinimumWidth(110)


def row(*widgets: QWidget) -> QHBoxLayout:
    layout = QHBoxLayout()
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(4)
    for widget in widgets:
        layout.addWidget(widget, int(not isinstance(widget, QToolButton)))
    return layout


def column(owner: QWidget, margin: int = 6, spacing: int = 4) -> QVBoxLayout:
    layout = QVBoxLayout(owner)
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(spacing)
    return layout


def scrolling(widget: QWidget, focus: bool = False) -> QScrollArea:
    """With `focus`, the keyboard can scroll it though it holds only text."""
    area = QScrollArea()
    area.setWidget(widget)
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setFocusPolicy(Qt.FocusPolicy.TabFocus if focus else Qt.FocusPolicy.NoFocus)
    return area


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

    def _open(self, is_open: bool) -> None:
        self.heading.setArrowType(Qt.ArrowType.DownArrow if is_open else Qt.ArrowType.RightArrow)
        self._body.setVisible(is_open)
