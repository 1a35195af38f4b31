"""Keep the window alive during an export, whose layout can only be worked on from the main thread."""

from __future__ import annotations

import time
from concurrent.futures import ThreadPoolExecutor
from typing import Callable

from qgis.PyQt.QtCore import QEventLoop, Qt
from qgis.PyQt.QtWidgets import QApplication, QProgressDialog, QWidget

from ....solver.control import Control
from ....solver.errors import Cancelled
from ....solver.translation import tr

STEPS = 1000


class ExportProgress(QProgressDialog):
    """It is modal, so that no layer is edited or removed between two steps."""

    def __init__(self, title: str, parent: QWidget | None) -> None:
        super().__init__(tr("Laying out the pages"), tr("Cancel"), 0, STEPS, parent)
        self.setWindowTitle(title)
        self.setWindowModality(Qt.WindowModality.ApplicationModal)
        self.setAutoReset(False)
        self.setMinimumWidth(45 * self.fontMetrics().averageCharWidth())

    def breathe(self) -> None:
        """Let the window respond, and raise `Cancelled` if asked to. Call it between short steps."""
        QApplication.processEvents(QEventLoop.ProcessEventsFlag.AllEvents, 20)
        if self.wasCanceled() or not self.isVisible():
            raise Cancelled

    def advance(self, stage: str, fraction: float) -> None:
        self.breathe()
        self.setLabelText(stage)
        self.setValue(round(STEPS * fraction))

    def wait_while(self, busy: Callable[[], bool]) -> None:
        while busy():
            time.sleep(0.002)
            self.breathe()

    def in_background(self, work: Callable[[Control], None]) -> None:
        """Run `work` on another thread. It must touch no layer, project or widget."""
        control = Control()
        with ThreadPoolExecutor(1) as pool:
            outcome = pool.submit(work, control)
            try:
                self.wait_while(lambda: not outcome.done())
            finally:
                control.cancel()
        outcome.result()
