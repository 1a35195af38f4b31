"""The figures of the counters and counts that were given."""

from __future__ import annotations

from typing import TypedDict


class CounterFigures(TypedDict, total=False):
    existing: int
    redundant: list[int]
    unmatched: list[int]
