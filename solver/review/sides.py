"""Where a plan's counters stand, and which municipality lies on each side of them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..model.graph import Graph
from ..network.site_quality import judge_spots
from ..planning import Plan
from ..problem.question import Question
from .neighbours import nearest_towns
from .spots import station_positions


@dataclass(frozen=True)
class Sides:
    counted: Bools
    along: Floats
    """How far along each counted segment its counter stands."""
    clearance: Floats
    """Metres from each new station to another road."""
    town: Ints
    """For each node, the nearest municipality that no counter separates it from, or -1."""
    to_town: Floats
    """Metres by road to that municipality."""
    region: Ints
    """For each node, a label that is equal for nodes linked by a route with no counter."""


def find_sides(question: Question, plan: Plan | None) -> Sides:
    """Position the counters on their segments, and find the regions between them. `plan` is None in other jobs."""
    network, problem, graph = question.network, question.problem, question.problem.graph
    along, clearance = np.full(len(graph.a), 0.5), np.full(len(graph.a), np.inf)
    counted = problem.existing | (plan.counters if plan else False)
    region = graph.regions(counted)
    if plan:
        new = np.flatnonzero(plan.counters)
        along[new] = station_positions(question, new, region)
        clearance[new] = judge_spots(question.site_context, new, along[new]).clearance
    if question.installed:
        matched = question.installed.segment >= 0
        along[question.installed.segment[matched]] = question.installed.along[matched]
    free = Graph(graph.size, graph.a, graph.b, network.length).only(~counted)
    return Sides(counted, along, clearance, *nearest_towns(free, problem.municipalities), region)
