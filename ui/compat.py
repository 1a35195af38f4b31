"""All that differs between QGIS 3.22 on Qt5 and QGIS 4 on Qt6."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    Qgis,
    QgsFeatureRequest,
    QgsField,
    QgsFields,
    QgsMapLayerProxyModel,
    QgsProcessing,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterNumber,
    QgsRenderContext,
    QgsScaleBarSettings,
    QgsTextFormat,
    QgsUnitTypes,
    QgsWkbTypes,
)
from qgis.PyQt import QtCore, QtGui, QtWidgets

QAction = getattr(QtGui, "QAction", None) or QtWidgets.QAction


def _enum(name: str, member: str, old_owner: Any, old_name: str, old_member: str) -> Any:
    """Find an enum member. Enums moved into the Qgis class one release at a time."""
    if hasattr(getattr(Qgis, name, None), member):
        return getattr(getattr(Qgis, name), member)
    return getattr(getattr(old_owner, old_name), old_member)


def _layer_filter(member: str) -> Any:
    return _enum("LayerFilter", member, QgsMapLayerProxyModel, "Filter", member)


def _source_type(member: str) -> Any:
    return _enum("ProcessingSourceType", member, QgsProcessing, "SourceType", "Type" + member)


LINE_LAYERS, POINT_LAYERS, POLYGON_LAYERS = map(_layer_filter, ("LineLayer", "PointLayer", "PolygonLayer"))
TABLE_LAYERS = _layer_filter("NoGeometry")
LINE_SOURCE, POINT_SOURCE, ANY_SOURCE = map(_source_type, ("VectorLine", "VectorPoint", "Vector"))
SHAPE_SOURCE = _source_type("VectorAnyGeometry")
POINT_GEOMETRY = _enum("GeometryType", "Point", QgsWkbTypes, "GeometryType", "PointGeometry")
WKB_TYPES = {
    name: _enum("WkbType", name, QgsWkbTypes, "Type", name)
    for name in ("Point", "LineString", "MultiLineString", "NoGeometry")
}
NO_GEOMETRY_CHECK = _enum(
    "InvalidGeometryCheck", "NoCheck", QgsFeatureRequest, "InvalidGeometryCheck", "GeometryNoCheck"
)
ADVANCED = _enum("ProcessingParameterFlag", "Advanced", QgsProcessingParameterDefinition, "Flag", "FlagAdvanced")
WHOLE_NUMBER, REAL_NUMBER = (
    _enum("ProcessingNumberParameterType", name, QgsProcessingParameterNumber, "Type", name)
    for name in ("Integer", "Double")
)
COMPUTED_FIELDS = [
    _enum("FieldOrigin", name, QgsFields, "FieldOrigin", "Origin" + name) for name in ("Join", "Expression")
]
KILOMETRES = _enum("DistanceUnit", "Kilometers", QgsUnitTypes, "DistanceUnit", "DistanceKilometers")
FIT_WIDTH = _enum("ScaleBarSegmentSizeMode", "FitWidth", QgsScaleBarSettings, "SegmentSizeMode", "SegmentSizeFitWidth")
TEXT_AS_TEXT = _enum("TextRenderFormat", "AlwaysText", QgsRenderContext, "TextRenderFormat", "TextFormatAlwaysText")


def new_field(name: str, kind: type) -> QgsField:
    if Qgis.QGIS_VERSION_INT >= 33800:
        types = QtCore.QMetaType.Type
        chosen = {int: types.LongLong, float: types.Double, str: types.QString}[kind]
    else:
        old = QtCore.QVariant
        chosen = {int: old.LongLong, float: old.Double, str: old.String}[kind]
    return QgsField(name, chosen)


def set_text_format(owner: Any, font: QtGui.QFont) -> None:
    """Set the font of a layout's label or of a legend's style."""
    if hasattr(owner, "setTextFormat"):
        owner.setTextFormat(QgsTextFormat.fromQFont(font))
    else:
        owner.setFont(font)


def detach_legend(legend: Any) -> None:
    """Give a legend a layer tree of its own, in place of the project's."""
    if hasattr(legend, "setSyncMode"):
        legend.setSyncMode(Qgis.LegendSyncMode.Manual)
    else:
        legend.setAutoUpdateModel(False)


def plain(value: Any) -> Any:
    """Convert an attribute to None, bool, int, float or str. A null is None on Qt6, and a QVariant on Qt5."""
    if value is None or isinstance(value, (bool, int, str)):
        return value
    if isinstance(value, float):
        return value if value == value else None
    if hasattr(value, "isNull") and value.isNull():
        return None
    if isinstance(value, (QtCore.QDate, QtCore.QDateTime, QtCore.QTime)):
        return value.toString(QtCore.Qt.DateFormat.ISODate)
    return str(value)
