"""Work out, in the background, which pairs pass a counter and by which routes."""

from __future__ import annotations

import traceback
from collections import defaultdict
from typing import TYPE_CHECKING

from qgis.core import (
    Qgis,
    QgsGeometry,
    QgsMessageLog,
    QgsTask,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)
from qgis.PyQt.QtCore import pyqtSignal

from ...solver.control import Control
from ...solver.errors import Cancelled, PlanningError
from ...solver.translation import tr
from ..libraries import require_libraries
from .spot import with_values

if TYPE_CHECKING:
    from ...solver.outputs.station_pairs import StationView


class PassingTask(QgsTask):
    """`run` touches no layer or widget. `ended` fires on the main thread, however the run ends."""

    ended = pyqtSignal()

    def __init__(self, route_model: str, segments: QgsVectorLayer, seg_id: int) -> None:
        super().__init__(tr("Following the routes"), QgsTask.Flag.CanCancel)
        self._route_model, self._seg_id = route_model, seg_id
        self._segments: QgsVectorLayerFeatureSource | None = QgsVectorLayerFeatureSource(segments)
        self._control = Control()
        self.view: StationView | None = None
        self.shapes: dict[int, QgsGeometry] = {}
        self.trips: dict[int, float] = defaultdict(float)
        """By `seg_id`, like `shapes`: the trips of the pairs listed that use that segment."""
        self.error = ""

    def run(self) -> bool:
        # Letting go of the source closes its file, which Windows would otherwise keep locked.
        segments, self._segments = self._segments, None
        try:
            require_libraries()
            from ...solver.outputs.station_pairs import pairs_at

            view = pairs_at(self._route_model, self._seg_id, self._control)
            for pair in view.heaviest:
                for seg_id in pair.seg_ids:
                    self.trips[seg_id] += pair.trips * pair.share
            for feature in with_values(segments, "seg_id", self.trips):
                self._control.check()
                self.shapes[feature["seg_id"]] = feature.geometry()
            self.view = view
        except Cancelled:
            pass
        except PlanningError as error:
            self.error = str(error)
        except Exception as error:
            QgsMessageLog.logMessage(traceback.format_exc(), "Traffic Counters", Qgis.MessageLevel.Critical)
            self.error = tr(
                "Something went wrong: {reason}. The Log Messages panel has the details.", reason=repr(error)
            )
        return not self._control.cancelled

    def cancel(self) -> None:
        self._control.cancel()
        super().cancel()

    def finished(self, _succeeded: bool) -> None:
        self.ended.emit()
