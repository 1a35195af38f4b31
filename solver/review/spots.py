"""Where on its segment each new counter stands: where it is pinned, abreast of its companions, or on the best spot."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats, Ints, least_in_groups, lookup
from ..methods.siting.substitutes import same_job, same_trips, substitutes
from ..network.previous_stations import previous_stations
from ..network.site_quality import SiteContext, judge_spots
from ..problem.question import Question
from .sites import Abreast, Places, gathered

SHARES = 0.5 + np.array([0, -1, 1, -2, 2, -3, 3, -4, 4, -5, 5, -6, 6]) / 14
"""The spots tried on a segment, from its middle outwards."""
WORTH = 8.0
"""The penalty that a counter takes on to stand abreast of another: a bend or a junction, but no bridge or stub."""


def station_shares(question: Question, segments: Ints, region: Ints) -> Floats:
    """How far along each of these segments its counter stands. `region` labels the nodes."""
    ground, pinned = SiteContext.of(question.network), _pinned(question, segments)
    share = best_spots(ground, segments, pinned)[0]
    together = _together(abreast_of(question, segments, region), np.arange(len(segments)), segments, pinned)
    share[together.counter] = together.share
    return share


def bring_abreast(question: Question, counters: Bools) -> Bools:
    """Move counters to substitutes where that lets them share a site. Pinned ones stay."""
    problem, segments = question.problem, np.flatnonzero(counters)
    pinned = _pinned(question, segments)
    held, other = find_substitutes(question, counters)
    counter = lookup(segments, held)
    # Swaps made together are as safe as each alone, unless a segment could stand in for two counters.
    free = (np.bincount(other)[other] == 1) & np.isnan(pinned[counter])
    if problem.kept is not None:
        free &= ~problem.kept[held]
    if not free.any():
        return counters
    abreast = abreast_of(question, segments, problem.graph.regions(counters | problem.existing))
    choices = np.r_[np.arange(len(segments)), counter[free]], np.r_[segments, other[free]]
    together = _together(abreast, *choices, pinned)
    moved = counters.copy()
    moved[segments[together.counter]] = False
    moved[together.segment] = True
    return moved


def find_substitutes(question: Question, counters: Bools) -> tuple[Ints, Ints]:
    """Each counter with each segment that does its job at its cost: (counter's segment, other segment)."""
    if question.job.options.objective == "volumes":
        return np.zeros(0, np.int64), np.zeros(0, np.int64)
    for_trips = question.job.options.objective == "trips" and question.problem.trips is not None
    held, other = (same_trips if for_trips else same_job)(question.problem, counters)
    allowed = substitutes(question.problem, held, other)
    return held[allowed], other[allowed]


def abreast_of(question: Question, segments: Ints, region: Ints) -> Abreast:
    network, graph = question.network, question.problem.graph
    return Abreast.of(
        SiteContext.of(network), network.roads.names, region[graph.a[segments]], region[graph.b[segments]]
    )


def best_spots(ground: SiteContext, segments: Ints, pinned: Floats) -> tuple[Floats, Floats]:
    """The share and the penalty of each segment's best spot, or of its pinned one where that is not NaN."""
    spots = _spots(np.arange(len(segments)), segments, pinned)
    penalty = judge_spots(ground, spots.segment, spots.share, surroundings=False).penalty
    best = least_in_groups(spots.counter, penalty.round(6))
    # Other roads can only make a spot worse, so the rest matter only where they spoil the best.
    spoilt = judge_spots(ground, segments, spots.share[best]).penalty > penalty[best]
    again = spoilt[spots.counter]
    penalty[again] = judge_spots(ground, spots.segment[again], spots.share[again]).penalty
    best = least_in_groups(spots.counter, penalty.round(6))
    return spots.share[best], penalty[best]


def _pinned(question: Question, segments: Ints) -> Floats:
    """The share at which a correction or an earlier plan holds each segment's station, or NaN."""
    network, at = question.network, dict[int, float]()
    if previous := previous_stations(network, question.job):
        at.update(zip(previous.segment.tolist(), previous.along.tolist()))
    at.update({segment: pin.along for segment, pin in question.problem.pins.items()})
    at.update(network.kept_at)
    return np.array([at.get(segment, np.nan) for segment in segments.tolist()], float)


def _spots(counter: Ints, segment: Ints, pinned: Floats) -> Places:
    loose = np.isnan(pinned[counter])
    tried = Places(counter[loose].repeat(len(SHARES)), segment[loose].repeat(len(SHARES)), np.tile(SHARES, loose.sum()))
    return tried.plus(Places(counter[~loose], segment[~loose], pinned[counter[~loose]]))


def _together(abreast: Abreast, counter: Ints, segment: Ints, pinned: Floats) -> Places:
    """Places for the counters that can share a site. counter[i] may use segment[i], and has segment[counter[i]]."""
    spots, loose = _spots(counter, segment, pinned), np.isnan(pinned[counter])
    spot, found = abreast.opposite(spots, counter[loose], segment[loose])
    if not len(spot):
        return found
    near, alone = np.union1d(spots.counter[spot], found.counter), np.zeros(len(pinned))
    alone[near] = best_spots(abreast.ground, segment[near], pinned[near])[1]
    anchors, spot = np.unique(spot, return_inverse=True)
    spots = spots.only(anchors)
    loss, found_loss = (
        (judge_spots(abreast.ground, places.segment, places.share).penalty - alone[places.counter]).round(6)
        for places in (spots, found)
    )
    worth = np.maximum(loss[spot], found_loss) <= WORTH
    return gathered(spot[worth], spots, found.only(worth), loss, found_loss[worth])
