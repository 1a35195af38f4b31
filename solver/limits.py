"""The largest input accepted. A large state's streets fit within these."""

from __future__ import annotations

from .errors import InputError
from .translation import number, tr

FEATURES = 2_000_000
VERTICES = 40_000_000
MUNICIPALITIES = 100_000
SEGMENTS = 10_000_000
MAP_FILE_MB = 4_000
TABLE_FILE_MB = 100


def require_features(name: str, found: int, limit: int = FEATURES, more: bool = False) -> None:
    """Refuse too many features. With `more`, the reading has not ended, so there may be more than `found`."""
    if found > limit and more:
        raise InputError(
            tr(
                "{name} has more features than the limit of {limit}. Filter it, or clip it to a region.",
                name=name,
                limit=number(limit),
            )
        )
    if found > limit:
        raise InputError(
            tr(
                "{name} has {found} features, and the limit is {limit}. Filter it, or clip it to a region.",
                name=name,
                found=number(found),
                limit=number(limit),
            )
        )


def require_vertices(vertices: int) -> None:
    if vertices > VERTICES:
        raise InputError(
            tr(
                "The roads have more than {limit} vertices, which is the limit. Clip them to a region.",
                limit=number(VERTICES),
            )
        )


def require_bytes(name: str, size: int, limit_mb: int) -> None:
    if size > limit_mb * 1_000_000:
        raise InputError(
            tr(
                "{name} is larger than the limit of {limit} MB. Save only the part that you need.",
                name=name,
                limit=number(limit_mb),
            )
        )
