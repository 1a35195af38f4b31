"""Adjust a prior O-D matrix to the counts.

Each pair's trips move by lognormal factors: one for all pairs, one by travel time, one for each of its two
municipalities, and one of its own. The most probable factors are found by the Gauss-Newton method on the logarithms
of the counts. Both directions of a pair move together.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import LinearOperator, cg

from ...arrays import Bools, Floats, Ints
from ...control import Control

OVERALL, BY_TIME, BY_MUNICIPALITY, BY_PAIR = 3.0, 0.1, 0.4, 0.6
"""The standard deviations of the logarithms of the factors. `BY_TIME` is that of an exponent of the travel time."""
COUNT_ERROR = 0.2
"""How far a count differs from the true trips on our routes, as the standard deviation of the logarithm."""
TAILS = 3
"""Student's degrees of freedom for that error. With so few, a count that no matrix explains has little effect."""
MOST_STEPS = 15
MUNICIPALITIES_PER_COUNT = 5
"""With fewer counts than one for this many municipalities, a modelled prior is only scaled."""
MODEL_VARIANCE = 0.8
"""What the errors of a gravity model add to each count's variance, where there are only just enough counts."""
FOLDS = 5


@dataclass(frozen=True)
class Prior:
    """Each array has one entry for each pair."""

    origin: Ints
    destination: Ints
    trips: Floats
    """In both directions together, in any unit."""
    minutes: Floats
    modelled: bool
    """The trips come from a gravity model, and not from the user's table."""


@dataclass(frozen=True)
class Evidence:
    """The counts that steer the matrix. Some trips of the prior pass each one."""

    passes: sparse.csr_matrix
    """Shape (counts, pairs): the share of each pair's trips that passes each count."""
    volume: Floats
    variance: Floats
    """Of log(volume), beyond `COUNT_ERROR`."""

    def only(self, counts: Bools) -> Evidence:
        return Evidence(self.passes[np.flatnonzero(counts)], self.volume[counts], self.variance[counts])


def scale_to_counts(prior: Prior, evidence: Evidence) -> float:
    """Find the factor that makes the prior's flows at the counts add up to the counts."""
    return float(evidence.volume.sum() / (evidence.passes @ prior.trips).sum())


def adjust(prior: Prior, evidence: Evidence, control: Control) -> Floats:
    """Give each pair's trips, in the unit of the counts.

    A gravity model errs in ways that the factors cannot express, and a close fit to few counts then moves it away
    from the truth. So the fewer the counts, the less a modelled prior moves. With very few, it is only scaled.
    """
    scaled = replace(prior, trips=prior.trips * scale_to_counts(prior, evidence))
    if not prior.modelled:
        return scaled.trips * np.exp(_log_factors(scaled, evidence, control))
    counts, municipalities = len(evidence.volume), len(np.union1d(prior.origin, prior.destination))
    trust = 1 - municipalities / MUNICIPALITIES_PER_COUNT / counts
    if trust <= 0:
        return scaled.trips
    loose = replace(evidence, variance=evidence.variance + MODEL_VARIANCE * (1 - trust))
    blend = scaled.trips * (1 - trust + trust * np.exp(_log_factors(scaled, loose, control)))
    # The total depends on the many trips that no count sees, so it moves even less.
    return blend * (scaled.trips.sum() / blend.sum()) ** (1 - trust**2)


def assign_unseen(prior: Prior, evidence: Evidence, control: Control) -> Floats:
    """Give the flow at each count from a matrix that was adjusted without it. It is NaN for a single count."""
    size = len(evidence.volume)
    fold, flow = np.random.default_rng(0).permutation(size) % FOLDS, np.full(size, np.nan)
    for left_out in range(min(size, FOLDS) if size > 1 else 0):
        unseen = fold == left_out
        flow[unseen] = evidence.only(unseen).passes @ adjust(prior, evidence.only(~unseen), control)
    return flow


def _shared_factors(prior: Prior) -> sparse.csr_matrix:
    """Make the matrix B, of shape (pairs, factors), that turns standard normal numbers into the shared log factors."""
    size, municipalities = len(prior.trips), int(max(prior.origin.max(), prior.destination.max())) + 1
    log_time = np.log(np.maximum(prior.minutes, 5))
    log_time -= np.average(log_time, weights=prior.trips)
    every = np.ones(size, np.int64)
    column = np.c_[prior.origin, prior.destination, every * municipalities, every * (municipalities + 1)]
    value = np.c_[every * BY_MUNICIPALITY, every * BY_MUNICIPALITY, every * OVERALL, log_time * BY_TIME]
    return sparse.csr_matrix((value.ravel(), column.ravel(), 4 * np.arange(size + 1)), (size, municipalities + 2))


def _log_factors(prior: Prior, evidence: Evidence, control: Control) -> Floats:
    """Find the most probable log factor of each pair. A pair that no count sees has only the shared factors."""
    shared = _shared_factors(prior)
    seen = np.flatnonzero(evidence.passes.getnnz(axis=0))
    fit = _Fit(prior.trips[seen], shared[seen], replace(evidence, passes=evidence.passes[:, seen]))
    point = fit.at(np.zeros(shared.shape[1]), np.zeros(len(seen)))
    for _ in range(MOST_STEPS):
        control.check()
        before, point = point.misfit, fit.step(point)
        if before - point.misfit <= 1e-3 * before:
            break
    factors = shared @ point.shared
    factors[seen] += BY_PAIR * point.own
    return factors


@dataclass(frozen=True)
class _Point:
    """Values of the factors, in standard deviations, and what follows from them."""

    shared: Floats
    own: Floats
    trips: Floats
    flow: Floats
    residual: Floats
    misfit: float
    """Twice the negative logarithm of the posterior density."""


class _Fit:
    def __init__(self, trips: Floats, shared: sparse.csr_matrix, evidence: Evidence) -> None:
        self._trips, self._shared, self._passes, self._volume = trips, shared, evidence.passes, evidence.volume
        self._variance = COUNT_ERROR**2 + evidence.variance
        self._multipliers = np.zeros(len(evidence.volume))

    def at(self, shared: Floats, own: Floats) -> _Point:
        trips = self._trips * np.exp(np.clip(self._shared @ shared + BY_PAIR * own, -50, 50))
        flow = self._passes @ trips
        residual = np.log(self._volume / flow)
        misfit = shared @ shared + own @ own + (TAILS + 1) * np.log1p(residual**2 / self._variance / TAILS).sum()
        return _Point(shared, own, trips, flow, residual, float(misfit))

    def step(self, point: _Point) -> _Point:
        """Take one Gauss-Newton step, or as much of it as lowers the misfit.

        With J the derivative of the log flows by the factors, and N the counts' variances, it solves
        (J J' + N) m = residual + J factors. That has one unknown for each count, and conjugate gradients need only
        products with J. The new factors are J' m.
        """

        def to_counts(shared: Floats, own: Floats) -> Floats:
            return self._passes @ (point.trips * (self._shared @ shared + BY_PAIR * own)) / point.flow

        def to_factors(multipliers: Floats) -> tuple[Floats, Floats]:
            by_pair = point.trips * (self._passes.T @ (multipliers / point.flow))
            return self._shared.T @ by_pair, BY_PAIR * by_pair

        noise = (TAILS * self._variance + point.residual**2) / (TAILS + 1)
        system = LinearOperator((len(noise),) * 2, lambda m: to_counts(*to_factors(m)) + noise * m, dtype=float)
        wanted = point.residual + to_counts(point.shared, point.own)
        tolerance = 0.01 * float(np.linalg.norm(wanted)) + 1e-12
        self._multipliers = cg(system, wanted, self._multipliers, atol=tolerance, maxiter=100)[0]
        shared, own = to_factors(self._multipliers)
        for part in (1, 0.5, 0.25, 0.1):
            tried = self.at(point.shared + part * (shared - point.shared), point.own + part * (own - point.own))
            if tried.misfit < point.misfit:
                return tried
        return point
