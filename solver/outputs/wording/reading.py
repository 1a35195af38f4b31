"""What a planner must hear of how the road layers were read, even if the problems layer is never opened."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from ...translation import number, tr


def reading_warnings(problems: Mapping[str, int]) -> Iterator[str]:
    """`problems` has the count of each kind."""
    if problems.get("layer_shifted") or problems.get("layer_apart"):
        yield tr("The road layers do not line up, so junctions may be missed. Check each one's CRS, and the problems.")
    if count := problems.get("rule_unmatched"):
        yield tr("Rules that leave out no road: {count}. Check their spelling.", count=number(count))
    if count := problems.get("stray_vertex"):
        yield tr("Stray vertices in the roads: {count}. See the problems.", count=number(count))
    if problems.get("paths_left_out"):
        yield tr("Some lines were left out as paths or lanes, by their class. See the problems.")
