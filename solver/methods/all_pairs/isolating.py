"""A plan and a bound from a few minimum cuts, for a wide piece with few municipalities.

The relaxation is slow there, since its dual must seep across the whole piece. A maximum flow crosses it at once.

Call the best-connected municipality the hub, and charge each counter of a plan to the other regions. One beside such
a municipality goes to that municipality's region, and one beside the hub to the region at its far end. One between
two junctions goes half to each side, or wholly to the only region that is not the hub's. No counter is charged more
than it costs, and each region pays at least its minimum cut at those charges. So the sum of the cuts is a bound,
and with two municipalities it is the optimum.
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
    municipalities = np.bincount(pieces.piece[pieces.junctions :], minlength=pieces.count)
    wide = pieces.sizes >= JUNCTIONS_PER_MUNICIPALITY * municipalities
    return wide & (municipalities <= MOST_MUNICIPALITIES) & (pieces.sizes <= MOST_JUNCTIONS)


def isolate(piece: Pieces, control: Control) -> tuple[Ints, float]:
    """The labels and the bound of a single piece."""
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
