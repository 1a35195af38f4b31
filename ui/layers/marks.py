"""Marks that the planner puts on features, such as "installed" and "checked": a field of 0 and 1 in the layer."""

from __future__ import annotations

from collections.abc import Collection
from contextlib import closing

from qgis.core import QgsExpression, QgsFeature, QgsFeatureRequest, QgsVectorLayer

from ...solver.errors import InputError
from ...solver.translation import tr
from ..compat import new_field
from .features import unfiltered_source


def marked(layer: QgsVectorLayer, field: str | None) -> list[QgsFeature]:
    """List the features that have the mark, with those that the layer's filter hides."""
    if field is None or not layer.isValid() or layer.fields().indexOf(field) < 0:
        return []
    request = QgsFeatureRequest().setFilterExpression(f"{QgsExpression.quotedColumnRef(field)} = 1")
    source = unfiltered_source(layer)
    with closing(source.getFeatures(request)) as features:
        return list(features)


def set_mark(layer: QgsVectorLayer, field: str, ids: Collection[int], value: bool) -> None:
    """Set or clear the mark, and add its field if needed. In an edit session, this is one step that can be undone."""
    if not ids:
        return
    provider, lacking = layer.dataProvider(), layer.fields().indexOf(field) < 0
    if layer.isEditable():
        layer.beginEditCommand(tr("Change marks"))
        done = not lacking or layer.addAttribute(new_field(field, int))
        done = done and all(layer.changeAttributeValue(fid, layer.fields().indexOf(field), int(value)) for fid in ids)
        layer.endEditCommand()
    else:
        if lacking and provider.addAttributes([new_field(field, int)]):
            layer.updateFields()
        at = provider.fields().indexOf(field)
        done = at >= 0 and provider.changeAttributeValues({fid: {at: int(value)} for fid in ids})
        layer.dataChanged.emit()
    layer.triggerRepaint()
    if not done:
        raise InputError(
            tr("{name} cannot be changed. If its file is read-only, save the plan to a new file.", name=layer.name())
        )
