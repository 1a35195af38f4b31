"""The result of a job on a map, as frames that can be saved."""

from __future__ import annotations

import warnings
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import Union

from geopandas import GeoDataFrame
from pandas import DataFrame

from ..errors import InputError
from ..outputs.files.frames import write_result
from ..outputs.files.od_matrix import matrix_columns, write_matrix
from ..outputs.files.station_pairs import COLUMNS, station_pair_rows, write_station_pairs
from ..outputs.guard.guard import Guard
from ..outputs.guard.own_files import Trace, require_no_input
from ..outputs.result import Result, Summary
from ..outputs.wording.describe import describe

FilePath = Union[str, PathLike[str]]


@dataclass(frozen=True)
class MapResult:
    """The result of a job on a map. `print` shows it in sentences.

    Attributes:
        summary: The figures, as `--json` prints them. docs/reference.md explains each key.
        layers: The output layers by name, such as `stations`, `volumes` and `problems`.
    """

    summary: Summary
    layers: dict[str, GeoDataFrame]
    _result: Result = field(repr=False)
    _traces: tuple[Trace, ...] = field(default=(), repr=False)
    _files: tuple[Path, ...] = field(default=(), repr=False)
    """The inputs that were given as paths. Of the others, only `_traces` can tell where they came from."""

    def save(self, path: FilePath, *, overwrite: bool = False) -> None:
        """Write the whole result as a .gpkg, a plan's stations as .shp, .csv, .kml or .gpx, or volumes as .shp or .csv.

        A GeoPackage keeps the layers that others have put in it. If a field that they added to ours cannot follow,
        the old file is kept as a backup, and a warning says where.

        Args:
            path: The file. Its ending chooses the format. An earlier result there is replaced.
            overwrite: Also replace a file that may be one of this result's inputs.

        Raises:
            InputError: The format is unknown, or the file is read-only or may be an input.
            PlanningError: The write failed. The old file stays whole.
        """
        for note in write_result(self._result, Path(path), self._guard(path, overwrite)):
            warnings.warn(note, stacklevel=2)

    def matrix(self) -> DataFrame:
        """Give the O-D matrix of an estimate.

        Returns:
            A row for each direction of each pair: origin, destination, trips, prior and seen.

        Raises:
            InputError: The result is not an estimate made with `matrix=True`.
        """
        return DataFrame(matrix_columns(self._matrix()))

    def save_matrix(self, path: FilePath, *, overwrite: bool = False) -> None:
        """Write the O-D matrix as .csv or .omx. Arguments and errors are those of `save` and `matrix`."""
        write_matrix(self._matrix(), Path(path), guard=self._guard(path, overwrite))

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
        write_station_pairs(self._result.route_model, path, guard=self._guard(path, overwrite))

    def __str__(self) -> str:
        return "\n".join(describe(self.summary).lines())

    def _matrix(self) -> str:
        if not self._result.matrix:
            raise InputError("This result has no O-D matrix. Call estimate with matrix=True.")
        return self._result.matrix

    def _guard(self, path: FilePath, overwrite: bool) -> Guard:
        if overwrite:
            return Guard()
        require_no_input(Path(path), self._traces)
        return Guard(self._files)
