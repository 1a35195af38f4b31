"""A result on the map: its group of layers, and its record."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsProject, QgsVectorLayer

from ...solver.errors import InputError
from ...solver.outputs.plan_file import Record, read_record
from ...solver.outputs.result import Summary
from ...solver.translation import tr
from ..compat import plain
from .features import RESULT_MARK, Features, apply_style

TOP_DOWN = ("problems", "stations", "existing", "municipalities", "routes", "segments")


@dataclass
class PlanLayers:
    """Layers are held by id, since the user may remove them at any time."""

    project: QgsProject
    title: str
    record: Record
    ids: dict[str, str]
    path: Path | None = None

    @staticmethod
    def add(project: QgsProject, record: Record, content: dict[str, Features]) -> PlanLayers:
        layers = {role: features.to_layer(role) for role, features in content.items()}
        for role, layer in layers.items():
            apply_style(layer, role)
        title = {"locate": tr("Counter plan"), "check": tr("Network check"), "audit": tr("Audit")}[
            record.summary["job"]
        ]
        return _grouped(project, title, record, layers)

    @staticmethod
    def open(project: QgsProject, path: Path) -> PlanLayers:
        record = read_record(path)
        layers = {
            role: QgsVectorLayer(f"{path}|layername={role}", role, "ogr") for role in TOP_DOWN if role in record.layers
        }
        if not layers or not all(layer.isValid() for layer in layers.values()):
            raise InputError(tr("{name} is not a plan saved by Traffic Counters, or it is damaged.", name=path.name))
        for role, layer in layers.items():
            layer.setCustomProperty(RESULT_MARK, role)
        return replace(_grouped(project, path.stem, record, layers), path=path)

    def find(self, role: str) -> QgsVectorLayer | None:
        return self.project.mapLayer(self.ids.get(role, ""))

    def layer(self, role: str) -> QgsVectorLayer:
        layer = self.find(role)
        if layer is None:
            raise InputError(tr("The layer {name} has been removed. Run again, or open the saved plan.", name=role))
        return layer

    def stations(self) -> list[dict[str, Any]]:
        """As they are on the map now, with longitude and latitude from where each one stands."""
        layer = self.layer("stations")
        to_degrees = QgsCoordinateTransform(layer.crs(), QgsCoordinateReferenceSystem("EPSG:4326"), self.project)
        rows = []
        for feature in layer.getFeatures():
            if feature.hasGeometry():
                row = dict(zip(layer.fields().names(), map(plain, feature.attributes())))
                spot = to_degrees.transform(feature.geometry().asPoint())
                # Two datum transforms may differ by some metres, which is no edit.
                moved = abs(spot.x() - (row.get("lon") or 0)) + abs(spot.y() - (row.get("lat") or 0)) > 1e-4
                rows.append({**row, "lon": spot.x(), "lat": spot.y(), "seg_id": None} if moved else row)
        return rows

    def summary(self) -> Summary:
        """The record's summary, marked if the stations are no longer the ones that were checked."""
        summary = self.record.summary
        if "stations" not in self.ids:
            return summary
        now = sorted(str(row.get("seg_id")) for row in self.stations())
        return summary if now == sorted(summary["segments"]) else {**summary, "edited": True}


def _grouped(project: QgsProject, title: str, record: Record, layers: dict[str, QgsVectorLayer]) -> PlanLayers:
    """Add a new group on top. Earlier results stay, but are hidden so that they do not show through."""
    root = project.layerTreeRoot()
    for group in root.findGroups():
        if group.customProperty(RESULT_MARK):
            group.setItemVisibilityChecked(False)
            group.setExpanded(False)
    name, count = title, 1
    while root.findGroup(name) is not None:
        count += 1
        name = f"{title} {count}"
    group = root.insertGroup(0, name)
    group.setCustomProperty(RESULT_MARK, 1)
    ordered = [layers[role] for role in TOP_DOWN if role in layers]
    project.addMapLayers(ordered, False)
    for layer in ordered:
        group.addLayer(layer)
    group.setExpanded(True)
    return PlanLayers(project, name, record, {role: layer.id() for role, layer in layers.items()})
