"""Everything doubtful about a network and its plan, ranked by what it could change."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from ..arrays import least_in_groups, sums
from ..checks.pairs_separated import Coverage
from ..model.doubts import Doubt, Fix, Urgency, spot
from ..network.repair.duplicates import WIDEST
from ..options import Options
from ..problem.question import Installed, Question
from ..translation import listing, number, tr
from .gap_doubts import assumed_gaps, open_gaps
from .municipality_doubts import entrance_doubts, municipality_doubts
from .sides import Sides

JUST_MISSED = 20
"""Times the counter distance."""


def review(question: Question, sides: Sides, coverage: Coverage, options: Options, job: str) -> list[Doubt]:
    """In an audit, the stations are the counters that were given. A network check has none."""
    return [
        *open_gaps(question, sides, planned=job != "check"),
        *assumed_gaps(question, sides),
        *_unmatched_corrections(question),
        *_planned(question, sides, job == "locate"),
        *_islands(question),
        *_inseparable(question, coverage),
        *municipality_doubts(question, options),
        *entrance_doubts(question, sides),
        *(_unmatched(question, question.installed, options) if question.installed else ()),
        *_alongside(question, sides),
        *_unusable(question),
        *question.network.graph.problems,
    ]


def _islands(question: Question) -> Iterator[Doubt]:
    network, graph = question.network, question.problem.graph
    part = graph.regions(np.zeros(len(graph.a), bool))
    length = sums(part[graph.a], network.length, graph.size)
    towns_on: dict[int, list[str]] = defaultdict(list)
    for town, island in enumerate(part[question.problem.municipalities].tolist()):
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
        if len(set(question.problem.municipalities[group].tolist())) == 1:
            kind, message = (
                "same_spot",
                tr("{names} meet the roads on one spot, so no counter fits between them.", names=names),
            )
        else:
            kind, message = (
                "inseparable",
                tr("Forbidden roads join {names}, so no counter may part them.", names=names),
            )
        yield Doubt(Urgency.PAIRS, kind, message, spot(places[group[0]]))


def _unmatched_corrections(question: Question) -> Iterator[Doubt]:
    for correction in question.network.corrections:
        if correction.fault:
            message = tr(
                "{place}: the correction {action} is not applied, since {reason}. Move it or remove it.",
                place=correction.label,
                action=correction.action,
                reason=correction.fault,
            )
            yield Doubt(Urgency.PAIRS, "edit_unmatched", message, correction.xy.mean(axis=0).tolist(), None, -1e9)


def _planned(question: Question, sides: Sides, planning: bool) -> Iterator[Doubt]:
    """One doubt for each way that the layers mark them, at a station on such a road if there is one."""
    network = question.network
    planned = np.flatnonzero(network.roads.traits.planned[network.road])
    marks = np.array([network.roads.traits.planned_mark[road] for road in network.road[planned].tolist()])
    new = sides.counted & ~question.problem.existing
    new = new if planning else sides.counted
    for mark in np.unique(marks).tolist():
        segments = planned[marks == mark]
        shown = segments[np.lexsort((network.length[segments], new[segments]))[-1:]]
        message = tr(
            "Roads that are only planned ({mark}): {count}, with {km} km and {stations} of the stations. "
            "They stay in, since some may be in use. Leave them out if none is.",
            mark=mark,
            count=number(len(np.unique(network.road[segments]))),
            km=number(network.length[segments].sum() / 1000),
            stations=number(new[segments].sum()),
        )
        xy, urgency = network.point_on(shown, sides.share[shown])[0], Urgency.PAIRS if new[shown[0]] else Urgency.MINOR
        yield Doubt(urgency, "planned_roads", message, xy.tolist(), None, -1e8, Fix("exclude_planned", []))


def _unmatched(question: Question, installed: Installed, options: Options) -> Iterator[Doubt]:
    """A counter that just misses a road is a mistake. One far from all is likelier to belong to another network."""
    lost = np.flatnonzero(installed.segment < 0)
    nearest = question.network.locate(installed.xy[lost], JUST_MISSED * options.counter_distance)[0]
    for point, segment in zip(lost.tolist(), nearest.tolist()):
        message = tr(
            "{layer}, feature {id}: this counter has no road within {metres} m, so it is not used.",
            layer=installed.layer.name,
            id=installed.layer.ids[installed.feature[point]],
            metres=number(options.counter_distance),
        )
        yield Doubt(
            Urgency.PAIRS if segment >= 0 else Urgency.MINOR, "counter_unmatched", message, spot(installed.xy[point])
        )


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
