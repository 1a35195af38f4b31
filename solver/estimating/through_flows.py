"""The flows between municipalities on each link, and a sample of their routes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..arrays import Floats, Ints, ranges, sums
from ..control import Control
from ..demand.trip_model import Trees, TripModel
from ..translation import tr

FEWEST_ROUTINGS, MOST_ROUTINGS, WORK = 3, 8, 20_000_000
"""The routings are as many as fit this number of origins times links."""
TIME_SD = 0.3
"""Of the logarithm of a link's time, in each routing but the first. So slower roads get some trips too."""
SAMPLE_ENTRIES = 2_000_000
"""Routes times their links in the sample, at most."""
SAMPLE_ROUTES_PER_LINK = 40
LONG_MINUTES, LONG_POWER = 30.0, 1.5
"""The long flow weighs each trip by (minutes + LONG_MINUTES) ** LONG_POWER."""


@dataclass(frozen=True)
class ThroughFlows:
    """Each has a row for every link of the model's graph, with both directions together."""

    flow: Floats
    long_flow: Floats
    sample: sparse.csr_matrix
    """A column for each sampled route, with the square root of the share of all trips that it stands for."""


def through_flows(model: TripModel, control: Control, progress: tuple[float, float]) -> ThroughFlows:
    """Route the trips several times, with varied travel times, and average the flows."""
    graph, origins, generator = model.graph, model.origins(), np.random.default_rng(0)
    links = len(graph.a)
    routings = int(np.clip(WORK // max(len(origins) * links, 1), FEWEST_ROUTINGS, MOST_ROUTINGS))
    slowed = [graph.slowed(generator.lognormal(0, TIME_SD, links)) for _ in range(routings - 1)]
    flows, samples, batches = np.zeros((2, links)), [sparse.csr_matrix((links, 0))], graph.batches(origins)
    for done, (batch, routed) in enumerate(zip(batches, model.varied_trees(origins, slowed))):
        control.report(tr("Routing the trips"), progress[0] + (progress[1] - progress[0]) * done / len(batches))
        share = len(batch) / len(origins) / routings
        for trees in routed:
            minutes = model.minutes(trees.origin, trees.destination, trees.time)
            for flow, weight in zip(flows, (trees.weight, trees.weight * (minutes + LONG_MINUTES) ** LONG_POWER)):
                running = np.r_[0, np.cumsum(weight)]
                flow += sums(trees.link, running[trees.high] - running[trees.low], links) / routings
            samples.append(_sample(trees, links, share, generator))
    sample = sparse.hstack(samples, format="csr")
    heaviest = sample.max(axis=0).data if sample.nnz else np.ones(1)
    return ThroughFlows(flows[0], flows[1], sample / float(np.linalg.norm(heaviest)))


def _sample(trees: Trees, links: int, share: float, generator: np.random.Generator) -> sparse.csr_matrix:
    """Draw routes with a chance that grows as the root of their trips, so that quiet roads get some too."""
    route_links = trees.links_passed(np.ones(links, bool))
    root = np.sqrt(trees.weight) * (route_links > 0)
    if not root.any():
        return sparse.csr_matrix((links, 0))
    scale = share * min(SAMPLE_ENTRIES / float(root @ route_links), SAMPLE_ROUTES_PER_LINK * links / float(root.sum()))
    chance = np.minimum(root * scale, 1)
    drawn = generator.random(len(chance)) < chance
    before = np.r_[0, np.cumsum(drawn)]
    span, route = ranges(before[trees.low], before[trees.high] - before[trees.low])
    value = np.sqrt(trees.weight[drawn] / chance[drawn])
    return sparse.csr_matrix((value[route], (trees.link[span], route)), shape=(links, len(value)))


def link_of_segments(model: TripModel, segments: int) -> Ints:
    """Give each segment's link. Those that no route can use get numbers of their own, above the links."""
    link = len(model.graph.a) + np.arange(segments)
    link[model.graph.segment] = model.graph.link
    return link
