"""Bring the counts of several years to one year."""

from __future__ import annotations

import math
from collections import Counter
from typing import Any

import numpy as np

from ...arrays import Floats
from ...estimation.counts.growth import fit_growth
from .site_years import SiteHistory, SiteYear


def in_the_latest_year(histories: list[SiteHistory]) -> tuple[list[SiteYear | None], Floats, Floats, dict[str, Any]]:
    """Choose each site's most certain count. Give it, its volume and variance in the latest year, and figures."""
    years = [each.year for history in histories for each in history.years if each.year]
    first, last = min(years, default=0), max(years, default=0)
    changes = np.array(
        [
            (earlier.year, later.year, math.log(later.volume / earlier.volume))
            for history in histories
            for earlier, later in zip(history.years, history.years[1:])
            if _are_comparable(earlier, later)
        ]
    ).reshape(-1, 3)
    growth = fit_growth(first, last, changes[:, 0].astype(np.int64), changes[:, 1].astype(np.int64), changes[:, 2])

    def doubt(each: SiteYear) -> float:
        return each.variance + growth.carry(each.year or last, last)[1]

    source = [min(reversed(history.years), key=doubt, default=None) for history in histories]
    # A few days of a new year do not make it the year of the estimate.
    year = max((each.year for each in source if each), default=0)
    volume, variance = np.full(len(source), np.nan), np.zeros(len(source))
    bases, rates = Counter[str](), []
    for site, each in enumerate(source):
        if each is not None:
            factor, added = growth.carry(each.year or year or first, year or first)
            volume[site], variance[site] = factor * each.volume, each.variance + added
            if 0 < each.year < year:
                rates.append(factor ** (1 / (year - each.year)) - 1)
                source[site] = each = each._replace(basis="carried") if each.basis == "given" else each
            bases[each.basis] += 1
    figures = {
        "counts_year": year or None,
        "counts_basis": dict(bases),
        "counts_carried": len(rates),
        "counts_growth": round(float(np.mean(rates)), 4) if rates and growth.is_measured else None,
    }
    return source, volume, variance, figures


def _are_comparable(earlier: SiteYear, later: SiteYear) -> bool:
    """Tell whether two counts show the growth. Short counts that are not expanded differ more by their days."""
    same_directions = (earlier.directions == 1) == (later.directions == 1)
    return 0 < earlier.year < later.year and same_directions and "unexpanded" not in (earlier.basis, later.basis)
