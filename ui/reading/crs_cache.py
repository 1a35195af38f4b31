"""Make each coordinate system on the main thread before a task asks for it.

QGIS caches a CRS from the thread that first makes it, and empties it when that thread ends, which a task's does after
half a minute of rest. A layer with that CRS could then no longer be transformed, and would be saved with none.
"""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem, QgsDistanceArea, QgsFields, QgsMemoryProviderUtils

from ..compat import WKB_TYPES

PIPELINES_OWN = ("EPSG:4326", "EPSG:3832")
"""`WGS84` and `PACIFIC` of solver/network/geometry/ruler.py, which cannot be imported where numpy is missing."""


def anchored(crs: str) -> str:
    """Make the CRS, and give its text back. Call it on the main thread."""
    # The first use of any ellipsoid makes a CRS for each of them. Without those, lengths are wrong or QGIS crashes.
    QgsDistanceArea().setEllipsoid("WGS84")
    for text in filter(None, (crs, *PIPELINES_OWN)):
        # A memory layer looks its CRS up again, under a spelling of its own.
        QgsMemoryProviderUtils.createMemoryLayer(
            "", QgsFields(), WKB_TYPES["Point"], QgsCoordinateReferenceSystem(text)
        )
    return crs
