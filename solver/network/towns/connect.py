"""Apply `connect` and `entrance`, and add the links across doubtful gaps."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...inputs.fields import fold, is_code
from ...translation import number, tr
from ..gather.corrections import Correction, of_action
from ..gather.municipalities import Towns
from ..geometry.mesh import Mesh
from ..geometry.nearby import EdgeIndex, Projections
from .entrances import Basis, Entrances

NEAR = 200.0
"""Metres within which a correction finds its road."""
NEAR_SEAT = 1000.0
"""Metres within which the end of a `connect` finds a seat, if no road is nearer."""
END_PULL = 50.0
"""Metres. A click this near the end of a road means the end."""


def connect(
    index: EdgeIndex, towns: Towns, gaps: Projections, assumed: Bools, corrections: Sequence[Correction], touch: float
) -> tuple[Mesh, Entrances, Bools]:
    """Give the mesh with its links, the planner's entrances, and which of the `gaps` the planner has connected.

    The gaps marked `assumed` get a link too.
    """
    mesh, positions = index.mesh, towns.places()
    roads: list[Projections] = []
    entered: list[tuple[int, Projections]] = []
    twinned: list[int] = []
    for correction, xy in zip(*of_action(corrections, "entrance")):
        spot, town = _road_at(index, xy), _named(towns, correction.town, xy)
        if town < 0:
            correction.fault = tr('no municipality is called "{name}"', name=correction.town)
        elif not len(spot.edge):
            correction.fault = _no_road()
        else:
            entered.append((town, spot))
    for correction in of_action(corrections, "connect")[0]:
        spots = _two_roads(index, correction.xy)
        seats = [_seat_at(index, positions, xy, spot) for xy, spot in zip(correction.xy, spots)]
        if any(seat < 0 and not len(spot.edge) for seat, spot in zip(seats, spots)):
            correction.fault = _no_road()
        elif max(seats) < 0:
            roads += spots
        elif min(seats) < 0:
            entered.append((max(seats), spots[seats.index(-1)]))
        elif seats[0] != seats[1]:
            twinned += seats

    cuts = Projections.joined([*roads, *(spot for _, spot in entered)])
    at_end = np.where(cuts.t == 0, mesh.u[cuts.edge], np.where(cuts.t == 1, mesh.v[cuts.edge], -1))[: len(roads)]
    settled = np.isin(gaps.point, at_end)
    gaps = gaps.only(assumed & ~settled)
    mesh, vertex = mesh.split(np.r_[cuts.edge, gaps.edge], np.r_[cuts.t, gaps.t], touch)
    joined, entries, landing = np.split(vertex, [len(roads), len(cuts.edge)])
    mesh, seat = mesh.with_vertices(positions[twinned]) if twinned else (mesh, entries[:0])
    a, b = np.r_[gaps.point, joined[::2], seat[::2]], np.r_[landing, joined[1::2], seat[1::2]]
    a, b = a[a != b], b[a != b]
    if len(a):
        mesh = mesh.linked(a, b, np.maximum(index.ruler.metres(mesh.point[a], mesh.point[b]), 1e-9), link=True)
    municipality, vertex = np.array([town for town, _ in entered] + twinned, np.int64), np.r_[entries, seat]
    metres = np.nan_to_num(index.ruler.metres(mesh.point[vertex], np.nan_to_num(positions[municipality])))
    return mesh, Entrances.of(Basis.CORRECTION, municipality, vertex, metres), settled


def _no_road() -> str:
    return tr("there is no road within {metres} m", metres=number(NEAR))


def _road_at(index: EdgeIndex, xy: Floats, other_than: int = -1) -> Projections:
    """Find the point of a road that a click means, if any. `other_than` is a piece of the mesh to ignore."""
    mesh = index.mesh
    feet = index.within(xy[None], NEAR, lambda _, edge: mesh.piece[edge] != other_than)
    choices, scores = [feet], [feet.distance]
    for t, vertex in enumerate((mesh.u[feet.edge], mesh.v[feet.edge])):
        metres = index.ruler.metres(mesh.point[vertex], xy[None])
        pulls = (mesh.degree[vertex] == 1) & (metres <= feet.distance + END_PULL)
        choices.append(replace(feet, t=np.full(len(vertex), float(t))).only(pulls))
        scores.append((feet.distance - 1e-6 + metres * 1e-9)[pulls])
    return Projections.joined(choices).only(np.argsort(np.concatenate(scores))[:1])


def _two_roads(index: EdgeIndex, xy: Floats) -> list[Projections]:
    """Find the two roads of a line across a gap. If both ends are nearest to one road, the farther end looks again."""
    spots = [_road_at(index, end) for end in xy]
    pieces = index.mesh.piece[Projections.joined(spots).edge].tolist()
    if len(pieces) == 2 and pieces[0] == pieces[1] and index.ruler.metres(xy[:1], xy[1:])[0] <= NEAR:
        looser = int(spots[1].distance[0] >= spots[0].distance[0])
        other = _road_at(index, xy[looser], pieces[0])
        spots[looser] = other if len(other.edge) else spots[looser]
    return spots


def _seat_at(index: EdgeIndex, positions: Floats, xy: Floats, road: Projections) -> int:
    """Find the municipality that a click means, or -1 if it means the road or nothing."""
    placed = np.flatnonzero(np.isfinite(positions).all(axis=1))
    metres = index.ruler.metres(positions[placed], xy[None])
    return int(placed[metres.argmin()]) if metres.min() < road.distance.min(initial=NEAR_SEAT) else -1


def _named(towns: Towns, name: str, xy: Floats) -> int:
    """Find the municipality with this name or code, or -1. Of several with one name, take the nearest."""
    codes = [values for field, values in towns.layer.fields.items() if is_code(field)]
    found: Ints = np.flatnonzero([known == name for known in towns.names])
    for values in (towns.names, *codes):
        if not len(found) and fold(name):
            found = np.flatnonzero([fold(value) == fold(name) for value in values])
    away = np.nan_to_num(np.hypot(*(towns.places()[found] - xy).T), nan=np.inf)
    return int(found[away.argmin()]) if len(found) else -1
