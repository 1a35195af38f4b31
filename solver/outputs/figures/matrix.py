"""The figures of an O-D matrix."""

from __future__ import annotations

from typing import Any, TypedDict


class MatrixFigures(TypedDict, total=False):
    # The matrix and its prior
    matrix_trips: float
    matrix_pairs: int
    matrix_omitted: float
    matrix_pooled: int
    matrix_prior: str
    matrix_prior_trips: float
    matrix_scale: float
    # What the counts saw
    matrix_counts: int
    matrix_counts_left_out: int
    matrix_seen: float
    matrix_mostly_model: bool
    # How far the matrix moved from the scaled prior
    matrix_moved: float
    matrix_ends_moved: float
    matrix_minutes: float
    matrix_prior_minutes: float
    matrix_trip_lengths: list[dict[str, Any]]
    """For each band of minutes: `low`, `high` (None for the last), `share`, `prior_share`."""
    # Counted against assigned
    matrix_rmse: float | None
    matrix_rmse_prior: float | None
    matrix_rmse_unseen: float | None
    matrix_errors_by_volume: list[dict[str, Any]]
    """For each size of volume: `low`, `high`, `counts`, `rmse_share`, `rmse_share_prior`, `rmse_share_unseen`."""
