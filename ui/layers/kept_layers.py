"""Keep our memory layers inside the project, which by itself would bring them back empty.

Each is written as one of the project's attached files whenever the project is saved. The layers do not read from those
files, since QGIS unpacks them into a temporary folder, and would warn on every exit that they are about to be lost.

So that neither saving nor opening freezes QGIS, a layer's files are made in the background soon after each change, and
the large layers of plans that are not shown are filled just after the project has opened.
"""

from __future__ import annotations

from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...solver.control import Control
from ...solver.errors import Cancelled, PlanningError
from ...solver.translation import tr
from ..compat import POINT_GEOMETRY
from .features import RESULT_MARK, Features
from .kept_files import pack, unpack
from .project_entries import read_entry, write_entry

KEEP_MARK = "traffic_counters/keep"
"""Set on a layer before it is added to the project."""
SAFE_MARK = "skipMemoryLayersCheck"
"""Without it, QGIS warns before closing the project that the layer will be lost."""
TABLE_MARK = "traffic_counters/table"
"""On a layer made from a table: the path of that table, which no export may then replace."""
ENDINGS = ("traffic_counters.gz", "traffic_counters.gpkg")
"""Of the attached files: today's, and that of release 0.2."""
MAY_WAIT = (
    *("segments", "substitutes", "municipalities", "entrances", "gateways", "problems"),
    *("unseen_trips", "routes", "volumes", "desire_lines"),
)
"""The layers of a plan that nothing reads while they are hidden, except through `fill_now`."""
SMALL_PROJECT_BYTES = 1_000_000
"""A project that keeps less is filled at once."""
QUIET_MILLISECONDS = 500
"""After the last change, before files are made."""

_waiting: dict[str, Callable[[], None]] = {}
"""By layer id, what fills each layer that is still empty after its project has opened."""


def fill_now(layer_id: str) -> None:
    """Fill a layer that is still waiting for its features."""
    if fill := _waiting.pop(layer_id, None):
        fill()


def is_at_risk(layer: QgsVectorLayer) -> bool:
    """Tell whether a layer has content that is neither in a file nor in the project as last saved."""
    return bool(layer.providerType() == "memory" and not layer.customProperty(SAFE_MARK))


@dataclass
class _Copy:
    """A layer's content at one moment: being packed, or in attached files."""

    state: Any
    packing: Future[list[bytes]] | None = None
    parts: list[bytes] = field(default_factory=list)
    """The content of each file, once it is attached."""
    control: Control = field(default_factory=Control)


class KeptLayers(QObject):
    failed = pyqtSignal(str)

    def __init__(self, project: QgsProject) -> None:
        super().__init__()
        self._project, self._worker = project, ThreadPoolExecutor(1, "traffic-counters-keep")
        self._copies: dict[str, _Copy] = {}
        """By layer id."""
        self._attached: dict[bytes, str] = {}
        """Each attached file by its content, which several layers may share."""
        self._quiet, self._filling = QTimer(self), QTimer(self)
        self._quiet.setSingleShot(True)
        self._watching = (
            (project.layersAdded, self._watch),
            (project.layersRemoved, self._forget),
            (project.cleared, self._attached.clear),
            (project.readProject, self._refill),
            (project.writeProject, self._store),
            (project.layerTreeRoot().visibilityChanged, self._fill_visible),
            (self._quiet.timeout, self._pack_ahead),
            (self._filling.timeout, self._fill_next),
        )
        for signal, slot in self._watching:
            signal.connect(slot)
        self._watch(project.mapLayers().values())
        self._refill()

    def shut_down(self) -> None:
        for signal, slot in self._watching:
            signal.disconnect(slot)
        while _waiting:
            self._fill_next()
        self._forget(list(self._copies))
        self._worker.shutdown()

    def _layers(self) -> list[QgsVectorLayer]:
        return list(filter(_is_kept, self._project.mapLayers().values()))

    def _watch(self, layers: Any) -> None:
        for layer in filter(_is_kept, layers):
            for signal in (layer.layerModified, layer.afterRollBack, layer.dataChanged):
                signal.connect(self._outdate)
            layer.beforeEditingStarted.connect(partial(fill_now, layer.id()))
            self._quiet.start(QUIET_MILLISECONDS)

    def _forget(self, layer_ids: list[str]) -> None:
        for layer_id in layer_ids:
            _waiting.pop(layer_id, None)
            if copy := self._copies.pop(layer_id, None):
                copy.control.cancel()

    def _outdate(self) -> None:
        layer = self.sender()
        if not _is_kept(layer) or layer.id() not in self._copies or layer.id() in _waiting:
            return
        if self._copies[layer.id()].parts:
            layer.removeCustomProperty(SAFE_MARK)
            self._project.setDirty(True)
        self._forget([layer.id()])
        self._quiet.start(QUIET_MILLISECONDS)

    def _pack_ahead(self) -> None:
        for layer in self._layers():
            if layer.id() not in self._copies:
                # If this fails, saving the project tries again, and says why.
                with suppress(PlanningError):
                    self._start_copy(layer)

    def _start_copy(self, layer: QgsVectorLayer) -> _Copy:
        # Joined and virtual fields are kept by the project.
        content, copy = Features.of_layer(layer, computed_fields=False), _Copy(_state(layer))
        copy.packing = self._worker.submit(pack, content, copy.control)
        self._copies[layer.id()] = copy
        return copy

    def _attach(self, layer: QgsVectorLayer) -> list[str]:
        """Give the attached files that hold the layer as it is now."""
        copy = self._copies.get(layer.id())
        if copy is None or (layer.id() not in _waiting and copy.state != _state(layer)):
            self._forget([layer.id()])
            copy = self._start_copy(layer)
        if copy.packing:
            copy.parts, copy.packing = copy.packing.result(), None
        for part in copy.parts:
            if part not in self._attached:
                file = self._project.createAttachedFile(ENDINGS[0])
                Path(file).write_bytes(part)
                self._attached[part] = file
        return [self._attached[part] for part in copy.parts]

    def _store(self, _document: Any = None) -> None:
        project, entry, in_use = self._project, {}, set[str]()
        for layer in self._layers():
            try:
                files = self._attach(layer)
            except (OSError, PlanningError, Cancelled) as error:
                self._forget([layer.id()])
                layer.removeCustomProperty(SAFE_MARK)
                self.failed.emit(
                    tr("{name} could not be kept in the project: {reason}", name=layer.name(), reason=error)
                )
                continue
            in_use.update(Path(file).name for file in files)
            layer.setCustomProperty(SAFE_MARK, 1)
            entry[layer.id()] = {
                "file": project.attachmentIdentifier(files[0]),
                "lines": [project.attachmentIdentifier(file) for file in files[1:]],
                "filter": layer.subsetString(),
                "table": project.writePath(layer.customProperty(TABLE_MARK, "")),
            }
        for file in project.attachedFiles():
            if file.endswith(ENDINGS) and Path(file).name not in in_use:
                project.removeAttachedFile(file)
        for part, file in list(self._attached.items()):
            if Path(file).name not in in_use:
                del self._attached[part]
        write_entry(project, "kept", entry)

    def _refill(self, _document: Any = None) -> None:
        entry = read_entry(self._project, "kept")
        empty = [layer for layer in self._layers() if layer.id() in entry and not layer.featureCount()]
        for layer in empty:
            stored = entry[layer.id()]
            if stored["table"]:
                layer.setCustomProperty(TABLE_MARK, self._project.readPath(stored["table"]))
            layer.setSubsetString(stored["filter"])
            self._copies[layer.id()] = _Copy(None, parts=self._read([stored["file"], *stored.get("lines", ())]))
            _waiting[layer.id()] = partial(self._fill, layer)
        # With no event loop, as in a script, nothing would fill a layer later.
        may_wait = self.thread().loopLevel() and sum(map(len, self._attached)) > SMALL_PROJECT_BYTES
        for layer in empty:
            if not (may_wait and layer.customProperty(RESULT_MARK) in MAY_WAIT and self._copies[layer.id()].parts):
                fill_now(layer.id())
        self._fill_visible()
        self._filling.start(0)

    def _read(self, identifiers: list[str]) -> list[bytes]:
        """Read a layer's attached files. Give none if any is missing."""
        files = list(map(self._project.resolveAttachmentIdentifier, identifiers))
        try:
            parts = [Path(file).read_bytes() for file in files]
        except OSError:
            return []
        self._attached.update(zip(parts, files))
        return parts

    def _fill_visible(self, _node: Any = None) -> None:
        for layer_id in list(_waiting):
            node = self._project.layerTreeRoot().findLayer(layer_id)
            if node is None or node.isVisible():
                fill_now(layer_id)

    def _fill_next(self) -> None:
        fill_now(next(iter(_waiting), ""))
        if not _waiting:
            self._filling.stop()

    def _fill(self, layer: QgsVectorLayer) -> None:
        copy = self._copies.pop(layer.id())
        if copy.parts and unpack(copy.parts, layer):
            copy.state = _state(layer)
            self._copies[layer.id()] = copy
            layer.triggerRepaint()
        else:
            self.failed.emit(
                tr(
                    "{name} came back empty. A .qgs project needs its _attachments.zip file beside it.",
                    name=layer.name(),
                )
            )


def _is_kept(layer: Any) -> bool:
    return bool(layer is not None and layer.customProperty(KEEP_MARK) and layer.providerType() == "memory")


def _state(layer: QgsVectorLayer) -> Any:
    """Give what shows a change that a script made through the provider, which sends no signal.

    Points are few, and are what planners edit, so they are compared whole. The features share their data.
    """
    provider = layer.dataProvider()
    points = list(provider.getFeatures()) if layer.geometryType() == POINT_GEOMETRY else None
    return provider.fields().names(), provider.featureCount(), points
