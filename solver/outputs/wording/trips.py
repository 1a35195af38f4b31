"""What a summary says of the modelled trips, in a planner's words."""

from __future__ import annotations

from collections.abc import Iterator

from ...translation import amount, listing, number, percent, tr
from ..result import Summary

MILESTONES = (0.5, 0.75, 0.9, 0.95, 0.99)


def trip_facts(summary: Summary) -> Iterator[str]:
    if summary.get("trips_skipped"):
        yield tr("Trips were not modelled, as that takes long on a map this large. The trips objective models them.")
    if not summary.get("trips_total"):
        return
    yield tr(
        "Trips seen on their fastest route: {share}, or about {varied} when travel times vary by up to 20%.",
        share=percent(summary["trips_seen"]),
        varied=percent(summary["trips_seen_varied"]),
    )
    # A plan for pairs has its own order, which says little of how many counters a share of the trips needs.
    if summary.get("objective") == "trips" and (steps := _milestones(summary["trips_curve"])):
        yield tr("New counters needed, in the roll-out's order: {steps}.", steps="; ".join(steps))
    if summary["unseen_trips"]:
        pairs = [f"{a} \N{EN DASH} {b} ({_small(share)})" for a, b, share in summary["unseen_trips"][:5]]
        yield tr("Heaviest trips that no counter sees: {pairs}.", pairs=", ".join(pairs))
    yield _source(summary)


def trip_warnings(summary: Summary) -> Iterator[str]:
    if summary.get("trips_total") == 0:
        yield tr("There is no trip to see: no pair has both a route and a weight above 0.")
    elif summary.get("trips_unrouted"):
        yield tr(
            "Trips of the table that have no route, and are left out of the share seen: {share}.",
            share=_small(summary["trips_unrouted"]),
        )
    if summary.get("pairs_wrong_way"):
        yield tr(
            "Pairs routed against a one-way road, as the map gives them no other way: {count}. "
            "Its edge may cut a road, or a direction may be wrong.",
            count=number(summary["pairs_wrong_way"]),
        )
    if summary.get("population_missing"):
        yield tr(
            "Municipalities with no population, whose trips are modelled on the median: {names}.",
            names=listing(summary["population_missing"]),
        )
    if summary.get("trips_sampled"):
        yield tr(
            "There are so many pairs that a sample stands for the light ones. The trip figures are of that sample."
        )


def _source(summary: Summary) -> str:
    if summary["demand"] == "table":
        return tr("Trips come from the pairs table. Their routes are modelled, so flows are not counts.")
    decay = amount(summary["decay"])
    if summary["demand"] == "equal":
        return tr(
            "Trips come from a gravity model with a decay of {decay}. With no population field, all municipalities "
            "weigh the same. Modelled flows are not counts.",
            decay=decay,
        )
    return tr(
        'Trips come from a gravity model on the field "{field}", with a decay of {decay}. '
        "Modelled flows are not counts.",
        field=summary.get("population_field") or "?",
        decay=decay,
    )


def _milestones(curve: list[float]) -> list[str]:
    reached = {next((n for n, seen in enumerate(curve) if seen >= share - 1e-9), 0): share for share in MILESTONES}
    return [
        tr("{count} for {share} of trips", count=number(count), share=percent(share))
        for count, share in reached.items()
        if count
    ]


def _small(share: float) -> str:
    return percent(share) if share >= 0.001 else f"< {percent(0.001)}"
