"""Open a CSV or XLSX table as a layer for one of the panel's lists."""

from __future__ import annotations

from functools import partial
from pathlib import Path, PureWindowsPath
from typing import TYPE_CHECKING

from qgis.core import QgsProject, QgsVectorLayer

from ...solver.control import Control
from ...solver.errors import InputError
from ...solver.outputs.table import Table, point, with_attributes
from ...solver.translation import tr
from ..layers.features import Features
from ..layers.kept_layers import KEEP_MARK, SAFE_MARK, TABLE_MARK
from ..libraries import require_libraries
from ..task import Task
from .controls.dialogs import ask_source
from .controls.inputs import Inputs, table_filter
from .controls.layer_lists import LayerList
from .controls.progress import Runner

if TYPE_CHECKING:
    from ...solver.inputs.layer import Layer


class TableLayers:
    def __init__(self, inputs: Inputs, runner: Runner) -> None:
        self._inputs, self._runner, self._project = inputs, runner, QgsProject.instance()

    def open(self, box: LayerList, title: str) -> None:
        require_libraries()
        inputs = self._inputs
        if path := ask_source(self._runner, title, table_filter()):

            def add(features: Features) -> None:
                # The new layer must not become the guess at the municipalities.
                inputs.towns.choose(inputs.towns.currentLayer())
                box.choose(self._project.addMapLayer(_table_layer(features, path.stem, path)))

            read = _read_sites if box in (inputs.counters, inputs.counts) else _read_points
            self._runner.start(Task(partial(read, path)), tr("Reading {name}", name=path.name), add)

    def refill(self) -> None:
        """Read the table of municipalities again if its layer is empty, as in a project of the first release."""
        empty = self._inputs.towns.currentLayer()
        if empty is None or not empty.customProperty(TABLE_MARK) or empty.featureCount() or self._runner.task:
            return
        require_libraries()
        path, name, empty_id = Path(empty.customProperty(TABLE_MARK)), empty.name(), empty.id()
        if not path.is_file():
            path = Path(self._project.homePath()) / PureWindowsPath(path).name

        def swap(features: Features) -> None:
            self._project.removeMapLayer(empty_id)
            self._inputs.towns.choose(self._project.addMapLayer(_table_layer(features, name, path)))

        self._runner.start(Task(partial(_read_points, path)), tr("Reading {name}", name=path.name), swap)


def _table_layer(features: Features, name: str, path: Path) -> QgsVectorLayer:
    layer = features.to_layer(name)
    for mark, value in ((TABLE_MARK, str(path)), (KEEP_MARK, 1), (SAFE_MARK, 1)):
        layer.setCustomProperty(mark, value)
    return layer


def _read_points(path: Path, _control: Control) -> Features:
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
    return _features(table, "Point")


def _read_sites(path: Path, control: Control) -> Features:
    """Read counters or counts as points, or as a plain table if they are given by road and km."""
    from ...solver.inputs.counts.count_table import read_count_table

    try:
        return _read_points(path, control)
    except InputError:
        return _features(read_count_table(path), "NoGeometry")


def _features(table: Layer, geometry_type: str) -> Features:
    points = [None if spot is None else point((spot.x, spot.y)) for spot in table.geometries]
    columns = with_attributes({}, table.fields, range(len(points)))
    return Features.of_table(Table(geometry_type, points, columns), table.crs)
