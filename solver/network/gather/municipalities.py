"""A municipality layer as names, seats and areas in the roads' CRS."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from shapely.affinity import affine_transform
from shapely.geometry import MultiPoint
from shapely.ops import unary_union

from ... import limits
from ...arrays import Floats, Ints
from ...errors import InputError
from ...inputs.fields import guess_name, not_an_amount, text
from ...inputs.layer import Layer, Transform
from ...inputs.osm_tags import osm_places
from ...inputs.population import find_population, read_population
from ...options import Options
from ...translation import tr
from ..geometry.ruler import WGS84, Ruler
from ..geometry.shapes import moved_area, parts
from .roads import require_on_earth, require_usable


@dataclass(frozen=True)
class Towns:
    layer: Layer
    names: list[str]
    seats: Floats
    """A multi-point has several, and a polygon has one inside it."""
    lonlat: Floats
    """Of each seat."""
    town: Ints
    """The municipality of each seat."""
    outlines: list[Any]
    """The polygon of each municipality, or None."""
    are_boundaries: bool
    population: Floats
    """Of each municipality, or NaN where it is not known."""
    population_field: str | None
    """The field that the options name, else one found by its name."""

    def required_population(self, towns: Ints) -> Floats:
        """Give the population of these municipalities, or raise an error that names the first with none."""
        field = self.population_field or ""
        for town in towns[np.isnan(self.population[towns])][:1].tolist():
            cell = self.layer.describe_cell(town, field) + f" ({self.names[town]})"
            raise not_an_amount(cell, self.layer.column(field)[town])
        return self.population[towns]

    def places(self) -> Floats:
        """Give one point for each municipality, or NaN."""
        places = np.full((len(self.names), 2), np.nan)
        places[self.town[::-1]] = np.where(np.isfinite(self.seats), self.seats, np.nan)[::-1]
        return places

    def areas(self, ruler: Ruler, radius: float, anchors: Floats) -> list[Any]:
        """Give each municipality the area whose roads are its own, or None. `anchors` has a row for each seat."""
        areas = [None] * len(self.names) if self.are_boundaries else list(self.outlines)
        known = np.flatnonzero(np.isfinite(anchors).all(axis=1))
        if not radius:
            return areas
        for seats in np.split(known, np.flatnonzero(np.diff(self.town[known])) + 1) if len(known) else []:
            town, frame = self.town[seats[0]], ruler.frames(anchors[seats[:1]])[0]
            core = areas[town] if areas[town] is not None else MultiPoint(anchors[seats].tolist())
            grown = affine_transform(core, [*frame.ravel(), 0, 0]).buffer(radius, 32)
            areas[town] = affine_transform(grown, [*np.linalg.inv(frame).ravel(), 0, 0])
        return areas


def points_of(layer: Layer) -> tuple[Floats, Ints]:
    """List every point of a layer, and its feature. A polygon gives a point inside it."""
    found = []
    for index, geometry in enumerate(layer.geometries):
        points = list(parts(geometry, "Point"))
        if not points:
            area = moved_area(geometry, np.asarray)
            points = (
                [] if area is None else [area.centroid if area.contains(area.centroid) else area.representative_point()]
            )
        found += [(*point.coords[0][:2], index) for point in points]
    table = np.array(found, float).reshape(-1, 3)
    table = table[np.isfinite(table).all(axis=1)]
    return table[:, :2], table[:, 2].astype(np.int64)


def gather_towns(layer: Layer, crs: str, options: Options, transform: Transform) -> Towns:
    layer = osm_places(layer)
    require_usable(layer, limits.MUNICIPALITIES)
    xy, town = points_of(layer)
    if not len(xy):
        raise InputError(tr("{name} has no points or polygons to use as municipalities.", name=layer.name))
    require_on_earth(layer, xy, transform, "municipalities")

    def move(points: Floats) -> Floats:
        return points if layer.crs == crs else transform(points, layer.crs, crs)

    worded = [name for name, values in layer.fields.items() if any(map(_has_letters, values))]
    field = options.name_field or guess_name(worded)
    values = layer.column(field) if field else [None] * len(layer.ids)
    names = [text(value) or tr("feature {id}", id=fid) for value, fid in zip(values, layer.ids)]
    outlines = [moved_area(geometry, move) for geometry in layer.geometries]
    boundaries = options.polygons == "seat" or (options.polygons == "auto" and _tile(outlines))
    people_field = options.population_field or find_population(layer)
    population = np.array(read_population(layer, people_field) if people_field else [np.nan] * len(names), float)
    if not options.population_field:
        # No municipality is empty, so 0 stands for "unknown". In a field that the planner chose, it may be a weight.
        population[population == 0] = np.nan
    lonlat = transform(xy, layer.crs, WGS84)
    return Towns(layer, names, move(xy), lonlat, town, outlines, boundaries, population, people_field)


def _has_letters(value: Any) -> bool:
    return isinstance(value, str) and any(map(str.isalpha, value))


def _tile(outlines: list[Any]) -> bool:
    """Tell whether the polygons are boundaries: unlike built-up areas, they share much of their outlines."""
    polygons = [outline for outline in outlines if outline is not None]
    if len(polygons) < 3:
        return False
    # The nearest few hundred to the first are enough to tell, and are quick to merge.
    corners = np.array([polygon.bounds[:2] for polygon in polygons])
    sample = [polygons[i] for i in np.argsort(np.hypot(*(corners - np.median(corners, axis=0)).T))[:200]]
    margin = 0.005 * float(np.median([polygon.area for polygon in sample])) ** 0.5
    grown = [polygon.simplify(margin / 2).buffer(margin, 1) for polygon in sample]
    return bool(unary_union(grown).length < 0.7 * sum(polygon.length for polygon in grown))
