"""Find an earlier plan's stations on this network."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools
from ..job import Job
from .network import Network
from .towns import points_of


def previous_segments(network: Network, job: Job) -> Bools | None:
    if job.previous is None:
        return None
    xy = job.transform(points_of(job.previous)[0], job.previous.crs, network.roads.crs)
    return np.isin(np.arange(len(network.length)), network.locate(xy, job.options.counter_distance)[0])
