"""The ends of trips: each municipality on the roads, and then each zone of outside municipalities."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, least_in_groups
from ..model.outside import Outside
from ..model.road_graph import RoadGraph
from ..translation import number, tr


@dataclass(frozen=True)
class Zones:
    """Zones 0 to inside - 1 are the municipalities of a `Problem`, in its order. The others are outside."""

    inside: int
    of_municipality: Ints
    """The zone of each row of the municipality layer, or -1 if it has no trips."""
    largest: Ints
    """For each zone, the row of its most populous municipality."""
    members: Ints
    """How many municipalities each zone has."""
    names: list[str]

    @staticmethod
    def of(roads: RoadGraph, outside: Outside | None) -> Zones:
        inside, largest = len(roads.attached), roads.attached
        zone = np.full(len(roads.names), -1, np.int64)
        zone[roads.attached] = np.arange(inside)
        if outside:
            zone[outside.municipality] = inside + outside.zone
            people: Floats = np.nan_to_num(outside.population)
            largest = np.r_[largest, outside.municipality[least_in_groups(outside.zone, -people)]]
        members = np.bincount(zone[zone >= 0])
        names = [_name(roads.names[row], size) for row, size in zip(largest.tolist(), members.tolist())]
        return Zones(inside, zone, largest, members, names)


def _name(largest: str, members: int) -> str:
    return largest if members == 1 else str(tr("{name} and {others} nearby", name=largest, others=number(members - 1)))
