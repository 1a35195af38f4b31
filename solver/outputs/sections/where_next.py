"""What candidate sites and a plan for volumes add to the stations and the figures."""

from __future__ import annotations

import numpy as np

from ...model.doubts import Doubt, Urgency, spot
from ...planning import Plan
from ...problem.candidate_sites import Candidates
from ...problem.question import Question
from ...translation import tr
from ..result import Section, Summary
from ..table import Column, Table


def where_next_section(question: Question, plan: Plan, candidates: Candidates | None, stations: Table) -> Section:
    """Give an empty section for a plan that has no candidate sites and is not for volumes."""
    segments = [seg_id - 1 if seg_id else -1 for seg_id in stations.columns["seg_id"].values]
    columns = {}
    if plan.errors is not None:
        after = dict(zip(plan.order.tolist(), (100 * plan.errors[1:]).round(2).tolist()))
        columns["error_exp"] = Column(float, [after.get(segment) for segment in segments])
    if candidates is None:
        return Section(columns={"stations": columns})
    pins, matches = question.problem.pins, candidates.matches
    columns["candidate"] = Column(int, [pins[segment].candidate if segment in pins else None for segment in segments])
    unused = np.setdiff1d(matches.feature, matches.feature[candidates.row]).tolist()
    summary: Summary = {
        "candidates": len(matches.layer.ids),
        "candidates_unmatched": [matches.layer.ids[feature] for feature in unused],
    }
    doubts = [*matches.doubts("candidate_unmatched"), *_not_open(question, candidates)]
    return Section(summary, columns={"stations": columns}, doubts=doubts)


def _not_open(question: Question, candidates: Candidates) -> list[Doubt]:
    """Name the points that are on a road, but on a segment that can get no new counter."""
    matches, problem, doubts = candidates.matches, question.problem, []
    taken = problem.existing | problem.kept_new()
    for row in np.setdiff1d(np.flatnonzero(matches.segment >= 0), candidates.row).tolist():
        if taken[matches.segment[row]]:
            message = tr("{site}: this candidate is not used, as its segment has a counter.", site=matches.label(row))
        else:
            message = tr("{site}: this candidate is not used, as its road is forbidden.", site=matches.label(row))
        doubts.append(Doubt(Urgency.MINOR, "candidate_not_open", message, spot(matches.xy[row])))
    return doubts
