"""The `counts` layer: each site against its prediction from the other counts, and a problem for each doubtful one."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...arrays import Floats
from ...estimating.volumes import VolumeEstimate
from ...model.doubts import Doubt, Urgency, spot
from ...network.matching.count_sites import CountSites
from ...network.network import Network
from ...translation import amount, tr
from ..sections.columns import numbered, real
from ..table import Column, Table, point
from .volume_layer import significant


def count_table(network: Network, sites: CountSites, estimate: VolumeEstimate) -> Table:
    """Give a row for each site. A site with no road or no count is `unmatched`."""
    status = np.full(len(sites.site), "unmatched", object)
    status[estimate.roads.site] = np.where(estimate.model.process.used, "used", "doubtful")
    predicted, low, high = _predictions(sites, estimate)
    names = [network.roads.names[network.road[segment]] if segment >= 0 else "" for segment in sites.segment.tolist()]
    columns = {
        "site": Column(str, list(sites.site)),
        "seg_id": numbered(sites.segment),
        "volume": real(significant(sites.volume, 10)),
        "predicted": real(predicted),
        "pred_low": real(low),
        "pred_high": real(high),
        "status": Column(str, [str(value) for value in status]),
        "road": Column(str, [name or None for name in names]),
    }
    return Table("Point", [point(xy) for xy in sites.xy.tolist()], columns)


def doubtful_counts(sites: CountSites, estimate: VolumeEstimate) -> Iterator[Doubt]:
    """Yield a problem for each count that the others contradict, the most surprising first."""
    _, low, high = _predictions(sites, estimate)
    for count in np.flatnonzero(~estimate.model.process.used).tolist():
        row = int(estimate.roads.site[count])
        message = tr(
            "Site {site} counts {volume} vehicles a day, but the other counts suggest {low} to {high}. It is not used. "
            "Check its value, its position and its road.",
            site=sites.site[row],
            volume=amount(significant(sites.volume[row : row + 1], 6)[0]),
            low=amount(significant(low[row : row + 1], 2)[0]),
            high=amount(significant(high[row : row + 1], 2)[0]),
        )
        order = -1e10 - float(estimate.model.between_counts.deviations[count])
        yield Doubt(Urgency.PAIRS, "count_doubtful", message, spot(sites.xy[row]), None, order)


def _predictions(sites: CountSites, estimate: VolumeEstimate) -> Floats:
    """Give each site's prediction and the ends of its range, in the directions that it counts. Shape (3, sites)."""
    held_out, site = estimate.model.between_counts, estimate.roads.site
    result = np.full((3, len(sites.site)), np.nan)
    for row, side in enumerate((0, -1, 1)):
        result[row, site] = significant(sites.volume[site] * np.exp(held_out.error + side * held_out.half_range))
    return result
