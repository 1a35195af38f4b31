"""Options as Processing parameters, and back."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExpression,
    QgsProcessingParameterField,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ...solver.options import Options
from ..choices import Choice, Kind, split_texts
from ..compat import ADVANCED, REAL_NUMBER, WHOLE_NUMBER, plain

IN_PLAIN_SIGHT = {"name_field", "budget", "objective"}


def parameter_for(choice: Choice, counts: str) -> Any:
    """Make the parameter of an option. `counts` names the parameter whose layer has the volumes."""
    name, label, default = choice.name.upper(), choice.label, getattr(Options, choice.name)
    if choice.kind is Kind.NUMBER:
        low, high = choice.range
        kind = WHOLE_NUMBER if isinstance(low, int) else REAL_NUMBER
        parameter = QgsProcessingParameterNumber(name, label, kind, default, True, low, min(high, 2**31 - 1))
    elif choice.kind is Kind.FLAG:
        parameter = QgsProcessingParameterBoolean(name, label, default, optional=True)
    elif choice.kind is Kind.LIST:
        at = list(choice.values).index(default)
        parameter = QgsProcessingParameterEnum(
            name, label, list(choice.values.values()), defaultValue=at, optional=True
        )
    elif choice.kind is Kind.ROAD_EXPRESSION:
        parameter = QgsProcessingParameterExpression(name, label, parentLayerParameterName="ROADS", optional=True)
    elif choice.kind in (Kind.TEXT, Kind.TEXTS):
        parameter = QgsProcessingParameterString(name, label, optional=True)
    elif choice.kind in (Kind.ROAD_FIELDS, Kind.COUNT_FIELDS):
        layer = "ROADS" if choice.kind is Kind.ROAD_FIELDS else counts
        parameter = QgsProcessingParameterField(
            name, label, parentLayerParameterName=layer, allowMultiple=True, optional=True
        )
    else:
        parameter = QgsProcessingParameterField(name, label, parentLayerParameterName="MUNICIPALITIES", optional=True)
    parameter.setHelp(choice.help)
    is_usual = choice.name in IN_PLAIN_SIGHT or (choice.name, counts) == ("volume_field", "COUNTS")
    return parameter if is_usual else advanced(parameter)


def advanced(parameter: Any) -> Any:
    parameter.setFlags(parameter.flags() | ADVANCED)
    return parameter


def options_from(
    algorithm: QgsProcessingAlgorithm,
    choices: list[Choice],
    values: dict[str, Any],
    context: QgsProcessingContext,
) -> Options:
    given: dict[str, Any] = {}
    for choice in choices:
        name = choice.name.upper()
        if plain(values.get(name)) in (None, ""):
            continue
        if choice.kind is Kind.NUMBER:
            number = algorithm.parameterAsDouble(values, name, context)
            given[choice.name] = int(number) if number.is_integer() else number
        elif choice.kind is Kind.FLAG:
            given[choice.name] = algorithm.parameterAsBoolean(values, name, context)
        elif choice.kind is Kind.LIST:
            given[choice.name] = list(choice.values)[algorithm.parameterAsEnum(values, name, context)]
        elif choice.kind in (Kind.TEXTS, Kind.ROAD_FIELDS, Kind.COUNT_FIELDS):
            listed = isinstance(values[name], (list, tuple))
            texts = values[name] if listed else split_texts(algorithm.parameterAsString(values, name, context))
            given[choice.name] = tuple(map(str, texts))
        elif text := algorithm.parameterAsString(values, name, context).strip():
            given[choice.name] = text
    return Options(**given)
