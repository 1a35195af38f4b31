"""Where a plan's counters stand, and which municipality lies on each side of them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..model.graph import Graph
from ..network.site_quality import SiteContext, judge_spots
from ..planning import Plan
from ..problem.question import Question
from .neighbours import nearest_towns
from .spots import station_shares


@dataclass(frozen=True)
class Sides:
    counted: Bools
    share: Floats
    """How far along each counted segment its counter stands."""
    clearance: Floats
    """Metres from each new station to another road."""
    town: Ints
    """For each node, the nearest municipality that no counter parts it from, or -1."""
    to_town: Floats
    """Metres by road to that municipality."""
    region: Ints
    """For each node, a label shared by those that a route with no counter joins."""


def find_sides(question: Question, plan: Plan | None) -> Sides:
    network, problem, graph = question.network, question.problem, question.problem.graph
    share, clearance = np.full(len(graph.a), 0.5), np.full(len(graph.a), np.inf)
    counted = problem.existing | (plan.counters if plan else False)
    region = graph.regions(counted)
    if plan:
        new = np.flatnonzero(plan.counters)
        share[new] = station_shares(question, new, region)
        clearance[new] = judge_spots(SiteContext.of(network), new, share[new]).clearance
    if question.installed:
        matched = question.installed.segment >= 0
        share[question.installed.segment[matched]] = question.installed.along[matched]
    free = Graph(graph.size, graph.a, graph.b, network.length).only(~counted)
    return Sides(counted, share, clearance, *nearest_towns(free, problem.municipalities), region)
