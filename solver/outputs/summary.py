"""The figures of a run, as the JSON object that `--json` prints and a saved plan keeps."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import Callable

import numpy as np

from ..audit import Audit
from ..check import Coverage
from ..job import Summary
from ..network.doubts import Doubt, Urgency
from ..options import Options
from ..planning import Plan
from ..problem import Problem
from ..questions import Question
from .table import Table

Name = Callable[[int], str]


def _tidy(value: float) -> float:
    """137, not 137.0."""
    return int(value) if float(value).is_integer() else float(value)


def coverage_summary(coverage: Coverage, name: Name) -> Summary:
    return {
        "pairs_total": coverage.pairs_total,
        "pairs_separated": coverage.pairs_separated,
        "pairs_unreachable": coverage.pairs_unreachable,
        "pairs_inseparable": coverage.inseparable.pairs,
        "inseparable": [[name(town) for town in group] for group in coverage.inseparable.groups],
        "weight_total": _tidy(coverage.weight_total),
        "weight_separated": _tidy(coverage.weight_separated),
        "coverage": coverage.share,
    }


def plan_summary(plan: Plan, problem: Problem, options: Options, segment_ids: Sequence[str], name: Name) -> Summary:
    return {
        "job": "locate",
        "counters": len(plan.order),
        "cost": _tidy(plan.cost),
        "lower_bound": None if plan.lower_bound is None else _tidy(plan.lower_bound),
        "optimal": plan.optimal,
        "priced": bool((problem.graph.cost != 1).any()),
        "budget": options.budget,
        "target": options.target,
        "method": options.method,
        "seed": options.seed,
        "segments": [segment_ids[segment] for segment in np.flatnonzero(plan.counters).tolist()],
        **coverage_summary(plan.coverage, name),
        "curve": plan.shares.tolist(),
        "seconds": plan.seconds,
    }


def audit_summary(audit: Audit, question: Question) -> Summary:
    name = question.name
    return {
        "job": "audit",
        "counters": int(question.problem.existing.sum()),
        "segments": [str(segment + 1) for segment in np.flatnonzero(question.problem.existing)],
        **coverage_summary(audit.coverage, name),
        "joined_groups": [[name(town) for town in group] for group in audit.coverage.uncounted.groups],
        "joined_pairs": [[name(a), name(b)] for a, b in audit.joined_pairs],
    }


def map_summary(question: Question, doubts: Sequence[Doubt], existing: Table | None) -> Summary:
    network = question.network
    summary = {
        "municipalities": len(network.attached),
        "left_out": [network.towns.names[town] for town in np.flatnonzero(network.town_node < 0)],
        "segments_total": len(network.length),
        "boundaries": network.towns.are_boundaries,
        "garbled": [name for name in network.towns.names if "\ufffd" in name],
        "skipped_rows": question.skipped_rows,
        "problems": dict(Counter(doubt.kind for doubt in doubts)),
        "doubtful_gaps": sum(doubt.urgency == Urgency.ROUTE for doubt in doubts),
    }
    if existing:
        ids, status = (existing.columns[name].values for name in ("source_fid", "status"))
        summary["existing"] = len(ids) - status.count("unmatched")
        for kind in ("redundant", "unmatched"):
            summary[kind] = [fid for fid, value in zip(ids, status) if value == kind]
    return summary
