"""What QGIS loads: the action, the panel and the Processing provider, wired up and taken down."""

from __future__ import annotations

import html
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsProject
from qgis.PyQt.QtCore import Qt

from .solver.translation import tr
from .ui.compat import QAction
from .ui.language import follow_locale
from .ui.processing.provider import Provider
from .ui.resources import icon

MENU = "&Traffic Counters"
PANEL_WIDTH = 380


class TrafficCountersPlugin:
    def __init__(self, iface: Any) -> None:  # noqa: QGS105 (QGIS hands it to classFactory)
        """Start with no parts. `iface` is None under qgis_process."""
        follow_locale()
        self.iface = iface
        self.provider: Provider | None = None
        self.action: Any = None
        self.panel: Any = None
        self.kept: Any = None
        self.plans: Any = None
        self.tools: Any = None
        self.estimate_tools: Any = None

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = Provider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        """Set up what refills a project's layers too, since a project may be opened before the panel."""
        from .ui.estimate.tools import EstimateTools
        from .ui.layers.kept_layers import KeptLayers
        from .ui.map_tools.tools import MapTools
        from .ui.study.plans import Plans

        self.initProcessing()
        project = QgsProject.instance()
        self.kept = KeptLayers(project)
        self.kept.failed.connect(self._warn)
        self.tools = MapTools(self.iface.mapCanvas(), project, self.iface.mainWindow())
        self.estimate_tools = EstimateTools(self.iface.mapCanvas(), self.iface.mainWindow())
        self.plans = Plans(project)
        self.tools.follow(self.plans)
        self.plans.changed.connect(self._follow_plans)
        self.iface.projectRead.connect(self._resume)
        self.action = QAction(icon(), tr("Locate counters"), self.iface.mainWindow())
        self.action.setObjectName("trafficCountersAction")
        self.action.triggered.connect(self._go_to_panel)
        self.iface.addToolBarIcon(self.action)
        self.iface.addPluginToVectorMenu(MENU, self.action)
        self._follow_plans()
        self._resume()

    def _warn(self, text: str) -> None:
        self.iface.messageBar().pushMessage("Traffic Counters", html.escape(text), Qgis.MessageLevel.Warning, 0)

    def _follow_plans(self) -> None:
        self.tools.set_plan(self.plans.shown)
        self.estimate_tools.set_plan(self.plans.shown)

    def _resume(self) -> None:
        """Bring the panel back with a project that has plans."""
        if self.plans.all and self.panel is None:
            self.show_panel()

    def _go_to_panel(self) -> None:
        """Show the panel and give it the keyboard."""
        self.show_panel()
        self.panel.widget().setFocus()

    def show_panel(self) -> None:
        if self.panel is None:
            from .ui.panel.dock import Panel

            self.panel = Panel(self.iface, self.plans, self.tools, self.estimate_tools)
            self.iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
            self.iface.mainWindow().resizeDocks([self.panel], [PANEL_WIDTH], Qt.Orientation.Horizontal)
        self.panel.setUserVisible(True)

    def unload(self) -> None:
        if self.panel is not None:
            self.panel.shut_down()
            self.iface.removeDockWidget(self.panel)
        if self.action is not None:
            self.iface.projectRead.disconnect(self._resume)
            for part in (self.plans, self.tools, self.estimate_tools, self.kept):
                part.shut_down()
            self.iface.removeToolBarIcon(self.action)
            self.iface.removePluginVectorMenu(MENU, self.action)
        for owned in filter(None, (self.panel, self.action)):
            owned.setParent(None)
            owned.deleteLater()
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
        self.provider = self.action = self.panel = self.kept = self.plans = self.tools = self.estimate_tools = None
