"""Who drives where: a matrix of trips, and the graph on which they take their fastest routes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..arrays import Floats, Ints
from .routes.route_graph import WRONG_WAY, RouteGraph
from .routes.trees import Router, Trees
from .sampling import thinned
from .trip_matrix import TripMatrix

__all__ = ["Trees", "TripModel"]


@dataclass(frozen=True)
class TripModel:
    """All that is needed to work out every route again. Origins and destinations are numbered as in `Zones`.

    Saved plans hold these fields, so the default of a new one must give the trips of release 0.2.
    """

    graph: RouteGraph
    matrix: TripMatrix
    origin_rank: Ints
    """Of a pair's two zones, the one with the lower rank is the origin of a route that serves both directions."""
    one_route: bool
    """Every link takes the same time both ways, so one route carries a pair's trips in both directions."""
    most_routes: int
    """From one origin. Beyond it, a sample of the light routes carries the trips of them all."""
    origin_sample: Ints = field(default_factory=lambda: np.zeros(0, np.int64))
    origin_chance: Floats = field(default_factory=lambda: np.zeros(0))
    """In a coarse model: the only zones that routes start from, and the chance that each zone had to be among them."""

    @property
    def coarse(self) -> bool:
        return bool(len(self.origin_sample))

    @property
    def sampled(self) -> bool:
        return self.coarse or self.most_routes < len(self.origin_rank) - 1

    def origins(self) -> Ints:
        """Give the zones that routes start from, in rising order."""
        matrix, rank = self.matrix, self.origin_rank
        if self.coarse:
            return self.origin_sample
        if not matrix.is_listed:
            return np.flatnonzero(matrix.mass)
        a, b = matrix.listed[:, matrix.listed_size > 0]
        return np.unique(np.where(rank[a] < rank[b], a, b) if self.one_route else np.r_[a, b])

    def minutes(self, origin: Ints, destination: Ints, time: Floats) -> Floats:
        """Give the minutes from seat to seat, for routes of this `time`."""
        return (time % WRONG_WAY + self.graph.offset[origin] + self.graph.offset[destination]) / 60

    def trips_forth(self, origin: Ints, destination: Ints, weight: Floats) -> Floats:
        """Give the part of each route's trips that goes from its origin to its destination. The rest comes back."""
        return weight * self.matrix.share_forth(origin, destination) if self.one_route else weight

    def trees(self, origins: Ints, every_destination: bool = False) -> Iterator[Trees]:
        """Route the trips, a few origins at a time. `every_destination` adds those that start from their other end."""
        return (trees for (trees,) in self.varied_trees(origins, (), every_destination))

    def varied_trees(
        self, origins: Ints, slowed: Sequence[RouteGraph], every_destination: bool = False
    ) -> Iterator[list[Trees]]:
        """Route each batch of origins on the model's graph, and then the same trips on each of the `slowed` graphs."""
        router, *others = map(Router, (self.graph, *slowed))
        on_roads, inside, row_of = self.graph.on_roads, self.graph.inside, np.zeros(len(self.graph.seat), np.int64)
        for batch in self.graph.batches(origins):
            found = router.search(batch)
            size = self._sizes(batch, every_destination)
            row, destination, weight, off_map = self._trips(batch, size, found[0])
            trees = router.trees(batch, found, row, destination, weight)
            if self.graph.outside:
                stays = trees.passing(on_roads) | (np.maximum(trees.origin, trees.destination) < inside)
                off_map, trees = off_map + float(trees.weight[~stays].sum()), trees.only(stays)
            row_of[batch] = np.arange(len(batch))
            varied = [
                other.trees(batch, other.search(batch), row_of[trees.origin], trees.destination, trees.weight)
                for other in others
            ]
            yield [replace(trees, unrouted=float(size[np.isinf(found[0])].sum()), off_map=off_map), *varied]

    def _sizes(self, origins: Ints, every_destination: bool) -> Floats:
        """Give the size of the route from each origin to each zone."""
        size, chance = self.matrix.sizes(origins), self.origin_chance
        if not self.one_route:
            row, destination = np.nonzero(size)
            size[row, destination] *= self.matrix.share_forth(origins[row], destination)
            return size / chance[origins, None] if self.coarse else size
        if self.coarse:
            # A pair is routed if either end is in the sample, and then stands for those that are not.
            size /= 1 - np.outer(1 - chance[origins], 1 - chance)
        return size if every_destination else size * (self.origin_rank[origins, None] < self.origin_rank)

    def _trips(self, origins: Ints, size: Floats, time: Floats) -> tuple[Ints, Ints, Floats, float]:
        """Give the row, the destination and the trips of each route, and then the trips that stay off the map."""
        matrix = self.matrix
        row, destination = np.nonzero((size > 0) & np.isfinite(time))
        minutes = self.minutes(origins[row], destination, time[row, destination])
        weight, off_map = size[row, destination] * matrix.scale, 0.0
        if matrix.exponent:
            weight /= matrix.impedance(minutes)
        if matrix.distant.any():
            stays_off = matrix.minutes_off_map(origins)[row, destination] < minutes
            off_map, weight = float(weight[stays_off].sum()), weight * ~stays_off
        if self.most_routes < len(self.origin_rank) - 1:
            parts = np.split(weight, np.searchsorted(row, range(1, len(origins))))
            starts = (np.random.default_rng(origin).random() for origin in origins)
            weight = np.concatenate([thinned(part, self.most_routes, start) for part, start in zip(parts, starts)])
        route = np.flatnonzero(weight)
        return row[route], destination[route], weight[route], off_map
