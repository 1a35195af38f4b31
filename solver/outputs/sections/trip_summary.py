"""The figures of the trips that some counters see."""

from __future__ import annotations

from ...checks.trips_seen import TripsSeen
from ...demand.passing import PairTrips
from ...problem.problem import Problem
from ..result import Summary

MOST_UNSEEN = 10
"""Pairs named in a summary. The layer has more."""


def trips_summary(seen: TripsSeen | None, problem: Problem) -> Summary:
    trips = problem.trips
    if trips is None or seen is None:
        return {"trips_skipped": True} if problem.trips_skipped else {}
    names, total = trips.zones.names, float(f"{trips.total:.12g}")

    def named(pairs: list[PairTrips]) -> list[list[object]]:
        return [[names[pair.origin], names[pair.destination], pair.trips / trips.total] for pair in pairs]

    summary: Summary = {
        "demand": trips.source,
        "trips_seen": seen.share,
        "trips_seen_varied": seen.varied,
        "trips_total": int(total) if total.is_integer() else total,
        "trips_unrouted": trips.unrouted,
        "trips_sampled": trips.model.sampled,
        "trips_coarse": trips.model.coarse,
        "trips_outside": float(trips.routes.weight[trips.is_outside].sum()) / (trips.total or 1),
        "trips_off_map": trips.off_map,
        "municipalities_outside": int(trips.zones.members[trips.zones.inside :].sum()),
        "municipalities_cut_off": [names[zone] for zone in trips.cut_off.tolist()],
        "pairs_wrong_way": seen.wrong_way,
        "unseen_trips": named(seen.unseen[:MOST_UNSEEN]),
        "dominant_pairs": named(seen.dominant),
    }
    if trips.source != "table":
        summary["gravity"], summary["decay"] = trips.gravity, int(trips.decay) if trips.decay % 1 == 0 else trips.decay
    return summary
