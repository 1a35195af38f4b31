"""Write the O-D matrix of an estimate: as CSV with a row for each direction, or as OMX."""

from __future__ import annotations

import csv
from dataclasses import dataclass
from importlib import import_module
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np

from ...arrays import Floats, Ints
from ...control import Control
from ...errors import InputError
from ...translation import number, tr
from ..estimate.saved_matrix import SavedMatrix
from ..guard.guard import Guard
from .escaping import csv_text
from .exports import require_ending

MATRIX_ENDINGS = (".csv", ".omx")
COLUMNS = ("origin", "destination", "trips", "prior", "seen")
MOST_OMX_ZONES = 10_000
"""OMX stores every cell, and one table of this size takes 400 MB."""
ROWS_AT_ONCE = 20_000


@dataclass(frozen=True)
class _Cells:
    """One entry for each direction of each pair, by origin and then by destination."""

    origin: Ints
    destination: Ints
    values: Floats
    """Shape (3, cells): trips, prior and seen."""

    @staticmethod
    def of(saved: SavedMatrix) -> _Cells:
        origin, destination = np.r_[saved.origin, saved.destination], np.r_[saved.destination, saved.origin]
        split = np.r_[saved.forth, 1 - saved.forth]
        values = np.array([np.tile(saved.trips, 2) * split, np.tile(saved.prior, 2) * split, saved.seen.ravel()])
        order = np.lexsort((destination, origin))
        return _Cells(origin[order], destination[order], values[:, order])

    def texts(self, labels: list[str], rows: slice) -> list[list[str]]:
        """Give the columns of some rows, with six digits for each number."""
        ends = [[labels[end] for end in side[rows].tolist()] for side in (self.origin, self.destination)]
        return ends + [[f"{value:.6g}" for value in column] for column in self.values[:, rows].tolist()]


def require_matrix_format(path: Path) -> None:
    """Refuse, before the work is done, a file that the matrix cannot be written to."""
    require_ending(path, MATRIX_ENDINGS)
    if path.suffix.lower() == ".omx":
        _openmatrix()


def matrix_columns(matrix: str) -> dict[str, list[Any]]:
    """Give the columns of the CSV file by name."""
    saved = SavedMatrix.unpacked(matrix)
    origin, destination, *numbers = _Cells.of(saved).texts(saved.labels, slice(None))
    return dict(zip(COLUMNS, [origin, destination, *(list(map(float, column)) for column in numbers)]))


def write_matrix(
    matrix: str, path: str | PathLike[str], control: Control | None = None, guard: Guard | None = None
) -> int:
    """Write the matrix in the format that the file's ending names, and give its number of cells."""
    path = Path(path)
    require_matrix_format(path)
    saved = SavedMatrix.unpacked(matrix)
    cells, write = _Cells.of(saved), _write_omx if path.suffix.lower() == ".omx" else _write_csv
    with (guard or Guard()).writing(path) as draft:
        write(draft, saved, cells, control or Control())
    return len(cells.origin)


def _write_csv(path: Path, saved: SavedMatrix, cells: _Cells, control: Control) -> None:
    labels = [csv_text(label) for label in saved.labels]
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(COLUMNS)
        for start in range(0, len(cells.origin), ROWS_AT_ONCE):
            control.report(tr("Writing the matrix"), start / len(cells.origin))
            writer.writerows(zip(*cells.texts(labels, slice(start, start + ROWS_AT_ONCE))))


def _write_omx(path: Path, saved: SavedMatrix, cells: _Cells, control: Control) -> None:
    """Write the tables `trips`, `prior` and `seen`, and the lookups `zone` and `name`."""
    zones = np.unique(cells.origin)
    if len(zones) > MOST_OMX_ZONES:
        raise InputError(
            tr(
                "The matrix has {zones} municipalities, and the limit for an OMX file is {limit}. Write it as .csv.",
                zones=number(len(zones)),
                limit=number(MOST_OMX_ZONES),
            )
        )
    row, column = np.searchsorted(zones, cells.origin), np.searchsorted(zones, cells.destination)
    table = np.zeros((len(zones), len(zones)), np.float32)
    with _openmatrix().open_file(str(path), "w") as file:
        for done, (name, values) in enumerate(zip(COLUMNS[2:], cells.values)):
            control.report(tr("Writing the matrix"), done / len(cells.values))
            table[row, column] = values
            file[name] = table
        file.create_mapping("zone", saved.zone_numbers[zones])
        names = np.array([saved.labels[zone].encode() for zone in zones.tolist()])
        # Up to version 0.3, openmatrix is built on PyTables, and its mappings take only numbers.
        if hasattr(file, "create_array"):
            file.create_array("/lookup", "name", obj=names)
        else:
            file.create_mapping("name", names)


def _openmatrix() -> Any:
    try:
        return import_module("openmatrix")
    except ImportError as error:
        raise InputError(
            tr('An OMX file needs the Python package "openmatrix". Install it, or write the matrix as .csv.')
        ) from error
