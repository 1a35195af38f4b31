"""A plan and a lower bound from isolating cuts, for a large block with few municipalities.

The relaxation converges slowly on such a block, since each step carries information across only one segment. A maximum
flow crosses the whole block at once.

Call the best-connected municipality the hub, and charge the cost of each counter to the regions other than the hub's. A
counter next to another municipality is charged to that municipality's region. One next to the hub is charged to the
region at its other end. One between two junctions is charged half to each side, or in full if only one region is not
the hub's. No counter is charged more than it costs, and each region pays at least its minimum cut under these charges.
So the sum of those cuts is a lower bound. With two municipalities it is the optimum.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Ints, sums
from ...control import Control
from ...model.graph import Graph
from ..tools.min_cut import least_cut
from .blocks import Blocks

JUNCTIONS_PER_MUNICIPALITY = 500
MOST_MUNICIPALITIES = 30
MOST_JUNCTIONS = 200_000
"""A maximum flow cannot be stopped, and holds the GIL."""


def wide_blocks(blocks: Blocks) -> Bools:
    """Mark the blocks on which isolating cuts are worth trying."""
    municipalities = np.bincount(blocks.block[blocks.junctions :], minlength=len(blocks))
    wide = blocks.sizes >= JUNCTIONS_PER_MUNICIPALITY * municipalities
    return wide & (municipalities <= MOST_MUNICIPALITIES) & (blocks.sizes <= MOST_JUNCTIONS)


def isolate(block: Blocks, control: Control) -> tuple[Ints, float]:
    """Give the labels and the lower bound of a single block."""
    graph, municipalities = block.graph, np.arange(block.junctions, block.graph.size)
    hub = municipalities[sums(graph.b, graph.cost, graph.size)[municipalities].argmax()]
    between_junctions = (graph.b < block.junctions) * (0.5 if len(municipalities) > 2 else 1.0)
    labels, bound = np.r_[np.full(block.junctions, hub), municipalities], 0.0
    for municipality in municipalities[municipalities != hub].tolist():
        if control.expired():
            break
        charge = graph.cost * (between_junctions + (graph.b == municipality) + (graph.b == hub))
        least, side = least_cut(
            Graph(graph.size, graph.a, graph.b, charge).only(charge > 0).matrix(), municipality, hub
        )
        labels[side] = municipality
        bound += least
    return labels, bound * (1 - 1e-13)
