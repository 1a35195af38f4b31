"""A municipality as a whole town: its centre, its built-up streets, and the roads that end at its edge.

The search exploits every flaw in the graph. If a town were one point, the cheapest plan would surround that point,
and miss the trips that leave by any other street.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Bools, Ints
from ...inputs.road_traits import RoadClass
from ...options import Options
from ..gather.corrections import Correction
from ..gather.roads import Roads
from ..geometry.mesh import Mesh
from ..geometry.nearby import Accept, Projections
from .built_up import built_up, centre_cuts
from .claims import Claims, TownInputs
from .entrances import Basis, Entrances, road_ends
from .named_ends import named_ends
from .nearest_road import nearest_way_in, off_stubs, other_carriageways, slide_to_junctions
from .seats import MOST_GROWTH, TERRITORY_DISTANCE_RATIO

ROOM = 400.0
"""Metres of road left for a counter where a municipality meets the roads just outside another's town."""


def whole_towns(inputs: TownInputs, options: Options, refusals: list[Correction]) -> Claims:
    index, roads, seats, rules = inputs.index, inputs.roads, inputs.seats, inputs.rules
    named = named_ends(index.mesh, inputs.ends, roads, inputs.names, seats, MOST_GROWTH * options.entrance_distance)
    seats = replace(seats, population=np.where(np.isnan(seats.population), named.population, seats.population))
    open_sided = _kinds(index.mesh, roads)[0]
    allowed = inputs.allowed(lambda accept: nearest_way_in(index, seats.xy, inputs.reach, open_sided, accept), refusals)
    nearest = nearest_way_in(index, seats.xy, inputs.reach, open_sided, allowed)
    feet = off_stubs(
        index, seats.xy, seats.municipality, nearest, inputs.open_gaps, inputs.reach,
        lambda seat, edge: open_sided[edge] & allowed(seat, edge),
    )  # fmt: skip
    built = _built_roads(inputs, feet, open_sided, allowed)
    divided = roads.traits.dual[roads.road[index.mesh.line]]
    twins = other_carriageways(index, Projections.joined([feet, built]), open_sided, divided)

    growing = np.array([area is None for area in inputs.areas])
    centre = centre_cuts(index, seats, growing, lambda seat, edge: open_sided[edge] & allowed(seat, edge))
    cuts = Projections.joined([feet, built, twins, centre])
    mesh, vertex = index.mesh.split(cuts.edge, cuts.t, rules.touch)
    vertex[: len(feet.edge)] = slide_to_junctions(
        mesh, vertex[: len(feet.edge)], options.snap, rules.touch, inputs.control
    )
    municipality, territory = seats.municipality[cuts.point], seats.territories(mesh.point[vertex])[0]
    seeds = vertex[(territory >= 0) & (seats.municipality[territory] == municipality)]
    kind = roads.traits.kind[roads.road]
    owner, inside = built_up(mesh, seats, growing, seeds, kind[mesh.line], *_kinds(mesh, roads))

    sizes = [len(part.edge) for part in (feet, built, twins, centre)]
    basis = np.repeat([Basis.NEAREST_ROAD, Basis.NEAREST_ROAD, Basis.CARRIAGEWAY, Basis.STREETS], sizes)
    found = Entrances(municipality, vertex, cuts.distance, basis, np.zeros(len(vertex), bool))
    landings, beside = found.only(np.arange(sizes[0])), found.only(np.arange(sizes[0], sum(sizes[:3])))
    ends, possible = road_ends(
        mesh, inputs.ends, named.seat, seats, inputs.areas, options.entrance_distance, kind, rules.exact
    )
    ends = ends.only(~inputs.refused(mesh.point[ends.vertex], refusals))
    claims = Claims(
        mesh, landings, owner, inside, Entrances.joined([beside, ends]), possible, inputs.stubs_passed(nearest, feet)
    )
    return _out_of_other_towns(claims, ends, feet.point, inputs)


def _kinds(mesh: Mesh, roads: Roads) -> tuple[Bools, Bools]:
    """Mark the edges that traffic can join anywhere along their side, and those that can be a town's streets."""
    traits, road = roads.traits, roads.road[mesh.line]
    street = (traits.kind != RoadClass.MOTORWAY) & ~traits.tunnel & ~traits.ferry
    return (street & ~traits.bridge)[road] & ~mesh.link, street[road]


def _built_roads(inputs: TownInputs, feet: Projections, open_sided: Bools, allowed: Accept) -> Projections:
    """Find, for each seat whose nearest road is only planned or may not be open, the nearest that trips can use."""
    traits = inputs.roads.traits
    unusable = (traits.planned | traits.restricted)[inputs.roads.road[inputs.index.mesh.line]]
    seat = feet.point[unusable[feet.edge]]
    found = inputs.index.nearest(
        inputs.seats.xy[seat],
        inputs.reach,
        lambda at, edge: open_sided[edge] & ~unusable[edge] & allowed(seat[at], edge),
    )
    return replace(found, point=seat[found.point])


def _out_of_other_towns(claims: Claims, ends: Entrances, seat: Ints, inputs: TownInputs) -> Claims:
    """Move a seat's spot that lies within another town, or on its entrance, out along the nearest road from there.

    Otherwise the two would share a vertex, or counters would surround a point in the middle of the other town.
    `seat` has the seat of each landing.
    """
    mesh, landings, seats = claims.mesh, claims.landings, inputs.seats
    near = np.full(mesh.size, np.inf)
    near[ends.vertex] = ends.metres
    holder = claims.owner.copy()
    holder[ends.vertex] = np.where(holder[ends.vertex] < 0, ends.municipality, holder[ends.vertex])
    host = holder[landings.vertex]
    clear = (claims.owner[landings.vertex] >= 0) | (near[landings.vertex] < TERRITORY_DISTANCE_RATIO * landings.metres)
    guests = np.flatnonzero((host >= 0) & (host != landings.municipality) & clear)
    if not len(guests):
        return claims
    leaving = np.flatnonzero((claims.inside < 0) & ~mesh.link & (holder[mesh.u] != holder[mesh.v]))
    gate, edge = np.r_[mesh.u[leaving], mesh.v[leaving]], np.tile(leaving, 2)
    order = np.argsort(holder[gate], kind="stable")
    gate, edge = gate[order], edge[order]
    spot_edge, spot_t = mesh.away_from(gate, edge, ROOM)
    spots, bounds = mesh.at(spot_edge, spot_t), np.searchsorted(holder[gate], [host[guests], host[guests] + 1])
    moved, chosen, metres = [], [], landings.metres.copy()
    for guest, first, beyond in zip(guests.tolist(), *bounds.tolist()):
        away = seats.ruler.metres(spots[first:beyond], seats.xy[seat[guest]][None])
        away[mesh.part[gate[first:beyond]] != mesh.part[landings.vertex[guest]]] = np.inf
        if away.min(initial=np.inf) < np.inf:
            moved.append(guest)
            chosen.append(first + int(away.argmin()))
            metres[guest] = away.min()
    cut, vertex = mesh.split(spot_edge[chosen], spot_t[chosen], inputs.rules.touch)
    at = landings.vertex.copy()
    at[moved] = vertex
    # An edge that starts at a new vertex is the rest of the edge before it.
    inside = claims.inside[np.cumsum(cut.u < mesh.size) - 1]
    owner = np.r_[claims.owner, np.full(cut.size - mesh.size, -1)]
    return replace(claims, mesh=cut, landings=replace(landings, vertex=at, metres=metres), owner=owner, inside=inside)
