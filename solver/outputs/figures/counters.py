"""The figures of the counters and counts that were given."""

from __future__ import annotations

from typing import TypedDict


class CounterFigures(TypedDict, total=False):
    existing: int
    redundant: list[int]
    unmatched: list[int]
    one_way: list[int]
    inactive: list[int]

    volume_fields: list[str]
    """The columns of the counts, or of the records, that were added."""
    counts_year: int | None
    counts_basis: dict[str, int]
    """The number of sites with each basis."""
    counts_carried: int
    counts_one_way: int
    counts_zero: int
    counts_growth: float | None
    """The mean yearly growth by which older counts were carried forward. None if none were, or the data shows none."""
    records_rows: int
    records_left_out: dict[str, int]
    """For each kind of fault, the number of values that were left out."""
    records_dates: str
    """`day first`, if the dates could be read both ways and nobody said which is right."""
