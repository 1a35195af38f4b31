"""Match points to segments by their coordinates and by the road that they name."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...arrays import Bools, Floats, Ints, keys
from ...inputs import osm_tags
from ...inputs.fields import by_value, text
from ...inputs.layer import Layer
from ...inputs.road_names import road_names
from ...inputs.sources import OSM_ROADS, ROAD_FIELDS
from ...job import Job
from ...translation import number, tr
from ..drawn_lines import DrawnLines, onto_segments
from ..geometry.shapes import line_vertices
from ..network import Network
from .located import Located
from .same_road import RoadsByName, road_name

NEARBY = 10
"""Times the counter distance, within which a point is taken to mean the road that it names."""
ON_THE_LINE = 30.0
"""Metres within which a point stands on a line, whatever the two are called."""
CLEARLY_NEARER = 10.0
"""Metres."""


def locate_points(network: Network, job: Job, xy: Floats, named: Sequence[str]) -> Located:
    """Choose the named road if it is within the counter distance, and otherwise the nearest road that may be meant."""
    found = Located(*network.locate(xy, job.options.counter_distance), [""] * len(xy))
    agrees = _names_agree(network, found.segment, named)
    other = np.flatnonzero(~agrees & np.isfinite(xy).all(axis=1) & np.array(list(map(bool, named)), bool))
    if len(other):
        agrees[_prefer_named_road(network, job, found, xy, named, other)] = True
    _refuse_on_roads_left_out(network, job, found, xy, np.flatnonzero(~agrees & (found.segment >= 0)))
    return found


def _names_agree(network: Network, segment: Ints, named: Sequence[str]) -> Bools:
    """Tell whether each point names its segment's road, or one that the layer says shares the roadway."""
    roads = network.roads
    shared = Layer("", "", roads.ids, [], roads.fields).known(ROAD_FIELDS.coincident).values()
    names = ([roads.names[road], *(text(values[road]) for values in shared)] for road in network.road[segment].tolist())
    alike = [any(road_name(ours).is_like(road_name(name)) for name in theirs) for ours, theirs in zip(named, names)]
    return np.array(alike, bool) & (segment >= 0)


def _prefer_named_road(
    network: Network, job: Job, found: Located, xy: Floats, named: Sequence[str], rows: Ints
) -> Ints:
    """Settle the rows whose nearest road has another name. Give those that moved to the road that they name."""
    reach = job.options.counter_distance
    road, foot, metres, at_end = _nearest_named(network, xy[rows], [named[row] for row in rows], NEARBY * reach)
    close = np.flatnonzero(metres <= reach)
    segment, along = onto_segments(network, foot[close], road[close], job.options.snap)
    moved = close[segment >= 0]
    found.accept(rows[moved], segment[segment >= 0], along[segment >= 0], metres[moved])
    for at in np.setdiff1d(np.arange(len(rows)), moved).tolist():
        row = int(rows[at])
        on_a_line = found.distance[row] <= ON_THE_LINE
        nearest = network.roads.names[network.road[found.segment[row]]] if found.segment[row] >= 0 else ""
        # Where the named road ends nearby, it may go on along the other road.
        if road[at] >= 0 and not (at_end[at] and on_a_line):
            cause = tr(
                "It names {road}, which is {metres} m away. Move the point, or raise the counter distance.",
                road=named[row],
                metres=number(metres[at]),
            )
            found.refuse(row, cause, metres[at])
        elif road_name(named[row]).numbers and road_name(nearest).numbers:
            found.cause[row] = tr(
                "It names {road}, but the road {metres} m from it is {other}.",
                road=named[row],
                metres=number(found.distance[row]),
                other=nearest,
            )
            if not on_a_line:
                found.refuse(row, found.cause[row], found.distance[row])
    return rows[moved]


def _nearest_named(
    network: Network, xy: Floats, named: Sequence[str], reach: float
) -> tuple[Ints, Floats, Floats, Bools]:
    """Find the nearest road of each point's name.

    Give that road or -1, its nearest position, the metres to there, and whether that position is the end of a line.
    """
    size = len(network.roads.names)
    road, at_end = np.full(len(xy), -1), np.zeros(len(xy), bool)
    foot, metres = np.full((len(xy), 2), np.nan), np.full(len(xy), np.nan)
    distinct, name_of = np.unique(np.array(named, str), return_inverse=True)
    meant = list(map(RoadsByName(network.roads.names).find, distinct.tolist()))
    allowed = keys(np.repeat(np.arange(len(meant)), list(map(len, meant))), np.concatenate(meant), size)
    if drawn := DrawnLines.of_roads(network, np.isin(np.arange(size), allowed % size)):
        lines, road_of = drawn.lines, drawn.road[drawn.lines.segment]
        feet = lines.index.nearest(xy, reach, lambda at, edge: np.isin(keys(name_of[at], road_of[edge], size), allowed))
        road[feet.point], metres[feet.point] = road_of[feet.edge], feet.distance
        foot[feet.point] = lines.mesh.at(feet.edge, feet.t)
        at_end[feet.point] = np.abs(lines.along(feet) - 0.5) > 0.5 - 1e-9
    return road, foot, metres, at_end


def _refuse_on_roads_left_out(network: Network, job: Job, found: Located, xy: Floats, rows: Ints) -> None:
    """Refuse a point on a road that was left out, since it does not count the road beside it."""
    rows = rows[found.distance[rows] > CLEARLY_NEARER]
    for layer in (_left_out(network, layer) for layer in job.roads if len(rows)):
        vertices, line, road = line_vertices(layer.geometries)
        if len(vertices) and layer.crs != network.roads.crs:
            vertices = job.transform(vertices, layer.crs, network.roads.crs)
        usable = np.isfinite(vertices).all(axis=1)
        if not (np.diff(line[usable]) == 0).any():
            continue
        drawn, names = DrawnLines.of(network, vertices[usable], line[usable], road), road_names(layer)
        lines, _, metres = drawn.lines.locate(xy[rows], job.options.counter_distance)
        for at in np.flatnonzero(metres + CLEARLY_NEARER < found.distance[rows]).tolist():
            feature = int(drawn.road[lines[at]])
            cause = tr(
                "It stands on {road}, which was left out. The nearest road in use is {metres} m away.",
                road=names[feature] or tr("feature {id}", id=layer.ids[feature]),
                metres=number(found.distance[rows[at]]),
            )
            found.refuse(int(rows[at]), cause, found.distance[rows[at]])


def _left_out(network: Network, layer: Layer) -> Layer:
    """Keep the roads that are not in the network. A footpath or a river is no road."""
    used = {fid for name, fid in zip(network.roads.layer, network.roads.ids) if name == layer.name}
    layer = layer.only([fid not in used for fid in layer.ids])
    kinds = osm_tags.highways(layer) if layer.ids else None
    return layer.only(by_value(lambda kind: kind.removesuffix("_link") in OSM_ROADS, kinds)) if kinds else layer
