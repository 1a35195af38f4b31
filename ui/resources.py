"""The files that ship with the plugin."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsFeatureRequest, QgsProject, QgsVectorLayer
from qgis.PyQt.QtGui import QColor, QIcon

from ..solver.translation import tr
from .layers.kept_layers import KEEP_MARK, SAFE_MARK

FOLDER = Path(__file__).resolve().parents[1] / "resources"


def icon() -> QIcon:
    return QIcon(str(FOLDER / "icons" / "counter.svg"))


def load_sample(project: QgsProject) -> tuple[QgsVectorLayer, QgsVectorLayer]:
    """Add copies of the sample's roads and municipalities, which the user may edit freely."""
    group = project.layerTreeRoot().insertGroup(0, tr("Sample region (fictional)"))
    layers = []
    for file, name in (
        ("roads", tr("Roads (fictional)")),
        ("municipalities", tr("Municipalities (fictional)")),
    ):
        layer = QgsVectorLayer(str(FOLDER / "sample" / f"{file}.geojson"), name, "ogr").materialize(QgsFeatureRequest())
        layer.setName(name)
        layer.setCustomProperty(KEEP_MARK, 1)
        layer.setCustomProperty(SAFE_MARK, 1)
        layer.renderer().symbol().setColor(QColor("#b4b4b4"))
        group.insertLayer(0, project.addMapLayer(layer, False))
        layers.append(layer)
    return layers[0], layers[1]
