"""Check the arguments of the Python API, and convert them to the pipeline's inputs."""

from __future__ import annotations

from collections.abc import Iterable
from os import PathLike
from pathlib import Path
from typing import Any

from geopandas import GeoDataFrame
from pandas import DataFrame

from ..errors import InputError
from ..inputs.counts.record_source import RecordSource
from ..inputs.layer import Layer
from ..inputs.maps.frames import layer_from_frame, plain_values
from ..inputs.tables.pair_table import DESTINATION, ORIGIN
from ..inputs.tables.sheets import Sheet, find_column
from ..outputs.files.plan_file import COUNTER_LAYERS
from ..outputs.reopen.read_plan import read_counters, read_stations
from .map_result import MapResult


def map_layer(frame: Any, name: str) -> Layer:
    if not isinstance(frame, GeoDataFrame):
        raise InputError(f"The {name} must be given as GeoDataFrames, and not as {type(frame).__name__}.")
    return layer_from_frame(frame, name)


def road_layers(roads: Any) -> list[Layer]:
    frames = _frames(roads)
    return [map_layer(frame, f"roads {n}" if len(frames) > 1 else "roads") for n, frame in enumerate(frames, 1)]


def edit_layers(edits: Any) -> list[Layer]:
    return [] if edits is None else [map_layer(frame, "edits") for frame in _frames(edits)]


def site_layer(sites: Any, name: str) -> Layer | None:
    """Convert counters or counts: points, a table with or without coordinates, a plan, or the file of one of these."""
    if sites is None:
        return None
    if isinstance(sites, (str, PathLike)):
        return read_counters(Path(sites))
    if isinstance(sites, MapResult):
        roles = [role for role in COUNTER_LAYERS.get(sites.summary["job"], ()) if role in sites.layers]
        if not roles:
            raise InputError(f"The result given as {name} has no stations.")
        return Layer.stacked([layer_from_frame(sites.layers[role], name) for role in roles])
    if not isinstance(sites, DataFrame):
        raise InputError(f"The {name} must be a GeoDataFrame, a DataFrame, a plan or the path of a file.")
    if isinstance(sites, GeoDataFrame) and hasattr(sites, "geometry"):
        return layer_from_frame(sites, name)
    table = _sheet(sites, name)
    return Layer(name, "", table.rows, [None] * len(sites), table.columns)


def pairs_sheet(pairs: Any) -> Sheet | None:
    if pairs is None:
        return None
    sheet = _sheet(pairs, "pairs")
    if not all(find_column(sheet.columns, names) for names in (ORIGIN, DESTINATION)):
        raise InputError("The pairs need the columns origin and destination.")
    return sheet


def record_source(records: Any) -> RecordSource | None:
    if records is None:
        return None
    return Path(records) if isinstance(records, (str, PathLike)) else _sheet(records, "records")


def previous_stations(previous: Any) -> Layer | None:
    if previous is None:
        return None
    if isinstance(previous, (str, PathLike)):
        return read_stations(Path(previous))
    frame = previous.layers.get("stations") if isinstance(previous, MapResult) else previous
    if not isinstance(frame, GeoDataFrame):
        raise InputError("The previous plan must be a result with stations, its stations, or its file.")
    return layer_from_frame(frame, "previous")


def _frames(given: Any) -> list[Any]:
    return list(given) if isinstance(given, Iterable) and not isinstance(given, (DataFrame, str)) else [given]


def _sheet(frame: Any, name: str) -> Sheet:
    if not isinstance(frame, DataFrame):
        raise InputError(f"The {name} must be a DataFrame.")
    # An index with a name is a column that was set aside, such as the date of a time series.
    if named := [level for level in frame.index.names if level is not None and level not in frame.columns]:
        frame = frame.reset_index(named)
    columns = {str(title).strip(): plain_values(column) for title, column in frame.items()}
    return Sheet(name, list(range(len(frame))), columns)
