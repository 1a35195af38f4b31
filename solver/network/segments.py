"""Cut the finished mesh into segments, and leave its geometry behind."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Ints, sums
from ..model.doubts import Doubt
from ..model.road_graph import USUAL_SPEED, RoadGraph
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
    """A segment ends with its line, at a junction, at an entrance, and where a town or a rejected site does.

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
    segments: Segments, attachment: Attachment, roads: Roads, names: list[str], two_way: Bools, problems: list[Doubt]
) -> RoadGraph:
    """`two_way` marks the lines that are so whatever their fields say."""
    mesh, first, entrances = segments.mesh, segments.first, attachment.entrances
    line, ends = mesh.line[first], np.r_[mesh.u[first], mesh.v[np.r_[first[1:], True]]]
    road = roads.road[line]
    speed = roads.traits.speed[road]
    known = np.isfinite(speed)
    vertex, node = np.unique(np.r_[ends, entrances.vertex], return_inverse=True)
    a, b, doors = np.split(node.astype(np.int64), [len(road), 2 * len(road)])
    others = np.flatnonzero(attachment.owner[vertex] >= 0)
    others = others[~np.isin(others, doors)]
    return RoadGraph(
        size=len(vertex),
        ids=range(1, len(road) + 1),
        a=a,
        b=b,
        length=sums(segments.of_edge, mesh.length, len(road)),
        direction=np.where(two_way[line] | mesh.link[first], 0, roads.traits.direction[road]),
        speed=np.where(known, speed, np.median(speed[known]) if known.any() else USUAL_SPEED),
        cost=roads.cost[road],
        forbidden=roads.forbidden[road] | mesh.rejected[first],
        kept=np.zeros(len(road), bool),
        road=road,
        names=names,
        owner=np.r_[entrances.municipality, attachment.owner[vertex[others]]],
        owned=np.r_[doors, others],
        access=np.r_[entrances.metres, np.full(len(others), np.inf)],
        problems=problems,
    )
