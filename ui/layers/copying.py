"""Copy a plan as it is on the map, edits and styles included."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsMapLayerStyle, QgsVectorLayer

from ...solver.control import Control
from .features import Features
from .kept_layers import KEEP_MARK, SAFE_MARK
from .plan_layers import PlanLayers


class PlanCopy:
    """Made on the main thread. Then `read` on any thread, and `add` on the main one."""

    def __init__(self, plan: PlanLayers, name: str) -> None:
        self._project, self._record = plan.project, replace(plan.record, name=name)
        self._snapshots = {role: Features.of_layer(plan.layer(role), computed_fields=False) for role in plan.ids}
        self._styles = {role: QgsMapLayerStyle() for role in plan.ids}
        for role, style in self._styles.items():
            style.readFromLayer(plan.layer(role))

    def read(self, control: Control) -> dict[str, QgsVectorLayer]:
        return {role: snapshot.to_layer(role, control) for role, snapshot in self._snapshots.items()}

    def add(self, content: dict[str, QgsVectorLayer]) -> PlanLayers:
        copy = PlanLayers.add(self._project, self._record, content)
        for role, style in self._styles.items():
            layer = copy.layer(role)
            # A style brings the original's marks with it.
            style.writeToLayer(layer)
            layer.setCustomProperty(KEEP_MARK, 1)
            layer.removeCustomProperty(SAFE_MARK)
        return copy
