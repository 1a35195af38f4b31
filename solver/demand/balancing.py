"""Balanced gravity: scale each zone's mass until its trips add up to its trip ends (Furness's method)."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csgraph
from scipy.spatial.distance import cdist

from ..arrays import Floats, Ints
from ..control import Control
from ..model.outside import OFF_MAP_SPEED, Outside
from .trip_matrix import TripMatrix
from .trip_model import TripModel

ADDED_MINUTES = 30.0
EXPONENT_PER_DECAY = 1.5
"""At the usual decay of 2, trips fall as (minutes + 30) ** -3."""
MOST_OF_THE_REST = 0.9
"""A zone's trip ends are at most this share of those of all the zones that it reaches, or no balance would exist."""
TOLERANCE = 1e-4
MOST_STEPS, MOST_CELLS_READ = 2000, 1e9
LARGEST_MEMBERS = 200
"""The municipalities of a zone that stand for the trips within it."""


def balanced_masses(model: TripModel, ends: Floats, within: Floats, control: Control) -> Floats:
    """Find the masses m with m[i] * sum(m[j] / impedance[i, j]) = ends[i] for every zone i.

    `within` is the mean of 1 / impedance between the municipalities of each zone. Trips that stay off the map are
    part of the sum. In a coarse model, the sample of origins stands for every j.
    """
    origins = model.origin_sample if model.coarse else np.flatnonzero(ends)
    stands_for = 1 / model.origin_chance[origins] if model.coarse else np.ones(len(origins))
    ease = _ease(model, origins, control)
    reached = np.einsum("i,ij->j", stands_for * ends[origins], ease > 0)
    ends = np.where(within > 0, ends, np.minimum(ends, MOST_OF_THE_REST * reached))
    mass = np.sqrt(ends)
    for _ in range(int(min(MOST_STEPS, MOST_CELLS_READ / max(ease.size, 1)))):
        control.check()
        trips = mass * ((stands_for * mass[origins]) @ ease + within * mass)
        wanted = np.divide(ends, trips, out=np.ones(len(ends)), where=trips > 0)
        # The root, since the masses at both ends of a trip change.
        mass *= np.sqrt(wanted)
        if np.abs(wanted - 1).max() < TOLERANCE:
            break
    return mass


def ease_within(matrix: TripMatrix, outside: Outside, share: Floats) -> Floats:
    """Give each outside zone's mean of 1 / impedance between its municipalities, which have these shares of it."""
    within, order = np.zeros(len(outside.centre)), np.lexsort((-share, outside.zone))
    for zone, members in enumerate(np.split(order, np.flatnonzero(np.diff(outside.zone[order])) + 1)):
        members = members[:LARGEST_MEMBERS]
        if len(members) > 1 and share[members].any():
            minutes = outside.position[outside.municipality[members]] * 0.06 / OFF_MAP_SPEED
            ease, part = 1 / matrix.impedance(cdist(minutes, minutes)), share[members] / share[members].sum()
            np.fill_diagonal(ease, 0)
            within[zone] = part @ ease @ part
    return within


def _ease(model: TripModel, origins: Ints, control: Control) -> Floats:
    """Give 1 / impedance from each origin to each zone, or 0 where there is no way."""
    graph, matrix, zones = model.graph, model.matrix, np.arange(len(model.graph.seat))
    times, ease, done = graph.arcs()[0], np.zeros((len(origins), len(zones))), 0
    for batch in graph.batches(origins):
        control.check()
        time = csgraph.dijkstra(times, indices=graph.seat[batch])[:, graph.arrival]
        has_route = np.isfinite(time)
        minutes = np.where(has_route, model.minutes(batch[:, None], zones, np.where(has_route, time, 0)), np.inf)
        minutes = np.minimum(minutes, matrix.minutes_off_map(batch))
        ease[done : done + len(batch)] = np.isfinite(minutes) / matrix.impedance(minutes)
        done += len(batch)
    ease[np.arange(len(origins)), origins] = 0
    if not model.one_route:
        between = ease[:, origins]
        ease[:, origins] = (between + between.T) / 2
    return ease
