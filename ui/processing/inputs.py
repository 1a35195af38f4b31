"""What an algorithm is given, as a request for the pipeline."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterMultipleLayers,
)

from ...solver.errors import InputError
from ...solver.translation import tr
from ..choices import Choice, all_choices
from ..compat import ANY_SOURCE, LINE_SOURCE, POINT_SOURCE, SHAPE_SOURCE
from ..reading.capture import capture
from ..request import Request
from ..saving.in_use import files_behind
from .earlier_plans import correction_layers, counter_layers, stations_layer
from .parameters import advanced, options_from, parameter_for
from .sources import Sources


def _choices(job: str) -> list[Choice]:
    return [choice for choice in all_choices() if job in choice.jobs]


def input_parameters(job: str) -> list[Any]:
    one, several = QgsProcessingParameterFeatureSource, QgsProcessingParameterMultipleLayers
    plain = [one("ROADS", tr("Roads"), [LINE_SOURCE]), one("MUNICIPALITIES", tr("Municipalities"), [ANY_SOURCE])]
    if job != "check":
        plain.append(one("EXISTING", tr("Existing counters"), [POINT_SOURCE], optional=job != "audit"))
    further = [
        several("MORE_ROADS", tr("More road layers"), LINE_SOURCE, optional=True),
        QgsProcessingParameterFile("PAIRS", tr("Pairs table"), optional=True),
        several("EDITS", tr("Corrections"), SHAPE_SOURCE, optional=True),
    ]
    further[-1].setHelp(
        tr(
            'Points and lines whose field "action" says forbid, keep, connect, disconnect or entrance. '
            "A saved plan stands for the corrections that it was made with."
        )
    )
    if job == "locate":
        further.append(one("PREVIOUS", tr("Previous plan, or its stations"), [SHAPE_SOURCE], optional=True))
        further[-1].setHelp(tr("Among equally good plans, keep most of these stations, with their places and numbers."))
    return [*plain, *map(advanced, further), *map(parameter_for, _choices(job))]


@dataclass(frozen=True)
class Given:
    request: Request
    names: dict[str, Any]
    """For the record of a saved plan. Never a layer's source, which can hold a password."""
    sources: list[str | Path]
    """All that is read, for the guard."""


def capture_inputs(algorithm: QgsProcessingAlgorithm, values: dict[str, Any], context: Any) -> Given:
    """Call it on the main thread."""
    job, sources = algorithm.name(), Sources(algorithm, values, context)
    roads, towns = sources.one("ROADS"), sources.one("MUNICIPALITIES", table_allowed=True)
    if roads is None or towns is None:
        raise InputError(tr("Choose the roads and the municipalities."))
    more_roads = sources.several("MORE_ROADS")
    map_files = files_behind(sources.layers)
    counters = sources.one("EXISTING") if job != "check" else None
    counter_sources = [counters] if counters else []
    if counters and (parts := counter_layers(sources.layers[-1])) != sources.layers[-1:]:
        counter_sources = [capture(part) for part in parts]
    pairs = algorithm.parameterAsFile(values, "PAIRS", context)
    corrections = algorithm.parameterAsLayerList(values, "EDITS", context)
    previous = sources.one("PREVIOUS") if job == "locate" else None
    if previous and (stations := stations_layer(sources.layers[-1])) is not sources.layers[-1]:
        previous = capture(stations)
    request = Request(
        job,
        [roads, *more_roads],
        towns,
        options_from(algorithm, _choices(job), values, context),
        context.transformContext(),
        counter_sources,
        Path(pairs) if pairs else None,
        [capture(layer) for given in corrections for layer in correction_layers(given)],
        previous,
    )
    tables = [path for path in (request.pairs, towns) if isinstance(path, Path)]
    names = {
        "roads": [source.name for source in request.roads],
        "municipalities": towns.name,
        "counters": counters and counters.name,
        "previous": previous and previous.name,
        "pairs": pairs,
        "files": [*map_files, *(str(path.absolute()) for path in tables)],
    }
    return Given(request, names, [*(layer.source() for layer in (*sources.layers, *corrections)), *tables])
