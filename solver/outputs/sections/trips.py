"""The trips that the counters see, as layers and figures."""

from __future__ import annotations

import numpy as np

from ...checks.trips_seen import heaviest_unseen
from ...demand.passing import route_segments
from ...demand.trips import Trips
from ...planning import Plan
from ...problem.question import Question
from ..result import Section, Summary
from ..table import Column, Table, multi_line
from .columns import numbered, real
from .saved_routes import SavedRoutes


def trip_section(question: Question, plan: Plan | None, tables: dict[str, Table]) -> Section:
    """`plan` is None in an audit. `tables` has the `stations` and the `existing` counters, where there are any."""
    trips = question.problem.trips
    if trips is None:
        return Section()
    flow, columns, counters = trips.flow.tolist(), {"segments": {"flow": real(trips.flow)}}, []
    if plan and plan.trips and "stations" in tables:
        numbers, seg_ids = (tables["stations"].columns[name].values for name in ("station", "seg_id"))
        seen_by = dict(zip((plan.order + 1).tolist(), (100 * plan.trips.curve[1:]).round(6).tolist()))
        columns["stations"] = {"trips_seen": Column(float, [seen_by[seg_id] for seg_id in seg_ids])}
        counters += [[station, None, seg_id] for station, seg_id in zip(numbers, seg_ids)]
    if "existing" in tables:
        features, seg_ids = (tables["existing"].columns[name].values for name in ("source_fid", "seg_id"))
        counters += [[None, feature, seg_id] for feature, seg_id in zip(features, seg_ids) if seg_id]
    for name in tables.keys() & {"stations", "existing"}:
        flows = [flow[seg_id - 1] if seg_id else None for seg_id in tables[name].columns["seg_id"].values]
        columns[name] = {"flow": Column(float, flows), **columns.get(name, {})}
    return Section(
        _population_summary(question) if trips.source == "gravity" else {"population_field": None},
        {"unseen_trips": _unseen(question, trips, plan)},
        columns,
        route_model=SavedRoutes(trips.model, trips.zones.names, counters).packed(),
    )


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
