"""A small problem that stands in for one of millions of routes, and whose bound holds for both."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Bools, Floats
from ...demand.routes.route_index import Routes
from .cover import Cover


def risk_of(cover: Cover, plan: Bools) -> Floats:
    """Rate how much each route matters to plans like this one: less for every counter that it passes."""
    return cover.routes.weight * 0.2 ** np.minimum(cover.passes(plan), 20)


def stand_in(cover: Cover, plan: Bools, risk: Floats, most: int) -> tuple[Cover, float]:
    """Give the problem with its `most` riskiest routes, and an excess.

    Any plan leaves unseen at least what it leaves in the stand-in, less the excess; `plan` leaves exactly that. Each
    other route has a fixed value, as in `bound`, and their load on a group becomes a route that only passes there.
    """
    routes = cover.routes
    if len(risk) <= most:
        return cover, 0.0
    stays, passes = np.zeros(len(risk), bool), cover.passes(plan)
    stays[np.argpartition(-risk, most)[:most]] = True
    once = 0.5 if cover.budget is not None or cover.slack else 0.0
    values = np.floor(routes.weight * np.select([stays, passes == 0, passes == 1], [0.0, 1.0, once], 0.0))
    loads, rest = routes.loads(values), routes.only(stays)
    loaded = np.flatnonzero(loads)
    own = most + np.arange(len(loaded), dtype=np.int32)
    group = np.r_[np.repeat(np.arange(rest.groups), np.diff(rest.first)), loaded]
    spans = group, np.r_[rest.low, own], np.r_[rest.high, own + 1]
    excess = float(loads.sum() - values.sum())
    small = Routes.of(np.r_[rest.weight, loads[loaded]], rest.groups, *spans)
    return replace(cover, routes=small, slack=cover.slack + excess), excess
