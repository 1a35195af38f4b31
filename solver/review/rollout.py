"""An order of installation in which coverage rises early."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..methods.graphs.graph import Graph
from ..methods.graphs.merging import Regions, cheapest_joins
from ..methods.problem import Problem


def roll_out(problem: Problem, counters: Bools) -> tuple[Ints, Floats]:
    """The new counters in order, and the share separated with none of them, the first, the first two...

    The plan is taken apart, always at the border that loses least per counter, and the order is the reverse.
    A border separates nothing until its last counter stands, so the share rises in steps. A kept counter
    that is on no border comes last.
    """
    graph = problem.graph
    labels = graph.regions(counters | problem.existing)
    segments, idle = np.flatnonzero(counters & graph.cut(labels)), np.flatnonzero(counters & ~graph.cut(labels))
    demand = problem.demand(weighted=True).contracted(labels)
    borders = Graph(len(demand.mass), labels[graph.a[segments]], labels[graph.b[segments]], np.ones(len(segments)))
    around: list[set[int]] = [set() for _ in range(borders.size)]
    for segment, a, b in zip(segments.tolist(), borders.a.tolist(), borders.b.tolist()):
        around[a].add(segment)
        around[b].add(segment)
    order: list[int] = idle[::-1].tolist()
    weights = [demand.total] * (len(idle) + 1)
    for host, node, loss, _ in cheapest_joins(borders, Regions(demand)):
        border = sorted(around[host] & around[node], reverse=True)
        around[host] ^= around[node]
        order += border
        weights += [weights[-1] - loss] * len(border)
    total = problem.total_weight()
    shares = np.clip(np.array(weights[::-1]) / total, 0, 1) if total else np.ones(len(weights))
    return np.array(order[::-1], dtype=np.int64), shares
