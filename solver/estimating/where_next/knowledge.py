"""What is known of the volumes before any new counter stands: the model, and the counters that exist."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import linalg

from ...arrays import Floats, Ints
from ...control import Control
from ...demand.sampling import thinned
from ...estimation.volumes.model import learn
from ...estimation.volumes.pieces import Pieces
from ...estimation.volumes.prior import Prior
from ...methods.volumes.uncertainty import Uncertainty
from ...network.matching.count_sites import count_sites
from ...problem.question import Question
from ...translation import tr
from ..cutting import Cuts
from ..volumes import MOST_COUNTS, describe_network, line_km

MOST_PROBES = 2000
"""Pieces at which the variance is measured. On a larger network they are an even sample."""
ROWS_AT_ONCE = 1000
SHORT_SEGMENT = 3000.0
"""Metres. Segments much shorter than this all weigh about the same for each km."""
NORMAL_MEDIAN, NORMAL_WEIGHT = 0.6745, 30
"""The median size of a normal error, in standard deviations, and as how many tested counts that value weighs."""


@dataclass(frozen=True)
class VolumeKnowledge:
    cuts: Cuts
    pieces: Pieces
    km: Floats
    """Of each piece. One carriageway has half its length. Streets of towns, and roads with no traffic, have none."""
    prior: Prior
    counted: Ints
    """The pieces that have a counter. It lowers the variance even if its volume is not known yet."""
    count_variance: Floats
    """Of each of those counts, beyond the noise of a full year's count."""
    counts_learned: int = 0
    """The measured counts that the prior was fitted to."""
    error_scale: float = 1.0
    """The median error at those counts, each left out in turn, over the median that the model expects there."""

    @staticmethod
    def of(question: Question) -> VolumeKnowledge:
        """Describe the roads, and learn from the existing counters that have volumes."""
        network, job, installed = question.network, question.job, question.installed
        roads = describe_network(question, count_sites(network, job, required=False) if job.counters else None)
        prior, used, error_scale = roads.description.priors[0], np.zeros(0, bool), 1.0
        if len(roads.counts):
            network.control.report(tr("Fitting the model to the counts"), 0.6)
            model = learn(roads.description.priors, roads.counts, network.control)
            prior, used = model.process.prior, model.process.used
            error_scale = _error_scale(model.between_counts.deviations)
        standing = roads.cuts.at(installed.segment, installed.along) if installed else np.zeros(0, np.int64)
        unmeasured = np.setdiff1d(standing, np.r_[-1, roads.piece, roads.opposite])
        # Beyond the limit, an even sample of them stands for all, and the expected error is a little too high.
        unmeasured = unmeasured[:: len(unmeasured) // (MOST_COUNTS + 1 - len(used)) + 1]
        no_traffic = network.link | network.roads.traits.planned[network.road]
        matters = ~(no_traffic | (network.inside >= 0))[roads.cuts.segment]
        return VolumeKnowledge(
            cuts=roads.cuts,
            pieces=roads.description.pieces,
            km=line_km(roads) * (matters if matters.any() else 1),
            prior=prior,
            counted=np.r_[roads.piece[used], unmeasured],
            count_variance=np.r_[roads.counts.variance[used], np.zeros(len(unmeasured))],
            counts_learned=int(used.sum()),
            error_scale=error_scale,
        )

    def weights(self) -> Floats:
        """Give each piece's weight in the mean variance: km * sqrt(expected volume / the length of its segment).

        By km alone, long and empty roads would draw the counters. An error matters more on a busy road, and where
        junctions are close together, since the volume changes at each one.
        """
        segment_metres = np.bincount(self.cuts.segment, self.cuts.metres)[self.cuts.segment]
        return (self.km + 1e-12) * np.sqrt(np.exp(self.prior.mean(self.pieces)) / (segment_metres + SHORT_SEGMENT))

    def typical(self, spots: Ints) -> Floats:
        """Rate how typical each of these pieces is among them: 1 at their mean features, and about 0.85 as a rule.

        The model expects to learn most at the extremes, but it is also most often wrong there.
        """
        if not len(spots):
            return np.zeros(0)
        features = self.pieces.features[spots]
        unusual = ((features - features.mean(axis=0)) ** 2).sum(axis=1)
        return (1 + unusual / (4 * np.median(unusual) or 1.0)) ** -0.75

    def uncertainty(self, spots: Ints, control: Control) -> Uncertainty:
        """Give the covariances that are left after the existing counts, for new counters on these pieces."""
        sample = thinned(self.weights(), MOST_PROBES, 0.5)
        probes, share = np.flatnonzero(sample), sample[sample > 0] / sample.sum()
        both = np.r_[spots, probes]
        covariance, variance = self._covariance(spots, both, control), self.prior.variance(self.pieces.take(probes))
        if len(self.counted):
            of_counts = self._covariance(self.counted, self.counted, control)
            of_counts[np.diag_indices(len(of_counts))] += self.prior.noise + self.count_variance
            factor = linalg.cholesky(of_counts.T, lower=True, overwrite_a=True, check_finite=False)
            to_counts = self._covariance(both, self.counted, control).T
            explained = linalg.solve_triangular(factor, to_counts, lower=True, overwrite_b=True, check_finite=False)
            for start in range(0, len(spots), ROWS_AT_ONCE):
                control.check()
                rows = slice(start, min(start + ROWS_AT_ONCE, len(spots)))
                covariance[rows] -= explained[:, rows].T @ explained
            variance = variance - (explained[:, len(spots) :] ** 2).sum(axis=0)
        covariance *= self.error_scale**2
        return Uncertainty(
            variance=float(share @ variance) * self.error_scale**2,
            to_probes=covariance[:, len(spots) :] * np.sqrt(share),
            between_spots=covariance[:, : len(spots)],
            noise=self.prior.noise * self.error_scale**2,
        )

    def _covariance(self, rows: Ints, columns: Ints, control: Control) -> Floats:
        covariance, across = np.empty((len(rows), len(columns))), self.pieces.take(columns)
        for start in range(0, len(rows), ROWS_AT_ONCE):
            control.report(tr("Measuring the uncertainty"), 0.65)
            block = slice(start, start + ROWS_AT_ONCE)
            covariance[block] = self.prior.covariance(self.pieces.take(rows[block]), across)
        return covariance


def _error_scale(deviations: Floats) -> float:
    tested = deviations[np.isfinite(deviations)]
    found = float(np.median(tested)) / NORMAL_MEDIAN if len(tested) else 1.0
    return (len(tested) * found + NORMAL_WEIGHT) / (len(tested) + NORMAL_WEIGHT)
