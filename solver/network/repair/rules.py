"""Where the lines may meet, by the options and by what their sources can be trusted with."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Ints
from ...options import Options
from ..gather.roads import Roads

TOUCH = 0.5
"""Metres within which two things are at one point: rounded or reprojected coordinates differ this much."""
SCALE_ERROR = 1.002
"""A gap of exactly the snap distance on a UTM map is a little longer on the ground, and should still be connected."""


@dataclass(frozen=True)
class Rules:
    """The arrays are by line. A rule holds between two lines only if it holds for both."""

    level: Ints
    """Lines on different levels cross without meeting."""
    bridged: Bools
    """Lines that cross without meeting, unless they share a vertex there."""
    exact: Bools
    """Lines that meet at shared vertices and nowhere else, so that nothing between them is repaired."""
    snap: float
    touch: float
    close_gaps: bool
    """Whether doubtful gaps are treated as connected."""

    @staticmethod
    def of(roads: Roads, options: Options) -> Rules:
        true, snap = roads.traits.true_topology[roads.road], options.snap * SCALE_ERROR
        bridged = true if options.crossings == "auto" else np.full(len(true), options.crossings == "bridge")
        exact = true & bridged & (options.gaps != "close")
        touch = float(np.clip(snap / 2, 0.001, TOUCH))
        return Rules(roads.level[roads.road], bridged, exact, snap, touch, options.gaps != "open")

    def repairable(self, line: Ints, other: Ints) -> Bools:
        return ~(self.exact[line] & self.exact[other])

    def crossings_meet(self, line: Ints, other: Ints) -> Bools:
        return ~(self.bridged[line] & self.bridged[other]) & (self.level[line] == self.level[other])
