"""What a summary says of the map, in a planner's words."""

from __future__ import annotations

from collections.abc import Iterator

from ..translation import listing, number, tr
from .result import Summary


def map_facts(summary: Summary) -> Iterator[str]:
    if summary.get("boundaries"):
        yield tr("The polygons are taken as boundaries: each municipality is the road point nearest its centre.")
    problems = summary.get("problems", {})
    if problems.get("gap_closed") or problems.get("duplicate"):
        yield tr(
            "Gaps closed: {gaps}. Repeated stretches dropped: {copies}.",
            gaps=number(problems.get("gap_closed", 0)),
            copies=number(problems.get("duplicate", 0)),
        )


def map_warnings(summary: Summary) -> Iterator[str]:
    if summary.get("doubtful_gaps"):
        yield tr(
            "Open gaps that could hide a route: {count}. They head the list of problems.",
            count=number(summary["doubtful_gaps"]),
        )
    if summary["left_out"]:
        yield tr(
            "Municipalities left out, with no road near: {count} ({names}).",
            count=number(len(summary["left_out"])),
            names=listing(summary["left_out"], 30 if len(summary["left_out"]) <= 30 else 8),
        )
    if summary.get("garbled"):
        yield tr(
            "Some names were read in the wrong encoding, such as {name}. "
            "Set the layer's encoding, or save it as UTF-8.",
            name=summary["garbled"][0],
        )
    if summary.get("unmatched"):
        yield tr("Counters that match no road: features {ids}.", ids=listing(summary["unmatched"]))
    if summary["skipped_rows"]:
        yield tr(
            "Rows of the pairs table skipped, as within one municipality or to one left out: {rows}.",
            rows=listing(summary["skipped_rows"]),
        )
    if summary.get("problems", {}).get("no_geometry"):
        yield tr(
            "Roads skipped for want of a usable line: {count}.",
            count=number(summary["problems"]["no_geometry"]),
        )
