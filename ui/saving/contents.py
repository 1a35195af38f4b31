"""Write a layer's content and check it, or give it in the forms that the exports need."""

from __future__ import annotations

from collections.abc import Collection, Generator, Mapping
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsFeature, QgsFields, QgsVectorFileWriter

from ...solver.control import Control
from ...solver.outputs.guard.read_back import incomplete, require_shapefile, require_tables
from ..compat import plain
from ..layers.features import Features
from ..reading.gdal_calls import can_read, features_in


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


def write_checked(content: Features, path: Path, layer: str | None = None, control: Control | None = None) -> None:
    """Write to a draft as `Features.write` does, and read it back. Raises OSError if anything is missing."""
    rows = shapes = 0

    def counting() -> Generator[QgsFeature]:
        nonlocal rows, shapes
        rows = shapes = 0
        with closing(content.items()) as features:
            for feature in features:
                rows, shapes = rows + 1, shapes + feature.hasGeometry()
                yield feature

    replace(content, items=counting).write(path, layer, control)
    suffix = path.suffix.lower()
    if suffix == ".shp":
        require_shapefile(path, rows)
    elif suffix == ".gpkg":
        require_tables(path, {layer or path.stem: rows})
    # Some formats leave out a feature with no geometry, and a few can only be written.
    elif can_read(QgsVectorFileWriter.driverForExtension(suffix)) and features_in(path) < (shapes or rows):
        raise incomplete()


def write_layers(layers: Mapping[str, Features], draft: Path, control: Control) -> None:
    for name, content in layers.items():
        write_checked(content, draft, name, control)
