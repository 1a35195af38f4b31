"""A sample that stands for many trips."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats


def thinned(weight: Floats, most: int, start: float) -> Floats:
    """Set all but `most` of the weights to 0. The heavy ones stay, and a sample of the rest shares their sum.

    The sample is systematic, from a `start` between 0 and 1, so each weight keeps its value on average.
    """
    if np.count_nonzero(weight) <= most:
        return weight
    falling = np.sort(weight)[::-1]
    each = np.cumsum(falling[::-1])[::-1][:most] / (most - np.arange(most))
    step = each[np.argmax(falling[:most] <= each)]
    light = weight <= step
    drawn = np.diff(np.floor(np.cumsum(weight * light) / step + start), prepend=0)
    return np.where(light, drawn * step, weight)


def sample_chances(weight: Floats, most: int) -> tuple[Floats, Floats]:
    """Draw `most` of the weights as `thinned` does. Give the chance that each had, and 1 for each that is drawn."""
    sample = thinned(weight, most, 0.5)
    raised = sample[sample > weight]
    chance = np.minimum(weight / raised.min(), 1) if len(raised) else np.ones(len(weight))
    return chance, 1.0 * (sample > 0)
