"""Choose where each new counter stands on its segment: where it is pinned, beside others, or at the best position."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats, Ints, least_in_groups, lookup
from ..methods.siting.substitutes import same_job, same_trips, substitutes
from ..network.site_quality import POSITIONS, SiteContext, judge_spots
from ..problem.question import Question
from .sites import Abreast, Positions, gathered

WORTH = 8.0
"""The most penalty that a counter accepts to share a site: a bend or a junction, but no bridge or short segment."""


def station_positions(question: Question, segments: Ints, region: Ints) -> Floats:
    """Choose how far along each of these segments its counter stands. `region` labels the nodes."""
    ground, pinned = question.site_context, _pinned(question, segments)
    along = best_spots(ground, segments, pinned)[0]
    together = _together(abreast_of(question, segments, region), np.arange(len(segments)), segments, pinned)
    along[together.counter] = together.along
    return along


def bring_abreast(question: Question, counters: Bools) -> Bools:
    """Move counters to substitutes where that lets them share a site. Pinned ones stay."""
    problem, segments = question.problem, np.flatnonzero(counters)
    pinned = _pinned(question, segments)
    held, other = find_substitutes(question, counters)
    counter = lookup(segments, held)
    # Several swaps are as safe as one, unless one segment could replace two counters.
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
    """List the segments that can replace each counter at the same cost, as (counter's segment, other segment)."""
    if question.job.options.objective == "volumes":
        return np.zeros(0, np.int64), np.zeros(0, np.int64)
    for_trips = question.job.options.objective == "trips" and question.problem.trips is not None
    held, other = (same_trips if for_trips else same_job)(question.problem, counters)
    allowed = substitutes(question.problem, held, other)
    return held[allowed], other[allowed]


def abreast_of(question: Question, segments: Ints, region: Ints) -> Abreast:
    network, graph = question.network, question.problem.graph
    return Abreast.of(question.site_context, network.roads.names, region[graph.a[segments]], region[graph.b[segments]])


def best_spots(ground: SiteContext, segments: Ints, pinned: Floats) -> tuple[Floats, Floats]:
    """Find the best position along each segment, and its penalty. A `pinned` position that is not NaN is kept."""
    spots = _spots(np.arange(len(segments)), segments, pinned)
    penalty = judge_spots(ground, spots.segment, spots.along, surroundings=False).penalty
    best = least_in_groups(spots.counter, penalty.round(6))
    # Nearby roads can only make a position worse, so rate the others again only where they affect the best.
    spoilt = judge_spots(ground, segments, spots.along[best]).penalty > penalty[best]
    again = spoilt[spots.counter]
    penalty[again] = judge_spots(ground, spots.segment[again], spots.along[again]).penalty
    best = least_in_groups(spots.counter, penalty.round(6))
    return spots.along[best], penalty[best]


def _pinned(question: Question, segments: Ints) -> Floats:
    """Give the position at which a correction, a candidate or an earlier plan holds each segment's station, or NaN."""
    network, at = question.network, dict[int, float]()
    if previous := question.previous:
        at.update(zip(previous.segment.tolist(), previous.along.tolist()))
    at.update({segment: pin.along for segment, pin in question.problem.pins.items()})
    at.update(network.kept_at)
    return np.array([at.get(segment, np.nan) for segment in segments.tolist()], float)


def _spots(counter: Ints, segment: Ints, pinned: Floats) -> Positions:
    loose = np.isnan(pinned[counter])
    tried = Positions(
        counter[loose].repeat(len(POSITIONS)), segment[loose].repeat(len(POSITIONS)), np.tile(POSITIONS, loose.sum())
    )
    return tried.plus(Positions(counter[~loose], segment[~loose], pinned[counter[~loose]]))


def _together(abreast: Abreast, counter: Ints, segment: Ints, pinned: Floats) -> Positions:
    """Position the counters that can share a site. counter[i] may move to segment[i], and is on segment[counter[i]]."""
    spots, loose = _spots(counter, segment, pinned), np.isnan(pinned[counter])
    spot, found = abreast.opposite(spots, counter[loose], segment[loose])
    if not len(spot):
        return found
    near, alone = np.union1d(spots.counter[spot], found.counter), np.zeros(len(pinned))
    alone[near] = best_spots(abreast.ground, segment[near], pinned[near])[1]
    anchors, spot = np.unique(spot, return_inverse=True)
    spots = spots.only(anchors)
    loss, found_loss = (
        (judge_spots(abreast.ground, places.segment, places.along).penalty - alone[places.counter]).round(6)
        for places in (spots, found)
    )
    worth = np.maximum(loss[spot], found_loss) <= WORTH
    return gathered(spot[worth], spots, found.only(worth), loss, found_loss[worth])
