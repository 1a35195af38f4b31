"""What a summary says of the stations, in a planner's words."""

from __future__ import annotations

from collections.abc import Iterator

from .result import Summary


def station_facts(summary: Summary) -> Iterator[str]:
    yield from ()


def station_warnings(summary: Summary) -> Iterator[str]:
    yield from ()
