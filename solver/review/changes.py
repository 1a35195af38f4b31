"""Match the stations of two plans."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ..network.geometry.ruler import on_sphere

SAME_PLACE = 25.0
"""Metres. Another edition of the roads may shift a station this far without moving it."""
NEARBY, SAME_ROAD, SAME_TOWNS = 500.0, 5000.0, 50_000.0
"""Metres that a station may move and keep its number: anywhere, on a road of the same name, and between the same two
municipalities."""
CANDIDATES = 12

Row = Mapping[str, Any]


def match_stations(before: Sequence[Row], after: Sequence[Row]) -> list[tuple[int, int, float]]:
    """Find the stations that are in both plans, as (index before, index after, metres), nearest first.

    A row needs `lon` and `lat`. With `road_name`, `town_a` and `town_b`, it can be matched from farther away.
    """
    old, new = (
        on_sphere(np.array([[row["lon"], row["lat"]] for row in rows], float).reshape(-1, 2))
        for rows in (before, after)
    )
    known_old, known_new = (np.flatnonzero(np.isfinite(points).all(axis=1)) for points in (old, new))
    if not len(known_old) or not len(known_new):
        return []
    metres, found = cKDTree(new[known_new]).query(old[known_old], CANDIDATES, distance_upper_bound=SAME_TOWNS)
    near = np.isfinite(metres)
    matches, taken_old, taken_new = [], set(), set()
    for distance, i, j in sorted(
        zip(metres[near].tolist(), known_old[near.nonzero()[0]].tolist(), known_new[found[near]].tolist())
    ):
        if i not in taken_old and j not in taken_new and distance <= _reach(before[i], after[j]):
            matches.append((i, j, distance))
            taken_old.add(i)
            taken_new.add(j)
    return matches


def _reach(old: Row, new: Row) -> float:
    towns, new_towns = ({row.get("town_a"), row.get("town_b")} for row in (old, new))
    if towns == new_towns and all(towns):
        return SAME_TOWNS
    return SAME_ROAD if old.get("road_name") and old["road_name"] == new.get("road_name") else NEARBY
