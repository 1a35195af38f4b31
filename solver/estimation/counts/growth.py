"""Carry a count forward from an earlier year, by the growth at the sites that were counted in several years."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints

TREND, YEAR, SITE = 0.03, 0.05, 0.06
"""Before any data, the standard deviations of a year's growth in log(volume): the part that lasts from year to year,
the part that all sites share in one year, and a site's own part."""
PRIOR_SITES = 5
"""`SITE` weighs as much as this many measured changes."""


@dataclass(frozen=True)
class Growth:
    """The growth in log(volume) from each year to the next, as a Gaussian."""

    first_year: int
    steps: Floats
    covariance: Floats
    site_variance: float
    """Of one site's growth in one year, around that of all sites."""
    is_measured: bool

    def carry(self, start: int, end: int) -> tuple[float, float]:
        """Give the factor from one year to a later one, and the variance of its logarithm at one site."""
        years = slice(start - self.first_year, end - self.first_year)
        variance = self.covariance[years, years].sum() + (end - start) * self.site_variance
        return float(np.exp(self.steps[years].sum())), float(variance)


def fit_growth(first_year: int, last_year: int, start: Ints, end: Ints, change: Floats) -> Growth:
    """Fit the yearly steps to the changes in log(volume) that sites had between their years `start` and `end`.

    The median change of each two years is one observation, so a wrong count does not move the others.
    """
    years = np.arange(first_year, last_year)
    prior = TREND**2 + YEAR**2 * np.eye(len(years))
    if not len(change):
        return Growth(first_year, np.zeros(len(years)), prior, SITE**2, is_measured=False)
    spans, span_of, sites = np.unique(np.c_[start, end], axis=0, return_inverse=True, return_counts=True)
    span_of = span_of.ravel()
    median = np.array([np.median(change[span_of == span]) for span in range(len(spans))])
    spread = 1.4826 * np.median(np.abs(change - median[span_of]) / np.sqrt(end - start))
    freedom = len(change) - len(spans)
    site_variance = float((freedom * spread**2 + PRIOR_SITES * SITE**2) / (freedom + PRIOR_SITES))
    covers = ((years >= spans[:, :1]) & (years < spans[:, 1:])).astype(float)
    noise = np.pi / 2 * site_variance * covers.sum(axis=1) / sites
    gain = np.linalg.solve(covers @ prior @ covers.T + np.diag(noise), covers @ prior).T
    return Growth(first_year, gain @ median, prior - gain @ covers @ prior, site_variance, is_measured=True)
