"""How far a position on a segment is, by road, from the junctions that disturb a count.

Near a junction of highways, vehicles queue, turn and change lanes. Near an interchange they also use ramps and slip
lanes, which a layer that draws a dual road as one line does not show.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ..arrays import Bools, Floats, Ints, least_in_groups, pair_keys
from ..inputs.road_traits import RoadClass, Traits
from .geometry.segment_lines import SegmentLines

RADIUS = {"interchange": 300.0, "junction": 100.0}
"""Metres of road around each kind of junction on which a site is poor."""
FADES = 2.0
"""Times the radius. Up to there a site is not poor, but one farther away is better."""
FAST = 80.0
"""The km/h from which the junctions of a dual road are interchanges."""


@dataclass(frozen=True)
class JunctionZone:
    radius: float
    beyond: Floats
    """Shape (segments, 2): metres from each end to the nearest such junction. Infinite beyond `FADES` radii."""
    length: Floats

    def metres(self, segments: Ints, along: Floats) -> Floats:
        """Measure from these positions to the nearest such junction."""
        (behind, ahead), length = self.beyond[segments].T, self.length[segments]
        return np.minimum(behind + along * length, ahead + (1 - along) * length)

    def most_metres(self, margin: float, segments: Ints) -> Floats:
        """Measure from the best position on each segment, at least `margin` of its length from both ends."""
        (behind, ahead), length = self.beyond[segments].T, self.length[segments]
        return np.minimum((behind + ahead + length) / 2, np.minimum(behind, ahead) + (1 - margin) * length)

    def nearness(self, metres: Floats) -> Floats:
        """Scale distances from 1 at the junction to 0 where it no longer matters."""
        return np.maximum(1 - metres / (FADES * self.radius), 0)


def junction_zones(lines: SegmentLines, road: Ints, traits: Traits) -> dict[str, JunctionZone]:
    """Find the zones of both kinds of junction, by the code of their fault. `road` is that of each segment."""
    vertices = np.c_[lines.mesh.u[lines.first[:-1]], lines.mesh.v[lines.first[1:] - 1]]
    ends = np.unique(vertices, return_inverse=True)[1].reshape(-1, 2)
    size, kind = int(ends.max(initial=0)) + 1, traits.kind[road]

    def arms(segments: Bools) -> Ints:
        return np.bincount(ends[segments].ravel(), minlength=size)

    fast = (kind == RoadClass.MOTORWAY) | (traits.dual & (np.nan_to_num(traits.speed, nan=FAST) >= FAST))[road]
    highway = ~np.isin(kind, (RoadClass.MINOR, RoadClass.RESIDENTIAL))
    junctions = {
        "interchange": (arms(fast) > 0) & (arms(kind != RoadClass.RESIDENTIAL) >= 3),
        "junction": arms(highway) >= 3,
    }
    return {
        name: JunctionZone(radius, _by_road(ends, lines.length, junctions[name], FADES * radius)[ends], lines.length)
        for name, radius in RADIUS.items()
    }


def _by_road(ends: Ints, length: Floats, sources: Bools, limit: float) -> Floats:
    """Measure from each node to the nearest of the `sources`, up to `limit` metres."""
    if not sources.any():
        return np.full(len(sources), np.inf)
    (a, b), length = ends[length < limit].T, length[length < limit]
    # A sparse matrix would add up parallel segments.
    shortest = least_in_groups(pair_keys(a, b, len(sources)), length)
    roads = sparse.csr_matrix((length[shortest], (a[shortest], b[shortest])), shape=(len(sources),) * 2)
    return csgraph.dijkstra(roads, directed=False, indices=np.flatnonzero(sources), limit=limit, min_only=True)
