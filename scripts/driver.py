"""Runs inside the QGIS desktop: installs the zip as the plugin manager does, and uses the plugin as a planner does."""

from __future__ import annotations

import os
import runpy
import sys
import time
import traceback
from pathlib import Path
from typing import Any, Callable

import pyplugin_installer
from qgis import utils
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QEventLoop, QTimer
from qgis.PyQt.QtWidgets import QApplication, QDockWidget, QFileDialog, QToolBar

NAME = "traffic_counters"


class Session:
    def __init__(self) -> None:
        self.iface = utils.iface
        self.window = self.iface.mainWindow()
        self.errors: list[str] = []

    @property
    def panel(self) -> Any:
        return utils.plugins[NAME].panel

    def add_layer(self, path: Path | str) -> QgsVectorLayer:
        layer = QgsProject.instance().addMapLayer(QgsVectorLayer(str(path), Path(path).stem, "ogr"))
        self.pause(0.3)
        return layer

    def open_panel(self) -> Any:
        """Trigger the toolbar's action."""
        actions = (action for bar in self.window.findChildren(QToolBar) for action in bar.actions())
        next(action for action in actions if action.objectName() == "trafficCountersAction").trigger()
        self.pause(0.2)
        return self.panel

    def run(self, button: Any) -> None:
        button.click()
        self.wait(lambda: self.panel.runner.task is None)

    def pick_file(self, button: Any, path: Path) -> None:
        """Use a button or an action that opens a file dialog, choose this file in it, and wait for what follows."""
        dialogs = QFileDialog.getSaveFileName, QFileDialog.getOpenFileName
        QFileDialog.getSaveFileName = QFileDialog.getOpenFileName = lambda *_, **__: (str(path), "")
        try:
            button.click() if hasattr(button, "click") else button.trigger()
            self.wait(lambda: self.panel.runner.task is None)
        finally:
            QFileDialog.getSaveFileName, QFileDialog.getOpenFileName = dialogs

    def pause(self, seconds: float) -> None:
        loop = QEventLoop()
        QTimer.singleShot(round(1000 * seconds), loop.quit)
        loop.exec()

    def wait(self, done: Callable[[], Any], seconds: float = 120) -> None:
        deadline = time.monotonic() + seconds
        while not done():
            if time.monotonic() > deadline:
                raise TimeoutError("QGIS did not get there in time")
            self.pause(0.01)

    def picture(self, path: Path, widget: Any = None) -> None:
        self.iface.messageBar().clearWidgets()
        self.pause(0.6)
        self.wait(lambda: not self.iface.mapCanvas().isDrawing())
        self.pause(0.3)
        (widget or self.window).grab().save(str(path))


def run(script: str, archive: str) -> None:
    QTimer.singleShot(500, lambda: _run(script, archive))


def _run(script: str, archive: str) -> None:
    session, stay = Session(), os.environ.get("TRAFFIC_COUNTERS_STAY")
    if not stay:
        sys.excepthook = lambda *error: session.errors.append("".join(traceback.format_exception(*error)))
        session.window.setGeometry(QApplication.primaryScreen().geometry())
        session.window.findChild(QDockWidget, "Browser").hide()
    try:
        pyplugin_installer.instance().installFromZipFile(archive)
        runpy.run_path(script)["main"](session)
    except Exception:
        if stay:
            raise
        session.errors.append(traceback.format_exc())
    if not stay:
        os.write(2, "".join(session.errors).encode())
        os._exit(1 if session.errors else 0)
