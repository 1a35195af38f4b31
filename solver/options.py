"""The one options type behind the panel, Processing, the command line and the Python API."""

from __future__ import annotations

import math
from dataclasses import dataclass
from numbers import Integral, Real

from .errors import InputError
from .translation import tr

METHODS = ("cs", "cs-published", "ga", "c3", "exact")
CROSSINGS = ("join", "bridge", "auto")
POLYGONS = ("auto", "area", "seat")
TOWNS = ("auto", "point")
GAPS = ("auto", "close", "open")
OBJECTIVES = ("pairs", "trips")
CHOICES = {
    "method": METHODS,
    "crossings": CROSSINGS,
    "polygons": POLYGONS,
    "towns": TOWNS,
    "gaps": GAPS,
    "objective": OBJECTIVES,
}
"""Processing models store a value's position, so new values go last."""


@dataclass(frozen=True)
class Options:
    """How to build the graph and search it. Distances are in metres; docs/reference.md has each option."""

    snap: float = 10.0
    max_distance: float = 5000.0
    town_radius: float = 0.0
    crossings: str = "auto"
    polygons: str = "auto"
    bridge_field: str | None = None
    tunnel_field: str | None = None
    exclude: tuple[str, ...] = ()
    name_field: str | None = None
    code_field: str | None = None
    population_field: str | None = None
    cost_field: str | None = None
    forbidden_field: str | None = None
    counter_distance: float = 100.0
    budget: int | None = None
    target: float | None = None
    method: str = "cs"
    time_limit: float = 60.0
    seed: int = 0
    proof: bool = True
    # Tables 2 and 3 of the paper. None stands for a value that the paper derives from the instance.
    cs_clusters: int = 3
    cs_volume: int = 2
    cs_inefficiency: int = 3
    cs_start_temperature: float | None = None
    cs_end_temperature: float = 0.01
    cs_cooling: float = 0.975
    cs_moves: int | None = None
    ga_population: int = 150
    ga_offspring: int = 50
    ga_elitism: float = 0.08
    ga_mutation: float = 0.02
    ga_generations: int = 250
    # Programs may give options by position, so new ones go last.
    towns: str = "auto"
    entrance_distance: float = 3000.0
    gaps: str = "auto"
    objective: str = "pairs"
    speed_field: str | None = None
    oneway_field: str | None = None
    decay: float = 2.0

    def __post_init__(self) -> None:
        rules = (self.exclude,) if isinstance(self.exclude, str) else tuple(self.exclude)
        object.__setattr__(self, "exclude", rules)
        for name, choices in CHOICES.items():
            if getattr(self, name) not in choices:
                raise InputError(
                    tr("The option {name} must be one of: {choices}.", name=name, choices=", ".join(choices))
                )
        for name, (low, high) in RANGES.items():
            value = getattr(self, name)
            if value is None and getattr(Options, name) is None:
                continue
            whole = isinstance(low, int)
            is_number = isinstance(value, Integral if whole else Real)
            if not is_number or not low <= value <= high:
                raise InputError(_range_message(name, low, high))
            object.__setattr__(self, name, int(value) if whole else float(value))
        if self.budget is not None and self.target is not None:
            raise InputError(tr("Give a budget or a target share, not both."))


# A whole lower end marks an option that takes whole numbers.
RANGES: dict[str, tuple[float, float]] = {
    "snap": (0.0, 10_000),
    "max_distance": (0.0, 1_000_000),
    "town_radius": (0.0, 100_000),
    "counter_distance": (0.0, 100_000),
    "budget": (0, math.inf),
    "target": (0.0, 100),
    "time_limit": (0.0, 1_000_000),
    "seed": (0, math.inf),
    "cs_clusters": (1, 1000),
    "cs_volume": (2, 1000),
    "cs_inefficiency": (0, 1000),
    "cs_start_temperature": (1e-6, 1_000_000_000),
    "cs_end_temperature": (1e-6, 1_000_000_000),
    "cs_cooling": (0.01, 0.9999),
    "cs_moves": (1, math.inf),
    "ga_population": (2, 10_000),
    "ga_offspring": (1, 10_000),
    "ga_elitism": (0.0, 1),
    "ga_mutation": (0.0, 1),
    "ga_generations": (0, math.inf),
    "entrance_distance": (0.0, 100_000),
    "decay": (0.0, 10),
}


def _range_message(name: str, low: float, high: float) -> str:
    name = name.replace("_", "-")
    if high == math.inf:
        return tr("The option {name} must be a whole number, {low} or more.", name=name, low=low)
    if isinstance(low, int):
        return tr("The option {name} must be a whole number from {low} to {high}.", name=name, low=low, high=high)
    return tr("The option {name} must be a number from {low} to {high}.", name=name, low=f"{low:g}", high=high)
