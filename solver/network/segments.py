"""Cut the finished mesh into segments, and leave its geometry behind."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, sums
from ..model.doubts import Doubt, Urgency
from ..model.road_graph import USUAL_SPEED, RoadGraph
from ..translation import listing, tr
from .gather.roads import Roads
from .geometry.mesh import Mesh
from .repair.gaps import DETOUR
from .towns.attach import Attachment


@dataclass(frozen=True)
class Segments:
    mesh: Mesh
    of_edge: Ints
    """The segment of each edge, in rising order."""
    first: Bools
    """Whether each edge starts its segment."""
    inside: Ints
    """The municipality that each segment lies in, or -1."""


def cut_segments(attachment: Attachment, snap: float) -> Segments:
    """Cut the mesh at the ends of lines, at junctions, at entrances, and where a town or a rejected site ends.

    Welds leave tiny loops, which are dropped. So are links within one town, which the town makes needless.
    """
    mesh, inside, owner = attachment.mesh, attachment.inside, attachment.owner
    is_entrance = np.zeros(mesh.size, bool)
    is_entrance[attachment.entrances.vertex] = True
    at = mesh.u[1:]
    runs_on = (mesh.piece[:-1] == mesh.piece[1:]) & (mesh.rejected[:-1] == mesh.rejected[1:])
    runs_on &= (inside[:-1] == inside[1:]) & ~is_entrance[at] & ~((owner[at] >= 0) & (inside[1:] < 0))
    first, last = np.r_[True, ~runs_on], np.r_[~runs_on, True]
    segment = np.cumsum(first, dtype=np.int64) - 1
    a, b = mesh.u[first], mesh.v[last]
    keep = (a != b) | (np.bincount(segment, mesh.length) > DETOUR * snap)
    keep &= ~(mesh.link[first] & (inside[first] < 0) & (owner[a] >= 0) & (owner[a] == owner[b]))
    keep |= not keep.any()
    edges = keep[segment]
    return Segments(
        mesh if keep.all() else mesh.only(edges),
        np.cumsum(first[edges], dtype=np.int64) - 1,
        first[edges],
        inside[first][keep],
    )


def road_graph(
    segments: Segments, attachment: Attachment, roads: Roads, names: list[str], twin: Ints, problems: list[Doubt]
) -> RoadGraph:
    """Make the graph. `twin` has, for each line, a dropped line that it stands for, or -1."""
    mesh, first, entrances = segments.mesh, segments.first, attachment.entrances
    line, ends = mesh.line[first], np.r_[mesh.u[first], mesh.v[np.r_[first[1:], True]]]
    road, has_twin = roads.road[line], twin[line] >= 0
    drawn, speeds = roads.traits.direction[road], roads.traits.speed
    known = np.isfinite(speeds[road])
    speeds = np.where(np.isfinite(speeds), speeds, np.median(speeds[road][known]) if known.any() else USUAL_SPEED)
    # The twin of a one-way line may have been its other direction, which keeps the twin's speed.
    twin_speed = speeds[np.where(has_twin, roads.road[twin[line]], road)]
    restricted = roads.traits.restricted[road] | _blocked(segments, roads.barriers, speeds[road])
    vertex, node = np.unique(np.r_[ends, entrances.vertex], return_inverse=True)
    a, b, entrance_nodes = np.split(node.astype(np.int64), [len(road), 2 * len(road)])
    others = np.flatnonzero(attachment.owner[vertex] >= 0)
    others = others[~np.isin(others, entrance_nodes)]
    return RoadGraph(
        size=len(vertex),
        ids=range(1, len(road) + 1),
        a=a,
        b=b,
        length=sums(segments.of_edge, mesh.length, len(road)),
        direction=np.where(has_twin | mesh.link[first], 0, drawn),
        speed=np.where(drawn < 0, twin_speed, speeds[road]),
        reverse_speed=np.where(drawn > 0, twin_speed, speeds[road]),
        restricted=restricted,
        cost=roads.cost[road],
        forbidden=roads.forbidden[road] | mesh.rejected[first],
        kept=np.zeros(len(road), bool),
        road=road,
        names=names,
        owner=np.r_[entrances.municipality, attachment.owner[vertex[others]]],
        owned=np.r_[entrance_nodes, others],
        access=np.r_[entrances.metres, np.full(len(others), np.inf)],
        problems=[*problems, _restricted_note(roads, road[restricted])] if restricted.any() else problems,
    )


def _blocked(segments: Segments, barriers: Floats, speed: Floats) -> Bools:
    """Mark the segments that a barrier closes. One at a junction is meant for the slowest road there."""
    mesh, blocked = segments.mesh, np.zeros(len(speed), bool)
    if not len(barriers):
        return blocked
    is_barrier = np.isin(mesh.point[:, 0], barriers[:, 0])
    is_barrier[is_barrier] = np.isin(mesh.point[is_barrier] @ [1, 1j], barriers @ [1, 1j])
    # One at a dead end closes only what lies beyond it.
    is_barrier &= mesh.degree > 1
    at_start, at_end = is_barrier[mesh.u], is_barrier[mesh.v]
    vertex = np.r_[mesh.u[at_start], mesh.v[at_end]]
    segment = np.r_[segments.of_edge[at_start], segments.of_edge[at_end]]
    slowest = np.full(mesh.size, np.inf)
    np.minimum.at(slowest, vertex, speed[segment])
    blocked[segment[speed[segment] == slowest[vertex]]] = True
    return blocked


def _restricted_note(roads: Roads, road: Ints) -> Doubt:
    message = tr(
        "Roads that may not be open, such as private or blocked ones: {roads}. Pairs are separated on them too, but no "
        "trips are sent along them.",
        roads=listing([roads.label(each) for each in np.unique(road).tolist()]),
    )
    return Doubt(Urgency.MINOR, "restricted_roads", message, None, None, -2)
