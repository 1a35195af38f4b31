"""Coarser and coarser versions of a graph, on which one move takes a whole group of nodes to another region.

Nodes are grouped at random. Those near a bottleneck are grouped last, since the cheap borders run there.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...arrays import Bools, Floats, Ints, least_in_groups, sums
from ...model.graph import Graph
from .level import Level

LARGE = 150
"""A level with more nodes than this is grouped twice, so that fewer large levels are annealed."""
DIFFUSION_STEPS = 20
DIFFUSED_VALUES = 4
SPREAD = 0.7
"""The share of a node's value that its neighbours replace in one step."""


def coarsen(
    finest: Level, kept: Bools, smallest: float, rng: np.random.Generator, *, wary: bool = True
) -> tuple[list[Level], list[Ints]]:
    """Make levels from the finest down to `smallest` nodes. Also give, for each node, its group in the next level.

    `kept` marks the segments that no group may span. Bottlenecks are ignored unless `wary` is set.
    """
    levels, groups = [finest], []
    cells = finest.graph.regions(kept)
    # Varied, because the best border is not always at the tightest bottleneck.
    caution = rng.uniform(0.5, 1.2) if wary else 0.0
    while levels[-1].graph.size > smallest and not levels[-1].graph.cut(cells).all():
        graph = levels[-1].graph
        group, cells = _grouped(graph, cells, caution, rng)
        if len(cells) > max(LARGE, smallest):
            again, cells = _grouped(graph.contracted(group), cells, caution, rng)
            group = again[group]
        levels.append(levels[-1].contracted(group))
        groups.append(group)
    return levels, groups


def _grouped(graph: Graph, cells: Ints, caution: float, rng: np.random.Generator) -> tuple[Ints, Ints]:
    """Merge half of the nodes into the neighbour in their cell to which they have the strongest link.

    A cell is a region between the kept segments. Give each node's group, and each group's cell.
    """
    tails, heads, cost = np.r_[graph.a, graph.b], np.r_[graph.b, graph.a], np.tile(graph.cost, 2)
    weight = sums(tails, cost, graph.size)
    share = cost / weight[tails]
    tie = share / np.sqrt(weight[heads])
    if caution:
        tie /= _strain(graph.size, tails, heads, share, rng) ** caution
    free = np.flatnonzero(cells[tails] == cells[heads])
    tie = tie[free] * rng.uniform(0.5, 1.5, len(free))
    pick = least_in_groups(tails[free], -tie)
    pick = free[pick[np.argsort(-tie[pick], kind="stable")[: len(pick) // 2 + 1]]]
    group = Graph(graph.size, tails[pick], heads[pick], cost[pick]).regions(np.zeros(len(pick), bool))
    coarse = np.zeros(group.max() + 1, np.int64)
    coarse[group] = cells
    return group, coarse


def _strain(size: int, tails: Ints, heads: Ints, share: Floats, rng: np.random.Generator) -> Floats:
    """Compute the squared algebraic distance of each arc, which is largest across a bottleneck.

    It is the difference between the arc's ends after random values have diffused over the graph. `share` is the arc's
    part of the costs around its tail.
    """
    nodes = np.arange(size)
    rows = np.concatenate([tails, nodes])
    order = np.argsort(rows, kind="stable")
    entries = np.concatenate([SPREAD * share, np.full(size, 1 - SPREAD)])[order]
    columns, starts = np.concatenate([heads, nodes])[order], np.searchsorted(rows[order], np.arange(size + 1))
    step = sparse.csr_matrix((entries, columns.astype(np.int32), starts.astype(np.int32)), shape=(size, size))
    values = rng.standard_normal((size, DIFFUSED_VALUES))
    for _ in range(min(DIFFUSION_STEPS, size // 4)):
        values = step @ values
    return ((values[tails] - values[heads]) ** 2).sum(axis=1) + 1e-12
