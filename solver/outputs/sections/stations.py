"""The stations of a plan or of an audit, as layers and figures."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Bools, Floats, Ints, lookup
from ...checks.rollout import roll_out
from ...model.doubts import Doubt, Fix, Urgency
from ...model.graph import Graph
from ...network.kilometres import segment_kilometres
from ...network.previous_stations import one_a_segment, stated_numbers
from ...network.site_quality import FAULTS, fault_codes
from ...planning import Plan
from ...problem.question import Question
from ...review.changes import SAME_PLACE
from ...review.neighbours import Neighbours
from ...review.sides import Sides
from ...review.spots import abreast_of, find_substitutes
from ...translation import tr
from ..result import Section, Summary
from ..station_fields import FIELDS, INSTALLED
from ..table import Column, Table, line, point, unique_names
from ..wording.stations import poor_site_words, station_place
from .columns import numbered, real, whole, with_road_columns
from .station_numbers import change_section, earlier_selves, metres_moved, numbers
from .station_places import Gazetteer, picked, site_numbers
from .station_rounds import installed_numbers, marks_of, not_installed, with_added_fields


@dataclass(frozen=True)
class _Stations:
    """In the order of their segments."""

    segment: Ints
    xy: Floats
    lonlat: Floats
    site: Ints
    columns: dict[str, Column]
    km: Floats | None
    """The kilometres at the two ends of every segment of the network."""


def station_section(question: Question, plan: Plan, sides: Sides) -> Section:
    """Describe the new stations of a plan. Those of an earlier plan keep their numbers and the planner's fields."""
    network, job, segments = question.network, question.job, np.flatnonzero(plan.counters)
    stations = _described(question, sides, segments, _positions(question, segments, sides.along[segments]))
    rollout, found = (plan.order, plan.shares), find_substitutes(question, plan.counters)
    previous = question.previous
    if previous is None or job.previous is None:
        number = numbers(np.zeros(len(segments), np.int64), stations.site, stations.lonlat, job.last_station)
        return _section(question, stations, number, rollout, found, installed=np.zeros(len(number), bool))
    highest = int(previous.number.max(initial=job.last_station))
    previous = not_installed(previous, question)
    names = Column(str, [network.roads.names[road] for road in network.road[segments].tolist()])
    rows = Table("Point", [], {**stations.columns, "road_name": names}).rows()
    earlier = earlier_selves(question, previous, segments, rows)
    stated = np.r_[previous.number, 0][earlier]
    stated[np.isin(stated, installed_numbers(job.counters))] = 0
    number = numbers(stated, stations.site, stations.lonlat, highest)
    stayed = np.where(metres_moved(question, previous, earlier, stations.xy) <= SAME_PLACE, earlier, -1)
    installed = np.r_[marks_of(job.previous)[previous.feature], False][stayed]
    section = _section(question, stations, number, rollout, found, installed)
    followed = with_added_fields(section.tables["stations"], job.previous, previous, stayed[np.argsort(number)])
    changes = change_section(question, previous, earlier, number, stations.xy)
    return replace(
        section,
        summary={**section.summary, **changes.summary, **followed.summary},
        tables={**section.tables, **changes.tables, **followed.tables},
    )


def audit_station_section(question: Question, sides: Sides) -> Section:
    """Describe the audited counters as stations: one for each counted segment, with its own position and number."""
    counters, problem = question.installed, question.problem
    if counters is None:
        return Section()
    alone = one_a_segment(counters.segment, counters.distance)
    used = np.argsort(alone)[np.count_nonzero(alone < 0) :]
    stations = _described(question, sides, alone[used], counters.xy[used])
    stated, feature = stated_numbers(counters.layer), counters.feature[used]
    number = numbers(stated[feature], stations.site, stations.lonlat, int(stated.max(initial=0)))
    as_new = replace(question, problem=replace(problem, existing=np.zeros_like(problem.existing)))
    rollout, found = _audit_roll_out(as_new, problem.existing), find_substitutes(as_new, problem.existing)
    return _section(question, stations, number, rollout, found, marks_of(counters.layer)[feature], planned=False)


def _positions(question: Question, segments: Ints, along: Floats) -> Floats:
    """Find the point of each station: on its segment, or at the candidate point that it was chosen for."""
    xy, pins = question.network.point_on(segments, along), question.problem.pins
    for row, segment in enumerate(segments.tolist()):
        if segment in pins and pins[segment].xy is not None:
            xy[row] = pins[segment].xy
    return xy


def _audit_roll_out(question: Question, counters: Bools) -> tuple[Ints, Floats]:
    """Order the audited counters. One with the same region on both sides separates nothing, and comes last."""
    graph = question.problem.graph
    separating = graph.cut(graph.regions(counters))
    order, shares = roll_out(question.problem, separating)
    idle = np.flatnonzero(counters & ~separating)
    return np.r_[order, idle], np.r_[shares, np.full(len(idle), shares[-1])]


def _described(question: Question, sides: Sides, segments: Ints, xy: Floats) -> _Stations:
    network, graph, towns = question.network, question.problem.graph, question.network.towns
    gazetteer = Gazetteer(
        question.site_context,
        segment_kilometres(network),
        Neighbours(Graph(graph.size, graph.a, graph.b, network.length), question.problem.municipalities),
        [towns.names[town] for town in network.graph.attached.tolist()],
        [towns.names[town] for town in towns.town.tolist()],
        towns.lonlat,
    )
    along, lonlat = sides.along[segments], network.ruler.lonlat(xy)
    site = abreast_of(question, segments, sides.region).sites(segments, along)
    columns = gazetteer.columns(segments, along, lonlat, (sides.town, sides.to_town))
    return _Stations(segments, xy, lonlat, site, columns, gazetteer.km)


def _section(
    question: Question,
    stations: _Stations,
    number: Ints,
    rollout: tuple[Ints, Floats],
    found: tuple[Ints, Ints],
    installed: Bools,
    planned: bool = True,
) -> Section:
    """Make the layers. `rollout` is the order of installation with its curve. `found` is from `find_substitutes`."""
    order, shares = rollout
    station, rank = lookup(stations.segment, found[0]), np.argsort(order)
    columns = {
        **stations.columns,
        "station": whole(number),
        "site": whole(site_numbers(stations.site, number)),
        "seg_id": numbered(stations.segment),
        "rollout": numbered(rank),
        "coverage": real(100 * shares[1:][rank], 6),
        "subs_count": whole(np.bincount(station, minlength=len(number))),
    }
    rows = np.argsort(number)
    columns = {name: picked(columns[name], rows.tolist()) for name in FIELDS}
    xy = stations.xy[rows].tolist()
    columns = with_road_columns(question, stations.segment[rows], columns)
    columns[unique_names([*columns, INSTALLED])[-1]] = whole(installed[rows])
    table = Table("Point", list(map(point, xy)), columns)
    poor = [row for row, codes in enumerate(columns["poor"].values) if codes]
    reasons = Counter(code for row in poor for code in columns["poor"].values[row].split())
    summary: Summary = {
        "sites": len(np.unique(stations.site)),
        "poor_sites": len(poor),
        "poor_reasons": {code: reasons[code] for code in FAULTS if code in reasons},
    }
    km, described = stations.km, table.rows() if poor else []
    return Section(
        summary,
        {"stations": table, "substitutes": _substitutes(question, number[station], found[1])},
        {} if km is None else {"segments": {"km_a": real(km[:, 0], 4), "km_b": real(km[:, 1], 4)}},
        [_doubt(described[row], xy[row], movable=planned) for row in poor],
    )


def _doubt(station: dict, xy: list[float], movable: bool) -> Doubt:
    message = tr(
        "Station {number} ({position}) has a poor site: {reasons}.",
        number=station["station"],
        position=station_place(station),
        reasons=poor_site_words(station["poor"]),
    )
    penalty = sum(FAULTS[code] for code in station["poor"].split())
    return Doubt(
        Urgency.MINOR, "poor_site", message, xy, order=-2 - penalty, fix=Fix("forbid", [xy]) if movable else None
    )


def _substitutes(question: Question, number: Ints, segments: Ints) -> Table:
    network, order = question.network, np.lexsort((segments, number))
    number, segments = number[order], segments[order]
    columns = {
        "station": whole(number),
        "seg_id": numbered(segments),
        "road_name": Column(str, [network.roads.names[road] or None for road in network.road[segments].tolist()]),
        "length_m": real(network.length[segments], 1),
        "poor": Column(str, fault_codes(question.site_context.faults(segments))),
    }
    return Table("LineString", list(map(line, network.lines.only(segments).shapes())), columns)
