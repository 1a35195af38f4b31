"""How good a place each segment, and each spot on it, is for a station."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Bools, Floats, Ints
from ..inputs.road_traits import RoadClass, Traits
from .geometry.ruler import in_metres
from .geometry.segment_lines import SegmentLines
from .network import Network

FAULTS = {
    "link": 100.0,
    "ferry": 80.0,
    "planned": 60.0,
    "tunnel": 20.0,
    "roundabout": 20.0,
    "short": 14.0,
    "bridge": 10.0,
    "ramp": 8.0,
    "town": 8.0,
    "junction": 6.0,
    "residential": 5.0,
    "bend": 3.0,
}
"""What makes a site poor, worst first, and the penalty for each. Sites with no fault differ by less than 7."""
COINCIDENT = 7.0
"""The penalty of a stretch that is in use, yet planned by its own fields. It is no fault, but a planner would ask."""
SHORT = 50.0
CLEAR = 30.0
"""Metres from a junction, and from another road."""
TOWN_CENTRE, OUTSKIRTS = 150.0, 2000.0
"""Metres from a seat: within the first a site is poor, and beyond the second the seat is of no account."""
SHARP = 60.0
"""The radius of a sharp bend, in metres."""


@dataclass(frozen=True)
class SiteContext:
    """What is known of the place of each segment, from a network or from a saved plan."""

    lines: SegmentLines
    road: Ints
    traits: Traits
    """By road."""
    link: Bools
    in_town: Bools
    seats: Floats

    @staticmethod
    def of(network: Network) -> SiteContext:
        # The middle of a municipality's boundary is no town.
        seats = network.towns.seats[: 0 if network.towns.are_boundaries else None]
        return SiteContext(network.lines, network.road, network.roads.traits, network.link, network.inside >= 0, seats)

    @cached_property
    def _seats(self) -> tuple[cKDTree, Floats]:
        """The seats in a tree, and what turns map units into the tree's rough metres."""
        frame = self.lines.ruler.frames(self.lines.mesh.start[len(self.lines.segment) // 2][None])[0].T
        return cKDTree(self.seats[np.isfinite(self.seats).all(axis=1)] @ frame), frame

    def to_seat(self, xy: Floats) -> Floats:
        """Metres to the nearest seat, up to `OUTSKIRTS`."""
        (tree, frame), metres = self._seats, np.full(len(xy), OUTSKIRTS)
        seat = tree.query(xy @ frame, distance_upper_bound=2 * OUTSKIRTS)[1]
        near = seat < tree.n
        metres[near] = self.lines.ruler.metres(xy[near], tree.data[seat[near]] @ np.linalg.inv(frame))
        return np.minimum(metres, OUTSKIRTS)

    def faults(self, segments: Ints) -> dict[str, Bools]:
        """Those that no choice of spot on the segment avoids."""
        traits, road = self.traits, self.road[segments]
        found = {name: getattr(traits, name)[road] for name in ("ferry", "planned", "tunnel", "roundabout", "bridge")}
        return {
            **found,
            "link": self.link[segments],
            "short": self.lines.length[segments] < SHORT,
            "ramp": traits.ramp[road],
            "town": self.in_town[segments] | traits.urban[road],
            "residential": traits.kind[road] == RoadClass.RESIDENTIAL,
        }


@dataclass(frozen=True)
class Spots:
    """The quality of some places on segments."""

    penalty: Floats
    faults: dict[str, Bools]
    clearance: Floats
    """Metres to another road, up to `CLEAR`."""

    def codes(self) -> list[str | None]:
        return fault_codes(self.faults)


def fault_codes(faults: dict[str, Bools]) -> list[str | None]:
    """For each site, the names of its faults, worst first, with spaces between."""
    names = [name for name in FAULTS if name in faults]
    rows = zip(*(faults[name].tolist() for name in names))
    return [" ".join(name for name, has in zip(names, row) if has) or None for row in rows]


def site_penalty(network: Network) -> Floats:
    """For each segment, from 0 up: about the penalty of its best spot, from what is quick to measure."""
    ground, every = SiteContext.of(network), np.arange(len(network.length))
    lines, mesh, length = ground.lines, network.mesh, network.length
    # The streets of a town are most of a street map, and few of them can get a station.
    rural, to_seat = np.flatnonzero(~ground.in_town), np.zeros(len(length))
    to_seat[rural] = ground.to_seat(lines.point_on(rural, np.full(len(rural), 0.5)))
    near = rural[to_seat[rural] < OUTSKIRTS]
    for share in (0.25, 0.75):
        to_seat[near] = np.maximum(to_seat[near], ground.to_seat(lines.point_on(near, np.full(len(near), share))))
    faults = ground.faults(every)
    faults["town"] = faults["town"] | (to_seat < TOWN_CENTRE)
    faults["junction"] = length < 2 * CLEAR

    # A short segment that is much longer than its chord is one bend. A long one has a straight somewhere.
    chord = lines.ruler.metres(mesh.start[lines.first[rural]], mesh.end[lines.first[rural + 1] - 1])
    winding = np.zeros(len(length))
    winding[rural] = np.clip(10 * (1 - chord / length[rural]), 0, 1) * np.minimum(1, 200 / length[rural])
    coincident = COINCIDENT * ground.traits.coincident[ground.road]
    return _weighed(faults) + _graded(length / 2, to_seat) + FAULTS["bend"] * winding + coincident


def judge_spots(ground: SiteContext, segments: Ints, shares: Floats, surroundings: bool = True) -> Spots:
    """Without `surroundings`, other roads are not looked for: that is quicker, and never gives a higher penalty."""
    lines, length = ground.lines, ground.lines.length[segments]
    xy, to_end = lines.point_on(segments, shares), np.minimum(shares, 1 - shares) * length
    to_seat, curvature = ground.to_seat(xy), _curvature(lines, segments, shares, xy)
    clearance, at_junction = np.full(len(xy), CLEAR), np.zeros(len(xy), bool)
    if surroundings:
        clearance, at_junction = _surroundings(lines, segments, xy, to_end)
    faults = ground.faults(segments)
    faults["town"] = faults["town"] | (to_seat < TOWN_CENTRE)
    faults["junction"], faults["bend"] = at_junction, curvature > 1 / SHARP
    graded = _graded(to_end, to_seat) + np.minimum(300 * curvature, 1.5) + (1 - clearance / CLEAR) / 2
    return Spots(_weighed(faults) + graded, faults, clearance)


def _weighed(faults: dict[str, Bools]) -> Floats:
    return np.asarray(sum(FAULTS[name] * has for name, has in faults.items()))


def _graded(to_end: Floats, to_seat: Floats) -> Floats:
    """Traffic flows freely far from junctions, and is less local far from towns."""
    return 300 / (100 + to_end) + 2 * (1 - to_seat / OUTSKIRTS)


def _curvature(lines: SegmentLines, segments: Ints, shares: Floats, xy: Floats) -> Floats:
    """One over the radius: the sharpest over a short and a long reach, since an S-bend cancels out over one."""
    frames, sharpest = lines.ruler.frames(xy), np.zeros(len(xy))
    for metres in (25.0, 100.0):
        step = metres / lines.length[segments]
        behind, ahead = (in_metres(frames, lines.point_on(segments, shares + way) - xy) for way in (-step, step))
        turn = np.arctan2(behind[:, 0] * ahead[:, 1] - behind[:, 1] * ahead[:, 0], -(behind * ahead).sum(axis=1))
        measurable = np.minimum(np.hypot(*behind.T), np.hypot(*ahead.T)) > 1
        sharpest = np.maximum(sharpest, measurable * np.abs(turn) / metres)
    return sharpest


def _surroundings(lines: SegmentLines, segments: Ints, xy: Floats, to_end: Floats) -> tuple[Floats, Bools]:
    mesh, feet = lines.mesh, lines.within(xy, CLEAR)
    point, vertex = np.tile(feet.point, 2), np.r_[mesh.u[feet.edge], mesh.v[feet.edge]]
    point, vertex = point[mesh.degree[vertex] > 2], vertex[mesh.degree[vertex] > 2]
    at_junction = np.zeros(len(xy), bool)
    at_junction[point[lines.ruler.metres(xy[point], mesh.point[vertex]) < CLEAR]] = True
    # What is no nearer than the segment's own end is the way on, and not a road alongside.
    beside = feet.only((lines.segment[feet.edge] != segments[feet.point]) & (feet.distance < 0.9 * to_end[feet.point]))
    clearance = np.full(len(xy), CLEAR)
    np.minimum.at(clearance, beside.point, beside.distance.round(1))
    return clearance, at_junction
