"""Decide which vertices and edges of the mesh each municipality owns.

Claims are settled in this order: the planner's entrances, the spot where each seat meets the roads, given areas,
built-up streets, and the roads that end at a town's edge. Only the second may put two municipalities on one
vertex. An edge is inside a town only if the town owns both its ends, so a counter always has a segment.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Bools, Floats, Ints, components, keys, least_in_groups
from ...control import Control
from ...errors import InputError
from ...options import Options
from ..gather.corrections import Correction
from ..gather.municipalities import Towns
from ..gather.roads import Roads
from ..geometry.mesh import Mesh
from ..geometry.nearby import EdgeIndex
from ..repair.dead_ends import DeadEnds
from ..repair.gaps import Gaps
from ..repair.rules import Rules
from .areas import claim, cut_at_outlines, polygon_seats
from .claims import Claims, TownInputs
from .distant import distance_to_roads, why_too_few
from .entrances import Basis, Entrances
from .nearest_road import off_stubs, slide_to_junctions
from .seats import Seats
from .whole_towns import whole_towns


@dataclass(frozen=True)
class Attachment:
    mesh: Mesh
    owner: Ints
    """For each vertex, the municipality that owns it, or -1."""
    inside: Ints
    """For each edge, the municipality that it lies in, or -1."""
    entrances: Entrances
    """Every connected part of what a municipality owns has one. They also tell of vertices that two share."""
    possible: Entrances
    """Road ends beyond a town's reach that may lead into it all the same."""
    distance: Floats
    """From each municipality to its road, or to the nearest one if it is left out."""
    passed_stub: Floats
    """The distance to a nearer stub that was passed over, or NaN."""


def attach(
    index: EdgeIndex,
    roads: Roads,
    towns: Towns,
    options: Options,
    rules: Rules,
    *,
    ends: DeadEnds,
    open_gaps: Gaps,
    given: Entrances,
    refusals: list[Correction],
    control: Control,
) -> Attachment:
    """Attach the municipalities.

    `given` are the planner's entrances, and `refusals` are corrections that may undo one.
    """
    mesh, ruler, reach = index.mesh, index.ruler, max(options.max_distance, options.town_radius)
    mesh = cut_at_outlines(mesh, towns.outlines, rules.touch, control)
    seats = Seats(polygon_seats(towns, mesh, ruler, reach, control), towns.town, towns.population[towns.town], ruler)
    areas = towns.areas(ruler, options.town_radius, seats.xy)
    if options.town_radius:
        mesh = cut_at_outlines(mesh, areas, rules.touch, control)
    index = index.on(mesh)
    if not len(seats.placed):
        raise InputError(why_too_few(index, towns, distance_to_roads(index, towns, towns.town), reach))

    inputs = TownInputs(index, roads, rules, towns.names, seats, areas, ends, open_gaps, reach, control)
    claims = (whole_towns if options.towns == "auto" else _points)(inputs, options, refusals)
    owner, inside, entrances = _settle(claims, given, seats, areas, control)
    distance = distance_to_roads(index, towns, np.setdiff1d(np.arange(len(towns.names)), entrances.municipality))
    np.minimum.at(distance, entrances.municipality, entrances.metres)
    if len(np.unique(entrances.municipality)) < 2:
        raise InputError(why_too_few(index, towns, distance, reach))
    passed_stub = np.full(len(towns.names), np.nan)
    np.fmin.at(passed_stub, towns.town, claims.passed_stub)
    passed_stub[~(passed_stub < distance)] = np.nan
    possible = claims.possible.only(owner[claims.possible.vertex] < 0)
    return Attachment(claims.mesh, owner, inside, entrances, possible, distance, passed_stub)


def _points(inputs: TownInputs, options: Options, refusals: list[Correction]) -> Claims:
    """Attach each seat at the nearest point of one road."""
    index, seats = inputs.index, inputs.seats
    allowed = inputs.allowed(lambda accept: index.nearest(seats.xy, inputs.reach, accept), refusals)
    nearest = index.nearest(seats.xy, inputs.reach, allowed)
    feet = off_stubs(index, seats.xy, seats.municipality, nearest, inputs.open_gaps, inputs.reach, allowed)
    mesh, vertex = index.mesh.split(feet.edge, feet.t, inputs.rules.touch)
    vertex = slide_to_junctions(mesh, vertex, options.snap, inputs.rules.touch, inputs.control)
    landings = Entrances.of(Basis.NEAREST_ROAD, seats.municipality[feet.point], vertex, feet.distance)
    nothing = landings.only(landings.vertex[:0])
    unclaimed = np.full(mesh.size, -1, np.int64), np.full(len(mesh.u), -1, np.int64)
    return Claims(mesh, landings, *unclaimed, nothing, nothing, inputs.stubs_passed(nearest, feet))


def _settle(
    claims: Claims, given: Entrances, seats: Seats, areas: list[Any], control: Control
) -> tuple[Ints, Ints, Entrances]:
    """Decide the owner of each vertex and of each edge, and which entrances remain."""
    mesh, firm = claims.mesh, Entrances.joined([given, claims.landings])
    owner = np.full(mesh.size, -1, np.int64)
    owner[firm.vertex[::-1]] = firm.municipality[::-1]
    positions = np.zeros((len(areas), 2))
    positions[seats.municipality[seats.placed]] = seats.xy[seats.placed]
    attached = np.isin(np.arange(len(areas)), np.r_[firm.municipality, claims.more.municipality])
    areas = [area if is_attached else None for area, is_attached in zip(areas, attached)]
    owner, inside = claim(mesh, areas, positions, owner, seats.ruler, control)

    owner, inside = np.where(owner >= 0, owner, claims.owner), np.where(inside >= 0, inside, claims.inside)
    inside[(owner[mesh.u] != inside) | (owner[mesh.v] != inside)] = -1
    more, streets = claims.more, mesh.touching(inside >= 0)
    more = more.only((owner[more.vertex] < 0) | ((owner[more.vertex] == more.municipality) & ~streets[more.vertex]))
    owner[more.vertex[::-1]] = more.municipality[::-1]
    entrances = Entrances.joined([firm, more.only(owner[more.vertex] == more.municipality)])
    entrances = Entrances.joined([entrances, _into_streets(mesh, owner, inside >= 0, entrances, positions, seats)])
    once = least_in_groups(keys(entrances.municipality, entrances.vertex, mesh.size), entrances.basis, entrances.metres)
    return owner, inside, entrances.only(once)


def _into_streets(
    mesh: Mesh, owner: Ints, inside: Bools, known: Entrances, positions: Floats, seats: Seats
) -> Entrances:
    """Make an entrance for each part of a town that has none yet, at its vertex nearest to the seat."""
    part, vertex = components(mesh.size, mesh.u[inside], mesh.v[inside]), np.flatnonzero(owner >= 0)
    vertex = vertex[~np.isin(part[vertex], part[known.vertex])]
    metres = seats.ruler.metres(mesh.point[vertex], positions[owner[vertex]])
    nearest = least_in_groups(part[vertex], metres)
    return Entrances.of(Basis.STREETS, owner[vertex[nearest]], vertex[nearest], metres[nearest])
