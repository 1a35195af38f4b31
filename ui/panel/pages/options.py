"""The options that no question needs at first, in groups that stay folded until they are wanted."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QLabel, QWidget

from ....solver.options import DECLARED, Group, Options
from ....solver.translation import tr
from ...choices import Kind
from ..controls.form import Form
from ..controls.widgets import Fold, embolden

MOVED = {"volume_field": Group.QUESTION, "name_field": Group.MUNICIPALITIES}
"""Options that the panel lists in another group than the command line does."""


def group_of(name: str) -> Group:
    return MOVED.get(name, DECLARED[name].group)


def _titles() -> dict[Group, str]:
    return {
        Group.ROADS: tr("Roads"),
        Group.MUNICIPALITIES: tr("Municipalities"),
        Group.COUNTERS: tr("Counters"),
        Group.COUNTS: tr("Counts"),
        Group.TRIPS: tr("Trips"),
        Group.SEARCH: tr("Search"),
        Group.PAPER: tr("The paper's parameters"),
    }


class OptionsPage(Fold):
    """What differs from its default is in bold, and each heading says how many do."""

    def __init__(self, form: Form) -> None:
        super().__init__(tr("Options"))
        self._form = form
        self._labels: dict[str, QWidget] = {}
        self.folds: dict[Fold, list[str]] = {}
        for group, title in _titles().items():
            fold = Fold(title)
            self.folds[fold] = []
            if group is Group.ROADS:
                self._add(fold, "more_roads", form.inputs.more_roads, tr("More road layers"))
                self._add(fold, "no_planned", form.no_planned)
            for name, choice in form.choices.items():
                if group_of(name) is group:
                    self._add(fold, name, form.editors[name].widget, "" if choice.kind is Kind.FLAG else choice.label)
            self.form.addRow(fold)
        self.form.setContentsMargins(6, 0, 0, 0)
        self.form.setVerticalSpacing(0)
        form.changed.connect(self._refresh)
        self._refresh()

    def _add(self, fold: Fold, name: str, widget: QWidget, title: str = "") -> None:
        """Add a row. A tick box carries its own title."""
        self.folds[fold].append(name)
        self._labels[name] = label = QLabel(title) if title else widget
        if title:
            label.setToolTip(widget.toolTip())
            label.setBuddy(widget)
            fold.form.addRow(label, widget)
        else:
            fold.form.addRow(widget)

    def changes(self) -> dict[str, str]:
        """Put in words each option here that is not at its default and applies to the question."""
        form, changes = self._form, {}
        if layers := form.inputs.more_roads.checkedItems():
            changes["more_roads"] = f"{self._labels['more_roads'].text()}: {', '.join(layers)}"
        if form.no_planned.isChecked():
            changes["no_planned"] = form.no_planned.text()
        for name, editor in form.editors.items():
            if name in self._labels and self._applies(name) and editor.get() != getattr(Options, name):
                changes[name] = f"{form.choices[name].label}: {form.choices[name].words(editor.get())}"
        return changes

    def reset(self) -> None:
        """Give the options here their defaults. The question and its layers stay."""
        self._form.set_defaults(name for name in self._labels if name in DECLARED)
        self._form.no_planned.setChecked(False)
        self._form.inputs.more_roads.deselectAllOptions()

    def _applies(self, name: str) -> bool:
        if name not in DECLARED:
            return True
        declared = DECLARED[name]
        return self._form.uses_counts() if declared.group is Group.COUNTS else self._form.job() in declared.jobs

    def _refresh(self) -> None:
        changed = self.changes()
        for name, label in self._labels.items():
            embolden(label, name in changed)
        self.show_number(len(changed))
        for fold, names in self.folds.items():
            fold.show_number(len(changed.keys() & names))
            fold.setVisible(any(map(self._applies, names)))
