"""An estimate's map tools as the panel sees them: three actions, and entries in the canvas's right-click menu."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING, Any, Callable

from qgis.core import QgsFeature, QgsPointXY, QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QMenu

from ...solver.errors import PlanningError
from ...solver.translation import tr
from ..compat import QAction
from ..layers.second_style import fitted_style, is_drawn_by, use_second_style, use_usual_style
from ..libraries import explaining_imports
from ..map_tools.click_tool import ClickTool
from ..map_tools.spot import Spot
from ..resources import icon
from .counts import count_features
from .details import Details, count_details, municipality_details, road_details
from .window import DetailsWindow

if TYPE_CHECKING:
    from ..layers.plan_layers import PlanLayers

Describe = Callable[["PlanLayers", QgsFeature], Details]
SITE_SCALE = 400_000
"""A count is shown at this scale or closer: near enough for its name, and far enough for its neighbours."""


class EstimateTools(QObject):
    said = pyqtSignal(str)
    """A hint, in plain text."""

    def __init__(self, canvas: QgsMapCanvas, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._canvas, self._root = canvas, QgsProject.instance().layerTreeRoot()
        self._plan: PlanLayers | None = None
        self._usual_tool: Any = None
        self.window: DetailsWindow | None = None
        self.action: dict[str, QAction] = {}
        self._add_action("inspect", tr("Inspect"), tr("Click a road or a count to see its volume."), self._choose)
        of_ranges = tr("Colour each road by its range: 3x means that the high end is 3 times the low end.")
        self._add_action("uncertainty", tr("Uncertainty"), of_ranges, self._show_ranges)
        self._add_action("desire_lines", tr("Desire lines"), tr("Draw the heaviest pairs."), self._show_desire_lines)
        self.action["inspect"].setIcon(icon("inspect"))
        self._tool = ClickTool(canvas, self.inspect)
        self._tool.setAction(self.action["inspect"])
        canvas.contextMenuAboutToShow.connect(self._fill_menu)
        self._root.visibilityChanged.connect(self._update)
        self._update()

    def shut_down(self) -> None:
        self._canvas.contextMenuAboutToShow.disconnect(self._fill_menu)
        self._root.visibilityChanged.disconnect(self._update)
        self.set_plan(None)
        for made in (self._tool, self.window):
            if made is not None:
                made.deleteLater()

    def actions(self) -> list[QAction]:
        return list(self.action.values())

    def set_plan(self, plan: PlanLayers | None) -> None:
        """Take any result. The tools are off for one that is no estimate."""
        plan = plan if plan is not None and "volumes" in plan.ids else None
        if self.window is not None and plan is not self._plan:
            self.window.close()
        self._plan = plan
        if plan is None:
            self._choose(False)
        self._update()

    def inspect(self, clicked: QgsPointXY) -> None:
        """Open the window on what lies at this point of the canvas."""
        for _, describe, feature in self._found_at(clicked):
            self._open(describe, feature)
            return
        self.said.emit(tr("There is no road or count here. Click closer to one."))

    def show_count(self, feature_id: int) -> None:
        """Bring a feature of `counts` to the middle of the map, and open the window on it."""
        plan = self._plan
        count = next((count for count in count_features(plan) if count.id() == feature_id), None) if plan else None
        if plan is None or count is None:
            return
        if count.hasGeometry():
            settings = self._canvas.mapSettings()
            self._canvas.setCenter(settings.layerToMapCoordinates(plan.layer("counts"), count.geometry().asPoint()))
            self._canvas.zoomScale(min(self._canvas.scale(), SITE_SCALE))
        self._open(count_details, count)

    def _add_action(self, name: str, text: str, hint: str, slot: Callable[[bool], None]) -> None:
        action = self.action[name] = QAction(text, self)
        action.setToolTip(hint)
        action.setCheckable(True)
        action.triggered.connect(slot)

    def _layer(self, role: str) -> Any:
        return None if self._plan is None else self._plan.find(role)

    def _desire_lines_node(self) -> Any:
        layer = self._layer("desire_lines")
        return None if layer is None else self._root.findLayer(layer)

    def _update(self) -> None:
        volumes, node = self._layer("volumes"), self._desire_lines_node()
        for name, applies in (("inspect", volumes), ("uncertainty", volumes), ("desire_lines", node)):
            self.action[name].setVisible(applies is not None)
        self.action["uncertainty"].setChecked(volumes is not None and is_drawn_by(volumes, "vol_high"))
        self.action["desire_lines"].setChecked(node is not None and node.itemVisibilityChecked())

    def _choose(self, chosen: bool) -> None:
        """Take up the tool, or go back to the one that was in hand before, which is mostly Pan."""
        in_hand = self._canvas.mapTool()
        if chosen and self._plan is not None:
            self._usual_tool = self._usual_tool if in_hand is self._tool else in_hand
            self._canvas.setMapTool(self._tool)
            with_matrix = tr("Click a road or a count to see its volume, or a municipality to see its trips.")
            self.said.emit(with_matrix if self._plan.record.matrix else self.action["inspect"].toolTip())
        elif in_hand is self._tool:
            self._canvas.unsetMapTool(self._tool)
            if self._usual_tool is not None and not sip.isdeleted(self._usual_tool):
                self._canvas.setMapTool(self._usual_tool)

    def _show_ranges(self, shown: bool) -> None:
        volumes = self._layer("volumes")
        if volumes is not None and shown != is_drawn_by(volumes, "vol_high"):
            switch, style = (use_second_style, "uncertainty") if shown else (use_usual_style, "volumes")
            switch(volumes, fitted_style(volumes, style))

    def _show_desire_lines(self, shown: bool) -> None:
        if (node := self._desire_lines_node()) is not None:
            node.setItemVisibilityChecked(shown)
            node.setExpanded(shown)

    def _found_at(self, clicked: QgsPointXY) -> Iterator[tuple[str, Describe, QgsFeature]]:
        """Yield a menu text and a description for each thing within reach: the points first, by their distance."""
        if self._plan is None or (volumes := self._layer("volumes")) is None or not volumes.isValid():
            return
        spot = Spot(self._canvas, self._plan, clicked)
        points: list[tuple[str, Describe, QgsFeature]] = []
        if (count := spot.nearest("counts")) is not None:
            points.append((tr("About this count"), count_details, count))
        if self._plan.record.matrix and (town := spot.municipality()) is not None:
            points.append((tr("Trips of this municipality"), municipality_details, town))
        yield from sorted(points, key=lambda found: spot.point.distance(found[2].geometry().asPoint()))
        if (road := spot.nearest("volumes")) is not None:
            yield tr("Volume of this road"), road_details, road

    def _fill_menu(self, menu: QMenu, event: Any) -> None:
        for at, (text, describe, feature) in enumerate(self._found_at(event.mapPoint())):
            if at == 0:
                menu.addSeparator()
            menu.addAction(icon("inspect"), text).triggered.connect(partial(self._open, describe, feature))

    def _open(self, describe: Describe, feature: QgsFeature, _checked: bool = False) -> None:
        if self._plan is None:
            return
        try:
            with explaining_imports():
                details, crs = describe(self._plan, feature), self._plan.layer("volumes").crs()
        except PlanningError as error:
            self.said.emit(str(error))
            return
        if self.window is None:
            self.window = DetailsWindow(self._canvas)
            # Queued, since it empties the table that is still handling the double click.
            self.window.count_chosen.connect(self.show_count, Qt.ConnectionType.QueuedConnection)
        self.window.display(details, crs)
