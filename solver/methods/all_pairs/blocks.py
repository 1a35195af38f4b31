"""The independent blocks of a multiway cut, held together in one set of arrays."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from ...arrays import Bools, Floats, Ints, components, keys, least_in_groups, renumbered, sums
from ...control import Control
from ...model.graph import Graph
from ..tools.reduce import merge_junctions


@dataclass(frozen=True)
class Blocks:
    """Junctions come first, then each block's own copies of the municipalities that it touches.

    A solution gives every node a label, the node number of a municipality of its block. The end `a` of a
    segment is always a junction. The `_ids` arrays keep the indices of the original `Blocks` through every `subset`.
    """

    graph: Graph
    junctions: int
    block: Ints
    node_ids: Ints
    segment_ids: Ints
    block_ids: Ints

    def __len__(self) -> int:
        return len(self.block_ids)

    @cached_property
    def segment_block(self) -> Ints:
        return self.block[self.graph.a]

    @cached_property
    def links(self) -> sparse.csr_matrix:
        """Make the matrix of costs from each junction to its neighbours."""
        return self.graph.matrix()[: self.junctions]

    @cached_property
    def sizes(self) -> Ints:
        return np.bincount(self.block[: self.junctions], minlength=len(self))

    def total(self, by_segment: Floats | Bools) -> Floats:
        """Add up a value of the segments in each block."""
        return sums(self.segment_block, by_segment, len(self))

    def costs(self, labels: Ints) -> Floats:
        return self.total(self.graph.cost * self.graph.cut(labels))

    def blend(self, labels: Ints, others: Ints) -> Ints:
        """Take the cheaper of two solutions in each connected patch where they differ. Patches share no segment."""
        graph, differ = self.graph, labels != others
        within = differ[graph.a] & differ[graph.b]
        patch = components(graph.size, graph.a[within], graph.b[within])
        rise = graph.cost * (graph.cut(others) * 1.0 - graph.cut(labels))
        rise = sums(patch[np.where(differ[graph.a], graph.a, graph.b)], rise, graph.size)
        return np.where(rise[patch] <= 0, others, labels)

    def first_labels(self) -> Ints:
        """Give each junction the label of its nearest municipality."""
        return self.graph.nearest(np.arange(self.junctions, self.graph.size))

    def one_label(self) -> Ints:
        """Give all junctions of a block to its best-connected municipality. This suits blocks with few of those."""
        labels, municipalities = np.arange(self.graph.size), np.arange(self.junctions, self.graph.size)
        weight = sums(self.graph.b, self.graph.cost, self.graph.size)[municipalities]
        labels[: self.junctions] = municipalities[least_in_groups(self.block[municipalities], -weight)][
            self.block[: self.junctions]
        ]
        return labels

    def subset(self, keep: Bools) -> Blocks:
        nodes, segments = keep[self.block], keep[self.segment_block]
        number = np.cumsum(nodes) - 1
        kept = self.graph.only(segments)
        return Blocks(
            Graph(int(nodes.sum()), number[kept.a], number[kept.b], kept.cost),
            int(nodes[: self.junctions].sum()),
            (np.cumsum(keep) - 1)[self.block[nodes]],
            self.node_ids[nodes],
            self.segment_ids[segments],
            self.block_ids[keep],
        )

    def labels_in_subset(self, labels: Ints, keep: Bools) -> Ints:
        nodes = keep[self.block]
        return (np.cumsum(nodes) - 1)[labels[..., nodes]]


class Split:
    """A reduced problem, split into the cost that every plan pays and the blocks that are left to decide."""

    def __init__(self, graph: Graph, municipalities: Ints, control: Control) -> None:
        self._graph = graph
        self._merged = merge_junctions(graph, municipalities, control, all_apart=True)
        core = graph.contracted(self._merged)
        is_municipality = np.isin(np.arange(core.size), self._merged[municipalities])
        self.fixed_cost = float(core.cost[is_municipality[core.a] & is_municipality[core.b]].sum())

        # Routes between blocks all pass a municipality, whose label is fixed, so each block is solved alone.
        inner = ~is_municipality[core.a] & ~is_municipality[core.b]
        part = components(core.size, core.a[inner], core.b[inner])
        a, b = np.where(is_municipality[core.a], [core.b, core.a], [core.a, core.b])
        decided = np.flatnonzero(~is_municipality & np.isin(part, part[a[~is_municipality[a] & is_municipality[b]]]))
        used = np.isin(a, decided)
        a, b = a[used], b[used]
        copies, copy = np.unique(keys(part[a], b, core.size)[is_municipality[b]], return_inverse=True)
        ends = np.searchsorted(decided, b)
        ends[is_municipality[b]] = len(decided) + copy
        block = renumbered(np.r_[part[decided], copies // core.size])
        self.blocks = Blocks(
            Graph(len(block), np.searchsorted(decided, a), ends, core.cost[used]),
            len(decided),
            block,
            np.arange(len(block)),
            np.arange(len(a)),
            np.arange(block.max(initial=-1) + 1),
        )
        self._core_node = np.r_[decided, copies % core.size]
        self._default = np.where(is_municipality, np.arange(core.size), -1)

    def counters(self, labels: Ints) -> Bools:
        """Convert the labels of the blocks to counters on the original graph."""
        owner = self._default.copy()
        owner[self._core_node] = self._core_node[labels]
        return self._graph.cut(owner[self._merged])
