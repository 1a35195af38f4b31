"""What comes out of the pipeline."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, TypedDict

from ..options import Options

if TYPE_CHECKING:
    from ..model.doubts import Doubt
    from .table import Column, Table


class Summary(TypedDict, total=False):
    """The figures of a run as JSON values, in a plain dict. docs/reference.md says what each means."""

    job: str
    seconds: float
    edited: bool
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
    # The trips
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
    # The map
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
    # The counters that were given
    existing: int
    redundant: list[int]
    unmatched: list[int]


@dataclass(frozen=True)
class Section:
    """What one subject, such as the stations or the trips, adds to a result."""

    summary: Summary = field(default_factory=Summary)
    tables: dict[str, Table] = field(default_factory=dict)
    columns: dict[str, dict[str, Column]] = field(default_factory=dict)
    """More columns for other sections' tables, by the table's name."""
    doubts: list[Doubt] = field(default_factory=list)
    route_model: str = ""


@dataclass(frozen=True)
class Result:
    summary: Summary
    options: Options
    crs: str
    tables: dict[str, Table]
    route_model: str = ""
    """All that station_pairs.py needs to find the routes again. Empty where demand is unknown."""
