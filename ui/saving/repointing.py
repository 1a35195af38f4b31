"""Change the file that a layer reads, keeping its style, its filter and its edit session."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager

from qgis.core import QgsDataProvider, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import QCoreApplication, QEvent

from ..layers.features import without_filter


def point_at(moves: Sequence[tuple[QgsVectorLayer, str]]) -> None:
    """Give each layer its new source. That must hold what the layer shows now, since unsaved edits are dropped."""
    editing = [layer for layer, _ in moves if layer.isEditable()]
    for layer, source in moves:
        subset = layer.subsetString()
        layer.rollBack()
        _attach(layer, source, subset)
    # Last, since it changes the file's journal under the connection that newer QGIS opens the others with.
    for layer in editing:
        layer.startEditing()


@contextmanager
def released(layers: Sequence[QgsVectorLayer]) -> Iterator[None]:
    """Close the layers' file for a while, so that Windows lets it be replaced. They reopen it even after a failure."""
    with ExitStack() as stack:
        for layer in layers:
            if layer.isEditable():
                layer.rollBack()
                stack.callback(layer.startEditing)
        for layer in layers:
            stack.callback(_attach, layer, without_filter(layer.source()), layer.subsetString())
            # With the same geometry and fields, the layer keeps its renderer and its forms.
            fields = layer.dataProvider().fields()
            _switch(layer, QgsWkbTypes.displayString(layer.wkbType()), "memory")
            layer.dataProvider().addAttributes(fields.toList())
            layer.updateFields()
        if layers:
            # QGIS closes its pooled connections when it next has a moment.
            QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        yield


def _attach(layer: QgsVectorLayer, source: str, subset: str) -> None:
    """Put the filter in the source: `setSubsetString` leaves QGIS 3.22 unable to count a GeoPackage's features."""
    _switch(layer, f"{source}|subset={subset}" if subset else source, "ogr")
    # A memory layer's filter is an expression and a file's is SQL. One that does not carry over is dropped.
    if subset and not (layer.isValid() and layer.featureCount() > 0):
        _switch(layer, source, "ogr")


def _switch(layer: QgsVectorLayer, source: str, provider: str) -> None:
    crs = layer.crs()
    layer.setDataSource(source, layer.name(), provider, QgsDataProvider.ProviderOptions())
    layer.setCrs(crs)
