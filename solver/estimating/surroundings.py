"""Gather what the map knows about each piece of road."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints, renumbered
from ..inputs.fields import by_value, fold
from ..network.geometry.ruler import on_sphere
from ..network.matching.carriageways import opposite_carriageway
from ..network.network import Network
from .cutting import Cuts
from .describing import Surroundings
from .road_classes import RoadClasses


def surroundings(network: Network, cuts: Cuts, classes: RoadClasses) -> Surroundings:
    road, seats = network.road[cuts.segment], network.towns.places()
    placed, town_position = np.isfinite(seats).all(axis=1), np.full((len(seats), 3), np.nan)
    town_position[placed] = _in_km(network, seats[placed])
    return Surroundings(
        position=_in_km(network, network.point_on(cuts.segment, cuts.middle)),
        classes=classes.labels[road],
        offset=classes.offset[road],
        road=_named_roads(network.roads.names)[road],
        opposite=cuts.at(*opposite_carriageway(network, cuts.segment, cuts.middle)),
        town_position=town_position,
        people=_people(network.towns.population),
    )


def _in_km(network: Network, xy: Floats) -> Floats:
    return on_sphere(network.ruler.lonlat(xy)) / 1000


def _named_roads(names: list[str]) -> Ints:
    """Give one label to the roads that have one name. A road with no name is alone."""
    folded = np.array(by_value(fold, names))
    return np.where(folded == "", len(names) + np.arange(len(names)), renumbered(folded))


def _people(population: Floats) -> Floats:
    """A municipality with no population gets the median. With no populations, all weigh the same."""
    known = population[population > 0]
    return np.nan_to_num(population, nan=float(np.median(known))) if len(known) > 1 else np.ones(len(population))
