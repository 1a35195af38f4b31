"""An estimate's counts against what the other counts predict, and against what the matrix assigns."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QVBoxLayout, QWidget

from ...solver.translation import tr
from ..charts.scatter import Dot, Scatter
from ..charts.view import ChartView
from .counts import count_rows
from .wording import Row, counted, rounded, site_name

if TYPE_CHECKING:
    from ..layers.plan_layers import PlanLayers


def plot_of(counts: dict[int, Row], field: str) -> Scatter | None:
    """Plot the counts against `predicted`, `assigned` or `assigned_unseen`. Give None if no count has that field."""
    title, axis = {
        "predicted": (tr("Each count, predicted from the others"), tr("Predicted")),
        "assigned": (tr("The matrix, at the counts it was fitted to"), tr("Assigned")),
        "assigned_unseen": (tr("The matrix, at counts left out of its fit"), tr("Assigned")),
    }[field]
    dots = [
        _dot(key, count, field, axis)
        for key, count in counts.items()
        if count.get("volume") is not None and count.get(field) is not None
    ]
    return Scatter(title, axis, dots) if dots else None


def _dot(key: int, count: Row, field: str, axis: str) -> Dot:
    name = f"{site_name(count)}, {count['road']}" if count.get("road") else site_name(count)
    ends = count.get("pred_low"), count.get("pred_high")
    return Dot(
        key=key,
        counted=count["volume"],
        modelled=count[field],
        caption=f"{name}\n{tr('Counted')}: {counted(count)}. {axis}: {rounded(count[field])}.",
        doubtful=count.get("status") == "doubtful",
        span=(ends[0], ends[1]) if field == "predicted" and ends[0] is not None and ends[1] is not None else None,
    )


class EstimatePlots(QWidget):
    """Shows one plot at a time. With a matrix there is a list to choose from."""

    chosen = pyqtSignal(int)
    """Carries the id of the feature of `counts` whose dot was clicked."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._plots: list[Scatter] = []
        self.choice, self.view = QComboBox(), ChartView()
        self.choice.setAccessibleName(tr("Plot"))
        self.choice.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.view.setToolTip(tr("Click a dot to see its site."))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.view)
        layout.addWidget(self.choice)
        self.choice.currentIndexChanged.connect(lambda at: self.view.display(self._plots[at] if at >= 0 else None))
        self.view.chosen.connect(lambda mark: self.chosen.emit(self._plots[self.choice.currentIndex()].dots[mark].key))
        self.hide()

    def display(self, plan: PlanLayers | None) -> None:
        counts = {} if plan is None else count_rows(plan)
        self.choice.clear()
        self._plots = [
            plot for field in ("predicted", "assigned", "assigned_unseen") if (plot := plot_of(counts, field))
        ]
        self.choice.addItems([plot.title for plot in self._plots])
        self.choice.setVisible(len(self._plots) > 1)
        self.setVisible(bool(self._plots))
