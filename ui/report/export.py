"""Write a plan's report as a PDF."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsPrintLayout
from qgis.PyQt.QtWidgets import QWidget

from ..layers.plan_layers import PlanLayers
from . import layout


def export_report(plan: PlanLayers, path: Path, parent: QWidget | None = None) -> QgsPrintLayout | None:
    return layout.export_report(plan, path)
