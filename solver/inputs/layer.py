"""A map layer as plain values, which is all that the pipeline knows of QGIS or of a file."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import compress
from typing import TYPE_CHECKING, Any, Callable

from ..translation import tr
from .fields import fold, match, no_such_field

if TYPE_CHECKING:
    from ..arrays import Floats

Transform = Callable[["Floats", str, str], "Floats"]
"""(points, source CRS, target CRS) -> points, x first, with infinity where a point cannot be converted."""
_TYPE_PREFIX = re.compile(r"(?i)^(ds|sg|no|nm|nu|nr|vl|tx)_")


@dataclass(frozen=True)
class Layer:
    name: str
    crs: str
    """WKT or a code such as EPSG:4326."""
    ids: list[int]
    geometries: list[Any]
    """Shapely geometries, or None."""
    fields: dict[str, list[Any]]
    """Columns of None, bool, int, float or str."""
    computed: dict[str, list[Any]] = field(default_factory=dict)
    """The values of QGIS expressions, by their text. Options name them like fields; outputs leave them out."""
    decimal_mark: str | None = None
    from_osm_file: bool = False
    """Read from OpenStreetMap's own nodes and ways, and not from an export, which may have been changed."""
    barriers: Sequence[tuple[float, float]] = ()
    """Vertices of the lines that cars may not be able to pass."""

    def find(self, name: str) -> list[Any] | None:
        if name in self.computed:
            return self.computed[name]
        found = match(self.fields, name)
        return None if found is None else self.fields[found]

    def known(self, names: Sequence[str]) -> dict[str, list[Any]]:
        """Give the columns that have one of these folded names, in the order of the names.

        Those that have it after a database's prefix, as in `ds_superficie_federal`, come last.
        """
        whole = {fold(title): title for title in reversed(self.fields)}
        bare = {fold(_TYPE_PREFIX.sub("", title)): title for title in reversed(self.fields)}
        return {titles[name]: self.fields[titles[name]] for titles in (whole, bare) for name in names if name in titles}

    def column(self, name: str) -> list[Any]:
        values = self.find(name)
        if values is None:
            raise no_such_field(self.name, name, self.fields)
        return values

    def describe_cell(self, index: int, name: str) -> str:
        return tr('{layer}, feature {id}: "{field}"', layer=self.name, id=self.ids[index], field=name)

    def only(self, keep: Sequence[bool]) -> Layer:
        return self if all(keep) else self._picked(lambda values: list(compress(values, keep)))

    def in_order(self) -> Layer:
        """Sort the features by id."""
        if self.ids == sorted(self.ids):
            return self
        order = sorted(range(len(self.ids)), key=self.ids.__getitem__)
        return self._picked(lambda values: [values[at] for at in order])

    def _picked(self, pick: Callable[[list[Any]], list[Any]]) -> Layer:
        return replace(
            self,
            ids=pick(self.ids),
            geometries=pick(self.geometries),
            fields={name: pick(values) for name, values in self.fields.items()},
            computed={name: pick(values) for name, values in self.computed.items()},
        )

    @staticmethod
    def stacked(layers: Sequence[Layer]) -> Layer:
        """Join layers of one CRS as one, with empty values where a layer lacks a field."""
        if len(layers) == 1:
            return layers[0]
        names = dict.fromkeys(name for layer in layers for name in layer.fields)
        return Layer(
            layers[0].name,
            layers[0].crs,
            [fid for layer in layers for fid in layer.ids],
            [geometry for layer in layers for geometry in layer.geometries],
            {
                name: [value for layer in layers for value in layer.fields.get(name, [None] * len(layer.ids))]
                for name in names
            },
        )


def columns_of(layers: Sequence[Layer], name: str) -> list[list[Any]]:
    """Give a field's values in each layer. At least one layer must have it, and the others get empty values."""
    found = [layer.find(name) for layer in layers]
    if all(values is None for values in found):
        layers[0].column(name)
    return [values or [None] * len(layer.ids) for layer, values in zip(layers, found)]
