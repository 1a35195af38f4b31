"""The trip model and the counters of a result as one string, which a saved plan keeps in place of millions of rows."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...demand.routes.route_graph import RouteGraph
from ...demand.trip_matrix import TripMatrix
from ...demand.trip_model import TripModel
from ...errors import InputError
from ...translation import tr
from .packing import DAMAGED, pack, unpack

GRAPH_KEYS = {key: key for key in ("size", "a", "b", "forth", "back", "seat", "offset", "segment", "link", "outside")}
MATRIX_KEYS = {
    "mass": "mass",
    "listed": "listed",
    "listed_size": "listed_size",
    "decay": "exponent",
    "scale": "scale",
    "added_minutes": "added_minutes",
    "listed_forth": "listed_forth",
    "position": "position",
    "distant": "distant",
}
MODEL_KEYS = {
    "turn": "origin_rank",
    "one_route": "one_route",
    "most_routes": "most_routes",
    "origin_sample": "origin_sample",
    "origin_chance": "origin_chance",
}
"""The file format: each stored key, and the field that it fills. A released key never changes.

A key that an older plan lacks leaves its field at the default, so a new field needs a default that means "as before".
"""


@dataclass(frozen=True)
class SavedRoutes:
    model: TripModel
    names: list[str]
    """Of the model's zones."""
    counters: list[list[Any]]
    """For each: its station number or None, its feature id in the existing counters or None, and its seg_id."""

    def packed(self) -> str:
        parts = (self.model.graph, GRAPH_KEYS), (self.model.matrix, MATRIX_KEYS), (self.model, MODEL_KEYS)
        values = {key: getattr(part, field) for part, stored in parts for key, field in stored.items()}
        return pack(values, [self.names, self.counters])

    @staticmethod
    def unpacked(text: str) -> SavedRoutes:
        if not text:
            raise InputError(
                tr("This result has no modelled trips. Give a pairs table or a population field, or plan for trips.")
            )
        try:
            values, (names, counters) = unpack(text)
            graph, matrix, rest = (
                {field: values[key] for key, field in stored.items() if key in values}
                for stored in (GRAPH_KEYS, MATRIX_KEYS, MODEL_KEYS)
            )
            model = TripModel(RouteGraph(**graph), TripMatrix(**matrix), **rest)
            saved = SavedRoutes(model, names, counters)
            saved._require_whole()
        except DAMAGED as error:
            raise InputError(tr("The trips saved with this plan are damaged. Run the plan again.")) from error
        return saved

    def _require_whole(self) -> None:
        """Check the indices and times, which SciPy's graph routines trust."""
        graph, towns = self.model.graph, len(self.names)
        limits = (
            (np.r_[graph.a, graph.b, graph.seat], graph.size),
            (graph.link, len(graph.a)),
            (np.r_[self.model.matrix.listed.ravel(), self.model.origin_sample], towns),
            (np.array([graph.outside]), towns),
        )
        in_range = all(((indices >= 0) & (indices < limit)).all() for indices, limit in limits)
        if not in_range or len(graph.seat) != towns or not (np.c_[graph.a + 1, graph.forth, graph.back] > 0).all():
            raise ValueError
