"""The stations of a plan or of an audit, as layers and figures."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Bools, Floats, Ints, lookup
from ...checks.rollout import roll_out
from ...model.doubts import Doubt, Urgency
from ...model.graph import Graph
from ...network.kilometres import segment_kilometres
from ...network.previous_stations import one_a_segment, previous_stations, stated_numbers
from ...network.site_quality import FAULTS, SiteContext, fault_codes
from ...planning import Plan
from ...problem.question import Question
from ...review.neighbours import Neighbours
from ...review.sides import Sides
from ...review.spots import abreast_of, find_substitutes
from ...translation import tr
from ..result import Section, Summary
from ..table import Column, Table, line, point
from ..wording.stations import poor_site_words, station_place
from .columns import numbered, real, whole, with_road_columns
from .station_numbers import change_section, earlier_selves, numbers
from .station_places import Gazetteer, picked, site_numbers

FIELDS = (
    "station", "site", "seg_id", "town_a", "town_b", "near_town", "km", "road_state", "road_code",
    "lon", "lat", "rollout", "coverage", "poor", "subs_count", "near_km", "near_dir",
)  # fmt: skip
"""Those of the road follow."""


@dataclass(frozen=True)
class _Stations:
    """In the order of their segments."""

    segment: Ints
    xy: Floats
    lonlat: Floats
    site: Ints
    columns: dict[str, Column]
    km: Floats | None
    """Of every segment of the network."""


def station_section(question: Question, plan: Plan, sides: Sides) -> Section:
    network, segments = question.network, np.flatnonzero(plan.counters)
    stations = _described(question, sides, segments, network.point_on(segments, sides.share[segments]))
    found = find_substitutes(question, plan.counters)
    previous = previous_stations(network, question.job)
    if previous is None:
        number = numbers(np.zeros(len(segments), np.int64), stations.site, stations.lonlat)
        return _section(question, stations, number, plan.order, plan.shares, found)
    names = Column(str, [network.roads.names[road] for road in network.road[segments].tolist()])
    rows = Table("Point", [], {**stations.columns, "road_name": names}).rows()
    earlier = earlier_selves(question, previous, segments, rows)
    highest = int(previous.number.max(initial=0))
    number = numbers(np.r_[previous.number, 0][earlier], stations.site, stations.lonlat, highest)
    section = _section(question, stations, number, plan.order, plan.shares, found)
    changes = change_section(question, previous, earlier, number, stations.xy)
    return replace(section, summary={**section.summary, **changes.summary}, tables={**section.tables, **changes.tables})


def audit_station_section(question: Question, sides: Sides) -> Section:
    """The counters that are on a road as stations, one a segment, where they stand and with the numbers they have."""
    installed, problem = question.installed, question.problem
    if installed is None:
        return Section()
    alone = one_a_segment(installed.segment, installed.distance)
    used = np.argsort(alone)[np.count_nonzero(alone < 0) :]
    stations = _described(question, sides, alone[used], installed.xy[used])
    stated = stated_numbers(installed.layer)
    number = numbers(stated[installed.feature[used]], stations.site, stations.lonlat, int(stated.max(initial=0)))
    as_new = replace(problem, existing=np.zeros_like(problem.existing))
    order, shares = _audit_roll_out(replace(question, problem=as_new), problem.existing)
    found = find_substitutes(replace(question, problem=as_new), problem.existing)
    return _section(question, stations, number, order, shares, found)


def _audit_roll_out(question: Question, counters: Bools) -> tuple[Ints, Floats]:
    """A counter with one region on both sides separates nothing, and comes last."""
    graph = question.problem.graph
    parting = graph.cut(graph.regions(counters))
    order, shares = roll_out(question.problem, parting)
    idle = np.flatnonzero(counters & ~parting)
    return np.r_[order, idle], np.r_[shares, np.full(len(idle), shares[-1])]


def _described(question: Question, sides: Sides, segments: Ints, xy: Floats) -> _Stations:
    network, graph, towns = question.network, question.problem.graph, question.network.towns
    gazetteer = Gazetteer(
        SiteContext.of(network),
        segment_kilometres(network),
        Neighbours(Graph(graph.size, graph.a, graph.b, network.length), question.problem.municipalities),
        [towns.names[town] for town in network.graph.attached.tolist()],
        [towns.names[town] for town in towns.town.tolist()],
        towns.lonlat,
    )
    share, lonlat = sides.share[segments], network.ruler.lonlat(xy)
    site = abreast_of(question, segments, sides.region).sites(segments, share)
    columns = gazetteer.columns(segments, share, lonlat, (sides.town, sides.to_town))
    return _Stations(segments, xy, lonlat, site, columns, gazetteer.km)


def _section(
    question: Question, stations: _Stations, number: Ints, order: Ints, shares: Floats, found: tuple[Ints, Ints]
) -> Section:
    """`order` and `shares` are the roll-out, and `found` is the answer of `find_substitutes`."""
    station, turn = lookup(stations.segment, found[0]), np.argsort(order)
    columns = {
        **stations.columns,
        "station": whole(number),
        "site": whole(site_numbers(stations.site, number)),
        "seg_id": numbered(stations.segment),
        "rollout": numbered(turn),
        "coverage": real(100 * shares[1:][turn], 6),
        "subs_count": whole(np.bincount(station, minlength=len(number))),
    }
    rows = np.argsort(number)
    columns = {name: picked(columns[name], rows.tolist()) for name in FIELDS}
    xy = stations.xy[rows].tolist()
    table = Table("Point", list(map(point, xy)), with_road_columns(question, stations.segment[rows], columns))
    poor = [row for row, codes in enumerate(columns["poor"].values) if codes]
    reasons = Counter(code for row in poor for code in columns["poor"].values[row].split())
    summary: Summary = {
        "sites": len(np.unique(stations.site)),
        "poor_sites": len(poor),
        "poor_reasons": {code: reasons[code] for code in FAULTS if code in reasons},
    }
    km = stations.km
    return Section(
        summary,
        {"stations": table, "substitutes": _substitutes(question, number[station], found[1])},
        {} if km is None else {"segments": {"km_a": real(km[:, 0], 4), "km_b": real(km[:, 1], 4)}},
        [_doubt({name: column.values[row] for name, column in table.columns.items()}, xy[row]) for row in poor],
    )


def _doubt(station: dict, xy: list[float]) -> Doubt:
    message = tr(
        "Station {number} ({place}) has a poor site: {reasons}.",
        number=station["station"],
        place=station_place(station),
        reasons=poor_site_words(station["poor"]),
    )
    return Doubt(
        Urgency.MINOR, "poor_site", message, xy, None, -2 - sum(map(FAULTS.__getitem__, station["poor"].split()))
    )


def _substitutes(question: Question, number: Ints, segments: Ints) -> Table:
    network, order = question.network, np.lexsort((segments, number))
    number, segments = number[order], segments[order]
    columns = {
        "station": whole(number),
        "seg_id": numbered(segments),
        "road_name": Column(str, [network.roads.names[road] or None for road in network.road[segments].tolist()]),
        "length_m": real(network.length[segments], 1),
        "poor": Column(str, fault_codes(SiteContext.of(network).faults(segments))),
    }
    return Table("LineString", list(map(line, network.lines.only(segments).shapes())), columns)
