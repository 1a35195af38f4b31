"""What the report's maps show, in metres. Every extent has a width and a height."""

from __future__ import annotations

from qgis.core import QgsCoordinateTransform, QgsCsException, QgsPointXY, QgsRectangle, QgsVectorLayer

CROWDED = 1 / 50
"""Of the map's size: about 4 mm, within which the numbers of two stations cannot be told apart."""
FEWEST_CROWDED = 5


def region_extent(points: list[QgsPointXY], roads: QgsVectorLayer, to_local: QgsCoordinateTransform) -> QgsRectangle:
    """Frame these points, and the roads too unless they reach far beyond."""
    extent = _around(points, 0)
    size = max(extent.width(), extent.height(), 500)
    try:
        whole = to_local.transformBoundingBox(roads.extent())
    except QgsCsException:
        whole = extent
    if whole.width() * whole.height() < 1.1 * extent.width() * extent.height() or len(points) < 30:
        near = whole.intersect(_around(points, 0.3 * size))
        if not near.isEmpty():
            corners = QgsPointXY(near.xMinimum(), near.yMinimum()), QgsPointXY(near.xMaximum(), near.yMaximum())
            points = [*points, *corners]
    return _around(points, 0.035 * size)


def crowded_part(stations: list[QgsPointXY], extent: QgsRectangle) -> QgsRectangle | None:
    """Find the part, at most a quarter of the map across, with the most stations too close for their numbers."""
    size = max(extent.width(), extent.height())
    # Counters side by side are close at any scale.
    crowded = [a for a in stations if any(size / 2000 < a.distance(b) < CROWDED * size for b in stations)]
    groups = ([b for b in crowded if a.distance(b) < size / 9] for a in crowded)
    largest: list[QgsPointXY] = max(groups, key=len, default=[])
    return _around(largest, size / 80) if len(largest) >= FEWEST_CROWDED else None


def _around(points: list[QgsPointXY], edge: float) -> QgsRectangle:
    xs, ys = [point.x() for point in points], [point.y() for point in points]
    return QgsRectangle(min(xs) - edge, min(ys) - edge, max(xs) + edge, max(ys) + edge)
