"""A repair made or a doubt found, which becomes one feature of the `problems` layer."""

from __future__ import annotations

import math
from collections.abc import Iterable
from enum import IntEnum
from typing import NamedTuple


class Urgency(IntEnum):
    """What a problem could change: a route, some pairs, one town, little, or nothing because it was repaired."""

    ROUTE = 0
    PAIRS = 1
    TOWN = 2
    MINOR = 3
    REPAIRED = 4


class Fix(NamedTuple):
    """The correction to make if the assumption behind a problem is wrong."""

    action: str
    """An action of a correction, or `exclude_planned`."""
    xy: list[list[float]]
    town: str | None = None


class Doubt(NamedTuple):
    urgency: Urgency
    kind: str
    message: str
    xy: list[float] | None
    metres: float | None = None
    order: float = 0.0
    """Lower comes first, among doubts of one urgency."""
    fix: Fix | None = None


def spot(xy: Iterable[float]) -> list[float] | None:
    """Give the position of a problem, or None for a feature that has none."""
    position = [float(value) for value in xy]
    return position if all(map(math.isfinite, position)) else None
