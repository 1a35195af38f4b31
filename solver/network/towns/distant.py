"""Municipalities with no road near: how far they are, and why nearly all of them may be."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Bools, Floats, Ints
from ...translation import listing, number, tr
from ..gather.municipalities import Towns
from ..geometry.mesh import Mesh
from ..geometry.nearby import EdgeIndex
from ..geometry.ruler import along_sphere, on_sphere

DISTANT = 20_000.0
"""Metres from the roads, beyond which a municipality has other roads that the map lacks."""
MANY = 20
"""Municipalities that are too many to report one by one."""


def beyond_the_map(mesh: Mesh, towns: Towns, left_out: Bools) -> Bools:
    """Mark the municipalities that a layer for a larger region has outside the convex outline of the roads.

    If there are only a few, none is marked: they may be in the wrong position, or their roads may be missing.
    """
    beyond = np.zeros(len(left_out), bool)
    if left_out.sum() > MANY:
        step = len(mesh.u) // 200_000 + 1
        seats, roads = towns.places(), np.r_[mesh.start[::step], mesh.end[::step]]
        for angle in np.linspace(0, 2 * np.pi, 32, endpoint=False):
            direction = np.array([np.cos(angle), np.sin(angle)])
            beyond |= left_out & (seats @ direction > (roads @ direction).max())
    return beyond & (beyond.sum() > max(MANY, len(beyond) / 10))


def _gaps_to_roads(index: EdgeIndex, lonlat: Floats) -> Floats:
    """Measure rough distances over the globe, to a sample of points along the roads."""
    mesh, gaps = index.mesh, np.full(len(lonlat), np.inf)
    known = np.isfinite(lonlat).all(axis=1)
    if known.any():
        edges = np.arange(0, len(mesh.u), len(mesh.u) // 200_000 + 1)
        steps = np.linspace(0, 1, int(np.clip(100_000 // len(edges), 1, 101)))
        roads = index.ruler.lonlat(mesh.at(edges.repeat(len(steps)), np.tile(steps, len(edges))))
        tree = cKDTree(on_sphere(roads[np.isfinite(roads).all(axis=1)]), balanced_tree=False)
        gaps[known] = along_sphere(tree.query(on_sphere(lonlat[known]))[0])
    return gaps


def distance_to_roads(index: EdgeIndex, towns: Towns, left_out: Ints) -> Floats:
    """Give rough metres for each of the municipalities in `left_out`, and infinity for the others."""
    distance = np.full(len(towns.names), np.inf)
    seats = np.isin(towns.town, left_out)
    np.minimum.at(distance, towns.town[seats], _gaps_to_roads(index, towns.lonlat[seats]))
    return distance


def why_too_few(index: EdgeIndex, towns: Towns, distance: Floats, reach: float) -> str:
    """Give the likeliest reason that fewer than two municipalities are on the roads."""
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
        names=listing([towns.names[i] for i in np.flatnonzero(distance >= min(reach, distance.max()))]),
    )
