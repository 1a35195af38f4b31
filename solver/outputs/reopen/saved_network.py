"""A saved plan's `segments` and `municipalities` as the map that its stations stand on."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...arrays import Bools, Floats, Ints, sums
from ...control import Control
from ...errors import InputError
from ...inputs.layer import Layer, Transform
from ...inputs.road_traits import Traits, read_traits
from ...model.graph import Graph
from ...network.gather.municipalities import points_of
from ...network.geometry.mesh import mesh_from_lines
from ...network.geometry.ruler import Ruler
from ...network.geometry.segment_lines import SegmentLines
from ...network.geometry.shapes import line_vertices
from ...network.kilometres import line_kilometres
from ...network.site_quality import SiteContext
from ...options import Options
from ...problem.problem import Problem
from ...review.neighbours import Neighbours
from ...translation import tr
from ..sections.station_places import Gazetteer

NEEDED = ("seg_id", "node_a", "node_b", "road_name", "road_layer", "road_fid", "unit_cost")
OWN = (*NEEDED, "fid", "counter", "existing", "forbidden", "length_m", "in_town", "link", "km_a", "km_b", "flow")
"""The fields of `segments` that are not the road's own attributes."""


@dataclass(frozen=True)
class SavedNetwork:
    """Segments are numbered by their rows in `segments`."""

    segments: Layer
    gazetteer: Gazetteer
    road_names: list[str]
    problem: Problem
    """With every pair wanted, since a plan does not keep its pairs."""
    counters: Bools


def plan_ground(segments: Layer, municipalities: Layer, options: Options, transform: Transform) -> SavedNetwork:
    for name in NEEDED:
        segments.column(name)
    segments = segments.only([shape is not None and not shape.is_empty for shape in segments.geometries])
    lines = _lines(segments, transform)
    a, b = (np.nan_to_num(_numbers(segments, name)).astype(np.int64) for name in ("node_a", "node_b"))
    node = _numbers(municipalities, "node")
    attached = np.flatnonzero(np.isfinite(node))
    towns, names = node[attached].astype(np.int64), municipalities.column("name")
    graph = Graph(int(np.r_[a, b, towns].max()) + 1, a, b, lines.length)

    road, first = _roads(segments)
    traits, road_names = _traits(segments.only(first.tolist()), options)
    seats, seat_town = points_of(municipalities)
    if municipalities.crs != segments.crs and len(seats):
        seats = transform(seats, municipalities.crs, segments.crs)
    in_town = np.array([bool(name) for name in segments.fields.get("in_town", [None] * len(road))])
    ground = SiteContext(lines, road, traits, _flags(segments, "link"), in_town, seats)
    gazetteer = Gazetteer(
        ground,
        _kilometres(segments, ground, road_names),
        Neighbours(graph, towns),
        [names[town] for town in attached.tolist()],
        [names[town] for town in seat_town.tolist()],
        lines.ruler.lonlat(seats),
    )
    priced = replace(graph, cost=_numbers(segments, "unit_cost"))
    counters, existing = _flags(segments, "counter"), _flags(segments, "existing")
    if not counters.any():
        # The stations of an audit are its existing counters.
        counters, existing = existing, counters
    problem = Problem(priced, towns, existing, _flags(segments, "forbidden"))
    return SavedNetwork(segments, gazetteer, road_names, problem, counters)


def _numbers(layer: Layer, name: str) -> Floats:
    values = layer.fields.get(name, [None] * len(layer.ids))
    return np.array([value if isinstance(value, (int, float)) else np.nan for value in values], float)


def _flags(layer: Layer, name: str) -> Bools:
    return _numbers(layer, name) == 1


def _lines(segments: Layer, transform: Transform) -> SegmentLines:
    xy, line, feature = line_vertices(segments.geometries)
    if not len(xy):
        raise InputError(tr("{name} has no lines. Run again, or open the saved plan.", name=segments.name))
    ruler = Ruler(segments.crs, transform, xy)
    mesh = mesh_from_lines(xy, line, np.maximum(ruler.metres(xy[:-1], xy[1:]), 1e-9))
    # Each line runs right up to its nodes, so lines meet where their ends are equal.
    ends, vertex = np.flatnonzero(mesh.is_end), np.arange(mesh.size)
    _, leader, group = np.unique(xy[ends, 0] + 1j * xy[ends, 1], return_index=True, return_inverse=True)
    vertex[ends] = ends[leader][group]
    mesh, segment = replace(mesh, u=vertex[mesh.u], v=vertex[mesh.v]), feature[mesh.line]
    return SegmentLines(mesh, segment, sums(segment, mesh.length, len(segments.ids)), ruler, Control())


def _roads(segments: Layer) -> tuple[Ints, Bools]:
    """Number the road of each segment, in order of appearance, and mark each road's first segment."""
    number: dict[tuple[Any, Any], int] = {}
    sources = zip(segments.column("road_layer"), segments.column("road_fid"))
    road = np.array([number.setdefault(source, len(number)) for source in sources], np.int64)
    return road, np.diff(np.maximum.accumulate(road), prepend=-1) > 0


def _traits(roads: Layer, options: Options) -> tuple[Traits, list[str]]:
    attributes = replace(roads, fields={name: values for name, values in roads.fields.items() if name not in OWN})
    # An option may name an expression, whose values the plan does not keep.
    named = options.road_fields().items()
    lost: dict[str, Any] = {name: None for name, fields in named if any(attributes.find(f) is None for f in fields)}
    return read_traits([attributes], replace(options, **lost)), [name or "" for name in roads.column("road_name")]


def _kilometres(segments: Layer, ground: SiteContext, names: list[str]) -> Floats | None:
    if "km_a" in segments.fields and "km_b" in segments.fields:
        return np.c_[_numbers(segments, "km_a"), _numbers(segments, "km_b")]
    lines, traits = ground.lines, ground.traits
    marked = np.flatnonzero(np.isfinite(traits.km_start + traits.km_end)[ground.road] & ~ground.link)
    if not len(marked):
        return None
    ends = np.stack([lines.mesh.start[lines.first[marked]], lines.mesh.end[lines.first[marked + 1] - 1]], axis=1)
    km = np.full((len(ground.road), 2), np.nan)
    km[marked] = line_kilometres(ends, lines.length[marked], ground.road[marked], names, traits, lines.ruler)
    return km
