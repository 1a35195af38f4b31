"""Where each seat meets the roads. In the `Projections` here, `point` is a seat."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Bools, Floats, Ints, keys, least_in_groups
from ...control import Control
from ..geometry.mesh import Mesh
from ..geometry.nearby import Accept, EdgeIndex, Projections
from ..geometry.ruler import in_metres
from ..geometry.walks import Walks
from ..repair.gaps import Gaps

ABOUT_AS_NEAR = 500.0
"""Metres. The larger network wins over a nearer stub whenever it is at most this much farther."""
MEDIAN, WIDE_MEDIAN = 120.0, 250.0
"""Metres between two carriageways at most: of any roads, and of two that are known to be dual."""
PARALLEL = np.cos(np.radians(25))


def nearest_way_in(index: EdgeIndex, seats: Floats, reach: float, open_sided: Bools, allowed: Accept) -> Projections:
    """Find the nearest point where traffic can join a road: along an `open_sided` edge, or where another road stops.

    A seat with no such spot in reach takes the nearest road of any kind.
    """
    mesh = index.mesh
    if open_sided.all():
        return index.nearest(seats, reach, allowed)
    found = [index.nearest(seats, reach, lambda seat, edge: open_sided[edge] & allowed(seat, edge))]
    stops, seat = np.flatnonzero((mesh.degree == 1) & ~mesh.touching(open_sided)), _placed(seats)
    if len(stops) and len(seat):
        stop = stops[cKDTree(mesh.point[stops]).query(seats[seat])[1]]
        edge, metres = mesh.edge_at[stop], index.ruler.metres(seats[seat], mesh.point[stop])
        at_stop = Projections(seat, edge, (mesh.v[edge] == stop).astype(float), metres)
        found.append(at_stop.only((metres <= reach) & allowed(seat, edge)))
    rest = np.setdiff1d(seat, Projections.joined(found).point)
    feet = index.nearest(seats[rest], reach, lambda at, edge: allowed(rest[at], edge))
    return Projections.joined([*found, Projections(rest[feet.point], feet.edge, feet.t, feet.distance)]).nearest()


def _placed(seats: Floats) -> Ints:
    return np.flatnonzero(np.isfinite(seats).all(axis=1))


def off_stubs(
    index: EdgeIndex, seats: Floats, municipality: Ints, feet: Projections, gaps: Gaps, reach: float, allowed: Accept
) -> Projections:
    """Move a seat off a stub: a part of the roads that serves no other municipality, near a larger one that does.

    A seat stays on its own access road when an open gap cuts that off, since then the gap is what needs attention.
    """
    mesh = index.mesh
    part, size = mesh.part[mesh.u], mesh.part_length
    own = part[feet.edge]
    served = np.bincount(np.unique(np.c_[own, municipality[feet.point]], axis=0)[:, 0], minlength=mesh.size)
    lonely = np.flatnonzero((served[own] == 1) & (size[own] < size.max()))
    worthy = (served > 0) | (size == size.max())

    def larger(at: Ints, edge: Ints) -> Bools:
        return worthy[part[edge]] & (size[part[edge]] > size[own[lonely[at]]]) & allowed(feet.point[lonely[at]], edge)

    other = index.nearest(seats[feet.point[lonely]], reach, larger)
    moved = lonely[other.point]
    stub, network = own[moved], part[other.edge]
    line_part = np.zeros(mesh.line.max() + 1 + max(gaps.line.max(initial=0), gaps.other_line.max(initial=0)), np.int64)
    line_part[mesh.line] = part
    a, b = line_part[gaps.line], line_part[gaps.other_line]
    cut_off = np.isin(keys(stub, network, mesh.size), keys(np.r_[a, b], np.r_[b, a], mesh.size))
    farther = other.distance - feet.distance[moved]
    leads_there = cut_off & (size[stub] > farther / 2) & (feet.distance[moved] < ABOUT_AS_NEAR)
    go = (farther <= ABOUT_AS_NEAR) | ((size[stub] < size[network] / 2) & ~leads_there)
    edge, t, distance = feet.edge.copy(), feet.t.copy(), feet.distance.copy()
    edge[moved[go]], t[moved[go]], distance[moved[go]] = other.edge[go], other.t[go], other.distance[go]
    return Projections(feet.point, edge, t, distance)


def other_carriageways(index: EdgeIndex, feet: Projections, open_sided: Bools, divided: Bools) -> Projections:
    """Find, beside each foot, the nearest other road that runs along its own. `divided` marks known carriageways."""
    mesh, spots = index.mesh, index.mesh.at(feet.edge, feet.t)

    def beside(at: Ints, edge: Ints) -> Bools:
        own = feet.edge[at]
        return (mesh.line[edge] != mesh.line[own]) & (open_sided[edge] == open_sided[own]) & ~mesh.link[edge]

    near = index.within(spots, np.where(divided[feet.edge], WIDE_MEDIAN, MEDIAN), beside)
    own, frames = feet.edge[near.point], index.ruler.frames(spots[near.point])
    ours, theirs = (in_metres(frames, mesh.end[edge] - mesh.start[edge]) for edge in (own, near.edge))
    ours /= np.maximum(np.hypot(*ours.T), 1e-300)[:, None]
    across = in_metres(frames, mesh.at(near.edge, near.t) - spots[near.point])
    parallel = np.abs((ours * theirs).sum(axis=1)) >= PARALLEL * np.hypot(*theirs.T)
    abreast = np.abs((ours * across).sum(axis=1)) < near.distance / 2
    near = near.only(parallel & abreast & ((near.distance <= MEDIAN) | divided[near.edge]))
    near = near.only(least_in_groups(near.point, near.distance))
    return Projections(feet.point[near.point], near.edge, near.t, feet.distance[near.point] + near.distance)


def slide_to_junctions(mesh: Mesh, landing: Ints, snap: float, touch: float, control: Control) -> Ints:
    """Move a seat onto a junction within the snap distance, unless another seat is nearer to it.

    Otherwise the few metres between the two would look like the one road into town.
    """
    walks, spots = Walks(mesh, control), np.unique(landing).tolist()
    target: dict[int, int] = {}
    bids = []
    for spot in spots:
        reached = walks.around(spot, max(snap, 2 * touch))
        twin = next((target[v] for v, d in reached.items() if d <= 2 * touch and v in target), spot)
        target[spot] = twin
        junction = next((vertex for vertex in reached if mesh.degree[vertex] > 2), None)
        if twin == spot and junction is not None:
            bids.append((reached[junction], spot, junction))
    taken, slid = set(target.values()), {}
    for _, spot, junction in sorted(bids):
        if junction not in taken:
            taken.add(junction)
            slid[spot] = junction
    return np.array([slid.get(target[spot], target[spot]) for spot in landing.tolist()], dtype=np.int64)
