"""Where a printed map differs from the screen, as QML that overrides part of a layer's style."""

from __future__ import annotations

from qgis.core import (
    QgsLineSymbol,
    QgsMapLayer,
    QgsPalLayerSettings,
    QgsReadWriteContext,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtXml import QDomDocument

from ....solver.outputs.files.styles import style_of


def labelled(role: str, text: str) -> str:
    """Give the role's usual labels at any scale, with the text of this expression. NULL means no label."""
    layer = _styled(role)
    settings = QgsPalLayerSettings(layer.labeling().settings())
    settings.fieldName, settings.isExpression, settings.scaleVisibility = text, True, False
    # On a full map, names that gave way to every dot would all be dropped.
    settings.priority = 10 if role == "stations" else 8
    settings.obstacleSettings().setIsObstacle(False)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    return _exported(layer, QgsMapLayer.StyleCategory.Labeling)


def with_road_names() -> str:
    layer = _styled("segments")
    layer.setLabelsEnabled(True)
    return _exported(layer, QgsMapLayer.StyleCategory.Labeling)


def as_background(role: str) -> str:
    """Give thin grey lines with no labels."""
    layer = _styled(role)
    symbol = QgsLineSymbol.createSimple({"line_color": "#c8c8c8", "line_width": "0.15"})
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    layer.setLabelsEnabled(False)
    return _exported(layer, QgsMapLayer.StyleCategory.Symbology | QgsMapLayer.StyleCategory.Labeling)


def drawn_only(role: str, condition: str) -> str:
    """Give the role's usual symbols, for the features that meet this expression."""
    layer = _styled(role)
    for rule in layer.renderer().rootRule().children():
        rule.setFilterExpression(f"({rule.filterExpression()}) AND {condition}")
    return _exported(layer, QgsMapLayer.StyleCategory.Symbology)


def _styled(role: str) -> QgsVectorLayer:
    kind = "LineString" if role in ("segments", "substitutes", "volumes") else "Point"
    layer = QgsVectorLayer(f"{kind}?crs=EPSG:4326", role, "memory")
    document = QDomDocument()
    document.setContent(style_of(role))
    layer.importNamedStyle(document)
    return layer


def _exported(layer: QgsVectorLayer, category: QgsMapLayer.StyleCategory) -> str:
    document = QDomDocument()
    layer.exportNamedStyle(document, QgsReadWriteContext(), category)
    return str(document.toString())
