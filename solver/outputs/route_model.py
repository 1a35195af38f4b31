"""The traffic and the counters of a result as one string, which a saved plan keeps in place of millions of rows."""

from __future__ import annotations

import base64
import io
import json
import zlib
from dataclasses import dataclass, fields
from typing import Any
from zipfile import BadZipFile

import numpy as np

from ..errors import InputError
from ..methods.trips.route_graph import RouteGraph
from ..methods.trips.traffic import Traffic
from ..translation import tr

_GRAPH = [field.name for field in fields(RouteGraph)]
_TRAFFIC = [field.name for field in fields(Traffic) if field.name != "graph"]


@dataclass(frozen=True)
class RouteModel:
    traffic: Traffic
    names: list[str]
    """Of the traffic's municipalities."""
    counters: list[list[Any]]
    """For each: its station number or None, its feature id in the existing counters or None, and its seg_id."""

    def packed(self) -> str:
        values = {name: getattr(self.traffic.graph, name) for name in _GRAPH}
        values.update({name: getattr(self.traffic, name) for name in _TRAFFIC})
        values["text"] = np.frombuffer(json.dumps([self.names, self.counters]).encode(), np.uint8)
        archive = io.BytesIO()
        np.savez_compressed(archive, **values)
        return base64.b64encode(archive.getvalue()).decode()

    @staticmethod
    def unpacked(text: str) -> RouteModel:
        if not text:
            raise InputError(
                tr("This result has no modelled trips. Give a pairs table or a population field, or plan for trips.")
            )
        try:
            with np.load(io.BytesIO(base64.b64decode(text)), allow_pickle=False) as archive:
                values = {name: array if array.ndim else array.item() for name, array in archive.items()}
            graph = RouteGraph(**{name: values[name] for name in _GRAPH})
            traffic = Traffic(graph, **{name: values[name] for name in _TRAFFIC})
            model = RouteModel(traffic, *json.loads(values["text"].tobytes()))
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
