"""Export the stations, and save a whole plan."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from qgis.core import QgsDataProvider, QgsProject
from qgis.PyQt.QtXml import QDomDocument

from ...solver.outputs.field_files import WRITERS
from ...solver.outputs.plan_file import Record, write_record
from ...solver.outputs.replacing import replacing, require_target
from .features import Features
from .plan_layers import PlanLayers
from .reading import file_of


def files_in_use(project: QgsProject) -> list[Path]:
    return [path for path in map(file_of, project.mapLayers().values()) if path]


def _require_free(plan: PlanLayers, path: Path) -> None:
    named = [Path(file) for file in plan.record.inputs.get("files", [])]
    require_target(path, [*files_in_use(plan.project), *named])


def export_stations(plan: PlanLayers, path: Path) -> None:
    """As .shp, .csv, .kml or .gpx."""
    _require_free(plan, path)
    with replacing(path) as draft:
        if path.suffix.lower() == ".shp":
            Features.of_layer(plan.layer("stations")).write(draft.with_suffix(".shp"))
        else:
            WRITERS[path.suffix.lower()](draft, plan.stations())


def write_plan(path: Path, record: Record, content: dict[str, Features], styles: dict[str, str] | None = None) -> None:
    with replacing(path) as draft:
        for role, features in content.items():
            features.write(draft, role)
        write_record(draft, record, styles)


def save_plan(plan: PlanLayers, path: Path) -> None:
    """The layers on the map then read from the file, so they outlive the QGIS session."""
    _require_free(plan, path)
    layers, styles = {role: plan.layer(role) for role in plan.ids}, {}
    for role, layer in layers.items():
        document = QDomDocument()
        layer.exportNamedStyle(document)
        styles[role] = document.toString()
    content = {role: Features.of_layer(layer) for role, layer in layers.items()}
    write_plan(path, replace(plan.record, summary=plan.summary()), content, styles)
    for role, layer in layers.items():
        if not layer.isEditable():
            layer.setDataSource(f"{path}|layername={role}", layer.name(), "ogr", QgsDataProvider.ProviderOptions())
    plan.path = path
