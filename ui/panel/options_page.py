"""The options, in groups that stay folded until they are wanted."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QFormLayout, QPushButton, QVBoxLayout, QWidget

from ...solver.inputs.fields import guess_name
from ...solver.options import Options
from ...solver.translation import tr
from .. import choices
from ..choices import Choice, Kind
from .editors import editor_for
from .inputs import Inputs


class OptionsPage(QWidget):
    changed = pyqtSignal()

    def __init__(self, inputs: Inputs) -> None:
        super().__init__()
        self._inputs = inputs
        self._following: dict[Kind, object] = {}
        self._by_layer: dict[object, dict[str, Any]] = {}
        self._choices = choices.all_choices()
        self._editors = {choice.name: editor_for(choice) for choice in self._choices}
        self.audit = QPushButton(tr("Audit these counters"))
        self.audit.setToolTip(tr("Measure what the existing counters see and miss."))
        self.audit_plan = QPushButton(tr("Audit the plan on the map"))
        self.audit_plan.setToolTip(tr("Measure the stations as they are now, after any edits of yours."))
        reset = QPushButton(tr("Reset options"))
        reset.clicked.connect(self.reset)
        inputs.form.addRow(choices.name_choice().label, self._editors["name_field"].widget)

        self._column = QVBoxLayout(self)
        question = choices.question_choices()
        matching = [choice for choice in question if choice.name == "counter_distance"]
        self._group(tr("Budget, pairs and costs"), [c for c in question if c not in matching]).insertRow(
            3, tr("Pairs table"), inputs.pairs
        )
        counters = self._group(tr("Existing counters and audit"), matching)
        counters.insertRow(0, tr("Existing counters"), inputs.counters)
        counters.addRow(self.audit)
        counters.addRow(self.audit_plan)
        self._group(tr("Road network"), choices.network_choices()).insertRow(
            0, tr("More road layers"), inputs.more_roads
        )
        self._group(tr("Search"), choices.search_choices())
        self._group(tr("The paper's parameters"), choices.paper_choices())
        self._column.addWidget(reset)
        self._column.addStretch()

        self.set_options(Options())
        inputs.roads.layerChanged.connect(self._follow_layers)
        inputs.towns.layerChanged.connect(self._follow_layers)
        signals = (
            inputs.counters.layerChanged,
            inputs.pairs.fileChanged,
            inputs.more_roads.checkedItemsChanged,
        )
        for signal in (*signals, *(editor.changed for editor in self._editors.values())):
            signal.connect(self.changed)
        self._follow_layers()

    def _group(self, title: str, members: list[Choice]) -> QFormLayout:
        box = QgsCollapsibleGroupBoxBasic(title)
        form = QFormLayout(box)
        for choice in members:
            form.addRow(choice.label, self._editors[choice.name].widget)
        box.setCollapsed(True)
        self._column.addWidget(box)
        return form

    def options(self) -> Options:
        return Options(**{name: editor.get() for name, editor in self._editors.items()})

    def set_options(self, options: Options, with_fields: bool = True) -> None:
        """Without `with_fields`, the options that name fields stay as they are."""
        for choice in self._choices:
            if with_fields or choice.kind not in (Kind.ROAD_EXPRESSION, Kind.TOWN_FIELD):
                self._editors[choice.name].set(getattr(options, choice.name))

    def count_changed(self) -> int:
        """How many folded options differ from their defaults, so that none takes effect unseen."""
        inputs = self._inputs
        extra = (
            inputs.counters.currentLayer() is not None,
            inputs.pairs.filePath(),
            inputs.more_roads.checkedItems(),
        )
        differing = [name for name, editor in self._editors.items() if editor.get() != getattr(Options, name)]
        return len(set(differing) - {"name_field"}) + sum(map(bool, extra))

    def reset(self) -> None:
        self._inputs.restore({})
        self.set_options(Options(name_field=self._guess_name()))

    def _follow_layers(self, *_: Any) -> None:
        """Options that name fields belong to their layer. A list signals for much besides a change of layer."""
        for kind, box in ((Kind.ROAD_EXPRESSION, self._inputs.roads), (Kind.TOWN_FIELD, self._inputs.towns)):
            layer = box.currentLayer()
            now = kind, None if layer is None else layer.id()
            if now == self._following.get(kind):
                continue
            editors = {choice.name: self._editors[choice.name] for choice in self._choices if choice.kind is kind}
            self._by_layer[self._following.get(kind)] = {name: editor.get() for name, editor in editors.items()}
            self._following[kind] = now
            known = self._by_layer.get(now, {"name_field": self._guess_name()})
            for name, editor in editors.items():
                if kind is Kind.ROAD_EXPRESSION:
                    editor.widget.setLayer(layer)
                else:
                    editor.widget.clear()
                    editor.widget.addItems(["", *([] if layer is None else layer.fields().names())])
                editor.set(known.get(name, getattr(Options, name)))

    def _guess_name(self) -> str | None:
        layer = self._inputs.towns.currentLayer()
        return (
            None if layer is None else guess_name([field.name() for field in layer.fields() if not field.isNumeric()])
        )
