"""The panel's ways to and from files. Whatever may take a while runs as a task."""

from __future__ import annotations

from functools import partial
from pathlib import Path, PureWindowsPath
from typing import Any, Callable

from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgsMapCanvas, QgsMapLayerComboBox

from ...solver.control import Control
from ...solver.errors import InputError
from ...solver.outputs.table import Table, point, with_attributes
from ...solver.translation import number, tr
from ..layers.features import Features
from ..layers.kept_layers import KEEP_MARK, SAFE_MARK, TABLE_MARK
from ..libraries import require_libraries
from ..report import export as printing
from ..saving.in_use import guard_for
from ..saving.saving import PlanSaving, StationExport, Writing
from ..study.plans import Plans
from ..task import Task
from .controls.dialogs import ask_source, ask_target
from .controls.inputs import Inputs, table_filter
from .controls.progress import Runner


class Files:
    """All that writes acts on the plan shown, and proposes a file of its name."""

    def __init__(self, canvas: QgsMapCanvas, plans: Plans, inputs: Inputs, runner: Runner) -> None:
        self._canvas, self._plans, self._inputs, self._runner = canvas, plans, inputs, runner
        self._project = QgsProject.instance()

    def _target(self, title: str, what: str, formats: dict[str, str]) -> Path | None:
        return ask_target(self._runner, title, f"{self._plans.current().title} - {what}", formats)

    def _write(self, writing: Writing, told: str) -> None:
        def finish(_: None) -> None:
            # On Windows a file cannot be replaced while the map is being drawn from it.
            self._canvas.stopRendering()
            writing.finish()
            self._canvas.refresh()
            self._runner.tell(told)

        self._runner.start(Task(writing.run), tr("Writing {name}", name=writing.path.name), finish, writing.discard)

    def export_stations(self) -> None:
        formats, plan = {".shp": "Shapefile", ".csv": "CSV", ".kml": "KML", ".gpx": "GPX"}, self._plans.current()
        if path := self._target(tr("Export stations"), tr("stations"), formats):
            told = tr('The stations of "{plan}" are in {name}.', plan=plan.title, name=path.name)
            self._write(StationExport(plan, path), told)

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

            def finish(rows: int) -> None:
                self._runner.tell(tr("Rows written to {name}: {count}.", name=path.name, count=number(rows)))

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

    def open_table(self, box: QgsMapLayerComboBox, title: str) -> None:
        """A CSV or XLSX table with latitude and longitude, as a point layer for that list."""
        require_libraries()
        if path := ask_source(self._runner, title, table_filter()):

            def add(features: Features) -> None:
                layer = _table_layer(features, path.stem, path)
                # A table of counters is no guess at the municipalities.
                self._inputs.choose(self._inputs.towns, self._inputs.towns.currentLayer())
                self._inputs.choose(box, self._project.addMapLayer(layer))

            self._runner.start(Task(partial(_read_points, path)), tr("Reading {name}", name=path.name), add)

    def refill_table(self) -> None:
        """A project saved by the first release brings a table's layer back empty, so the table is read again."""
        empty = self._inputs.towns.currentLayer()
        if empty is None or not empty.customProperty(TABLE_MARK) or empty.featureCount() or self._runner.task:
            return
        require_libraries()
        path, name, empty_id = Path(empty.customProperty(TABLE_MARK)), empty.name(), empty.id()
        if not path.is_file():
            path = Path(self._project.homePath()) / PureWindowsPath(path).name

        def swap(features: Features) -> None:
            self._project.removeMapLayer(empty_id)
            self._inputs.choose(self._inputs.towns, self._project.addMapLayer(_table_layer(features, name, path)))

        self._runner.start(Task(partial(_read_points, path)), tr("Reading {name}", name=path.name), swap)


def _table_layer(features: Features, name: str, path: Path) -> QgsVectorLayer:
    layer = features.to_layer(name)
    for mark, value in ((TABLE_MARK, str(path)), (KEEP_MARK, 1), (SAFE_MARK, 1)):
        layer.setCustomProperty(mark, value)
    return layer


def _read_points(path: Path, control: Control) -> Features:
    from ...solver.inputs.tables.point_table import read_point_table

    table = read_point_table(path)
    if not table.crs:
        raise InputError(
            tr(
                "{name} has x and y, but no CRS. Name the columns longitude and latitude, "
                "or add it as a delimited text layer.",
                name=path.name,
            )
        )
    points = [None if spot is None else point((spot.x, spot.y)) for spot in table.geometries]
    content = Table("Point", points, with_attributes({}, table.fields, range(len(points))))
    return Features.of_table(content, table.crs)
