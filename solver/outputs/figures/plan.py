"""The figures of a plan, its stations and its pairs."""

from __future__ import annotations

from typing import TypedDict


class PlanFigures(TypedDict, total=False):
    # The plan
    counters: int
    cost: float
    lower_bound: float | None
    optimal: bool
    priced: bool
    budget: int | None
    target: float | None
    objective: str
    method: str
    seed: int
    segments: list[str]
    curve: list[float]
    # A plan for volumes
    error_expected: float
    error_curve: list[float]
    error_counts: int
    # The candidate sites
    candidates: int
    candidates_unmatched: list[int]
    # The stations
    sites: int
    poor_sites: int
    poor_reasons: dict[str, int]
    changes: dict[str, int]
    # The pairs
    pairs_total: int
    pairs_separated: int
    pairs_unreachable: int
    pairs_inseparable: int
    inseparable: list[list[str]]
    weight_total: float
    weight_separated: float
    coverage: float
    joined_groups: list[list[str]]
    joined_pairs: list[list[str]]
    skipped_rows: list[int]
