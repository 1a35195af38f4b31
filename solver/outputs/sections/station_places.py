"""The fields that say where a station stands. New, audited and moved stations all get them here."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Floats, Ints
from ...network.geometry.ruler import along_sphere, on_sphere
from ...network.site_quality import SiteContext, judge_spots
from ...review.neighbours import Neighbours
from ..table import Column
from .columns import real

COMPASS = ("N", "NE", "E", "SE", "S", "SW", "W", "NW")


@dataclass(frozen=True)
class Gazetteer:
    ground: SiteContext
    km: Floats | None
    """Shape (segments, 2): the kilometre at nodes a and b."""
    neighbours: Neighbours
    attached: Sequence[str]
    """The names of the municipalities that `neighbours` knows."""
    seat_names: Sequence[str]
    seat_lonlat: Floats

    def columns(self, segment: Ints, along: Floats, lonlat: Floats, own: tuple[Ints, Floats]) -> dict[str, Column]:
        """Describe stations at `lonlat`. One whose segment is -1 is on no road, and has only a position.

        `own` is as in `Neighbours.of`.
        """
        on, traits = segment >= 0, self.ground.traits
        segment, along = segment[on], along[on]
        road = self.ground.road[segment].tolist()
        ends = np.full((len(road), 2), np.nan) if self.km is None else self.km[segment]
        towns = [
            [self.attached[t] if t >= 0 else None for t in side] for side in self.neighbours.of(segment, own).T.tolist()
        ]
        on_road = {
            "town_a": Column(str, towns[0]),
            "town_b": Column(str, towns[1]),
            "km": real(ends[:, 0] + along * (ends[:, 1] - ends[:, 0]), 3),
            "road_state": Column(str, [traits.state[each] or None for each in road]),
            "road_code": Column(str, [traits.code[each] or None for each in road]),
            "poor": Column(str, judge_spots(self.ground, segment, along).codes()),
        }
        rows = np.where(on, np.cumsum(on) - 1, -1).tolist()
        return {
            **{name: picked(column, rows) for name, column in on_road.items()},
            **self._landmarks(lonlat),
            "lon": real(lonlat[:, 0], 7),
            "lat": real(lonlat[:, 1], 7),
        }

    def _landmarks(self, lonlat: Floats) -> dict[str, Column]:
        """Give the nearest seat, and the straight distance and direction from it to each position."""
        seats = np.flatnonzero(np.isfinite(self.seat_lonlat).all(axis=1))
        placed, seat = np.isfinite(lonlat).all(axis=1), np.full(len(lonlat), -1)
        if len(seats):
            seat[placed] = seats[cKDTree(on_sphere(self.seat_lonlat[seats])).query(on_sphere(lonlat[placed]))[1]]
        # The middle of a municipality's boundary is no landmark for a driver.
        known = (seat >= 0) & (len(self.ground.seats) > 0)
        start, end = self.seat_lonlat[seat[known]].reshape(-1, 2), lonlat[known]
        km, point = np.full(len(seat), np.nan), np.full(len(seat), -1)
        km[known] = along_sphere(np.linalg.norm(on_sphere(end) - on_sphere(start), axis=1)) / 1000
        east, north = ((end - start + 180) % 360 - 180).T
        bearing = np.arctan2(east * np.cos(np.radians(end[:, 1])), north)
        point[known] = np.round(bearing / (2 * np.pi) * len(COMPASS)) % len(COMPASS)
        return {
            "near_town": picked(Column(str, list(self.seat_names)), seat.tolist()),
            "near_km": real(km, 2),
            "near_dir": picked(Column(str, list(COMPASS)), point.tolist()),
        }


def picked(column: Column, rows: Sequence[int]) -> Column:
    """Take these rows of a column, with -1 as null."""
    return Column(column.kind, [column.values[row] if row >= 0 else None for row in rows])


def site_numbers(site: Ints, number: Ints) -> Ints:
    """Give each site the lowest number among its stations, so that it keeps its number when they keep theirs."""
    lowest = np.full(len(site), number.max(initial=0))
    np.minimum.at(lowest, site, number)
    return lowest[site]
