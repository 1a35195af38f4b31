"""Find the problems of a plan that a correction has answered since the plan was made."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsFeature, QgsFeatureRequest

from ..layers.features import box_around
from .correction import Correction
from .from_click import fix_of

if TYPE_CHECKING:
    from ..layers.plan_layers import PlanLayers
    from .store import Corrections

REACH = {"disconnect": 1.0, "connect": 50.0, "entrance": 50.0, "forbid": 100.0}
"""Metres from a problem's own fix within which a correction does the same. A gap may start right at an entrance."""
OF_A_STATION = ("poor_site", "alongside")
"""The kinds of problem that end when their station must move."""


def corrected_problems(plan: PlanLayers, corrections: Corrections) -> dict[int, Correction]:
    """Give the correction of each corrected problem, by the problem's feature id."""
    layer, found = plan.find("problems"), {}
    if layer is None or not layer.isValid():
        return {}
    to_plan = QgsCoordinateTransform(corrections.crs, layer.crs(), plan.project)
    for correction in corrections.added_since(plan):
        if correction.action in REACH:
            made = correction.transformed(to_plan)
            box = box_around(made.geometry.centroid().asPoint(), REACH[made.action], layer.crs())
            near = layer.getFeatures(QgsFeatureRequest(box))
            found.update({problem.id(): correction for problem in near if _answers(made, problem, layer.crs())})
    return found


def _answers(made: Correction, problem: QgsFeature, crs: QgsCoordinateReferenceSystem) -> bool:
    if made.action == "forbid":
        return problem["kind"] in OF_A_STATION
    fix = fix_of(problem)
    if fix is None or fix.action != made.action or (made.action == "entrance" and fix.town != made.town):
        return False
    boxes = [box_around(end, REACH[made.action], crs) for end in made.places]
    return all(any(box.contains(end) for box in boxes) for end in fix.places)
