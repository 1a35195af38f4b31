"""The three Processing algorithms, which differ only in their words and their outputs."""

from __future__ import annotations

from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon

from ...solver.control import Control, Progress
from ...solver.errors import Cancelled, InputError, PlanningError
from ...solver.outputs.plan_file import Record
from ...solver.outputs.result import Result
from ...solver.translation import tr
from ..choices import Choice, all_choices
from ..compat import ANY_SOURCE, LINE_SOURCE, POINT_SOURCE, SHAPE_SOURCE
from ..layers.reading import capture
from ..libraries import freeze_warning, highs_freezes, require_libraries
from ..request import Request, longest_call
from ..resources import icon
from .earlier_plans import correction_layers, stations_layer
from .ending import conclude
from .parameters import advanced, options_from, parameter_for
from .sinks import Outputs, sinks
from .sources import Sources, is_table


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
        "gaps_assumed": tr("Gaps planned as closed"),
        "trips_seen": tr("Share of trips seen"),
        "trips_seen_varied": tr("Share of trips seen when travel times vary"),
        "trips_bound": tr("Most that any plan can see"),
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

    def _choices(self) -> list[Choice]:
        return [choice for choice in all_choices() if self.JOB in choice.jobs]

    def initAlgorithm(self, _config: Any = None) -> None:
        add, auditing = self.addParameter, self.JOB == "audit"
        add(QgsProcessingParameterFeatureSource("ROADS", tr("Roads"), [LINE_SOURCE]))
        add(QgsProcessingParameterFeatureSource("MUNICIPALITIES", tr("Municipalities"), [ANY_SOURCE]))
        if self.JOB != "check":
            add(
                QgsProcessingParameterFeatureSource(
                    "EXISTING", tr("Existing counters"), [POINT_SOURCE], optional=not auditing
                )
            )
        add(
            advanced(
                QgsProcessingParameterMultipleLayers("MORE_ROADS", tr("More road layers"), LINE_SOURCE, optional=True)
            )
        )
        add(advanced(QgsProcessingParameterFile("PAIRS", tr("Pairs table"), optional=True)))
        for choice in self._choices():
            add(parameter_for(choice))
        add(advanced(QgsProcessingParameterMultipleLayers("EDITS", tr("Corrections"), SHAPE_SOURCE, optional=True)))
        if self.JOB == "locate":
            label = tr("Previous plan, or its stations")
            add(advanced(QgsProcessingParameterFeatureSource("PREVIOUS", label, [SHAPE_SOURCE], optional=True)))
        for role in (*self.MAIN_LAYERS, *self.OTHER_LAYERS):
            main = role in self.MAIN_LAYERS
            add(QgsProcessingParameterFeatureSink(*sinks()[role], optional=not main, createByDefault=main))
        add(
            QgsProcessingParameterFileDestination(
                "PLAN", tr("Saved plan"), "GeoPackage (*.gpkg)", optional=True, createByDefault=False
            )
        )
        if self.JOB != "check":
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
        if is_table(values.get("MUNICIPALITIES")):
            values = {**values, "MUNICIPALITIES": values.get("ROADS")}
        return super().checkParameterValues(values, context)

    def prepareAlgorithm(self, values: dict[str, Any], context: Any, _feedback: Any) -> bool:
        """Runs on the main thread. An error is kept for later, where Processing shows it without a traceback."""
        self._request: Request | PlanningError
        try:
            require_libraries()
            self._request = self._capture(values, context)
        except PlanningError as error:
            self._request = error
        return True

    def _capture(self, values: dict[str, Any], context: Any) -> Request:
        sources = Sources(self, values, context)
        roads, towns = sources.one("ROADS"), sources.one("MUNICIPALITIES", table_allowed=True)
        if roads is None or towns is None:
            raise InputError(tr("Choose the roads and the municipalities."))
        counters = sources.one("EXISTING") if self.JOB != "check" else None
        pairs = self.parameterAsFile(values, "PAIRS", context)
        corrections = self.parameterAsLayerList(values, "EDITS", context)
        previous = sources.one("PREVIOUS") if self.JOB == "locate" else None
        if previous and (stations := stations_layer(sources.layers[-1])) is not sources.layers[-1]:
            previous = capture(stations)
        request = Request(
            self.JOB,
            [roads, *sources.several("MORE_ROADS")],
            towns,
            options_from(self, self._choices(), values, context),
            context.transformContext(),
            [counters] if counters else [],
            Path(pairs) if pairs else None,
            [capture(layer) for given in corrections for layer in correction_layers(given)],
            previous,
        )
        self._inputs = {
            "roads": [source.name for source in request.roads],
            "municipalities": towns.name,
            "counters": counters and counters.name,
            "previous": previous and previous.name,
            "pairs": pairs,
        }
        files = [path for path in (request.pairs, towns) if isinstance(path, Path)]
        read = [layer.source() for layer in (*sources.layers, *corrections)]
        self._outputs = Outputs(self, values, context, [*read, *files])
        return request

    def processAlgorithm(self, _values: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        try:
            if isinstance(self._request, PlanningError):
                raise self._request
            control = _control(self._request, feedback)
            result = self._request.run(control)
            files = self._write_station_pairs(result, control, feedback)
            written = self._outputs.write(result, self._record(result), context, control)
        except Cancelled:
            return {}
        except PlanningError as error:
            raise QgsProcessingException(str(error)) from None
        for role in self._outputs.wanted():
            if role not in written:
                feedback.pushInfo(tr('This result has nothing for "{output}".', output=sinks()[role][1]))
        summary: dict[str, Any] = dict(result.summary)
        return {
            **{sinks()[role][0]: source for role, source in written.items()},
            **files,
            **({"PLAN": str(self._outputs.plan)} if self._outputs.plan else {}),
            **{key.upper(): summary[key] for key in (*self.FIGURES, "optimal") if key in summary},
            **conclude(result.summary, written, context, feedback),
        }

    def _record(self, result: Result) -> Record:
        model = result.route_model
        return Record(result.summary, result.options, list(result.tables), self._inputs, route_model=model)

    def _write_station_pairs(self, result: Result, control: Control, feedback: Any) -> dict[str, str]:
        return {}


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
    OTHER_LAYERS = ("municipalities", "problems", "existing", "substitutes", "changes", "unseen_trips", *_ASSUMED)
    FIGURES = ("counters", "cost", "lower_bound", "coverage", *_PAIRS, *_STATIONS, "trips_bound")

    def displayName(self) -> str:
        return tr("Locate counters")

    def shortHelpString(self) -> str:
        return tr(
            "Finds the fewest road segments whose counters see every trip between municipalities, and proves "
            "that no plan with fewer exists. With a budget, it separates as many pairs as it can.\n"
            "The roads need no cleaning: they are split at junctions, and small gaps are closed. Read the "
            "warnings in the log, since a junction missing from the layer can hide a route."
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
    OTHER_LAYERS = ("existing", "segments", "municipalities", "problems", "stations", "unseen_trips", *_ASSUMED)
    FIGURES = ("counters", "coverage", *_PAIRS, *_STATIONS)

    def displayName(self) -> str:
        return tr("Audit counters")

    def shortHelpString(self) -> str:
        return tr(
            "Measures a layer of counters: the share of pairs that they separate, the municipalities that stay "
            "joined, and the counters that add nothing. Draws routes that pass no counter."
        )
