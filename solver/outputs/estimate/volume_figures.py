"""The figures of an estimate. Each error is measured at counts that were left out, never at fitted ones."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...arrays import Floats, sums
from ...estimating.volumes import VolumeEstimate
from ...estimation.volumes.model import HeldOut
from ...network.matching.count_sites import CountSites
from ...network.network import Network
from ..result import Summary
from .volume_layer import significant

ROUND_VOLUMES = np.outer(10.0 ** np.arange(-2, 8), (1, 2, 5)).ravel()
COUNTS_PER_SIZE, MOST_SIZES = 10, 5
MOST_CLASSES = 30
"""The shorter classes beyond these are reported together, with no name."""


def volume_figures(network: Network, sites: CountSites, estimate: VolumeEstimate) -> Summary:
    roads, model, volumes = estimate.roads, estimate.model, estimate.volumes
    km, total, factor = roads.cuts.metres / 1000, volumes.vehicle_km.sum(), np.exp(volumes.total_half_range)
    middle, low, high = significant(np.array([total, total / factor, total * factor])).tolist()
    classes = _by_class(network, estimate)
    return {
        "job": "estimate",
        "counts_used": int(model.process.used.sum()),
        "counts_doubtful": int((~model.process.used).sum()),
        "counts_unmatched": int((sites.segment < 0).sum()),
        "error_median": _median_error(model.between_counts.error),
        "error_median_other_roads": _median_error(model.other_roads.error),
        "interval_coverage": _coverage(model.between_counts),
        "interval_coverage_other_roads": _coverage(model.other_roads),
        "errors_by_volume": _by_volume(sites.volume[roads.site], model.between_counts.error),
        "network_km": round(float(km.sum()), 1),
        "one_way_km": round(float(km[roads.description.one_way].sum()), 1),
        "vehicle_km": middle,
        "vehicle_km_low": low,
        "vehicle_km_high": high,
        "vehicle_km_by_class": classes,
        "range_factor": round(float(np.exp(np.average(volumes.half_range, weights=km))), 2),
        "unlike_counts_share": round(float(np.average(volumes.unlike_counts, weights=km)), 3),
        "uncounted_classes": [row["class"] for row in classes if row["class"] and not row["counts"]],
        "leans_on_table": model.chosen == 1 if len(roads.description.priors) > 1 else None,
    }


def _median_error(log_error: Floats) -> float | None:
    tested = log_error[np.isfinite(log_error)]
    return round(float(np.median(np.abs(np.expm1(tested)))), 4) if len(tested) else None


def _coverage(held_out: HeldOut) -> float | None:
    tested = np.isfinite(held_out.error)
    return round(float((np.abs(held_out.error) <= held_out.half_range)[tested].mean()), 4) if tested.any() else None


def _by_volume(volume: Floats, log_error: Floats) -> list[dict[str, Any]]:
    """Split the counts at round volumes into sizes with about as many in each."""
    volume, log_error = volume[np.isfinite(log_error)], log_error[np.isfinite(log_error)]
    if not len(volume):
        return []
    sizes = int(np.clip(len(volume) // COUNTS_PER_SIZE, 1, MOST_SIZES))
    even = np.quantile(volume, np.arange(1, sizes) / sizes)
    edges = np.unique(ROUND_VOLUMES[np.abs(np.log(even[:, None] / ROUND_VOLUMES)).argmin(axis=1)]).tolist()
    rows = []
    for low, high in zip([0.0, *edges], [*edges, None]):
        chosen = (volume >= low) & (volume < (high or np.inf))
        if chosen.any():
            rmse = np.sqrt(np.mean((volume[chosen] * np.expm1(log_error[chosen])) ** 2))
            rows.append(
                {
                    "low": low,
                    "high": high,
                    "counts": int(chosen.sum()),
                    "error_median": _median_error(log_error[chosen]),
                    "rmse_share": round(float(rmse / volume[chosen].mean()), 4),
                }
            )
    return rows


def _by_class(network: Network, estimate: VolumeEstimate) -> list[dict[str, Any]]:
    """Give the classes in falling order of their length."""
    roads, road = estimate.roads, network.road[estimate.roads.cuts.segment]
    _, first, label = np.unique(roads.classes.labels[road, 0], return_index=True, return_inverse=True)
    order = np.argsort(-sums(label, roads.cuts.metres, len(first)), kind="stable")
    names = [roads.classes.name[index] for index in road[first[order[:MOST_CLASSES]]].tolist()]
    names += [""] * (len(order) > MOST_CLASSES)
    row = np.minimum(np.argsort(order), MOST_CLASSES)[label]
    km, vehicle_km = (
        sums(row, values, len(names)) for values in (roads.cuts.metres / 1000, estimate.volumes.vehicle_km)
    )
    counts = np.bincount(row[roads.piece[estimate.model.process.used]], minlength=len(names))
    values = zip(names, km.round(1).tolist(), counts.tolist(), significant(vehicle_km).tolist())
    return [dict(zip(("class", "km", "counts", "vehicle_km"), each)) for each in values]
