"""Write a plan's report or field sheets as a PDF. The layout stays in the project, where it can be edited."""

from __future__ import annotations

from itertools import count
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsPrintLayout, QgsVectorLayer
from qgis.PyQt.QtWidgets import QWidget

from ...solver.errors import Cancelled, InputError
from ...solver.translation import tr
from ..layers.plan_layers import PlanLayers
from ..saving.in_use import guard_for
from .estimate import lay_out_estimate
from .field_sheets import lay_out_field_sheets
from .layout import lay_out_report
from .paper.page import Sheet
from .paper.printing import print_layout
from .paper.progress import ExportProgress
from .site_layer import site_layer

Stations = list[dict[str, Any]]


def export_report(plan: PlanLayers, path: Path, parent: QWidget | None = None) -> QgsPrintLayout | None:
    """Give the layout, or None if cancelled. Cancel and any failure leave the old file and the project as they were."""

    def lay_out(sheet: Sheet, stations: Stations) -> None:
        if plan.job == "estimate":
            lay_out_estimate(sheet, plan)
        else:
            lay_out_report(sheet, plan, stations)

    return _export(plan, path, tr("Report"), parent, lay_out, 0.3)


def export_field_sheets(plan: PlanLayers, path: Path, parent: QWidget | None = None) -> QgsPrintLayout | None:
    """Work as `export_report` does. The layer of sites that drives the atlas joins the project too, unticked."""
    made: list[QgsVectorLayer] = []

    def lay_out(sheet: Sheet, stations: Stations) -> None:
        if not stations:
            raise InputError(tr("This result has no stations."))
        made.append(site_layer(plan, stations, sheet.breathe))
        lay_out_field_sheets(sheet, plan, made[0])

    layout = _export(plan, path, tr("Field sheets"), parent, lay_out, 0.02)
    if layout is not None:
        plan.project.addMapLayer(made[0], False)
        plan.project.layerTreeRoot().addLayer(made[0]).setItemVisibilityChecked(False)
    return layout


def _export(
    plan: PlanLayers,
    path: Path,
    title: str,
    parent: QWidget | None,
    lay_out: Callable[[Sheet, Stations], None],
    laid_out: float,
) -> QgsPrintLayout | None:
    """Lay out and print. `laid_out` is about the share of the work that comes before printing."""
    guard, manager = guard_for(plan), plan.project.layoutManager()
    guard.require(path)
    layout, name = QgsPrintLayout(plan.project), f"{title}: {plan.title}"
    names = (name if copy == 1 else f"{name} ({copy})" for copy in count(1))
    layout.setName(next(name for name in names if manager.layoutByName(name) is None))
    progress = ExportProgress(title, parent)
    progress.show()
    try:
        stations = _stations(plan, progress)
        progress.advance(tr("Laying out the pages"), laid_out / 3)
        layout.undoStack().blockCommands(True)
        lay_out(Sheet(layout, progress.breathe), stations)
        layout.undoStack().blockCommands(False)
        with guard.writing(path) as draft:
            print_layout(layout, draft, progress, laid_out)
            progress.breathe()
    except Cancelled:
        return None
    finally:
        progress.hide()
        progress.deleteLater()
    manager.addLayout(layout)
    return layout


def _stations(plan: PlanLayers, progress: ExportProgress) -> Stations:
    """List the stations as they now stand. If one has moved, the roads are read to describe it."""
    if "stations" not in plan.ids:
        return []
    if not plan.is_untouched() and not plan.edited_stations.is_prepared():
        progress.in_background(plan.edited_stations.preparation())
    progress.breathe()
    plan.settle()
    progress.breathe()
    return plan.stations()
