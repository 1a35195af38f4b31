"""The figures of the network and its inputs."""

from __future__ import annotations

from typing import TypedDict


class NetworkFigures(TypedDict, total=False):
    municipalities: int
    left_out: list[str]
    segments_total: int
    boundaries: bool
    garbled: list[str]
    problems: dict[str, int]
    doubtful_gaps: int
    gaps_assumed: int
    towns: str
    entrances: int
    built_up_km: float
    planned_roads: int
    stations_on_planned: int
    edits: int
    no_position: list[str]
    population_zero: list[str]
    population_rescaled: str | None
    weight_field: str | None
    unused_columns: list[str]
