"""Maps in a layout, each with its scale bar and north arrow, and their legend. Sizes are in millimetres."""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsPointXY,
    QgsRectangle,
    QgsRuleBasedRenderer,
    QgsVectorLayer,
)

from ...compat import FIT_WIDTH, KILOMETRES, detach_legend, set_text_format
from ...resources import FOLDER
from .page import Sheet, font, text_format

DEGREES = "EPSG:4326"
STRIP = 10.0
"""Under a map, for its scale bar and north arrow."""


def local_crs(points: Sequence[QgsPointXY]) -> QgsCoordinateReferenceSystem:
    """Make a CRS centred on these points in degrees. It keeps north up and the scale true, also on the date line."""
    east, north = (sum(part(math.radians(point.x())) for point in points) for part in (math.cos, math.sin))
    lon, lat = math.degrees(math.atan2(north, east)), sum(point.y() for point in points) / len(points)
    return QgsCoordinateReferenceSystem.fromProj(f"+proj=aeqd +lat_0={lat:.4f} +lon_0={lon:.4f} +datum=WGS84 +units=m")


def add_map(
    sheet: Sheet,
    frame: tuple[float, float, float, float],
    crs: QgsCoordinateReferenceSystem,
    extent: QgsRectangle,
    layers: Sequence[QgsMapLayer],
    styles: dict[str, str],
) -> QgsLayoutItemMap:
    """Add a map. `frame` is left, top, width and height. `extent` must not be flat. `styles` is QML by layer id."""
    left, top, width, height = frame
    view = QgsLayoutItemMap(sheet.layout)
    sheet.place(view, *frame)
    view.setCrs(crs)
    view.setLayers(layers)
    view.setKeepLayerSet(True)
    view.setKeepLayerStyles(True)
    view.setLayerStyleOverrides(styles)
    view.zoomToExtent(extent)
    view.setFrameEnabled(True)

    arrow = QgsLayoutItemPicture(sheet.layout)
    arrow.setPicturePath(str(FOLDER / "icons" / "north.svg"))
    arrow.setLinkedMap(view)
    arrow.setNorthMode(QgsLayoutItemPicture.NorthMode.TrueNorth)
    sheet.place(arrow, left + width - 6, top + height + 1, 5, STRIP - 2)

    bar = QgsLayoutItemScaleBar(sheet.layout)
    bar.setStyle("Single Box")
    bar.setLinkedMap(view)
    bar.setUnits(KILOMETRES)
    bar.setNumberOfSegmentsLeft(0)
    bar.setNumberOfSegments(2)
    # The scale may differ from one sheet of an atlas to the next.
    bar.setSegmentSizeMode(FIT_WIDTH)
    bar.setMinimumBarWidth(20)
    bar.setMaximumBarWidth(52)
    bar.setUnitLabel("km")
    bar.setHeight(1.2)
    bar.setTextFormat(text_format(7))
    bar.setLabelBarSpace(0.8)
    sheet.place(bar, left, top + height + 1, 40, STRIP - 3)
    return view


def add_legend(
    sheet: Sheet, frame: tuple[float, float, float, float], view: QgsLayoutItemMap, layers: list[QgsVectorLayer]
) -> None:
    """List only the symbols in use. QGIS would find those by drawing the whole map, on the main thread."""
    legend = QgsLayoutItemLegend(sheet.layout)
    detach_legend(legend)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    for layer in layers:
        sheet.breathe()
        used = _rules_in_use(layer, view.scale())
        if used != []:
            node = root.addLayer(layer)
            QgsLegendRenderer.setNodeLegendStyle(node, QgsLegendStyle.Style.Hidden)
            if used:
                QgsMapLayerLegendUtils.setLegendNodeOrder(node, used)
                legend.model().refreshLayerLegend(node)
    legend.setColumnCount(int(frame[2] // 55))
    legend.setSplitLayer(True)
    legend.setColumnSpace(4)
    legend.setBoxSpace(0)
    legend.setSymbolHeight(3)
    legend.setBackgroundEnabled(False)
    legend.rstyle(QgsLegendStyle.Style.Symbol).setMargin(QgsLegendStyle.Side.Top, 1)
    set_text_format(legend.rstyle(QgsLegendStyle.Style.SymbolLabel), font(7.5))
    sheet.place(legend, *frame)


def _rules_in_use(layer: QgsVectorLayer, scale: float) -> list[int] | None:
    """Give their positions in the layer's legend, or None if the planner has changed to another kind of style."""
    renderer = layer.renderer()
    if not isinstance(renderer, QgsRuleBasedRenderer) or any(
        rule.children() for rule in renderer.rootRule().children()
    ):
        return None
    used = []
    for at, rule in enumerate(renderer.rootRule().children()):
        request = QgsFeatureRequest().setLimit(1)
        if rule.filterExpression() and not rule.isElse():
            request.setFilterExpression(rule.filterExpression())
        if rule.active() and rule.isScaleOK(scale) and list(layer.getFeatures(request)):
            used.append(at)
    return used
