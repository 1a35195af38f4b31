"""A plan's problems in the present language, and the planner's mark "checked" on them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import TYPE_CHECKING, Any

from qgis.core import QgsCoordinateTransform, QgsFeature, QgsFeatureRequest, QgsVectorLayer

from ...solver.outputs.wording.stored import reworded
from ..compat import plain
from .features import box_around, row_of
from .marks import marked, set_mark

if TYPE_CHECKING:
    from .plan_layers import PlanLayers

CHECKED = "checked"
SAME_POSITION, SAME_LENGTH = 5.0, 1.0
"""Metres by which a problem's position, and its field `metres`, may differ from one plan to the next."""


def problem_row(problem: QgsFeature) -> dict[str, Any]:
    """Read a problem, with its `message` in the present language and `checked` as a bool."""
    row = reworded(row_of(problem))
    return {**row, CHECKED: row.get(CHECKED) == 1}


def problem_rows(plan: PlanLayers, limit: int | None = None) -> list[dict[str, Any]]:
    """List the problems of a plan, the most urgent first."""
    layer = plan.find("problems")
    return [] if layer is None else list(map(problem_row, islice(layer.getFeatures(), limit)))


def set_checked(plan: PlanLayers, problem: QgsFeature, checked: bool, others: Iterable[PlanLayers] = ()) -> None:
    """Set or clear the mark. It is cleared in the `others` too, or the next plan would take it from them."""
    layer = plan.layer("problems")
    set_mark(layer, CHECKED, [problem.id()], checked)
    for other in () if checked else _problem_layers(others, but=plan):
        same = [found.id() for found in _same_problems([problem], layer, other) if problem_row(found)[CHECKED]]
        set_mark(other, CHECKED, same, False)


def copy_checked(plan: PlanLayers, others: Iterable[PlanLayers]) -> None:
    """Mark the problems of a new plan that are checked in any other plan."""
    layer = plan.find("problems")
    for other in () if layer is None else _problem_layers(others, but=plan):
        set_mark(layer, CHECKED, {found.id() for found in _same_problems(marked(other, CHECKED), other, layer)}, True)


def _problem_layers(plans: Iterable[PlanLayers], but: PlanLayers) -> list[QgsVectorLayer]:
    layers = (plan.find("problems") for plan in plans if plan is not but)
    return [layer for layer in layers if layer is not None and layer.isValid()]


def _same_problems(
    problems: Sequence[QgsFeature], source: QgsVectorLayer, target: QgsVectorLayer
) -> Iterator[QgsFeature]:
    """Find the problems of `source` in `target`. Ranks change from plan to plan, so kind and position decide."""
    to_target = QgsCoordinateTransform(source.crs(), target.crs(), target.transformContext())
    placed = [problem for problem in problems if problem.hasGeometry()]
    for problem in placed:
        box = box_around(to_target.transform(problem.geometry().asPoint()), SAME_POSITION, target.crs())
        for found in target.getFeatures(QgsFeatureRequest(box)):
            difference = (plain(found["metres"]) or 0) - (plain(problem["metres"]) or 0)
            if found["kind"] == problem["kind"] and abs(difference) <= SAME_LENGTH:
                yield found
    if messages := {problem_row(problem)["message"] for problem in problems if not problem.hasGeometry()}:
        unplaced = (found for found in target.getFeatures() if not found.hasGeometry())
        yield from (found for found in unplaced if problem_row(found)["message"] in messages)
