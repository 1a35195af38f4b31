"""The figures of an O-D matrix."""

from __future__ import annotations

from typing import TypedDict


class MatrixFigures(TypedDict, total=False):
    matrix_trips: float
