"""The files that ship with the plugin."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsFeatureRequest, QgsLayerTreeGroup, QgsProject, QgsVectorLayer
from qgis.PyQt.QtGui import QColor, QIcon

from ..solver.translation import tr
from .layers.kept_layers import KEEP_MARK, SAFE_MARK

FOLDER = Path(__file__).resolve().parents[1] / "resources"
SAMPLE_RECORDS = FOLDER / "sample" / "simulated-records.csv"
"""Daily volumes by station number, for the stations of the sample's default plan."""


def icon(name: str = "counter") -> QIcon:
    return QIcon(str(FOLDER / "icons" / f"{name}.svg"))


def load_sample(project: QgsProject) -> tuple[QgsVectorLayer, QgsVectorLayer]:
    """Add copies of the sample's roads and municipalities, which the user may edit freely."""
    group = project.layerTreeRoot().insertGroup(0, tr("Sample region (fictional)"))
    roads = _add_copy(project, group, "roads", tr("Roads (fictional)"))
    return roads, _add_copy(project, group, "municipalities", tr("Municipalities (fictional)"))


def load_sample_counts(project: QgsProject) -> QgsVectorLayer:
    """Add a copy of the sample's counts to its group. It starts unticked, or a plan would seem to have used it."""
    root = project.layerTreeRoot()
    group = root.findGroup(tr("Sample region (fictional)")) or root
    counts = _add_copy(project, group, "counts", tr("Counts (simulated)"))
    group.findLayer(counts).setItemVisibilityChecked(False)
    return counts


def _add_copy(project: QgsProject, group: QgsLayerTreeGroup, file: str, name: str) -> QgsVectorLayer:
    layer = QgsVectorLayer(str(FOLDER / "sample" / f"{file}.geojson"), name, "ogr").materialize(QgsFeatureRequest())
    layer.setName(name)
    layer.setCustomProperty(KEEP_MARK, 1)
    layer.setCustomProperty(SAFE_MARK, 1)
    layer.renderer().symbol().setColor(QColor("#b4b4b4"))
    group.insertLayer(0, project.addMapLayer(layer, False))
    return layer
