"""What comes out of the pipeline."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from ..options import Options
from .figures.counters import CounterFigures
from .figures.matrix import MatrixFigures
from .figures.network import NetworkFigures
from .figures.plan import PlanFigures
from .figures.stations import StationFigures
from .figures.trips import TripFigures
from .figures.volumes import VolumeFigures

if TYPE_CHECKING:
    from ..model.doubts import Doubt
    from .table import Column, Table


class Summary(
    PlanFigures, StationFigures, TripFigures, NetworkFigures, CounterFigures, VolumeFigures, MatrixFigures, total=False
):
    """The figures of a run as JSON values, in a plain dict. docs/reference.md says what each means."""

    job: str
    seconds: float
    edited: bool


@dataclass(frozen=True)
class Section:
    """What one subject, such as the stations or the trips, adds to a result."""

    summary: Summary = field(default_factory=Summary)
    tables: dict[str, Table] = field(default_factory=dict)
    columns: dict[str, dict[str, Column]] = field(default_factory=dict)
    """More columns for other sections' tables, by the table's name."""
    doubts: list[Doubt] = field(default_factory=list)
    route_model: str = ""
    matrix: str = ""


@dataclass(frozen=True)
class Result:
    summary: Summary
    options: Options
    crs: str
    tables: dict[str, Table]
    route_model: str = ""
    """All that station_pairs.py needs to find the routes again. Empty where demand is unknown."""
    matrix: str = ""
    """The O-D matrix of an estimate, in the form that a plan file stores. Empty where none was asked for."""
