"""The project's corrections, with undo. They are kept in the project file itself, and drawn from there."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from dataclasses import astuple
from typing import TYPE_CHECKING

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsDistanceArea,
    QgsFeature,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...solver.translation import tr
from ..layers.features import apply_style
from .correction import LINES, POINTS, Correction, corrections_of

if TYPE_CHECKING:
    from ..layers.plan_layers import PlanLayers

ENTRY = ("TrafficCounters", "corrections")
SAME_PLACE = 10.0
OVERRULES = {
    ("forbid", "keep"): 200.0,
    ("keep", "forbid"): 200.0,
    ("connect", "disconnect"): SAME_PLACE,
    ("disconnect", "connect"): SAME_PLACE,
    ("entrance", "disconnect"): SAME_PLACE,
    ("disconnect", "entrance"): SAME_PLACE,
    ("entrance", "entrance"): SAME_PLACE,
}
"""Within how many metres a new action contradicts an older one, and replaces it."""


class Corrections(QObject):
    """The two layers are read-only views: every change goes through here, and so can be undone."""

    changed = pyqtSignal()

    def __init__(self, project: QgsProject, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._project = project
        self.crs = QgsCoordinateReferenceSystem()
        """The CRS of the first plan that was corrected, so that positions are not converted back and forth."""
        self._items: list[Correction] = []
        self._earlier: list[list[Correction]] = []
        self._undone: list[list[Correction]] = []
        self._unmatched: set[object] = set()
        self._ids: dict[str, str] = {}
        self._watching = (
            (project.readProject, self._read),
            (project.cleared, self._read),
            (project.layersRemoved, self._layers_removed),
        )
        for signal, slot in self._watching:
            signal.connect(slot)
        self._read()

    def shut_down(self) -> None:
        for signal, slot in self._watching:
            signal.disconnect(slot)

    def __len__(self) -> int:
        return len(self._items)

    def __iter__(self) -> Iterator[Correction]:
        return iter(self._items)

    def layers(self) -> list[QgsVectorLayer]:
        """List up to two layers with the fields `action` and `town`, to read into `Job.edits`."""
        return [self._project.mapLayer(layer_id) for layer_id in self._ids.values()]

    def add(
        self, correction: Correction, crs: QgsCoordinateReferenceSystem, instead_of: Correction | None = None
    ) -> list[Correction]:
        """Add a correction, and remove any that equals `instead_of`. Give the older ones that it replaces."""
        if not self.crs.isValid():
            self.crs = crs
        to_ours = QgsCoordinateTransform(crs, self.crs, self._project)
        new = correction.transformed(to_ours)
        if self._key(new) in map(self._key, self._items):
            return []
        gone = [old for old in self._items if self._overrules(new, old)]
        rest = [old for old in self._items if old not in gone]
        if instead_of is not None:
            left = instead_of.transformed(to_ours)
            rest = [old for old in rest if old.action != left.action or self._metres(old, left) > SAME_PLACE]
        # To undo the planner's own connection, remove it. A `disconnect` would then match nothing.
        self._change(rest if gone and new.action == "disconnect" else [*rest, new])
        return gone

    def remove(self, correction: Correction) -> None:
        self._change([item for item in self._items if item != correction])

    def restore(self, plan: PlanLayers) -> None:
        """Replace the present corrections by those that a plan was made with."""
        if not self.crs.isValid():
            self.crs = plan.layer("segments").crs()
        if self.differ_from(plan):
            self._change([correction for correction, _ in corrections_of(plan, self.crs)])

    def differ_from(self, plan: PlanLayers) -> bool:
        theirs = {self._key(correction) for correction, _ in corrections_of(plan, self.crs)}
        return theirs != set(map(self._key, self._items))

    def added_since(self, plan: PlanLayers) -> list[Correction]:
        """List the corrections that a plan was not made with."""
        theirs = {self._key(correction) for correction, _ in corrections_of(plan, self.crs)}
        return [item for item in self._items if self._key(item) not in theirs]

    def show_with(self, plan: PlanLayers | None) -> None:
        """Mark those that matched nothing in this plan, and keep the layers above its own."""
        verdicts = corrections_of(plan, self.crs) if plan else []
        self._unmatched = {self._key(correction) for correction, matched in verdicts if not matched}
        self._draw()
        root = self._project.layerTreeRoot()
        for layer in self.layers():
            node = root.findLayer(layer.id())
            if node is not None and node.parent() is root and root.children().index(node) >= len(self._ids):
                root.insertChildNode(0, node.clone())
                root.removeChildNode(node)

    def can_undo(self) -> bool:
        return bool(self._earlier)

    def can_redo(self) -> bool:
        return bool(self._undone)

    def undo(self) -> None:
        if self._earlier:
            self._undone.append(self._items)
            self._become(self._earlier.pop())

    def redo(self) -> None:
        if self._undone:
            self._earlier.append(self._items)
            self._become(self._undone.pop())

    def _change(self, items: list[Correction]) -> None:
        if items != self._items:
            self._earlier.append(self._items)
            self._undone = []
            self._become(items)

    def _become(self, items: list[Correction]) -> None:
        self._items = items
        self._draw()
        self._write()
        self.changed.emit()

    def _key(self, correction: Correction) -> object:
        """Make a key that is equal for the same correction, even after conversion to another CRS and back."""
        decimals = 6 if self.crs.isGeographic() else 1
        places = tuple((round(v.x(), decimals), round(v.y(), decimals)) for v in correction.places)
        return correction.action, correction.town or None, places

    def _overrules(self, new: Correction, old: Correction) -> bool:
        reach = OVERRULES.get((new.action, old.action))
        return reach is not None and self._metres(new, old) <= reach

    def _metres(self, a: Correction, b: Correction) -> float:
        ruler = QgsDistanceArea()
        ruler.setSourceCrs(self.crs, self._project.transformContext())
        ruler.setEllipsoid("WGS84")
        return float(ruler.measureLength(a.geometry.shortestLine(b.geometry)))

    def _write(self) -> None:
        stored = {
            "crs": self.crs.authid() if self.crs.authid().startswith("EPSG:") else self.crs.toWkt(),
            "layers": self._ids,
            "items": [astuple(item) for item in self._items],
        }
        self._project.writeEntry(*ENTRY, json.dumps(stored))

    def _read(self, *_document: object) -> None:
        stored = json.loads(self._project.readEntry(*ENTRY)[0] or "{}")
        self.crs = QgsCoordinateReferenceSystem(stored.get("crs", ""))
        self._items = [Correction(*item) for item in stored.get("items", [])]
        self._earlier, self._undone, self._unmatched = [], [], set()
        known = stored.get("layers", {})
        self._ids = {role: layer_id for role, layer_id in known.items() if layer_id in self._project.mapLayers()}
        self._draw()
        if self._ids != known:
            self._write()
        self.changed.emit()

    def _layers_removed(self, ids: Iterable[str]) -> None:
        """Remove the corrections of a removed layer, so that none acts unseen. Undo brings both back."""
        lost = [role for role, layer_id in self._ids.items() if layer_id in ids]
        for role in lost:
            del self._ids[role]
        # A project that is closing drops its entries first, and then its layers.
        if lost and self._project.readEntry(*ENTRY)[1]:
            self._change([item for item in self._items if item.role not in lost])

    def _draw(self) -> None:
        for role in (LINES, POINTS):
            items = [item for item in self._items if item.role == role]
            if not items:
                if role in self._ids:
                    self._project.removeMapLayer(self._ids.pop(role))
                continue
            layer = self._project.mapLayer(self._ids[role]) if role in self._ids else self._new_layer(role)
            layer.dataProvider().truncate()
            layer.dataProvider().addFeatures([self._feature(layer, item) for item in items])
            layer.updateExtents()
            layer.triggerRepaint()

    def _feature(self, layer: QgsVectorLayer, item: Correction) -> QgsFeature:
        feature = QgsFeature(layer.fields())
        feature.setGeometry(item.geometry)
        feature.setAttributes([item.action, item.town, "unmatched" if self._key(item) in self._unmatched else None])
        return feature

    def _new_layer(self, role: str) -> QgsVectorLayer:
        kind, name = ("Point", tr("Corrections")) if role == POINTS else ("LineString", tr("Corrections (lines)"))
        layer = QgsVectorLayer(
            f"{kind}?crs=EPSG:4326&field=action:string(0)&field=town:string(0)&field=status:string(0)", name, "memory"
        )
        layer.setCrs(self.crs)
        apply_style(layer, role)
        layer.setCustomProperty("skipMemoryLayersCheck", 1)
        layer.setReadOnly(True)
        self._ids[role] = layer.id()
        self._project.addMapLayer(layer, False)
        self._project.layerTreeRoot().insertLayer(0, layer).setExpanded(False)
        return layer
