"""A layer's content in the forms that the exports need."""

from __future__ import annotations

from collections.abc import Collection, Generator
from dataclasses import replace
from typing import Any

from qgis.core import QgsFeature, QgsFields

from ..compat import plain
from ..layers.features import Features


def rows_of(content: Features) -> list[dict[str, Any]]:
    names = content.fields.names()
    return [dict(zip(names, map(plain, feature.attributes()))) for feature in content.items()]


def without(content: Features, names: Collection[str]) -> Features:
    """Leave out the fields with these names."""
    kept, fields = [at for at, name in enumerate(content.fields.names()) if name not in names], QgsFields()
    for at in kept:
        fields.append(content.fields.at(at))

    def items() -> Generator[QgsFeature]:
        for feature in content.items():
            values = feature.attributes()
            feature.setFields(fields, False)
            feature.setAttributes([values[at] for at in kept])
            yield feature

    return replace(content, fields=fields, items=items)
