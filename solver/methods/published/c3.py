"""C3, the paper's constructive heuristic: separate a random connected pair by a minimum cut, until none is left."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Ints
from ...control import Control
from ...model.graph import Graph
from ..tools.min_cut import source_side


def construct(graph: Graph, municipalities: Ints, rng: np.random.Generator, control: Control) -> Bools:
    """Build a plan, one connected part at a time, since a cut never reaches beyond its own part."""
    counters = np.zeros(len(graph.a), bool)
    is_municipality = np.isin(np.arange(graph.size), municipalities)
    waiting = [(graph, np.arange(len(graph.a)), is_municipality)]
    while waiting:
        part, segments, is_municipality = waiting.pop()
        if control.expired():
            # Out of time: each node goes to its nearest municipality, which still gives a whole plan.
            counters[segments] = part.cut(part.nearest(np.flatnonzero(is_municipality)))
            continue
        if is_municipality.sum() < 2:
            continue
        source, sink = rng.choice(np.flatnonzero(is_municipality), 2, replace=False).tolist()
        tails, heads = np.r_[part.a, part.b], np.r_[part.b, part.a]
        cut = part.cut(source_side(part.size, tails, heads, np.tile(part.cost, 2), source, sink))
        counters[segments[cut]] = True
        labels = part.regions(cut)
        for label in np.flatnonzero(np.bincount(labels[is_municipality]) > 1):
            nodes = labels == label
            inside, number = nodes[part.a] & ~cut, np.cumsum(nodes) - 1
            smaller = Graph(int(nodes.sum()), number[part.a[inside]], number[part.b[inside]], part.cost[inside])
            waiting.append((smaller, segments[inside], is_municipality[nodes]))
    return counters
