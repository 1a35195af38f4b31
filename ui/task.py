"""Work done in the background, with progress and Cancel."""

from __future__ import annotations

import math
import time
import traceback
from typing import Any, Callable

from qgis.core import Qgis, QgsMessageLog, QgsTask, QgsVectorLayer
from qgis.PyQt.QtCore import pyqtSignal

from ..solver.control import Control, Progress
from ..solver.errors import Cancelled, PlanningError
from ..solver.outputs.result import Result
from ..solver.translation import tr
from .layers.features import Features
from .libraries import explaining_imports
from .request import Request, longest_call


class Task(QgsTask):
    """`work` touches no layer, project or widget. `ended` fires on the main thread, however the work ends."""

    progressed = pyqtSignal(object)
    ended = pyqtSignal()

    def __init__(self, work: Callable[[Control], Any], longest_call: float = math.inf) -> None:
        super().__init__("Traffic Counters", QgsTask.Flag.CanCancel)
        self.control = Control(self._report, longest_call)
        self.value: Any = None
        """What the work gave."""
        self.error = ""
        self._work: Callable[[Control], Any] | None = work
        self._last = Progress("", 0), 0.0

    def run(self) -> bool:
        # Letting go of the work closes its files, which Windows would otherwise keep locked.
        work, self._work = self._work, None
        try:
            if work:
                with explaining_imports():
                    self.value = work(self.control)
        except Cancelled:
            pass
        except PlanningError as error:
            self.error = str(error)
        except Exception as error:
            QgsMessageLog.logMessage(traceback.format_exc(), "Traffic Counters", Qgis.MessageLevel.Critical)
            self.error = tr(
                "Something went wrong: {reason}. The Log Messages panel has the details.", reason=repr(error)
            )
        # The panel reports errors itself; a failed task would add a second, vaguer notice.
        return not self.control.cancelled

    def cancel(self) -> None:
        self.control.cancel()
        super().cancel()

    def finished(self, _succeeded: bool) -> None:
        self.ended.emit()

    def _report(self, progress: Progress) -> None:
        last, when = self._last
        if progress.stage != last.stage or time.monotonic() - when > 0.1:
            self._last = progress, time.monotonic()
            self.setProgress(100 * progress.fraction)
            self.progressed.emit(progress)


class PlanningTask(Task):
    """Runs a request, and makes its layers."""

    def __init__(self, request: Request) -> None:
        def plan(control: Control) -> tuple[Result, dict[str, QgsVectorLayer]]:
            result = request.run(control)
            tables = result.tables.items()
            return result, {role: Features.of_table(rows, result.crs).to_layer(role, control) for role, rows in tables}

        super().__init__(plan, longest_call(request.options))

    @property
    def result(self) -> Result:
        return self.value[0]

    @property
    def content(self) -> dict[str, QgsVectorLayer]:
        return self.value[1]
