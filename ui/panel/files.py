"""What the panel writes to files. Whatever may take a while runs as a task."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from qgis.gui import QgsMapCanvas

from ...solver.control import Control
from ...solver.errors import InputError
from ...solver.translation import number, tr
from ..report import export as printing
from ..saving.in_use import guard_for
from ..saving.saving import LayerExport, PlanSaving, Writing
from ..study.plans import Plans
from ..task import Task
from .controls.dialogs import ask_target
from .controls.progress import Runner


class Files:
    """Each method acts on the plan shown, and proposes a file with its name."""

    def __init__(self, canvas: QgsMapCanvas, plans: Plans, runner: Runner) -> None:
        self._canvas, self._plans, self._runner = canvas, plans, runner

    def _target(self, title: str, what: str, formats: dict[str, str]) -> Path | None:
        return ask_target(self._runner, title, f"{self._plans.current().title} - {what}", formats)

    def _write(self, writing: Writing, told: str) -> None:
        def finish(_: None) -> None:
            # On Windows a file cannot be replaced while the map is being drawn from it.
            self._canvas.stopRendering()
            writing.finish()
            self._canvas.refresh()
            self._runner.tell(" ".join([told, *writing.notes]))

        self._runner.start(Task(writing.run), tr("Writing {name}", name=writing.path.name), finish, writing.discard)

    def export(self) -> None:
        """Export the stations of a plan, or the volumes of an estimate."""
        plan = self._plans.current()
        formats = {".shp": "Shapefile", ".csv": "CSV", ".kml": "KML", ".gpx": "GPX"}
        if plan.job == "estimate":
            formats = {".shp": "Shapefile", ".csv": tr("Table by road and km")}
            if path := self._target(tr("Export volumes"), tr("volumes"), formats):
                told = tr('The volumes of "{plan}" are in {name}.', plan=plan.title, name=path.name)
                self._write(LayerExport(plan, path), told)
        elif path := self._target(tr("Export stations"), tr("stations"), formats):
            told = tr('The stations of "{plan}" are in {name}.', plan=plan.title, name=path.name)
            self._write(LayerExport(plan, path), told)

    def save(self) -> None:
        plan = self._plans.current()
        if path := ask_target(self._runner, tr("Save plan"), plan.title, {".gpkg": "GeoPackage"}, own=plan.path):
            self._write(PlanSaving(plan, path), tr("Saved in {name}.", name=path.name))

    def export_pairs(self) -> None:
        plan = self._plans.current()
        if plan.summary().get("edited"):
            raise InputError(tr("The stations were edited. Audit the plan, then export the table from the audit."))
        if path := self._target(tr("Station-by-pair table"), tr("pairs"), {".csv": "CSV"}):
            guard, routes = guard_for(plan), plan.record.route_model

            def write(control: Control) -> int:
                from ...solver.outputs.files.station_pairs import write_station_pairs

                return write_station_pairs(routes, path, control, guard)

            self._write_rows(write, path)

    def export_matrix(self) -> None:
        plan = self._plans.current()
        if path := self._target(tr("O-D matrix"), tr("matrix"), {".csv": "CSV", ".omx": "OMX"}):
            guard, matrix = guard_for(plan), plan.record.matrix

            def write(control: Control) -> int:
                from ...solver.outputs.files.od_matrix import write_matrix

                return write_matrix(matrix, path, control, guard)

            self._write_rows(write, path)

    def _write_rows(self, write: Callable[[Control], int], path: Path) -> None:
        def finish(rows: int) -> None:
            self._runner.tell(tr("Rows written to {name}: {rows}.", name=path.name, rows=number(rows)))

        self._runner.start(Task(write), tr("Writing {name}", name=path.name), finish)

    def report(self) -> None:
        self._print(printing.export_report, tr("Report"), tr("report"))

    def field_sheets(self) -> None:
        self._print(printing.export_field_sheets, tr("Field sheets"), tr("field sheets"))

    def _print(self, export: Callable[..., Any], title: str, what: str) -> None:
        if path := self._target(title, what, {".pdf": "PDF"}):
            layout = export(self._plans.current(), path, self._runner.window())
            self._runner.tell(
                tr("Cancelled.")
                if layout is None
                else tr(
                    'Written to {name}. To edit it, open the layout "{layout}".', name=path.name, layout=layout.name()
                )
            )
