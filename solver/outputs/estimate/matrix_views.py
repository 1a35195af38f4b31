"""Desire lines: the heaviest pairs of a matrix, of one municipality, or at one count."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints
from ..sections.columns import numbered, real
from ..table import Column, Table, line
from .saved_matrix import SavedMatrix


@dataclass(frozen=True)
class PairsView:
    name: str
    pairs: int
    trips: float
    """Vehicles a day, of all the pairs."""
    lines: Table
    """The heaviest pairs first, with the fields of `desire_lines`."""


def pairs_of_municipality(matrix: str, xy: Sequence[float], most: int = 50) -> PairsView:
    """List the pairs of the municipality that is nearest to a point in the result's CRS."""
    saved = SavedMatrix.unpacked(matrix)
    municipality = int(np.nanargmin(np.hypot(*(saved.xy - np.asarray(xy)).T)))
    pairs = np.flatnonzero((saved.origin == municipality) | (saved.destination == municipality))
    trips = float(saved.trips[pairs].sum(dtype=float))
    return PairsView(saved.labels[municipality], len(pairs), trips, desire_lines(saved, pairs, most))


def pairs_at_count(matrix: str, site: str, seg_id: int, most: int = 50) -> PairsView:
    """List the pairs that pass a count, each with the trips that pass. A count that the matrix left out has none."""
    saved = SavedMatrix.unpacked(matrix)
    if (site, seg_id) not in saved.sites:
        return PairsView(site, 0, 0.0, desire_lines(saved, np.zeros(0, np.int64), most))
    row = saved.sites.index((site, seg_id))
    passing = saved.passing_site == row
    lines = desire_lines(saved, saved.passing_pair[passing], most, saved.passing_share[passing])
    return PairsView(site, int(saved.site_pairs[row]), float(saved.site_trips[row]), lines)


def desire_lines(saved: SavedMatrix, pairs: Ints, most: int, share: Floats | None = None) -> Table:
    """Draw the heaviest of these pairs as straight lines. `share` is the part of each pair's trips to show."""
    share = np.ones(len(pairs)) if share is None else share.astype(float)
    heaviest = np.argsort(-saved.trips[pairs] * share, kind="stable")[:most]
    pairs, share = pairs[heaviest], share[heaviest]
    origin, destination = saved.origin[pairs], saved.destination[pairs]
    columns = {
        "rank": numbered(np.arange(len(pairs))),
        "origin": Column(str, [saved.labels[end] for end in origin.tolist()]),
        "destination": Column(str, [saved.labels[end] for end in destination.tolist()]),
        "trips": real(saved.trips[pairs] * share, 3),
        "prior": real(saved.prior[pairs] * share, 3),
        "seen": real(saved.seen_both_ways()[pairs].astype(float), 3),
    }
    ends = np.stack([saved.xy[origin], saved.xy[destination]], axis=1)
    return Table("LineString", [line(xy) if np.isfinite(xy).all() else None for xy in ends], columns)
