"""Limit new counters to the points of a layer of candidate sites."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints, least_in_groups
from ..errors import InputError
from ..network.matching.points import Matches, match_points
from ..network.site_quality import judge_spots
from ..translation import number, tr
from .problem import Pin
from .question import Question


@dataclass(frozen=True)
class Candidates:
    """Each array has one entry for each spot at which a new counter may stand.

    A point beside a dual road that is drawn as two lines may give a spot on each.
    """

    matches: Matches
    row: Ints
    """The spot's point, as a row of `matches`."""
    segment: Ints
    along: Floats
    penalty: Floats
    earlier: Bools
    """Of its segment's spots, it is the nearest to an earlier plan's station on that segment."""

    def pin(self, spot: int) -> Pin:
        matches, row = self.matches, self.row[spot]
        # The other carriageway's station is drawn on its own line, so that an audit finds it there again.
        xy = matches.xy[row].tolist() if self.segment[spot] == matches.segment[row] else None
        return Pin(float(self.along[spot]), xy, matches.layer.ids[matches.feature[row]])


def with_candidates(question: Question) -> tuple[Question, Candidates | None]:
    """Forbid every segment that has no candidate, and pin each other one to its best. Kept stations stay."""
    layer, problem = question.job.candidates, question.problem
    if layer is None:
        return question, None
    matches = match_points(question.network, layer, question.job, "candidates")
    if not (matches.segment >= 0).any():
        raise InputError(
            tr(
                "No candidate site in {name} is within {metres} m of a road. Check the layer's CRS, or raise the "
                "counter distance.",
                name=layer.name,
                metres=number(question.job.options.counter_distance),
            )
        )
    kept = problem.kept_new()
    candidates = _spots(question, matches, ~(problem.forbidden | problem.existing | kept))
    best = least_in_groups(candidates.segment, ~candidates.earlier, candidates.penalty)
    segments, allowed = candidates.segment[best], kept.copy()
    allowed[segments] = True
    penalty = np.zeros(len(kept)) if problem.penalty is None else problem.penalty.copy()
    penalty[segments] = candidates.penalty[best]
    pins = dict(zip(segments.tolist(), map(candidates.pin, best.tolist())))
    return replace(question, problem=replace(problem, forbidden=~allowed, penalty=penalty, pins=pins)), candidates


def _spots(question: Question, matches: Matches, is_open: Bools) -> Candidates:
    row = np.tile(np.arange(len(matches.segment)), 2)
    segment, along = np.r_[matches.segment, _served_twin(question, matches)], np.r_[matches.along, matches.twin_along]
    usable = (segment >= 0) & is_open[segment]
    row, segment, along = row[usable], segment[usable], along[usable]
    penalty = judge_spots(question.site_context, segment, along).penalty
    to_earlier, earlier = np.abs(along - earlier_along(question)[segment]), np.zeros(len(row), bool)
    earlier[least_in_groups(segment, to_earlier)] = True
    return Candidates(matches, row, segment, along, penalty, earlier & np.isfinite(to_earlier))


def _served_twin(question: Question, matches: Matches) -> Ints:
    """Give the other carriageway of each point that can serve it too, or -1. For volumes, one of the two is enough."""
    network, options, twin = question.network, question.job.options, matches.opposite
    if options.objective == "volumes":
        return np.full(len(twin), -1)
    rows = np.flatnonzero((matches.twin >= 0) & np.array([not way.is_one_way for way in matches.direction]))
    metres = network.ruler.metres(matches.xy[rows], network.point_on(matches.twin[rows], matches.twin_along[rows]))
    near = rows[metres <= options.counter_distance]
    twin[near] = matches.twin[near]
    return twin


def earlier_along(question: Question) -> Floats:
    """Give the position of the earlier plan's station on each segment, or NaN."""
    along = np.full(len(question.problem.existing), np.nan)
    if previous := question.previous:
        matched = previous.segment >= 0
        along[previous.segment[matched]] = previous.along[matched]
    return along
