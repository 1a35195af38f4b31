"""The jobs that every entry point offers: locate counters, check a network, audit counters, and estimate volumes."""

from __future__ import annotations

import time
from dataclasses import replace
from functools import partial

from .checks.audit import audit_counters
from .checks.pairs_separated import Coverage, measure
from .control import Control
from .errors import InputError
from .estimating.matrix.estimate import matrix_travellers
from .estimating.volumes import estimate_volumes
from .estimating.where_next.planning import plan_for_volumes
from .job import Job
from .methods.dispatch import require_method
from .network.build import build_network
from .network.matching.count_sites import count_sites
from .outputs.estimate.count_columns import count_section
from .outputs.estimate.matrix_section import matrix_section
from .outputs.estimate.volume_section import volume_section
from .outputs.result import Result, Section, Summary
from .outputs.sections import network as layers
from .outputs.sections.map_summary import map_summary
from .outputs.sections.station_rounds import uses_installed
from .outputs.sections.stations import audit_station_section, station_section
from .outputs.sections.summary import audit_summary, coverage_summary, plan_summary
from .outputs.sections.trips import trip_section
from .outputs.sections.where_next import where_next_section
from .outputs.table import Table
from .outputs.wording.stored import keeps_wording
from .planning import Plan, make_plan
from .problem.candidate_sites import with_candidates
from .problem.question import Question, pose
from .review.doubts import review
from .review.sides import Sides, find_sides
from .review.spots import bring_abreast
from .translation import tr


@keeps_wording
@uses_installed
def locate(job: Job, control: Control) -> Result:
    require_method(job.options, job.pairs is not None or job.options.objective == "trips")
    question, candidates = with_candidates(_question(job, control))
    if job.options.objective == "volumes":
        question, plan = plan_for_volumes(question, candidates)
    else:
        # The whole run should fit the time limit: the map's part so far, and about as much again for the layers.
        held_back = min(2 * control.age(), job.options.time_limit / 2)
        plan = make_plan(question.problem, job.options, control, held_back, partial(bring_abreast, question))
    sides = find_sides(question, plan)
    stations = station_section(question, plan, sides)
    existing = {"existing": layers.existing(question, question.installed, plan.unneeded)} if question.installed else {}
    figures = Section(plan_summary(plan, question.problem, job.options, question.network.graph), existing)
    trips = trip_section(question, plan, {**stations.tables, **existing})
    where_next = where_next_section(question, plan, candidates, stations.tables["stations"])
    return _result(question, sides, plan.coverage, [stations, figures, trips, where_next], plan)


@keeps_wording
def check(job: Job, control: Control) -> Result:
    question, started = _question(job, control, trips=False), time.perf_counter()
    coverage = measure(question.problem, [False] * len(question.problem.existing))
    summary: Summary = {"job": "check", **coverage_summary(coverage, question.name)}
    summary["seconds"] = time.perf_counter() - started
    return _result(question, find_sides(question, None), coverage, [Section(summary)])


@keeps_wording
def audit(job: Job, control: Control) -> Result:
    question, started = _question(job, control), time.perf_counter()
    if question.installed is None:
        raise InputError(tr("Choose the layer of counters to audit."))
    control.report(tr("Following the routes"), 0.5)
    found = audit_counters(question.problem, control)
    tables = {
        "existing": layers.existing(question, question.installed, found.redundant),
        "routes": layers.routes(question, found.routes),
    }
    summary = audit_summary(found, question.problem, question.network.graph)
    summary["seconds"] = time.perf_counter() - started
    sides = find_sides(question, None)
    stations = audit_station_section(question, sides)
    trips = trip_section(question, None, {**stations.tables, **tables})
    return _result(question, sides, found.coverage, [stations, Section(summary, tables), trips])


@keeps_wording
@uses_installed
def estimate(job: Job, control: Control) -> Result:
    question, started = _question(replace(job, counters=None, records=None), control, trips=False), time.perf_counter()
    network = question.network
    sites = count_sites(network, job)
    travellers = matrix_travellers(question) if job.matrix else None
    volumes = estimate_volumes(question, sites)
    sections = [volume_section(network, sites, volumes), count_section(network, job, sites)]
    if travellers:
        sections.append(matrix_section(question, travellers, sites, volumes.used_sites(sites)))
    sections.append(Section({"seconds": time.perf_counter() - started}))
    coverage = measure(question.problem, [False] * len(question.problem.existing))
    return _result(question, find_sides(question, None), coverage, sections)


JOBS = {"locate": locate, "check": check, "audit": audit, "estimate": estimate}


def _question(job: Job, control: Control, trips: bool = True) -> Question:
    network = build_network(job.roads, job.municipalities, job.options, job.transform, control, job.edits)
    return pose(network, job, trips)


def _result(
    question: Question, sides: Sides, coverage: Coverage, sections: list[Section], plan: Plan | None = None
) -> Result:
    question.network.control.report(tr("Making the layers"), 0.95)
    options, summary, tables = question.job.options, Summary(), dict[str, Table]()
    for section in sections:
        summary.update(section.summary)
        tables.update(section.tables)
    found = [doubt for section in sections for doubt in section.doubts]
    doubts = review(question, sides, coverage, options, summary["job"], found)
    tables["municipalities"] = layers.municipalities(question, sides, coverage)
    tables["entrances"] = layers.entrances(question.network)
    tables.update(layers.edits(question.network.corrections))
    tables["problems"] = layers.problems(doubts)
    tables["segments"] = layers.segments(question, plan)
    for section in sections:
        for name, columns in section.columns.items():
            tables[name] = tables[name].with_columns(columns)
    summary.update(map_summary(question, plan, doubts, tables.get("existing")))
    return Result(
        summary=summary,
        options=options,
        crs=question.network.roads.crs,
        tables=tables,
        route_model="".join(section.route_model for section in sections),
        matrix="".join(section.matrix for section in sections),
    )
