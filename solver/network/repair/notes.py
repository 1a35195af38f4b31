"""A note for each repair that the roads needed."""

from __future__ import annotations

import numpy as np

from ...arrays import Ints, keys, least_in_groups, renumbered
from ...model.doubts import Doubt, Fix, Urgency
from ...translation import number, tr
from ..gather.roads import Roads
from ..geometry.mesh import Mesh
from .gaps import Gaps


def duplicate_notes(roads: Roads, dropped: Mesh, kept_line: Ints, shortest: float) -> list[Doubt]:
    """Write one note for each two roads that share a stretch."""
    road, other = roads.road[dropped.line], roads.road[kept_line]
    pair = renumbered(keys(road, other, len(roads.ids)))
    lengths = np.bincount(pair, dropped.length).tolist()
    return [
        Doubt(
            Urgency.REPAIRED,
            "duplicate",
            tr(
                "{road} repeats {other} for {metres} m. That stretch is used once.",
                road=roads.label(road[edge]),
                other=roads.label(other[edge]),
                metres=number(length),
            ),
            ((dropped.start[edge] + dropped.end[edge]) / 2).tolist(),
            length,
            1 / length,
        )
        for edge, length in zip(least_in_groups(pair, -dropped.length).tolist(), lengths)
        if length > shortest
    ]


def snap_notes(roads: Roads, gaps: Gaps) -> list[Doubt]:
    """Write one note for each gap that was connected within the snap distance."""
    named = (roads.road[gaps.line].tolist(), roads.road[gaps.other_line].tolist())
    return [
        Doubt(
            Urgency.REPAIRED,
            "gap_closed",
            tr(
                "{road} missed {other} by {metres} m. They are now connected.",
                road=roads.label(road),
                other=roads.label(other),
                metres=number(metres, 1),
            ),
            xy,
            metres,
            -metres,
            Fix("disconnect", [xy]),
        )
        for xy, metres, road, other in zip(gaps.start.tolist(), gaps.metres.tolist(), *named)
    ]
