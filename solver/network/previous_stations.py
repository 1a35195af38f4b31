"""Find an earlier plan's stations on this network. Segment numbers change between runs, so positions decide."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import compress

import numpy as np

from ..arrays import Bools, Floats, Ints, least_in_groups
from ..errors import InputError
from ..inputs.fields import text
from ..inputs.layer import Layer
from ..job import Job
from ..translation import tr
from .gather.municipalities import points_of
from .matching.points import match_points
from .network import Network

MOST_NUMBER = 10**9 - 1
"""With room above it in a 32-bit field."""


@dataclass(frozen=True)
class Previous:
    """The earlier stations that have a position."""

    feature: Ints
    """The index of each in its layer."""
    xy: Floats
    number: Ints
    """Distinct, from 1."""
    segment: Ints
    """-1 where no road is near, or a nearer station has the segment."""
    along: Floats
    names: dict[str, list[str]]
    """Their roads and towns, by the names of those fields, as far as the layer has them."""

    def only(self, keep: Bools) -> Previous:
        names = {field: list(compress(values, keep)) for field, values in self.names.items()}
        return Previous(
            self.feature[keep], self.xy[keep], self.number[keep], self.segment[keep], self.along[keep], names
        )


def previous_stations(network: Network, job: Job) -> Previous | None:
    """Match the stations of `job.previous` to segments. Give None if there is no earlier plan."""
    layer = job.previous
    if layer is None:
        return None
    shapes = [shape for shape in layer.geometries if shape is not None]
    if shapes and not len(points_of(layer)[0]):
        raise InputError(tr("{name} has no points. Give the stations of the earlier plan.", name=layer.name))
    found = match_points(network, layer, job, "previous")
    placed = np.isfinite(found.xy).all(axis=1)
    feature = found.feature[placed]
    return Previous(
        feature=feature,
        xy=found.xy[placed],
        number=completed(stated_numbers(layer)[feature]),
        segment=one_a_segment(found.segment[placed], found.distance[placed]),
        along=found.along[placed],
        names={
            name: [text(values[index]) for index in feature.tolist()]
            for name in ("road_name", "town_a", "town_b")
            if (values := layer.find(name))
        },
    )


def one_a_segment(segment: Ints, distance: Floats) -> Ints:
    """Keep the nearest point of each segment. Give each point's segment, or -1 for the others."""
    alone, matched = np.full(len(segment), -1), np.flatnonzero(segment >= 0)
    nearest = matched[least_in_groups(segment[matched], distance[matched])]
    alone[nearest] = segment[nearest]
    return alone


def stated_numbers(layer: Layer) -> Ints:
    """Read the field `station`, with 0 for a value that is no station number. A Portuguese export calls it Posto."""
    written = map(text, layer.find("station") or layer.find("posto") or [None] * len(layer.ids))
    return np.array([int(n) if n.isdecimal() and len(n) <= len(str(MOST_NUMBER)) else 0 for n in written], np.int64)


def completed(numbers: Ints, highest: int = 0) -> Ints:
    """Replace each 0 and each repeated number by the next number above all of these and `highest`."""
    lacking = np.ones(len(numbers), bool)
    lacking[np.unique(numbers, return_index=True)[1]] = False
    lacking |= numbers == 0
    return np.where(lacking, numbers.max(initial=highest) + np.cumsum(lacking), numbers)
