"""Every trip on its route, as the search and the review need them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints
from .routes.route_graph import RouteGraph
from .routes.route_index import Routes
from .trip_model import TripModel


@dataclass(frozen=True)
class Trips:
    source: str
    """`table`, `gravity`, or `equal` for gravity with no populations."""
    traffic: TripModel
    every_road: RouteGraph
    """The traffic's graph may lack the links that no route uses. This one has them, for other travel times."""
    routes: Routes
    group: Ints
    """Each segment's place in `routes`, or -1 where no trip passes. The same routes pass all of a group."""
    origin: Ints
    destination: Ints
    time: Floats
    """One of each for every route, as in `Trees`."""
    unrouted: float
    """The share of a table's trips that have no route. They are no part of `total`."""

    @cached_property
    def total(self) -> float:
        return float(self.routes.weight.sum())

    @cached_property
    def flow(self) -> Floats:
        """The trips on each segment, both ways together."""
        loads = np.maximum(self.routes.loads(self.routes.weight), np.finfo(float).tiny)
        return np.r_[loads, 0.0][self.group]

    def places(self, segments: Bools) -> Ints:
        return np.unique(self.group[segments & (self.group >= 0)])

    def missed(self, counted: Bools) -> Bools:
        """The routes that pass none of these segments."""
        return self.routes.passes(self.places(counted)) == 0

    def share(self, unseen: float) -> float:
        """The share seen, given the trips that are not."""
        return min(max(1 - unseen / self.total, 0.0), 1.0) if self.total else 1.0
