"""How fine a trip model the time limit allows.

Work is measured in links that routing looks at, and not by the clock, so that a run can be repeated.
"""

from __future__ import annotations

from ..control import Control
from ..options import Options
from .making import FEWEST_ORIGINS, Travellers
from .trip_model import TripModel

WORK_PER_SECOND = 3_000_000
WORK_PER_ROUTE = 10
"""The search and the checks go through each route many times."""
WORK_PER_ZONE = 1
"""For each origin, to work out its trips before a sample of them is drawn."""
FEWEST_ROUTES = 100
"""From one origin."""
WORK_PER_SEGMENT = 100
"""Allowed on top of any limit. It is a small part of the time that the map took to build."""
LEAST_SECONDS = 2.0
"""The trips may take this long under any time limit, which is enough for a state."""
KEPT_FOR_SEARCH = 30.0
"""Seconds of the time limit that the trips may not take, in a plan that only reports them."""
UNREQUESTED_SECONDS, UNREQUESTED_WORK = 8.0, 15_000_000
"""A plan for every pair sees nearly every trip, so a population field that was only found is worth little waiting.

Its trips are sampled to fit these seconds, and skipped if their trees alone take this much work.
"""


def model_that_fits(
    travellers: Travellers, options: Options, segments: int, requested: bool, control: Control
) -> TripModel | None:
    """Make the finest model that fits half the time limit, or give None if the trips should be skipped."""
    needed, links = options.objective == "trips", max(len(travellers.graph.a), 1)
    origins, routes = travellers.extent()
    seconds = options.time_limit / 2 if needed else min(options.time_limit / 2, options.time_limit - KEPT_FOR_SEARCH)
    allowed = max(seconds, LEAST_SECONDS) * WORK_PER_SECOND + WORK_PER_SEGMENT * segments
    if not needed and not requested and origins * links > UNREQUESTED_WORK + WORK_PER_SEGMENT * segments:
        return None
    # Simple gravity is left whole, since it must give the trips of release 0.2.
    is_extra = not needed and not requested and options.gravity == "balanced"
    worth = UNREQUESTED_SECONDS * WORK_PER_SECOND + WORK_PER_SEGMENT * segments if is_extra else allowed
    if origins * links + WORK_PER_ROUTE * routes <= min(allowed, worth):
        return travellers.model(options.gravity, options.decay, control)
    # A rough figure that is only reported is not worth all the time.
    allowed = allowed if needed else min(allowed / 2, worth)
    # Routes go before origins do, since a plan would crowd round the few origins of a small sample.
    tree = links + WORK_PER_ZONE * len(travellers.graph.seat)
    most_routes = max(int((allowed / origins - tree) / WORK_PER_ROUTE), FEWEST_ROUTES)
    most_origins = allowed // (tree + WORK_PER_ROUTE * min(most_routes, 2 * routes / origins))
    if not needed and most_origins < FEWEST_ORIGINS:
        return None
    return travellers.model(options.gravity, options.decay, control, most_origins, most_routes)
