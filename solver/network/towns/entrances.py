"""The roads that end at the edge of a town, and so lead into it.

An agency's layer holds only that agency's roads, and the streets that join them up are missing.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Bools, Floats, Ints
from ...inputs.road_traits import RoadClass
from ..geometry.mesh import Mesh
from ..geometry.ruler import in_metres
from ..repair.dead_ends import DeadEnds
from .areas import outline_points
from .seats import MOST_GROWTH, Seats

SURE = 2 / 3
"""Of a town's reach. An entrance beyond it is doubtful."""
CLOSE_CALL = 0.8
"""So is one whose seat is not nearer than this share of the way to another."""
POSSIBLE = 3
"""Within this many times its reach, a road that ends pointing at a town is shown to the planner."""
RADIALS = 3
"""So are this many that point at one seat of unknown population, as far out as a metropolis would reach."""
TOWARDS = np.cos(np.radians(45))
FROM_OUTLINE = 0.5
"""The share of the entrance distance that is measured from the outline of a built-up area."""
STREET_MAP_CORNERS, STREET_MAP_RADIUS = 40, 1000.0
"""So many junctions within so many metres of a seat show that the layer has the town's streets."""
HIGHWAY = 1000.0
"""Metres without a junction that tell a road from out of town from a cul-de-sac."""


class Basis(IntEnum):
    """Why a municipality has an entrance. Where two fall on one vertex, the first is shown."""

    CORRECTION = 0
    ROAD_END = 1
    NEAREST_ROAD = 2
    CARRIAGEWAY = 3
    STREETS = 4


@dataclass(frozen=True)
class Entrances:
    """The vertices by which municipalities' trips reach the roads."""

    municipality: Ints
    vertex: Ints
    metres: Floats
    """From the seat, as the crow flies."""
    basis: Ints
    doubtful: Bools

    @property
    def road_end(self) -> Bools:
        """Those where a road plainly leads into the town, or the planner says so."""
        return np.isin(self.basis, (Basis.ROAD_END, Basis.CORRECTION))

    def only(self, keep: Bools | Ints) -> Entrances:
        return Entrances(*(values[keep] for values in vars(self).values()))

    @staticmethod
    def of(basis: Basis, municipality: Ints, vertex: Ints, metres: Floats, doubtful: Bools | bool = False) -> Entrances:
        return Entrances(municipality, vertex, metres, np.full(len(vertex), basis), np.full(len(vertex), doubtful))

    @staticmethod
    def joined(batches: list[Entrances]) -> Entrances:
        return Entrances(*map(np.concatenate, zip(*(vars(batch).values() for batch in batches))))


def road_ends(
    mesh: Mesh, ends: DeadEnds, named: Ints, seats: Seats, areas: list[Any], distance: float, kind: Ints, exact: Bools
) -> tuple[Entrances, Entrances]:
    """Find the dead ends that are entrances, and those farther out that may be.

    `named` has the seat that each end is said to be at, or -1. `areas` has each municipality's built-up area or
    None. `kind` and `exact` are by line.
    """
    eligible = (kind[ends.line] != RoadClass.RESIDENTIAL) & (distance > 0)
    ends, named = ends.only(eligible), named[eligible]
    points, row = mesh.point[ends.vertex], np.arange(len(ends.vertex))
    near, metres = seats.around(points)
    # The nearest seat has the first claim, and beyond the plain distance the seat with most reach to spare.
    share = metres / (max(distance, 1e-9) * seats.growth[near])
    best = np.where(metres[:, 0] <= distance, 0, share.argmin(axis=1))
    seat, share = _or_by_outline(points, seats, areas, distance, near[row, best], share[row, best])
    # The layer's own word outweighs distance, unless the end is well within another town.
    said = (named >= 0) & ((named == seat) | (metres[:, 0] > SURE * distance))
    seat, share = np.where(said, named, seat), np.where(said, 0, share)
    municipality, step = seats.municipality[seat], in_metres(seats.ruler.frames(points), seats.xy[seat] - points)
    own = np.hypot(*step.T)
    rival = np.where(seats.municipality[near] != municipality[:, None], metres, np.inf).min(axis=1)

    # Where the layer has a town's streets, most dead ends are just that.
    from_afar = (ends.length >= HIGHWAY) & (
        seats.ruler.metres(mesh.point[ends.origin], seats.xy[seat]) > own + HIGHWAY / 2
    )
    is_main = np.isin(kind[ends.line], (RoadClass.MOTORWAY, RoadClass.MAIN))
    credible = np.where(exact[ends.line], is_main & from_afar & (share <= 0.5), from_afar)
    has_streets = _has_streets(mesh, seats, distance, kind)[seat]
    doubtful = ~said & ((share > SURE) | (own / seats.growth[seat] > CLOSE_CALL * rival) | has_streets)
    found = Entrances.of(Basis.ROAD_END, municipality, ends.vertex, own, doubtful)
    aims = (step * ends.heading).sum(axis=1) >= TOWARDS * own
    radial = (share > 1) & (share <= MOST_GROWTH) & aims & ~has_streets
    converging = (np.bincount(seat, radial)[seat] >= RADIALS) & np.isnan(seats.population[seat])
    possible = radial & ((share <= POSSIBLE) | converging)
    return found.only((share <= 1) & (credible | ~has_streets)), found.only(possible)


def _or_by_outline(
    points: Floats, seats: Seats, areas: list[Any], distance: float, seat: Ints, share: Floats
) -> tuple[Ints, Floats]:
    """Correct each point's seat and its share of the reach, where a built-up area's outline has a stronger claim."""
    outlined = [at for at in seats.placed.tolist() if areas[seats.municipality[at]] is not None]
    if not outlined or not len(points):
        return seat, share
    probes = [outline_points(areas[seats.municipality[at]]) for at in outlined]
    spots, owner = np.concatenate(probes), np.repeat(outlined, [len(found) for found in probes])
    nearest = cKDTree(spots).query(points)[1]
    theirs = seats.ruler.metres(points, spots[nearest]) / (FROM_OUTLINE * distance * seats.growth[owner[nearest]])
    return np.where(theirs < share, owner[nearest], seat), np.minimum(theirs, share)


def _has_streets(mesh: Mesh, seats: Seats, distance: float, kind: Ints) -> Bools:
    """Tell, for each seat, whether the layer has the streets round it."""

    def within(vertices: Bools, metres: float) -> Ints:
        xy, tree = seats.xy[seats.placed], cKDTree(mesh.point[vertices], balanced_tree=False)
        return tree.query_ball_point(xy, seats.ruler.reach(xy, metres), return_length=True)

    found = np.zeros(len(seats.xy), bool)
    residential = mesh.touching(kind[mesh.line] == RoadClass.RESIDENTIAL) & (mesh.degree != 2)
    found[seats.placed] = (within(mesh.degree > 2, STREET_MAP_RADIUS) >= STREET_MAP_CORNERS) | (
        within(residential, distance) > 0
    )
    return found
