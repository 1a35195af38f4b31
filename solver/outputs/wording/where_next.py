"""What a summary says of a plan for volumes, and of candidate sites, in a planner's words."""

from __future__ import annotations

from collections.abc import Iterator

from ...translation import listing, number, tr, whole_percent
from ..result import Summary


def volumes_verdict(summary: Summary, counters: str) -> str:
    """Make the headline. `counters` is such as "30 counters"."""
    return tr(
        "{counters} for volumes on every road, with an expected error of about {error}.",
        counters=counters,
        error=whole_percent(summary["error_expected"]),
    )


def where_next_alerts(summary: Summary) -> Iterator[str]:
    if "candidates" not in summary:
        return
    sites = number(summary["candidates"] - len(summary["candidates_unmatched"]))
    if summary["objective"] == "volumes":
        yield tr("New counters stand only at candidate sites. Sites that could be used: {sites}.", sites=sites)
    else:
        yield tr(
            "New counters stand only at candidate sites, so a proof or a bound holds only among those. "
            "Sites that could be used: {sites}.",
            sites=sites,
        )


def where_next_facts(summary: Summary) -> Iterator[str]:
    if "error_curve" not in summary:
        return
    yield tr(
        "The expected error is the median by which an estimated volume would differ from a count, over all the "
        "roads between towns, with more weight on busy ones. It comes from the model, and is not measured."
    )
    if summary["error_counts"]:
        yield tr(
            "Existing counts that the model learned from: {counts}. Expected error before the new counters: {error}.",
            counts=number(summary["error_counts"]),
            error=whole_percent(summary["error_curve"][0]),
        )
    else:
        yield tr("No count was given, so the model assumes that volumes vary as they usually do on rural highways.")
    curve = summary["error_curve"]
    if steps := sorted({(len(curve) - 1) // part for part in (8, 4, 2)} - {0}):
        words = [
            tr("{error} with {counters}", error=whole_percent(curve[step]), counters=number(step)) for step in steps
        ]
        yield tr("Expected error with fewer new counters, in the roll-out's order: {steps}.", steps="; ".join(words))
    yield tr(
        "Each station was chosen where a count lowers the uncertainty most. The plan is not proven to be the best."
    )


def where_next_warnings(summary: Summary) -> Iterator[str]:
    if "error_curve" in summary and summary["counters"] < (summary["budget"] or 0):
        yield tr(
            "The plan has fewer counters than the budget. A segment gets one counter at most, and none is left "
            "that may have one."
        )
    if unused := summary.get("candidates_unmatched"):
        yield tr(
            "Candidate sites that cannot be used: features {ids}. Problems gives the reasons.", ids=listing(unused)
        )
