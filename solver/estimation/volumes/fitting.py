"""Fit the variances of a prior to the counts, by their marginal likelihood."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from scipy import linalg, optimize

from ...arrays import Floats, Ints
from ...control import Control
from .pieces import Pieces
from .prior import Prior, terms

VARIANCE_SD = 0.75
"""Of the logarithm of each variance, around its starting value. With few counts, the variances stay near those."""
BLOCK, MOST_BLOCKS = 900, 3
"""More counts than a block holds are split into regions. A few regions are enough to fit ten numbers."""


@dataclass(frozen=True)
class Counts:
    pieces: Pieces
    log_volume: Floats
    variance: Floats
    """Of each log_volume, beyond the noise of a full year's count."""

    def __len__(self) -> int:
        return len(self.log_volume)

    def take(self, rows: Ints) -> Counts:
        return Counts(self.pieces.take(rows), self.log_volume[rows], self.variance[rows])


def fit_prior(prior: Prior, counts: Counts, control: Control) -> tuple[Prior, float]:
    """Give the prior with its most probable variances, and a score by which to compare priors: lower is better."""
    regions = list(_regions(counts.pieces.position, np.arange(len(counts))))
    spread_out = np.unique(np.linspace(0, len(regions) - 1, MOST_BLOCKS).round().astype(int))
    blocks = [_Block(prior, counts.take(regions[index])) for index in spread_out]
    start = np.log(prior.variances)

    def score(logs: Floats) -> tuple[float, Floats]:
        control.check()
        moved = (logs - start) / VARIANCE_SD
        values, gradients = zip(*(block.score(np.exp(logs)) for block in blocks))
        return sum(values) + float(moved @ moved) / 2, sum(gradients) * np.exp(logs) + moved / VARIANCE_SD

    # The least noise keeps the covariance invertible when several counts stand on one spot.
    bounds = [(np.log(1e-5), np.log(20))] * (len(start) - 1) + [(np.log(1e-3), np.log(20))]
    options = {"maxiter": 25, "ftol": 1e-4}
    best = optimize.minimize(score, start, jac=True, method="L-BFGS-B", bounds=bounds, options=options)
    return replace(prior, variances=np.exp(best.x)), float(best.fun)


def inverse(covariance: Floats) -> tuple[Floats, float]:
    """Give the inverse of a covariance and the logarithm of its determinant, by Cholesky. The input is overwritten."""
    factor = linalg.cholesky(covariance.T, lower=True, overwrite_a=True, check_finite=False)
    log_determinant = 2 * float(np.log(factor.diagonal()).sum())
    result = linalg.lapack.dpotri(factor, lower=True, overwrite_c=True)[0].T
    # LAPACK fills one triangle. Row by row, the other needs no second matrix.
    for row in range(1, len(result)):
        result[row, :row] = result[:row, row]
    return result, log_determinant


class _Block:
    """The negative log marginal likelihood of some counts, as a function of the variances."""

    def __init__(self, prior: Prior, counts: Counts) -> None:
        pieces, residual = counts.pieces, counts.log_volume - prior.mean(counts.pieces)
        self._residual = residual - residual.mean()
        self._fixed = prior.trend_covariance(pieces, pieces) + np.diag(counts.variance)
        self._terms = np.array([*terms(pieces, pieces), np.eye(len(counts))], float).reshape(len(prior.variances), -1)

    def score(self, variances: Floats) -> tuple[float, Floats]:
        """Give y'K^-1 y / 2 + log|K| / 2, and its gradient trace((K^-1 - a a') dK) / 2, where a = K^-1 y."""
        precision, log_determinant = inverse(self._fixed + (variances @ self._terms).reshape(self._fixed.shape))
        weights = precision @ self._residual
        gradient = self._terms @ (precision - np.outer(weights, weights)).ravel()
        return (float(weights @ self._residual) + log_determinant) / 2, gradient / 2


def _regions(position: Floats, rows: Ints) -> Iterator[Ints]:
    """Halve the counts across their widest extent, until each part fits a block."""
    if len(rows) <= BLOCK:
        yield rows
        return
    order = rows[np.argsort(position[rows, np.ptp(position[rows], axis=0).argmax()], kind="stable")]
    for half in np.array_split(order, 2):
        yield from _regions(position, half)
