"""What a layer's own fields say about each road, in the same terms for every source."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, fields
from typing import Any, Callable

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from ..options import Options
from ..translation import tr
from . import osm_tags as osm
from . import sources
from .fields import by_value, coordinate, fold, is_no, is_uniform, text, yes_or_no
from .layer import Layer, columns_of
from .road_names import first_filled, road_states
from .sources import ROAD_FIELDS, RoadClass, Surface

__all__ = ["RoadClass", "Traits", "planned_marks", "read_traits"]

_ALONG = {"ft", "forward", "along", "oneway", "unico", "sentidounico", "maounica", "crescente"}
_AGAINST = {"tf", "reverse", "backward", "against", "decrescente"}
_BOTH = {"b", "both", "twoway", "2", "reversible", "alternating", "ambos", "duplo", "sentidoduplo", "maodupla"}


@dataclass(frozen=True)
class Traits:
    """One value for each road."""

    true_topology: Bools
    """The source joins roads at shared vertices and nowhere else, as OpenStreetMap does.

    The fields only suggest it. `network.topology` looks at the lines, and has the last word.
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


def read_traits(layers: Sequence[Layer], options: Options) -> Traits:
    """Of the layers' roads, in order. A field that an option names must be in at least one of the layers."""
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
    """See `Traits.planned_mark`."""
    return _surfaces(layer)[1]


def _array(meaning: Callable[[Any], Any], values: Sequence[Any], kind: type = bool) -> Any:
    if is_uniform(values):
        return np.full(len(values), meaning(values[0]), kind)
    return np.fromiter(by_value(meaning, values), kind, len(values))


def _traits(layer: Layer, options: Options) -> Traits:
    found = osm.highways(layer)
    highway, count = found or [""] * len(layer.ids), len(layer.ids)

    def tagged(key: str, meaning: Callable[[Any], bool]) -> Bools:
        return _array(meaning, osm.tag(layer, key)) if found else np.zeros(count, bool)

    def off_ground(name: str | None, usual: str) -> Bools:
        if name:
            return _array(lambda value: not is_no(value), layer.find(name) or [None] * count)
        return _array(lambda value: not is_no(value) and value not in sources.OSM_AT_GRADE, osm.tag(layer, usual))

    surface, marks, coincident = _surfaces(layer)
    kind = _array(lambda name: _class_of(name)[0], highway, np.int64)
    speed = _array(lambda name: _class_of(name)[1], highway, float)
    ferry = (surface == Surface.FERRY) | (np.array(osm.ferries(layer), bool) if found else False)
    ramp = _array(lambda name: name.endswith("_link"), highway)
    roles = first_filled(layer, ROAD_FIELDS.role)
    ramp |= _array(lambda role: fold(role) in sources.RAMP_ROLES, roles)
    urban = _array(lambda role: fold(role) in sources.URBAN_ROLES, roles)
    urban |= _array(lambda mark: bool(yes_or_no(mark)), first_filled(layer, ROAD_FIELDS.urban))
    roundabout = tagged("junction", sources.OSM_ROUNDABOUTS.__contains__)

    direction = np.zeros(count, np.int64)
    if found:
        implied = (roundabout | ((kind == RoadClass.MOTORWAY) & ~ramp)) & tagged(
            "oneway", lambda value: not text(value)
        )
        direction = np.where(implied, 1, np.nan_to_num(_directions(layer, osm.tag(layer, "oneway")))).astype(np.int64)
    carriageway = (kind == RoadClass.MAIN) | (kind == RoadClass.MOTORWAY)
    if options.oneway_field and (values := layer.find(options.oneway_field)):
        stated = _directions(layer, values)
        if not found:
            _require_read(
                layer,
                options.oneway_field,
                np.isnan(stated),
                tr(
                    "Mark one-way roads with 1 or yes, those drawn against the traffic with -1, "
                    "and the others with 0, no or nothing."
                ),
            )
        direction = np.nan_to_num(stated).astype(np.int64)
    carriageway &= (direction != 0) & ~ramp & ~roundabout

    unpaved = tagged("surface", sources.OSM_UNPAVED.__contains__)
    speed[unpaved] = np.minimum(speed[unpaved], sources.SURFACE_SPEEDS[Surface.UNPAVED])
    by_surface = np.array([sources.SURFACE_SPEEDS.get(each, np.nan) for each in Surface])
    speed = np.where(np.isnan(speed) | ferry, by_surface[np.where(ferry, Surface.FERRY, surface)], speed)
    if options.speed_field and (values := layer.find(options.speed_field)):
        stated = _array(_speed, values, float)
        if not found:
            _require_read(layer, options.speed_field, np.isnan(stated), tr("Give it a speed in km/h, or nothing."))
        speed = np.where(stated > 0, stated, speed)

    return Traits(
        true_topology=_array(bool, highway) | (ferry & bool(found)),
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
        km_start=_array(_kilometre, first_filled(layer, ROAD_FIELDS.km_start), float),
        km_end=_array(_kilometre, first_filled(layer, ROAD_FIELDS.km_end), float),
        state=road_states(layer),
        code=first_filled(layer, ROAD_FIELDS.code),
        planned_mark=marks,
        urban=urban,
    )


def _class_of(highway: str) -> tuple[int, float]:
    lane = (RoadClass.MINOR, 20) if highway in sources.OSM_LANES else (RoadClass.UNKNOWN, math.nan)
    kind, speed = sources.OSM_ROADS.get(highway.removesuffix("_link"), lane)
    return kind, min(speed, sources.RAMP_SPEED) if highway.endswith("_link") else speed


def _surfaces(layer: Layer) -> tuple[Ints, list[str], Bools]:
    """Each road's `Surface`, by the first field that tells it; its `planned_mark`; and whether it is `coincident`."""

    def read(values: list[Any]) -> Ints:
        return _array(lambda value: sources.SURFACES.get(fold(value), Surface.UNKNOWN), values, np.int64)

    surface, marks = np.zeros(len(layer.ids), np.int64), np.full(len(layer.ids), "", object)
    for name, values in layer.known(ROAD_FIELDS.surface).items():
        told = read(values)
        for road in np.flatnonzero((surface == Surface.UNKNOWN) & (told == Surface.PLANNED)).tolist():
            marks[road] = f"{name} = {text(values[road])}"
        # One field may say only that a road is built, and a later one that it is dual or a ferry.
        finer = (surface > Surface.PLANNED) & (told >= Surface.DUAL)
        surface = np.where((surface == Surface.UNKNOWN) | finer, told, surface)
    for values in layer.known(ROAD_FIELDS.surface_beneath).values():
        surface = np.where(surface == Surface.PLANNED, np.maximum(read(values), surface), surface)
    for values in layer.known(ROAD_FIELDS.coincident).values():
        names_a_road = _array(lambda value: bool(re.search(r"\d\d", text(value))), values, bool)
        surface = np.where((surface == Surface.PLANNED) & names_a_road, Surface.UNKNOWN, surface)
    coincident = (marks != "") & (surface == Surface.UNKNOWN)
    marks[surface != Surface.PLANNED] = ""
    return surface, marks.tolist(), coincident


def _directions(layer: Layer, values: list[Any]) -> Floats:
    """NaN for a value that is not understood."""
    # Geofabrik writes F (from the start), T (towards it) and B (both). Elsewhere, F and T are false and true.
    lettered = layer.find("fclass") is not None or "b" in map(fold, set(values))

    def meaning(value: Any) -> float:
        word = fold(value)
        if text(value) == "-1" or word in _AGAINST or (lettered and word == "t"):
            return -1
        if word in _ALONG or (lettered and word == "f"):
            return 1
        answer = False if word in _BOTH else yes_or_no(value)
        return math.nan if answer is None else answer

    return _array(meaning, values, float)


def _speed(value: Any) -> float:
    """In km/h; 0 where none is given, and NaN where it is not understood."""
    found = re.fullmatch(r"([\d.,]*)\s*(km/?h|kph|mph)?", text(value).lower())
    speed = coordinate(found[1] or 0) if found else None
    return math.nan if found is None or speed is None else speed * (1.609344 if found[2] == "mph" else 1)


def _kilometre(written: str) -> float:
    """Road engineers write km 12.5 as 12+500 too."""
    km, _, metres = written.lower().removeprefix("km").partition("+")
    whole, rest = coordinate(km), coordinate(metres or 0)
    return math.nan if whole is None or rest is None else whole + rest / 1000


def _require_read(layer: Layer, name: str, unread: Bools, advice: str) -> None:
    if unread.any():
        road = int(unread.argmax())
        value = text(layer.column(name)[road])
        raise InputError(tr('{place} is "{value}".', place=layer.describe_cell(road, name), value=value) + " " + advice)
