"""Keep our memory layers inside the project, which by itself would bring them back empty.

Each is written as one of the project's attached files whenever the project is saved. The layers do not read from those
files, since QGIS unpacks them into a temporary folder, and would warn on every exit that they are about to be lost.
"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsVectorFileWriter, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...solver.translation import tr
from ..compat import COMPUTED_FIELDS
from .features import Features
from .project_entries import read_entry, write_entry

KEEP_MARK = "traffic_counters/keep"
"""Set on a layer before it is added to the project."""
SAFE_MARK = "skipMemoryLayersCheck"
"""Without it, QGIS warns before closing the project that the layer will be lost."""
TABLE_MARK = "traffic_counters/table"
"""On a layer made from a table: the path of that table, which no export may then replace."""
ENDING = "traffic_counters.gpkg"


def is_at_risk(layer: QgsVectorLayer) -> bool:
    """Whether it has content that is neither in a file nor in the project as last saved."""
    return bool(layer.providerType() == "memory" and not layer.customProperty(SAFE_MARK))


class KeptLayers(QObject):
    failed = pyqtSignal(str)

    def __init__(self, project: QgsProject) -> None:
        super().__init__()
        self._project = project
        self._files: dict[str, str] = {}
        """By layer id, the attached file that holds that layer as it is now."""
        self._watching = (
            (project.layersAdded, self._watch),
            (project.readProject, self._refill),
            (project.writeProject, self._store),
            (project.cleared, self._files.clear),
        )
        for signal, slot in self._watching:
            signal.connect(slot)
        self._watch(project.mapLayers().values())
        self._refill()

    def shut_down(self) -> None:
        for signal, slot in self._watching:
            signal.disconnect(slot)

    def _layers(self) -> list[QgsVectorLayer]:
        return list(filter(_is_kept, self._project.mapLayers().values()))

    def _watch(self, layers: Any) -> None:
        for layer in filter(_is_kept, layers):
            for signal in (layer.layerModified, layer.afterRollBack, layer.dataChanged):
                signal.connect(self._outdate)

    def _outdate(self) -> None:
        layer = self.sender()
        if _is_kept(layer) and self._files.pop(layer.id(), ""):
            layer.removeCustomProperty(SAFE_MARK)
            self._project.setDirty(True)

    def _store(self, _document: Any = None) -> None:
        project, entry = self._project, {}
        for layer in self._layers():
            if layer.id() not in self._files:
                file = project.createAttachedFile(ENDING)
                if reason := _write(layer, file, project):
                    self.failed.emit(
                        tr("{name} could not be kept in the project: {reason}", name=layer.name(), reason=reason)
                    )
                    continue
                self._files[layer.id()] = file
            layer.setCustomProperty(SAFE_MARK, 1)
            entry[layer.id()] = {
                "file": project.attachmentIdentifier(self._files[layer.id()]),
                "filter": layer.subsetString(),
                "table": project.writePath(layer.customProperty(TABLE_MARK, "")),
            }
        for layer_id in self._files.keys() - entry.keys():
            del self._files[layer_id]
        in_use = {Path(file).name for file in self._files.values()}
        for file in project.attachedFiles():
            if file.endswith(ENDING) and Path(file).name not in in_use:
                project.removeAttachedFile(file)
        write_entry(project, "kept", entry)

    def _refill(self, _document: Any = None) -> None:
        entry = read_entry(self._project, "kept")
        for layer in self._layers():
            if layer.id() in entry and not layer.featureCount():
                stored = entry[layer.id()]
                file = self._project.resolveAttachmentIdentifier(stored["file"])
                if stored["table"]:
                    layer.setCustomProperty(TABLE_MARK, self._project.readPath(stored["table"]))
                if _read(layer, file):
                    layer.setSubsetString(stored["filter"])
                    self._files[layer.id()] = file
                else:
                    self.failed.emit(
                        tr(
                            "{name} came back empty. A .qgs project needs its _attachments.zip file beside it.",
                            name=layer.name(),
                        )
                    )


def _is_kept(layer: Any) -> bool:
    return bool(layer is not None and layer.customProperty(KEEP_MARK) and layer.providerType() == "memory")


def _write(layer: QgsVectorLayer, file: str, project: QgsProject) -> str:
    """Gives the reason for a failure. Joined and virtual fields are the project's to keep."""
    if layer.subsetString():
        # A filter hides features; it must not lose them.
        layer = Features.of_layer(layer, computed_fields=False).to_layer("")
    options, fields = QgsVectorFileWriter.SaveVectorOptions(), layer.fields()
    options.driverName, options.layerName = "GPKG", "kept"
    options.layerOptions = ["SPATIAL_INDEX=NO", "FID=kept_fid", "GEOMETRY_NAME=kept_geometry"]
    options.attributes = [at for at in range(len(fields)) if fields.fieldOrigin(at) not in COMPUTED_FIELDS]
    error, reason, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(layer, file, project.transformContext(), options)
    return "" if error == QgsVectorFileWriter.WriterError.NoError else reason or str(error)


def _read(layer: QgsVectorLayer, file: str) -> bool:
    source = QgsVectorLayer(file, "kept", "ogr", QgsVectorLayer.LayerOptions(False))
    if not source.isValid():
        return False
    provider, fields, features = layer.dataProvider(), list(source.fields())[1:], list(source.getFeatures())
    if provider.fields().names() != [field.name() for field in fields]:
        provider.deleteAttributes(provider.attributeIndexes())
        provider.addAttributes(fields)
        layer.updateFields()
    for feature in features:
        feature.deleteAttribute(0)
    added = provider.addFeatures(features)[0]
    layer.updateExtents()
    return bool(added)
