"""A summary in a planner's words, for the panel, the report, Processing and the terminal."""

from __future__ import annotations

import math
from collections.abc import Iterator

from ...translation import amount, listing, number, percent, tr
from ..result import Summary
from .estimate import describe_estimate
from .map import map_facts, map_warnings
from .statement import Statement
from .stations import station_facts, station_warnings
from .trips import trip_alerts, trip_facts, trip_warnings, trips_seen
from .where_next import volumes_verdict, where_next_alerts, where_next_facts, where_next_warnings

__all__ = ["Statement", "describe"]


def describe(summary: Summary) -> Statement:
    if summary["job"] == "estimate":
        return describe_estimate(summary)
    if summary.get("edited"):
        headline = tr("The stations were edited after the plan was checked. Audit them to see what they cover.")
        return Statement(headline, [], [], list(_warnings(summary)))
    return Statement(_headline(summary), list(_alerts(summary)), list(_facts(summary)), list(_warnings(summary)))


def _headline(summary: Summary) -> str:
    """Lead with the pairs that have no route, if any: they look separated, so a proof or a share would mislead."""
    if not summary["pairs_unreachable"] or _for_volumes(summary):
        return _verdict(summary)
    unreachable = summary["pairs_unreachable"]
    pairs = (
        tr("1 pair has no route") if unreachable == 1 else tr("{pairs} pairs have no route", pairs=number(unreachable))
    )
    if summary["job"] == "check":
        return tr("The network is in pieces: {pairs}.", pairs=pairs)
    if summary["job"] == "audit":
        return tr(
            "{counters} audited, but {pairs}: the true coverage may be lower.", counters=_counters(summary), pairs=pairs
        )
    plan = _counters(summary)
    if _for_trips(summary):
        plan = tr("{counters} for {trips}", counters=_with_existing(summary, plan), trips=trips_seen(summary))
    return tr("{plan}, but {pairs}: counters may be missing.", plan=plan, pairs=pairs)


def _counters(summary: Summary) -> str:
    planned, sites = summary["counters"], summary.get("sites", summary["counters"])
    counters = tr("1 counter") if planned == 1 else tr("{counters} counters", counters=number(planned))
    if sites == planned:
        return counters
    if sites == 1:
        return tr("{counters} at 1 site", counters=counters)
    return tr("{counters} at {sites} sites", counters=counters, sites=number(sites))


def _with_existing(summary: Summary, counters: str) -> str:
    """Name the existing counters too, since a share includes what they see."""
    existing = summary.get("existing")
    if not existing:
        return counters
    if existing == 1:
        return tr("{counters}, with the 1 that exists,", counters=counters)
    return tr("{counters}, with the {existing} that exist,", counters=counters, existing=number(existing))


def _for_trips(summary: Summary) -> bool:
    return summary.get("objective") == "trips"


def _for_volumes(summary: Summary) -> bool:
    return summary.get("objective") == "volumes"


def _verdict(summary: Summary) -> str:
    if summary["job"] == "check":
        return tr(
            "The network has {segments} segments and {towns} municipalities.",
            segments=number(summary["segments_total"]),
            towns=number(summary["municipalities"]),
        )
    counters, share = _counters(summary), percent(summary["coverage"])
    if summary["job"] == "audit" and summary.get("trips_total"):
        return tr(
            "With {counters}, {trips} are seen, and pair coverage is {share}.",
            counters=counters,
            trips=trips_seen(summary),
            share=share,
        )
    if summary["job"] == "audit":
        return tr("Coverage is {share} with {counters}.", share=share, counters=counters)
    if summary["priced"]:
        counters = tr("{counters} at a cost of {cost}", counters=counters, cost=amount(summary["cost"]))
    if _for_volumes(summary):
        return volumes_verdict(summary, counters)
    if _for_trips(summary):
        counters = tr("{counters} for {trips}", counters=_with_existing(summary, counters), trips=trips_seen(summary))
    elif summary["budget"] is not None or summary["target"] is not None:
        counters = tr("{counters} for {share} coverage", counters=_with_existing(summary, counters), share=share)
    return _with_proof(summary, counters)


def _with_proof(summary: Summary, counters: str) -> str:
    if (most := summary.get("trips_bound")) is not None:
        if summary["optimal"]:
            return tr("{plan}; no plan within the budget sees more (proven optimal).", plan=counters)
        rounded_up = percent(math.ceil(most * 1000) / 1000)
        return tr("{plan}; no plan within the budget can see more than {bound}.", plan=counters, bound=rounded_up)
    if summary["optimal"] and summary["budget"] is not None:
        return tr("{plan}; no plan within the budget covers more (proven optimal).", plan=counters)
    if summary["optimal"] and summary["priced"]:
        return tr("{plan}; no cheaper plan exists (proven optimal).", plan=counters)
    if summary["optimal"]:
        return tr("{plan}; no plan with fewer exists (proven optimal).", plan=counters)
    if summary["lower_bound"] is None:
        return tr("{plan}: the best plan found, with no proof that it is the best possible.", plan=counters)
    return tr(
        "{plan}; any plan needs at least {bound} (a gap of {gap}%).",
        plan=counters,
        bound=amount(summary["lower_bound"]),
        gap=number(100 * (1 - summary["lower_bound"] / summary["cost"]), 2),
    )


def _alerts(summary: Summary) -> Iterator[str]:
    if summary["pairs_unreachable"]:
        yield tr(
            "Pairs with no route at all: {pairs}. If roads do link them, counters are missing.",
            pairs=number(summary["pairs_unreachable"]),
        )
    yield from trip_alerts(summary)
    yield from where_next_alerts(summary)
    if _for_volumes(summary):
        return
    if summary["pairs_inseparable"]:
        yield _inseparable(summary)
    reached = summary["trips_seen"] if _for_trips(summary) else summary["coverage"]
    if (target := summary.get("target")) is not None and reached < target / 100 - 1e-9:
        yield tr("The target of {target}% cannot be reached.", target=amount(target))


def _inseparable(summary: Summary) -> str:
    groups = [" / ".join(group[:6] + ["…"] * (len(group) > 6)) for group in summary["inseparable"]]
    pairs, names = number(summary["pairs_inseparable"]), listing(groups, 4)
    if "candidates" in summary:
        return tr(
            "Pairs that no counter at a candidate site can separate: {pairs} ({names}).", pairs=pairs, names=names
        )
    return tr("Pairs that no counter can separate: {pairs} ({names}).", pairs=pairs, names=names)


def _facts(summary: Summary) -> Iterator[str]:
    yield from where_next_facts(summary)
    if summary["pairs_unreachable"] and not _for_volumes(summary):
        yield tr("On the roads as drawn: {verdict}", verdict=_verdict(summary))
    total, towns = number(summary["pairs_total"]), number(summary["municipalities"])
    if summary["job"] == "check":
        yield tr("Pairs to separate: {total}.", total=total)
    else:
        yield tr(
            "Pairs separated: {separated} of {total}, among {towns} municipalities.",
            separated=number(summary["pairs_separated"]),
            total=total,
            towns=towns,
        )
        if summary["weight_total"] != summary["pairs_total"]:
            yield tr("Weight separated: {share}.", share=percent(summary["coverage"]))
    if not summary["pairs_unreachable"]:
        yield tr("Every pair has a route.")
    yield from trip_facts(summary)
    if summary.get("joined_pairs"):
        pairs = [" \N{EN DASH} ".join(pair) for pair in summary["joined_pairs"][:6]]
        rest = summary["pairs_total"] - summary["pairs_separated"] > len(pairs)
        yield tr("Pairs with a route that passes no counter: {pairs}.", pairs=", ".join(pairs + ["…"] * rest))
        groups = [f"({listing(group, 4)})" for group in summary["joined_groups"]]
        yield tr("Groups that stay joined: {groups}.", groups=listing(groups, 4))
    if summary["job"] == "locate" and "existing" in summary:
        yield tr("Existing counters on the roads: {counters}.", counters=number(summary["existing"]))
    if summary.get("redundant") and "trips_seen" in summary:
        yield tr(
            "Counters that see no modelled trip and separate no further pair: features {ids}.",
            ids=listing(summary["redundant"]),
        )
    elif summary.get("redundant"):
        yield tr(
            "Counters that separate no further pair, though they may see much traffic: features {ids}.",
            ids=listing(summary["redundant"]),
        )
    yield from station_facts(summary)
    yield from map_facts(summary)


def _warnings(summary: Summary) -> Iterator[str]:
    yield from map_warnings(summary)
    yield from trip_warnings(summary)
    yield from station_warnings(summary)
    yield from where_next_warnings(summary)
