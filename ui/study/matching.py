"""Which stations two plans share, as layers."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...solver.outputs.table import Column, Table, line, point
from ...solver.review.changes import SAME_PLACE, match_stations

Station = dict[str, Any]


def comparison_tables(first: list[Station], second: list[Station]) -> dict[str, Table]:
    """Make two tables, in degrees: a point for each station in `comparison`, and a line for each move.

    A point's `change` is both, moved, first or second. One that both plans have is placed and numbered as in `first`.
    """
    partners = {one: (other, metres) for one, other, metres in match_stations(first, second)}
    taken = {other for other, _ in partners.values()}
    rows: list[tuple[Station, str, Station | None, float | None]] = []
    for index, station in enumerate(first):
        if index in partners:
            other, metres = partners[index]
            rows.append((station, "both" if metres <= SAME_PLACE else "moved", second[other], round(metres, 1)))
        else:
            rows.append((station, "first", None, None))
    rows += [(station, "second", station, None) for index, station in enumerate(second) if index not in taken]
    columns = {
        "station": Column(int, [station.get("station") for station, *_ in rows]),
        "change": Column(str, [change for _, change, *_ in rows]),
        "other_no": Column(int, [twin.get("station") if twin else None for *_, twin, _ in rows]),
        "dist_m": Column(float, [metres for *_, metres in rows]),
    }
    moves = [(station, twin) for station, change, twin, _ in rows if twin and change == "moved"]
    numbers = {"station": Column(int, [station.get("station") for station, _ in moves])}
    return {
        "comparison": Table("Point", [point((station["lon"], station["lat"])) for station, *_ in rows], columns),
        "comparison_moves": Table("LineString", [line(_lonlat(move)) for move in moves], numbers),
    }


def _lonlat(stations: Sequence[Station]) -> Any:
    return np.array([(station["lon"], station["lat"]) for station in stations], float)
