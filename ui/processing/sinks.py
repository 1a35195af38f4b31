"""Write a result where Processing's parameters say, through the guard."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingUtils

from ...solver.control import Control
from ...solver.errors import InputError, PlanningError
from ...solver.outputs.files.crew_files import write_gpx
from ...solver.outputs.files.plan_file import Record, write_record
from ...solver.outputs.files.volume_table import SHAPEFILE_OMITS
from ...solver.outputs.guard.failures import naming_failure
from ...solver.outputs.guard.file_sets import folded, same_file
from ...solver.outputs.guard.geopackage import RECORD_TABLES, Rewrite, TableRewrite, layers_in, tables_in
from ...solver.outputs.guard.guard import Guard, in_use
from ...solver.outputs.result import Result
from ...solver.translation import tr
from ..compat import LINE_SOURCE, POINT_SOURCE
from ..layers.features import RESULT_MARK, Features
from ..reading.gdal_calls import copy_layers
from ..saving.contents import without, write_checked, write_layers
from ..saving.in_use import sources_in_use
from .destinations import Destination, destination_of, server_table


def sinks() -> dict[str, tuple[str, str, Any]]:
    """Give, for each output layer, its parameter, its label and its type."""
    return {
        "segments": ("SEGMENTS", tr("Segments"), LINE_SOURCE),
        "stations": ("STATIONS", tr("Stations"), POINT_SOURCE),
        "municipalities": ("ATTACHED", tr("Municipalities as attached"), POINT_SOURCE),
        "problems": ("PROBLEMS", tr("Problems"), POINT_SOURCE),
        "existing": ("MATCHED", tr("Counters as matched"), POINT_SOURCE),
        "routes": ("ROUTES", tr("Routes with no counter"), LINE_SOURCE),
        "entrances": ("ENTRANCES", tr("Town entrances"), LINE_SOURCE),
        "substitutes": ("SUBSTITUTES", tr("Substitute segments"), LINE_SOURCE),
        "changes": ("CHANGES", tr("Changes from the previous plan"), POINT_SOURCE),
        "unseen_trips": ("UNSEEN_TRIPS", tr("Heaviest trips not seen"), LINE_SOURCE),
        "edit_points": ("EDIT_POINTS", tr("Corrections as applied (points)"), POINT_SOURCE),
        "edit_lines": ("EDIT_LINES", tr("Corrections as applied (lines)"), LINE_SOURCE),
        "gateways": ("GATEWAYS", tr("Where outside trips enter"), POINT_SOURCE),
        "volumes": ("VOLUMES", tr("Volumes"), LINE_SOURCE),
        "counts": ("MATCHED", tr("Counts as matched"), POINT_SOURCE),
        "desire_lines": ("DESIRE_LINES", tr("Desire lines"), LINE_SOURCE),
    }


class Outputs:
    """Made on the main thread before the run, so that a destination is refused before any time is spent."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        roles: Sequence[str],
        values: dict[str, Any],
        context: Any,
        inputs: Sequence[str | Path],
    ) -> None:
        self._algorithm, self._values = algorithm, values
        self._targets = {role: destination_of(values.get(sinks()[role][0]), context) for role in roles}
        self.plan = self._file("PLAN", [".gpkg"], context)
        self.station_pairs = self._file("STATION_PAIRS", [".csv"], context)
        self.matrix = self._file("MATRIX", [".csv", ".omx"], context)
        self.notes: list[str] = []
        """What the user must be told about the files, such as where a backup is."""
        project = context.project()
        kept = [*inputs, *sources_in_use(project)]
        self.guard = Guard(kept)
        # Appending to an open layer is what appending is for, so long as it is no input and no plan.
        layers = project.mapLayers().values() if project else []
        unchangeable = [*inputs, *(layer.source() for layer in layers if layer.customProperty(RESULT_MARK))]
        for target in self._targets.values():
            _require_free(target, unchangeable if target.appending else kept)
        self._packages = self._by_geopackage()
        others = [target for target in self._targets.values() if target.path and not target.is_geopackage]
        whole = [target.path for target in others if target.path and target.table is None and not target.appending]
        self.guard.require(*filter(None, [self.plan, self.station_pairs, self.matrix, *whole]))

    def _file(self, name: str, endings: list[str], context: Any) -> Path | None:
        if not self._algorithm.parameterDefinition(name):
            return None
        text = self._algorithm.parameterAsFileOutput(self._values, name, context)
        return Path(text if text.lower().endswith(tuple(endings)) else text + endings[0]) if text else None

    def _by_geopackage(self) -> dict[Path, dict[str, str]]:
        """Name, for each GeoPackage, the table that each role gets in it."""
        roles: dict[Path, list[str]] = {self.plan: []} if self.plan else {}
        for role, target in self._targets.items():
            if target.path and target.is_geopackage and target.is_ours_to_write:
                path = next((other for other in roles if same_file(other, target.path)), target.path)
                roles.setdefault(path, []).append(role)
        packages = {}
        for path, sharing in roles.items():
            alone = len(sharing) == 1 and path != self.plan
            tables = {role: self._targets[role].table or (path.stem if alone else role) for role in sharing}
            taken = {name: name for name in (*RECORD_TABLES, *(sinks() if path == self.plan else ()))}
            for role, table in tables.items():
                if taken.setdefault(folded(table), role) != role:
                    where = f"{path} ({table})"
                    raise InputError(tr("Two outputs would be written to {path}. Give each its own name.", path=where))
            packages[path] = tables
        return packages

    def wanted(self) -> list[str]:
        return [role for role, target in self._targets.items() if target.text]

    def write(self, result: Result, record: Record, context: Any, control: Control) -> dict[str, str]:
        """Write the layers, and give the source by which QGIS can open each, by role."""
        control.report(tr("Writing the layers"), 0.97)
        content = {role: Features.of_table(table, result.crs) for role, table in result.tables.items()}
        written = {}
        for path, tables in self._packages.items():
            there = {role: table for role, table in tables.items() if role in content}
            self._write_geopackage(path, there, content, record, control)
            alone = len(there) == len(tables) == 1 and path != self.plan and len(layers_in(path)) == 1
            for role, table in there.items():
                written[role] = str(path) if alone and not self._targets[role].table else f"{path}|layername={table}"
        for role, target in self._targets.items():
            if role in content and target.path and target.is_ours_to_write and not target.is_geopackage:
                with self.guard.writing(target.path) as draft:
                    if role == "stations" and draft.suffix.lower() == ".gpx":
                        # GDAL's GPX has no room for our fields.
                        write_gpx(draft, result.tables[role].rows())
                    else:
                        omitted = SHAPEFILE_OMITS if role == "volumes" and draft.suffix.lower() == ".shp" else ()
                        features = without(content[role], omitted) if omitted else content[role]
                        write_checked(features, draft.with_suffix(draft.suffix.lower()), control=control)
                written[role] = str(target.path)
        for role, source in written.items():
            self._load_later(role, source, context)
        for role in self.wanted():
            if role in content and role not in written:
                written[role] = self._fill_sink(role, content[role], context, control)
        return written

    def check_matrix_format(self) -> None:
        """Refuse a format that cannot be written. Call it in the task, since it loads SciPy."""
        if self.matrix:
            from ...solver.outputs.files.od_matrix import require_matrix_format

            require_matrix_format(self.matrix)

    def write_tables(self, result: Result, control: Control) -> dict[str, str]:
        """Write the tables that are not layers, and give their paths by output."""
        # These need SciPy, without which the plugin must still load.
        from ...solver.outputs.files.od_matrix import write_matrix
        from ...solver.outputs.files.station_pairs import write_station_pairs

        if self.station_pairs:
            write_station_pairs(result.route_model, self.station_pairs, control, self.guard)
        if self.matrix:
            write_matrix(result.matrix, self.matrix, control, self.guard)
        paths = {"STATION_PAIRS": self.station_pairs, "MATRIX": self.matrix}
        return {name: str(path) for name, path in paths.items() if path}

    def _write_geopackage(
        self, path: Path, tables: dict[str, str], content: dict[str, Features], record: Record, control: Control
    ) -> None:
        layers = {table: content[role] for role, table in tables.items()}
        if path == self.plan:
            layers = {**content, **layers}
        if not layers:
            return
        if path != self.plan and path.exists() and all(self._targets[role].table for role in tables):
            # Its other tables stay, and it may be open, so the file itself is changed, in one transaction.
            with self.guard.scratch_for_tables(path, list(layers)) as draft:
                tables_only = TableRewrite(path, draft, layers)
                write_layers(layers, draft, control)
                self.notes += tables_only.finish()
                copy_layers(draft, path, control)
            return
        with self.guard.writing(path) as draft:
            rewrite = Rewrite(path, draft, layers)
            write_layers(layers, draft, control)
            if path == self.plan:
                write_record(draft, record)
            self.notes += rewrite.finish()

    def _fill_sink(self, role: str, features: Features, context: Any, control: Control) -> str:
        name, path = sinks()[role][0], self._targets[role].path
        features = features.inert_in(path) if path else features
        sink, written = self._algorithm.parameterAsSink(
            self._values, name, context, features.fields, features.wkb_type, features.crs
        )
        if sink is None or not (features.pour(sink.addFeatures, control) and sink.flushBuffer()):
            reason = "" if sink is None else sink.lastError()
            raise PlanningError(tr("The layer {name} could not be made: {reason}", name=name, reason=reason))
        return str(written)

    def _load_later(self, role: str, source: str, context: Any) -> None:
        """Open the layer after the run if that was asked for, as QGIS does for the sinks that it makes."""
        name, label, _ = sinks()[role]
        definition = self._values[name]
        if project := getattr(definition, "destinationProject", None):
            details = QgsProcessingContext.LayerDetails(
                definition.destinationName or label, project, name, QgsProcessingUtils.LayerHint.Vector
            )
            context.addLayerToLoadOnCompletion(source, details)


def _require_free(target: Destination, kept: Sequence[str | Path]) -> None:
    if target.path is None:
        sources = [source for source in kept if isinstance(source, str)]
        table = server_table(target.text)
        if target.text.partition(":")[2] in filter(None, sources) or (table and table in map(server_table, sources)):
            raise in_use(table[-1] if table else tr("The layer to append to"))
    elif target.table and target.path.suffix.lower() in (".gpkg", ".sqlite", ".db"):
        with naming_failure(target.path):
            Guard(kept).require_table(target.path, target.table, tables_in(target.path))
    elif target.table or target.appending:
        Guard(kept).require_unused(target.path)
    else:
        Guard(kept).require(target.path)
