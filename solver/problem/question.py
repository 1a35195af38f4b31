"""Pose a planner's question on a network: which pairs, what weights, and the counters already there."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..arrays import Floats
from ..demand.pairs import wanted_pairs
from ..inputs.register import Register
from ..inputs.tables.pair_rows import pair_rows
from ..job import Job
from ..network.matching.installed import Installed, installed_counters
from ..network.network import Network
from ..network.previous_stations import Previous, previous_stations
from ..network.site_quality import SiteContext, site_penalty
from .posing import make_problem
from .problem import Problem


@dataclass(frozen=True)
class Question:
    job: Job
    network: Network
    problem: Problem
    installed: Installed | None
    skipped_rows: list[int]
    site_context: SiteContext
    previous: Previous | None
    unused_columns: list[str] = field(default_factory=list)
    """The columns of numbers in the pairs table that were not taken as weights."""

    def name(self, town: int) -> str:
        """Give the name of one of the problem's municipalities."""
        return self.network.graph.name(town)


def pose(network: Network, job: Job, trips: bool = True) -> Question:
    """Make the problem. With `trips` False, no trip is routed even where demand is known."""
    installed = installed_counters(network, job.counters, job) if job.counters else None
    existing = np.isin(np.arange(len(network.length)), installed.segment if installed else [])
    given = job.options.population_field
    population, pairs = network.towns.required_population(network.graph.attached) if given else None, None
    skipped, unused = list[int](), list[str]()
    if job.pairs:
        register = Register.of_layer(network.towns.layer, network.towns.names, job.options.code_field)
        table = pair_rows(job.pairs, register, job.options)
        (pairs, skipped), unused = wanted_pairs(table, network.graph.attached, population), table.unused
    site_context, previous = SiteContext.of(network), previous_stations(network, job)
    problem = make_problem(
        network.graph,
        job.options,
        network.control,
        pairs=pairs,
        population=population,
        existing=existing,
        penalty=site_penalty(site_context),
        previous=None if previous is None else np.isin(np.arange(len(network.length)), previous.segment),
        found_population=None if given else found_population(network),
        trips=trips,
    )
    return Question(job, network, problem, installed, skipped, site_context, previous, unused)


def found_population(network: Network) -> Floats | None:
    """Read a population field that was found by its name. Nobody asked for it, so an empty cell gets the median."""
    people = network.towns.population[network.graph.attached]
    known = np.isfinite(people)
    if np.count_nonzero(people[known]) < 2:
        return None
    return np.where(known, people, np.median(people[known]))
