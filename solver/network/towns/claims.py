"""What a model of a municipality is given to work on, and what it claims."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from ...arrays import Bools, Floats, Ints, keys
from ...control import Control
from ..gather.corrections import Correction
from ..gather.roads import Roads
from ..geometry.mesh import Mesh
from ..geometry.nearby import Accept, EdgeIndex, Projections
from ..geometry.runs import find_runs
from ..repair.dead_ends import DeadEnds
from ..repair.gaps import Gaps
from ..repair.rules import Rules
from .entrances import Entrances
from .seats import Seats


@dataclass(frozen=True)
class TownInputs:
    index: EdgeIndex
    roads: Roads
    rules: Rules
    names: list[str]
    seats: Seats
    areas: list[Any]
    """For each municipality, the polygon or town radius that was given for it, or None."""
    ends: DeadEnds
    open_gaps: Gaps
    reach: float
    """Metres from a seat to the farthest road that it may be attached to."""
    control: Control

    def refused(self, points: Floats, refusals: list[Correction]) -> Bools:
        """Mark the entrances that the corrections undo. Each correction takes the nearest, which clears its fault."""
        undone = np.zeros(len(points), bool)
        for correction in refusals if len(points) else ():
            metres = self.seats.ruler.metres(points, correction.xy)
            if metres.min() <= correction.reach:
                undone |= metres <= metres.min() + 1
                correction.fault, correction.reach = "", float(metres.min()) + 1
        return undone

    def allowed(self, land: Callable[[Accept], Projections], refusals: list[Correction]) -> Accept:
        """Tell which seat may meet which edge. A refused seat avoids the whole run where `land` would put it."""
        mesh = self.index.mesh
        if not refusals:
            return lambda _, edge: ~mesh.link[edge]
        feet, run = land(lambda _, edge: ~mesh.link[edge]), find_runs(mesh).of_edge
        feet = feet.only(self.refused(mesh.at(feet.edge, feet.t), refusals))
        banned = keys(feet.point, run[feet.edge], len(run))
        return lambda seat, edge: ~mesh.link[edge] & ~np.isin(keys(seat, run[edge], len(run)), banned)

    def stubs_passed(self, nearest: Projections, taken: Projections) -> Floats:
        """Give, for each seat, the metres to the nearer road that it was moved off, or NaN."""
        metres, moved = np.full(len(self.seats.xy), np.nan), nearest.edge != taken.edge
        metres[nearest.point[moved]] = nearest.distance[moved]
        return metres


@dataclass(frozen=True)
class Claims:
    mesh: Mesh
    landings: Entrances
    """Where each seat meets the roads. These always hold."""
    owner: Ints
    inside: Ints
    """The municipality of each vertex and of each edge that is a built-up street, or -1."""
    more: Entrances
    """Entrances that hold where nobody else has the vertex."""
    possible: Entrances
    passed_stub: Floats
    """By seat."""
