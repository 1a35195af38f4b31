"""The answer of one way to match rows to segments."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints


@dataclass(frozen=True)
class Located:
    """One entry for each row. The steps of the matcher fill the arrays in."""

    segment: Ints
    """-1 where the row is not matched."""
    along: Floats
    distance: Floats
    """Metres from the row's point to its segment. If it is not matched, to the road that it just misses, or NaN."""
    cause: list[str]
    """A sentence on why the row is not matched, or on why its match is doubtful. Otherwise empty."""

    @staticmethod
    def nowhere(size: int) -> Located:
        return Located(np.full(size, -1), np.full(size, np.nan), np.full(size, np.nan), [""] * size)

    def accept(self, rows: Ints, segment: Ints, along: Floats, distance: Floats) -> None:
        self.segment[rows], self.along[rows], self.distance[rows] = segment, along, distance
        for row in rows.tolist():
            self.cause[row] = ""

    def refuse(self, row: int, cause: str, distance: float = np.nan) -> None:
        self.segment[row], self.along[row], self.distance[row], self.cause[row] = -1, np.nan, distance, cause
