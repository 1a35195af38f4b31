"""The count sites of an estimate, each on its segment and with its yearly volume."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...arrays import Floats, Ints
from ...errors import InputError
from ...inputs.counts import column_names as names
from ...inputs.fields import coordinate, text
from ...inputs.tables.sheets import find_column
from ...job import Job
from ...model.doubts import Doubt
from ...translation import tr
from ..network import Network
from .points import match_points


@dataclass(frozen=True)
class CountSites:
    """Every array and list has one entry for each site."""

    site: list[str]
    """The site's name or number, as given."""
    xy: Floats
    """In the CRS of the roads. NaN where the site has no position."""
    segment: Ints
    """-1 where the site is not matched."""
    along: Floats
    """The position on the segment, from 0 at its start to 1 at its end."""
    volume: Floats
    """The yearly mean of vehicles a day, in the directions that were counted. NaN where there is no count."""
    counted_share: Floats
    """The share of the segment's traffic that `volume` stands for.

    It is 1 as a rule, 0.5 for one direction of a two-way line, and 2 for both directions of a dual road that is
    drawn as two lines. So `volume / counted_share` is the volume of the line itself.
    """
    opposite: Ints
    """The segment of the other carriageway, where the count covers that too. Otherwise -1."""
    opposite_along: Floats
    variance: Floats
    """Of log(volume), beyond that of a full year's count: for an older year, a short count, or one direction."""
    doubts: list[Doubt] = field(default_factory=list)


def count_sites(network: Network, job: Job, required: bool = True) -> CountSites:
    """Match the counts of `job.counters` to segments. With `required` False, the layer may have no volumes."""
    layer = job.counters
    if layer is None:
        raise InputError(tr("Choose the layer of counts."))
    found = match_points(network, layer, job)
    fields = job.options.volume_field or list(filter(None, [find_column(layer.fields, names.VOLUME)]))
    if not fields and required:
        raise InputError(tr("{name} has no field of volumes.", name=layer.name))
    columns = [np.array([coordinate(value) for value in layer.column(name)], float) for name in fields]
    size = len(found.feature)
    volume = np.sum(columns, axis=0)[found.feature] if columns else np.full(size, np.nan)
    site = layer.fields.get(find_column(layer.fields, names.SITE) or "", layer.ids)
    return CountSites(
        site=[text(site[index]) for index in found.feature.tolist()],
        xy=found.xy,
        segment=found.segment,
        along=found.along,
        volume=np.where(volume > 0, volume, np.nan),
        counted_share=np.ones(size),
        opposite=np.full(size, -1),
        opposite_along=np.full(size, np.nan),
        variance=np.zeros(size),
    )
