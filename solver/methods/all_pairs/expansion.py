"""Local search by alpha expansion: for each label, a minimum cut finds the best set of junctions to take it."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...arrays import Bools, Floats, Ints, components, lookup, ranges, sums
from ...control import Control
from ..graphs.flow import source_side
from .pieces import Pieces

REACH = 3
"""How many segments beyond its region a label may spread in one step."""
FLOW_SIZE = 12_000
"""Nodes in one maximum flow, which holds the GIL while it runs."""


def expand(pieces: Pieces, labels: Ints, active: Bools, rng: np.random.Generator, control: Control) -> Ints:
    """Improve the active pieces until no expansion helps. Moves that cost nothing are taken too."""
    labels = labels.copy()
    growing = active[pieces.piece]
    while growing.any():
        junction, label = _candidates(pieces, labels, growing)
        growing = np.zeros(pieces.graph.size, bool)
        bounds = np.unique(np.r_[np.searchsorted(label, label[::FLOW_SIZE]), len(label)])
        for start, end in zip(bounds[:-1], bounds[1:]):
            if control.expired():
                return labels
            growing[_step(pieces, labels, junction[start:end], label[start:end], rng)] = True
    return labels


def _candidates(pieces: Pieces, labels: Ints, growing: Bools) -> tuple[Ints, Ints]:
    """The junctions near each growing label's region, sorted by label."""
    size = pieces.graph.size
    nodes = np.flatnonzero(growing[labels])
    held = sparse.csr_matrix((np.ones(len(nodes), bool), (nodes, labels[nodes])), shape=(size, size))
    links = pieces.links.astype(bool)
    inner = links[:, : pieces.junctions]
    near = links @ held
    for _ in range(REACH - 1):
        near = near + inner @ near
    near = near.tocsc()
    near.sort_indices()
    return near.indices.astype(np.int64), np.repeat(np.arange(size), np.diff(near.indptr))


def _step(pieces: Pieces, labels: Ints, junction: Ints, label: Ints, rng: np.random.Generator) -> Ints:
    """Solve many expansions in one flow, each on its own copy of its junctions; return the labels to retry."""
    other = labels[junction] != label
    junction, label = junction[other], label[other]
    count, links, size = len(junction), pieces.links, pieces.graph.size
    if not count:
        return label
    copy, at = ranges(links.indptr[junction], np.diff(links.indptr)[junction])
    neighbour, cost = links.indices[at], links.data[at]
    twin = lookup(label * size + junction, label[copy] * size + neighbour)
    alike = labels[neighbour] == labels[junction[copy]]
    arrived = labels[neighbour] == label[copy]
    free = twin >= 0

    # The source side takes the label. Two unlike neighbours save their segment only if both take it.
    pull = sums(copy, cost * (arrived + 0.5 * (free & ~alike) - (~free & alike)), count)
    copies, source, sink = np.arange(count), count, count + 1
    takes = source_side(
        count + 2,
        np.r_[copy[free], np.where(pull > 0, source, copies)],
        np.r_[twin[free], np.where(pull > 0, copies, sink)],
        np.r_[(cost * np.where(alike, 1, 0.5))[free], np.abs(pull)],
        source,
        sink,
    )[:count]

    together = free & takes[copy] & takes[twin]
    move = components(count, copy[together], twin[together])
    change = cost * np.where(together, -0.5 * ~alike, alike * 1.0 - arrived)
    rise = sums(move[copy], change * takes[copy], count)
    noise = 1e-12 * sums(move[copy], cost, count)
    takes &= (rise <= 0)[move]
    touching = takes[copy] & (neighbour < pieces.junctions)
    chosen = _independent(
        np.where(rise < -noise, rise, rng.random(count)),
        np.r_[move[takes], move[copy[touching]]],
        np.r_[junction[takes], neighbour[touching]],
        int(takes.sum()),
        size,
    )
    applied = takes & chosen[move]
    gaining = takes & (rise < -noise)[move]
    labels[junction[applied]] = label[applied]
    return np.r_[label[gaining], labels[neighbour[gaining[copy]]]]


def _independent(score: Floats, move: Ints, node: Ints, owned: int, size: int) -> Bools:
    """Moves that beat every rival for the nodes that they change or touch, so their prices add up.

    `move` and `node` list first the `owned` nodes that moves change, then the nodes that they touch.
    """
    rank = np.argsort(np.argsort(score, kind="stable"))
    best = np.full(size, len(rank))
    np.minimum.at(best, node[:owned], rank[move[:owned]])
    chosen = np.ones(len(rank), bool)
    chosen[move[best[node] < rank[move]]] = False
    return chosen
