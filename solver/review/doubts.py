"""List the problems of a network and its plan, ranked by what each could change."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from ..arrays import least_in_groups, sums
from ..checks.pairs_separated import Coverage
from ..model.doubts import Doubt, Fix, Urgency, spot
from ..network.repair.duplicates import WIDEST
from ..options import Options
from ..problem.question import Question
from ..translation import listing, number, tr
from .gap_doubts import assumed_gaps, open_gaps
from .municipality_doubts import entrance_doubts, municipality_doubts
from .sides import Sides


def review(
    question: Question, sides: Sides, coverage: Coverage, options: Options, job: str, found: Sequence[Doubt] = ()
) -> list[Doubt]:
    """List the problems of a job with those that its sections have `found`, the most urgent first.

    An estimate lists the problems of its counts first, and leaves out those that matter only for separating pairs.
    """
    of_roads = [
        *open_gaps(question, sides, job),
        *assumed_gaps(question, sides, job),
        *_unmatched_corrections(question),
        *_planned_roads(question, sides, job),
        *_islands(question),
        *_unusable(question),
        *question.network.graph.problems,
    ]
    if job == "estimate":
        unplaced = [doubt for doubt in municipality_doubts(question, options) if doubt.xy is None]
        return _ranked(found) + _ranked(doubt for doubt in of_roads + unplaced if doubt.urgency != Urgency.REPAIRED)
    of_pairs = [
        *_inseparable(question, coverage),
        *municipality_doubts(question, options),
        *entrance_doubts(question, sides),
        *(question.installed.doubts if question.installed else ()),
        *_alongside(question, sides),
    ]
    return _ranked([*of_roads, *of_pairs, *found])


def _ranked(doubts: Iterable[Doubt]) -> list[Doubt]:
    return sorted(doubts, key=lambda doubt: (doubt.urgency, doubt.order))


def _islands(question: Question) -> Iterator[Doubt]:
    """Report each part of the network that no road links to the part with most municipalities."""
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
            message = tr("{km} km of road, including {road}, reach no municipality.", km=km, road=road)
            yield Doubt(Urgency.MINOR, "island", message, xy, order=1e6 + 1 / length[island])
        elif island != mainland:
            message = tr(
                "No route links {names} to the main network. This separate part has {km} km of road, including {road}.",
                names=listing(towns_on[island]),
                km=km,
                road=road,
            )
            yield Doubt(Urgency.PAIRS, "island", message, xy, order=-len(towns_on[island]))


def _inseparable(question: Question, coverage: Coverage) -> Iterator[Doubt]:
    seats = question.network.towns.places()[question.network.graph.attached]
    for group in coverage.inseparable.groups:
        names, xy = listing([question.name(town) for town in group]), spot(seats[group[0]])
        if len(set(question.problem.municipalities[group].tolist())) == 1:
            message = tr("{names} reach the roads at the same point, so no counter can separate them.", names=names)
            yield Doubt(Urgency.PAIRS, "same_spot", message, xy)
        elif question.job.options.objective == "volumes":
            continue
        elif question.job.candidates:
            message = tr("{names} are linked by roads with no candidate site, so they stay linked.", names=names)
            yield Doubt(Urgency.PAIRS, "inseparable", message, xy)
        else:
            message = tr("{names} are linked by roads where counters are forbidden, so they stay linked.", names=names)
            yield Doubt(Urgency.PAIRS, "inseparable", message, xy)


def _unmatched_corrections(question: Question) -> Iterator[Doubt]:
    for correction in question.network.corrections:
        if correction.fault:
            message = tr(
                '{feature}: the correction "{action}" was not applied, because {reason}. Move it or remove it.',
                feature=correction.label,
                action=correction.action,
                reason=correction.fault,
            )
            yield Doubt(Urgency.PAIRS, "edit_unmatched", message, correction.xy.mean(axis=0).tolist(), order=-1e9)


def _planned_roads(question: Question, sides: Sides, job: str) -> Iterator[Doubt]:
    """Make one problem for each way that the layers mark planned roads. It lies at a station on one, if any."""
    network = question.network
    planned = np.flatnonzero(network.roads.traits.planned[network.road])
    marks = np.array([network.roads.traits.planned_mark[road] for road in network.road[planned].tolist()])
    has_station = sides.counted & ~question.problem.existing if job == "locate" else sides.counted
    for mark in np.unique(marks).tolist():
        segments = planned[marks == mark]
        shown = segments[np.lexsort((network.length[segments], has_station[segments]))[-1:]]
        message = tr(
            "Roads marked as planned ({mark}): {roads}, with {km} km. They were kept, because some may be in use. "
            "If none is, leave them out.",
            mark=mark,
            roads=number(len(np.unique(network.road[segments]))),
            km=number(network.length[segments].sum() / 1000),
        )
        if stations := int(has_station[segments].sum()):
            message += " " + tr("Stations on them: {stations}.", stations=number(stations))
        xy, urgency = network.point_on(shown, sides.along[shown])[0], Urgency.PAIRS if stations else Urgency.MINOR
        yield Doubt(urgency, "planned_roads", message, xy.tolist(), order=-1e8, fix=Fix("exclude_planned", []))


def _alongside(question: Question, sides: Sides) -> Iterator[Doubt]:
    network, close = question.network, np.flatnonzero(sides.clearance < WIDEST)
    for segment, xy in zip(close.tolist(), network.point_on(close, sides.along[close]).tolist()):
        metres = float(sides.clearance[segment])
        message = tr(
            "The station on {road} is {metres} m from another road. If that is the same road drawn twice, "
            "one counter is enough for both.",
            road=network.roads.label(network.road[segment]),
            metres=number(metres, 1),
        )
        yield Doubt(Urgency.MINOR, "alongside", message, xy, metres, order=-1)


def _unusable(question: Question) -> Iterator[Doubt]:
    roads = question.network.roads
    for road in roads.unusable.tolist():
        message = tr("{road} has no valid line, so it was not used.", road=roads.label(road))
        yield Doubt(Urgency.MINOR, "no_geometry", message, None, order=-2)
