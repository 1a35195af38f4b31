"""The `volumes` layer: a line for each piece of road."""

from __future__ import annotations

import json

import numpy as np

from ...arrays import Bools, Floats, ranges, sums
from ...estimating.cutting import Cuts
from ...estimating.volumes import VolumeEstimate
from ...estimation.volumes.model import NORMAL_WIDTH
from ...network.kilometres import segment_kilometres
from ...network.matching.count_sites import CountSites
from ...network.network import Network
from ..sections.columns import numbered, real, whole
from ..table import Column, Table, many_lines

COUNT_VARIANCE = 0.05**2
"""Of the logarithm of a full year's count: the error of the equipment, and the change from year to year."""
LEAST_WEIGHT = 0.05
"""A count with less weight in an estimate is not named, unless it is the heaviest."""


def volume_table(network: Network, sites: CountSites, estimate: VolumeEstimate) -> Table:
    """Give each piece the volume of its own line: its count if it has one, and otherwise the estimate."""
    roads, volumes, cuts = estimate.roads, estimate.volumes, estimate.roads.cuts
    directions = np.where(roads.description.one_way, 1, 2)
    counted, log_count, variance, own_sites = _counts_on_pieces(sites, estimate)
    middle = np.exp(np.where(counted, log_count, volumes.log_volume)) * directions / 2
    factor = np.exp(np.where(counted, NORMAL_WIDTH * np.sqrt(variance), volumes.half_range))
    names = [sites.site[row] for row in roads.site.tolist()]
    behind = [
        own_sites.get(piece)
        or [[names[count], weight] for count, weight in zip(counts, weights) if weight >= min(LEAST_WEIGHT, weights[0])]
        for piece, (counts, weights) in enumerate(zip(volumes.behind.tolist(), volumes.weight.round(2).tolist()))
    ]
    road, (km_from, km_to) = network.road[cuts.segment].tolist(), _kilometres(network, cuts)
    columns = {
        "seg_id": numbered(cuts.segment),
        "volume": real(np.where(counted, significant(middle, 7), significant(middle))),
        "vol_low": real(significant(middle / factor)),
        "vol_high": real(significant(middle * factor)),
        "basis": Column(str, np.where(counted, "counted", "estimated").tolist()),
        "directions": whole(directions),
        "road": Column(str, [network.roads.names[index] or None for index in road]),
        "state": Column(str, [network.roads.traits.state[index] or None for index in road]),
        "km_from": real(km_from, 2),
        "km_to": real(km_to, 2),
        "class": Column(str, [roads.classes.name[index] or None for index in road]),
        "length_km": real(cuts.metres / 1000, 3),
        "sites": Column(str, [json.dumps(each, ensure_ascii=False) for each in behind]),
    }
    return Table("LineString", _lines(network, cuts), columns)


def significant(values: Floats, digits: int = 3) -> Floats:
    """Round to this many digits, so that an estimate does not look exact."""
    return np.array([float(f"{value:.{digits}g}") for value in values.tolist()])


def _counts_on_pieces(
    sites: CountSites, estimate: VolumeEstimate
) -> tuple[Bools, Floats, Floats, dict[int, list[list[object]]]]:
    """Mark the counted pieces, and give their log(volume), its variance, and their sites with a weight for each.

    A count of one direction of a two-way line is only evidence: the line's volume is still an estimate.
    """
    roads, size = estimate.roads, len(estimate.roads.cuts.segment)
    count = np.flatnonzero(estimate.model.process.used & (sites.counted_share[roads.site] >= 1))
    dual = count[roads.opposite[count] >= 0]
    piece, count = np.r_[roads.piece[count], roads.opposite[dual]], np.r_[count, dual]
    log_volume, precision = roads.counts.log_volume[count], 1 / (COUNT_VARIANCE + roads.counts.variance[count])
    weight = precision / sums(piece, precision, size)[piece]
    mean = sums(piece, weight * log_volume, size)
    # Where the counts of one piece disagree, its range covers that.
    variance = sums(piece, weight * (1 / precision + (log_volume - mean[piece]) ** 2), size)
    own: dict[int, list[list[object]]] = {}
    for index, row, share in zip(piece.tolist(), roads.site[count].tolist(), weight.round(2).tolist()):
        own.setdefault(index, []).append([sites.site[row], share])
    return variance > 0, mean, variance, own


def _kilometres(network: Network, cuts: Cuts) -> Floats:
    """Give the km at the start and at the end of each piece's line, or NaN. Shape (2, pieces)."""
    at_ends = segment_kilometres(network)
    if at_ends is None:
        return np.full((2, len(cuts.segment)), np.nan)
    first, last = at_ends[cuts.segment].T
    return first + np.array([cuts.start, cuts.end]) * (last - first)


def _lines(network: Network, cuts: Cuts) -> list[bytes | None]:
    """Cut the line of each segment where its pieces meet."""
    xy, first_vertex = network.lines.vertices()
    bounds = np.array(first_vertex)
    steps = network.ruler.metres(xy[:-1], xy[1:])
    # All the lines are measured as one, with a step of a metre from each to the next.
    steps[bounds[1:-1] - 1] = 1
    metres = np.r_[0, np.cumsum(steps)]
    first, last = metres[bounds[:-1]][cuts.segment], metres[bounds[1:] - 1][cuts.segment]
    start, end = first + cuts.start * (last - first), first + cuts.end * (last - first)
    low, high = np.searchsorted(metres, start + 1e-6), np.searchsorted(metres, end - 1e-6)
    sizes = np.maximum(high - low, 0) + 2
    piece, vertex = ranges(low - 1, sizes)
    at = np.clip(metres[np.clip(vertex, 0, len(metres) - 1)], start[piece], end[piece])
    after = np.cumsum(sizes)
    at[after - sizes], at[after - 1] = start, end
    return many_lines(np.column_stack([np.interp(at, metres, column) for column in xy.T]), [0, *after.tolist()])
