"""A saved plan as the input of another job, without QGIS. Any other file of points or table serves too."""

from __future__ import annotations

from pathlib import Path

from ...errors import InputError
from ...inputs.counts.count_table import read_count_table
from ...inputs.layer import Layer
from ...inputs.maps.frames import crs_text
from ...inputs.maps.map_files import POINTS, read_map
from ...inputs.tables.sheets import SUFFIXES
from ..files.plan_file import COUNTER_LAYERS, Record, read_record


def read_counters(path: Path, layer: str | None = None, crs: str | None = None) -> Layer:
    """Read counters or counts. A plan stands for its stations, with the existing counters around them."""
    if path.suffix.lower() in SUFFIXES:
        return read_count_table(path, crs_text(crs) or None, layer)
    record = None if layer else _record(path)
    names = [name for name in COUNTER_LAYERS.get(record.summary["job"], ()) if name in record.layers] if record else []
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
