"""What the summary of an estimate says, in a planner's words."""

from __future__ import annotations

from collections.abc import Iterator

from ...translation import listing, number, rounded, tr, whole_percent
from ..result import Summary
from .counts import count_sentences, count_warnings
from .map import map_facts
from .matrix import matrix_alerts, matrix_facts
from .reading import reading_warnings
from .statement import Statement
from .stations import installed_facts

TOO_FEW_TO_TEST, FEW_COUNTS = 10, 30
MOSTLY_UNLIKE = 0.3
"""The share of the road length that is unlike the counted roads, above which the errors do not speak for it."""


def describe_estimate(summary: Summary) -> Statement:
    return Statement(_headline(summary), list(_alerts(summary)), list(_facts(summary)), list(_warnings(summary)))


def _headline(summary: Summary) -> str:
    km, used = rounded(summary["network_km"]), summary["counts_used"]
    between, other_roads = summary.get("error_median"), summary.get("error_median_other_roads")
    if used == 1:
        return tr("Rough volumes for {km} km from 1 count.", km=km)
    if used < TOO_FEW_TO_TEST or between is None:
        return tr("Rough volumes for {km} km from {counts} counts.", km=km, counts=number(used))
    volumes = tr("Volumes for {km} km from {counts} counts.", km=km, counts=number(used))
    if other_roads is None:
        return volumes + " " + tr("Expect an error of about {error} between the counts.", error=whole_percent(between))
    if summary["unlike_counts_share"] > MOSTLY_UNLIKE:
        errors = tr(
            "On roads like the counted ones, expect an error of about {between} between the counts, and {other} on a "
            "road with none.",
            between=whole_percent(between),
            other=whole_percent(other_roads),
        )
        return volumes + " " + errors
    errors = tr(
        "Expect an error of about {between} between the counts on a road, and {other} on a road with none.",
        between=whole_percent(between),
        other=whole_percent(other_roads),
    )
    return volumes + " " + errors


def _alerts(summary: Summary) -> Iterator[str]:
    if summary["counts_used"] < TOO_FEW_TO_TEST:
        yield tr(
            "There are too few counts to test the estimate. It is mostly the model: use the ranges, and count more."
        )
        yield from matrix_alerts(summary)
        return
    if summary["counts_used"] < FEW_COUNTS:
        yield tr("With so few counts, the ranges are wide and these errors are themselves uncertain.")
    if summary.get("error_median_other_roads") is None:
        yield tr("All the counts are on one road, so the error on other roads is not known.")
    if summary["unlike_counts_share"] > MOSTLY_UNLIKE:
        alert = tr(
            "{share} of the road length is unlike the counted roads, so these errors are too low for it. "
            "Over all roads, a typical range runs from {low} to {high} times the estimate.",
            share=whole_percent(summary["unlike_counts_share"]),
            low=number(1 / summary["range_factor"], 1),
            high=number(summary["range_factor"], 1),
        )
        classes = summary["uncounted_classes"]
        yield alert + " " + tr("Classes with no count: {names}.", names=listing(classes, 5)) if classes else alert
    yield from matrix_alerts(summary)


def _facts(summary: Summary) -> Iterator[str]:
    yield tr(
        "Estimated traffic: about {total} vehicle-km a day, probably between {low} and {high}.",
        total=rounded(summary["vehicle_km"], 2),
        low=rounded(summary["vehicle_km_low"], 2),
        high=rounded(summary["vehicle_km_high"], 2),
    )
    coverage = summary.get("interval_coverage")
    if coverage is not None and summary["counts_used"] >= TOO_FEW_TO_TEST:
        yield tr(
            "Each count was predicted from the others. Half of the errors were below those stated, and {share} of the "
            "counts were inside their range. A range should hold 8 counts in 10.",
            share=whole_percent(coverage),
        )
    if summary.get("leans_on_table"):
        yield tr("Your table of trips explains the counts well, so the estimate follows it.")
    elif summary.get("leans_on_table") is not None:
        yield tr("Your table of trips does not explain the counts alone, so it is only one of the estimate's inputs.")
    if summary["one_way_km"] >= 1:
        yield tr(
            "{km} km are one-way lines or single carriageways of a dual road. Each shows the volume of its own "
            "direction: half of the road's.",
            km=rounded(summary["one_way_km"]),
        )
    yield from count_sentences(summary)
    yield from installed_facts(summary)
    yield from matrix_facts(summary)
    yield from map_facts(summary)


def _warnings(summary: Summary) -> Iterator[str]:
    if summary["counts_doubtful"]:
        yield tr(
            "Doubtful counts, which the others contradict and which are not used: {sites}. Check them under Problems.",
            sites=number(summary["counts_doubtful"]),
        )
    if summary["counts_unmatched"]:
        yield tr(
            "Counts that match no road, and are not used: {sites}. Problems names each, with the likely cause.",
            sites=number(summary["counts_unmatched"]),
        )
    yield from count_warnings(summary)
    if summary.get("planned_roads"):
        yield tr(
            "Roads that are only planned, and get a volume as if they were open: {roads}.",
            roads=number(summary["planned_roads"]),
        )
    yield from reading_warnings(summary)
