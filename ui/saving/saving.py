"""Export the stations or the volumes, and save a whole plan, in steps of which the slow one may run in a task."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from ...solver.control import Control
from ...solver.errors import InputError, PlanningError
from ...solver.outputs.files.exports import EXPORTS, require_ending
from ...solver.outputs.files.plan_file import write_record
from ...solver.outputs.guard.failures import naming_failure
from ...solver.outputs.guard.file_sets import is_one_file, locate_source
from ...solver.outputs.guard.geopackage import Rewrite
from ...solver.outputs.guard.guard import Guard
from ...solver.translation import tr
from ..layers.features import Features
from ..layers.plan_layers import PlanLayers
from .contents import rows_of, without, write_checked
from .in_use import guard_for, inputs_of, sources_in_use
from .repointing import point_at, released


class Writing:
    """Made on the main thread, which is quick. Then `run` on any thread, and `finish` on the main one.

    The target changes only in `finish`. Each step raises `PlanningError`, and cleans up when it fails or is cancelled.
    Call `discard` instead of `finish` to give up; it is safe at any time but during `run`.
    """

    def __init__(self, guard: Guard, path: Path) -> None:
        self.path, self._draft = path, guard.draft(path)
        self.notes: list[str] = []
        """What the user must be told once it is done, such as where a backup is."""

    def run(self, control: Control) -> None:
        try:
            with naming_failure(self.path):
                self._write(self._draft.path, control)
            control.check()
        except BaseException:
            self._draft.discard()
            raise

    def finish(self) -> None:
        try:
            self._commit()
        finally:
            self.discard()

    def discard(self) -> None:
        self._draft.discard()

    def _write(self, draft: Path, control: Control) -> None:
        raise NotImplementedError

    def _commit(self) -> None:
        self._draft.commit()


class LayerExport(Writing):
    """Every station of a plan, or every volume of an estimate, whatever the layer's filter hides."""

    def __init__(self, plan: PlanLayers, path: Path) -> None:
        self._export, self._suffix = EXPORTS[plan.record.summary["job"]], path.suffix.lower()
        require_ending(path, self._export.endings)
        layer = plan.layer(self._export.layer)
        as_rows = self._export.layer == "stations" and self._suffix != ".shp"
        self._content = plan.stations() if as_rows else Features.of_layer(layer)
        super().__init__(guard_for(plan), path)

    def _write(self, draft: Path, control: Control) -> None:
        control.report(tr("Writing {name}", name=self.path.name), 0.1)
        if not isinstance(self._content, Features):
            self._export.writers[self._suffix](draft, self._content)
        elif self._suffix == ".shp":
            content = without(self._content, self._export.shapefile_omits)
            write_checked(content, draft.with_suffix(".shp"), control=control)
        else:
            self._export.writers[self._suffix](draft, rows_of(self._content))


class PlanSaving(Writing):
    """Saves a plan, to its own file or another. Its layers then read from that file, so they last."""

    def __init__(self, plan: PlanLayers, path: Path, more: Mapping[str, QgsVectorLayer] | None = None) -> None:
        """Take a snapshot. `more` are stored with the plan's layers, by role. They keep their own sources."""
        require_ending(path, [".gpkg"])
        self._plan, self._ids, self._changed = plan, dict(plan.ids), False
        own = {role: plan.layer(role) for role in plan.ids}
        self._own_file = any(_reads(layer, path) for layer in own.values())
        # A project that is stored in the plan's own GeoPackage is carried over with the rest.
        spared = {plan.project.fileName()} if self._own_file else set()
        guard = Guard({*sources_in_use(plan.project, but=self._ids.values()), *inputs_of(plan)} - spared)
        guard.require(path)
        for layer in own.values():
            # Closing the file ends the edit session, so a failure must find the edits in the old file.
            if layer.isEditable() and _reads(layer, path) and not layer.commitChanges(False):
                reason = " ".join(layer.commitErrors())
                raise InputError(tr("The edits to {name} cannot be saved: {reason}", name=layer.name(), reason=reason))
        layers = {**own, **(more or {})}
        self._record = replace(plan.record, summary=plan.summary(), layers=list(layers))
        self._styles = {role: _style(layer) for role, layer in layers.items()}
        self._snapshots = {role: Features.of_layer(layer, computed_fields=False) for role, layer in layers.items()}
        self._sizes = {role: max(layer.featureCount(), 1) for role, layer in layers.items()}
        super().__init__(guard, path)
        self._watched = list(self._ids.values())
        for layer in own.values():
            layer.layerModified.connect(self._note_change)
            layer.afterRollBack.connect(self._note_change)

    def discard(self) -> None:
        super().discard()
        self._snapshots.clear()
        while self._watched:
            if (layer := self._plan.project.mapLayer(self._watched.pop())) is not None:
                layer.layerModified.disconnect(self._note_change)
                layer.afterRollBack.disconnect(self._note_change)

    def _note_change(self) -> None:
        self._changed = True

    def _write(self, draft: Path, control: Control) -> None:
        rewrite = Rewrite(self.path, draft, self._record.layers, own_file=self._own_file)
        done = 0
        for role in list(self._snapshots):
            control.report(tr("Writing {name}", name=self.path.name), 0.95 * done / sum(self._sizes.values()))
            # Dropping each snapshot closes its file, which may be the one to replace.
            write_checked(self._snapshots.pop(role), draft, role, control)
            done += self._sizes[role]
        write_record(draft, self._record, self._styles)
        self.notes = rewrite.finish()

    def _commit(self) -> None:
        if self._changed:
            raise PlanningError(tr("The plan was edited while it was being saved. Save it again."))
        found = {role: self._plan.project.mapLayer(layer_id) for role, layer_id in self._ids.items()}
        layers = {role: layer for role, layer in found.items() if layer is not None}
        with released([layer for layer in layers.values() if _reads(layer, self.path)]):
            self._draft.commit()
        elsewhere = {role: layer for role, layer in layers.items() if not _reads(layer, self.path)}
        point_at([(layer, f"{self.path}|layername={role}") for role, layer in elsewhere.items()])
        self._plan.path = self.path
        self._plan.project.setDirty(True)


def _reads(layer: QgsVectorLayer, path: Path) -> bool:
    return any(is_one_file(found.path, path) for found in locate_source(layer.source()))


def _style(layer: QgsVectorLayer) -> str:
    document = QDomDocument()
    layer.exportNamedStyle(document)
    return str(document.toString())
