"""The options that no question needs at first, in groups that stay folded until they are wanted."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QLabel, QWidget

from ....solver.options import Group, Options
from ....solver.translation import tr
from ...choices import Kind, all_choices
from ..controls.form import Form
from ..controls.widgets import Fold, column, embolden, push_button


def _groups() -> dict[str, list[str]]:
    titles = {
        Group.ROADS: tr("Roads"),
        Group.MUNICIPALITIES: tr("Municipalities"),
        Group.COUNTERS: tr("Counters"),
        Group.COUNTS: tr("Counts"),
        Group.TRIPS: tr("Trips"),
        Group.SEARCH: tr("Search"),
        Group.PAPER: tr("The paper's parameters"),
    }
    return {
        title: [each.name for each in all_choices() if each.declared.group is group] for group, title in titles.items()
    }


class OptionsPage(QWidget):
    """What differs from its default is in bold and counted in its heading, so that none takes effect unseen."""

    def __init__(self, form: Form) -> None:
        super().__init__()
        self._form, layout = form, column(self)
        self.folds = {Fold(title): names for title, names in _groups().items()}
        self._labels: dict[str, QWidget] = {}
        roads = next(iter(self.folds))
        self._add(roads, "more_roads", tr("More road layers"), form.inputs.more_roads)
        roads.form.addRow(form.no_planned)
        self._labels["no_planned"] = form.no_planned
        for fold, names in self.folds.items():
            for name in names:
                choice, widget = form.choices[name], form.editors[name].widget
                if choice.kind is Kind.FLAG:
                    fold.form.addRow(widget)
                    self._labels[name] = widget
                else:
                    self._add(fold, name, choice.label, widget)
            layout.addWidget(fold)
        self.folds[roads] += ["more_roads", "no_planned"]
        self.reset = push_button(tr("Reset options"))
        self.reset.clicked.connect(form.reset)
        layout.addStretch()
        layout.addWidget(self.reset)
        form.changed.connect(self._refresh)
        self._refresh()

    def _add(self, fold: Fold, name: str, title: str, widget: QWidget) -> None:
        self._labels[name] = label = QLabel(title)
        label.setToolTip(widget.toolTip())
        label.setBuddy(widget)
        fold.form.addRow(label, widget)

    def changed_names(self) -> set[str]:
        form = self._form
        changed = {name for name, editor in form.editors.items() if editor.get() != getattr(Options, name)}
        if form.inputs.more_roads.checkedItems():
            changed.add("more_roads")
        if form.no_planned.isChecked():
            changed.add("no_planned")
        return changed & self._labels.keys()

    def _refresh(self) -> None:
        changed, form = self.changed_names(), self._form
        for name, label in self._labels.items():
            embolden(label, name in changed)
        for fold, names in self.folds.items():
            count = len(changed.intersection(names))
            fold.heading.setText(f"{fold.title} ({count})" if count else fold.title)
            fold.setVisible(any(form.job() in form.choices[name].jobs for name in names if name in form.choices))
