"""The one place where a road graph, its demand and the options become a problem."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats
from ..control import Control
from ..methods.graphs.graph import Graph
from ..methods.problem import Pairs, Problem
from ..network.road_graph import RoadGraph
from ..options import Options


def make_problem(
    roads: RoadGraph,
    options: Options,
    control: Control,
    *,
    pairs: Pairs | None = None,
    population: Floats | None = None,
    existing: Bools | None = None,
    penalty: Floats | None = None,
    previous: Bools | None = None,
) -> Problem:
    """Each municipality becomes one node, and the segments keep their numbers.

    `pairs` and `population` number the municipalities as `roads.attached` does. The rest are by segment.
    """
    place = roads.places
    return Problem(
        Graph(int(place.max()) + 1, place[roads.a], place[roads.b], roads.cost),
        roads.municipality_place[roads.attached],
        np.zeros(len(roads.a), bool) if existing is None else existing,
        roads.forbidden & ~roads.kept,
        pairs,
        None if pairs else population,
        roads.length,
        roads.kept,
        penalty,
        previous,
    )
