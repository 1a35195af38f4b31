"""The figures of the trips."""

from __future__ import annotations

from typing import Any, TypedDict


class TripFigures(TypedDict, total=False):
    trips_seen: float
    trips_bound: float | None
    trips_seen_varied: float
    trips_curve: list[float]
    trips_total: float
    trips_unrouted: float
    trips_sampled: bool
    trips_skipped: bool
    unseen_trips: list[list[Any]]
    pairs_wrong_way: int
    demand: str
    decay: float
    population_field: str | None
    population_missing: list[str]
