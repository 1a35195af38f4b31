"""The O-D matrix of an estimate, as figures, desire lines, columns of the counts, and its saved form."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...demand.making import Travellers
from ...estimating.matrix.estimate import MatrixEstimate, estimate_matrix
from ...estimation.matrix.fit import MUNICIPALITIES_PER_COUNT
from ...estimation.matrix.review import common_part, rmse_share, trip_ends_moved
from ...inputs.register import Register
from ...network.matching.count_sites import CountSites
from ...network.network import Network
from ...options import Options
from ...problem.question import Question
from ..result import Section, Summary
from ..sections.columns import real
from .matrix_views import desire_lines
from .saved_matrix import SavedMatrix

MOST_DESIRE_LINES, MOST_PAIRS_AT_COUNT = 200, 50
VOLUME_BANDS = (0, 1000, 2500, 5000, 10_000, 25_000)
MINUTE_BANDS = (0, 15, 30, 60, 120, 240)


def matrix_section(question: Question, travellers: Travellers, sites: CountSites, trusted: Bools) -> Section:
    """Estimate the matrix from the `trusted` counts. The columns for `counts` have a row for each of `sites`."""
    network, options = question.network, question.job.options
    matrix = estimate_matrix(network, travellers, sites, trusted, options)
    is_table = travellers.source == "table"
    saved = _saved(matrix, network, sites, options, matrix.pairs.trips * (1 if is_table else matrix.scale))
    columns = {}
    for name in ("assigned", "assigned_prior", "assigned_unseen"):
        values = np.full(len(sites.site), np.nan)
        values[matrix.sites] = getattr(matrix, name)
        columns[name] = real(values, 1)
    seen = float(np.average(saved.seen_both_ways(), weights=matrix.trips))
    pools = travellers.zones.members[travellers.zones.members > 1]
    summary: Summary = {
        "matrix_trips": float(matrix.trips.sum()),
        "matrix_pairs": len(matrix.trips),
        "matrix_omitted": matrix.pairs.omitted,
        "matrix_pooled": 0 if is_table else int(pools.sum()),
        "matrix_prior": travellers.source,
        "matrix_prior_trips": float(saved.prior.sum(dtype=float)),
        "matrix_scale": matrix.scale if is_table else 1.0,
        "matrix_counts": len(matrix.sites),
        "matrix_counts_left_out": int(sites.usable.sum()) - len(matrix.sites),
        "matrix_seen": min(seen, 1.0),
        "matrix_mostly_model": _is_mostly_prior(matrix, seen, is_table),
        **_movement(matrix),
        **_fit_at_counts(matrix, sites.volume[matrix.sites]),
    }
    lines = desire_lines(saved, np.arange(len(matrix.trips)), MOST_DESIRE_LINES)
    return Section(summary, {"desire_lines": lines}, {"counts": columns}, matrix=saved.packed())


def _is_mostly_prior(matrix: MatrixEstimate, seen: float, is_table: bool) -> bool:
    """Tell whether the counts are too few to shape the matrix. Under gravity, they must nearly fix each pair."""
    municipalities = len(np.union1d(matrix.pairs.origin, matrix.pairs.destination))
    needed = municipalities / MUNICIPALITIES_PER_COUNT if is_table else len(matrix.trips)
    return seen < 0.5 or len(matrix.sites) < needed


def _movement(matrix: MatrixEstimate) -> Summary:
    pairs, routed = matrix.pairs, np.isfinite(matrix.minutes)
    before, minutes = pairs.trips * matrix.scale, matrix.minutes[routed]
    after_share, before_share = (trips[routed] / trips[routed].sum() for trips in (matrix.trips, before))
    return {
        "matrix_moved": max(1 - common_part(matrix.trips, before), 0.0),
        "matrix_ends_moved": trip_ends_moved(pairs.origin, pairs.destination, matrix.trips, before),
        "matrix_minutes": float(after_share @ minutes),
        "matrix_prior_minutes": float(before_share @ minutes),
        "matrix_trip_lengths": [
            {**band, "share": float(after_share[rows].sum()), "prior_share": float(before_share[rows].sum())}
            for band, rows in _bands(minutes, MINUTE_BANDS)
        ],
    }


def _fit_at_counts(matrix: MatrixEstimate, counted: Floats) -> Summary:
    flows = {"": matrix.assigned, "_prior": matrix.assigned_prior, "_unseen": matrix.assigned_unseen}
    return {
        "matrix_rmse": rmse_share(matrix.assigned, counted),
        "matrix_rmse_prior": rmse_share(matrix.assigned_prior, counted),
        "matrix_rmse_unseen": rmse_share(matrix.assigned_unseen, counted),
        "matrix_errors_by_volume": [
            {
                **band,
                "counts": len(rows),
                **{f"rmse_share{ending}": rmse_share(flow[rows], counted[rows]) for ending, flow in flows.items()},
            }
            for band, rows in _bands(counted, VOLUME_BANDS)
        ],
    }


def _bands(values: Floats, lows: tuple[int, ...]) -> list[tuple[dict[str, Any], Ints]]:
    """Give the limits and the rows of each band that holds a value."""
    band, highs = np.searchsorted(lows, values, side="right") - 1, (*lows[1:], None)
    return [({"low": lows[at], "high": highs[at]}, np.flatnonzero(band == at)) for at in np.unique(band).tolist()]


def _saved(matrix: MatrixEstimate, network: Network, sites: CountSites, options: Options, prior: Floats) -> SavedMatrix:
    towns, pairs, passes = network.towns, matrix.pairs, matrix.passes
    register = Register.of_layer(towns.layer, towns.names, options.code_field)
    heaviest = [
        start + np.argsort(-passes.data[start:end] * matrix.trips[passes.indices[start:end]])[:MOST_PAIRS_AT_COUNT]
        for start, end in zip(passes.indptr, passes.indptr[1:])
    ]
    entries = np.concatenate(heaviest)
    return SavedMatrix(
        labels=[register.label(row) for row in range(len(towns.names))],
        zone_numbers=np.array(register.codes() or range(1, len(towns.names) + 1), np.int32),
        xy=towns.places(),
        origin=pairs.origin.astype(np.int32),
        destination=pairs.destination.astype(np.int32),
        trips=matrix.trips.astype(np.float32),
        prior=prior.astype(np.float32),
        forth=pairs.forth,
        seen=matrix.seen.astype(np.float32),
        sites=[(sites.site[row], int(sites.segment[row]) + 1) for row in matrix.sites.tolist()],
        site_pairs=np.diff(passes.indptr),
        site_trips=passes @ matrix.trips,
        passing_site=np.repeat(np.arange(len(heaviest), dtype=np.int32), list(map(len, heaviest))),
        passing_pair=passes.indices[entries],
        passing_share=passes.data[entries].astype(np.float32),
    )
