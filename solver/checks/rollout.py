"""An order of installation in which coverage rises early."""

from __future__ import annotations

import heapq

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..demand.routes.route_index import Unseen
from ..demand.trips import Trips
from ..methods.tools.merging import Regions, cheapest_joins
from ..model.graph import Graph
from ..problem.problem import Problem


def roll_out(problem: Problem, counters: Bools) -> tuple[Ints, Floats]:
    """Put the new counters in order, and give the share separated with none of them, the first, the first two...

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
    return np.array(order[::-1], dtype=np.int64), _shares(problem, weights[::-1])


def roll_out_for_trips(problem: Problem, trips: Trips, counters: Bools) -> tuple[Ints, Floats]:
    """Do as `roll_out`, where the next counter is always the one that adds the most trips."""
    segments = np.flatnonzero(counters & (trips.group >= 0))
    unseen = Unseen(trips.routes.at(trips.group[segments]).only(trips.missed(problem.existing)))
    heap, order = sorted((-unseen.gain(counter), counter) for counter in range(len(segments))), []
    while heap:
        counter = heapq.heappop(heap)[1]
        now = (-unseen.gain(counter), counter)
        if heap and now > heap[0]:
            heapq.heappush(heap, now)
        else:
            unseen.take(counter)
            order.append(counter)
    ordered = np.r_[segments[order], np.flatnonzero(counters & (trips.group < 0))]
    return ordered, separated_in_order(problem, counters, ordered)


def separated_in_order(problem: Problem, counters: Bools, order: Ints) -> Floats:
    """Give the share separated before any new counter, and then after each one of `order`."""
    graph = problem.graph
    labels = graph.regions(counters | problem.existing)
    demand = problem.demand(weighted=True).contracted(labels)
    regions, weights = Regions(demand), [demand.total]
    for a, b in zip(labels[graph.a[order[::-1]]].tolist(), labels[graph.b[order[::-1]]].tolist()):
        weights.append(weights[-1] - regions.loss(a, b))
        regions.join(a, b)
    return _shares(problem, weights[::-1])


def _shares(problem: Problem, weights: list[float]) -> Floats:
    total = problem.total_weight()
    return np.clip(np.array(weights) / total, 0, 1) if total else np.ones(len(weights))
