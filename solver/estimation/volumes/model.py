"""Learn from the counts: choose and fit a prior, set doubtful counts aside, and test the result on unseen counts."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...control import Control
from .fitting import Counts, fit_prior
from .prior import Prior
from .process import Prediction, Process

DOUBTFUL_DEVIATIONS, DOUBTFUL_RATIO = 3.5, 2.5
"""A count is doubtful if it differs from its prediction by this many standard deviations, and by this factor too."""
MOST_DOUBTFUL = 0.1
"""The share of the counts that may be doubtful. With fewer than ten counts, none has enough others to contradict it."""
NORMAL_WIDTH = 1.2816
"""A range holds 8 counts in 10. With normal errors, its ends are this many standard deviations away."""
TESTED_SHARE = 0.82
"""The share of the left-out counts that ranges are made to hold. It is above 0.8, as the variances have seen them."""
USUAL_WIDTH, USUAL_WEIGHT = 1.5, 30
"""Standard deviations to each end of a range, before any test, and as how many tested counts that value weighs.

It is above `NORMAL_WIDTH`, because with few counts the variances themselves are not known.
"""
FOLDS = 10


@dataclass(frozen=True)
class HeldOut:
    """Every count, doubtful ones too, against its prediction from other counts. NaN where there are no others."""

    error: Floats
    """log(predicted / counted)."""
    deviations: Floats
    """The size of the error, in its standard deviations."""
    half_range: Floats
    """From the prediction to each end of its range. Only the errors at the other counts set its width."""
    width: float
    """The standard deviations to each end of a range that holds 8 unseen counts in 10."""

    @staticmethod
    def of(prediction: Prediction, counts: Counts) -> HeldOut:
        error, deviation = prediction.mean - counts.log_volume, np.sqrt(prediction.variance + counts.variance)
        deviations = np.abs(error) / deviation
        tested = np.flatnonzero(np.isfinite(deviations))
        widths = np.full(len(error), np.nan)
        for fold in range(FOLDS):
            own = tested[fold::FOLDS]
            widths[own] = _width(deviations[np.setdiff1d(tested, own)])
        return HeldOut(error, deviations, widths * deviation, _width(deviations[tested]))


def _width(deviations: Floats) -> float:
    found = float(np.quantile(deviations, TESTED_SHARE)) if len(deviations) else 0.0
    return (len(deviations) * found + USUAL_WEIGHT * USUAL_WIDTH) / (len(deviations) + USUAL_WEIGHT)


@dataclass(frozen=True)
class VolumeModel:
    process: Process
    chosen: int
    """Which of the priors explains the counts best."""
    between_counts: HeldOut
    """Each count left out alone."""
    other_roads: HeldOut
    """Each count left out with all those of its road."""


def learn(priors: Sequence[Prior], counts: Counts, control: Control) -> VolumeModel:
    """Fit the best of the priors to at least one count."""
    fits = [fit_prior(prior, counts, control) for prior in priors]
    chosen = int(np.argmin([score for _, score in fits]))
    process = _without_doubtful(fits[chosen][0], counts, control)
    if not process.used.all():
        # The doubtful counts made the variances too large, which may have hidden others.
        prior = fit_prior(priors[chosen], counts.take(np.flatnonzero(process.used)), control)[0]
        del process
        process = _without_doubtful(prior, counts, control)
    alone = process.each_left_out() if len(counts) > 1 else process.groups_left_out(np.zeros(1, np.int64))
    by_road = process.groups_left_out(counts.pieces.road)
    return VolumeModel(process, chosen, HeldOut.of(alone, counts), HeldOut.of(by_road, counts))


def _without_doubtful(prior: Prior, counts: Counts, control: Control) -> Process:
    """Drop one count at a time, the worst first, since a wrong count makes its neighbours look wrong too."""
    process = Process(prior, counts, control)
    for _ in range(int(MOST_DOUBTFUL * len(counts))):
        error, deviation = process.surprises()
        deviations = np.abs(error) / deviation * (np.abs(error) > np.log(DOUBTFUL_RATIO))
        if deviations.max() <= DOUBTFUL_DEVIATIONS:
            break
        process.drop(int(deviations.argmax()))
    return process
