"""Read an estimate's counts from its layer, whatever filter the planner has put on it."""

from __future__ import annotations

import json
from typing import TYPE_CHECKING

from qgis.core import QgsFeature

from ..layers.features import row_of, unfiltered_source
from .wording import Row

if TYPE_CHECKING:
    from ..layers.plan_layers import PlanLayers


def count_features(plan: PlanLayers) -> list[QgsFeature]:
    layer = plan.find("counts")
    if layer is None or not layer.isValid():
        return []
    source = unfiltered_source(layer)
    return list(source.getFeatures())


def count_rows(plan: PlanLayers) -> dict[int, Row]:
    """Give the fields of each count, by the id of its feature."""
    return {count.id(): row_of(count) for count in count_features(plan)}


def counts_behind(plan: PlanLayers, piece: Row) -> list[tuple[QgsFeature, float]]:
    """List the counts that a row of `volumes` rests on, each with its weight, the heaviest first."""
    try:
        weights = {str(site): float(weight) for site, weight in json.loads(piece.get("sites") or "[]")}
    except (TypeError, ValueError):
        return []
    found = [(count, weights[site]) for count in count_features(plan) if (site := str(count["site"])) in weights]
    return sorted(found, key=lambda pair: -pair[1])
