"""What a summary says of the map, in a planner's words."""

from __future__ import annotations

from collections.abc import Iterator

from ...translation import listing, number, tr
from ..result import Summary
from .reading import reading_warnings


def map_facts(summary: Summary) -> Iterator[str]:
    if summary.get("boundaries"):
        yield tr("The polygons are taken as boundaries: each seat is the road point nearest its polygon's centre.")
    if summary.get("towns") == "auto":
        yield tr(
            "Municipalities are whole towns, with {km} km of streets. Roads that end at their edges: {count}.",
            km=number(summary["built_up_km"]),
            count=number(summary["entrances"]),
        )
    if summary.get("edits"):
        yield tr("Corrections applied: {count}.", count=number(summary["edits"]))
    problems = summary.get("problems", {})
    if problems.get("gap_closed") or problems.get("duplicate"):
        yield tr(
            "Gaps closed: {gaps}. Repeated stretches dropped: {copies}.",
            gaps=number(problems.get("gap_closed", 0)),
            copies=number(problems.get("duplicate", 0)),
        )


def map_warnings(summary: Summary) -> Iterator[str]:
    problems = summary.get("problems", {})
    if problems.get("edit_unmatched"):
        yield tr(
            "Corrections that no longer match the roads, and are not applied: {count}.",
            count=number(problems["edit_unmatched"]),
        )
    if summary.get("doubtful_gaps"):
        yield tr(
            "Open gaps that could hide a route: {count}. They head the list of problems.",
            count=number(summary["doubtful_gaps"]),
        )
    if summary["left_out"]:
        yield _left_out(summary)
    if summary.get("towns") == "point":
        yield tr("Each municipality is one point of one road, so trips that leave it by another road are missed.")
    if summary.get("gaps_assumed"):
        yield tr(
            "Doubtful gaps planned as closed, so that no route is missed: {count}. Undo any that is real.",
            count=number(summary["gaps_assumed"]),
        )
    if problems.get("entrance_possible"):
        yield tr(
            "Roads that end pointing at a town, too far away to count as its entrances: {count}. Check them among "
            "the problems. Large cities have more reach where their population is known.",
            count=number(problems["entrance_possible"]),
        )
    if summary.get("planned_roads"):
        yield tr(
            "Roads that are only planned: {count}. Stations on them: {stations}.",
            count=number(summary["planned_roads"]),
            stations=number(summary["stations_on_planned"]),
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
    if summary.get("unused_columns"):
        yield tr(
            "Every row of the pairs table weighs the same. Its numbers under {columns} are not used. If they are the "
            "trips, choose that column as the weight field (--weight-field).",
            columns=listing([f'"{title}"' for title in summary["unused_columns"]]),
        )
    yield from reading_warnings(summary.get("problems", {}))
    if summary.get("problems", {}).get("no_geometry"):
        yield tr(
            "Roads skipped for want of a usable line: {count}.",
            count=number(summary["problems"]["no_geometry"]),
        )


def _left_out(summary: Summary) -> str:
    names = summary["left_out"]
    return tr(
        "Municipalities left out, with no road near: {count} of {total} ({names}). No trip of theirs is "
        "planned for. Add the roads that reach them, such as a state's layer, or raise the maximum distance.",
        count=number(len(names)),
        total=number(len(names) + summary["municipalities"]),
        names=listing(names),
    )
