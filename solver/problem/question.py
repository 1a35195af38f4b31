"""Pose a planner's question on a network: which pairs, what weights, and the counters already there."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..demand.pairs import match_pairs
from ..inputs.fields import is_code
from ..job import Job
from ..network.matching.points import Matches, match_points
from ..network.network import Network
from ..network.previous_stations import previous_segments
from ..network.site_quality import site_penalty
from .posing import make_problem
from .problem import Problem

Installed = Matches


@dataclass(frozen=True)
class Question:
    job: Job
    network: Network
    problem: Problem
    installed: Matches | None
    skipped_rows: list[int]

    def name(self, town: int) -> str:
        """The name of one of the problem's municipalities."""
        return self.network.graph.name(town)


def pose(network: Network, job: Job, trips: bool = True) -> Question:
    """With `trips` False, no trip is routed even where demand is known."""
    installed = match_points(network, job.counters, job) if job.counters else None
    existing = np.isin(np.arange(len(network.length)), installed.segment if installed else [])
    given = job.options.population_field
    population, pairs = network.towns.required_population(network.graph.attached) if given else None, None
    skipped: list[int] = []
    if job.pairs:
        layer, code = network.towns.layer, job.options.code_field
        codes = [layer.column(code)] if code else [v for field, v in layer.fields.items() if _identifies(field, v)]
        place = np.full(len(layer.ids), -1)
        place[network.graph.attached] = np.arange(len(network.graph.attached))
        pairs, skipped = match_pairs(job.pairs, list(zip(network.towns.names, *codes)), place, population)
    problem = make_problem(
        network.graph,
        job.options,
        network.control,
        pairs=pairs,
        population=population,
        existing=existing,
        penalty=site_penalty(network),
        previous=previous_segments(network, job),
        found_population=None if given else _found_population(network),
        trips=trips,
    )
    return Question(job, network, problem, installed, skipped)


def _identifies(field: str, values: list[object]) -> bool:
    """A state's code is a code too, but it repeats."""
    return is_code(field) and len(set(values)) > len(values) / 2


def _found_population(network: Network) -> Floats | None:
    """From a field found by its name. Nobody asked for it, so a gap is no error, and gets the median."""
    people = network.towns.population[network.graph.attached]
    known = np.isfinite(people)
    if np.count_nonzero(people[known]) < 2:
        return None
    return np.where(known, people, np.median(people[known]))
