"""Every trip on its route, as the search and the review need them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints
from .routes.route_graph import RouteGraph
from .routes.route_index import Routes
from .trip_model import TripModel
from .zones import Zones


@dataclass(frozen=True)
class Trips:
    source: str
    """`table`, `gravity`, or `equal` for gravity with no populations."""
    gravity: str
    decay: float
    """The options that the trips were made with."""
    zones: Zones
    cut_off: Ints
    """The zones that only restricted segments join to the others."""
    model: TripModel
    every_road: RouteGraph
    """The model's graph may lack the links that no route uses. This one has them, for other travel times."""
    routes: Routes
    group: Ints
    """Each segment's group in `routes`, or -1 where no trip passes. The same routes pass all of a group."""
    origin: Ints
    destination: Ints
    time: Floats
    """One of each for every route, as in `Trees`."""
    unrouted: float
    """The share of a table's trips that have no route. They are no part of `total`."""
    off_map: float
    """The share of a table's trips that have an outside end and use no road of the map. Nor are they."""
    gateways: Ints
    gateway_flow: Floats
    """The nodes of the road graph where outside trips enter or leave the roads, and the trips that do."""

    @cached_property
    def total(self) -> float:
        return float(self.routes.weight.sum())

    @cached_property
    def flow(self) -> Floats:
        """The trips on each segment, both ways together."""
        loads = np.maximum(self.routes.loads(self.routes.weight), np.finfo(float).tiny)
        return np.r_[loads, 0.0][self.group]

    @cached_property
    def is_outside(self) -> Bools:
        """The routes that start or end at an outside zone."""
        return np.maximum(self.origin, self.destination) >= self.zones.inside

    @cached_property
    def outside_share(self) -> Floats:
        """The share of each segment's flow that starts or ends at an outside zone."""
        outside = np.r_[self.routes.loads(self.routes.weight * self.is_outside), 0.0][self.group]
        return np.clip(np.divide(outside, self.flow, out=np.zeros(len(outside)), where=outside > 0), 0, 1)

    def groups(self, segments: Bools) -> Ints:
        return np.unique(self.group[segments & (self.group >= 0)])

    def missed(self, counted: Bools) -> Bools:
        """Mark the routes that pass none of these segments."""
        return self.routes.passes(self.groups(counted)) == 0

    def share(self, unseen: float) -> float:
        """Give the share seen, given the trips that are not."""
        return min(max(1 - unseen / self.total, 0.0), 1.0) if self.total else 1.0
