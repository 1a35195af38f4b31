"""Draw a layer in a second style for a while, and then give it back the one that it had."""

from __future__ import annotations

from qgis.core import QgsFeatureRenderer, QgsReadWriteContext, QgsRenderContext, QgsVectorLayer, QgsVectorLayerUtils
from qgis.PyQt.QtXml import QDomDocument

from ...solver.outputs.files.styles import BANDED, style_of
from ..compat import plain

USUAL_STYLE = "traffic_counters_usual_renderer"
"""Holds the renderer that was replaced, which the planner may have changed."""


def fitted_style(layer: QgsVectorLayer, name: str) -> str:
    """Give the QML of one of our styles, with any bands of width fitted to this layer's values."""
    values = QgsVectorLayerUtils.getValues(layer, BANDED[name].field)[0] if name in BANDED else []
    return style_of(name, map(plain, values))


def is_drawn_by(layer: QgsVectorLayer, field: str) -> bool:
    return field in layer.renderer().usedAttributes(QgsRenderContext())


def use_second_style(layer: QgsVectorLayer, qml: str) -> None:
    usual = QDomDocument()
    usual.appendChild(layer.renderer().save(usual, QgsReadWriteContext()))
    layer.setCustomProperty(USUAL_STYLE, usual.toString())
    _set_renderer(layer, qml)


def use_usual_style(layer: QgsVectorLayer, otherwise: str) -> None:
    """`otherwise` is the QML for a layer that was saved in its second style."""
    _set_renderer(layer, layer.customProperty(USUAL_STYLE) or otherwise)
    layer.removeCustomProperty(USUAL_STYLE)


def _set_renderer(layer: QgsVectorLayer, qml: str) -> None:
    document = QDomDocument()
    document.setContent(qml)
    element = document.elementsByTagName("renderer-v2").at(0).toElement()
    layer.setRenderer(QgsFeatureRenderer.load(element, QgsReadWriteContext()))
    layer.triggerRepaint()
