"""One or more road layers as a single set of lines, in the first layer's CRS."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Any

import numpy as np

from ... import limits
from ...arrays import Bools, Floats, Ints
from ...errors import InputError
from ...inputs.fields import amounts, by_value, is_no, text, yes_or_no
from ...inputs.layer import Layer, Transform, columns_of
from ...inputs.road_names import road_names
from ...inputs.road_traits import Traits, read_traits
from ...model.doubts import Doubt, Urgency
from ...options import Options
from ...translation import listing, tr
from ..geometry.ruler import WGS84, Ruler, seamless_crs
from ..geometry.shapes import line_vertices
from .alignment import Drawn, misplaced_layers
from .exclusion import fields_named, without_excluded
from .osm_topology import vetted_topology
from .osm_ways import travelled_ways
from .stray_vertices import cleaned


@dataclass(frozen=True)
class Roads:
    """A road is an input feature, and a line is one of its parts."""

    crs: str
    xy: Floats
    line: Ints
    """The line of each vertex."""
    road: Ints
    """The road of each line."""
    layer: list[str]
    ids: list[int]
    names: list[str]
    fields: dict[str, list[Any]]
    cost: Floats
    forbidden: Bools
    level: Ints
    """0 on the ground, and a number for each kind of bridge or tunnel."""
    unusable: Ints
    """Roads with no line to use."""
    traits: Traits
    doubts: list[Doubt]
    """Met while the layers were read."""
    barriers: Floats
    """Vertices that cars may not be able to pass."""
    class_columns: list[list[Any]]
    """For each of `Options.class_field`, the value of each road."""

    def label(self, road: int) -> str:
        return _label(self.names[road], self.ids[road], self.layer[road] if self.layer[0] != self.layer[-1] else "")

    def preference(self) -> Ints:
        """Rank the lines, to choose the one that stands for a shared stretch. The lowest rank wins."""
        traits = self.traits
        # A forbidden road wins, then the cheapest, an open one, the fastest, the principal highway, and the first.
        criteria = (~self.forbidden, self.cost, traits.restricted, -np.nan_to_num(traits.speed), traits.secondary)
        best_first = np.lexsort([criterion[self.road] for criterion in reversed(criteria)])
        return np.argsort(best_first)


def require_on_earth(layer: Layer, xy: Floats, transform: Transform, role: str) -> None:
    """Refuse a layer unless most of it converts to longitude and latitude."""
    lonlat = transform(xy[:: len(xy) // 500 + 1], layer.crs, WGS84)
    off = int((~(np.abs(lonlat) <= (360, 90)).all(axis=1)).sum())
    # One stray vertex says nothing of the CRS, even in a small layer.
    if off >= 0.1 * len(lonlat) and (off > 1 or len(lonlat) < 4):
        raise InputError(
            tr(
                "The coordinates of {name} do not fit its CRS, or latitude and longitude are swapped. Set the "
                "right CRS in the layer's properties, or with --{role}-crs.",
                name=layer.name,
                role=role,
            )
        )


def require_usable(layer: Layer, limit: int = limits.FEATURES) -> None:
    limits.require_features(layer.name, len(layer.ids), limit)
    if not layer.ids:
        raise InputError(tr("{name} has no features to use. Check its filter and selection.", name=layer.name))
    require_crs(layer)


def require_crs(layer: Layer) -> None:
    if not layer.crs:
        raise InputError(tr("{name} has no CRS. Set it in the layer's properties.", name=layer.name))


def gather_roads(layers: Sequence[Layer], options: Options, transform: Transform) -> Roads:
    """Gather the roads in the first layer's CRS, unless that would cut them at the 180th meridian."""
    layers, doubts = _wanted(layers, options)
    parts = [_lines(layer, transform) for layer in layers]
    limits.require_vertices(sum(len(xy) for xy, _, _ in parts))
    outline = [transform(_sample(xy), layer.crs, WGS84) for layer, (xy, _, _) in zip(layers, parts)]
    crs = seamless_crs(np.concatenate(outline), layers[0].crs, transform)
    if crs != layers[0].crs:
        message = tr("The roads lie across the 180th meridian, so the results are in {crs}.", crs=crs)
        doubts.append(Doubt(Urgency.REPAIRED, "date_line", message, None))

    forbidden = _forbidden(layers, options.forbidden_field)
    drawn, owners, costs, names = [], [], [], []
    line_count = road_count = 0
    for layer, (xy, line, road) in zip(layers, parts):
        names += road_names(layer)
        xy, line, strays = cleaned(xy, line, layer.crs, crs, transform)
        for stray in strays:
            index = int(road[stray.line])
            label = _label(names[road_count + index], layer.ids[index], layer.name if len(layers) > 1 else "")
            doubts.append(stray.doubt(label))
        used = np.bincount(road[line], minlength=len(layer.ids)) > 0
        costs.append(_costs(layer, options.cost_field, used & ~forbidden[road_count:][: len(layer.ids)]))
        drawn.append(Drawn(layer.name, xy, line + line_count))
        owners.append(road + road_count)
        line_count, road_count = line_count + len(road), road_count + len(layer.ids)
    xy, line = np.concatenate([each.xy for each in drawn]), np.concatenate([each.line for each in drawn])
    road, drawn = np.concatenate(owners), [each for each in drawn if len(each.xy)]
    if not drawn:
        raise InputError(tr("{name} has no lines. The roads must be a line layer.", name=layers[0].name))
    traits = read_traits(layers, options)
    if len(drawn) > 1 or traits.true_topology.any():
        ruler = Ruler(crs, transform, xy)
        traits, notes = vetted_topology(layers, traits, xy, line, road, ruler)
        doubts += [*misplaced_layers(drawn, ruler), *notes] if len(drawn) > 1 else notes
    roads = Roads(
        crs=crs,
        xy=xy,
        line=line,
        road=road,
        layer=[layer.name for layer in layers for _ in layer.ids],
        ids=[fid for layer in layers for fid in layer.ids],
        names=names,
        fields=Layer.stacked(layers).fields,
        cost=np.concatenate(costs),
        forbidden=forbidden,
        level=_levels(layers, options),
        unusable=np.flatnonzero(np.bincount(road[line], minlength=road_count) == 0),
        traits=traits,
        doubts=doubts,
        barriers=np.concatenate([_barriers(layer, crs, transform) for layer in layers]),
        class_columns=[list(chain(*columns_of(layers, name))) for name in options.class_field],
    )
    if traits.speed_ignored.any():
        doubts.append(_ignored_speeds(roads, options.speed_field or ""))
    return roads


def _barriers(layer: Layer, crs: str, transform: Transform) -> Floats:
    xy = np.array(layer.barriers, float).reshape(-1, 2)
    return transform(xy, layer.crs, crs) if len(xy) and layer.crs != crs else xy


def _ignored_speeds(roads: Roads, field: str) -> Doubt:
    ignored = np.flatnonzero(roads.traits.speed_ignored).tolist()
    message = tr(
        'Roads whose "{field}" cannot be a speed in km/h: {roads}. They get the usual speed for their kind of road.',
        field=field,
        roads=listing([roads.label(road) for road in ignored]),
    )
    return Doubt(Urgency.PAIRS, "speed_ignored", message, None)


def _wanted(layers: Sequence[Layer], options: Options) -> tuple[list[Layer], list[Doubt]]:
    """Give the layers without their paths, closed roads and excluded roads."""
    if not layers:
        raise InputError(tr("Choose a layer of roads."))
    tags = [*chain(*options.road_fields().values()), *fields_named(options.exclude)]
    ways = [travelled_ways(layer, tags) for layer in layers]
    kept, doubts = without_excluded([layer for layer, _ in ways], options.exclude)
    kept = [layer for layer in kept if layer.ids] or kept[:1]
    limits.require_features(", ".join(layer.name for layer in kept), sum(len(layer.ids) for layer in kept))
    return kept, doubts + [doubt for _, notes in ways for doubt in notes]


def _lines(layer: Layer, transform: Transform) -> tuple[Floats, Ints, Ints]:
    require_usable(layer)
    xy, line, road = line_vertices(layer.geometries)
    if not len(xy):
        raise InputError(tr("{name} has no lines. The roads must be a line layer.", name=layer.name))
    require_on_earth(layer, xy, transform, "roads")
    return xy, line, road


def _sample(xy: Floats) -> Floats:
    """Take some of the vertices, with the two that lie farthest to each side."""
    across = np.nan_to_num(xy[:, 0])
    return np.r_[xy[:: len(xy) // 500 + 1], xy[[across.argmin(), across.argmax()]]]


def _label(name: str, fid: int, layer: str) -> str:
    feature = tr("feature {id}", id=fid)
    feature = f"{layer}, " + feature if layer else feature
    return f"{name} (" + feature + ")" if name else feature


def _costs(layer: Layer, name: str | None, priced: Bools) -> Floats:
    costs, roads = np.ones(len(layer.ids)), np.flatnonzero(priced).tolist()
    if name:
        values = layer.column(name)
        costs[roads] = amounts([values[road] for road in roads], lambda index: layer.describe_cell(roads[index], name))
    return costs


def _forbidden(layers: Sequence[Layer], name: str | None) -> Bools:
    if not name:
        return np.zeros(sum(len(layer.ids) for layer in layers), bool)
    marks: list[bool | None] = []
    for layer, values in zip(layers, columns_of(layers, name)):
        read = by_value(yes_or_no, values)
        if None in read:
            raise InputError(
                tr(
                    '{cell} is "{value}". Mark forbidden roads with 1 or yes, and the others with 0, no or nothing.',
                    cell=layer.describe_cell(read.index(None), name),
                    value=text(values[read.index(None)]),
                )
            )
        marks += read
    return np.array(marks, bool)


def _levels(layers: Sequence[Layer], options: Options) -> Ints:
    level = np.zeros(sum(len(layer.ids) for layer in layers), np.int64)
    for bit, name in ((1, options.bridge_field), (2, options.tunnel_field)):
        if name:
            level += bit * ~np.array([no for values in columns_of(layers, name) for no in by_value(is_no, values)])
    return level
