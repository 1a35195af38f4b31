"""The progress of the task under way, with its Cancel and Stop buttons."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QGridLayout, QProgressBar, QPushButton, QWidget

from ...solver.control import Progress
from ...solver.translation import tr
from ..request import Request
from ..task import PlanningTask
from .outcome import text_label


class Runner(QWidget):
    ended = pyqtSignal(object)
    """Carries the task."""

    def __init__(self) -> None:
        super().__init__()
        # QGIS crashes if Python lets go of a running task.
        self.task: PlanningTask | None = None
        self.bar, self.status = QProgressBar(), text_label()
        self.stop_button, self.cancel_button = (
            QPushButton(tr("Stop and keep best")),
            QPushButton(tr("Cancel")),
        )
        self.stop_button.clicked.connect(self.stop)
        self.cancel_button.clicked.connect(self.cancel)
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.addWidget(self.bar, 0, 0, 1, 2)
        grid.addWidget(self.status, 1, 0, 1, 2)
        grid.addWidget(self.stop_button, 2, 0)
        grid.addWidget(self.cancel_button, 2, 1)
        self.hide()

    def start(self, request: Request) -> None:
        self.task = PlanningTask(request)
        self.task.progressed.connect(self._show_progress)
        self.task.ended.connect(self._end)
        self._show_progress(Progress(tr("Reading the layers"), 0))
        self.show()
        QgsApplication.taskManager().addTask(self.task)

    def stop(self) -> None:
        if self.task is not None:
            self.task.control.stop()

    def cancel(self) -> None:
        if self.task is not None:
            self.task.cancel()

    def abandon(self) -> None:
        """Cancel, and wait a moment, since the plugin's modules are about to go."""
        task, self.task = self.task, None
        if task is not None:
            task.progressed.disconnect(self._show_progress)
            task.ended.disconnect(self._end)
            task.cancel()
            task.waitForFinished(3000)

    def _show_progress(self, progress: Progress) -> None:
        self.bar.setValue(round(100 * progress.fraction))
        self.status.setText(f"{progress.stage}… {progress.best}")
        self.stop_button.setEnabled(bool(progress.best))

    def _end(self) -> None:
        task, self.task = self.task, None
        self.hide()
        self.ended.emit(task)
