"""A repair made or a doubt found, which becomes one feature of the `problems` layer."""

from __future__ import annotations

from enum import IntEnum
from typing import NamedTuple


class Urgency(IntEnum):
    """By what the doubt could change. The gaps that could hide a route come first."""

    ROUTE = 0
    PAIRS = 1
    TOWN = 2
    MINOR = 3
    REPAIRED = 4


class Doubt(NamedTuple):
    urgency: Urgency
    kind: str
    message: str
    xy: list[float] | None
    metres: float | None = None
    order: float = 0.0
    """Lower comes first, among doubts of one urgency."""
