"""The choice of what a budget is spent on, with a line that explains each answer."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QButtonGroup, QLabel, QRadioButton, QWidget

from ....solver.translation import tr
from ...choices import Choice
from .editors import Editor
from .widgets import HINT, column, text_label


class Purposes(QWidget):
    def __init__(self, choice: Choice) -> None:
        super().__init__()
        lines = {
            "volumes": tr("Spreads counters to lower the expected error."),
            "trips": tr("Puts counters on the busiest routes."),
            "pairs": tr("Counts every route between some of the towns."),
        }
        self.buttons = {value: QRadioButton(choice.values[value]) for value in lines}
        self._group, layout = QButtonGroup(self), column(self, 0, 0)
        layout.addWidget(QLabel(choice.label))
        for value, button in self.buttons.items():
            line = text_label(HINT + "padding-left: 20px;")
            line.setText(lines[value])
            button.setAccessibleDescription(lines[value])
            self._group.addButton(button)
            layout.addWidget(button)
            layout.addWidget(line)

    def editor(self) -> Editor:
        return Editor(
            widget=self,
            get=lambda: next((value for value, button in self.buttons.items() if button.isChecked()), "pairs"),
            set=lambda value: self.buttons[value].setChecked(True),
            changed=self._group.buttonToggled,
        )
