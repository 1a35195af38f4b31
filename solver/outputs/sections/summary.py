"""The figures of a run, as the JSON object that `--json` prints and a saved plan keeps."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ...checks.audit import Audit
from ...checks.pairs_separated import Coverage
from ...model.road_graph import RoadGraph
from ...options import Options
from ...planning import Plan
from ...problem.problem import Problem
from ..result import Summary
from .trip_summary import trips_summary

Name = Callable[[int], str]


def _tidy(value: float) -> float:
    """Give 137, and not 137.0."""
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
        "objective": plan.objective,
        "method": options.method,
        "seed": options.seed,
        "segments": [str(roads.ids[segment]) for segment in np.flatnonzero(plan.counters).tolist()],
        **coverage_summary(plan.coverage, roads.name),
        "curve": plan.shares.tolist(),
        **trips_summary(plan.trips, problem),
        **_trips_plan_summary(plan, options),
        **_volumes_plan_summary(plan),
        "seconds": plan.seconds,
    }


def audit_summary(audit: Audit, problem: Problem, roads: RoadGraph) -> Summary:
    name = roads.name
    return {
        "job": "audit",
        "counters": int(problem.existing.sum()),
        "segments": [str(roads.ids[segment]) for segment in np.flatnonzero(problem.existing).tolist()],
        **coverage_summary(audit.coverage, name),
        "joined_groups": [[name(town) for town in group] for group in audit.coverage.uncounted.groups],
        "joined_pairs": [[name(a), name(b)] for a, b in audit.joined_pairs],
        **trips_summary(audit.trips, problem),
    }


def _volumes_plan_summary(plan: Plan) -> Summary:
    if plan.errors is None:
        return {}
    curve = plan.errors.round(6).tolist()
    return {"error_expected": curve[-1], "error_curve": curve, "error_counts": plan.counts_learned}


def _trips_plan_summary(plan: Plan, options: Options) -> Summary:
    if plan.trips is None:
        return {}
    curve = plan.trips.curve.tolist()
    return {"trips_bound": plan.trips_bound, "trips_curve": curve, "population_field": options.population_field}
