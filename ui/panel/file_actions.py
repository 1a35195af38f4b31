"""The panel's file dialogs, and what follows each."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProject, QgsSettings, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QFileDialog, QMessageBox, QWidget

from ...solver.control import Control
from ...solver.errors import InputError
from ...solver.outputs.replacing import companions
from ...solver.outputs.table import Table, point, with_attributes
from ...solver.translation import tr
from ..layers.features import Features
from ..libraries import require_libraries
from .inputs import TABLE_MARK
from .settings import FOLDER_KEY


def confirm(parent: QWidget, question: str) -> bool:
    buttons = QMessageBox.StandardButton
    box = QMessageBox(QMessageBox.Icon.Question, "Traffic Counters", question, buttons.Yes | buttons.No, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setDefaultButton(buttons.No)
    box.exec()
    return bool(box.clickedButton() is box.button(buttons.Yes))


def ask_source(parent: QWidget, title: str, name_filter: str) -> Path | None:
    name = QFileDialog.getOpenFileName(parent, title, QgsSettings().value(FOLDER_KEY, ""), name_filter)[0]
    return _remembered(Path(name)) if name else None


def ask_target(parent: QWidget, title: str, stem: str, formats: dict[str, str]) -> Path | None:
    """`formats` gives each ending's name. We ask about overwriting ourselves, once the ending is settled."""
    filters = {f"{label} (*{suffix})": suffix for suffix, label in formats.items()}
    start = Path(QgsSettings().value(FOLDER_KEY, str(Path.home()))) / stem
    name, chosen = QFileDialog.getSaveFileName(
        parent, title, str(start), ";;".join(filters), options=QFileDialog.Option.DontConfirmOverwrite
    )
    if not name:
        return None
    path = Path(name if Path(name).suffix.lower() in formats else name + filters.get(chosen, next(iter(formats))))
    if companions(path) and not confirm(parent, tr("{name} exists already. Replace it?", name=path.name)):
        return None
    return _remembered(path)


def _remembered(path: Path) -> Path:
    QgsSettings().setValue(FOLDER_KEY, str(path.parent))
    return path


def add_point_table(project: QgsProject, path: Path) -> QgsVectorLayer:
    """A CSV or XLSX table with latitude and longitude, as a point layer."""
    require_libraries()
    from ...solver.inputs.point_table import read_point_table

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
    layer = Features.of_table(content, table.crs, Control()).to_layer(path.stem)
    layer.setCustomProperty(TABLE_MARK, str(path))
    return project.addMapLayer(layer)
