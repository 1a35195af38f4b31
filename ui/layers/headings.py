"""The titles of layers and fields, in the planner's language. The fields' stored names never change."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ...solver.outputs.files.styles import title_of
from ...solver.outputs.wording.field_titles import field_titles
from ...solver.translation import keeping_recipes, tr
from .features import RESULT_MARK

LAST = ("flow", "trips_seen", "outside_pc", "error_exp", "candidate", "installed", "km_a", "km_b")
"""Our fields that may follow a road's own."""


def _titles(role: str) -> dict[str, str]:
    return {
        "action": tr("Correction"),
        "basis": tr("Basis"),
        "change": tr("Change"),
        "counter": tr("New counter"),
        "dist_m": tr("Distance (m)"),
        "doubtful": tr("Doubtful"),
        "existing": tr("Existing counter"),
        "fix": tr("Fix"),
        "fix_wkt": tr("Position of the fix"),
        "forbidden": tr("Forbidden road"),
        "in_town": tr("Within the town of"),
        "kind": tr("Kind"),
        "km_a": tr("km at node A"),
        "km_b": tr("km at node B"),
        "length_m": tr("Length (m)"),
        "link": tr("Added link"),
        "message": tr("Message"),
        "metres": tr("Distance (m)"),
        "minutes": tr("Minutes"),
        "name": tr("Name"),
        "node": tr("Node"),
        "node_a": tr("Node A"),
        "node_b": tr("Node B"),
        "other_no": tr("Station in the other plan"),
        "planned": tr("Planned road"),
        "rank": tr("Order"),
        "region": tr("Region"),
        "road_fid": tr("Road feature"),
        "road_layer": tr("Road layer"),
        "seg_ids": tr("Segments"),
        "share": tr("Share (%)"),
        "source_fid": tr("Source feature"),
        "status": tr("Status"),
        "town": tr("Municipality"),
        "town_fid": tr("Source feature"),
        "trips": tr("Trips"),
        "unit_cost": tr("Cost"),
        "urgency": tr("Urgency"),
        "wording": tr("For translation"),
        **field_titles(role),
    }


def set_aliases(layer: QgsVectorLayer) -> None:
    """Give our fields their headings. The planner's own stay, and so do the names of the inputs' fields."""
    with keeping_recipes():
        titles, names = _titles(layer.customProperty(RESULT_MARK, "")), layer.fields().names()
    # A road's own fields follow `unit_cost`.
    ours = names.index("unit_cost") + 1 if "unit_cost" in names else len(names)
    for at, field in enumerate(layer.fields()):
        title = titles.get(field.name()) if at < ours or field.name() in LAST else None
        if title and field.alias() != title and field.alias() in ("", _in_english(title)):
            layer.setFieldAlias(at, str(title))


def translate_name(layer: QgsVectorLayer) -> None:
    """Translate the name of a layer that was made in English, unless the planner has renamed it."""
    with keeping_recipes():
        title = title_of(layer.customProperty(RESULT_MARK, ""))
    if layer.name() == _in_english(title) != title:
        layer.setName(str(title))


def _in_english(title: str) -> str:
    return str(getattr(title, "recipe", {}).get("t", title))
