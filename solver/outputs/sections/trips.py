"""The trips that the counters see, as layers and figures."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, least_in_groups
from ...checks.trips_seen import heaviest_unseen
from ...demand.passing import route_segments
from ...demand.trips import Trips
from ...network.network import Network
from ...planning import Plan
from ...problem.question import Question
from ..result import Section, Summary
from ..table import Column, Table, multi_line, point
from .columns import numbered, real
from .saved_routes import SavedRoutes


def trip_section(question: Question, plan: Plan | None, tables: dict[str, Table]) -> Section:
    """Add the trips to a result. `plan` is None in an audit. `tables` may have `stations` and `existing` counters."""
    trips = question.problem.trips
    if trips is None:
        return Section()
    columns, counters = {"segments": {"flow": real(trips.flow)}}, []
    if plan and plan.trips and "stations" in tables:
        numbers, seg_ids = (tables["stations"].columns[name].values for name in ("station", "seg_id"))
        seen_by = dict(zip((plan.order + 1).tolist(), (100 * plan.trips.curve[1:]).round(6).tolist()))
        columns["stations"] = {"trips_seen": Column(float, [seen_by[seg_id] for seg_id in seg_ids])}
        counters += [[station, None, seg_id] for station, seg_id in zip(numbers, seg_ids)]
    if "existing" in tables:
        features, seg_ids = (tables["existing"].columns[name].values for name in ("source_fid", "seg_id"))
        counters += [[None, feature, seg_id] for feature, seg_id in zip(features, seg_ids) if seg_id]
    for name in tables.keys() & {"stations", "existing"}:
        columns[name] = {"flow": _at_counters(trips.flow, tables[name]), **columns.get(name, {})}
        if len(trips.gateways):
            columns[name]["outside_pc"] = _at_counters((100 * trips.outside_share).round(1), tables[name])
    return Section(
        _population_summary(question) if trips.source == "gravity" else {"population_field": None},
        {"unseen_trips": _unseen(question, trips, plan), **_gateways(question.network, trips)},
        columns,
        route_model=SavedRoutes(trips.model, trips.zones.names, counters).packed(),
    )


def _at_counters(by_segment: Floats, counters: Table) -> Column:
    seg_ids = counters.columns["seg_id"].values
    return Column(float, [float(by_segment[seg_id - 1]) if seg_id else None for seg_id in seg_ids])


def _gateways(network: Network, trips: Trips) -> dict[str, Table]:
    """Make the layer of the junctions and dead ends where outside trips enter or leave the roads, busiest first."""
    if not len(trips.gateways):
        return {}
    graph, order = network.graph, np.argsort(-trips.gateway_flow, kind="stable")
    # Of the segments that meet at a gateway, the busiest one names it.
    node = np.r_[graph.a, graph.b]
    busiest = least_in_groups(node, -np.tile(trips.flow, 2))
    at_b, segment = np.divmod(busiest[np.searchsorted(node[busiest], trips.gateways[order])], len(graph.a))
    columns = {
        "rank": numbered(np.arange(len(order))),
        "seg_id": numbered(segment),
        "road_name": Column(str, [network.roads.names[road] or None for road in graph.road[segment].tolist()]),
        "flow": real(trips.gateway_flow[order]),
        "share": real(100 * trips.gateway_flow[order] / trips.total),
    }
    return {"gateways": Table("Point", [point(xy) for xy in network.point_on(segment, 1.0 * at_b).tolist()], columns)}


def _population_summary(question: Question) -> Summary:
    towns = question.network.towns
    missing = np.flatnonzero(np.isnan(towns.population[question.network.graph.attached])).tolist()
    return {"population_field": towns.population_field, "population_missing": list(map(question.name, missing))}


def _unseen(question: Question, trips: Trips, plan: Plan | None) -> Table:
    network, existing = question.network, question.problem.existing
    pairs = plan.trips.unseen if plan and plan.trips else heaviest_unseen(trips, existing)
    routes = route_segments(trips.model, pairs, network.control)
    weight, shapes = np.array([pair.trips for pair in pairs]), network.lines.shapes() if pairs else []
    columns = {
        "rank": numbered(np.arange(len(pairs))),
        "town_a": Column(str, [trips.zones.names[pair.origin] for pair in pairs]),
        "town_b": Column(str, [trips.zones.names[pair.destination] for pair in pairs]),
        "trips": real(weight),
        "share": real(100 * weight / (trips.total or 1)),
        "minutes": real(np.array([pair.minutes for pair in pairs]), 1),
        "seg_ids": Column(str, [" ".join(map(str, (route + 1).tolist())) for route in routes]),
    }
    lines = [multi_line([shapes[segment] for segment in route]) if len(route) else None for route in routes]
    return Table("MultiLineString", lines, columns)
