"""Judge several plans by all three objectives, on one map and one demand."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from .checks.pairs_separated import measure
from .checks.variance_left import variance_left
from .control import Control
from .estimating.where_next.knowledge import VolumeKnowledge
from .inputs.layer import Layer
from .job import Job
from .methods.volumes.uncertainty import median_error
from .network.build import build_network
from .network.previous_stations import previous_stations
from .outputs.result import Summary
from .problem.question import pose

MOST_STATIONS = 8000
"""A plan with more gets no expected error, as their covariance would take over 0.5 GB."""


def compare_plans(job: Job, plans: Sequence[Layer], control: Control) -> list[Summary]:
    """Give `counters`, `coverage`, `demand`, `trips_seen` and `error_expected` for each layer of stations.

    The job's existing counters stand beside every plan. `counters` is the number of stations that found a segment.
    """
    job = replace(job, options=replace(job.options, objective="trips"), previous=None, candidates=None)
    network = build_network(job.roads, job.municipalities, job.options, job.transform, control, job.edits)
    question = pose(network, job)
    problem, knowledge, summaries = question.problem, VolumeKnowledge.of(question), []
    for stations in filter(None, (previous_stations(network, replace(job, previous=plan)) for plan in plans)):
        matched = stations.segment >= 0
        segment, along = stations.segment[matched], stations.along[matched]
        counters = np.isin(np.arange(len(problem.existing)), segment)
        summary: Summary = {"counters": len(segment), "coverage": measure(problem, counters).share}
        if trips := problem.trips:
            unseen = float(trips.routes.weight[trips.missed(counters | problem.existing)].sum())
            summary.update({"demand": trips.source, "trips_seen": trips.share(unseen)})
        if len(segment) <= MOST_STATIONS:
            # A station that stands already is among the existing counters.
            pieces = np.setdiff1d(knowledge.cuts.at(segment, along), knowledge.counted)
            uncertainty = knowledge.uncertainty(pieces, control)
            variance = np.array([variance_left(uncertainty) + uncertainty.noise])
            summary["error_expected"] = float(median_error(variance)[0])
        summaries.append(summary)
    return summaries
