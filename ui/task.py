"""Run a request in the background."""

from __future__ import annotations

import time
import traceback

from qgis.core import Qgis, QgsMessageLog, QgsTask
from qgis.PyQt.QtCore import pyqtSignal

from ..solver.control import Control, Progress
from ..solver.errors import Cancelled, PlanningError
from ..solver.outputs.result import Result
from ..solver.translation import tr
from .layers.features import Features
from .request import Request, longest_call


class PlanningTask(QgsTask):
    """`run` touches no layer, project or widget. `ended` fires on the main thread, however the run ends."""

    progressed = pyqtSignal(object)
    ended = pyqtSignal()

    def __init__(self, request: Request) -> None:
        super().__init__("Traffic Counters", QgsTask.Flag.CanCancel)
        self.control = Control(self._report, longest_call(request.options))
        self.result: Result | None = None
        self.content: dict[str, Features] = {}
        self.error = ""
        self._request: Request | None = request
        self._last = Progress("", 0), 0.0

    def run(self) -> bool:
        # Letting go of the request closes its files, which Windows would otherwise keep locked.
        request, self._request = self._request, None
        try:
            if request:
                result = request.run(self.control)
                self.content = {
                    role: Features.of_table(table, result.crs, self.control) for role, table in result.tables.items()
                }
                self.result = result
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
