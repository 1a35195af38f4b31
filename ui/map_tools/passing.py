"""Work out, in the background, which pairs pass a counter and by which routes."""

from __future__ import annotations

from collections import defaultdict
from typing import TYPE_CHECKING, NamedTuple

from qgis.core import QgsGeometry, QgsVectorLayer, QgsVectorLayerFeatureSource

from ...solver.control import Control
from ..libraries import require_libraries
from ..task import Task
from .spot import with_values

if TYPE_CHECKING:
    from ...solver.outputs.files.station_pairs import StationView


class Passing(NamedTuple):
    view: StationView
    shapes: dict[int, QgsGeometry]
    trips: dict[int, float]
    """By `seg_id`, like `shapes`: the trips of the pairs listed that use that segment."""


def passing_task(route_model: str, segments: QgsVectorLayer, seg_id: int) -> Task:
    """Its value is a `Passing`."""
    source = QgsVectorLayerFeatureSource(segments)

    def follow(control: Control) -> Passing:
        require_libraries()
        from ...solver.outputs.files.station_pairs import pairs_at

        found = Passing(pairs_at(route_model, seg_id, control), {}, defaultdict(float))
        for pair in found.view.heaviest:
            for on_route in pair.seg_ids:
                found.trips[on_route] += pair.trips
        for feature in with_values(source, "seg_id", found.trips):
            control.check()
            found.shapes[feature["seg_id"]] = feature.geometry()
        return found

    return Task(follow)
