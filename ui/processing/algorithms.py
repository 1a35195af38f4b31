"""The Processing algorithms, which differ only in their words and their outputs."""

from __future__ import annotations

from functools import partial
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon

from ...solver.control import Control, Progress
from ...solver.errors import Cancelled, PlanningError
from ...solver.outputs.files.plan_file import record_of
from ...solver.translation import tr
from ..libraries import freeze_warning, highs_freezes, require_libraries
from ..request import Request, longest_call
from ..resources import icon
from .destinations import destination_of
from .ending import conclude
from .inputs import Given, capture_inputs, input_parameters
from .main_thread import on_main_thread
from .sinks import Outputs, sinks
from .sources import is_table, is_table_file


def _figures() -> dict[str, str]:
    return {
        "counters": tr("Counters"),
        "cost": tr("Cost"),
        "lower_bound": tr("Lower bound"),
        "coverage": tr("Share separated"),
        "pairs_total": tr("Pairs"),
        "pairs_separated": tr("Pairs separated"),
        "pairs_unreachable": tr("Pairs with no route"),
        "pairs_inseparable": tr("Pairs that cannot be separated"),
        "sites": tr("Sites"),
        "poor_sites": tr("Stations on a poor site"),
        "stations_on_planned": tr("Stations on planned roads"),
        "gaps_assumed": tr("Gaps treated as connected"),
        "trips_seen": tr("Share of trips seen"),
        "trips_seen_varied": tr("Share of trips seen when travel times vary"),
        "trips_bound": tr("Most that any plan can see"),
        "error_expected": tr("Expected error"),
        "counts_used": tr("Counts used"),
        "counts_doubtful": tr("Doubtful counts"),
        "counts_unmatched": tr("Counts on no road"),
        "error_median": tr("Median error between the counts on a road"),
        "error_median_other_roads": tr("Median error on a road with no count"),
        "interval_coverage": tr("Share of counts inside their range"),
        "vehicle_km": tr("Vehicle-km a day"),
    }


class _Job(QgsProcessingAlgorithm):
    JOB: ClassVar[str]
    MAIN_LAYERS: ClassVar[tuple[str, ...]]
    OTHER_LAYERS: ClassVar[tuple[str, ...]]
    FIGURES: ClassVar[tuple[str, ...]]

    def name(self) -> str:
        return self.JOB

    def createInstance(self) -> _Job:
        return type(self)()

    def icon(self) -> QIcon:
        return icon()

    def initAlgorithm(self, _config: Any = None) -> None:
        add = self.addParameter
        for parameter in input_parameters(self.JOB):
            add(parameter)
        for role in (*self.MAIN_LAYERS, *self.OTHER_LAYERS):
            main = role in self.MAIN_LAYERS
            add(QgsProcessingParameterFeatureSink(*sinks()[role], optional=not main, createByDefault=main))
        add(
            QgsProcessingParameterFileDestination(
                "PLAN", tr("Saved plan"), "GeoPackage (*.gpkg)", optional=True, createByDefault=False
            )
        )
        if self.JOB == "estimate":
            formats = "CSV (*.csv);;OpenMatrix (*.omx)"
            add(
                QgsProcessingParameterFileDestination(
                    "MATRIX", tr("O-D matrix"), formats, optional=True, createByDefault=False
                )
            )
        elif self.JOB != "check":
            add(
                QgsProcessingParameterFileDestination(
                    "STATION_PAIRS", tr("Pairs at each station"), "CSV (*.csv)", optional=True, createByDefault=False
                )
            )
        for key in self.FIGURES:
            self.addOutput(QgsProcessingOutputNumber(key.upper(), _figures()[key]))
        if self.JOB == "locate":
            self.addOutput(QgsProcessingOutputBoolean("OPTIMAL", tr("Proven optimal")))
        self.addOutput(QgsProcessingOutputString("SUMMARY", tr("Summary as JSON")))
        self.addOutput(QgsProcessingOutputString("VERDICT", tr("Summary in words")))

    def checkParameterValues(self, values: dict[str, Any], context: Any) -> Any:
        # We read tables ourselves, so the roads stand in for them while Processing checks that each layer opens.
        tables = [name for name in ("EXISTING", "COUNTS", "RECORDS") if is_table_file(values.get(name))]
        tables += ["MUNICIPALITIES"] if is_table(values.get("MUNICIPALITIES")) else []
        values = {**values, **dict.fromkeys(tables, values.get("ROADS"))}
        return on_main_thread(partial(super().checkParameterValues, values, context), context)

    def prepareAlgorithm(self, values: dict[str, Any], context: Any, _feedback: Any) -> bool:
        """Capture the inputs. An error is kept for later, when Processing shows it without a traceback."""
        self._prepared: tuple[Given, Outputs] | PlanningError
        try:
            self._prepared = on_main_thread(partial(self._prepare, values, context), context)
        except PlanningError as error:
            self._prepared = error
        return True

    def _prepare(self, values: dict[str, Any], context: Any) -> tuple[Given, Outputs]:
        require_libraries()
        matrix = any(destination_of(values.get(name), context).text for name in ("MATRIX", "DESIRE_LINES"))
        given = capture_inputs(self, values, context, matrix and self.JOB == "estimate")
        return given, Outputs(self, (*self.MAIN_LAYERS, *self.OTHER_LAYERS), values, context, given.sources)

    def processAlgorithm(self, _values: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        try:
            if isinstance(self._prepared, PlanningError):
                raise self._prepared
            given, outputs = self._prepared
            control = _control(given.request, feedback)
            outputs.check_matrix_format()
            result = given.request.run(control)
            written = outputs.write(result, record_of(result, given.names), context, control)
            files = outputs.write_tables(result, control)
        except Cancelled:
            return {}
        except PlanningError as error:
            raise QgsProcessingException(str(error)) from None
        finally:
            # Processing may keep an algorithm for long after its run, and these hold the inputs' files open.
            del self._prepared
        for note in outputs.notes:
            feedback.pushWarning(note)
        for role in outputs.wanted():
            if role not in written:
                feedback.pushWarning(tr('This result has nothing for "{output}".', output=sinks()[role][1]))
        summary: dict[str, Any] = dict(result.summary)
        return {
            **{sinks()[role][0]: source for role, source in written.items()},
            **files,
            **({"PLAN": str(outputs.plan)} if outputs.plan else {}),
            **{key.upper(): summary[key] for key in (*self.FIGURES, "optimal") if key in summary},
            **conclude(result.summary, written, context, feedback),
        }


def _control(request: Request, feedback: Any) -> Control:
    stages: set[str] = set()

    def report(progress: Progress) -> None:
        feedback.setProgress(100 * progress.fraction)
        if progress.stage not in stages:
            stages.add(progress.stage)
            feedback.setProgressText(progress.stage)

    control = Control(report, longest_call(request.options))
    feedback.canceled.connect(control.cancel, Qt.ConnectionType.DirectConnection)
    if feedback.isCanceled():
        control.cancel()
    if request.options.method == "exact" and highs_freezes():
        feedback.pushWarning(freeze_warning())
    return control


_PAIRS = ("pairs_total", "pairs_separated", "pairs_unreachable", "pairs_inseparable")
_STATIONS = ("sites", "poor_sites", "stations_on_planned", "gaps_assumed", "trips_seen", "trips_seen_varied")
_ASSUMED = ("entrances", "edit_points", "edit_lines")


class Locate(_Job):
    JOB = "locate"
    MAIN_LAYERS = ("segments", "stations")
    OTHER_LAYERS = (
        *("municipalities", "problems", "existing", "substitutes", "changes", "unseen_trips"),
        *(*_ASSUMED, "gateways"),
    )
    FIGURES = ("counters", "cost", "lower_bound", "coverage", *_PAIRS, *_STATIONS, "trips_bound", "error_expected")

    def displayName(self) -> str:
        return tr("Locate counters")

    def shortHelpString(self) -> str:
        return tr(
            "Finds the fewest road segments whose counters see every trip between municipalities, and proves "
            "that no plan with fewer exists. With a budget, it separates the most pairs, sees the most trips, or "
            "best improves the estimate of volumes.\n"
            "The roads need no cleaning: they are split at junctions, and doubtful gaps are treated as connected. Each "
            "municipality owns its entrances and its built-up streets. Read the warnings in the log, since a "
            "junction missing from the layer can hide a route."
        )


class Check(_Job):
    JOB = "check"
    MAIN_LAYERS = ("problems",)
    OTHER_LAYERS = ("segments", "municipalities", *_ASSUMED)
    FIGURES = ("pairs_total", "pairs_unreachable", "pairs_inseparable", "gaps_assumed")

    def displayName(self) -> str:
        return tr("Check network")

    def shortHelpString(self) -> str:
        return tr(
            "Builds the road graph without planning, and lists each repair and doubt: gaps, duplicates, islands "
            "and municipalities left out. Those that could hide a route come first."
        )


class Audit(_Job):
    JOB = "audit"
    MAIN_LAYERS = ("routes",)
    OTHER_LAYERS = (
        "existing",
        "segments",
        "municipalities",
        "problems",
        "stations",
        "unseen_trips",
        *_ASSUMED,
        "gateways",
    )
    FIGURES = ("counters", "coverage", *_PAIRS, *_STATIONS)

    def displayName(self) -> str:
        return tr("Audit counters")

    def shortHelpString(self) -> str:
        return tr(
            "Measures a layer of counters: the share of pairs that they separate, the municipalities that stay "
            "joined, and the counters that add nothing. Draws routes that pass no counter."
        )


class Estimate(_Job):
    JOB = "estimate"
    MAIN_LAYERS = ("volumes", "counts")
    OTHER_LAYERS = ("desire_lines", "segments", "municipalities", "problems", *_ASSUMED)
    FIGURES = (
        *("counts_used", "counts_doubtful", "counts_unmatched"),
        *("error_median", "error_median_other_roads", "interval_coverage", "vehicle_km"),
    )

    def displayName(self) -> str:
        return tr("Estimate volumes")

    def shortHelpString(self) -> str:
        return tr(
            "Estimates the vehicles a day on every road from the counts on some, each with a range. Each count is "
            "also predicted from the others, and the log gives the error to expect.\n"
            "Ask for the O-D matrix or the desire lines to adjust a matrix to the counts too. It starts from the "
            "pairs table, or else from the populations."
        )
