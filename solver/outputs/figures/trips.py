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
    trips_coarse: bool
    trips_outside: float
    trips_off_map: float
    municipalities_outside: int
    municipalities_beyond: int
    municipalities_cut_off: list[str]
    dominant_pairs: list[list[Any]]
    gravity: str
    trips_skipped: bool
    unseen_trips: list[list[Any]]
    pairs_wrong_way: int
    demand: str
    decay: float
    population_field: str | None
    population_missing: list[str]
