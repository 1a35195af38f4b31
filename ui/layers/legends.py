"""A plan saved by the command line, or by QGIS in English, gets its legend in the planner's language."""

from __future__ import annotations

from qgis.core import QgsRuleBasedRenderer, QgsVectorLayer

from ...solver.outputs.files.styles import legend_labels


def translate_legend(layer: QgsVectorLayer) -> None:
    """Labels that the planner has written stay."""
    if isinstance(renderer := layer.renderer(), QgsRuleBasedRenderer):
        labels = legend_labels()
        for rule in renderer.rootRule().descendants():
            rule.setLabel(labels.get(rule.label(), rule.label()))
