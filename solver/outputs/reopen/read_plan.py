"""A saved plan as the input of another job, without QGIS. Any other file of points serves as well."""

from __future__ import annotations

from pathlib import Path

from ...errors import InputError
from ...inputs.layer import Layer
from ...inputs.maps.map_files import POINTS, read_map
from ..files.plan_file import Record, read_record


def read_counters(path: Path, layer: str | None = None, crs: str | None = None) -> Layer:
    """A plan stands for its stations, with the existing counters that it was planned around."""
    record = None if layer else _record(path)
    # An audit's stations are its counters over again.
    wanted = ("existing",) if record and record.summary["job"] == "audit" else ("stations", "existing")
    names = [name for name in wanted if record and name in record.layers]
    if not names:
        return read_map(path, POINTS, "counters", layer, crs)
    return Layer.stacked([read_map(path, POINTS, "counters", name, crs) for name in names])


def read_stations(path: Path) -> Layer:
    record = _record(path)
    return read_map(path, POINTS, "counters", "stations" if record and "stations" in record.layers else None, None)


def _record(path: Path) -> Record | None:
    try:
        return read_record(path) if path.suffix.lower() == ".gpkg" else None
    except InputError:
        return None
