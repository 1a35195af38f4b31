"""Make the trips: from a table, or from populations by a gravity model."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse import csgraph

from ..arrays import Floats, Ints, pair_keys, sums
from ..control import Control
from ..model.outside import ENDS_POWER, OFF_MAP_SPEED, Outside
from ..model.pair_weights import ListedTrips, Pairs
from ..model.road_graph import RoadGraph
from .balancing import ADDED_MINUTES, EXPONENT_PER_DECAY, balanced_masses, ease_within
from .routes.route_graph import RouteGraph
from .routes.timing import cut_off_by_restrictions, route_graph
from .sampling import sample_chances
from .trip_matrix import TripMatrix
from .trip_model import TripModel
from .zones import Zones

MOST_ROUTES = 6_000_000
"""Some 2,400 zones with one-way roads or 3,400 without, which take about 1 GB."""
MOST_BALANCED = 36_000_000
"""Origins times zones in the matrix that is balanced, which takes 300 MB."""
FEWEST_ORIGINS = 50


@dataclass(frozen=True)
class Travellers:
    """Who travels on which graph. Several models may be made from it, and they then share links and zones."""

    graph: RouteGraph
    zones: Zones
    outside: Outside | None
    pairs: Pairs | None
    people: Floats | None
    """Of each row of the municipality layer."""
    cut_off: Ints
    """The municipalities on the roads that only restricted segments join to the others, as zones."""

    @staticmethod
    def of(roads: RoadGraph, pairs: Pairs | None, population: Floats | None, with_outside: bool = True) -> Travellers:
        """`pairs` and `population` number the municipalities as `roads.attached` does.

        An outside municipality with no population gets the median of those on the roads.
        """
        outside, people = roads.outside if with_outside else None, None
        if population is not None:
            people = np.zeros(len(roads.names))
            people[roads.attached] = population
            if outside:
                people[outside.municipality] = np.nan_to_num(outside.population, nan=float(np.median(population)))
        return Travellers(
            graph=route_graph(roads, outside),
            zones=Zones.of(roads, outside),
            outside=outside,
            pairs=pairs,
            people=people,
            cut_off=cut_off_by_restrictions(roads),
        )

    @property
    def source(self) -> str:
        """`table`, `gravity`, or `equal` for gravity with no populations."""
        return "gravity" if self.people is not None else "table" if self.pairs else "equal"

    def model(
        self,
        gravity: str,
        decay: float,
        control: Control,
        most_origins: float = math.inf,
        most_routes: int = MOST_ROUTES,
    ) -> TripModel:
        """Make the trips. Listed pairs have their weights as trips, unless those come from populations.

        With more origins than `most_origins`, the model is coarse: a sample of them stands for all.
        `most_routes` is for each origin.
        """
        model = self._made(gravity, decay, control, most_origins)
        longest = np.bincount(model.matrix.listed.ravel()).max() if model.matrix.is_listed else math.inf
        return replace(model, most_routes=most_routes) if most_routes < min(model.most_routes, longest) else model

    def _made(self, gravity: str, decay: float, control: Control, most_origins: float) -> TripModel:
        balanced = gravity == "balanced"
        sizes = np.ones(len(self.zones.of_municipality)) if self.people is None else self.people
        sizes = sizes**ENDS_POWER if balanced else sizes
        if self.source == "table":
            return self._routed(self._listed(self._empty(), None, directed=balanced), most_origins)
        matrix = replace(self._empty(), mass=self._by_zone(sizes), exponent=decay)
        if balanced:
            matrix = replace(matrix, exponent=EXPONENT_PER_DECAY * decay, added_minutes=ADDED_MINUTES)
            model = self._routed(matrix, min(most_origins, MOST_BALANCED // len(matrix.mass)))
            of_zone = matrix.mass[self.zones.of_municipality]
            shares = np.divide(sizes, of_zone, out=np.zeros(len(sizes)), where=of_zone > 0)
            matrix = replace(matrix, mass=balanced_masses(model, matrix.mass, self._within(matrix, shares), control))
            if not self.pairs:
                return replace(model, matrix=matrix)
            sizes = shares * matrix.mass[self.zones.of_municipality]
        return self._routed(self._listed(matrix, sizes) if self.pairs else matrix, most_origins)

    def extent(self) -> tuple[int, int]:
        """Give the number of origins and the number of routes that a whole model has, without making it."""
        if self.source == "table":
            model = self.model("simple", 0, Control())
            return len(model.origins()), len(model.matrix.listed_size)
        zones = len(self.graph.seat)
        return zones, min(len(self.pairs.weight) if self.pairs else zones * (zones - 1) // 2, MOST_ROUTES)

    def listed_pairs(self) -> tuple[Ints, Ints, Floats, Floats]:
        """Give each listed pair's lower row, its higher row, its trips, and those of them that start at the lower row.

        A pair that is listed in one direction only is halved.
        """
        if self.pairs is None:
            raise ValueError("No pairs are listed.")
        row, size = self.zones.largest, len(self.zones.of_municipality)
        table = self.pairs.listed or ListedTrips(row[self.pairs.origin], row[self.pairs.destination], self.pairs.weight)
        distinct, pair = np.unique(pair_keys(table.origin, table.destination, size), return_inverse=True)
        rising = table.origin < table.destination
        both = (sums(pair, rising, len(distinct)) > 0) & (sums(pair, ~rising, len(distinct)) > 0)
        trips, forth = (sums(pair, part, len(distinct)) for part in (table.trips, table.trips * rising))
        return distinct // size, distinct % size, trips, np.where(both, forth, trips / 2)

    def _empty(self) -> TripMatrix:
        matrix, outside, inside = TripMatrix(np.zeros(len(self.graph.seat))), self.outside, self.zones.inside
        if outside is None or not outside.distant.any():
            return matrix
        metres = np.r_[outside.position[self.zones.largest[:inside]], outside.centre]
        distant = np.r_[np.zeros(inside, bool), outside.distant]
        return replace(matrix, position=metres * 0.06 / OFF_MAP_SPEED, distant=distant)

    def _by_zone(self, values: Floats) -> Floats:
        zone = self.zones.of_municipality
        return sums(zone[zone >= 0], values[zone >= 0], len(self.graph.seat))

    def _within(self, matrix: TripMatrix, shares: Floats) -> Floats:
        outside = self.outside
        pooled = ease_within(matrix, outside, shares[outside.municipality]) if outside else np.zeros(0)
        return np.r_[np.zeros(self.zones.inside), pooled]

    def _listed(self, matrix: TripMatrix, sizes: Floats | None, directed: bool = False) -> TripMatrix:
        """List the pairs of zones. A pair's size is its trips in the table, or the product of its two `sizes`."""
        low, high, trips, forth = self.listed_pairs()
        size = trips if sizes is None else sizes[low] * sizes[high]
        a, b, zones = self.zones.of_municipality[low], self.zones.of_municipality[high], len(matrix.mass)
        travels = (np.minimum(a, b) >= 0) & (a != b)
        distinct, pair = np.unique(pair_keys(a[travels], b[travels], zones), return_inverse=True)
        total = sums(pair, size[travels], len(distinct))
        matrix = replace(matrix, mass=np.zeros(zones), listed=np.array(np.divmod(distinct, zones)), listed_size=total)
        if not directed or np.array_equal(2 * forth, trips):
            return matrix
        forth = sums(pair, np.where(a < b, forth, trips - forth)[travels], len(distinct))
        return replace(matrix, listed_forth=np.divide(forth, total, out=np.full(len(total), 0.5), where=total > 0))

    def _routed(self, matrix: TripMatrix, most_origins: float) -> TripModel:
        """Choose the origin of each pair, and a sample where there are too many origins or routes."""
        graph, zones = self.graph, len(matrix.mass)
        if matrix.is_listed:
            # The busier end is the origin, so that few trees serve the whole table.
            rank = _ranks(-np.bincount(matrix.listed.ravel(), minlength=zones))
            weight = sums(matrix.listed.ravel(), np.tile(matrix.listed_size, 2), zones)
        else:
            rank, weight = _sweep(graph), matrix.mass
        model = TripModel(graph, matrix, rank, graph.two_way, zones)
        origins, routes = zones, zones * (zones - 1) // (2 if model.one_route else 1)
        if len(model.origins()) > max(most_origins, FEWEST_ORIGINS):
            model = _coarse(model, weight, int(max(most_origins, FEWEST_ORIGINS)))
            origins = len(model.origin_sample)
            routes = origins * zones
        fits = matrix.is_listed or routes <= MOST_ROUTES
        return model if fits else replace(model, most_routes=min(MOST_ROUTES // origins, zones))


def _coarse(model: TripModel, weight: Floats, most: int) -> TripModel:
    """Keep the heaviest origins, and a sample of the others that is spread across the map."""
    across = _sweep(model.graph)
    chance, drawn = (values[across] for values in sample_chances(weight[np.argsort(across)], most))
    rank = _ranks(model.origin_rank - drawn * len(weight))
    return replace(model, origin_rank=rank, origin_sample=np.flatnonzero(drawn), origin_chance=chance)


def _sweep(graph: RouteGraph) -> Ints:
    """Rank the zones across the map from one side, so that each tree spans only the zones that are left."""
    node_order = csgraph.reverse_cuthill_mckee(graph.arcs()[0], symmetric_mode=False)
    return _ranks(_ranks(node_order)[graph.seat])


def _ranks(values: Ints | Floats) -> Ints:
    """Give the position that each value has when they are sorted."""
    return np.argsort(np.argsort(values, kind="stable"))
