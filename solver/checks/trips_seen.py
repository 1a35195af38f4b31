"""What some counters see of the modelled trips: in all, as they are installed, and what they miss."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, pair_keys
from ..control import Control
from ..demand.passing import PairTrips, heaviest_pairs
from ..demand.routes.route_graph import WRONG_WAY
from ..demand.routes.route_index import Unseen
from ..demand.trips import Trips
from ..errors import CheckFailed
from ..options import Options
from ..problem.problem import Problem, SearchResult
from .pairs_separated import Coverage
from .recount import recount, seen_when_times_vary

MOST_UNSEEN = 100
"""Pairs listed."""
AGREEMENT = 1e-7
"""Two counts of the share seen may differ by this much: the search rounds the trips."""


@dataclass(frozen=True)
class TripsSeen:
    share: float
    varied: float
    """The mean share when travel times vary."""
    curve: Floats
    """The share with the existing counters, then after each new one."""
    unseen: list[PairTrips]
    """Heaviest first."""
    wrong_way: int
    """Pairs with a route against a one-way road."""


def review_trips(trips: Trips, existing: Bools, order: Ints, coverage: Coverage, control: Control) -> TripsSeen:
    """`order` has the new counters. Raises `CheckFailed` if the routes and the recount disagree."""
    counted = existing.copy()
    counted[order] = True
    unseen = Unseen(trips.routes.only(trips.missed(existing)))
    gains = [unseen.take(place) if place >= 0 else 0.0 for place in trips.group[order].tolist()]
    left = unseen.trips + np.r_[np.cumsum(gains[::-1])[::-1], 0]
    curve = np.array([trips.share(value) for value in left.tolist()])
    if abs(recount(trips, counted, control) - curve[-1]) > AGREEMENT:
        raise CheckFailed("the recount of the trips differs from the search's count")
    if unseen.count and not coverage.uncounted.pairs:
        raise CheckFailed("a trip between separated municipalities is unseen")
    # Where every pair is separated, no change of route escapes.
    varied = seen_when_times_vary(trips, counted, control) if coverage.uncounted.pairs else float(curve[-1])
    against = trips.time >= WRONG_WAY
    wrong_way = np.unique(pair_keys(trips.origin[against], trips.destination[against], len(trips.traffic.origin_rank)))
    return TripsSeen(float(curve[-1]), varied, curve, heaviest_unseen(trips, counted), len(wrong_way))


def heaviest_unseen(trips: Trips, counted: Bools) -> list[PairTrips]:
    missed = trips.missed(counted)
    routes = trips.origin[missed], trips.destination[missed], trips.time[missed], trips.routes.weight[missed]
    return heaviest_pairs(trips.traffic, *routes, MOST_UNSEEN)[1]


def confirm_trips(
    problem: Problem, trips: Trips, seen: TripsSeen, found: SearchResult, options: Options, control: Control
) -> float | None:
    """Raise `CheckFailed` unless a plan for trips does what was asked. Gives the bound on the share seen."""
    short = options.target is None or seen.share < options.target / 100 - 1e-9
    if options.budget is None and short and seen.share < 1:
        everywhere = problem.open_to_trips() | problem.existing | problem.kept_new()
        if seen.share < recount(trips, everywhere, control) - AGREEMENT:
            raise CheckFailed("the plan is short of its target")
    if found.most_seen is None:
        return None
    if found.most_seen < seen.share - AGREEMENT:
        raise CheckFailed("the plan sees more trips than its bound")
    return seen.share if found.unbeaten else max(found.most_seen, seen.share)
