"""The figures of a run, as the JSON object that `--json` prints and a saved plan keeps."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..methods.problem import Problem
from ..network.road_graph import RoadGraph
from ..options import Options
from ..planning import Plan
from ..review.audit import Audit
from ..review.check import Coverage
from .result import Summary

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


def plan_summary(plan: Plan, problem: Problem, options: Options, roads: RoadGraph) -> Summary:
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
        "segments": [str(roads.ids[segment]) for segment in np.flatnonzero(plan.counters).tolist()],
        **coverage_summary(plan.coverage, roads.name),
        "curve": plan.shares.tolist(),
        "seconds": plan.seconds,
    }


def audit_summary(audit: Audit, problem: Problem, roads: RoadGraph) -> Summary:
    name = roads.name
    return {
        "job": "audit",
        "counters": int(problem.existing.sum()),
        "segments": [str(roads.ids[segment]) for segment in np.flatnonzero(problem.existing)],
        **coverage_summary(audit.coverage, name),
        "joined_groups": [[name(town) for town in group] for group in audit.coverage.uncounted.groups],
        "joined_pairs": [[name(a), name(b)] for a, b in audit.joined_pairs],
    }
