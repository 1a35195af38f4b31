"""What the panel is doing: the task under way with its Cancel and Stop buttons, or how the last action ended."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, Callable

from qgis.core import QgsApplication
from qgis.PyQt import sip
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QApplication, QProgressBar, QWidget

from ....solver.control import Progress
from ....solver.errors import PlanningError
from ....solver.translation import tr
from ...task import Task
from .widgets import ALERT, HINT, column, push_button, row, say, text_label


class Runner(QWidget):
    busy_changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        # QGIS crashes if Python lets go of a running task.
        self.task: Task | None = None
        self._done: Callable[[Any], None] = lambda _: None
        self._always: Callable[[], None] | None = None
        self._focus_before: QWidget | None = None
        self.bar, self.status = QProgressBar(), text_label()
        self.error, self.note = text_label(ALERT), text_label(HINT)
        self.stop_button, self.cancel_button = push_button(tr("Stop and keep best")), push_button(tr("Cancel"))
        self.stop_button.clicked.connect(self.stop)
        self.cancel_button.clicked.connect(self.cancel)
        self._progress = QWidget()
        layout, progress = column(self, 0), column(self._progress, 0)
        progress.addWidget(self.status)
        progress.addWidget(self.bar)
        progress.addLayout(row(self.stop_button, self.cancel_button))
        for widget in (self._progress, self.error, self.note):
            layout.addWidget(widget)
            widget.hide()

    def tell(self, text: str) -> None:
        say(self.note, text)

    def clear(self) -> None:
        say(self.error, "")
        say(self.note, "")

    @contextmanager
    def showing_errors(self) -> Iterator[None]:
        try:
            yield
        except PlanningError as error:
            say(self.error, str(error))

    def on(self, signal: Any, action: Callable[..., None], arguments: int = 0) -> None:
        """Connect something that the planner does. It clears the last message, and its error is shown."""

        def guarded(*values: Any) -> None:
            self.clear()
            with self.showing_errors():
                action(*values[:arguments])

        signal.connect(guarded)

    def start(
        self, task: Task, stage: str, done: Callable[[Any], None], always: Callable[[], None] | None = None
    ) -> None:
        """Run a task. `done` gets its value, unless it fails or is cancelled. `always` is called last in any case."""
        if self.task is not None:
            raise PlanningError(tr("Wait for the work under way to end, or cancel it."))
        self.task, self._done, self._always = task, done, always
        task.progressed.connect(self._show_progress)
        task.ended.connect(self._end)
        self._show_progress(Progress(stage, 0))
        self._progress.show()
        # The button that was pressed is about to be disabled, which would send the keyboard out of the panel.
        self._focus_before = QApplication.focusWidget()
        if self._focus_before is not None and self.parentWidget().isAncestorOf(self._focus_before):
            self.cancel_button.setFocus()
        QgsApplication.taskManager().addTask(task)
        self.busy_changed.emit()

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
            if self._always:
                self._always()

    def _show_progress(self, progress: Progress) -> None:
        # With no range, the bar shows only that work goes on.
        self.bar.setMaximum(100 if progress.fraction else 0)
        self.bar.setValue(round(100 * progress.fraction))
        self.status.setText(f"{progress.stage}… {progress.best}")
        self.stop_button.setEnabled(bool(progress.best))
        self.stop_button.setVisible(self.task is not None and self.task.control.searching)

    def _end(self) -> None:
        task, done, always = self.task, self._done, self._always
        self.task, before = None, self._focus_before if self.cancel_button.hasFocus() else None
        self._progress.hide()
        try:
            with self.showing_errors():
                if task is None or task.control.cancelled:
                    self.tell(tr("Cancelled."))
                elif task.error:
                    raise PlanningError(task.error)
                else:
                    value, task.value = task.value, None
                    done(value)
        finally:
            if always:
                always()
            self.busy_changed.emit()
            if before is not None and not sip.isdeleted(before) and self.task is None:
                (before if before.isVisible() else self.parentWidget()).setFocus()
