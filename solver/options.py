"""The options of every job, each declared once for the panel, Processing, the command line and the Python API."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, fields
from enum import Enum, auto
from numbers import Integral, Real
from typing import Any

from .errors import InputError
from .translation import tr

MAP_JOBS = ("locate", "check", "audit", "estimate")
TRIP_JOBS = ("locate", "audit", "estimate")
COUNT_JOBS = ("locate", "estimate")
SEARCH_JOBS = ("locate", "solve")


class Group(Enum):
    """Where an option is listed, in the panel and in the command's help."""

    QUESTION = auto()
    ROADS = auto()
    MUNICIPALITIES = auto()
    COUNTERS = auto()
    COUNTS = auto()
    TRIPS = auto()
    SEARCH = auto()
    PAPER = auto()


@dataclass(frozen=True)
class Declaration:
    group: Group
    jobs: tuple[str, ...]
    range: tuple[float, float] | None = None
    """Of a number. If the lower end is an int, the option takes whole numbers."""
    values: tuple[str, ...] = ()
    """Of a list. Processing models store a value's position, so new values go last."""
    field_of: str | None = None
    """The input whose field the option names: `roads`, `municipalities`, `pairs`, `counts` or `records`."""


def _option(default: Any, group: Group, jobs: tuple[str, ...] = MAP_JOBS, **details: Any) -> Any:
    return field(default=default, metadata={"declaration": Declaration(group, jobs, **details)})


def _paper(default: float | None, low: float, high: float) -> Any:
    """From tables 2 and 3 of the paper. None stands for a value that the paper derives from the instance."""
    return _option(default, Group.PAPER, SEARCH_JOBS, range=(low, high))


@dataclass(frozen=True)
class Options:
    """How to build the graph and search it. docs/reference.md explains each option.

    Distances are in metres and times in seconds. A name that ends in `_field` is a field of an input layer.

    Raises:
        InputError: A value is out of its range, or both `budget` and `target` are given.
    """

    # Programs may give options by position, so new ones go last.
    snap: float = _option(10.0, Group.ROADS, range=(0.0, 10_000))
    max_distance: float = _option(5000.0, Group.MUNICIPALITIES, range=(0.0, 1_000_000))
    town_radius: float = _option(0.0, Group.MUNICIPALITIES, range=(0.0, 100_000))
    crossings: str = _option("auto", Group.ROADS, values=("join", "bridge", "auto"))
    polygons: str = _option("auto", Group.MUNICIPALITIES, values=("auto", "area", "seat"))
    bridge_field: str | None = _option(None, Group.ROADS, field_of="roads")
    tunnel_field: str | None = _option(None, Group.ROADS, field_of="roads")
    exclude: tuple[str, ...] = _option((), Group.ROADS, field_of="roads")
    name_field: str | None = _option(None, Group.QUESTION, field_of="municipalities")
    code_field: str | None = _option(None, Group.MUNICIPALITIES, field_of="municipalities")
    population_field: str | None = _option(None, Group.QUESTION, field_of="municipalities")
    cost_field: str | None = _option(None, Group.COUNTERS, ("locate",), field_of="roads")
    forbidden_field: str | None = _option(None, Group.COUNTERS, ("locate", "check", "audit"), field_of="roads")
    counter_distance: float = _option(100.0, Group.COUNTERS, TRIP_JOBS, range=(0.0, 100_000))
    budget: int | None = _option(None, Group.QUESTION, SEARCH_JOBS, range=(0, math.inf))
    target: float | None = _option(None, Group.QUESTION, SEARCH_JOBS, range=(0.0, 100))
    method: str = _option("cs", Group.SEARCH, SEARCH_JOBS, values=("cs", "cs-published", "ga", "c3", "exact"))
    time_limit: float = _option(60.0, Group.SEARCH, SEARCH_JOBS, range=(0.0, 1_000_000))
    seed: int = _option(0, Group.SEARCH, SEARCH_JOBS, range=(0, math.inf))
    proof: bool = _option(True, Group.SEARCH, SEARCH_JOBS)
    cs_clusters: int = _paper(3, 1, 1000)
    cs_volume: int = _paper(2, 2, 1000)
    cs_inefficiency: int = _paper(3, 0, 1000)
    cs_start_temperature: float | None = _paper(None, 1e-6, 1_000_000_000)
    cs_end_temperature: float = _paper(0.01, 1e-6, 1_000_000_000)
    cs_cooling: float = _paper(0.975, 0.01, 0.9999)
    cs_moves: int | None = _paper(None, 1, math.inf)
    ga_population: int = _paper(150, 2, 10_000)
    ga_offspring: int = _paper(50, 1, 10_000)
    ga_elitism: float = _paper(0.08, 0.0, 1)
    ga_mutation: float = _paper(0.02, 0.0, 1)
    ga_generations: int = _paper(250, 0, math.inf)
    towns: str = _option("auto", Group.MUNICIPALITIES, values=("auto", "point"))
    entrance_distance: float = _option(3000.0, Group.MUNICIPALITIES, range=(0.0, 100_000))
    gaps: str = _option("auto", Group.ROADS, values=("auto", "close", "open"))
    objective: str = _option("pairs", Group.QUESTION, SEARCH_JOBS, values=("pairs", "trips", "volumes"))
    speed_field: str | None = _option(None, Group.TRIPS, TRIP_JOBS, field_of="roads")
    oneway_field: str | None = _option(None, Group.TRIPS, TRIP_JOBS, field_of="roads")
    decay: float = _option(2.0, Group.TRIPS, TRIP_JOBS, range=(0.0, 10))
    gravity: str = _option("balanced", Group.TRIPS, (*TRIP_JOBS, "solve"), values=("balanced", "simple"))
    weight_field: str | None = _option(None, Group.TRIPS, (*MAP_JOBS, "solve"), field_of="pairs")
    volume_field: tuple[str, ...] = _option((), Group.COUNTS, COUNT_JOBS, field_of="counts")
    class_field: tuple[str, ...] = _option((), Group.COUNTS, COUNT_JOBS, field_of="roads")
    record_field: tuple[str, ...] = _option((), Group.COUNTS, COUNT_JOBS, field_of="records")

    def __post_init__(self) -> None:
        for name, declared in DECLARED.items():
            object.__setattr__(self, name, _checked(name, getattr(self, name), declared))
        if self.budget is not None and self.target is not None:
            raise InputError(tr("Give a budget or a target share, not both."))

    def road_fields(self) -> dict[str, tuple[str, ...]]:
        """The road fields that are named, by option. `exclude` holds rules and not names, so it is left out."""
        values = {name: getattr(self, name) for name, declared in DECLARED.items() if declared.field_of == "roads"}
        return {name: _as_tuple(value) for name, value in values.items() if value and name != "exclude"}


DECLARED: dict[str, Declaration] = {option.name: option.metadata["declaration"] for option in fields(Options)}


def is_repeatable(name: str) -> bool:
    """Tell whether an option takes several values."""
    return isinstance(getattr(Options, name), tuple)


def _as_tuple(value: Any) -> tuple[str, ...]:
    return (value,) if isinstance(value, str) else tuple(value or ())


def _checked(name: str, value: Any, declared: Declaration) -> Any:
    """Give the value in its declared type, or raise an error that says what the option takes."""
    if is_repeatable(name):
        return _as_tuple(value)
    if declared.values and value not in declared.values:
        choices = ", ".join(declared.values)
        raise InputError(tr("The option {name} must be one of: {choices}.", name=name, choices=choices))
    if declared.range is None or (value is None and getattr(Options, name) is None):
        return value
    low, high = declared.range
    whole = isinstance(low, int)
    is_number = isinstance(value, Integral if whole else Real)
    if not is_number or not low <= value <= high:
        raise InputError(_range_message(name, low, high))
    return int(value) if whole else float(value)


def _range_message(name: str, low: float, high: float) -> str:
    name = name.replace("_", "-")
    if high == math.inf:
        return tr("The option {name} must be a whole number, {low} or more.", name=name, low=low)
    if isinstance(low, int):
        return tr("The option {name} must be a whole number from {low} to {high}.", name=name, low=low, high=high)
    return tr("The option {name} must be a number from {low} to {high}.", name=name, low=f"{low:g}", high=high)
