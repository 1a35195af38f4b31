"""What a layer's own fields say about each road, in the same terms for every source."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, fields
from typing import Any, Callable

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..options import Options
from . import osm_tags as osm
from . import sources
from .fields import coordinate, fold, is_no, text, yes_or_no
from .layer import Layer, columns_of
from .road_names import first_filled, road_states
from .road_travel import not_open, osm_access, read_directions, read_speeds, value_array
from .sources import ROAD_FIELDS, RoadClass, Surface

__all__ = ["RoadClass", "Traits", "kilometre", "planned_marks", "read_traits"]


@dataclass(frozen=True)
class Traits:
    """One value for each road."""

    true_topology: Bools
    """The source joins roads at shared vertices and nowhere else, as OpenStreetMap does.

    The fields only suggest it. `network.gather.osm_topology` looks at the lines, and has the last word.
    """
    kind: Ints
    """A `RoadClass`. A ramp has the class of the road that it serves."""
    ramp: Bools
    roundabout: Bools
    ferry: Bools
    bridge: Bools
    tunnel: Bools
    planned: Bools
    """Not built yet, and not running on another road that is."""
    coincident: Bools
    """Called planned, but on the roadway of another road, of which the layer tells only the name."""
    dual: Bools
    """A dual road, or one carriageway of it."""
    direction: Ints
    """1 where traffic goes only along the line, -1 only against it, and 0 both ways."""
    speed: Floats
    """In km/h, or NaN."""
    km_start: Floats
    km_end: Floats
    """The kilometre marks of the stretch, or NaN. The line may be drawn from either one."""
    state: list[str]
    code: list[str]
    """Of the stretch. Both are empty where the layer has none."""
    planned_mark: list[str]
    """What says that the road is planned, such as "TipoPista = PLAN". Empty for the others."""
    urban: Bools
    """The layer says that the stretch crosses a built-up area."""
    restricted: Bools
    """May not be open to the public's cars. Pairs are separated on it, but it carries no trips."""
    secondary: Bools
    """Shares its stretch with another highway, whose name and kilometres the stretch has."""
    speed_ignored: Bools
    """The speed field holds a number that cannot be a speed."""


def read_traits(layers: Sequence[Layer], options: Options) -> Traits:
    """Read the traits of all the layers' roads, in order.

    A field that an option names must be in at least one layer.
    """
    for name in filter(None, (options.speed_field, options.oneway_field)):
        columns_of(layers, name)
    each = [_traits(layer, options) for layer in layers]
    if len(each) == 1:
        return each[0]
    joined: dict[str, Any] = {}
    for field in fields(Traits):
        parts = [getattr(traits, field.name) for traits in each]
        joined[field.name] = (
            [v for part in parts for v in part] if isinstance(parts[0], list) else np.concatenate(parts)
        )
    return Traits(**joined)


def planned_marks(layer: Layer) -> list[str]:
    """Give each road's `Traits.planned_mark`."""
    return _surfaces(layer)[1]


def _traits(layer: Layer, options: Options) -> Traits:
    found = osm.highways(layer)
    highway, size = found or [""] * len(layer.ids), len(layer.ids)

    def tagged(key: str, meaning: Callable[[Any], bool]) -> Bools:
        return value_array(meaning, osm.tag(layer, key)) if found else np.zeros(size, bool)

    def off_ground(name: str | None, usual: str) -> Bools:
        if name:
            return value_array(lambda value: not is_no(value), layer.find(name) or [None] * size)
        return value_array(lambda value: not is_no(value) and value not in sources.OSM_AT_GRADE, osm.tag(layer, usual))

    surface, marks, coincident = _surfaces(layer)
    kind = value_array(lambda name: _class_of(name)[0], highway, np.int64)
    speed = value_array(lambda name: _class_of(name)[1], highway, float)
    ferry = (surface == Surface.FERRY) | (np.array(osm.ferries(layer), bool) if found else False)
    ramp = value_array(lambda name: name.endswith("_link"), highway)
    roles = first_filled(layer, ROAD_FIELDS.role)
    ramp |= value_array(lambda role: fold(role) in sources.RAMP_ROLES, roles)
    urban = value_array(lambda role: fold(role) in sources.URBAN_ROLES, roles)
    urban |= value_array(lambda mark: bool(yes_or_no(mark)), first_filled(layer, ROAD_FIELDS.urban))
    roundabout = tagged("junction", sources.OSM_ROUNDABOUTS.__contains__)

    implied = roundabout | ((kind == RoadClass.MOTORWAY) & ~ramp)
    direction, no_travel = read_directions(layer, options.oneway_field, implied if found else None)
    carriageway = np.isin(kind, (RoadClass.MAIN, RoadClass.MOTORWAY)) & (direction != 0) & ~ramp & ~roundabout

    unpaved = tagged("surface", sources.OSM_UNPAVED.__contains__)
    speed[unpaved] = np.minimum(speed[unpaved], sources.SURFACE_SPEEDS[Surface.UNPAVED])
    by_surface = np.array([sources.SURFACE_SPEEDS.get(each, np.nan) for each in Surface])
    speed = np.where(np.isnan(speed) | ferry, by_surface[np.where(ferry, Surface.FERRY, surface)], speed)
    stated, speed_ignored = read_speeds(layer, options.speed_field, is_osm=bool(found))
    speed = np.where(stated > 0, stated, speed)

    restricted = no_travel | not_open(layer)
    if found:
        not_public, only_local = osm_access(layer, highway, ferry)
        restricted |= not_public
        speed[only_local] = sources.LOCAL_SPEED
    code = first_filled(layer, ROAD_FIELDS.code)

    return Traits(
        true_topology=value_array(bool, highway) | (ferry & bool(found)),
        kind=kind,
        ramp=ramp,
        roundabout=roundabout,
        ferry=ferry,
        bridge=off_ground(options.bridge_field, "bridge"),
        tunnel=off_ground(options.tunnel_field, "tunnel"),
        planned=surface == Surface.PLANNED,
        coincident=coincident,
        dual=(surface == Surface.DUAL) | carriageway,
        direction=direction,
        speed=speed,
        km_start=value_array(kilometre, first_filled(layer, ROAD_FIELDS.km_start), float),
        km_end=value_array(kilometre, first_filled(layer, ROAD_FIELDS.km_end), float),
        state=road_states(layer),
        code=code,
        planned_mark=marks,
        urban=urban,
        restricted=restricted,
        secondary=_secondary(layer, code),
        speed_ignored=speed_ignored,
    )


def _class_of(highway: str) -> tuple[int, float]:
    lane = (RoadClass.MINOR, 20) if highway in sources.OSM_LANES else (RoadClass.UNKNOWN, math.nan)
    kind, speed = sources.OSM_ROADS.get(highway.removesuffix("_link"), lane)
    return kind, min(speed, sources.RAMP_SPEED) if highway.endswith("_link") else speed


def _surfaces(layer: Layer) -> tuple[Ints, list[str], Bools]:
    """Read each road's `Surface` from the first field that tells it. Also give `planned_mark` and `coincident`."""

    def read(values: list[Any]) -> Ints:
        return value_array(_surface, values, np.int64)

    surface, marks = np.zeros(len(layer.ids), np.int64), np.full(len(layer.ids), "", object)
    for name, values in layer.known(ROAD_FIELDS.surface).items():
        told = read(values)
        for road in np.flatnonzero((surface == Surface.UNKNOWN) & (told == Surface.PLANNED)).tolist():
            marks[road] = f"{name} = {text(values[road])}"
        # One field may say only that a road is built, and a later one that it is dual or a ferry.
        finer = (surface > Surface.PLANNED) & (told >= Surface.DUAL)
        surface = np.where((surface == Surface.UNKNOWN) | finer, told, surface)
    beneath = np.zeros(len(layer.ids), np.int64)
    for values in layer.known(ROAD_FIELDS.surface_beneath).values():
        beneath = np.where(beneath > Surface.PLANNED, beneath, np.maximum(read(values), beneath))
    surface = np.where(surface == Surface.PLANNED, np.maximum(beneath, surface), surface)
    for values in layer.known(ROAD_FIELDS.coincident).values():
        names_a_road = value_array(lambda value: bool(re.search(r"\d\d", text(value))), values, bool)
        surface = np.where((surface == Surface.PLANNED) & names_a_road & (beneath == 0), Surface.UNKNOWN, surface)
    coincident = (marks != "") & (surface == Surface.UNKNOWN)
    marks[surface != Surface.PLANNED] = ""
    return surface, marks.tolist(), coincident


def _surface(value: Any) -> Surface:
    word = fold(value)
    phrases = (surface for surface, pattern in sources.SURFACE_PHRASES.items() if re.search(pattern, word))
    return sources.SURFACES.get(word) or next(phrases, Surface.UNKNOWN)


def _secondary(layer: Layer, codes: list[str]) -> Bools:
    def is_secondary(row: tuple[str, str, str]) -> bool:
        mark, principal, code = row
        if mark or not (code and principal[:1].isdigit()):
            return fold(mark).startswith("coinc")
        return not fold(principal).startswith(fold(code))

    marks, principals = (first_filled(layer, names) for names in (ROAD_FIELDS.secondary, ROAD_FIELDS.principal_code))
    if not (any(marks) or any(principals)):
        return np.zeros(len(codes), bool)
    return value_array(is_secondary, list(zip(marks, principals, codes)))


def kilometre(written: str) -> float:
    """Read a kilometre mark, or give NaN. Road engineers write km 12.5 as 12+500 too."""
    km, _, metres = written.lower().removeprefix("km").partition("+")
    whole, rest = coordinate(km), coordinate(metres or 0)
    return math.nan if whole is None or rest is None else whole + rest / 1000
