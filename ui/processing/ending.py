"""How a run ends: the layers arrive styled, and the log closes with the sentences that the panel shows."""

from __future__ import annotations

import json
from typing import Any

from qgis.core import QgsProcessingLayerPostProcessorInterface

from ...solver.outputs.result import Summary
from ...solver.outputs.wording.describe import Statement, describe
from ..layers.features import apply_style
from ..layers.headings import set_aliases


class _Unprinted(str):
    """Text that scripts get whole, and that the algorithm's dialog does not spell out among its results."""

    def __repr__(self) -> str:
        return "…"


class _Arrival(QgsProcessingLayerPostProcessorInterface):
    """Processing takes it over, and uses it after the algorithm is gone."""

    def __init__(self, role: str, untold: list[Statement]) -> None:
        super().__init__()
        self._role, self._untold = role, untold

    def postProcessLayer(self, layer: Any, _context: Any, feedback: Any) -> None:
        apply_style(layer, self._role)
        set_aliases(layer)
        while self._untold:
            _tell(self._untold.pop(), feedback)


_arrivals: list[_Arrival] = []
"""Without a Python reference, only the C++ half of a post-processor survives, and it does nothing."""


def conclude(summary: Summary, written: dict[str, str], context: Any, feedback: Any) -> dict[str, str]:
    """Give the outputs SUMMARY and VERDICT. `written` has the source of each output layer, by role."""
    statement = describe(summary)
    loading = {role: source for role, source in written.items() if context.willLoadLayerOnCompletion(source)}
    # The dialog lists the outputs after the run, and only the loading of layers comes later than that.
    in_dialog = feedback.metaObject().className() == "QgsProcessingAlgorithmDialogFeedback"
    untold = [statement] if in_dialog and loading else []
    for role, source in loading.items():
        _arrivals.append(_Arrival(role, untold))
        context.layerToLoadOnCompletionDetails(source).setPostProcessor(_arrivals[-1])
    if not untold:
        _tell(statement, feedback)
    return {
        "SUMMARY": (_Unprinted if in_dialog else str)(json.dumps(summary)),
        "VERDICT": (_Unprinted if untold else str)("\n".join(statement.lines())),
    }


def _tell(statement: Statement, feedback: Any) -> None:
    feedback.pushInfo(statement.headline)
    for line in statement.alerts:
        feedback.pushWarning(line)
    for line in statement.facts:
        feedback.pushInfo(line)
    for line in statement.warnings:
        feedback.pushWarning(line)
