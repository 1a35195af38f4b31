"""The municipalities with no road near, pooled into zones, and the ways by which they reach the roads."""

from __future__ import annotations

from dataclasses import dataclass

from ..arrays import Bools, Floats, Ints

OFF_MAP_SPEED = 45.0
"""km/h along the straight line, on roads that the map does not have."""
ENDS_POWER = 0.8
"""Trip ends grow as the population to this power: a large city keeps more of its trips to itself."""


@dataclass(frozen=True)
class Outside:
    municipality: Ints
    """Indices into `RoadGraph.names`. A municipality with no position is not among them."""
    zone: Ints
    """Of each one, from 0. Neighbours share a zone where there are too many to route one by one."""
    population: Floats
    """Of each one, or NaN."""
    position: Floats
    """Shape (every municipality, 3): points in space, in metres."""
    centre: Floats
    """Shape (zones, 3), likewise."""
    distant: Bools
    """The zones that are so far from the roads that some of their trips never use them."""
    way_zone: Ints
    way_node: Ints
    way_metres: Floats
    """Zone way_zone[k] can reach node way_node[k] of the roads, way_metres[k] away."""
