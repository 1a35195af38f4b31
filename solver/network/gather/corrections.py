"""The planner's corrections, read from their layers. Each is tied to a position, not to a feature of the roads."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...inputs.fields import fold, match, text
from ...inputs.layer import Layer, Transform
from ...translation import tr
from ..geometry.shapes import parts
from .roads import require_crs

ACTIONS = ("forbid", "keep", "connect", "disconnect", "entrance")


@dataclass
class Correction:
    action: str
    xy: Floats
    """In the roads' CRS: one row for a point, and the two ends for `connect`."""
    town: str
    label: str
    """Its layer and feature, for messages."""
    fault: str = ""
    """Why it matches nothing on these roads. The step that applies it fills this in."""
    reach: float = 0.0
    """For `disconnect`: the metres within which it undoes an entrance."""


def read_corrections(layers: Sequence[Layer], crs: str, transform: Transform) -> list[Correction]:
    found = []
    for layer in (layer for layer in layers if layer.ids):
        require_crs(layer)
        towns = layer.fields.get(match(layer.fields, "town") or "", [None] * len(layer.ids))
        for fid, geometry, action, town in zip(layer.ids, layer.geometries, layer.column("action"), towns):
            if geometry is None and not text(action):
                continue
            label = tr("{layer}, feature {id}", layer=layer.name, id=fid)
            for xy in _points(geometry, fold(action), text(action), label):
                xy = xy if layer.crs == crs else transform(xy, layer.crs, crs)
                if not np.isfinite(xy).all():
                    raise InputError(tr("{place}: the coordinates do not fit the layer's CRS.", place=label))
                found.append(Correction(fold(action), xy, text(town), label))
    return found


def _points(geometry: object, action: str, written: str, label: str) -> list[Floats]:
    if action not in ACTIONS:
        raise InputError(
            tr(
                '{place}: the action is "{action}". It must be one of: {actions}.',
                place=label,
                action=written,
                actions=", ".join(ACTIONS),
            )
        )
    if action == "connect":
        points = [np.array(line.coords)[[0, -1], :2] for line in parts(geometry, "LineString")]
        fault = tr("{place}: connect needs a line from one road or town to another.", place=label)
    else:
        points = [np.array(point.coords)[:, :2] for point in parts(geometry, "Point")]
        fault = tr("{place}: {action} needs a point.", place=label, action=action)
    if not points:
        raise InputError(fault)
    return points


def of_action(corrections: Sequence[Correction], action: str) -> tuple[list[Correction], Floats]:
    """Pick the corrections with this action, and give the first point of each: shape (n, 2)."""
    chosen = [correction for correction in corrections if correction.action == action]
    return chosen, np.array([correction.xy[0] for correction in chosen]).reshape(-1, 2)
