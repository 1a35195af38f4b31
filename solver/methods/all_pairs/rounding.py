"""Turn the relaxation's fractional labels into plans."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, Ints, components, keys, least_in_groups, sums
from .blocks import Blocks
from .relaxation import Relaxation


def rounded(relaxation: Relaxation, rng: np.random.Generator) -> Ints:
    """Round in three ways, and take the best of them in each patch.

    A junction takes its heaviest label, its heaviest label above a random threshold, or the winner of exponential
    clocks: the greatest x divided by a random number for each label. A fractional optimum is often a mix of optimal
    plans. All junctions use the same random numbers, so they tend to choose the same one of those plans.
    """
    blocks, x = relaxation.blocks, relaxation.x
    listed = np.where(relaxation.is_other, 0, x)
    handicap = rng.standard_exponential(blocks.graph.size + 1)[np.minimum(relaxation.label, blocks.graph.size)]
    best = _by_score(relaxation, listed)
    for score in (listed * (x > rng.uniform(0.2, 0.9)), x / handicap):
        best = blocks.blend(best, _by_score(relaxation, score))
    return best


def _by_score(relaxation: Relaxation, score: Floats) -> Ints:
    blocks = relaxation.blocks
    top = score == np.maximum.reduceat(score, relaxation.starts)[relaxation.junction]
    top = np.flatnonzero(top & (score > 0) & ~relaxation.is_other)
    labels = np.arange(blocks.graph.size)
    labels[: blocks.junctions] = -1
    labels[relaxation.junction[top]] = relaxation.label[top]
    return _filled(blocks, labels)


def _filled(blocks: Blocks, labels: Ints) -> Ints:
    """Give each patch of junctions with no label the label with which it has the most costly border."""
    graph, blank = blocks.graph, labels < 0
    within, border = blank[graph.a] & blank[graph.b], blank[graph.a] != blank[graph.b]
    patch = components(graph.size, graph.a[within], graph.b[within])
    inside, outside = np.where(blank[graph.a], [graph.a, graph.b], [graph.b, graph.a])[:, border]
    offers, group = np.unique(keys(patch[inside], labels[outside], graph.size), return_inverse=True)
    winners = offers[least_in_groups(offers // graph.size, -sums(group, graph.cost[border], len(offers)))]
    choice = np.zeros(graph.size, np.int64)
    choice[winners // graph.size] = winners % graph.size
    return np.where(blank, choice[patch], labels)
