"""The result of a job on a map, as frames that can be saved."""

from __future__ import annotations

from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import Union

from geopandas import GeoDataFrame
from pandas import DataFrame

from ..outputs.files.frames import write_result
from ..outputs.files.station_pairs import COLUMNS, station_pair_rows, write_station_pairs
from ..outputs.guard.own_files import require_no_input
from ..outputs.result import Result, Summary
from ..outputs.wording.describe import describe

FilePath = Union[str, PathLike[str]]


@dataclass(frozen=True)
class MapResult:
    """The result of a job on a map. `print` shows it in sentences.

    Attributes:
        summary: The figures, as `--json` prints them. docs/reference.md explains each key.
        layers: The output layers by name, such as `stations`, `segments` and `problems`.
    """

    summary: Summary
    layers: dict[str, GeoDataFrame]
    _result: Result = field(repr=False)

    def save(self, path: FilePath, *, overwrite: bool = False) -> None:
        """Write the whole result as a .gpkg, or its stations as .shp, .csv, .kml or .gpx.

        Args:
            path: The file. Its ending chooses the format. An earlier result there is replaced.
            overwrite: Also replace a data file that is not an earlier result, and so may be an input.

        Raises:
            InputError: The format is unknown, the file may be an input, or the write failed. The old file stays whole.
        """
        write_result(self._result, _target(path, overwrite))

    def station_pairs(self) -> DataFrame:
        """List the pairs whose trips pass each station.

        Returns:
            A row for each station and pair: station, existing_fid, seg_id, origin, destination, trips and share.

        Raises:
            InputError: The result has no trips, since it had neither populations nor a pairs table.
        """
        return DataFrame(station_pair_rows(self._result.route_model), columns=list(COLUMNS))

    def save_station_pairs(self, path: FilePath, *, overwrite: bool = False) -> None:
        """Write the table of `station_pairs` to a .csv file, row by row. Arguments and errors are those of `save`."""
        write_station_pairs(self._result.route_model, _target(path, overwrite))

    def __str__(self) -> str:
        return "\n".join(describe(self.summary).lines())


def _target(path: FilePath, overwrite: bool) -> Path:
    if not overwrite:
        require_no_input(Path(path))
    return Path(path)
