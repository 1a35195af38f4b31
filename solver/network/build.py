"""From layers to a network, step by step, with a note of every repair."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Ints, least_in_groups, renumbered
from ..control import Control
from ..errors import InputError
from ..inputs.layer import Layer
from ..options import Options
from ..translation import number, tr
from .attaching import attach
from .copies import find_copies
from .doubts import Doubt, Urgency
from .gaps import DETOUR, Gaps, open_gaps
from .mesh import Mesh, mesh_from_lines
from .nearby import EdgeIndex
from .network import Network, cut_segments, road_graph
from .noding import drop_overlaps, join_roads
from .roads import Roads, gather_roads
from .ruler import Ruler, Transform
from .snapping import close_gaps
from .towns import gather_towns

TOUCH = 0.5
"""Metres within which two things are at one place: rounded or reprojected coordinates differ this much."""
SCALE_ERROR = 1.002
"""A gap of exactly the snap distance on a UTM map is a little longer on the ground, and should still close."""


def build_network(
    road_layers: Sequence[Layer], town_layer: Layer, options: Options, transform: Transform, control: Control
) -> Network:
    control.report(tr("Reading the layers"), 0.05)
    roads = gather_roads(road_layers, options, transform)
    towns = gather_towns(town_layer, roads.crs, options, transform)
    ruler, snap = Ruler(roads.crs, transform, roads.xy), options.snap * SCALE_ERROR
    touch = float(np.clip(snap / 2, 0.001, TOUCH))
    level, join_crossings = roads.level[roads.road], options.crossings != "bridge"

    control.report(tr("Finding junctions"), 0.1)
    whole = mesh_from_lines(roads.xy, roads.line, np.maximum(ruler.metres(roads.xy[:-1], roads.xy[1:]), 1e-9))
    copies, originals = find_copies(roads, ruler, snap)
    is_copy = np.isin(whole.line, copies)
    mesh = join_roads(whole.only(~is_copy), ruler, level, join_crossings, touch, control)
    mesh, overlaps, kept = drop_overlaps(mesh, roads.preference(), touch)
    repairs = _duplicates(roads, whole.only(is_copy), originals[np.searchsorted(copies, whole.line[is_copy])], 0)
    repairs += _duplicates(roads, overlaps, kept, snap)

    control.report(tr("Closing gaps"), 0.2)
    if snap and len(mesh.u):
        mesh, closed = close_gaps(mesh, ruler, level, join_crossings, snap, touch, control)
        repairs += _closed(roads, closed)
    if not len(mesh.u):
        raise InputError(tr("The roads are all shorter than the snap distance. Check their CRS."))

    control.report(tr("Attaching municipalities"), 0.3)
    index = EdgeIndex(mesh, ruler, control)
    gaps = open_gaps(index, snap, control)
    attachment = attach(index, towns, gaps, options, touch, control)
    keep, segment = cut_segments(attachment, DETOUR * snap)
    mesh, first = attachment.mesh.only(keep), np.diff(segment, prepend=-1) != 0
    graph = road_graph(mesh, segment, attachment, roads, towns, [*roads.doubts, *repairs])
    return Network(
        roads, towns, ruler, control, mesh, segment, graph, attachment.inside[keep][first],
        np.zeros(len(graph.a), bool), attachment.distance, attachment.passed_stub, gaps,
    )  # fmt: skip


def _duplicates(roads: Roads, dropped: Mesh, kept_line: Ints, shortest: float) -> list[Doubt]:
    """One note for each two roads that share a stretch."""
    road, other = roads.road[dropped.line], roads.road[kept_line]
    pair = renumbered(road * len(roads.ids) + other)
    lengths = np.bincount(pair, dropped.length).tolist()
    return [
        Doubt(
            Urgency.REPAIRED,
            "duplicate",
            tr(
                "{road} repeats {other} for {metres} m. That stretch counts once.",
                road=roads.label(road[edge]),
                other=roads.label(other[edge]),
                metres=number(length),
            ),
            ((dropped.start[edge] + dropped.end[edge]) / 2).tolist(),
            length,
            1 / length,
        )
        for edge, length in zip(least_in_groups(pair, -dropped.length).tolist(), lengths)
        if length > shortest
    ]


def _closed(roads: Roads, gaps: Gaps) -> list[Doubt]:
    named = (roads.road[gaps.line].tolist(), roads.road[gaps.other_line].tolist())
    return [
        Doubt(
            Urgency.REPAIRED,
            "gap_closed",
            tr(
                "{road} missed {other} by {metres} m. They are joined.",
                road=roads.label(road),
                other=roads.label(other),
                metres=number(metres, 1),
            ),
            xy,
            metres,
            -metres,
        )
        for xy, metres, road, other in zip(gaps.start.tolist(), gaps.metres.tolist(), *named)
    ]
