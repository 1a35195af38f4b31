"""Group the roads into classes that carry similar traffic: by the planner's fields, or by what the source tells."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, renumbered
from ..inputs import osm_tags
from ..inputs.fields import by_value, fold, text
from ..inputs.layer import Layer
from ..inputs.road_names import first_filled
from ..inputs.sources import ROAD_FIELDS, SURFACES, RoadClass, Surface
from ..network.gather.roads import Roads

OFFSETS = {RoadClass.MOTORWAY: 0.4, RoadClass.MINOR: -0.5, RoadClass.RESIDENTIAL: -1.2}
RAMP_OFFSET, UNPAVED_OFFSET = -0.5, -0.9
"""What a kind of road adds to the expected log(volume), beyond its flow and speed. The counts correct these."""


@dataclass(frozen=True)
class RoadClasses:
    """Each has a row for every road."""

    name: list[str]
    """The value in the first class field. Results are reported by it."""
    labels: Ints
    """Shape (roads, class fields), with at least one column."""
    offset: Floats


def road_classes(roads: Roads) -> RoadClasses:
    """With no class field, use the class, surface, owner and role of a road, where the layer tells them."""
    layer = Layer(roads.layer[0], roads.crs, roads.ids, [None] * len(roads.ids), roads.fields)
    if roads.class_columns:
        columns = [by_value(text, column) for column in roads.class_columns]
    else:
        known = (ROAD_FIELDS.surface, ROAD_FIELDS.jurisdiction, ROAD_FIELDS.administration, ROAD_FIELDS.role)
        columns = [osm_tags.highways(layer) or [], *(first_filled(layer, names) for names in known)]
        columns = [column for column in columns if len(set(column)) > 1] or [[""] * len(roads.ids)]
    labels = np.column_stack([renumbered(np.array(by_value(_key, column))) for column in columns])
    offset = np.array([OFFSETS.get(kind, 0.0) for kind in RoadClass])[roads.traits.kind]
    unpaved = by_value(
        lambda value: SURFACES.get(fold(value)) == Surface.UNPAVED, first_filled(layer, ROAD_FIELDS.surface)
    )
    offset += RAMP_OFFSET * roads.traits.ramp + UNPAVED_OFFSET * np.array(unpaved)
    return RoadClasses(list(columns[0]), labels, offset)


def _key(value: str) -> str:
    """Ignore case and accents in words. A number keeps its sign and its decimal point."""
    return fold(value) or value if any(letter.isalpha() for letter in value) else value
