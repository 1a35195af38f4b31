"""The one definition of the output layers. docs/reference.md describes each field."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np
from scipy.spatial import cKDTree

from ..audit import EscapeRoute
from ..check import Coverage
from ..graphs.graph import Bools, Floats, Ints, renumbered
from ..network.doubts import Doubt
from ..network.ruler import on_sphere
from ..planning import Plan
from ..questions import Installed, Question
from ..sides import Sides
from .table import Column, Table, line, multi_line, point, with_attributes


def _whole(values: Ints | Bools) -> Column:
    return Column(int, values.astype(np.int64).tolist())


def _numbered(indices: Ints) -> Column:
    """From 1, as people count, with -1 as null."""
    return Column(int, [index + 1 if index >= 0 else None for index in indices.tolist()])


def _real(values: Floats, decimals: int | None = None) -> Column:
    values = values if decimals is None else values.round(decimals)
    return Column(float, np.where(np.isfinite(values), values.astype(object), None).tolist())  # type: ignore[call-overload]


def _towns(question: Question, towns: Ints) -> Column:
    return Column(str, [question.name(town) if town >= 0 else None for town in towns.tolist()])


def _road_columns(question: Question, segments: Ints, columns: dict[str, Column]) -> dict[str, Column]:
    roads, road = question.network.roads, question.network.road[segments].tolist()
    columns = {
        **columns,
        "road_name": Column(str, [roads.names[index] or None for index in road]),
        "road_layer": Column(str, [roads.layer[index] for index in road]),
        "road_fid": Column(int, [roads.ids[index] for index in road]),
        "unit_cost": _real(question.network.graph.cost[segments]),
    }
    return with_attributes(columns, roads.fields, road)


def segments(question: Question, plan: Plan | None) -> Table:
    network, problem = question.network, question.problem
    every = np.arange(len(network.length))
    columns = {
        "seg_id": _numbered(every),
        "node_a": _numbered(network.graph.a),
        "node_b": _numbered(network.graph.b),
        "counter": _whole(plan.counters if plan else np.zeros(len(every))),
        "existing": _whole(problem.existing),
        "forbidden": _whole(problem.forbidden),
        "length_m": _real(network.length, 1),
        "in_town": Column(str, [network.towns.names[t] if t >= 0 else None for t in network.inside.tolist()]),
    }
    return Table("LineString", [line(xy) for xy in network.shapes()], _road_columns(question, every, columns))


def stations(question: Question, plan: Plan, sides: Sides) -> Table:
    """Numbered from north to south, so that a number is easy to find on the map."""
    network = question.network
    xy = network.point_on(plan.order, sides.share[plan.order])
    lonlat = network.ruler.lonlat(xy)
    turn = np.lexsort((lonlat[:, 0], -lonlat[:, 1]))
    segment, towns = plan.order[turn], network.towns
    known = np.isfinite(towns.lonlat).all(axis=1)
    nearest = cKDTree(on_sphere(towns.lonlat[known])).query(on_sphere(lonlat[turn]))[1]
    columns = {
        "station": _numbered(np.arange(len(turn))),
        "seg_id": _numbered(segment),
        "town_a": _towns(question, sides.town[network.graph.a[segment]]),
        "town_b": _towns(question, sides.town[network.graph.b[segment]]),
        "near_town": Column(str, [towns.names[town] for town in towns.town[known][nearest].tolist()]),
        "lon": _real(lonlat[turn, 0], 7),
        "lat": _real(lonlat[turn, 1], 7),
        "rollout": _numbered(turn),
        "coverage": _real(100 * plan.shares[1:][turn], 6),
    }
    return Table("Point", [point(spot) for spot in xy[turn].tolist()], _road_columns(question, segment, columns))


def municipalities(question: Question, sides: Sides, coverage: Coverage) -> Table:
    network, towns = question.network, question.network.towns
    status = np.where(network.town_node >= 0, "attached", "left_out").astype(object)
    for group in coverage.inseparable.groups:
        status[network.attached[group]] = "inseparable"
    region = np.full(len(status), -1)
    region[network.attached] = renumbered(network.graph.regions(sides.counted)[question.problem.towns])
    columns = {
        "name": Column(str, towns.names),
        "node": _numbered(network.town_node),
        "dist_m": _real(network.town_distance, 1),
        "status": Column(str, status.tolist()),
        "region": _numbered(region),
        "town_fid": Column(int, list(towns.layer.ids)),
    }
    return Table("Point", [point(xy) for xy in towns.places().tolist()], columns)


def problems(doubts: Sequence[Doubt]) -> Table:
    columns = {
        "rank": _numbered(np.arange(len(doubts))),
        "urgency": Column(str, [doubt.urgency.name.lower() for doubt in doubts]),
        "kind": Column(str, [doubt.kind for doubt in doubts]),
        "message": Column(str, [doubt.message for doubt in doubts]),
        "metres": _real(np.array([doubt.metres for doubt in doubts], float), 1),
    }
    return Table("Point", [point(doubt.xy) for doubt in doubts], columns)


def existing(installed: Installed, unneeded: Bools) -> Table:
    """A second counter on one segment is redundant too."""
    seen: Counter[int] = Counter()
    status = []
    for segment in installed.segment.tolist():
        status.append("unmatched" if segment < 0 else "redundant" if unneeded[segment] or seen[segment] else "needed")
        seen[segment] += 1
    feature = installed.feature.tolist()
    columns = {
        "source_fid": Column(int, [installed.layer.ids[index] for index in feature]),
        "seg_id": _numbered(installed.segment),
        "dist_m": _real(installed.distance, 1),
        "status": Column(str, status),
    }
    points = [point(xy) for xy in installed.xy.tolist()]
    return Table("Point", points, with_attributes(columns, installed.layer.fields, feature))


def routes(question: Question, escapes: Sequence[EscapeRoute]) -> Table:
    shapes, length = question.network.shapes(), question.network.length
    columns = {
        "town_a": Column(str, [question.name(route.origin) for route in escapes]),
        "town_b": Column(str, [question.name(route.destination) for route in escapes]),
        "length_m": _real(np.array([length[route.segments].sum() for route in escapes]), 1),
        "seg_ids": Column(str, [" ".join(str(segment + 1) for segment in route.segments) for route in escapes]),
    }
    return Table("MultiLineString", [multi_line([shapes[s] for s in route.segments]) for route in escapes], columns)
