"""What each job exports beside its GeoPackage: which layer, and in which formats."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

from ...errors import InputError
from ...translation import tr
from .crew_files import write_csv, write_gpx, write_kml
from .volume_table import SHAPEFILE_OMITS, write_volume_table

Writer = Callable[[Path, Sequence[dict[str, Any]]], None]


@dataclass(frozen=True)
class Export:
    layer: str
    writers: Mapping[str, Writer]
    """By the file's ending. GDAL writes the shapefile."""
    shapefile_omits: tuple[str, ...] = ()

    @property
    def endings(self) -> list[str]:
        return [".shp", *self.writers]


_STATIONS = Export("stations", {".csv": write_csv, ".kml": write_kml, ".gpx": write_gpx})
EXPORTS = {
    "locate": _STATIONS,
    "audit": _STATIONS,
    "estimate": Export("volumes", {".csv": write_volume_table}, SHAPEFILE_OMITS),
}
"""By job. A check exports nothing."""


def require_format(path: Path, job: str) -> None:
    """Refuse a file name whose ending is neither a GeoPackage nor an export of this job."""
    require_ending(path, [".gpkg", *(EXPORTS[job].endings if job in EXPORTS else [])])


def require_ending(path: Path, endings: Sequence[str]) -> None:
    if path.suffix.lower() not in endings:
        raise InputError(
            tr("The name {name} must end in one of: {endings}.", name=path.name, endings=", ".join(endings))
        )
