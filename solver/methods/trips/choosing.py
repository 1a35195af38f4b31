"""From a problem to a choice among groups of segments that the same routes pass, and back to segments."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Bools, Floats, Ints, least_in_groups
from ...control import Control
from ...demand.trips import Trips
from ...options import Options
from ...problem.problem import Problem, SearchResult
from .cover import Cover
from .search import TripSearch

GRAINS = 48
"""The trips are rounded to whole grains, some 2 ** GRAINS in all, so that floating point adds them exactly."""


def see_trips(problem: Problem, trips: Trips, options: Options, control: Control) -> SearchResult:
    """Find the counters. With no budget and no target that can be reached, the plan sees every trip that it can."""
    segments = _best_segments(problem, trips)
    grain = 2.0 ** (int(np.frexp(trips.total)[1]) - GRAINS)
    routes = replace(trips.routes, weight=np.maximum(np.round(trips.routes.weight / grain), 1)).at(
        trips.group[segments]
    )
    missed, total = trips.missed(problem.existing), float(routes.weight.sum())
    in_reach = routes.passes(np.arange(routes.groups)) > 0
    seen, lost = float(routes.weight[~missed].sum()), float(routes.weight[missed & ~in_reach].sum())
    routes = routes.only(missed & in_reach)
    segments, routes = segments[routes.used], routes.at(np.flatnonzero(routes.used))
    previous, penalty = _ties(problem)
    cover = Cover(routes, problem.graph.cost[segments], previous[segments], penalty[segments], options.budget)
    proving = options.proof or options.method == "exact"

    def counters(plan: Bools) -> Bools:
        return np.isin(np.arange(len(problem.existing)), segments[plan])

    if options.budget is None:
        slack = 0.0 if options.target in (None, 100) else total * (1 - (options.target or 0) / 100 + 1e-12) - lost
        search = TripSearch(
            replace(cover, slack=float(np.floor(slack))) if slack >= 1 else _all_of(cover), options, control
        )
        search.run()
        return SearchResult(counters(search.plan), search.bound if proving else None)
    search = TripSearch(cover, options, control, (seen, lost))
    if cover.unseen(search.plan):
        search.run()
    plan = search.plan
    if not cover.unseen(plan):
        plan = _cheapest_whole(cover, search, options, control)
    bound = trips.share((search.bound + lost) * grain)
    return SearchResult(counters(plan), unbeaten=proving and search.proven, most_seen=bound if proving else None)


def _cheapest_whole(cover: Cover, search: TripSearch, options: Options, control: Control) -> Bools:
    """Find the cheapest plan that sees every trip, when the budget is enough for one."""
    whole = TripSearch(_all_of(cover), options, control.portion(0.7))
    whole.run()
    if whole.plan.sum() > (cover.budget or 0):
        search.run()
        return search.plan
    return min(whole.plan, search.plan, key=cover.score)


def _all_of(cover: Cover) -> Cover:
    """Ask for every route to be seen. Any weights will then do, so the short routes, which are hard, get the most."""
    ease = cover.routes.passes(np.arange(cover.routes.groups)) ** -3.0
    weight = np.ceil(ease * 2.0**GRAINS / max(float(ease.sum()), 1.0))
    return replace(cover, routes=replace(cover.routes, weight=weight), budget=None, slack=0.0)


def _ties(problem: Problem) -> tuple[Bools, Floats]:
    segments = len(problem.existing)
    previous = np.zeros(segments, bool) if problem.previous is None else problem.previous
    return previous, np.zeros(segments) if problem.penalty is None else problem.penalty


def _best_segments(problem: Problem, trips: Trips) -> Ints:
    """Choose one segment of each group: the cheapest, then an earlier station, a good site, a long one."""
    segments = np.flatnonzero(problem.open_to_trips() & (trips.group >= 0))
    previous, penalty = _ties(problem)
    length = penalty if problem.length is None else problem.length
    orders = problem.graph.cost, ~previous, penalty, -length
    return segments[least_in_groups(trips.group[segments], *(order[segments] for order in orders))]
