"""The three Processing algorithms, which differ only in their words and their outputs."""

from __future__ import annotations

import json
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
from ...solver.outputs.replacing import require_target
from ...solver.outputs.result import Result
from ...solver.outputs.sentences import describe
from ...solver.translation import tr
from ..choices import Choice, all_choices
from ..compat import ANY_SOURCE, LINE_SOURCE, POINT_SOURCE
from ..layers.features import Features
from ..layers.reading import file_of
from ..layers.saving import write_plan
from ..libraries import freeze_warning, highs_freezes, require_libraries
from ..request import Request, longest_call
from ..resources import icon
from .parameters import advanced, options_from, parameter_for
from .sinks import destination, fill_sinks, sinks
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
        for role in (*self.MAIN_LAYERS, *self.OTHER_LAYERS):
            main = role in self.MAIN_LAYERS
            add(QgsProcessingParameterFeatureSink(*sinks()[role], optional=not main, createByDefault=main))
        add(
            QgsProcessingParameterFileDestination(
                "PLAN", tr("Saved plan"), "GeoPackage (*.gpkg)", optional=True, createByDefault=False
            )
        )
        for key in self.FIGURES:
            self.addOutput(QgsProcessingOutputNumber(key.upper(), _figures()[key]))
        if self.JOB == "locate":
            self.addOutput(QgsProcessingOutputBoolean("OPTIMAL", tr("Proven optimal")))
        self.addOutput(QgsProcessingOutputString("SUMMARY", tr("Summary as JSON")))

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
        request = Request(
            self.JOB,
            [roads, *sources.several("MORE_ROADS")],
            towns,
            options_from(self, self._choices(), values, context),
            context.transformContext(),
            [counters] if counters else [],
            Path(pairs) if pairs else None,
        )
        self._inputs = {
            "roads": [source.name for source in request.roads],
            "municipalities": towns.name,
            "pairs": pairs,
        }
        inputs = [path for path in (*map(file_of, sources.layers), request.pairs, towns) if isinstance(path, Path)]
        for parameter in self.destinationParameterDefinitions():
            target = Path(destination(values.get(parameter.name()), context))
            if target.is_file():
                require_target(target, inputs)
        return request

    def processAlgorithm(self, values: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        try:
            if isinstance(self._request, PlanningError):
                raise self._request
            control = _control(self._request, feedback)
            result = self._request.run(control)
            outputs = self._write(result, values, context, control)
        except Cancelled:
            return {}
        except PlanningError as error:
            raise QgsProcessingException(str(error)) from None
        statement = describe(result.summary)
        for line in (statement.headline, *statement.facts):
            feedback.pushInfo(line)
        for line in (*statement.alerts, *statement.warnings):
            feedback.pushWarning(line)
        figures = {key.upper(): result.summary[key] for key in (*self.FIGURES, "optimal") if key in result.summary}
        return {**outputs, **figures, "SUMMARY": json.dumps(result.summary)}

    def _write(self, result: Result, values: dict[str, Any], context: Any, control: Control) -> dict[str, Any]:
        content = {role: Features.of_table(table, result.crs, control) for role, table in result.tables.items()}
        outputs = fill_sinks(self, content, values, context)
        if plan := self.parameterAsFileOutput(values, "PLAN", context):
            write_plan(Path(plan), Record(result.summary, result.options, list(content), self._inputs), content)
            outputs["PLAN"] = plan
        return outputs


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


class Locate(_Job):
    JOB = "locate"
    MAIN_LAYERS = ("segments", "stations")
    OTHER_LAYERS = ("municipalities", "problems", "existing")
    FIGURES = ("counters", "cost", "lower_bound", "coverage", *_PAIRS)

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
    OTHER_LAYERS = ("segments", "municipalities")
    FIGURES = ("pairs_total", "pairs_unreachable", "pairs_inseparable")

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
    OTHER_LAYERS = ("existing", "segments", "municipalities", "problems")
    FIGURES = ("counters", "coverage", *_PAIRS)

    def displayName(self) -> str:
        return tr("Audit counters")

    def shortHelpString(self) -> str:
        return tr(
            "Measures a layer of counters: the share of pairs that they separate, the municipalities that stay "
            "joined, and the counters that add nothing. Draws routes that pass no counter."
        )
