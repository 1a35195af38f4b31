"""Local search by alpha expansion: for each label, a minimum cut finds the best set of junctions to take it.

A *candidate* is a junction with a label that it might take. Each is a node of the flow network, so a junction has a
copy for every label near it, and one flow solves the expansions of many labels side by side.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...arrays import Bools, Floats, Ints, components, keys, lookup, ranges, sums
from ...control import Control
from ..tools.min_cut import source_side
from .blocks import Blocks

REACH = 3
"""How many segments beyond its region a label may spread in one step."""
FLOW_SIZE = 12_000
"""Nodes in one maximum flow, which holds the GIL while it runs."""


def expand(blocks: Blocks, labels: Ints, active: Bools, rng: np.random.Generator, control: Control) -> Ints:
    """Improve the active blocks until no expansion helps. Moves that do not change the cost are made too.

    `labels` has a value for each node, and `active` one for each block. The cost of a block never rises.
    """
    labels = labels.copy()
    # The labels whose expansion may still help. It has a value for each node, but only municipalities are labels.
    growing = active[blocks.block]
    while growing.any():
        junction, label = _candidates(blocks, labels, growing)
        growing = np.zeros(blocks.graph.size, bool)
        # Batches end between labels, so that no expansion is cut in two.
        bounds = np.unique(np.r_[np.searchsorted(label, label[::FLOW_SIZE]), len(label)])
        for start, end in zip(bounds[:-1], bounds[1:]):
            if control.expired():
                return labels
            growing[_step(blocks, labels, junction[start:end], label[start:end], rng)] = True
    return labels


def _candidates(blocks: Blocks, labels: Ints, growing: Bools) -> tuple[Ints, Ints]:
    """List (junction, label) for the junctions near each growing label's region, sorted by label, then junction."""
    size = blocks.graph.size
    nodes = np.flatnonzero(growing[labels])
    held = sparse.csr_matrix((np.ones(len(nodes), bool), (nodes, labels[nodes])), shape=(size, size))
    links = blocks.links.astype(bool)
    inner = links[:, : blocks.junctions]
    near = links @ held
    for _ in range(REACH - 1):
        near = near + inner @ near
    near = near.tocsc()
    near.sort_indices()
    return near.indices.astype(np.int64), np.repeat(np.arange(size), np.diff(near.indptr))


@dataclass(frozen=True)
class _Arcs:
    """The segments at each candidate. A segment between two candidates of one label is listed from both ends."""

    candidate: Ints
    neighbour: Ints
    """The node at the far end."""
    cost: Floats
    twin: Ints
    """The neighbour's candidate for the same label, or -1 where it has none and so cannot change."""
    alike: Bools
    """Both ends have one label now, so the segment has no counter."""
    arrived: Bools
    """The neighbour has the candidate's label already."""

    @classmethod
    def of(cls, blocks: Blocks, labels: Ints, junction: Ints, label: Ints) -> _Arcs:
        links, size = blocks.links, blocks.graph.size
        candidate, at = ranges(links.indptr[junction], np.diff(links.indptr)[junction])
        neighbour = links.indices[at]
        twin = lookup(keys(label, junction, size), keys(label[candidate], neighbour, size))
        there = labels[neighbour]
        return cls(
            candidate, neighbour, links.data[at], twin, there == labels[junction[candidate]], there == label[candidate]
        )


def _step(blocks: Blocks, labels: Ints, junction: Ints, label: Ints, rng: np.random.Generator) -> Ints:
    """Apply the best expansions among these candidates to `labels`, in place. Give the labels to try again.

    A *move* is a connected set of candidates that take one label. There are no more moves than candidates.
    """
    other = labels[junction] != label
    junction, label = junction[other], label[other]
    choices = len(junction)
    if not choices:
        return label
    arcs = _Arcs.of(blocks, labels, junction, label)
    takes = _takers(arcs, choices)

    together = (arcs.twin >= 0) & takes[arcs.candidate] & takes[arcs.twin]
    move = components(choices, arcs.candidate[together], arcs.twin[together])
    # The flow's capacities are rounded, so compute the exact change in cost of each move.
    change = arcs.cost * np.where(together, -0.5 * ~arcs.alike, arcs.alike * 1.0 - arcs.arrived)
    rise = sums(move[arcs.candidate], change * takes[arcs.candidate], choices)
    gains = rise < -1e-12 * sums(move[arcs.candidate], arcs.cost, choices)
    takes &= (rise <= 0)[move]
    touching = takes[arcs.candidate] & (arcs.neighbour < blocks.junctions)
    chosen = _independent(
        np.where(gains, rise, rng.random(choices)),
        np.r_[move[takes], move[arcs.candidate[touching]]],
        np.r_[junction[takes], arcs.neighbour[touching]],
        int(takes.sum()),
        blocks.graph.size,
    )
    applied, gaining = takes & chosen[move], takes & gains[move]
    labels[junction[applied]] = label[applied]
    return np.r_[label[gaining], labels[arcs.neighbour[gaining[arcs.candidate]]]]


def _takers(arcs: _Arcs, choices: int) -> Bools:
    """Mark the candidates that take their label in its best expansion: the source side of a minimum cut.

    Two neighbours with different labels save the counter between them only if both take the new label. The network
    gives each of them half of its cost as a gain, and charges the other half if only one of them takes the label.
    """
    free = arcs.twin >= 0
    gain = arcs.cost * (arcs.arrived + 0.5 * (free & ~arcs.alike) - (~free & arcs.alike))
    pull = sums(arcs.candidate, gain, choices)
    candidates, source, sink = np.arange(choices), choices, choices + 1
    return source_side(
        choices + 2,
        np.r_[arcs.candidate[free], np.where(pull > 0, source, candidates)],
        np.r_[arcs.twin[free], np.where(pull > 0, candidates, sink)],
        np.r_[(arcs.cost * np.where(arcs.alike, 1, 0.5))[free], np.abs(pull)],
        source,
        sink,
    )[:choices]


def _independent(score: Floats, move: Ints, node: Ints, owned: int, size: int) -> Bools:
    """Mark the moves that score better than every other move that changes one of their nodes or neighbours.

    Such moves do not interact, so their changes in cost add up. The first `owned` entries of `move` and `node` are the
    nodes that moves change. The rest are the neighbours of those nodes.
    """
    rank = np.argsort(np.argsort(score, kind="stable"))
    best = np.full(size, len(rank))
    np.minimum.at(best, node[:owned], rank[move[:owned]])
    chosen = np.ones(len(rank), bool)
    chosen[move[best[node] < rank[move]]] = False
    return chosen
