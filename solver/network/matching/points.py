"""Match the features of a layer to segments: counters, count sites, candidate sites and earlier stations."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from shapely.geometry import Point

from ...arrays import Floats, Ints
from ...errors import InputError
from ...inputs.fields import coordinate
from ...inputs.layer import Layer
from ...inputs.tables.point_table import LATITUDE, LONGITUDE
from ...inputs.tables.sheets import find_column
from ...job import Job
from ...translation import tr
from ..gather.municipalities import points_of
from ..gather.roads import require_crs, require_on_earth
from ..network import Network


@dataclass(frozen=True)
class Matches:
    """One row for each point of a layer, and one for each feature that has no point."""

    layer: Layer
    feature: Ints
    """The row's index in the layer."""
    xy: Floats
    """In the CRS of the roads. NaN where the row has no position."""
    segment: Ints
    """-1 where the row is not matched."""
    along: Floats
    distance: Floats

    @property
    def share(self) -> Floats:
        return self.along


def match_points(network: Network, layer: Layer, job: Job, role: str = "counters") -> Matches:
    """Find the segment of each point. `role` is the stem of the options that messages point to."""
    across, up = (find_column(layer.fields, names) for names in (LONGITUDE, LATITUDE))
    if across and up and all(geometry is None for geometry in layer.geometries):
        pairs = zip(map(coordinate, layer.fields[across]), map(coordinate, layer.fields[up]))
        layer = replace(
            layer, crs=layer.crs or "EPSG:4326", geometries=[None if None in p else Point(p) for p in pairs]
        )
    xy, feature = points_of(layer)
    if any(geometry is not None for geometry in layer.geometries) and not len(xy):
        raise InputError(tr("{name} has no points. The counters must be a point layer.", name=layer.name))
    if len(xy):
        require_crs(layer)
        require_on_earth(layer, xy, job.transform, role)
        xy = xy if layer.crs == network.roads.crs else job.transform(xy, layer.crs, network.roads.crs)
    missing = np.setdiff1d(np.arange(len(layer.ids)), feature)
    xy = np.r_[xy, np.full((len(missing), 2), np.nan)]
    return Matches(layer, np.r_[feature, missing], xy, *network.locate(xy, job.options.counter_distance))
