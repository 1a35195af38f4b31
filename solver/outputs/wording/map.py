"""What a summary says of the map, in a planner's words."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from ...translation import listing, number, tr
from ..result import Summary
from .counts import counter_warnings
from .reading import reading_facts, reading_warnings


def map_facts(summary: Summary) -> Iterator[str]:
    if summary.get("boundaries"):
        yield tr("The polygons are read as boundaries. Each seat is the point of a road nearest its polygon's centre.")
    if summary.get("towns") == "auto":
        yield tr(
            "Municipalities are whole towns, with {km} km of streets. Roads that end at their edges: {roads}.",
            km=number(summary["built_up_km"]),
            roads=number(summary["entrances"]),
        )
    if summary.get("edits"):
        yield tr("Corrections applied: {corrections}.", corrections=number(summary["edits"]))
    problems = summary.get("problems", {})
    if problems.get("gap_closed") or problems.get("duplicate"):
        yield tr(
            "Small gaps connected: {gaps}. Stretches drawn twice and used once: {copies}.",
            gaps=number(problems.get("gap_closed", 0)),
            copies=number(problems.get("duplicate", 0)),
        )
    yield from reading_facts(summary)


def map_warnings(summary: Summary) -> Iterator[str]:
    problems = summary.get("problems", {})
    if problems.get("edit_unmatched"):
        yield tr(
            "Corrections that no longer match the roads, and are not applied: {corrections}.",
            corrections=number(problems["edit_unmatched"]),
        )
    if summary.get("doubtful_gaps"):
        yield tr(
            "Gaps that are not connected and could hide a route: {gaps}. They come first under Problems.",
            gaps=number(summary["doubtful_gaps"]),
        )
    yield from _left_out(summary)
    if summary.get("towns") == "point":
        yield tr("Each municipality is one point of one road, so trips that leave it by another road are missed.")
    if summary.get("gaps_assumed"):
        yield tr(
            "Gaps in the road layer that were treated as connected: {gaps}. Check them under Problems.",
            gaps=number(summary["gaps_assumed"]),
        )
    if problems.get("entrance_possible"):
        yield tr(
            "Roads that point at a town, but end too far from it to be its entrances: {roads}. Check them under "
            "Problems. With a population field, large cities get entrances farther out.",
            roads=number(problems["entrance_possible"]),
        )
    if summary.get("planned_roads"):
        yield tr(
            "Roads that are only planned: {roads}. Stations on them: {stations}.",
            roads=number(summary["planned_roads"]),
            stations=number(summary["stations_on_planned"]),
        )
    yield from counter_warnings(summary)
    yield from reading_warnings(summary)


def _left_out(summary: Summary) -> Iterator[str]:
    no_position = summary.get("no_position", [])
    if no_position:
        yield tr(
            "Municipalities left out because they have no position: {names}. Give each one its latitude and "
            "longitude, or draw it.",
            names=listing(no_position),
        )
    if names := list((Counter(summary["left_out"]) - Counter(no_position)).elements()):
        yield tr(
            "Municipalities left out, with no road near: {left_out} of {total} ({names}). Their pairs are not "
            "separated. Add the roads that reach them, such as a state's layer, or raise the maximum distance.",
            left_out=number(len(names)),
            total=number(len(summary["left_out"]) + summary["municipalities"]),
            names=listing(names),
        )
