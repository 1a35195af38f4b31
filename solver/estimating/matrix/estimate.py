"""From a network and its counts to an O-D matrix."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...arrays import Bools, Floats, Ints
from ...demand.making import Travellers
from ...errors import InputError
from ...estimation.matrix.fit import Evidence, Prior, adjust, assign_unseen, scale_to_counts
from ...network.matching.count_sites import CountSites
from ...network.network import Network
from ...options import Options
from ...problem.question import Question, found_population
from ...translation import tr
from .pairs import PriorPairs, prior_pairs, require_matrix_size, route_pairs


@dataclass(frozen=True)
class MatrixEstimate:
    pairs: PriorPairs
    scale: float
    """The factor that scales the prior to the counts."""
    trips: Floats
    """Of each pair: vehicles a day, in both directions together."""
    minutes: Floats
    seen: Floats
    """Shape (2, pairs): the share of the trips that pass a count, from the origin and back to it."""
    sites: Ints
    """The rows of `CountSites` that steered the matrix. Each array below has a row for each of them."""
    passes: sparse.csr_matrix
    """As in `PairRoutes`."""
    assigned: Floats
    assigned_prior: Floats
    assigned_unseen: Floats
    """The flow at the count: of the matrix, of the scaled prior, and of a matrix that was fitted without the count."""


def matrix_travellers(question: Question) -> Travellers:
    """Choose the prior: the trips of the user's table, or else the gravity model. Refuse one that is too large."""
    network, options, pairs = question.network, question.job.options, question.problem.pairs
    people = found_population(network) if options.population_field or not pairs else None
    travellers = Travellers.of(network.graph, pairs, people, with_outside=options.gravity == "balanced")
    require_matrix_size(travellers)
    return travellers


def estimate_matrix(
    network: Network, travellers: Travellers, sites: CountSites, trusted: Bools, options: Options
) -> MatrixEstimate:
    """Adjust the prior to the `trusted` counts. Those in towns are left out, as most of their traffic is local."""
    control = network.control
    rural = np.flatnonzero(trusted & sites.usable & (network.inside[sites.segment] < 0))
    on_links = _counts_on_links(travellers, sites, rural, len(network.length))
    pairs = prior_pairs(travellers, on_links, options, control)
    _require_counts(bool(len(rural) and len(pairs.trips)))
    routes = route_pairs(travellers, pairs, on_links, control)
    listed_flow = routes.passes @ pairs.trips
    used = np.flatnonzero(listed_flow > 0)
    _require_counts(bool(len(used)))

    control.report(tr("Adjusting the matrix"), 0.9)
    passes = routes.passes[used]
    # At each count, the listed pairs also stand for those that are too light to list.
    whole = passes if pairs.whole_flow is None else sparse.diags(pairs.whole_flow[used] / listed_flow[used]) @ passes
    evidence = Evidence(whole, sites.volume[rural[used]], sites.variance[rural[used]] + routes.route_variance[used])
    minutes = np.nan_to_num(routes.minutes, nan=float(np.nanmedian(routes.minutes)))
    prior = Prior(pairs.origin, pairs.destination, pairs.trips, minutes, modelled=travellers.source != "table")
    trips, scale = adjust(prior, evidence, control), scale_to_counts(prior, evidence)
    return MatrixEstimate(
        pairs=pairs,
        scale=scale,
        trips=trips,
        minutes=routes.minutes,
        seen=np.array([np.minimum(way[used].max(axis=0).toarray().ravel(), 1) for way in (routes.forth, routes.back)]),
        sites=rural[used],
        passes=passes,
        assigned=whole @ trips,
        assigned_prior=whole @ pairs.trips * scale,
        assigned_unseen=assign_unseen(prior, evidence, control),
    )


def _counts_on_links(travellers: Travellers, sites: CountSites, rows: Ints, segments: int) -> sparse.csr_matrix:
    """Give a row for each of these counts, with the share of each link's flow that it includes."""
    graph, link = travellers.graph, np.full(segments + 1, -1)
    link[graph.segment] = graph.link
    links = link[np.r_[sites.segment[rows], sites.opposite[rows]]]
    share = np.tile(sites.counted_share[rows] / np.where(sites.opposite[rows] >= 0, 2, 1), 2)
    count, routed = np.tile(np.arange(len(rows)), 2), links >= 0
    return sparse.csr_matrix((share[routed], (count[routed], links[routed])), shape=(len(rows), len(graph.a)))


def _require_counts(any_used: bool) -> None:
    if not any_used:
        raise InputError(
            tr(
                "No matrix can be estimated: no count stands outside the towns on a route between two municipalities. "
                "Add such counts, or estimate without the matrix."
            )
        )
