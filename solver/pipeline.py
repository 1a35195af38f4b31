"""The three jobs that every door offers: locate counters, check a network, and audit counters."""

from __future__ import annotations

import time

from .audit import audit_counters
from .check import Coverage, measure
from .control import Control
from .errors import InputError
from .job import Job, Result, Summary
from .network.build import build_network
from .outputs import layers
from .outputs.summary import audit_summary, coverage_summary, map_summary, plan_summary
from .outputs.table import Table
from .planning import Plan, make_plan, require_method
from .questions import Question, pose
from .review import review
from .sides import Sides, find_sides
from .translation import tr


def locate(job: Job, control: Control) -> Result:
    require_method(job.options, job.pairs is not None)
    question = _question(job, control)
    # The whole run should fit the time limit: the map's part so far, and about as much again for the layers.
    held_back = min(2 * control.age(), job.options.time_limit / 2)
    plan = make_plan(question.problem, job.options, control, held_back)
    sides = find_sides(question, plan)
    tables = {"stations": layers.stations(question, plan, sides)}
    if question.installed:
        tables["existing"] = layers.existing(question.installed, plan.unneeded)
    segment_ids = [str(segment + 1) for segment in range(len(plan.counters))]
    summary = plan_summary(plan, question.problem, job.options, segment_ids, question.name)
    return _result(job, question, sides, plan.coverage, summary, tables, plan)


def check(job: Job, control: Control) -> Result:
    question, started = _question(job, control), time.perf_counter()
    coverage = measure(question.problem, [False] * len(question.problem.existing))
    summary = {
        "job": "check",
        **coverage_summary(coverage, question.name),
        "seconds": time.perf_counter() - started,
    }
    return _result(job, question, find_sides(question, None), coverage, summary, {})


def audit(job: Job, control: Control) -> Result:
    question, started = _question(job, control), time.perf_counter()
    if question.installed is None:
        raise InputError(tr("Choose the layer of counters to audit."))
    control.report(tr("Following the routes"), 0.5)
    found = audit_counters(question.problem, control)
    tables = {
        "existing": layers.existing(question.installed, found.redundant),
        "routes": layers.routes(question, found.routes),
    }
    summary = {**audit_summary(found, question), "seconds": time.perf_counter() - started}
    return _result(job, question, find_sides(question, None), found.coverage, summary, tables)


JOBS = {"locate": locate, "check": check, "audit": audit}


def _question(job: Job, control: Control) -> Question:
    return pose(build_network(job.roads, job.municipalities, job.options, job.transform, control), job)


def _result(
    job: Job,
    question: Question,
    sides: Sides,
    coverage: Coverage,
    summary: Summary,
    tables: dict[str, Table],
    plan: Plan | None = None,
) -> Result:
    question.network.control.report(tr("Making the layers"), 0.95)
    doubts = review(question, sides, coverage, job.options, planned=summary["job"] != "check")
    tables = {
        **tables,
        "municipalities": layers.municipalities(question, sides, coverage),
        "problems": layers.problems(doubts),
        "segments": layers.segments(question, plan),
    }
    summary = {**summary, **map_summary(question, doubts, tables.get("existing"))}
    return Result(summary, job.options, question.network.roads.crs, tables)
