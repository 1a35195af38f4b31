"""Work out the trips seen again, with neither the search's code nor its table of routes.

A trip is unseen exactly when closing every road with a counter costs it no time.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy.sparse import csgraph

from ..arrays import Bools, Floats, Ints, sums
from ..control import Control
from ..demand.routes.route_graph import RouteGraph
from ..demand.sampling import thinned
from ..demand.trips import Trips

VARIATION = 0.2
FEWEST_DRAWS, MOST_DRAWS, FEWEST_ORIGINS = 12, 40, 10
VARIED_WORK = 1_500_000
"""The links to look at in all the draws together. More draws come before more origins, since they steady it more."""


def recount(trips: Trips, counted: Bools, control: Control) -> float:
    """Give the share of trips whose fastest route passes a counter, those of outside zones included."""
    graph, unseen = trips.model.graph, 0.0
    for routes, time in _times(trips, graph, graph.links_with(counted), np.unique(trips.origin), control):
        unseen += float(trips.routes.weight[routes] @ (time <= trips.time[routes]))
    return trips.share(unseen)


def seen_when_times_vary(trips: Trips, counted: Bools, control: Control) -> float:
    """Give the mean share seen when each link's time is off by up to 20%, and the same trips choose routes again.

    On a large map, each draw follows the origins with the most trips and a sample of the rest. The draws are
    the same for every plan, so that two plans, or a plan and its audit, can be compared.
    """
    graph, weight, missed = trips.every_road, trips.routes.weight, trips.missed(counted)
    closed, rng = graph.links_with(counted), np.random.default_rng(0)
    from_town = sums(trips.origin, weight, len(graph.seat))
    trees = VARIED_WORK // (4 if trips.model.coarse else 1) // max(len(graph.a), 1)
    draws = min(max(trees // FEWEST_ORIGINS, FEWEST_DRAWS), MOST_DRAWS)
    most = max(trees // draws, FEWEST_ORIGINS)
    # Only the change is estimated, which is far smaller than the share itself, and so is its error.
    change = 0.0
    for _ in range(draws):
        varied = graph.slowed(rng.uniform(1 - VARIATION, 1 + VARIATION, len(graph.a)))
        standing_for = thinned(from_town, most, rng.random())
        origins = np.flatnonzero(standing_for)
        fastest, avoiding = (_times(trips, varied, links, origins, control) for links in (None, closed))
        for (routes, time), (_, detour) in zip(fastest, avoiding):
            origin = trips.origin[routes]
            stands_for = weight[routes] * standing_for[origin] / from_town[origin]
            change += float(stands_for @ (1.0 * (detour <= time) - missed[routes]))
    return trips.share(float(weight[missed].sum()) + change / draws)


def _times(
    trips: Trips, graph: RouteGraph, closed: Bools | None, origins: Ints, control: Control
) -> Iterator[tuple[Ints, Floats]]:
    """Give the routes from these origins in batches, with their least times over the open links. Origins must rise."""
    times = graph.arcs(closed)[0]
    for batch in graph.batches(origins):
        control.check()
        first, after = np.searchsorted(trips.origin, np.array([batch[0], batch[-1] + 1], trips.origin.dtype))
        routes = first + np.flatnonzero(np.isin(trips.origin[first:after], batch))
        time = csgraph.dijkstra(times, indices=graph.seat[batch])
        yield routes, time[np.searchsorted(batch, trips.origin[routes]), graph.arrival[trips.destination[routes]]]
