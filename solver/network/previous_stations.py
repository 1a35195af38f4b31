"""Find an earlier plan's stations on this network. Segment numbers change between runs, so places decide."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, least_in_groups
from ..errors import InputError
from ..inputs.fields import text
from ..inputs.layer import Layer
from ..job import Job
from ..translation import tr
from .gather.municipalities import points_of
from .gather.roads import require_crs, require_on_earth
from .network import Network

MOST_NUMBER = 10**9 - 1
"""With room above it in a 32-bit field."""


@dataclass(frozen=True)
class Previous:
    """The earlier stations that have a place."""

    xy: Floats
    number: Ints
    """Distinct, from 1."""
    segment: Ints
    """-1 where no road is near, or a nearer station has the segment."""
    share: Floats
    names: dict[str, list[str]]
    """Their roads and towns, by the names of those fields, as far as the layer has them."""


def previous_stations(network: Network, job: Job) -> Previous | None:
    layer = job.previous
    if layer is None:
        return None
    xy, feature = points_of(layer)
    if any(geometry is not None for geometry in layer.geometries) and not len(xy):
        raise InputError(tr("{name} has no points. Give the stations of the earlier plan.", name=layer.name))
    if len(xy):
        require_crs(layer)
        require_on_earth(layer, xy, job.transform, "previous")
        xy = xy if layer.crs == network.roads.crs else job.transform(xy, layer.crs, network.roads.crs)
    segment, share, distance = network.locate(xy, job.options.counter_distance)
    names = {
        name: [text(values[index]) for index in feature.tolist()]
        for name in ("road_name", "town_a", "town_b")
        if (values := layer.find(name))
    }
    return Previous(xy, completed(stated_numbers(layer)[feature]), one_a_segment(segment, distance), share, names)


def previous_segments(network: Network, job: Job) -> Bools | None:
    """The segments that earlier stations stand on, forbidden ones too."""
    previous = previous_stations(network, job)
    return None if previous is None else np.isin(np.arange(len(network.length)), previous.segment)


def one_a_segment(segment: Ints, distance: Floats) -> Ints:
    """Each point's segment, or -1 if a nearer point has it."""
    alone, matched = np.full(len(segment), -1), np.flatnonzero(segment >= 0)
    nearest = matched[least_in_groups(segment[matched], distance[matched])]
    alone[nearest] = segment[nearest]
    return alone


def stated_numbers(layer: Layer) -> Ints:
    """The field `station` of each feature, with 0 for what is no station number."""
    written = map(text, layer.find("station") or [None] * len(layer.ids))
    return np.array([int(n) if n.isdecimal() and len(n) <= len(str(MOST_NUMBER)) else 0 for n in written], np.int64)


def completed(numbers: Ints, highest: int = 0) -> Ints:
    """Each 0, and each repeat of a number, gets the next number above all of these and `highest`."""
    lacking = np.ones(len(numbers), bool)
    lacking[np.unique(numbers, return_index=True)[1]] = False
    lacking |= numbers == 0
    return np.where(lacking, numbers.max(initial=highest) + np.cumsum(lacking), numbers)
