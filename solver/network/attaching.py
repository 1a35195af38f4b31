"""Attach each municipality to the roads."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Bools, Floats, Ints, least_in_groups
from ..control import Control
from ..errors import InputError
from ..options import Options
from ..translation import listing, number, tr
from .areas import claim, cut_at_outlines, polygon_seats
from .gaps import Gaps
from .mesh import Mesh
from .nearby import EdgeIndex, Feet
from .ruler import along_sphere, on_sphere
from .towns import Towns
from .walks import Walks

ABOUT_AS_NEAR = 500.0
"""Metres. The larger network wins over a nearer stub whenever it is at most this much farther."""


@dataclass(frozen=True)
class Attachment:
    mesh: Mesh
    town: Ints
    vertex: Ints
    """`town` and `vertex` pair each municipality with the vertices that are its own."""
    is_seat: Bools
    """For each vertex, whether a seat is attached there."""
    inside: Ints
    """For each edge, the municipality that it lies in, or -1."""
    distance: Floats
    """From each municipality to its road, or to the nearest one if it is left out."""
    passed_stub: Floats
    """The distance to a nearer stub that was passed over, or NaN."""


def attach(index: EdgeIndex, towns: Towns, gaps: Gaps, options: Options, touch: float, control: Control) -> Attachment:
    mesh, ruler, count = index.mesh, index.ruler, len(towns.names)
    reach = max(options.max_distance, options.town_radius)
    mesh = cut_at_outlines(mesh, towns.outlines, touch, control)
    seats = polygon_seats(towns, mesh, ruler, reach, control)
    areas = towns.areas(ruler, options.town_radius, seats)
    if options.town_radius:
        mesh = cut_at_outlines(mesh, areas, touch, control)
    index = index if mesh is index.mesh else EdgeIndex(mesh, ruler, control)

    nearest = index.nearest(seats, reach)
    feet = _prefer_network(index, seats, towns.town, nearest, gaps, reach)
    town = towns.town[feet.point]
    distance = _distance_to_roads(index, towns, np.setdiff1d(np.arange(count), town))
    closest = least_in_groups(town, feet.distance)
    distance[town[closest]] = feet.distance[closest]
    if len(closest) < 2:
        raise InputError(_why_too_few(index, towns, distance, reach))
    passed_stub = np.full(count, np.nan)
    passed_stub[town[feet.edge != nearest.edge]] = nearest.distance[feet.edge != nearest.edge]

    mesh, landing = mesh.split(feet.edge, feet.t, touch)
    landing = _slide_to_junctions(mesh, landing, options.snap, touch, control)
    owner = np.full(mesh.size, -1)
    owner[landing[::-1]] = town[::-1]
    places = np.zeros((count, 2))
    places[town] = seats[feet.point]
    is_attached = np.isin(np.arange(count), town)
    areas = [area if attached else None for area, attached in zip(areas, is_attached)]
    claimed, inside = claim(mesh, areas, places, owner, ruler, control)
    owned = np.flatnonzero(claimed >= 0)
    return Attachment(
        mesh, np.r_[town, claimed[owned]], np.r_[landing, owned], owner >= 0, inside, distance, passed_stub
    )


def _prefer_network(index: EdgeIndex, seats: Floats, town: Ints, feet: Feet, gaps: Gaps, reach: float) -> Feet:
    """Move a seat off a stub: a part of the roads that serves no other municipality, near a larger one that does.

    A seat stays on its own access road when a gap cuts that off, since then the gap is what needs attention.
    """
    mesh = index.mesh
    part, size = mesh.part[mesh.u], mesh.part_length
    own = part[feet.edge]
    served = np.bincount(np.unique(np.c_[own, town[feet.point]], axis=0)[:, 0], minlength=mesh.size)
    lonely = np.flatnonzero((served[own] == 1) & (size[own] < size.max()))
    worthy = (served > 0) | (size == size.max())

    def larger(seat: Ints, edge: Ints) -> Bools:
        return worthy[part[edge]] & (size[part[edge]] > size[own[lonely[seat]]])

    other = index.nearest(seats[feet.point[lonely]], reach, larger)
    moved = lonely[other.point]
    stub, network = own[moved], part[other.edge]
    line_part = np.zeros(mesh.line.max() + 1 + max(gaps.line.max(initial=0), gaps.other_line.max(initial=0)), np.int64)
    line_part[mesh.line] = part
    a, b = line_part[gaps.line], line_part[gaps.other_line]
    cut_off = np.isin(stub * mesh.size + network, np.r_[a * mesh.size + b, b * mesh.size + a])
    farther = other.distance - feet.distance[moved]
    leads_there = cut_off & (size[stub] > farther / 2) & (feet.distance[moved] < ABOUT_AS_NEAR)
    go = (farther <= ABOUT_AS_NEAR) | ((size[stub] < size[network] / 2) & ~leads_there)
    edge, t, distance = feet.edge.copy(), feet.t.copy(), feet.distance.copy()
    edge[moved[go]], t[moved[go]], distance[moved[go]] = other.edge[go], other.t[go], other.distance[go]
    return Feet(feet.point, edge, t, distance)


def _slide_to_junctions(mesh: Mesh, landing: Ints, snap: float, touch: float, control: Control) -> Ints:
    """A seat within the snap distance of a junction stands on it, unless another seat is nearer to it.

    Otherwise the few metres between the two would pass for the one road into town.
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


def _gaps_to_roads(index: EdgeIndex, lonlat: Floats) -> Floats:
    """Rough distances over the globe, to a sample of points along the roads."""
    mesh, gaps = index.mesh, np.full(len(lonlat), np.inf)
    known = np.isfinite(lonlat).all(axis=1)
    if known.any():
        edges = np.arange(0, len(mesh.u), len(mesh.u) // 200_000 + 1)
        steps = np.linspace(0, 1, int(np.clip(100_000 // len(edges), 1, 101)))
        roads = index.ruler.lonlat(mesh.at(edges.repeat(len(steps)), np.tile(steps, len(edges))))
        tree = cKDTree(on_sphere(roads[np.isfinite(roads).all(axis=1)]), balanced_tree=False)
        gaps[known] = along_sphere(tree.query(on_sphere(lonlat[known]))[0])
    return gaps


def _distance_to_roads(index: EdgeIndex, towns: Towns, left_out: Ints) -> Floats:
    distance = np.full(len(towns.names), np.inf)
    seats = np.isin(towns.town, left_out)
    np.minimum.at(distance, towns.town[seats], _gaps_to_roads(index, towns.lonlat[seats]))
    return distance


def _why_too_few(index: EdgeIndex, towns: Towns, distance: Floats, reach: float) -> str:
    name = towns.layer.name
    if len(np.unique(towns.town)) < 2:
        return tr("{name} has fewer than two municipalities.", name=name)
    swapped = [towns.lonlat[:, ::-1], index.ruler.lonlat(towns.seats[:, ::-1].copy())]
    if distance.min() > 50_000 and any((_gaps_to_roads(index, guess) < 50_000).sum() >= 2 for guess in swapped):
        return tr(
            "{name} lies far from the roads, but would meet them with x and y swapped. Latitude and longitude "
            "are swapped in one of the layers.",
            name=name,
        )
    if distance.min() > max(50_000, reach):
        return tr(
            "{name} lies far from the roads: {km} km at the nearest. Check that both layers cover the same "
            "region, and that each has the right CRS.",
            name=name,
            km=number(min(distance.min(), 2e7) / 1000),
        )
    return tr(
        "Fewer than two municipalities of {name} are within {metres} m of a road. Raise the maximum distance, "
        "or add roads. Too far: {names}.",
        name=name,
        metres=number(reach),
        names=listing([towns.names[i] for i in np.flatnonzero(distance > reach)]),
    )
