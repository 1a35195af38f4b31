"""Cut segments into short pieces, since traffic falls away from a town along one segment."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, ranges

SHORTEST_LIMIT, LONGEST_LIMIT = 2000.0, 5000.0
USUAL_PIECES = 25_000
"""The limit on a piece's metres lies between those two, where it gives about this many pieces."""
COUNTED_REACH = 500.0
"""Metres to each side of a count that its piece covers. A shorter rest of the segment goes with it."""
ONE_SPOT = 100.0
"""Counts that follow each other within this many metres share a piece."""


@dataclass(frozen=True)
class Cuts:
    """Piece i runs from start[i] to end[i] along segment[i]. The pieces are in order, and cover every segment."""

    segment: Ints
    start: Floats
    end: Floats
    metres: Floats

    @property
    def middle(self) -> Floats:
        return (self.start + self.end) / 2

    def at(self, segment: Ints, along: Floats) -> Ints:
        """Give the piece at each position, or -1 where the segment is -1."""
        wanted = 2.0 * segment + np.clip(np.nan_to_num(along), 0, 1)
        return np.searchsorted(2.0 * self.segment + self.start, wanted, side="right") - 1


def cut_pieces(length: Floats, counted: Ints | None = None, along: Floats | None = None) -> Cuts:
    """Cut segments of these lengths. A count, at `along` on the segment `counted`, gets a short piece around it."""
    segment, start = np.arange(len(length)), np.zeros(len(length))
    if counted is not None and along is not None:
        cut, metres = _cuts_around(length, counted, along * length[counted])
        segment, start = np.r_[segment, cut], np.r_[start, metres / length[cut]]
        order = np.lexsort((start, segment))
        segment, start = segment[order], start[order]
    end = np.where(np.diff(segment, append=-1) == 0, np.roll(start, -1), 1.0)

    limit = np.clip(length.sum() / USUAL_PIECES, SHORTEST_LIMIT, LONGEST_LIMIT)
    parts = np.maximum(np.ceil((end - start) * length[segment] / limit), 1).astype(np.int64)
    whole, part = ranges(np.zeros(len(parts), np.int64), parts)
    step, segment = ((end - start) / parts)[whole], segment[whole]
    return Cuts(segment, start[whole] + part * step, start[whole] + (part + 1) * step, step * length[segment])


def _cuts_around(length: Floats, segment: Ints, metres: Floats) -> tuple[Ints, Floats]:
    """Give the segment and the metres of each cut before, between and after the counts."""
    order = np.lexsort((metres, segment))
    segment, metres = segment[order], metres[order]
    first, last = np.diff(segment, prepend=-1) != 0, np.diff(segment, append=-1) != 0
    before = metres - np.where(first, 0, np.roll(metres, 1))
    after = np.where(last, length[segment], np.roll(metres, -1)) - metres
    # Between two counts there must be room for the reach of both, and for a rest that is not too short.
    room_before = before > np.where(first, 2, 3) * COUNTED_REACH
    room_after = after > np.where(last, 2, 3) * COUNTED_REACH
    halfway = ~last & ~room_after & (after > ONE_SPOT)
    cuts = (room_before, metres - COUNTED_REACH), (room_after, metres + COUNTED_REACH), (halfway, metres + after / 2)
    return np.concatenate([segment[made] for made, _ in cuts]), np.concatenate([at[made] for made, at in cuts])
