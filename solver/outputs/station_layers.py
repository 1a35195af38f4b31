"""The stations of a plan, as layers and figures."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..demand.question import Question
from ..network.ruler import on_sphere
from ..planning import Plan
from ..review.sides import Sides
from .columns import municipality_names, numbered, real, with_road_columns
from .result import Section
from .table import Column, Table, point


def station_section(question: Question, plan: Plan, sides: Sides) -> Section:
    return Section(tables={"stations": _stations(question, plan, sides)})


def _stations(question: Question, plan: Plan, sides: Sides) -> Table:
    """Numbered from north to south, so that a number is easy to find on the map."""
    network = question.network
    xy = network.point_on(plan.order, sides.share[plan.order])
    lonlat = network.ruler.lonlat(xy)
    turn = np.lexsort((lonlat[:, 0], -lonlat[:, 1]))
    segment, towns = plan.order[turn], network.towns
    known = np.isfinite(towns.lonlat).all(axis=1)
    nearest = cKDTree(on_sphere(towns.lonlat[known])).query(on_sphere(lonlat[turn]))[1]
    columns = {
        "station": numbered(np.arange(len(turn))),
        "seg_id": numbered(segment),
        "town_a": municipality_names(question, sides.town[question.problem.graph.a[segment]]),
        "town_b": municipality_names(question, sides.town[question.problem.graph.b[segment]]),
        "near_town": Column(str, [towns.names[town] for town in towns.town[known][nearest].tolist()]),
        "lon": real(lonlat[turn, 0], 7),
        "lat": real(lonlat[turn, 1], 7),
        "rollout": numbered(turn),
        "coverage": real(100 * plan.shares[1:][turn], 6),
    }
    return Table("Point", [point(spot) for spot in xy[turn].tolist()], with_road_columns(question, segment, columns))
