"""The figures of an estimate of volumes."""

from __future__ import annotations

from typing import Any, TypedDict


class VolumeFigures(TypedDict, total=False):
    counts_used: int
    counts_doubtful: int
    counts_unmatched: int
    network_km: float
    vehicle_km: float
    vehicle_km_low: float
    vehicle_km_high: float
    one_way_km: float
    range_factor: float
    unlike_counts_share: float
    uncounted_classes: list[str]
    leans_on_table: bool | None
    error_median: float | None
    error_median_other_roads: float | None
    interval_coverage: float | None
    interval_coverage_other_roads: float | None
    errors_by_volume: list[dict[str, Any]]
    """For each size of volume: `low`, `high` (None for the last), `counts`, `error_median`, `rmse_share`."""
    vehicle_km_by_class: list[dict[str, Any]]
    """For each class of road: `class`, `km`, `counts`, `vehicle_km`."""
