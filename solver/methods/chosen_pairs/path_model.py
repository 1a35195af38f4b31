"""The linear relaxation of the paper's path model: x adds up to at least 1 on every route of a wanted pair.

Routes are added as they are found to be violated, and a primal-dual iteration solves the linear program.
Its dual is a flow along the routes, and any flow gives a valid bound.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ...arrays import Floats, Ints, lookup, pair_keys
from ...control import Control
from ...model.graph import Graph
from ..tools.highs import Answer, Rows, minimise
from ..tools.primal_dual import primal_dual
from .parity import parity_cuts

BALANCE = 0.1
"""The ratio of the dual step to the primal step, in median costs.

It is small because many routes share a segment, so each carries little flow.
"""
PAIRS_PER_ROUND = 300
MOST_DISTANCES = 2_000_000
"""Origins times nodes in one shortest-path call."""


class PathModel:
    """`graph` has no parallel segments and is sorted by its ends, as `Graph.contracted` leaves it.

    `x` and its limits `low` and `high` have a value for each segment. A row of `_routes` is a route or a parity cut.
    For each row, `_need` is the right-hand side, `_flow` the dual value, and `_idle` the rounds for which that has been
    0.
    """

    def __init__(self, graph: Graph, pairs: Graph, rng: np.random.Generator) -> None:
        self._graph, self._pairs, self._rng = graph, pairs, rng
        self.x: Floats = np.zeros(len(graph.a))
        self.low: Floats = np.zeros(len(graph.a))
        self.high: Floats = np.ones(len(graph.a))
        self._routes = sparse.csr_matrix((0, len(graph.a)))
        self._need = np.zeros(0)
        self._flow = np.zeros(0)
        self._idle = np.zeros(0, int)
        self._next_pair = 0

    def add_violated(self, x: Floats, tolerance: float = 1e-3) -> int:
        """Add the shortest routes under x of the next few pairs, where they are violated. Give how many were added."""
        graph, pairs = self._graph, self._pairs
        round_size = min(len(pairs.a), PAIRS_PER_ROUND, MOST_DISTANCES // graph.size + 1)
        chosen = (self._next_pair + np.arange(round_size)) % len(pairs.a)
        self._next_pair += round_size
        # The noise prefers routes of few segments, and varies them from one round to the next.
        noise = self._rng.random(len(x)) * 10 ** self._rng.uniform(-5, -2) + 1e-9
        found = self._shortest(np.maximum(x, 0) + noise, pairs.a[chosen], pairs.b[chosen])
        return self._add(found, np.ones(round_size), x, tolerance)

    def add_parity_cuts(self) -> None:
        self._add(*parity_cuts(self._routes, self._need, self.x, self._rng), self.x, 0.05)

    def _add(self, rows: sparse.csr_matrix, need: Floats, x: Floats, tolerance: float) -> int:
        signature = self._rng.integers(2**36, size=len(x), dtype=np.int64)
        new = (rows @ x < need - tolerance) & ~np.isin(rows @ signature, self._routes @ signature)
        self._routes = sparse.vstack([self._routes, rows[new]], format="csr")
        self._need = np.r_[self._need, need[new]]
        self._flow = np.r_[self._flow, np.zeros(new.sum())]
        self._idle = np.r_[self._idle, np.zeros(new.sum(), int)]
        return int(new.sum())

    def _shortest(self, lengths: Floats, origins: Ints, destinations: Ints) -> sparse.csr_matrix:
        graph = self._graph
        links = Graph(graph.size, graph.a, graph.b, lengths).matrix()
        sources, tree = np.unique(origins, return_inverse=True)
        before = csgraph.dijkstra(links, indices=sources, return_predecessors=True)[1]
        route, node = np.arange(len(origins)), destinations
        steps = []
        while len(route):
            previous = before[tree[route], node].astype(np.int64)
            route, node, previous = (part[previous >= 0] for part in (route, node, previous))
            steps.append((route, pair_keys(node, previous, graph.size)))
            node = previous
        route, ends = (np.concatenate(part) for part in zip(*steps))
        segment = lookup(pair_keys(graph.a, graph.b, graph.size), ends)
        return sparse.csr_matrix((np.ones(len(route)), (route, segment)), shape=(len(origins), len(lengths)))

    def iterate(self, steps: int) -> None:
        """Take primal-dual steps, and end on their average. Drop the routes that have long been slack."""
        self._idle = (self._idle + 1) * (self._flow < 1e-9)
        keep = (self._idle < 4) | ((self._idle < 30) & (self._routes @ self.x < self._need + 0.02))
        self._routes, self._need = self._routes[keep], self._need[keep]
        self._flow, self._idle = self._flow[keep], self._idle[keep]

        # Leave out the fixed segments, and the rows that they satisfy.
        free, need = self.low < self.high, self._need - self._routes @ self.low
        unmet = need > 0
        routes, need, cost = self._routes[unmet][:, free], need[unmet], self._graph.cost[free]
        columns = routes.T.tocsr()
        balance = BALANCE * float(np.median(self._graph.cost))
        primal_step = 1 / balance / np.maximum(columns @ np.ones(len(need)), 1)
        dual_step = balance / np.maximum(routes @ np.ones(len(cost)), 1)
        x_step, flow_step = _scaled(columns, primal_step), _scaled(routes, -dual_step)
        cost, need = cost * primal_step, need * dual_step

        def settle_x(x: Floats) -> None:
            x -= cost
            np.minimum(np.maximum(x, 0, out=x), 1, out=x)

        def settle_flow(flow: Floats) -> None:
            flow += need
            np.maximum(flow, 0, out=flow)

        x, flow = self.x[free], self._flow[unmet]
        x_sum, flow_sum = np.zeros(len(x)), np.zeros(len(flow))
        for next_x, next_flow in primal_dual(x, flow, x_step, flow_step, settle_x, settle_flow, steps):
            x_sum += next_x
            flow_sum += next_flow
        self.x, self._flow = self.low.copy(), np.zeros(len(unmet))
        self.x[free], self._flow[unmet] = x_sum / steps, flow_sum / steps

    def bound(self) -> tuple[float, Floats]:
        """Give a lower bound within `low` and `high`, and the reduced cost of each segment."""
        slack = self._graph.cost - self._routes.T @ self._flow
        carried = (self._flow @ self._need) * (1 - 1e-13)
        return float(carried + np.minimum(slack * self.low, slack * self.high).sum()), slack

    def solve(self, whole: bool, control: Control) -> Answer:
        """Solve the model on the known routes with HiGHS, as an integer program if `whole`."""
        entries, rows = self._routes.tocoo(), Rows()
        rows.add(entries.shape[0], entries.row, entries.col, entries.data, self._need, np.inf)
        return minimise(self._graph.cost, rows, whole, control, self.low, self.high)


def _scaled(matrix: sparse.csr_matrix, by_row: Floats) -> sparse.csr_matrix:
    """Multiply each row by a number, in place."""
    matrix.data *= by_row.repeat(np.diff(matrix.indptr))
    return matrix
