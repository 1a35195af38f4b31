"""Rate each segment, and each position on it, as the site of a station."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Bools, Floats, Ints
from ..inputs.road_traits import RoadClass, Traits
from .geometry.ruler import in_metres
from .geometry.segment_lines import SegmentLines
from .junction_zones import JunctionZone, junction_zones
from .network import Network

FAULTS = {
    "link": 100.0,
    "ferry": 80.0,
    "planned": 60.0,
    "tunnel": 20.0,
    "roundabout": 20.0,
    "short": 14.0,
    "bridge": 10.0,
    "interchange": 9.0,
    "ramp": 8.0,
    "town": 8.0,
    "junction": 6.0,
    "residential": 5.0,
    "bend": 3.0,
}
"""What makes a site poor, worst first, and the penalty for each. Sites with no fault seldom differ by more than 5."""
COINCIDENT = 7.0
"""The penalty of a planned road that runs on a road in use. The site is not poor, but its fields look wrong."""
SHORT = 50.0
CLEAR = 30.0
"""Metres to keep from any junction, and from another road. Junctions of highways need more: see junction_zones.py."""
TOWN_CENTRE, OUTSKIRTS = 150.0, 2000.0
"""Metres from a seat: a site within the first is poor, and beyond the second the seat no longer matters."""
SHARP = 60.0
"""The radius of a sharp bend, in metres."""
POSITIONS = 0.5 + np.array([0, -1, 1, -2, 2, -3, 3, -4, 4, -5, 5, -6, 6]) / 14
"""The positions that are tried along a segment, from its middle outwards."""


@dataclass(frozen=True)
class SiteContext:
    """What is known of the surroundings of each segment, from a network or from a saved plan."""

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
    def zones(self) -> dict[str, JunctionZone]:
        return junction_zones(self.lines, self.road, self.traits)

    @cached_property
    def _seats(self) -> tuple[cKDTree, Floats]:
        """Put the seats in a tree. Also give the matrix from map units to the tree's approximate metres."""
        frame = self.lines.ruler.frames(self.lines.mesh.start[len(self.lines.segment) // 2][None])[0].T
        return cKDTree(self.seats[np.isfinite(self.seats).all(axis=1)] @ frame), frame

    def to_seat(self, xy: Floats) -> Floats:
        """Measure the metres to the nearest seat, up to `OUTSKIRTS`."""
        (tree, frame), metres = self._seats, np.full(len(xy), OUTSKIRTS)
        seat = tree.query(xy @ frame, distance_upper_bound=2 * OUTSKIRTS)[1]
        near = seat < tree.n
        metres[near] = self.lines.ruler.metres(xy[near], tree.data[seat[near]] @ np.linalg.inv(frame))
        return np.minimum(metres, OUTSKIRTS)

    def faults(self, segments: Ints) -> dict[str, Bools]:
        """Find the faults that every position on each segment has."""
        traits, road = self.traits, self.road[segments]
        found = {name: getattr(traits, name)[road] for name in ("ferry", "planned", "tunnel", "roundabout", "bridge")}
        return {
            **found,
            **{name: zone.most_metres(POSITIONS.min(), segments) < zone.radius for name, zone in self.zones.items()},
            "link": self.link[segments],
            "short": self.lines.length[segments] < SHORT,
            "ramp": traits.ramp[road],
            "town": self.in_town[segments] | traits.urban[road],
            "residential": traits.kind[road] == RoadClass.RESIDENTIAL,
        }


@dataclass(frozen=True)
class Spots:
    """The quality of some positions on segments."""

    penalty: Floats
    faults: dict[str, Bools]
    clearance: Floats
    """Metres to another road, up to `CLEAR`."""

    def codes(self) -> list[str | None]:
        return fault_codes(self.faults)


def fault_codes(faults: dict[str, Bools]) -> list[str | None]:
    """Write the codes of each site's faults, worst first, with spaces between."""
    names = [name for name in FAULTS if name in faults]
    rows = zip(*(faults[name].tolist() for name in names))
    return [" ".join(name for name, has in zip(names, row) if has) or None for row in rows]


def site_penalty(ground: SiteContext) -> Floats:
    """Estimate the penalty of the best position on every segment, from what is quick to measure."""
    lines, mesh, length = ground.lines, ground.lines.mesh, ground.lines.length
    every = np.arange(len(length))
    # The streets of a town are most of a street map, and few of them can get a station.
    rural, to_seat = np.flatnonzero(~ground.in_town), np.zeros(len(length))
    to_seat[rural] = ground.to_seat(lines.point_on(rural, np.full(len(rural), 0.5)))
    near = rural[to_seat[rural] < OUTSKIRTS]
    for along in (0.25, 0.75):
        to_seat[near] = np.maximum(to_seat[near], ground.to_seat(lines.point_on(near, np.full(len(near), along))))
    faults = ground.faults(every)
    faults["town"] = faults["town"] | (to_seat < TOWN_CENTRE)
    faults["junction"] |= length < 2 * CLEAR
    nearness = np.sum([zone.nearness(zone.most_metres(POSITIONS.min(), every)) for zone in ground.zones.values()], 0)

    # A short segment that is much longer than its chord is one bend. A long one has a straight somewhere.
    chord = lines.ruler.metres(mesh.start[lines.first[rural]], mesh.end[lines.first[rural + 1] - 1])
    winding = np.zeros(len(length))
    winding[rural] = np.clip(10 * (1 - chord / length[rural]), 0, 1) * np.minimum(1, 200 / length[rural])
    coincident = COINCIDENT * ground.traits.coincident[ground.road]
    graded = _graded(length / 2, to_seat, nearness)
    return np.asarray(_weighed(faults) + graded + FAULTS["bend"] * winding + coincident)


def judge_spots(ground: SiteContext, segments: Ints, along: Floats, surroundings: bool = True) -> Spots:
    """Rate these positions. Without `surroundings`, nearby roads are ignored: quicker, and never rated worse."""
    lines, length = ground.lines, ground.lines.length[segments]
    xy, to_end = lines.point_on(segments, along), np.minimum(along, 1 - along) * length
    to_seat, curvature = ground.to_seat(xy), _curvature(lines, segments, along, xy)
    clearance, at_junction = np.full(len(xy), CLEAR), np.zeros(len(xy), bool)
    if surroundings:
        clearance, at_junction = _surroundings(lines, segments, xy, to_end)
    faults = ground.faults(segments)
    faults["town"] = faults["town"] | (to_seat < TOWN_CENTRE)
    metres = {name: zone.metres(segments, along) for name, zone in ground.zones.items()}
    faults.update({name: metres[name] < zone.radius for name, zone in ground.zones.items()})
    faults["junction"], faults["bend"] = faults["junction"] | at_junction, curvature > 1 / SHARP
    nearness = np.sum([zone.nearness(metres[name]) for name, zone in ground.zones.items()], 0)
    graded = _graded(to_end, to_seat, nearness) + np.minimum(300 * curvature, 1.5) + (1 - clearance / CLEAR) / 2
    return Spots(_weighed(faults) + graded, faults, clearance)


def _weighed(faults: dict[str, Bools]) -> Floats:
    return np.asarray(sum(FAULTS[name] * has for name, has in faults.items()))


def _graded(to_end: Floats, to_seat: Floats, nearness: Floats) -> Floats:
    """Rank sites with the same faults. Traffic flows freely far from junctions, and is less local far from towns."""
    # The second term keeps the station of a very short segment in its middle.
    return 300 / (100 + to_end) + 5 / (1 + to_end) + 2 * nearness + 2 * (1 - to_seat / OUTSKIRTS)


def _curvature(lines: SegmentLines, segments: Ints, along: Floats, xy: Floats) -> Floats:
    """Measure one over the radius. Take the sharper of a short and a long stretch, since an S-bend can cancel out."""
    frames, sharpest = lines.ruler.frames(xy), np.zeros(len(xy))
    for metres in (25.0, 100.0):
        step = metres / lines.length[segments]
        behind, ahead = (in_metres(frames, lines.point_on(segments, along + way) - xy) for way in (-step, step))
        angle = np.arctan2(behind[:, 0] * ahead[:, 1] - behind[:, 1] * ahead[:, 0], -(behind * ahead).sum(axis=1))
        measurable = np.minimum(np.hypot(*behind.T), np.hypot(*ahead.T)) > 1
        sharpest = np.maximum(sharpest, measurable * np.abs(angle) / metres)
    return sharpest


def _surroundings(lines: SegmentLines, segments: Ints, xy: Floats, to_end: Floats) -> tuple[Floats, Bools]:
    """Measure the metres to another road, up to `CLEAR`, and tell whether any junction is that near."""
    mesh, feet = lines.mesh, lines.within(xy, CLEAR)
    point, vertex = np.tile(feet.point, 2), np.r_[mesh.u[feet.edge], mesh.v[feet.edge]]
    point, vertex = point[mesh.degree[vertex] > 2], vertex[mesh.degree[vertex] > 2]
    at_junction = np.zeros(len(xy), bool)
    at_junction[point[lines.ruler.metres(xy[point], mesh.point[vertex]) < CLEAR]] = True
    # A road that is no nearer than the segment's own end continues it, and does not run beside it.
    beside = feet.only((lines.segment[feet.edge] != segments[feet.point]) & (feet.distance < 0.9 * to_end[feet.point]))
    clearance = np.full(len(xy), CLEAR)
    np.minimum.at(clearance, beside.point, beside.distance.round(1))
    return clearance, at_junction
