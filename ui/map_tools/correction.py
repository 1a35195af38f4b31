"""One correction: its action, its position and its label."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsGeometry,
    QgsPointXY,
)

from ...solver.translation import tr
from ..compat import POINT_GEOMETRY, plain

if TYPE_CHECKING:
    from ..layers.plan_layers import PlanLayers

POINTS, LINES = "edit_points", "edit_lines"
ACTIONS = ("forbid", "keep", "connect", "disconnect", "entrance")


def action_label(action: str, town: str | None = None) -> str:
    """Put an action into words. An unknown action, from a file written by hand, is shown as it was written."""
    if action == "entrance" and town:
        return tr("This road enters {town}", town=town)
    labels = {
        "forbid": tr("Not here"),
        "keep": tr("Keep this one"),
        "connect": tr("Connect these"),
        "disconnect": tr("Don't connect these"),
        "entrance": tr("This road enters that town"),
    }
    return labels.get(action, action)


@dataclass(frozen=True)
class Correction:
    action: str
    wkt: str
    """A point or a line, in the CRS of whatever holds the correction."""
    town: str | None = None

    @staticmethod
    def at(action: str, *places: QgsPointXY, town: str | None = None) -> Correction:
        shape = QgsGeometry.fromPolylineXY(list(places)) if len(places) > 1 else QgsGeometry.fromPointXY(places[0])
        return Correction(action, shape.asWkt(), town)

    @property
    def geometry(self) -> QgsGeometry:
        return QgsGeometry.fromWkt(self.wkt)

    @property
    def places(self) -> list[QgsPointXY]:
        shape = self.geometry  # which must outlive the iterator over its vertices
        return [QgsPointXY(vertex.x(), vertex.y()) for vertex in shape.vertices()]

    @property
    def role(self) -> str:
        """Name the layer that it belongs in."""
        return POINTS if self.geometry.type() == POINT_GEOMETRY else LINES

    @property
    def label(self) -> str:
        return action_label(self.action, self.town)

    def transformed(self, transform: QgsCoordinateTransform) -> Correction:
        shape = self.geometry
        shape.transform(transform)
        return replace(self, wkt=shape.asWkt())


def corrections_of(plan: PlanLayers, crs: QgsCoordinateReferenceSystem) -> list[tuple[Correction, bool]]:
    """List the corrections that a plan was made with, in this CRS, each with whether it matched anything."""
    found = []
    for layer in (plan.find(POINTS), plan.find(LINES)):
        if layer is None:
            continue
        transform = QgsCoordinateTransform(layer.crs(), crs, plan.project)
        for feature in layer.getFeatures():
            if feature.hasGeometry():
                made = Correction(plain(feature["action"]) or "", feature.geometry().asWkt(), plain(feature["town"]))
                found.append((made.transformed(transform), feature["status"] != "unmatched"))
    return found
