"""What a summary says about the counters, counts and records that were given."""

from __future__ import annotations

from collections.abc import Iterator

from ...translation import joined, listing, number, tr
from ..result import Summary


def counter_warnings(summary: Summary) -> Iterator[str]:
    if summary.get("unmatched"):
        yield tr("Counters that have no position or match no road: features {ids}.", ids=listing(summary["unmatched"]))
    if summary.get("one_way"):
        yield tr(
            "Counters that see only one direction of a two-way road, and so do not cover it: features {ids}.",
            ids=listing(summary["one_way"]),
        )
    if summary.get("inactive"):
        yield tr("Counters that are out of service: features {ids}.", ids=listing(summary["inactive"]))
    if summary.get("problems", {}).get("axes_swapped"):
        yield tr("Latitude and longitude were swapped in a layer of points. They were read the other way round.")


def count_sentences(summary: Summary) -> Iterator[str]:
    """Give the facts on how the counts were read."""
    if summary.get("volume_fields"):
        yield tr("Volumes were read from: {fields}.", fields=joined(" + ", summary["volume_fields"]))
    if summary.get("counts_year"):
        yield tr("The volumes are for {year}.", year=summary["counts_year"])
    bases = summary.get("counts_basis", {})
    if "records_rows" in summary:
        yield tr(
            "Rows of records: {rows}. Permanent stations: {permanent}. Short counts expanded: {expanded}.",
            rows=number(summary["records_rows"]),
            permanent=number(bases.get("permanent", 0)),
            expanded=number(bases.get("expanded", 0)),
        )
    if summary.get("counts_carried") and (growth := summary.get("counts_growth")) is not None:
        yield tr(
            "Counts from earlier years: {sites}. They were carried forward by the growth at the other sites, "
            "{growth}% a year on average.",
            sites=number(summary["counts_carried"]),
            growth=number(100 * growth, 1),
        )
    elif summary.get("counts_carried"):
        yield tr(
            "Counts from earlier years: {sites}. No site shows the growth since then, so they were used unchanged.",
            sites=number(summary["counts_carried"]),
        )


def count_warnings(summary: Summary) -> Iterator[str]:
    """Give what needs the planner's attention in the counts and records."""
    yield from counter_warnings(summary)
    bases, problems = summary.get("counts_basis", {}), summary.get("problems", {})
    if "records_dates" in summary:
        yield tr(
            "The dates of the records could be day first or month first. They were read day first. "
            "If that is wrong, give the record field date_order=mdy."
        )
    if bases.get("unexpanded"):
        yield tr(
            "Short counts that are not expanded, since no permanent station covers their days: {sites}. "
            "They may be far from the yearly mean.",
            sites=number(bases["unexpanded"]),
        )
    if left_out := sum(summary.get("records_left_out", {}).values()):
        yield tr("Values left out of the records: {values}. Problems lists them by site.", values=number(left_out))
    if summary.get("counts_zero"):
        yield tr("Sites with a count of 0, which is not used: {sites}.", sites=number(summary["counts_zero"]))
    if problems.get("count_missing"):
        yield tr("Sites with no usable count: {sites}.", sites=number(problems["count_missing"]))
    if summary.get("counts_one_way"):
        yield tr("Sites counted in one direction only: {sites}.", sites=number(summary["counts_one_way"]))
    if problems.get("records_no_site"):
        yield tr("Some sites of the records are not among the counts, so they have no position. See Problems.")


def basis_words(basis: str | None) -> str:
    """Put the field `basis` of a count into words."""
    words = {
        "given": tr("Yearly volume, as given"),
        "carried": tr("From an earlier year"),
        "permanent": tr("Permanent station"),
        "expanded": tr("Short count, expanded"),
        "unexpanded": tr("Short count, not expanded"),
        "none": tr("No count"),
    }
    return words.get(basis or "", basis or "")
