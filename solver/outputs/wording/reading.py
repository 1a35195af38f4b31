"""What a planner must hear of how the inputs were read, even if the problems layer is never opened."""

from __future__ import annotations

from collections.abc import Iterator

from ...translation import listing, number, tr
from ..result import Summary


def reading_facts(summary: Summary) -> Iterator[str]:
    if summary.get("weight_field"):
        yield tr('The pairs are weighted by the column "{column}".', column=summary["weight_field"])
    if summary.get("problems", {}).get("restricted_roads") and summary.get("demand"):
        yield tr("No trips are sent along roads that may not be open. They are listed under Problems.")


def reading_warnings(summary: Summary) -> Iterator[str]:
    yield from _municipality_warnings(summary)
    yield from _pair_warnings(summary)
    yield from _road_warnings(summary.get("problems", {}))


def _municipality_warnings(summary: Summary) -> Iterator[str]:
    if summary.get("garbled"):
        yield tr(
            "Some names were read in the wrong encoding, such as {name}. "
            "Set the layer's encoding, or save it as UTF-8.",
            name=summary["garbled"][0],
        )
    if summary.get("population_rescaled"):
        yield tr(
            'The field "{field}" has fractions of a person, so its decimal point is read as a thousands mark: 12.345 '
            "means 12345 people. Values under 100 are read as thousands too. To be sure, store whole numbers.",
            field=summary["population_rescaled"],
        )
    if summary.get("population_zero"):
        yield tr(
            "Municipalities with a population of 0, whose pairs and trips have no weight: {names}.",
            names=listing(summary["population_zero"]),
        )


def _pair_warnings(summary: Summary) -> Iterator[str]:
    if summary["skipped_rows"]:
        yield tr(
            "Rows of the pairs table that are no pair to separate, because both ends are one municipality or one end "
            "has no road near: {rows}.",
            rows=listing(summary["skipped_rows"]),
        )
    if summary.get("unused_columns"):
        yield tr(
            "Every row of the pairs table weighs the same. Its numbers under {columns} are not used. If they are the "
            "trips, choose that column as the weight field (--weight-field).",
            columns=listing([f'"{title}"' for title in summary["unused_columns"]]),
        )


def _road_warnings(problems: dict[str, int]) -> Iterator[str]:
    """Word the doubts about the road layers. `problems` has the number of each kind."""
    if problems.get("layer_shifted") or problems.get("layer_apart"):
        yield tr("The road layers do not line up, so junctions may be missed. Check each one's CRS, and see Problems.")
    if rules := problems.get("rule_unmatched"):
        yield tr("Rules that leave out no road: {rules}. Check their spelling.", rules=number(rules))
    if vertices := problems.get("stray_vertex"):
        yield tr("Stray vertices in the roads: {vertices}. Check them under Problems.", vertices=number(vertices))
    if problems.get("paths_left_out"):
        yield tr("Some lines were left out because their class is a path or a lane. Check them under Problems.")
    if problems.get("speed_ignored"):
        yield tr("Some values of the speed field cannot be speeds, and are not used. Check them under Problems.")
    if roads := problems.get("no_geometry"):
        yield tr("Roads skipped because they have no usable line: {roads}.", roads=number(roads))
