"""Volumes in words, rounded so that no number looks more precise than it is."""

from __future__ import annotations

from typing import Any

from ...solver import translation
from ...solver.translation import number, tr

Row = dict[str, Any]
MEASURED = ("given", "permanent")
"""The bases on which a count is a yearly mean itself. On the others it is worked out from fewer days or older years."""


def rounded(volume: float) -> str:
    """Write a volume with two significant digits."""
    return translation.rounded(volume, 2) if volume >= 1 else tr("under 1")


def counted(count: Row) -> str:
    """Write a count's volume: in full if it was measured, and rounded if it was worked out."""
    if count.get("volume") is None:
        return ""
    return number(count["volume"]) if count.get("basis") in MEASURED else rounded(count["volume"])


def span(low: float | None, high: float | None) -> str:
    return "" if low is None or high is None else tr("{low} to {high}", low=rounded(low), high=rounded(high))


def site_name(count: Row) -> str:
    return tr("Site {number}", number=count["site"])


def status_words(status: str | None) -> str:
    return {"used": tr("Used"), "doubtful": tr("Doubtful")}.get(status or "", tr("Not used"))


def stretch_name(piece: Row) -> str:
    """Name a row of `volumes` by its road, state and km."""
    road, state = piece.get("road") or tr("Unnamed road"), piece.get("state")
    name = f"{road} ({state})" if state and not road.startswith(state) else road
    if piece.get("km_from") is None or piece.get("km_to") is None:
        return name
    start, end = sorted((piece["km_from"], piece["km_to"]))
    return tr("{road}, km {start} to {end}", road=name, start=number(start, 1), end=number(end, 1))
