"""The planner's question and its options, as the widgets now hold them. The Question page lays those widgets out."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.PyQt.QtCore import QObject, QSignalBlocker, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QRadioButton

from ....solver.options import DECLARED, Options
from ....solver.translation import tr
from ...choices import PLANNED, Kind, all_choices
from .editors import ListBox, add_fields, editor_for, offer_fields
from .inputs import Inputs
from .purposes import Purposes
from .widgets import shrinkable

EVERY_TRIP, BUDGET, JUDGE, ESTIMATE = "every_trip", "budget", "judge", "estimate"
JOB_OF = {EVERY_TRIP: "locate", BUDGET: "locate", JUDGE: "audit", ESTIMATE: "estimate"}
FIRST_OFFER = {"budget": 30, "target": 90.0, "objective": "trips"}
"""What "Spend a budget" starts from. These apply only under that question."""
FIRST_ERROR_TARGET = 40.0
"""For volumes the target is an expected error, which must be low where a share must be high."""


class Form(QObject):
    changed = pyqtSignal()

    def __init__(self, inputs: Inputs) -> None:
        super().__init__()
        self.inputs = inputs
        self.choices = {choice.name: choice for choice in all_choices()}
        self.purposes = Purposes(self.choices["objective"])
        self.editors = {
            name: self.purposes.editor() if name == "objective" else editor_for(choice)
            for name, choice in self.choices.items()
        }
        self.questions = {
            EVERY_TRIP: QRadioButton(tr("Count every trip")),
            BUDGET: QRadioButton(tr("Spend a budget")),
            JUDGE: QRadioButton(tr("Judge the counters that we have")),
            ESTIMATE: QRadioButton(tr("Estimate volumes from counts")),
        }
        self.limit = ListBox()
        self.limit.addItem(tr("new counters"), "budget")
        self.limit.addItem(tr("% to cover"), "target")
        self.limit.setAccessibleName(tr("A budget, or a share to reach"))
        self.limit.setToolTip(self.limit.accessibleName())
        shrinkable(self.limit)
        self.no_planned = QCheckBox(tr("Leave planned roads out"))
        self.no_planned.setToolTip(tr("If such a road exists already, leaving it out hides a route."))
        self.matrix = QCheckBox(tr("Also adjust an O-D matrix"))
        self.matrix.setToolTip(tr("Counts improve your table of trips. Without one, the matrix is mostly a model."))
        for name in ("budget", "target"):
            # Under this question, one of the two is always set.
            box = self.editors[name].widget
            box.setClearValue(FIRST_OFFER[name], "")
            box.setSpecialValueText("")
            box.setShowClearButton(False)
            box.setMinimum(0)
            box.setMinimumWidth(55)

        self._following: dict[str, object] = {}
        self._by_layer: dict[object, dict[str, Any]] = {}
        self.purposes.buttons["volumes"].toggled.connect(self._switch_target)
        self.clear()
        for box in (inputs.roads, inputs.towns, inputs.counters, inputs.counts):
            box.layerChanged.connect(self._follow_layers)
        self.questions[ESTIMATE].toggled.connect(self._follow_layers)
        signals = [inputs.changed, self.limit.currentIndexChanged]
        signals += [button.toggled for button in (*self.questions.values(), self.no_planned, self.matrix)]
        for signal in (*signals, *(editor.changed for editor in self.editors.values())):
            signal.connect(self.changed)

    def question(self) -> str:
        return next((name for name, button in self.questions.items() if button.isChecked()), EVERY_TRIP)

    def ask(self, question: str) -> None:
        self.questions[question].setChecked(True)

    def job(self) -> str:
        return JOB_OF[self.question()]

    def uses_counts(self) -> bool:
        """Tell whether the answer depends on measured volumes."""
        question = self.question()
        return question == ESTIMATE or (question == BUDGET and self.editors["objective"].get() == "volumes")

    def reads_counts(self) -> bool:
        """Tell whether the volume field and the records will be read. A plan needs existing counters for that."""
        inputs = self.inputs
        installed = inputs.has_installed and inputs.use_installed.isChecked()
        has_sites = self.question() == ESTIMATE or installed or inputs.counters.currentLayer() is not None
        return self.uses_counts() and has_sites

    def values(self) -> dict[str, Any]:
        """Give each option as it will be used."""
        values = {name: editor.get() for name, editor in self.editors.items()}
        in_use = (self.limit.currentData(), "objective") if self.question() == BUDGET else ()
        values.update({name: getattr(Options, name) for name in FIRST_OFFER if name not in in_use})
        if self.no_planned.isChecked():
            values["exclude"] += (PLANNED,)
        return values

    def options(self) -> Options:
        return Options(**self.values())

    def set_options(self, options: Options, with_fields: bool = True, question: str | None = None) -> None:
        """Show these options. Without `with_fields`, those that name fields stay as they are.

        Unless `question` is the audit or the estimate, the question follows from the options.
        """
        limit = next((name for name in ("budget", "target") if getattr(options, name) is not None), None)
        values = {name: getattr(options, name) for name in self.choices if name not in FIRST_OFFER}
        values["exclude"] = tuple(rule for rule in options.exclude if rule != PLANNED)
        # The objective goes first, since a change of it changes the target.
        if limit:
            values.update({"objective": options.objective, limit: getattr(options, limit)})
        elif options.objective == "trips":
            # With no limit, a plan for trips sees them all.
            limit = "target"
            values.update(objective="trips", target=100.0)
        with QSignalBlocker(self):
            self.ask(question if question in (JUDGE, ESTIMATE) else BUDGET if limit else EVERY_TRIP)
            for name, value in values.items():
                if with_fields or not DECLARED[name].field_of:
                    self.editors[name].set(value)
            self.no_planned.setChecked(PLANNED in options.exclude)
            self.limit.setCurrentIndex(self.limit.findData(limit or "budget"))
        self.changed.emit()

    def set_defaults(self, names: Iterable[str]) -> None:
        for name in names:
            self.editors[name].set(getattr(Options, name))

    def state(self) -> dict[str, Any]:
        """Give what a record keeps beside the options."""
        state = {**self.inputs.state(self.job(), self.reads_counts()), "question": self.question()}
        return {**state, "matrix": self.matrix.isChecked()} if self.question() == ESTIMATE else state

    def restore(self, options: Options, state: dict[str, Any]) -> None:
        with QSignalBlocker(self):
            self.inputs.restore(state)
            self.set_options(options, question=state.get("question"))
            self.matrix.setChecked(bool(state.get("matrix")))
        self.changed.emit()

    def reset(self) -> None:
        """Go back to the defaults, on the same roads and municipalities."""
        for name in ("objective", "budget", "target"):
            self.editors[name].set(FIRST_OFFER[name])
        self.inputs.records.setFilePath("")
        self.restore(Options(), {})

    def clear(self) -> None:
        """Start as in a new project."""
        self._following.clear()
        self._by_layer.clear()
        self._follow_layers()
        self.reset()

    def offer_station_fields(self) -> None:
        """Offer as volume fields those that the planner has added to installed stations."""
        add_fields(self.editors["volume_field"], self.inputs.installed.own_fields())

    def _switch_target(self, for_volumes: bool) -> None:
        self.limit.setItemText(1, tr("% expected error") if for_volumes else tr("% to cover"))
        self.editors["target"].set(FIRST_ERROR_TARGET if for_volumes else FIRST_OFFER["target"])

    def _follow_layers(self, *_: Any) -> None:
        """Give each layer its own values of the options that name its fields. A list also signals with no change."""
        inputs = self.inputs
        boxes = {"roads": inputs.roads, "municipalities": inputs.towns, "counts": inputs.counter_box(self.job())}
        for role, box in boxes.items():
            layer = box.currentLayer()
            now = role, None if layer is None else layer.id()
            if now == self._following.get(role):
                continue
            editors = {name: editor for name, editor in self.editors.items() if DECLARED[name].field_of == role}
            self._by_layer[self._following.get(role)] = {name: editor.get() for name, editor in editors.items()}
            self._following[role] = now
            known = self._by_layer.get(now, {})
            with QSignalBlocker(self):
                for name, editor in editors.items():
                    if self.choices[name].kind is Kind.ROAD_EXPRESSION:
                        editor.widget.setLayer(layer)
                    else:
                        offer_fields(editor, [] if layer is None else layer.fields().names())
                    editor.set(known.get(name, getattr(Options, name)))
                self.offer_station_fields()
            self.changed.emit()
