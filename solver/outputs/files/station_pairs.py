"""What each station sees: the pairs that pass one, and the table of all stations by all pairs."""

from __future__ import annotations

import csv
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np

from ...arrays import lookup
from ...control import Control
from ...demand.passing import heaviest_pairs, route_segments, routes_through
from ...errors import InputError
from ...translation import tr
from ..guard.guard import Guard
from ..sections.saved_routes import SavedRoutes
from .escaping import csv_text

COLUMNS = ("station", "existing_fid", "seg_id", "origin", "destination", "trips", "share")


@dataclass(frozen=True)
class PairSeen:
    origin: str
    destination: str
    trips: float
    share: float
    """1, or 0.5 where only the trips from the origin to the destination pass."""
    minutes: float
    seg_ids: list[int]


@dataclass(frozen=True)
class StationView:
    pairs: int
    trips: float
    heaviest: list[PairSeen]


def pairs_at(route_model: str, seg_id: int, control: Control | None = None, most: int = 200) -> StationView:
    """The pairs whose route passes a segment, with or without a counter. It can take seconds."""
    model, control = SavedRoutes.unpacked(route_model), control or Control()
    traffic, names = model.traffic, model.names
    link = _links(model, [seg_id])[0]
    if link < 0:
        return StationView(0, 0.0, [])
    routes = routes_through(traffic, link, control)
    count, pairs = heaviest_pairs(traffic, *routes, most)
    heaviest = [
        PairSeen(
            names[p.origin], names[p.destination], p.trips, 1.0 if p.both_ways else 0.5, p.minutes, (s + 1).tolist()
        )
        for p, s in zip(pairs, route_segments(traffic, pairs, control))
    ]
    return StationView(count, float(routes[3].sum()), heaviest)


def station_pair_rows(route_model: str, control: Control | None = None) -> Iterator[tuple[Any, ...]]:
    """A row of `COLUMNS` for each counter and each route that passes it, a few origins at a time.

    A `share` of 1 stands for a pair's trips both ways. With one-way roads on the map, each way has its own row.
    """
    model = SavedRoutes.unpacked(route_model)
    return _rows(model, model.names, control or Control())


def write_station_pairs(
    route_model: str, path: str | PathLike[str], control: Control | None = None, guard: Guard | None = None
) -> int:
    """Write the rows as CSV for other programs, with commas and decimal points, and give their number."""
    model, path, count = SavedRoutes.unpacked(route_model), Path(path), 0
    if path.suffix.lower() != ".csv":
        raise InputError(tr("The station-by-pair table is a CSV file. Give {name} the ending .csv.", name=path.name))
    with (guard or Guard()).writing(path) as draft, draft.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(COLUMNS)
        for row in _rows(model, [csv_text(name) for name in model.names], control or Control()):
            writer.writerow(row)
            count += 1
    return count


def _links(model: SavedRoutes, seg_ids: list[int]) -> list[int]:
    graph = model.traffic.graph
    return np.r_[graph.link, -1][lookup(graph.segment, np.array(seg_ids, np.int64) - 1)].tolist()


def _rows(model: SavedRoutes, names: list[str], control: Control) -> Iterator[tuple[Any, ...]]:
    traffic, on_link = model.traffic, defaultdict(list)
    for counter, link in zip(model.counters, _links(model, [counter[-1] for counter in model.counters])):
        on_link[link].append(counter)
    share, origins = 1 if traffic.one_route else 0.5, traffic.origins()
    for done, trees in enumerate(traffic.trees(origins)):
        control.report(tr("Writing the station-by-pair table"), done / len(traffic.graph.batches(origins)))
        ends = ([names[town] for town in towns.tolist()] for towns in (trees.origin, trees.destination))
        routes = [(a, b, float(f"{trips:.9g}"), share) for a, b, trips in zip(*ends, trees.weight.tolist())]
        spans = np.isin(trees.link, list(on_link))
        for link, low, high in zip(*(part[spans].tolist() for part in (trees.link, trees.low, trees.high))):
            control.check()
            for counter in on_link[link]:
                yield from ((*counter, *route) for route in routes[low:high])
