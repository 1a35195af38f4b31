"""What a QGIS project has open, as a guard for writing."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsProject, QgsVectorLayer

from ...solver.outputs.guard.file_sets import locate_source
from ...solver.outputs.guard.guard import Guard
from ..layers.features import RESULT_MARK

if TYPE_CHECKING:
    from ..layers.plan_layers import PlanLayers

_OURS = "traffic_counters/"


def sources_in_use(project: QgsProject | None, but: Collection[str] = ()) -> list[str]:
    """List the project's own file, and the source of each layer but those with these ids."""
    if project is None:
        return []
    sources = [project.fileName()]
    for layer in project.mapLayers().values():
        if layer.id() not in but:
            sources.append(layer.source())
            # A memory layer that we made from a table notes that table's file.
            notes = (key for key in layer.customPropertyKeys() if key.startswith(_OURS) and key != RESULT_MARK)
            sources += [project.readPath(note) for note in map(layer.customProperty, notes) if isinstance(note, str)]
    return sources


def files_behind(layers: Iterable[QgsVectorLayer | None]) -> list[str]:
    """List the layers' files for a plan's record, so that they stay guarded once they have left the project."""
    paths = [found.path for layer in layers if layer is not None for found in locate_source(layer.source())]
    return list(dict.fromkeys(str(path.absolute()) for path in paths))


def inputs_of(plan: PlanLayers) -> list[str]:
    """List the files that the plan was made from, which may no longer be in the project."""
    return [plan.project.readPath(str(file)) for file in plan.record.inputs.get("files", [])]


def guard_for(plan: PlanLayers, more: Iterable[str | Path] = ()) -> Guard:
    """Make the guard for any export of this plan. Call it on the main thread."""
    return Guard([*sources_in_use(plan.project), *inputs_of(plan), plan.path, *more])
