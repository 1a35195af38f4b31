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

from ...arrays import Floats, Ints, lookup
from ...control import Control
from ...demand.passing import heaviest_pairs, route_segments, routes_through
from ...demand.trip_model import Trees, TripModel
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
    """Those that pass."""
    share: float
    """Their part of the pair's trips: below 1 where only the trips from the origin to the destination pass."""
    minutes: float
    seg_ids: list[int]
    back: float = 0.0
    """The part of `trips` that goes from the destination to the origin."""


@dataclass(frozen=True)
class StationView:
    pairs: int
    trips: float
    heaviest: list[PairSeen]
    outside: float = 0.0
    """The part of `trips` that starts or ends at a municipality with no road near."""


def pairs_at(route_model: str, seg_id: int, control: Control | None = None, most: int = 200) -> StationView:
    """Find the pairs whose route passes a segment, with or without a counter. It can take seconds."""
    saved, control = SavedRoutes.unpacked(route_model), control or Control()
    model, names = saved.model, saved.names
    link = _links(saved, [seg_id])[0]
    if link < 0:
        return StationView(0, 0.0, [])
    origin, destination, time, weight = routes_through(model, link, control)
    passing, pairs = heaviest_pairs(model, origin, destination, time, weight, most)
    ends = np.array([(pair.origin, pair.destination) for pair in pairs], np.int64).reshape(-1, 2).T
    heaviest = [
        PairSeen(
            origin=names[pair.origin],
            destination=names[pair.destination],
            trips=pair.trips,
            share=1.0 if pair.both_ways else share,
            minutes=pair.minutes,
            seg_ids=(segments + 1).tolist(),
            back=pair.back,
        )
        for pair, share, segments in zip(
            pairs, model.matrix.share_forth(*ends).tolist(), route_segments(model, pairs, control)
        )
    ]
    outside = float(weight[np.maximum(origin, destination) >= model.graph.inside].sum())
    return StationView(passing, float(weight.sum()), heaviest, outside)


def station_pair_rows(route_model: str, control: Control | None = None) -> Iterator[tuple[Any, ...]]:
    """Give a row of `COLUMNS` for each counter and each route that passes it, a few origins at a time.

    A row holds a pair's trips in both directions. With one-way roads on the map, or a table whose directions
    differ, each direction has its own row.
    """
    saved = SavedRoutes.unpacked(route_model)
    return _rows(saved, saved.names, control or Control())


def write_station_pairs(
    route_model: str, path: str | PathLike[str], control: Control | None = None, guard: Guard | None = None
) -> int:
    """Write the rows as CSV for other programs, with commas and decimal points, and give their number."""
    saved, path, rows = SavedRoutes.unpacked(route_model), Path(path), 0
    if path.suffix.lower() != ".csv":
        raise InputError(tr("The station-by-pair table is a CSV file. Give {name} the ending .csv.", name=path.name))
    with (guard or Guard()).writing(path) as draft, draft.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(COLUMNS)
        for row in _rows(saved, [csv_text(name) for name in saved.names], control or Control()):
            writer.writerow(row)
            rows += 1
    return rows


def _links(saved: SavedRoutes, seg_ids: list[int]) -> list[int]:
    graph = saved.model.graph
    return np.r_[graph.link, -1][lookup(graph.segment, np.array(seg_ids, np.int64) - 1)].tolist()


def _rows(saved: SavedRoutes, names: list[str], control: Control) -> Iterator[tuple[Any, ...]]:
    model, on_link = saved.model, defaultdict(list)
    for counter, link in zip(saved.counters, _links(saved, [counter[-1] for counter in saved.counters])):
        on_link[link].append(counter)
    origins = model.origins()
    for done, trees in enumerate(model.trees(origins)):
        control.report(tr("Writing the station-by-pair table"), done / len(model.graph.batches(origins)))
        directions = _directions(model, trees, names)
        spans = np.isin(trees.link, list(on_link))
        for link, low, high in zip(*(part[spans].tolist() for part in (trees.link, trees.low, trees.high))):
            control.check()
            for counter in on_link[link]:
                yield from ((*counter, *route) for routes in directions for route in routes[low:high] if route[2])


def _directions(model: TripModel, trees: Trees, names: list[str]) -> list[list[tuple[Any, ...]]]:
    """Give (origin, destination, trips, share) for each route. A route with unequal directions is in two lists."""

    def listed(origin: Ints, destination: Ints, trips: Floats, share: Floats) -> list[tuple[Any, ...]]:
        rows = zip(origin.tolist(), destination.tolist(), trips.tolist(), share.round(9).tolist())
        return [(names[a], names[b], float(f"{value:.9g}"), part) for a, b, value, part in rows]

    origin, destination, weight = trees.origin, trees.destination, trees.weight
    share = model.matrix.share_forth(origin, destination)
    if not model.one_route:
        return [listed(origin, destination, weight, share)]
    if not model.matrix.is_directed:
        return [listed(origin, destination, weight, np.ones(len(weight), np.int64))]
    return [
        listed(origin, destination, weight * share, share),
        listed(destination, origin, weight * (1 - share), 1 - share),
    ]
