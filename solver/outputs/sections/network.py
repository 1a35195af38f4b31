"""Define the output layers that describe the network. docs/reference.md describes each field."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from ...arrays import Bools, renumbered
from ...checks.audit import EscapeRoute
from ...checks.pairs_separated import Coverage
from ...inputs.counts.directions import Direction
from ...model.doubts import Doubt
from ...network.gather.corrections import Correction
from ...network.matching.installed import Installed
from ...network.network import Network
from ...network.towns.entrances import Basis
from ...planning import Plan
from ...problem.question import Question
from ...review.sides import Sides
from ..figures.counters import CounterFigures
from ..table import Column, Table, line, many_lines, multi_line, point, with_attributes
from .columns import numbered, real, whole, with_road_columns


def segments(question: Question, plan: Plan | None) -> Table:
    network, problem = question.network, question.problem
    every = np.arange(len(network.length))
    columns = {
        "seg_id": numbered(every),
        "node_a": numbered(question.problem.graph.a),
        "node_b": numbered(question.problem.graph.b),
        "counter": whole(plan.counters if plan else np.zeros(len(every), bool)),
        "existing": whole(problem.existing),
        "forbidden": whole(problem.forbidden),
        "length_m": real(network.length, 1),
        "in_town": Column(str, [network.towns.names[t] if t >= 0 else None for t in network.inside.tolist()]),
        "link": whole(network.link),
        "planned": whole(network.roads.traits.planned[network.road] & ~network.link),
    }
    return Table("LineString", many_lines(*network.lines.vertices()), with_road_columns(question, every, columns))


def municipalities(question: Question, sides: Sides, coverage: Coverage) -> Table:
    network, towns = question.network, question.network.towns
    status = np.where(network.graph.municipality_node >= 0, "attached", "left_out").astype(object)
    for group in coverage.inseparable.groups:
        status[network.graph.attached[group]] = "inseparable"
    region = np.full(len(status), -1)
    region[network.graph.attached] = renumbered(
        question.problem.graph.regions(sides.counted)[question.problem.municipalities]
    )
    columns = {
        "name": Column(str, towns.names),
        "node": numbered(network.graph.municipality_node),
        "dist_m": real(network.town_distance, 1),
        "status": Column(str, status.tolist()),
        "region": numbered(region),
        "town_fid": Column(int, list(towns.layer.ids)),
    }
    shown = np.flatnonzero(~network.beyond).tolist()
    columns = {name: Column(column.kind, [column.values[row] for row in shown]) for name, column in columns.items()}
    return Table("Point", [point(xy) for xy in towns.places()[shown].tolist()], columns)


def problems(doubts: Sequence[Doubt]) -> Table:
    columns = {
        "rank": numbered(np.arange(len(doubts))),
        "urgency": Column(str, [doubt.urgency.name.lower() for doubt in doubts]),
        "kind": Column(str, [doubt.kind for doubt in doubts]),
        "message": Column(str, [doubt.message for doubt in doubts]),
        "metres": real(np.array([doubt.metres for doubt in doubts], float), 1),
        "fix": Column(str, [doubt.fix and doubt.fix.action for doubt in doubts]),
        "fix_wkt": Column(str, [_wkt(doubt.fix.xy) if doubt.fix else None for doubt in doubts]),
        "town": Column(str, [doubt.fix and doubt.fix.town for doubt in doubts]),
    }
    return Table("Point", [point(doubt.xy) for doubt in doubts], columns)


def _wkt(xy: list[list[float]]) -> str | None:
    vertices = ", ".join(f"{x!r} {y!r}" for x, y in xy)
    return f"{'POINT' if len(xy) == 1 else 'LINESTRING'} ({vertices})" if xy else None


def entrances(network: Network) -> Table:
    """Draw a line from the seat to each point where a municipality's trips reach the roads."""
    found, places = network.entrances, network.towns.places()
    ends = np.stack([places[found.municipality], network.mesh.point[found.vertex]], axis=1)
    columns = {
        "name": Column(str, [network.towns.names[town] for town in found.municipality.tolist()]),
        "dist_m": real(found.metres, 1),
        "basis": Column(str, [Basis(basis).name.lower() for basis in found.basis.tolist()]),
        "doubtful": whole(found.doubtful),
    }
    return Table("LineString", [line(xy) if np.isfinite(xy).all() else None for xy in ends], columns)


def edits(corrections: Sequence[Correction]) -> dict[str, Table]:
    """Give the corrections that a result was made with, as layers that can be used again."""
    tables = {}
    for name, kind, size in (("edit_points", "Point", 1), ("edit_lines", "LineString", 2)):
        if chosen := [correction for correction in corrections if len(correction.xy) == size]:
            columns = {
                "action": Column(str, [correction.action for correction in chosen]),
                "town": Column(str, [correction.town or None for correction in chosen]),
                "status": Column(str, ["unmatched" if correction.fault else "applied" for correction in chosen]),
            }
            shapes = [point(edit.xy[0].tolist()) if size == 1 else line(edit.xy) for edit in chosen]
            tables[name] = Table(kind, shapes, columns)
    return tables


def existing(question: Question, installed: Installed, unneeded: Bools) -> Table:
    """List the existing counters. One that covers two carriageways has the segment of the nearer."""
    matches, needed = installed.matches, _needed(installed, unneeded, question.problem.sees_trips())
    status = [fault or ("needed" if row in needed else "redundant") for row, fault in enumerate(installed.fault)]
    feature = matches.feature.tolist()
    columns = {
        "source_fid": Column(int, [matches.layer.ids[index] for index in feature]),
        "seg_id": numbered(installed.segment[: len(feature)]),
        "dist_m": real(matches.distance, 1),
        "status": Column(str, status),
    }
    points = [point(xy) for xy in matches.xy.tolist()]
    return Table("Point", points, with_attributes(columns, matches.layer.fields, feature))


def _needed(installed: Installed, unneeded: Bools, sees_trips: Bools) -> set[int]:
    """Give the rows that are needed. A segment's second counter is so only for the other direction, or for trips."""
    earlier: dict[int, list[Direction]] = defaultdict(list)
    needed = set()
    for row, segment in zip(installed.row.tolist(), installed.segment.tolist()):
        direction = installed.matches.direction[row]
        adds_traffic = all(map(direction.opposes, earlier[segment]))
        if segment >= 0 and (sees_trips[segment] or (adds_traffic and not unneeded[segment])):
            needed.add(row)
        earlier[segment].append(direction)
    return needed


def routes(question: Question, escapes: Sequence[EscapeRoute]) -> Table:
    shapes, length = question.network.lines.shapes(), question.network.length
    columns = {
        "town_a": Column(str, [question.name(route.origin) for route in escapes]),
        "town_b": Column(str, [question.name(route.destination) for route in escapes]),
        "length_m": real(np.array([length[route.segments].sum() for route in escapes]), 1),
        "seg_ids": Column(str, [" ".join(str(segment + 1) for segment in route.segments) for route in escapes]),
    }
    return Table("MultiLineString", [multi_line([shapes[s] for s in route.segments]) for route in escapes], columns)


def counter_figures(table: Table) -> CounterFigures:
    """Sum up the layer `existing`."""
    ids, status = (table.columns[name].values for name in ("source_fid", "status"))

    def features(*wanted: str) -> list[int]:
        return [fid for fid, value in zip(ids, status) if value in wanted]

    return {
        "existing": len(features("needed", "redundant")),
        "redundant": features("redundant"),
        "unmatched": features("unmatched"),
        "one_way": features("one_way"),
        "inactive": features("inactive"),
    }
