"""What a summary says of the modelled trips, in a planner's words."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...translation import amount, listing, number, percent, tr
from ..result import Summary

MILESTONES = (0.5, 0.75, 0.9, 0.95, 0.99)


def trips_seen(summary: Summary) -> str:
    """Say what share of the trips is seen, and what those trips rest on."""
    share = percent(summary["trips_seen"])
    if summary.get("demand") == "table":
        return tr("{share} of the trips of your table", share=share)
    if summary.get("demand") == "equal":
        return tr("{share} of modelled trips (with all municipalities weighing the same)", share=share)
    return tr("{share} of modelled trips", share=share)


def trip_alerts(summary: Summary) -> Iterator[str]:
    if summary.get("trips_coarse") and _leads_with_trips(summary):
        yield _coarse()


def trip_facts(summary: Summary) -> Iterator[str]:
    if summary.get("trips_skipped"):
        yield tr(
            "Trips were not modelled, because that takes too long on this map. To get them, plan for trips or "
            "raise the time limit."
        )
    if not summary.get("trips_total"):
        return
    yield tr(
        "Trips seen on their fastest route: {share}, or about {varied} when travel times vary by up to 20%.",
        share=percent(summary["trips_seen"]),
        varied=percent(summary["trips_seen_varied"]),
    )
    # A plan for pairs has its own order, which says little of how many counters a share of the trips needs.
    if summary.get("objective") == "trips" and (steps := _milestones(summary["trips_curve"])):
        yield tr("New counters needed, in the order of installation: {steps}.", steps="; ".join(steps))
    if summary["unseen_trips"]:
        yield tr("Heaviest trips that no counter sees: {pairs}.", pairs=_pairs(summary["unseen_trips"][:5]))
    if summary.get("trips_outside") and not summary.get("municipalities_beyond"):
        yield _outside(summary)
    yield _source(summary)


def trip_warnings(summary: Summary) -> Iterator[str]:
    if beyond := summary.get("municipalities_beyond"):
        told = tr("Municipalities beyond the map, whose pairs are not separated: {beyond}.", beyond=number(beyond))
        yield told + " " + _outside(summary) if summary.get("trips_outside") else told
    if summary.get("trips_total") == 0:
        yield tr("There is no trip to see: no pair has both a route and a weight above 0.")
    elif summary.get("trips_unrouted"):
        yield tr(
            "Trips of the table that have no route, and are left out of the share seen: {share}.",
            share=_small(summary["trips_unrouted"]),
        )
    if summary.get("trips_off_map"):
        yield tr(
            "Trips of the table that use no road of this map, and are left out of the share seen: {share}.",
            share=_small(summary["trips_off_map"]),
        )
    if dominant := summary.get("dominant_pairs"):
        yield tr(
            "A few pairs have {share} of all trips: {pairs}. So the share seen says little about the other roads.",
            share=percent(sum(share for _, _, share in dominant)),
            pairs=_pairs(dominant),
        )
    if summary.get("municipalities_cut_off"):
        yield tr(
            "Only roads that may not be open lead to {names}, so no trips from there to the rest of the network are "
            "modelled. If those roads are open, correct them in the road layer.",
            names=listing(summary["municipalities_cut_off"]),
        )
    if summary.get("pairs_wrong_way"):
        yield tr(
            "Pairs routed against a one-way road, because the map has no other route: {pairs}. "
            "The edge of the map may cut a road, or a direction may be wrong.",
            pairs=number(summary["pairs_wrong_way"]),
        )
    if summary.get("population_missing"):
        yield tr(
            "Municipalities with no population, whose trips are modelled with the median population: {names}.",
            names=listing(summary["population_missing"]),
        )
    if summary.get("trips_coarse"):
        yield from [] if _leads_with_trips(summary) else [_coarse()]
    elif summary.get("trips_sampled"):
        yield tr(
            "There are so many pairs that a sample stands for those with few trips. The trip figures are of that "
            "sample."
        )


def _leads_with_trips(summary: Summary) -> bool:
    return summary.get("objective") == "trips" or summary["job"] == "audit"


def _coarse() -> str:
    return tr(
        "To save time, only the trips of a sample of the municipalities were modelled, so the share seen may be "
        "a few points too high. In a plan, a longer time limit gives a larger sample."
    )


def _outside(summary: Summary) -> str:
    return tr(
        "Municipalities with no road near send or receive {share} of the trips.", share=_small(summary["trips_outside"])
    )


def _source(summary: Summary) -> str:
    if summary["demand"] == "table":
        return tr("Trips come from the pairs table. Their routes are modelled, so flows are not counts.")
    # Release 0.2 had only the simple model, and did not name it.
    model = tr("a balanced gravity model") if summary.get("gravity") == "balanced" else tr("a simple gravity model")
    decay = amount(summary["decay"])
    if summary["demand"] == "equal":
        return tr(
            "Trips come from {model} with a decay of {decay}. With no population field, all municipalities "
            "weigh the same. Modelled flows are not counts.",
            model=model,
            decay=decay,
        )
    return tr(
        'Trips come from {model} on the field "{field}", with a decay of {decay}. Modelled flows are not counts.',
        model=model,
        field=summary.get("population_field") or "?",
        decay=decay,
    )


def _milestones(curve: list[float]) -> list[str]:
    reached = {next((n for n, seen in enumerate(curve) if seen >= share - 1e-9), 0): share for share in MILESTONES}
    return [
        tr("{counters} for {share} of trips", counters=number(counters), share=percent(share))
        for counters, share in reached.items()
        if counters
    ]


def _pairs(pairs: list[list[Any]]) -> str:
    return ", ".join(f"{a} \N{EN DASH} {b} ({_small(share)})" for a, b, share in pairs)


def _small(share: float) -> str:
    return percent(share) if share >= 0.001 else f"< {percent(0.001)}"
