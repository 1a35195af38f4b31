"""Everything doubtful about a network and its plan, ranked by what it could change."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from ..arrays import Floats, least_in_groups, sums
from ..demand.question import Installed, Question
from ..inputs.fields import fold
from ..methods.graphs.merging import Regions
from ..network.copies import WIDEST
from ..network.doubts import Doubt, Urgency
from ..options import Options
from ..translation import listing, number, tr
from .check import Coverage
from .sides import Sides

FAR = 1000.0
"""Metres from its road at which a municipality may be on the wrong one."""


def review(question: Question, sides: Sides, coverage: Coverage, options: Options, planned: bool) -> list[Doubt]:
    """`planned` is false for a network check, which has no plan for a gap to get round."""
    return [
        *_gaps(question, sides, planned),
        *_islands(question),
        *_inseparable(question, coverage),
        *_towns(question, options),
        *(_unmatched(question.installed, options) if question.installed else ()),
        *_alongside(question, sides),
        *_unusable(question),
        *question.network.graph.problems,
    ]


def _spot(xy: Floats) -> list[float] | None:
    return xy.tolist() if np.isfinite(xy).all() else None


def _gaps(question: Question, sides: Sides, planned: bool) -> Iterator[Doubt]:
    network, graph, gaps = question.network, question.problem.graph, question.network.open_gaps
    segment, share, _ = network.locate(np.r_[gaps.start, gaps.end], 100)
    ours, theirs = np.split(np.where(share < sides.share[segment], graph.a[segment], graph.b[segment]), 2)
    part, region = graph.regions(np.zeros(len(graph.a), bool)), graph.regions(sides.counted)
    regions = Regions(question.problem.demand(weighted=False).contracted(region))
    for gap, (a, b, metres) in enumerate(zip(ours.tolist(), theirs.tolist(), gaps.metres.tolist())):
        road, other = (network.roads.label(network.roads.road[line[gap]]) for line in (gaps.line, gaps.other_line))
        message = tr("{road} ends {metres} m short of {other}.", road=road, other=other, metres=number(metres))
        urgency, towns = Urgency.MINOR, sides.town[[a, b]]
        if towns.min() >= 0 and towns[0] != towns[1]:
            names = {"a": question.name(towns[0]), "b": question.name(towns[1])}
            loses = regions.loss(region[a], region[b]) > 0
            if loses and part[a] != part[b]:
                urgency = Urgency.ROUTE
                message += " " + tr("If they meet, {a} and {b} are connected, with no counter between them.", **names)
            elif loses and planned:
                urgency = Urgency.ROUTE
                message += " " + tr("If they meet, a route from {a} to {b} passes no counter.", **names)
            elif not planned:
                urgency = Urgency.ROUTE
                message += " " + tr("If they meet, there is one more route from {a} to {b}.", **names)
        yield Doubt(urgency, "gap_open", message, ((gaps.start[gap] + gaps.end[gap]) / 2).tolist(), metres, metres)


def _islands(question: Question) -> Iterator[Doubt]:
    network, graph = question.network, question.problem.graph
    part = graph.regions(np.zeros(len(graph.a), bool))
    length = sums(part[graph.a], network.length, graph.size)
    towns_on: dict[int, list[str]] = defaultdict(list)
    for town, island in enumerate(part[question.problem.towns].tolist()):
        towns_on[island].append(question.name(town))
    mainland = max(towns_on, key=lambda island: (len(towns_on[island]), length[island]))
    longest = least_in_groups(part[graph.a], -network.length)
    for segment, xy in zip(longest.tolist(), network.point_on(longest, np.full(len(longest), 0.5)).tolist()):
        island = int(part[graph.a[segment]])
        km, road = number(length[island] / 1000, 1), network.roads.label(network.road[segment])
        if island not in towns_on:
            message = tr("{km} km of road, with {road}, reach no municipality.", km=km, road=road)
            yield Doubt(Urgency.MINOR, "island", message, xy, None, 1e6 + 1 / length[island])
        elif island != mainland:
            message = tr(
                "No route links {names} to the main network. This island has {km} km of road, with {road}.",
                names=listing(towns_on[island]),
                km=km,
                road=road,
            )
            yield Doubt(Urgency.PAIRS, "island", message, xy, None, -len(towns_on[island]))


def _inseparable(question: Question, coverage: Coverage) -> Iterator[Doubt]:
    places = question.network.towns.places()[question.network.graph.attached]
    for group in coverage.inseparable.groups:
        names = listing([question.name(town) for town in group])
        if len(set(question.problem.towns[group].tolist())) == 1:
            kind, message = (
                "same_spot",
                tr("{names} meet the roads on one spot, so no counter fits between them.", names=names),
            )
        else:
            kind, message = (
                "inseparable",
                tr("Forbidden roads join {names}, so no counter may part them.", names=names),
            )
        yield Doubt(Urgency.PAIRS, kind, message, _spot(places[group[0]]))


def _towns(question: Question, options: Options) -> Iterator[Doubt]:
    network, towns = question.network, question.network.towns
    places, namesakes = towns.places(), defaultdict(list)
    for town, name in enumerate(towns.names):
        metres, xy = float(network.town_distance[town]), _spot(places[town])
        namesakes[fold(name)].append(town)
        if not np.isfinite(metres):
            yield Doubt(Urgency.TOWN, "left_out", tr("{name} is left out: it has no place on the map.", name=name), xy)
        elif network.graph.municipality_place[town] < 0:
            message = tr(
                "{name} is left out: the nearest road is {km} km away.",
                name=name,
                km=number(metres / 1000, 2),
            )
            yield Doubt(Urgency.TOWN, "left_out", message, xy, metres, metres)
        elif np.isfinite(network.passed_stub[town]):
            message = tr(
                "{name} is attached to the network {metres} m away, not to the stray road {stub} m away.",
                name=name,
                metres=number(metres),
                stub=number(network.passed_stub[town]),
            )
            yield Doubt(Urgency.TOWN, "stub_passed", message, xy, metres, 1e8 - metres)
        elif metres > max(FAR, options.town_radius):
            message = tr("{name} is attached to a road {km} km away.", name=name, km=number(metres / 1000, 2))
            yield Doubt(Urgency.TOWN, "attached_far", message, xy, metres, 2e8 - metres)
    for group in namesakes.values():
        if len(group) > 1:
            message = tr(
                "{count} municipalities are called {name} (features {ids}). Each is planned for on its own.",
                count=len(group),
                name=towns.names[group[0]],
                ids=listing([towns.layer.ids[town] for town in group]),
            )
            yield Doubt(Urgency.TOWN, "repeated_name", message, _spot(places[group[0]]), None, 3e8)


def _unmatched(installed: Installed, options: Options) -> Iterator[Doubt]:
    for point in np.flatnonzero(installed.segment < 0).tolist():
        message = tr(
            "{layer}, feature {id}: this counter has no road within {metres} m, so it is not used.",
            layer=installed.layer.name,
            id=installed.layer.ids[installed.feature[point]],
            metres=number(options.counter_distance),
        )
        yield Doubt(Urgency.PAIRS, "counter_unmatched", message, _spot(installed.xy[point]))


def _alongside(question: Question, sides: Sides) -> Iterator[Doubt]:
    network, close = question.network, np.flatnonzero(sides.clearance < WIDEST)
    for segment, xy in zip(close.tolist(), network.point_on(close, sides.share[close]).tolist()):
        metres = float(sides.clearance[segment])
        message = tr(
            "The station on {road} is {metres} m from another road. If that is the same road drawn twice, "
            "one counter serves both.",
            road=network.roads.label(network.road[segment]),
            metres=number(metres, 1),
        )
        yield Doubt(Urgency.MINOR, "alongside", message, xy, metres, -1)


def _unusable(question: Question) -> Iterator[Doubt]:
    roads = question.network.roads
    for road in roads.unusable.tolist():
        message = tr("{road} has no usable line, and is skipped.", road=roads.label(road))
        yield Doubt(Urgency.MINOR, "no_geometry", message, None, None, -2)
