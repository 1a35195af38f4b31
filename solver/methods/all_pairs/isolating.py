"""A plan and a lower bound from isolating cuts, for a large piece with few municipalities.

The relaxation converges slowly on such a piece, since each step carries information across only one segment. A maximum
flow crosses the whole piece at once.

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
from .pieces import Pieces

JUNCTIONS_PER_MUNICIPALITY = 500
MOST_MUNICIPALITIES = 30
MOST_JUNCTIONS = 200_000
"""A maximum flow cannot be stopped, and holds the GIL."""


def wide_pieces(pieces: Pieces) -> Bools:
    """Mark the pieces on which isolating cuts are worth trying."""
    municipalities = np.bincount(pieces.piece[pieces.junctions :], minlength=pieces.count)
    wide = pieces.sizes >= JUNCTIONS_PER_MUNICIPALITY * municipalities
    return wide & (municipalities <= MOST_MUNICIPALITIES) & (pieces.sizes <= MOST_JUNCTIONS)


def isolate(piece: Pieces, control: Control) -> tuple[Ints, float]:
    """Give the labels and the lower bound of a single piece."""
    graph, municipalities = piece.graph, np.arange(piece.junctions, piece.graph.size)
    hub = municipalities[sums(graph.b, graph.cost, graph.size)[municipalities].argmax()]
    between_junctions = (graph.b < piece.junctions) * (0.5 if len(municipalities) > 2 else 1.0)
    labels, bound = np.r_[np.full(piece.junctions, hub), municipalities], 0.0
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
