"""The pairs of a prior matrix, and the counts that each one's routes pass."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints, keys, lookup, ranges, sums
from ...control import Control
from ...demand.making import MOST_BALANCED, Travellers
from ...demand.routes.trees import Trees
from ...errors import InputError
from ...model.pair_weights import ListedTrips, Pairs
from ...options import Options
from ...translation import number, tr

MOST_PAIRS = 500_000
"""Of a gravity model. The heaviest are kept, which are all those of 1,000 municipalities."""
MOST_PASSES = 30_000_000
"""Routes times the counts on each, which take about 1 GB while they are gathered."""
TIME_SD = 0.2
"""Of the logarithm of a link's time, in the routings that test how sure each count's routes are."""
FEWEST_VARIED, MOST_VARIED, WORK = 2, 5, 30_000_000
"""Those routings are as many as fit this number of origins times links."""


@dataclass(frozen=True)
class PriorPairs:
    origin: Ints
    destination: Ints
    """Rows of the municipality layer. Under gravity, a pool of distant municipalities goes by its largest."""
    trips: Floats
    forth: Floats
    """The share of the trips that go from the origin to the destination."""
    omitted: float = 0.0
    """The share of a gravity model's trips that are in pairs too light to list."""
    whole_flow: Floats | None = None
    """The flow at each count with those pairs included, if there are any."""


@dataclass(frozen=True)
class PairRoutes:
    passes: sparse.csr_matrix
    """Shape (counts, pairs): the share of the pair's trips that the count includes."""
    route_variance: Floats
    """For each count, the variance of the logarithm of its flow when travel times vary."""
    minutes: Floats
    """Of each pair, or NaN if it has no route on the map."""
    forth: sparse.csr_matrix
    back: sparse.csr_matrix
    """As `passes`, for the trips of one direction."""


def require_matrix_size(travellers: Travellers) -> None:
    zones, limit = len(travellers.graph.seat), int(MOST_BALANCED**0.5)
    if travellers.source != "table" and zones > limit:
        raise InputError(
            tr(
                "A matrix from the gravity model can have {limit} municipalities at most, and the map has {zones}. "
                "Give a pairs table with trips, or use a smaller region.",
                limit=number(limit),
                zones=number(zones),
            )
        )


def prior_pairs(travellers: Travellers, on_links: sparse.csr_matrix, options: Options, control: Control) -> PriorPairs:
    """List the pairs of the user's table, or else of the gravity model. `on_links` has the shape (counts, links)."""
    if travellers.source == "table":
        low, high, trips, forth = travellers.listed_pairs()
        some = trips > 0
        return PriorPairs(low[some], high[some], trips[some], forth[some] / trips[some])
    zones, counts_on = len(travellers.graph.seat), on_links.getnnz(axis=0)
    model = replace(travellers.model(options.gravity, options.decay, control), most_routes=zones)
    table, flow, passes = np.zeros((zones, zones), np.float32), np.zeros(on_links.shape[0]), 0.0
    for trees in model.trees(model.origins()):
        control.report(tr("Making the prior matrix"), 0.8)
        low, high = np.minimum(trees.origin, trees.destination), np.maximum(trees.origin, trees.destination)
        # Each direction has its own route where there are one-way roads, and both may be in one batch.
        for way in (trees.origin == low, trees.origin == high):
            table[low[way], high[way]] += trees.weight[way]
        flow += _flows(trees, on_links)
        passes += float(counts_on[trees.link] @ (trees.high - trees.low).astype(float))
    cells = np.flatnonzero(table)
    most = min(MOST_PAIRS, int(len(cells) * MOST_PASSES / 2 / max(passes, 1)))
    is_whole = len(cells) <= most
    if not is_whole:
        cells = np.sort(cells[np.argpartition(table.ravel()[cells], -most)[-most:]])
    (low, high), trips, row = np.divmod(cells, zones), table.ravel()[cells].astype(float), travellers.zones.largest
    return PriorPairs(
        origin=row[low],
        destination=row[high],
        trips=trips,
        forth=np.full(len(low), 0.5),
        omitted=0.0 if is_whole else max(float(1 - trips.sum() / table.sum(dtype=float)), 1e-9),
        whole_flow=None if is_whole else flow,
    )


def route_pairs(travellers: Travellers, pairs: PriorPairs, on_links: sparse.csr_matrix, control: Control) -> PairRoutes:
    """Send each pair along its fastest routes, and again with varied travel times."""
    ends, trips = np.array([pairs.origin, pairs.destination]), pairs.trips * [pairs.forth, 1 - pairs.forth]
    table = Pairs(ends[0], ends[1], pairs.trips, ListedTrips(ends.ravel(), ends[::-1].ravel(), trips.ravel()))
    model = replace(travellers, people=None, pairs=table).model("balanced", 0.0, control)
    graph, origins, random, zones = model.graph, model.origins(), np.random.default_rng(0), len(model.graph.seat)
    routings = int(np.clip(WORK // max(len(origins) * len(graph.a), 1), FEWEST_VARIED, MOST_VARIED))
    slowed = [graph.slowed(random.lognormal(0, TIME_SD, len(graph.a))) for _ in range(routings)]
    flows, passes = np.zeros((1 + routings, on_links.shape[0])), 0
    # Route 0 stands for no route.
    blocks, names, minutes = [sparse.csr_matrix((1, on_links.shape[0]))], [np.array([-1])], [np.array([np.nan])]
    for routed in model.varied_trees(origins, slowed):
        control.report(tr("Routing the matrix"), 0.85)
        flows += [_flows(trees, on_links) for trees in routed]
        fastest = routed[0]
        blocks.append(_counts_passed(fastest, on_links))
        names.append(keys(fastest.origin, fastest.destination, zones))
        minutes.append(model.minutes(fastest.origin, fastest.destination, fastest.time))
        _require_passes(passes := passes + blocks[-1].nnz)
    name, by_route = np.concatenate(names), sparse.vstack(blocks, format="csr")
    order, zone = np.argsort(name), travellers.zones.of_municipality[ends]
    found = lookup(name[order], np.where((zone >= 0).all(axis=0), keys(zone, zone[::-1], zones), -1).ravel())
    route = order[np.maximum(found, 0)].reshape(2, -1)
    if model.one_route:
        route[:] = route.max(axis=0)
    forth = by_route[route[0]].T.tocsr()
    back = forth if model.one_route else by_route[route[1]].T.tocsr()
    both = forth if model.one_route else forth @ sparse.diags(pairs.forth) + back @ sparse.diags(1 - pairs.forth)
    # The small constant bounds the variance of a count that some routings miss altogether.
    relative = flows / np.maximum(flows.mean(axis=0), np.finfo(float).tiny) + 0.05
    return PairRoutes(
        passes=sparse.csr_matrix(both),
        route_variance=np.log(relative).var(axis=0, ddof=1),
        minutes=np.concatenate(minutes)[route.max(axis=0)],
        forth=forth,
        back=back,
    )


def _flows(trees: Trees, on_links: sparse.csr_matrix) -> Floats:
    running = np.r_[0, np.cumsum(trees.weight)]
    return on_links @ sums(trees.link, running[trees.high] - running[trees.low], on_links.shape[1])


def _counts_passed(trees: Trees, on_links: sparse.csr_matrix) -> sparse.csr_matrix:
    """Give a row for each route and a column for each count."""
    counted = np.flatnonzero(on_links.getnnz(axis=0)[trees.link])
    span, route = ranges(trees.low[counted], (trees.high - trees.low)[counted])
    shape = len(trees.weight), on_links.shape[1]
    return sparse.csr_matrix((np.ones(len(span)), (route, trees.link[counted][span])), shape) @ on_links.T


def _require_passes(passes: int) -> None:
    if passes > MOST_PASSES:
        raise InputError(
            tr(
                "The matrix is too large: its routes pass a count more than {limit} times. "
                "Leave the lightest pairs out of the table.",
                limit=number(MOST_PASSES),
            )
        )
