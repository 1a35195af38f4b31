"""The pipeline's coordinate transform, on QGIS. pyproj can crash QGIS from a worker thread."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsLineString,
)

from ...solver.errors import InputError
from ...solver.translation import tr

BATCH = 20_000


class QgisTransform:
    def __init__(self, context: QgsCoordinateTransformContext) -> None:
        self._context = context
        self._known: dict[tuple[str, str], QgsCoordinateTransform] = {}

    def __call__(self, xy: Any, source: str, target: str) -> Any:
        if (source, target) not in self._known:
            systems = QgsCoordinateReferenceSystem(source), QgsCoordinateReferenceSystem(target)
            self._known[source, target] = QgsCoordinateTransform(*systems, self._context)
        transform = self._known[source, target]
        if not transform.isValid():
            raise InputError(tr("The layers' coordinate systems cannot be converted. Check each layer's CRS."))
        batches = [_convert(transform, xy[first : first + BATCH]) for first in range(0, len(xy), BATCH)]
        return np.concatenate([np.zeros((0, 2)), *batches])


def _convert(transform: QgsCoordinateTransform, xy: Any) -> Any:
    """Convert many points in one call, as the vertices of a line. If some fail, find which by halving."""
    carrier = QgsLineString(*xy.T.tolist())
    try:
        carrier.transform(transform)
    except QgsCsException:
        if len(xy) == 1:
            return np.full((1, 2), np.inf)
        return np.concatenate([_convert(transform, half) for half in np.array_split(xy, 2)])
    return np.frombuffer(bytes(carrier.asWkb()), "<f8", offset=9).reshape(-1, 2)
