"""The layers that show a comparison. They replace the stations of the plan shown until it is closed."""

from __future__ import annotations

import json
from collections import Counter

from qgis.core import QgsProject, QgsVectorLayer

from ...solver.outputs.files.styles import title_of
from ...solver.outputs.result import Summary
from ...solver.translation import tr
from ..layers.features import RESULT_MARK, Features, apply_style
from ..layers.headings import set_aliases
from ..layers.kept_layers import KEEP_MARK, SAFE_MARK
from ..layers.plan_layers import COMPARISON, CORRECTIONS, PlanLayers, place_below

COMPARED_MARK = "traffic_counters/compared"
"""The keys of the two plans, so that the comparison comes back with the project."""
JUDGED_MARK = "traffic_counters/judged"
"""What both plans achieve on the same layers, as JSON."""
COVERED = ("stations", "existing", "changes", "problems")


def _layers(project: QgsProject) -> list[QgsVectorLayer]:
    return [layer for layer in project.mapLayers().values() if layer.customProperty(RESULT_MARK) in COMPARISON]


def compared_keys(project: QgsProject) -> list[str]:
    """Give the keys of the two plans whose comparison is on the map, or none."""
    return next((str(layer.customProperty(COMPARED_MARK, "")).split() for layer in _layers(project)), [])


def keep_judged(project: QgsProject, summaries: list[Summary]) -> None:
    for layer in _layers(project):
        layer.setCustomProperty(JUDGED_MARK, json.dumps(summaries))


def judged(project: QgsProject) -> list[Summary]:
    """Give the two plans' figures on the same layers, or none if they have not been computed."""
    return next((json.loads(layer.customProperty(JUDGED_MARK, "[]")) for layer in _layers(project)), [])


def tally_changes(project: QgsProject) -> Counter[str]:
    points = [layer for layer in _layers(project) if layer.customProperty(RESULT_MARK) == "comparison"]
    return Counter(feature["change"] for layer in points for feature in layer.getFeatures())


def draw(first: PlanLayers, second: PlanLayers, content: dict[str, Features]) -> None:
    project = first.project
    legend = {"first": tr("Only in {name}", name=first.title), "second": tr("Only in {name}", name=second.title)}
    for role in COMPARISON:
        layer = content[role].to_layer(title_of(role))
        apply_style(layer, role)
        set_aliases(layer)
        # It is made again at a click, so losing it deserves no warning.
        for mark, value in ((KEEP_MARK, 1), (SAFE_MARK, 1), (COMPARED_MARK, f"{first.key} {second.key}")):
            layer.setCustomProperty(mark, value)
        for rule in layer.renderer().rootRule().children() if role == "comparison" else []:
            for change, label in legend.items():
                if f"'{change}'" in rule.filterExpression():
                    rule.setLabel(label)
        project.layerTreeRoot().insertLayer(place_below(project, CORRECTIONS), project.addMapLayer(layer, False))
    covered = [role for role in COVERED if _tick(first, role, False)]
    layer.setCustomProperty(COMPARED_MARK + "_covers", " ".join(covered))


def erase(project: QgsProject, first: PlanLayers | None) -> None:
    layers = _layers(project)
    covered = [role for layer in layers for role in str(layer.customProperty(COMPARED_MARK + "_covers", "")).split()]
    project.removeMapLayers([layer.id() for layer in layers])
    for role in covered:
        _tick(first, role, True)


def _tick(plan: PlanLayers | None, role: str, ticked: bool) -> bool:
    """Tick or untick a layer, and tell whether that changed anything."""
    node = plan.project.layerTreeRoot().findLayer(plan.ids.get(role, "")) if plan else None
    if node is None or node.itemVisibilityChecked() == ticked:
        return False
    node.setItemVisibilityChecked(ticked)
    return True
