"""What comes out of the pipeline."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, TypedDict

from ..options import Options

if TYPE_CHECKING:
    from ..network.doubts import Doubt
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
    sites: int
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
    # The map
    municipalities: int
    left_out: list[str]
    segments_total: int
    boundaries: bool
    garbled: list[str]
    problems: dict[str, int]
    doubtful_gaps: int
    gaps_assumed: int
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


@dataclass(frozen=True)
class Result:
    summary: Summary
    options: Options
    crs: str
    tables: dict[str, Table]
