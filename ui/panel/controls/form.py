"""The planner's question and its options, as the widgets now hold them. Two pages lay those widgets out."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QObject, QSignalBlocker, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QRadioButton

from ....solver.inputs.fields import guess_name
from ....solver.options import DECLARED, Options
from ....solver.translation import tr
from ...choices import PLANNED, Kind, all_choices
from .editors import ListBox, editor_for, offer_fields
from .inputs import Inputs

EVERY_TRIP, BUDGET, JUDGE = "every_trip", "budget", "judge"
FIRST_OFFER = {"budget": 30, "target": 90.0, "objective": "trips"}
"""What "spend a budget" starts from. These count only under that question."""


class Form(QObject):
    changed = pyqtSignal()

    def __init__(self, inputs: Inputs) -> None:
        super().__init__()
        self.inputs = inputs
        self.choices = {choice.name: choice for choice in all_choices()}
        self.editors = {name: editor_for(choice) for name, choice in self.choices.items()}
        self.questions = {
            EVERY_TRIP: QRadioButton(tr("Count every trip")),
            BUDGET: QRadioButton(tr("Spend a budget")),
            JUDGE: QRadioButton(tr("Judge the counters that we have")),
        }
        self.limit = ListBox()
        self.limit.addItem(tr("new counters"), "budget")
        self.limit.addItem(tr("% to cover"), "target")
        self.limit.setAccessibleName(tr("A budget, or a share to reach"))
        self.limit.setToolTip(self.limit.accessibleName())
        self.no_planned = QCheckBox(tr("Leave planned roads out"))
        self.no_planned.setToolTip(tr("If such a road exists already, leaving it out hides a route."))
        objective = self.editors["objective"].widget
        trips = objective.findData("trips")
        objective.insertItem(0, objective.itemText(trips), "trips")
        objective.removeItem(trips + 1)
        for name in ("budget", "target"):
            # Under this question, one of the two is always set.
            box = self.editors[name].widget
            box.setClearValue(FIRST_OFFER[name], "")
            box.setSpecialValueText("")
            box.setShowClearButton(False)
            box.setMinimum(0)
            box.setMinimumWidth(70)

        self._following: dict[str, object] = {}
        self._by_layer: dict[object, dict[str, Any]] = {}
        self.clear()
        for box in (inputs.roads, inputs.towns, inputs.counters):
            box.layerChanged.connect(self._follow_layers)
        signals = [inputs.changed, self.limit.currentIndexChanged, self.no_planned.toggled]
        signals += [button.toggled for button in self.questions.values()]
        for signal in (*signals, *(editor.changed for editor in self.editors.values())):
            signal.connect(self.changed)

    def question(self) -> str:
        return next((name for name, button in self.questions.items() if button.isChecked()), EVERY_TRIP)

    def ask(self, question: str) -> None:
        for name, button in self.questions.items():
            button.setChecked(name == question)

    def job(self) -> str:
        return "audit" if self.question() == JUDGE else "locate"

    def values(self) -> dict[str, Any]:
        """Each option as it will be used."""
        values = {name: editor.get() for name, editor in self.editors.items()}
        in_use = (self.limit.currentData(), "objective") if self.question() == BUDGET else ()
        values.update({name: getattr(Options, name) for name in FIRST_OFFER if name not in in_use})
        if self.no_planned.isChecked():
            values["exclude"] += (PLANNED,)
        return values

    def options(self) -> Options:
        return Options(**self.values())

    def set_options(self, options: Options, with_fields: bool = True) -> None:
        """The question follows from the options. Without `with_fields`, those that name fields stay as they are."""
        limit = next((name for name in ("budget", "target") if getattr(options, name) is not None), None)
        values = {name: getattr(options, name) for name in self.choices if name not in FIRST_OFFER}
        values["exclude"] = tuple(rule for rule in options.exclude if rule != PLANNED)
        if limit:
            values.update({limit: getattr(options, limit), "objective": options.objective})
        elif options.objective == "trips":
            # With no limit, a plan for trips sees them all.
            limit = "target"
            values.update(target=100.0, objective="trips")
        with QSignalBlocker(self):
            for name, value in values.items():
                if with_fields or not self.choices[name].declared.field_of:
                    self.editors[name].set(value)
            self.no_planned.setChecked(PLANNED in options.exclude)
            self.limit.setCurrentIndex(self.limit.findData(limit or "budget"))
            self.ask(BUDGET if limit else EVERY_TRIP)
        self.changed.emit()

    def state(self) -> dict[str, Any]:
        """What a record keeps beside the options."""
        return {**self.inputs.state(), "question": self.question()}

    def restore(self, options: Options, state: dict[str, Any]) -> None:
        with QSignalBlocker(self):
            self.inputs.restore(state)
            self.set_options(options)
            if state.get("question") == JUDGE:
                self.ask(JUDGE)
        self.changed.emit()

    def reset(self) -> None:
        """Back to the defaults, on the same roads and municipalities."""
        for name, value in FIRST_OFFER.items():
            self.editors[name].set(value)
        self.restore(Options(name_field=self._guess_name()), {})

    def clear(self) -> None:
        """As for a new project."""
        self._following.clear()
        self._by_layer.clear()
        self._follow_layers()
        self.reset()

    def _follow_layers(self, *_: Any) -> None:
        """Options that name fields belong to their layer. A list signals for much besides a change of layer."""
        inputs = self.inputs
        for kind, box in (("roads", inputs.roads), ("municipalities", inputs.towns), ("counts", inputs.counters)):
            layer = box.currentLayer()
            now = kind, None if layer is None else layer.id()
            if now == self._following.get(kind):
                continue
            editors = {name: each for name, each in self.editors.items() if DECLARED[name].field_of == kind}
            self._by_layer[self._following.get(kind)] = {name: editor.get() for name, editor in editors.items()}
            self._following[kind] = now
            known = self._by_layer.get(now, {"name_field": self._guess_name()})
            with QSignalBlocker(self):
                for name, editor in editors.items():
                    if self.choices[name].kind is Kind.ROAD_EXPRESSION:
                        editor.widget.setLayer(layer)
                    else:
                        offer_fields(editor, [] if layer is None else layer.fields().names())
                    editor.set(known.get(name, getattr(Options, name)))
            self.changed.emit()

    def _guess_name(self) -> str | None:
        layer = self.inputs.towns.currentLayer()
        if layer is None:
            return None
        return guess_name([field.name() for field in layer.fields() if not field.isNumeric()])
