"""The dead ends that a road layer itself says are at a town, in the words for where each stretch starts and ends."""

from __future__ import annotations

import re
from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints
from ...inputs.fields import fold, match, text
from ...inputs.sources import ROAD_FIELDS
from ..gather.roads import Roads
from ..geometry.mesh import Mesh
from ..repair.dead_ends import DeadEnds
from .seats import Seats

_PLACE = re.compile(r"(.*?)\s*(?:(per[ií]metro urbano)|[(/]|$)", re.IGNORECASE | re.DOTALL)
"""The name in "Bauru", "Bauru (2ª Pista)" and "Bauru Perímetro Urbano (B)", but not in "Tibiriçá (Bauru)"."""
PEOPLE_PER_KM2 = 4000


@dataclass(frozen=True)
class NamedEnds:
    seat: Ints
    """For each dead end, the seat that it is said to be at, or -1."""
    population: Floats
    """For each seat, that of a city as wide as the ends on its urban perimeter show, or NaN."""


def named_ends(mesh: Mesh, ends: DeadEnds, roads: Roads, names: list[str], seats: Seats, farthest: float) -> NamedEnds:
    """Find the dead ends whose stretch names a town. Of a stretch's two ends, use the one nearer to the seat."""
    found = NamedEnds(np.full(len(ends.vertex), -1), np.full(len(seats.xy), np.nan))
    columns = [roads.fields[field] for field in (match(roads.fields, name) for name in ROAD_FIELDS.end_places) if field]
    if not columns:
        return found
    seats_called = defaultdict(list)
    for seat in seats.placed.tolist():
        seats_called[fold(names[seats.municipality[seat]])].append(seat)
    first, beyond = np.searchsorted(roads.line, [ends.line, ends.line + 1])
    for end, road in enumerate(roads.road[ends.line].tolist()):
        for said in filter(None, (_PLACE.match(text(column[road])) for column in columns)):
            for seat in seats_called.get(fold(said[1]), ()):
                positions = np.array([mesh.point[ends.vertex[end]], roads.xy[first[end]], roads.xy[beyond[end] - 1]])
                here, *both = seats.ruler.metres(positions, seats.xy[[seat]])
                if here <= farthest and here < np.mean(both):
                    found.seat[end] = seat
                    if said[2]:
                        people = PEOPLE_PER_KM2 * np.pi * (here / 1000) ** 2
                        found.population[seat] = np.fmax(found.population[seat], people)
    return found
