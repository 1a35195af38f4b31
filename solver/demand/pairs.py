"""Add up the rows of a table into the pairs that it asks for, and the trips that it lists."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints, keys, lookup, sums
from ..errors import InputError
from ..inputs.tables.pair_rows import PairRows
from ..model.pair_weights import ListedTrips, Pairs
from ..translation import tr


def wanted_pairs(table: PairRows, attached: Ints, population: Floats | None = None) -> tuple[Pairs, list[int]]:
    """Give the distinct pairs, and the rows that are no pair to separate.

    Those rows are within one municipality, or have an end with no road near. `attached` has the municipalities on
    the roads, as rows of their layer in rising order, and `population` has a value for each of them.
    """
    weight = np.ones(len(table.ends)) if table.weight is None else table.weight
    low, high = np.sort(lookup(attached, table.ends.ravel()).reshape(-1, 2), axis=1).T
    usable = (low >= 0) & (low != high)
    if not usable.any():
        raise InputError(tr("{name} has no pair of two municipalities that are on the roads.", name=table.name))
    origin, destination, total = _added(low[usable], high[usable], weight[usable])
    if population is not None:
        total = population[origin] * population[destination]
    if not total.any():
        raise InputError(tr("Every pair in {name} has weight 0, so no trip is wanted.", name=table.name))
    between = table.ends[:, 0] != table.ends[:, 1]
    listed = ListedTrips(*_added(table.ends[between, 0], table.ends[between, 1], weight[between]))
    return Pairs(origin, destination, total, listed), np.unique(table.rows[~usable]).tolist()


def _added(origin: Ints, destination: Ints, weight: Floats) -> tuple[Ints, Ints, Floats]:
    """Give each distinct origin and destination, with the sum of its weights."""
    size = int(destination.max()) + 1
    distinct, pair = np.unique(keys(origin, destination, size), return_inverse=True)
    return distinct // size, distinct % size, sums(pair, weight, len(distinct))
