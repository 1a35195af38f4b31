"""What a layer's own fields say about each road, in the same terms for every source."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..options import Options
from .fields import fold, is_no
from .layer import Layer


class RoadClass(IntEnum):
    UNKNOWN = 0
    MOTORWAY = 1
    """Entered only at its junctions."""
    MAIN = 2
    MINOR = 3
    RESIDENTIAL = 4


@dataclass(frozen=True)
class Traits:
    """One value for each road."""

    true_topology: Bools
    """The source joins roads at shared vertices and nowhere else, as OpenStreetMap does."""
    kind: Ints
    """A `RoadClass`. A ramp has the class of the road that it serves."""
    ramp: Bools
    roundabout: Bools
    ferry: Bools
    bridge: Bools
    tunnel: Bools
    planned: Bools
    """Not built yet, and not running on another road that is."""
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


_CLASSES = {
    "motorway": RoadClass.MOTORWAY,
    "trunk": RoadClass.MAIN,
    "primary": RoadClass.MAIN,
    "secondary": RoadClass.MAIN,
    "tertiary": RoadClass.MINOR,
    "unclassified": RoadClass.MINOR,
    "residential": RoadClass.RESIDENTIAL,
    "living_street": RoadClass.RESIDENTIAL,
}


def read_traits(layers: Sequence[Layer], options: Options) -> Traits:
    def column(name: str) -> list:
        return [value for layer in layers for value in layer.find(name) or [None] * len(layer.ids)]

    def marked(name: str) -> Bools:
        values = column(name)
        meaning = {value: not is_no(value) for value in set(values)}
        return np.array([meaning[value] for value in values], bool)

    highway = [kind or "" for kind in column("highway")]
    count, none = len(highway), np.zeros(len(highway), bool)
    return Traits(
        true_topology=marked("osm_id"),
        kind=np.array([_CLASSES.get(kind.removesuffix("_link"), 0) for kind in highway], np.int64),
        ramp=np.array([kind.endswith("_link") for kind in highway], bool),
        roundabout=none,
        ferry=none,
        bridge=marked(options.bridge_field or "bridge"),
        tunnel=marked(options.tunnel_field or "tunnel"),
        planned=np.array([bool(value) and fold(value) == "plan" for value in column("TipoPista")], bool),
        dual=none,
        direction=np.zeros(count, np.int64),
        speed=np.full(count, np.nan),
        km_start=np.full(count, np.nan),
        km_end=np.full(count, np.nan),
        state=[""] * count,
        code=[""] * count,
    )
