"""One or more road layers as a single set of lines, in the first layer's CRS."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from .. import limits
from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from ..inputs.fields import amounts, fold, is_no, text, yes_or_no
from ..inputs.layer import Layer
from ..inputs.osm import osm_roads
from ..inputs.road_names import road_names
from ..inputs.traits import Traits, planned_marks, read_traits
from ..options import Options
from ..translation import tr
from .doubts import Doubt
from .ruler import WGS84, Transform
from .shapes import line_vertices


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

    def label(self, road: int) -> str:
        feature = tr("feature {id}", id=self.ids[road])
        if self.layer[0] != self.layer[-1]:
            feature = f"{self.layer[road]}, {feature}"
        return f"{self.names[road]} ({feature})" if self.names[road] else feature

    def preference(self) -> Ints:
        """Which line stands for a shared stretch: a forbidden one, else the cheapest, else the first."""
        return np.argsort(np.lexsort((self.cost[self.road], ~self.forbidden[self.road])))


def require_on_earth(layer: Layer, xy: Floats, transform: Transform, role: str) -> None:
    """Most of a layer must convert to longitude and latitude."""
    lonlat = transform(xy[:: len(xy) // 500 + 1], layer.crs, WGS84)
    if not np.mean((np.abs(lonlat) <= (360, 90)).all(axis=1)) > 0.9:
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
    if not layers:
        raise InputError(tr("Choose a layer of roads."))
    layers = _without_excluded([osm_roads(layer) for layer in layers], options.exclude)
    layers = [layer for layer in layers if layer.ids] or layers[:1]
    crs, vertices, lines, owners, costs = layers[0].crs, [], [], [], []
    line_count = road_count = 0
    forbidden = _forbidden(layers, options.forbidden_field)
    for layer in layers:
        require_usable(layer)
        xy, line, road = line_vertices(layer.geometries)
        if not len(xy):
            raise InputError(tr("{name} has no lines. The roads must be a line layer.", name=layer.name))
        require_on_earth(layer, xy, transform, "roads")
        xy = xy if layer.crs == crs else transform(xy, layer.crs, crs)
        broken = np.isin(line, line[~(np.abs(xy) < 1e12).all(axis=1)])
        repeated = np.r_[False, (xy[1:] == xy[:-1]).all(axis=1) & (line[1:] == line[:-1])]
        keep = ~broken & ~repeated
        keep &= np.bincount(line[keep], minlength=len(road))[line] > 1
        priced = np.isin(np.arange(len(layer.ids)), road[line[keep]]) & ~forbidden[road_count:][: len(layer.ids)]
        costs.append(_costs(layer, options.cost_field, priced))
        vertices.append(xy[keep])
        lines.append(line[keep] + line_count)
        owners.append(road + road_count)
        line_count, road_count = line_count + len(road), road_count + len(layer.ids)
    xy, line, road = np.concatenate(vertices), np.concatenate(lines), np.concatenate(owners)
    limits.require_vertices(len(xy))
    if not len(xy):
        raise InputError(tr("{name} has no lines. The roads must be a line layer.", name=layers[0].name))
    return Roads(
        crs,
        xy,
        line,
        road,
        [layer.name for layer in layers for _ in layer.ids],
        [fid for layer in layers for fid in layer.ids],
        [name for layer in layers for name in road_names(layer)],
        Layer.stacked(layers).fields,
        np.concatenate(costs),
        forbidden,
        _levels(layers, options),
        np.setdiff1d(np.arange(road_count), road[line]),
        read_traits(layers, options),
        [],
    )


def _columns(layers: Sequence[Layer], name: str) -> list[list[Any]]:
    """A field that at least one layer must have; the others get empty values."""
    found = [layer.find(name) for layer in layers]
    if all(values is None for values in found):
        layers[0].column(name)
    return [values or [None] * len(layer.ids) for layer, values in zip(layers, found)]


def _without_excluded(layers: list[Layer], rules: Sequence[str]) -> list[Layer]:
    """A rule is FIELD=VALUE, or the text of a QGIS expression that the layers have computed."""
    for rule in rules:
        if rule.strip().lower() == "planned":
            drop = [list(map(bool, planned_marks(layer))) for layer in layers]
        elif any(rule in layer.computed for layer in layers):
            drop = [[not is_no(value) for value in values] for values in _columns(layers, rule)]
        else:
            name, equals, value = rule.partition("=")
            if not equals:
                raise InputError(tr('Write the roads to leave out as FIELD=VALUE, not "{rule}".', rule=rule))
            drop = [[fold(cell) == fold(value) for cell in values] for values in _columns(layers, name.strip())]
        layers = [layer.only([not gone for gone in marks]) for layer, marks in zip(layers, drop)]
    return layers


def _costs(layer: Layer, name: str | None, priced: Bools) -> Floats:
    costs, roads = np.ones(len(layer.ids)), np.flatnonzero(priced).tolist()
    if name:
        values = layer.column(name)
        costs[roads] = amounts([values[road] for road in roads], lambda index: layer.place(roads[index], name))
    return costs


def _forbidden(layers: Sequence[Layer], name: str | None) -> Bools:
    if not name:
        return np.zeros(sum(len(layer.ids) for layer in layers), bool)
    marks = []
    for layer, values in zip(layers, _columns(layers, name)):
        for index, value in enumerate(values):
            marks.append(yes_or_no(value))
            if marks[-1] is None:
                raise InputError(
                    tr(
                        '{place} is "{value}". Mark forbidden roads with 1 or yes, '
                        "and the others with 0, no or nothing.",
                        place=layer.place(index, name),
                        value=text(value),
                    )
                )
    return np.array(marks, bool)


def _levels(layers: Sequence[Layer], options: Options) -> Ints:
    level = np.zeros(sum(len(layer.ids) for layer in layers), int)
    for bit, name in ((1, options.bridge_field), (2, options.tunnel_field)):
        if name:
            level += [bit * (not is_no(value)) for values in _columns(layers, name) for value in values]
    return level
