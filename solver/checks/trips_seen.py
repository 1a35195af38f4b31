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
"""Two figures for the share seen may differ by this much: the search rounds the trips."""
DOMINANT_PAIRS, DOMINANT_SHARE, DOMINANT_AMONG = 5, 0.25, 100
"""So few pairs dominate when they have this share of the trips, among this many pairs or more."""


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
    dominant: list[PairTrips]
    """The few pairs that have much of the trips, if any do."""


def review_trips(trips: Trips, existing: Bools, order: Ints, coverage: Coverage, control: Control) -> TripsSeen:
    """Measure what the existing counters see, and then the new ones in `order`.

    Raises `CheckFailed` if the routes and the recount disagree.
    """
    counted = existing.copy()
    counted[order] = True
    unseen = Unseen(trips.routes.only(trips.missed(existing)))
    gains = [unseen.take(group) if group >= 0 else 0.0 for group in trips.group[order].tolist()]
    left = unseen.trips + np.r_[np.cumsum(gains[::-1])[::-1], 0]
    curve = np.array([trips.share(value) for value in left.tolist()])
    if abs(recount(trips, counted, control) - curve[-1]) > AGREEMENT:
        raise CheckFailed("the recount of the trips differs from the search's figure")
    missed = trips.missed(counted)
    if (missed & ~trips.is_outside).any() and not coverage.uncounted.pairs:
        raise CheckFailed("a trip between separated municipalities is unseen")
    # Where every pair is separated, only an outside trip can escape by a change of route.
    can_escape = coverage.uncounted.pairs or trips.is_outside.any()
    varied = seen_when_times_vary(trips, counted, control) if can_escape else float(curve[-1])
    against = trips.time >= WRONG_WAY
    wrong_way = np.unique(pair_keys(trips.origin[against], trips.destination[against], len(trips.model.origin_rank)))
    return TripsSeen(
        share=float(curve[-1]),
        varied=varied,
        curve=curve,
        unseen=heaviest_unseen(trips, counted),
        wrong_way=len(wrong_way),
        dominant=_dominant(trips),
    )


def _dominant(trips: Trips) -> list[PairTrips]:
    """Give the few heaviest pairs, if they hold so many of the trips that the share seen mostly tells of them."""
    weight = trips.routes.weight
    # On one-way roads a pair has two routes.
    if len(weight) < DOMINANT_AMONG * (1 if trips.model.one_route else 2):
        return []
    heavy = weight >= DOMINANT_SHARE * trips.total / 1000
    routes = trips.origin[heavy], trips.destination[heavy], trips.time[heavy], weight[heavy]
    pairs = heaviest_pairs(trips.model, *routes, DOMINANT_PAIRS)[1]
    return pairs if sum(pair.trips for pair in pairs) >= DOMINANT_SHARE * trips.total else []


def heaviest_unseen(trips: Trips, counted: Bools) -> list[PairTrips]:
    missed = trips.missed(counted)
    routes = trips.origin[missed], trips.destination[missed], trips.time[missed], trips.routes.weight[missed]
    return heaviest_pairs(trips.model, *routes, MOST_UNSEEN)[1]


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
