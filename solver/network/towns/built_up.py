"""Find each town's built-up streets from the street pattern."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Bools, Ints, components
from ...inputs.road_traits import RoadClass
from ..geometry.mesh import Mesh
from ..geometry.nearby import Accept, EdgeIndex, Projections, circle_crossings
from ..geometry.runs import Runs, find_runs
from .seats import Seats

BLOCK, LONG_BLOCK = 200.0, 400.0
"""Metres between two corners of any street, and of one that is residential or part of a grid."""
QUARTER = 8
"""Corners that make a patch of streets a quarter of the town, even if no short street leads to it."""
QUARTER_REACH = 2.5
"""How many times the radius of the centre a quarter may lie from the seat."""


def centre_cuts(index: EdgeIndex, seats: Seats, growing: Bools, allowed: Accept) -> Projections:
    """Find where each road enters a town's centre, comes nearest to the seat, and leaves. Each `point` is a seat."""
    seat = seats.placed[growing[seats.municipality[seats.placed]]]
    near = index.within(seats.xy[seat], seats.centre[seat], lambda at, edge: allowed(seat[at], edge))
    feet = Projections.joined([near, circle_crossings(index, seats.xy[seat], seats.centre[seat], near)])
    return replace(feet, point=seat[feet.point])


def built_up(
    mesh: Mesh, seats: Seats, growing: Bools, seeds: Ints, kind: Ints, open_sided: Bools, street: Bools
) -> tuple[Ints, Ints]:
    """Give the municipality of each vertex and of each edge, or -1.

    A town starts from the `seeds`, which are vertices, and grows along short runs of `street` edges in its territory.
    `growing` is by municipality; `kind`, `open_sided` and `street` are by edge.
    """
    stops = np.zeros(mesh.size, bool)
    stops[seeds] = True
    runs = find_runs(mesh, stops)
    corner, ends = np.unique(np.r_[runs.a, runs.b, seeds], return_inverse=True)
    a, b, seed = np.split(ends, [len(runs.a), 2 * len(runs.a)])
    seat, metres = seats.territories(mesh.point[corner])
    territory = np.where((seat >= 0) & growing[seats.municipality[seat]], seats.municipality[seat], -1)
    central = metres <= seats.centre[seat] + 1

    inner = (territory[a] >= 0) & (territory[a] == territory[b]) & ~runs.having(~street)
    taken = inner & (_short(runs, a, b, kind) | (central[a] & central[b] & (runs.length < 3 * seats.centre[seat[a]])))
    patch = components(len(corner), a[taken], b[taken])
    # An interchange has many junctions too, which only the class of road can tell from a quarter's.
    homely = mesh.touching((kind == RoadClass.RESIDENTIAL) | (kind == RoadClass.UNKNOWN))
    is_junction = (mesh.degree[corner] > 2) & homely[corner]
    is_quarter = (np.bincount(patch, is_junction) >= QUARTER)[patch] & (metres <= QUARTER_REACH * seats.centre[seat])
    starts = np.r_[seed, np.flatnonzero(is_quarter & mesh.touching(open_sided)[corner])]
    own = np.where(np.isin(patch, patch[starts]), territory, -1)

    # A street round a corner, from the town back to the town.
    taken |= inner & (own[a] == own[b]) & (runs.length < 2 * LONG_BLOCK)
    inside = np.where(taken, own[a], -1)[runs.of_edge]
    owner = np.full(mesh.size, -1, np.int64)
    owner[mesh.u[inside >= 0]] = owner[mesh.v[inside >= 0]] = inside[inside >= 0]
    owner[corner] = own
    return owner, inside


def _short(runs: Runs, a: Ints, b: Ints, kind: Ints) -> Bools:
    """Tell whether each run, from corner a to corner b, is as short as a town's streets are."""
    near = runs.length < LONG_BLOCK
    ways = np.bincount(np.r_[a[near], b[near]], minlength=max(a.max(), b.max()) + 1)
    in_grid = ~runs.having(kind != RoadClass.UNKNOWN) & (np.maximum(ways[a], ways[b]) > 2)
    return (runs.length < BLOCK) | (near & (in_grid | runs.having(kind == RoadClass.RESIDENTIAL)))
