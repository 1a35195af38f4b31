"""The roads inside a municipality's area, which belong to it and need no counter."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Floats, Ints, least_in_groups
from ...control import Control
from ..gather.municipalities import Towns
from ..geometry.mesh import Mesh
from ..geometry.nearby import EdgeIndex, crossings, edge_discs
from ..geometry.ruler import Ruler
from ..geometry.shapes import contains, rings


def cut_at_outlines(mesh: Mesh, areas: list[Any], touch: float, control: Control) -> Mesh:
    """Split the edges so that each lies wholly inside or outside every area."""
    outlines = [ring for area in areas for ring in rings(area)]
    if not outlines:
        return mesh
    start, end = np.concatenate([r[:-1] for r in outlines]), np.concatenate([r[1:] for r in outlines])
    edges: list[Ints] = [np.zeros(0, np.int64)]
    along: list[Floats] = [np.zeros(0)]
    for side, edge in edge_discs(start, end).touching(edge_discs(mesh.start, mesh.end), control):
        cross, _, t = crossings(start[side], end[side], mesh.start[edge], mesh.end[edge])
        edges.append(edge[cross])
        along.append(t[cross])
    return mesh.split(np.concatenate(edges), np.concatenate(along), touch)[0]


def edges_inside(mesh: Mesh, areas: list[Any], control: Control) -> Iterator[tuple[int, Ints]]:
    if all(area is None for area in areas):
        return
    middle = (mesh.start + mesh.end) / 2
    tree = cKDTree(middle, balanced_tree=False)
    for town, area in enumerate(areas):
        control.check()
        if area is not None:
            low, high = np.reshape(area.bounds, (2, 2))
            edges = np.array(tree.query_ball_point((low + high) / 2, (high - low).max() / 2, p=np.inf), np.int64)
            yield town, edges[contains(area, middle[edges])]


def polygon_seats(towns: Towns, mesh: Mesh, ruler: Ruler, reach: float, control: Control) -> Floats:
    """Move the seat of each polygon onto a road inside it, or else to the point of its outline nearest to a road."""
    seats = towns.seats.copy()
    roadless = []
    for town, edges in edges_inside(mesh, towns.outlines, control):
        seat = np.searchsorted(towns.town, town)
        if not len(edges):
            roadless.append((seat, towns.outlines[town]))
            continue
        middle = (mesh.start[edges] + mesh.end[edges]) / 2
        network = mesh.part_length[mesh.part[mesh.u[edges]]]
        seats[seat] = middle[np.lexsort((ruler.metres(middle, seats[seat : seat + 1]), -network))[0]]
    if roadless:
        index = EdgeIndex(mesh, ruler, control)
        probes = [outline_points(outline) for _, outline in roadless]
        owner = np.repeat([seat for seat, _ in roadless], [len(points) for points in probes])
        points = np.concatenate(probes)
        feet = index.nearest(points, reach)
        best = feet.point[least_in_groups(owner[feet.point], feet.distance)]
        seats[owner[best]] = points[best]
    return seats


def outline_points(outline: Any) -> Floats:
    """Spread about a hundred points round an outline."""
    border = outline.boundary
    spaced = [border.interpolate(part, normalized=True).coords[0] for part in np.linspace(0, 1, 64)]
    corners = np.concatenate(rings(outline))
    return np.r_[np.array(spaced), corners[:: len(corners) // 64 + 1]]


def claim(
    mesh: Mesh, areas: list[Any], positions: Floats, owner: Ints, ruler: Ruler, control: Control
) -> tuple[Ints, Ints]:
    """Give the municipality of each vertex and of each edge, or -1. `owner` has the vertices already taken.

    Where areas overlap, the nearer seat wins. An edge between two municipalities' vertices belongs to neither,
    so there is always a segment for a counter.
    """
    inside = np.full(len(mesh.u), -1)
    found = list(edges_inside(mesh, areas, control))
    if not found:
        return owner, inside
    town = np.concatenate([np.full(len(edges), town) for town, edges in found])
    edge = np.concatenate([edges for _, edges in found])
    vertex, claimant = np.r_[mesh.u[edge], mesh.v[edge]], np.tile(town, 2)
    nearest = least_in_groups(vertex, ruler.metres(mesh.point[vertex], positions[claimant]).round(3), claimant)
    claimed = np.full(mesh.size, -1)
    claimed[vertex[nearest]] = claimant[nearest]
    owner = np.where(owner >= 0, owner, claimed)
    own = (owner[mesh.u[edge]] == town) & (owner[mesh.v[edge]] == town)
    inside[edge[own]] = town[own]
    return owner, inside
