"""The fields that the planner has added to a plan's stations."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from qgis.core import QgsField, QgsVectorLayer

from ...solver.outputs.station_fields import COMPUTED, is_mark, mark_field
from ..compat import COMPUTED_FIELDS, plain

if TYPE_CHECKING:
    from .plan_layers import PlanLayers

OF_EXISTING = ("source_fid", "dist_m", "status")
"""Our fields that only the layer `existing` has."""


def installed_field(plan: PlanLayers, role: str = "stations") -> str | None:
    """Find the field of the mark "installed". A plan of version 0.2 has none until a station is marked."""
    layer, of_roads = plan.find(role), _road_fields(plan)
    if layer is None or not layer.isValid():
        return None
    fields = [(at, field.name()) for at, field in enumerate(layer.fields()) if not field.isDateOrTime()]
    named = [(at, name) for at, name in fields if is_mark(name) and name not in of_roads]
    return mark_field({name: list(map(plain, layer.uniqueValues(at))) for at, name in named})


def added_fields(plan: PlanLayers, role: str = "stations") -> list[str]:
    """List the fields that come neither from us nor from the roads."""
    ours = {*COMPUTED, *_road_fields(plan), *(OF_EXISTING if role == "existing" else ()), installed_field(plan, role)}
    names = plan.layer(role).fields().names()
    # A field gets a suffix in a layer that has another of its name.
    return [name for name in names if name not in ours and re.sub(r"(_\d)+$", "", name) not in ours - {"status"}]


def copy_field_setup(earlier: PlanLayers, plan: PlanLayers) -> None:
    """Give the planner's fields their types, aliases and forms again, and bring joins and virtual fields along.

    The solver has copied the stored values, as numbers or text.
    """
    old, new = earlier.find("stations"), plan.find("stations")
    if old is None or new is None or not old.isValid() or "changes" not in plan.record.summary:
        return
    fields, copied = old.fields(), plan.record.summary.get("added_fields", [])
    for field in fields:
        if field.name() in copied:
            _convert(new, field)
    for join in old.vectorJoins():
        new.addJoin(join)
    for at, field in enumerate(fields):
        computed = fields.fieldOrigin(at) in COMPUTED_FIELDS
        if computed and new.fields().indexOf(field.name()) < 0 and (expression := old.expressionField(at)):
            new.addExpressionField(expression, field)
        if (computed or field.name() in copied) and (here := new.fields().indexOf(field.name())) >= 0:
            new.setFieldAlias(here, field.alias())
            new.setEditorWidgetSetup(here, old.editorWidgetSetup(at))


def _convert(layer: QgsVectorLayer, original: QgsField) -> None:
    """Change a field of a memory layer back to its original type, such as a date."""
    provider, field = layer.dataProvider(), QgsField(original.name(), original.type())
    at = provider.fields().indexOf(field.name())
    if at < 0 or provider.fields().at(at).type() == field.type() or not provider.supportedType(field):
        return
    try:
        values = {each.id(): field.convertCompatible(each[at]) for each in layer.getFeatures()}
    except ValueError:
        return
    provider.deleteAttributes([at])
    provider.addAttributes([field])
    provider.changeAttributeValues({fid: {len(provider.fields()) - 1: value} for fid, value in values.items()})
    layer.updateFields()


def _road_fields(plan: PlanLayers) -> list[str]:
    """List the fields that the stations took from the roads. In `segments`, they follow `unit_cost`."""
    segments = plan.peek("segments")
    names = [] if segments is None else segments.fields().names()
    return names[names.index("unit_cost") + 1 :] if "unit_cost" in names else []
