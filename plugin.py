"""What QGIS loads: the action, the panel and the Processing provider, wired up and taken down."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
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
        """`iface` is None under qgis_process."""
        follow_locale()
        self.iface = iface
        self.provider: Provider | None = None
        self.action: Any = None
        self.panel: Any = None

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = Provider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()
        self.action = QAction(icon(), tr("Locate counters"), self.iface.mainWindow())
        self.action.setObjectName("trafficCountersAction")
        self.action.triggered.connect(self.show_panel)
        self.iface.addToolBarIcon(self.action)
        self.iface.addPluginToVectorMenu(MENU, self.action)

    def show_panel(self) -> None:
        if self.panel is None:
            from .ui.panel.dock import Panel

            self.panel = Panel(self.iface)
            self.iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
            self.iface.mainWindow().resizeDocks([self.panel], [PANEL_WIDTH], Qt.Orientation.Horizontal)
        self.panel.setUserVisible(True)

    def unload(self) -> None:
        if self.panel is not None:
            self.panel.shut_down()
            self.iface.removeDockWidget(self.panel)
        if self.action is not None:
            self.iface.removeToolBarIcon(self.action)
            self.iface.removePluginVectorMenu(MENU, self.action)
        for owned in filter(None, (self.panel, self.action)):
            owned.setParent(None)
            owned.deleteLater()
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
        self.provider = self.action = self.panel = None
