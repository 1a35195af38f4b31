"""Switch a plan's segments between their usual style and bandwidths of flow."""

from __future__ import annotations

from qgis.core import QgsFeatureRenderer, QgsReadWriteContext, QgsRenderContext, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from ...solver.outputs.files.styles import HEAVIEST_FLOW, style_of
from ..compat import plain

USUAL_STYLE = "traffic_counters_usual_renderer"
"""Holds the renderer that the bandwidths replace, which the planner may have changed."""


def shows_flow(segments: QgsVectorLayer) -> bool:
    return "flow" in segments.renderer().usedAttributes(QgsRenderContext())


def show_flow(segments: QgsVectorLayer, shown: bool) -> None:
    if shown == shows_flow(segments):
        return
    if shown:
        usual = QDomDocument()
        usual.appendChild(segments.renderer().save(usual, QgsReadWriteContext()))
        segments.setCustomProperty(USUAL_STYLE, usual.toString())
        # As a number, since an aggregate would be worked out again for every redraw.
        heaviest = plain(segments.maximumValue(segments.fields().indexOf("flow"))) or 1
        qml = style_of("flow").replace(HEAVIEST_FLOW, repr(heaviest))
    else:
        qml = segments.customProperty(USUAL_STYLE) or style_of("segments")
        segments.removeCustomProperty(USUAL_STYLE)
    document = QDomDocument()
    document.setContent(qml)
    element = document.elementsByTagName("renderer-v2").at(0).toElement()
    segments.setRenderer(QgsFeatureRenderer.load(element, QgsReadWriteContext()))
    segments.triggerRepaint()
