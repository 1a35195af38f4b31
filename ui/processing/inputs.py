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
from .earlier_plans import correction_layers, stations_layer
from .parameters import advanced, options_from, parameter_for
from .sources import Sources


def _choices(job: str) -> list[Choice]:
    return [choice for choice in all_choices() if job in choice.jobs]


def _counters_name(job: str) -> str:
    return "COUNTS" if job == "estimate" else "EXISTING"


def input_parameters(job: str) -> list[Any]:
    one, several = QgsProcessingParameterFeatureSource, QgsProcessingParameterMultipleLayers
    plain = [one("ROADS", tr("Roads"), [LINE_SOURCE]), one("MUNICIPALITIES", tr("Municipalities"), [ANY_SOURCE])]
    if job != "check":
        label = tr("Counts") if job == "estimate" else tr("Existing counters")
        plain.append(one(_counters_name(job), label, [ANY_SOURCE], optional=job == "locate"))
        plain[-1].setHelp(tr("Points, a table with coordinates or with road and km, or a saved plan."))
    records = one("RECORDS", tr("Records"), [ANY_SOURCE], optional=True)
    records.setHelp(tr("Raw counts by site and date. They become a yearly mean for each site."))
    if job == "estimate":
        plain.append(records)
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
        further[-1].setHelp(
            tr("Among equally good plans, keep most of these stations, with their positions and numbers.")
        )
        further.append(one("CANDIDATES", tr("Candidate sites"), [POINT_SOURCE], optional=True))
        further[-1].setHelp(tr("Points. New counters may stand only at these."))
        further.append(records)
    options = [parameter_for(choice, _counters_name(job)) for choice in _choices(job)]
    return [*plain, *map(advanced, further), *options]


@dataclass(frozen=True)
class Given:
    request: Request
    names: dict[str, Any]
    """For the record of a saved plan. Never a layer's source, which can hold a password."""
    sources: list[str | Path]
    """All that is read, for the guard."""


def capture_inputs(
    algorithm: QgsProcessingAlgorithm, values: dict[str, Any], context: Any, matrix: bool = False
) -> Given:
    """Capture all that the job will read. Call it on the main thread."""
    job, sources = algorithm.name(), Sources(algorithm, values, context)
    roads, towns = sources.one("ROADS"), sources.municipalities()
    if roads is None or towns is None:
        raise InputError(tr("Choose the roads and the municipalities."))
    more_roads = sources.several("MORE_ROADS")
    map_files = files_behind(sources.layers)
    counters = sources.counters(_counters_name(job)) if job != "check" else []
    records = sources.records() if algorithm.parameterDefinition("RECORDS") else None
    candidates = sources.one("CANDIDATES") if job == "locate" else None
    pairs = algorithm.parameterAsFile(values, "PAIRS", context)
    corrections = algorithm.parameterAsLayerList(values, "EDITS", context)
    previous = sources.one("PREVIOUS") if job == "locate" else None
    if previous and (stations := stations_layer(sources.layers[-1])) is not sources.layers[-1]:
        previous = capture(stations)
    request = Request(
        job=job,
        roads=[roads, *more_roads],
        municipalities=towns,
        options=options_from(algorithm, _choices(job), values, context),
        transform_context=context.transformContext(),
        counters=counters,
        pairs=Path(pairs) if pairs else None,
        edits=[capture(layer) for given in corrections for layer in correction_layers(given)],
        previous=previous,
        records=records,
        candidates=candidates,
        matrix=matrix,
    )
    tables = list(dict.fromkeys(path for path in (*sources.tables, request.pairs, records) if isinstance(path, Path)))
    names = {
        "roads": [source.name for source in request.roads],
        "municipalities": towns.name,
        "counters": counters[0].name if counters else None,
        "previous": previous and previous.name,
        "candidates": candidates and candidates.name,
        "pairs": pairs,
        "records": str(records) if isinstance(records, Path) else None,
        "files": [*map_files, *(str(path.absolute()) for path in tables)],
    }
    return Given(request, names, [*(layer.source() for layer in (*sources.layers, *corrections)), *tables])
