"""An O-D matrix as one string, which a saved estimate keeps in place of a million rows."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

from ...arrays import Floats, Ints
from ...errors import InputError
from ...translation import tr
from ..sections.packing import DAMAGED, pack, unpack


@dataclass(frozen=True)
class SavedMatrix:
    """The names of the fields are the file format. A released one never changes."""

    # For each municipality of the layer
    labels: list[str]
    """The text by which a pairs table names it."""
    zone_numbers: Ints
    """Its code, or else its position in the layer, from 1."""
    xy: Floats
    # For each pair
    origin: Ints
    destination: Ints
    trips: Floats
    """Vehicles a day, in both directions together."""
    prior: Floats
    forth: Floats
    """The share of both that goes from the origin to the destination."""
    seen: Floats
    """Shape (2, pairs): the share of the trips that pass a count, from the origin and back to it."""
    # For each count that the matrix used
    sites: list[tuple[str, int]]
    """Its `site` and `seg_id`."""
    site_pairs: Ints
    """How many pairs pass it."""
    site_trips: Floats
    # For each of the heaviest pairs at each of those counts
    passing_site: Ints
    passing_pair: Ints
    passing_share: Floats

    def packed(self) -> str:
        arrays = {part.name: getattr(self, part.name) for part in fields(self) if part.name not in ("labels", "sites")}
        return pack(arrays, [self.labels, self.sites])

    @staticmethod
    def unpacked(text: str) -> SavedMatrix:
        if not text:
            raise InputError(tr("This result has no O-D matrix. Estimate the volumes again, and ask for the matrix."))
        try:
            arrays, (labels, sites) = unpack(text)
            matrix = SavedMatrix(labels=labels, sites=[(site, seg_id) for site, seg_id in sites], **arrays)
            matrix._require_whole()
        except DAMAGED as error:
            raise InputError(tr("The matrix saved with this estimate is damaged. Run the estimate again.")) from error
        return matrix

    def seen_both_ways(self) -> Floats:
        return self.forth * self.seen[0] + (1 - self.forth) * self.seen[1]

    def _require_whole(self) -> None:
        alike = (
            (self.labels, self.zone_numbers, self.xy),
            (self.origin, self.destination, self.trips, self.prior, self.forth, *self.seen),
            (self.sites, self.site_pairs, self.site_trips),
            (self.passing_site, self.passing_pair, self.passing_share),
        )
        limits = (np.r_[self.origin, self.destination], len(self.labels)), (self.passing_pair, len(self.trips))
        in_range = all(((indices >= 0) & (indices < limit)).all() for indices, limit in limits)
        if not in_range or any(len(set(map(len, group))) > 1 for group in alike):
            raise ValueError
