"""Change the file that a layer reads, keeping its style, its filter and its edit session."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager

from qgis.core import QgsDataProvider, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import QCoreApplication, QEvent


def point_at(layer: QgsVectorLayer, source: str) -> None:
    """The source must hold what the layer shows now, since unsaved edits are dropped."""
    with _state_kept(layer):
        _switch(layer, source, "ogr")


@contextmanager
def released(layers: Sequence[QgsVectorLayer]) -> Iterator[None]:
    """Meanwhile the layers hold no file open, so Windows lets it be replaced. They come back however that ends."""
    with ExitStack() as stack:
        for layer in layers:
            stack.enter_context(_state_kept(layer))
            stack.callback(_switch, layer, layer.source().partition("|subset=")[0], layer.providerType())
            # With the same geometry and fields, the layer keeps its renderer and its forms.
            fields, count = layer.dataProvider().fields(), len(layer.dataProvider().fields())
            _switch(layer, QgsWkbTypes.displayString(layer.wkbType()), "memory")
            layer.dataProvider().addAttributes([fields.at(at) for at in range(count)])
            layer.updateFields()
        if layers:
            # QGIS closes its pooled connections when it next has a moment.
            QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        yield


@contextmanager
def _state_kept(layer: QgsVectorLayer) -> Iterator[None]:
    subset, editing, crs = layer.subsetString(), layer.isEditable(), layer.crs()
    if editing:
        layer.rollBack()
    try:
        yield
    finally:
        layer.setCrs(crs)
        # A memory layer's filter is an expression and a file's is SQL. One that does not carry over is dropped.
        if not layer.setSubsetString(subset):
            layer.setSubsetString("")
        if editing:
            layer.startEditing()


def _switch(layer: QgsVectorLayer, source: str, provider: str) -> None:
    layer.dataProvider().reloadData()  # which closes the connections that it has pooled
    layer.setDataSource(source, layer.name(), provider, QgsDataProvider.ProviderOptions())
