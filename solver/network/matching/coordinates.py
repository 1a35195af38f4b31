"""Get the points of a layer or table in the CRS of the roads, and explain those that are far from every road."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from shapely.geometry import Point

from ...arrays import Floats, Ints
from ...errors import InputError
from ...inputs.fields import text
from ...inputs.layer import Layer
from ...inputs.tables.point_table import LATITUDE, LONGITUDE, SHAPE, point_layer
from ...inputs.tables.sheets import Sheet, find_column
from ...job import Job
from ...translation import number, tr
from ..gather.municipalities import points_of
from ..gather.roads import require_on_earth
from ..network import Network
from .located import Located

SEARCHED = 20_000.0
"""Metres within which the nearest road of an unmatched point is looked for."""


def with_points(layer: Layer, job: Job) -> Layer:
    """Give a point to each feature that has no geometry, but has columns of coordinates or of WKT."""
    lacking = [shape is None for shape in layer.geometries]
    table = layer.only(lacking)
    fields = {title: values for title, values in table.fields.items() if all(lacking) or any(map(text, values))}
    columns = [find_column(fields, names) for names in (LATITUDE, LONGITUDE, SHAPE)]
    if not (all(columns[:2]) or columns[2]):
        return layer
    sheet = Sheet(layer.name, table.ids, fields, layer.decimal_mark)
    if all(lacking):
        return replace(point_layer(sheet, layer.crs or None), computed=layer.computed)
    # The layer's CRS is that of its other features, so the columns serve only if they are in degrees.
    table, shapes = point_layer(sheet), list(layer.geometries)
    xy, feature = points_of(table)
    if table.crs and layer.crs and len(xy):
        for index, moved in zip(np.flatnonzero(lacking)[feature].tolist(), job.transform(xy, table.crs, layer.crs)):
            shapes[index] = Point(moved)
    return replace(layer, geometries=shapes)


def given_points(layer: Layer, job: Job, role: str) -> tuple[Floats, Ints]:
    """Give each point in the layer's own CRS, and its feature. A feature with no point comes last, with NaN."""
    xy, feature = points_of(layer)
    if any(shape is not None for shape in layer.geometries) and not len(xy):
        raise InputError(tr("{name} has no points. The counters must be a point layer.", name=layer.name))
    if len(xy) and not layer.crs:
        raise InputError(
            tr(
                "{name} has no CRS. Set it in the layer's properties, or with --{role}-crs, such as EPSG:4674.",
                name=layer.name,
                role=role,
            )
        )
    if len(xy):
        require_on_earth(layer, xy, job.transform, role)
    missing = np.setdiff1d(np.arange(len(layer.ids)), feature)
    return np.r_[xy, np.full((len(missing), 2), np.nan)], np.r_[feature, missing]


def in_roads_crs(network: Network, job: Job, xy: Floats, crs: str) -> Floats:
    moved, known = xy.copy(), np.isfinite(xy).all(axis=1)
    if known.any() and crs != network.roads.crs:
        moved[known] = job.transform(xy[known], crs, network.roads.crs)
    return moved


def explain_far_points(network: Network, job: Job, found: Located, given: Floats, crs: str) -> None:
    """Give a cause to each unmatched point that has none yet."""
    rows = np.array([row for row in np.flatnonzero(found.segment < 0).tolist() if not found.cause[row]], np.int64)
    given, reach = given[rows], job.options.counter_distance
    segment, _, metres = network.locate(in_roads_crs(network, job, given, crs), max(SEARCHED, reach))

    def would_match(xy: Floats) -> list[bool]:
        return list(network.locate(in_roads_crs(network, job, xy, crs), reach)[0] >= 0)

    swapped = would_match(given[:, ::-1])
    signed = np.any([would_match(given * signs) for signs in ((-1, 1), (1, -1), (-1, -1))], axis=0)
    for at, row in enumerate(rows.tolist()):
        if segment[at] >= 0:
            cause = tr(
                "The nearest road, {road}, is {metres} m away, and the counter distance is {limit} m. Move the point, "
                "raise that distance, or add its road.",
                road=network.roads.label(int(network.road[segment[at]])),
                metres=number(metres[at]),
                limit=number(reach),
            )
        elif not given[at].any():
            cause = tr("Its coordinates are 0, 0, which usually means that they are unknown.")
        elif swapped[at]:
            cause = tr("Its latitude and longitude seem to be swapped.")
        elif signed[at]:
            cause = tr("Its latitude or longitude seems to have the wrong sign.")
        else:
            cause = tr(
                "No road is within {km} km. It may lie outside the region, or its CRS may be wrong.",
                km=number(max(SEARCHED, reach) / 1000),
            )
        found.refuse(row, cause, metres[at])
