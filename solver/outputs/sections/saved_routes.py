"""The traffic and the counters of a result as one string, which a saved plan keeps in place of millions of rows."""

from __future__ import annotations

import base64
import io
import json
import zlib
from dataclasses import dataclass
from typing import Any
from zipfile import BadZipFile

import numpy as np

from ...demand.routes.route_graph import RouteGraph
from ...demand.trip_model import TripModel
from ...errors import InputError
from ...translation import tr

GRAPH_KEYS = {key: key for key in ("size", "a", "b", "forth", "back", "seat", "offset", "segment", "link")}
MODEL_KEYS = {
    "mass": "mass",
    "listed": "listed",
    "listed_size": "listed_size",
    "decay": "decay",
    "turn": "origin_rank",
    "one_route": "one_route",
    "most_routes": "most_routes",
    "scale": "scale",
}
"""The file format: each stored key, and the field that it fills. A released key never changes.

A key that an older plan lacks leaves its field at the default, so a new field needs a default that means "as before".
"""


@dataclass(frozen=True)
class SavedRoutes:
    traffic: TripModel
    names: list[str]
    """Of the traffic's municipalities."""
    counters: list[list[Any]]
    """For each: its station number or None, its feature id in the existing counters or None, and its seg_id."""

    def packed(self) -> str:
        values = {key: getattr(self.traffic.graph, field) for key, field in GRAPH_KEYS.items()}
        values.update({key: getattr(self.traffic, field) for key, field in MODEL_KEYS.items()})
        values["text"] = np.frombuffer(json.dumps([self.names, self.counters]).encode(), np.uint8)
        archive = io.BytesIO()
        np.savez_compressed(archive, **values)
        return base64.b64encode(archive.getvalue()).decode()

    @staticmethod
    def unpacked(text: str) -> SavedRoutes:
        if not text:
            raise InputError(
                tr("This result has no modelled trips. Give a pairs table or a population field, or plan for trips.")
            )
        try:
            with np.load(io.BytesIO(base64.b64decode(text)), allow_pickle=False) as archive:
                values = {name: array if array.ndim else array.item() for name, array in archive.items()}
            graph = RouteGraph(**{field: values[key] for key, field in GRAPH_KEYS.items()})
            traffic = TripModel(graph, **{field: values[key] for key, field in MODEL_KEYS.items() if key in values})
            model = SavedRoutes(traffic, *json.loads(values["text"].tobytes()))
            model._require_whole()
        except (BadZipFile, EOFError, KeyError, OSError, TypeError, ValueError, zlib.error) as error:
            raise InputError(tr("The trips saved with this plan are damaged. Run the plan again.")) from error
        return model

    def _require_whole(self) -> None:
        """SciPy's graph routines trust their indices and times."""
        graph, towns = self.traffic.graph, len(self.names)
        limits = (
            (np.r_[graph.a, graph.b, graph.seat], graph.size),
            (graph.link, len(graph.a)),
            (self.traffic.listed, towns),
        )
        in_range = all(((indices >= 0) & (indices < limit)).all() for indices, limit in limits)
        if not in_range or len(graph.seat) != towns or not (np.c_[graph.a + 1, graph.forth, graph.back] > 0).all():
            raise ValueError
