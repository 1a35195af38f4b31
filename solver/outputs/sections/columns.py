"""Arrays as the columns of output layers."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...problem.question import Question
from ..table import Column, with_attributes


def whole(values: Ints | Bools) -> Column:
    return Column(int, values.astype(np.int64).tolist())


def numbered(indices: Ints) -> Column:
    """Convert indices to numbers from 1, with -1 as null."""
    return Column(int, [index + 1 if index >= 0 else None for index in indices.tolist()])


def real(values: Floats, decimals: int | None = None) -> Column:
    values = values if decimals is None else values.round(decimals)
    return Column(float, np.where(np.isfinite(values), values.astype(object), None).tolist())  # type: ignore[call-overload]


def with_road_columns(question: Question, segments: Ints, columns: dict[str, Column]) -> dict[str, Column]:
    """Add the fields of the road under each of these segments."""
    roads, road = question.network.roads, question.network.road[segments].tolist()
    columns = {
        **columns,
        "road_name": Column(str, [roads.names[index] or None for index in road]),
        "road_layer": Column(str, [roads.layer[index] for index in road]),
        "road_fid": Column(int, [roads.ids[index] for index in road]),
        "unit_cost": real(question.problem.graph.cost[segments]),
    }
    return with_attributes(columns, roads.fields, road)
