"""True distances in any CRS.

The roads are never reprojected, since that bends long straight pieces away from the roads that end on them.
Instead each point has a 2-by-2 frame that converts a step in map units into metres east and north.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, Ints
from ...inputs.layer import Transform

WGS84 = "EPSG:4326"
PACIFIC = "EPSG:3832"
"""A Mercator map that is cut in the Atlantic, and not at the 180th meridian."""
RADIUS = 6_378_137.0
ECCENTRICITY_SQUARED = 0.00669437999
CELLS = 1024
"""Frames are kept on a grid of this many cells a side; across a continent, scale errs by about 0.1%."""
SMALLEST_CELL = 1000.0
"""Metres."""


class Ruler:
    def __init__(self, crs: str, transform: Transform, xy: Floats) -> None:
        self.crs, self._transform = crs, transform
        # Column by column, which numpy does many times faster.
        low, high = (np.array([edge(column) for column in xy.T]) for edge in (np.min, np.max))
        self._step = float((high - low).max()) / (CELLS - 1) or 1e-6
        sample = self._measure(xy[:: len(xy) // 100 + 1])
        self._fallback = np.median(sample[np.isfinite(sample).all(axis=(1, 2))], axis=0)
        self._cell = max(self._step, SMALLEST_CELL / float(np.abs(self._fallback).max()))
        self._origin, self._last = low, ((high - low) // self._cell).astype(np.int64)
        self._frames = np.full((CELLS * CELLS, 2, 2), np.nan)

    def lonlat(self, xy: Floats) -> Floats:
        return self._transform(xy, self.crs, WGS84) if len(xy) else xy

    def frames(self, xy: Floats) -> Floats:
        indices: Ints = np.clip((xy - self._origin) / self._cell, 0, self._last).astype(np.int64)
        cell = indices[:, 0] * CELLS + indices[:, 1]
        new = np.unique(cell[np.isnan(self._frames[cell, 0, 0])])
        if len(new):
            frames = self._measure(self._origin + (np.c_[new // CELLS, new % CELLS] + 0.5) * self._cell)
            frames[~np.isfinite(frames).all(axis=(1, 2))] = self._fallback
            self._frames[new] = frames
        return self._frames[cell]

    def metres(self, start: Floats, end: Floats) -> Floats:
        """Measure the distances between nearby points."""
        return np.hypot(*in_metres(self.frames((start + end) / 2), end - start).T)

    def reach(self, xy: Floats, metres: float) -> Floats:
        """Give a radius in map units that covers this many metres in every direction."""
        (a, b), (c, d) = self.frames(xy).transpose(1, 2, 0)
        least = np.abs(np.hypot(a + d, c - b) - np.hypot(a - d, c + b)) / 2
        return 1.02 * metres / np.maximum(least, 1e-12)

    def _measure(self, xy: Floats) -> Floats:
        step = self._step
        here, across, up = np.split(np.radians(self.lonlat(np.r_[xy, xy + (step, 0), xy + (0, step)])), 3)  # noqa: RUF005 (arrays)
        with np.errstate(invalid="ignore"):
            squeeze = 1 - ECCENTRICITY_SQUARED * np.sin(here[:, 1]) ** 2
            radii = RADIUS * np.c_[np.cos(here[:, 1]) / squeeze**0.5, (1 - ECCENTRICITY_SQUARED) / squeeze**1.5]
            angles = [(other - here + np.pi) % (2 * np.pi) - np.pi for other in (across, up)]
        return np.stack(angles, axis=2) * radii[:, :, None] / step


def in_metres(frames: Floats, steps: Floats) -> Floats:
    return frames[:, :, 0] * steps[:, :1] + frames[:, :, 1] * steps[:, 1:]


def on_sphere(lonlat: Floats) -> Floats:
    """Convert to points in space, in metres, for distances too long for a frame."""
    lon, lat = np.radians(lonlat).T
    return 6_371_000 * np.c_[np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)]


def along_sphere(chord: Floats) -> Floats:
    return 2 * 6_371_000 * np.arcsin(np.minimum(chord / (2 * 6_371_000), 1))


def unit_length(xy: Floats, crs: str, transform: Transform) -> float:
    """Estimate how many metres a map unit is, in the middle of these points."""
    middle = np.median(xy[:: len(xy) // 500 + 1], axis=0)
    ends = on_sphere(np.nan_to_num(transform(np.array([middle, middle - (0, 0.01)]), crs, WGS84)))
    return float(np.linalg.norm(ends[1] - ends[0])) / 0.01


def seamless_crs(lonlat: Floats, crs: str, transform: Transform) -> str:
    """Give the CRS itself, unless it would split these points at the 180th meridian."""
    lon, lat = lonlat[(np.abs(lonlat) <= (360, 90)).all(axis=1)].T
    wrapped = (lon + 180) % 360 - 180
    # A road beside the meridian may have its town on the other side.
    astride = ((wrapped > 150).any() and (wrapped < -150).any()) or (np.abs(wrapped) > 179.9).any()
    # Longitudes from 0 to 360 would not meet those of a layer that starts at -180.
    if not (astride and np.median(np.abs(wrapped)) > 90) and not (lon > 180.001).any():
        return crs
    middle = np.median(lat)
    west, east, north = transform(np.array([(179.99, middle), (-179.99, middle), (179.99, middle + 1)]), WGS84, crs)
    return PACIFIC if np.hypot(*(east - west)) > np.hypot(*(north - west)) else crs
