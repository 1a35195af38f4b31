"""Plan the counters that most improve the estimate of the volumes."""

from __future__ import annotations

import time
from dataclasses import replace
from typing import Any

import numpy as np

from ...arrays import Floats, Ints, least_in_groups
from ...checks.variance_left import confirm_variance
from ...control import Control
from ...demand.sampling import thinned
from ...errors import InputError
from ...methods.volumes.greedy import Spots, least_variance
from ...methods.volumes.uncertainty import median_error
from ...network.site_quality import SiteContext, judge_spots
from ...options import Options
from ...planning import Plan, plan_in_order, require_room_for_kept
from ...problem.candidate_sites import Candidates, earlier_along
from ...problem.problem import Pin, Problem
from ...problem.question import Question
from ...translation import amount, number, tr
from ..cutting import Cuts
from .knowledge import VolumeKnowledge

MOST_COUNTERS = 2000
MOST_SPOTS, MOST_CANDIDATES = 4000, 6000
"""The positions that the search chooses among. Where there are more, it takes an even sample."""
TRIED_IN_PIECE = np.array([0.5, 0.3, 0.7, 0.1, 0.9])


def plan_for_volumes(question: Question, candidates: Candidates | None) -> tuple[Question, Plan]:
    """Plan on a map. The question comes back with each new station pinned to its spot."""
    network, problem, options = question.network, question.problem, question.job.options
    most = most_counters(problem, options)
    knowledge, ground = VolumeKnowledge.of(question), question.site_context
    if candidates:
        listed = np.flatnonzero(thinned(1.0 + 1e6 * candidates.earlier, MOST_CANDIDATES, _start(options)))
        spots = Spots(*(part[listed] for part in _parts(candidates)))
    else:
        spots = _with_earlier(open_spots(problem, knowledge.cuts, most, options), problem, earlier_along(question))
        spots = replace(spots, penalty=judge_spots(ground, spots.segment, spots.along, surroundings=False).penalty)
    kept = np.flatnonzero(problem.kept_new())
    kept_along = np.array([network.kept_at[segment] for segment in kept.tolist()])
    every = _joined(spots, Spots(kept, kept_along, np.zeros(len(kept)), np.zeros(len(kept), bool)))
    plan, chosen = plan_among(problem, knowledge, every, options, network.control)
    chosen = chosen[chosen < len(spots.segment)]
    if candidates:
        pins = list(map(candidates.pin, listed[chosen].tolist()))
    else:
        best = _best_in_piece(ground, knowledge.cuts, spots.segment[chosen], spots.along[chosen])
        pins = list(map(Pin, np.where(spots.earlier[chosen], spots.along[chosen], best).tolist()))
    return replace(question, problem=replace(problem, pins=dict(zip(spots.segment[chosen].tolist(), pins)))), plan


def most_counters(problem: Problem, options: Options) -> int:
    """Give the most counters that the plan may have, or refuse a budget past the limit."""
    require_room_for_kept(problem, options.budget)
    open_segments = int((~problem.forbidden & ~problem.existing).sum())
    most = min(open_segments, MOST_COUNTERS if options.budget is None else options.budget)
    if max(most, problem.kept_new().sum()) > MOST_COUNTERS:
        raise InputError(
            tr(
                "A plan for volumes can have {limit} new counters at most. Lower the budget.",
                limit=number(MOST_COUNTERS),
            )
        )
    return most


def open_spots(problem: Problem, cuts: Cuts, segments: int, options: Options) -> Spots:
    """Spread spots evenly over the open roads between towns, on at least so many segments if there are as many."""
    is_open = np.flatnonzero((problem.open_to_trips() & ~problem.kept_new())[cuts.segment])
    pieces = is_open[thinned(cuts.metres[is_open] + 1e-9, MOST_SPOTS, _start(options)) > 0]
    sampled = np.unique(cuts.segment[pieces])
    others = is_open[~np.isin(cuts.segment[is_open], sampled)]
    others = others[least_in_groups(cuts.segment[others], np.abs(cuts.middle[others] - 0.5))]
    pieces = np.r_[pieces, others[np.argsort(-cuts.metres[others], kind="stable")[: max(segments - len(sampled), 0)]]]
    return Spots(cuts.segment[pieces], cuts.middle[pieces], np.zeros(len(pieces)), np.zeros(len(pieces), bool))


def plan_among(
    problem: Problem, knowledge: VolumeKnowledge, spots: Spots, options: Options, control: Control
) -> tuple[Plan, Ints]:
    """Choose among the spots, and check the plan. Also give the chosen spots, in the plan's order."""
    started, target = time.perf_counter(), None if options.target is None else options.target / 100
    pieces, most = knowledge.cuts.at(spots.segment, spots.along), most_counters(problem, options)
    uncertainty = knowledge.uncertainty(pieces, control)
    floor = float(median_error(np.array([uncertainty.noise]))[0])
    if target is not None and target <= floor:
        raise InputError(
            tr(
                "No plan reaches an expected error of {target}%. Counts on one spot already differ by about {floor}%.",
                target=amount(100 * target),
                floor=number(100 * floor),
            )
        )
    chosen = least_variance(problem, spots, uncertainty, knowledge.typical(pieces), most, target, control)
    errors = median_error(chosen.variances + uncertainty.noise)
    if target is not None and errors[-1] > target + 1e-9:
        raise InputError(
            tr(
                "No plan reaches an expected error of {target}%. With the most new counters possible ({counters}), "
                "it is {error}%. Raise the target, or give a budget.",
                target=amount(100 * target),
                counters=number(len(chosen.spots)),
                error=number(100 * errors[-1], 1),
            )
        )
    control.report(tr("Checking the plan"), 0.9)
    confirm_variance(uncertainty.only(chosen.spots), float(chosen.variances[-1]))
    plan = replace(
        plan_in_order(problem, spots.segment[chosen.spots], options.budget, control),
        objective="volumes",
        errors=errors,
        counts_learned=knowledge.counts_learned,
        # For volumes, every counter is of use.
        unneeded=np.zeros(len(problem.existing), bool),
    )
    return replace(plan, seconds=time.perf_counter() - started), chosen.spots


def _start(options: Options) -> float:
    return float(np.random.default_rng(options.seed).random())


def _parts(spots: Spots | Candidates) -> tuple[Any, ...]:
    return spots.segment, spots.along, spots.penalty, spots.earlier


def _joined(one: Spots, other: Spots) -> Spots:
    return Spots(*(np.r_[ours, theirs] for ours, theirs in zip(_parts(one), _parts(other))))


def _with_earlier(spots: Spots, problem: Problem, along: Floats) -> Spots:
    """Add the spots of an earlier plan's stations. `along` is by segment, and NaN where there is none."""
    segment = np.flatnonzero(np.isfinite(along) & ~(problem.forbidden | problem.existing | problem.kept_new()))
    segment = segment[:MOST_COUNTERS]
    return _joined(spots, Spots(segment, along[segment], np.zeros(len(segment)), np.ones(len(segment), bool)))


def _best_in_piece(ground: SiteContext, cuts: Cuts, segment: Ints, along: Floats) -> Floats:
    """Give the best site in the piece of each spot. To the model, all positions in one piece are the same."""
    piece = cuts.at(segment, along).repeat(len(TRIED_IN_PIECE))
    tried = cuts.start[piece] + np.tile(TRIED_IN_PIECE, len(segment)) * (cuts.end - cuts.start)[piece]
    penalty = judge_spots(ground, cuts.segment[piece], tried).penalty
    return tried[least_in_groups(np.arange(len(segment)).repeat(len(TRIED_IN_PIECE)), penalty.round(6))]
