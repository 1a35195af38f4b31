"""The closed forms of the Gaussian process, against solving each case again from the start."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import optimize, sparse

from traffic_counters.solver.control import Control
from traffic_counters.solver.estimation.volumes import fitting
from traffic_counters.solver.estimation.volumes.fitting import Counts, fit_prior
from traffic_counters.solver.estimation.volumes.model import learn
from traffic_counters.solver.estimation.volumes.pieces import Pieces
from traffic_counters.solver.estimation.volumes.prior import Prior
from traffic_counters.solver.estimation.volumes.process import Process
from traffic_counters.solver.estimation.volumes.volume_map import map_volumes

PRIOR = Prior(np.array([0.5, 0.2]), np.array([0.1, 0.1]))


def random_counts(size, seed):
    """Counts drawn from the prior itself."""
    random = np.random.default_rng(seed)
    routes = random.random((size // 2, 40)) * (random.random((size // 2, 40)) < 0.1)
    routes /= np.maximum(np.linalg.norm(routes, axis=1, keepdims=True), 1e-9)
    pieces = Pieces(
        position=random.random((size, 2)) * 200,
        features=random.standard_normal((size, 2)),
        offset=np.zeros(size),
        classes=random.integers(3, size=(size, 1)),
        road=random.integers(size // 5, size=size),
        trip_row=random.integers(size // 2, size=size),
        trips=sparse.csr_matrix(routes),
    )
    variance = random.random(size) * 0.02
    covariance = PRIOR.covariance(pieces, pieces) + np.diag(PRIOR.noise + variance)
    drawn = np.linalg.cholesky(covariance) @ random.standard_normal(size)
    return Counts(pieces, 8 + PRIOR.mean(pieces) + drawn, variance)


def direct(counts, given, wanted):
    residual = counts.log_volume - PRIOR.mean(counts.pieces)
    residual -= np.median(residual)
    covariance = PRIOR.covariance(counts.pieces, counts.pieces)
    noisy = (covariance + np.diag(PRIOR.noise + counts.variance))[np.ix_(given, given)]
    weights = np.linalg.solve(noisy, covariance[given, wanted])
    mean = counts.log_volume[wanted] - residual[wanted] + weights @ residual[given]
    return mean, covariance[wanted, wanted] + PRIOR.noise - weights @ covariance[given, wanted]


@pytest.mark.parametrize("seed", range(4))
def test_a_count_that_is_left_out_has_no_part_in_its_prediction(seed):
    counts = random_counts(30, seed)
    process, road = Process(PRIOR, counts, Control()), counts.pieces.road
    for count in range(seed):
        process.drop(count)
    alone, by_road = process.each_left_out(), process.groups_left_out(road)
    for count in range(30):
        others = np.flatnonzero(process.used & (np.arange(30) != count))
        assert (alone.mean[count], alone.variance[count]) == pytest.approx(direct(counts, others, count), abs=1e-5)
        others = np.flatnonzero(process.used & (road != road[count]))
        assert (by_road.mean[count], by_road.variance[count]) == pytest.approx(direct(counts, others, count), abs=1e-5)


def test_the_variance_is_the_diagonal_of_the_covariance():
    pieces = random_counts(30, 0).pieces
    assert PRIOR.variance(pieces) == pytest.approx(PRIOR.covariance(pieces, pieces).diagonal())


def test_the_gradient_of_the_likelihood_is_right():
    block = fitting._Block(PRIOR, random_counts(30, 1))
    numeric = optimize.approx_fprime(PRIOR.variances, lambda variances: block.score(variances)[0], 1e-7)
    assert block.score(PRIOR.variances)[1] == pytest.approx(numeric, abs=0.01, rel=1e-3)


def test_many_counts_are_fitted_by_regions(monkeypatch):
    counts = random_counts(300, 2)
    noisy = replace(counts, log_volume=counts.log_volume + np.random.default_rng(0).normal(0, 0.8, 300))
    monkeypatch.setattr(fitting, "BLOCK", 80)
    assert fit_prior(PRIOR, counts, Control())[0].noise < 0.1 < 0.3 < fit_prior(PRIOR, noisy, Control())[0].noise


def test_ranges_hold_eight_unseen_counts_in_ten():
    counts = random_counts(700, 3)
    model, unseen = learn([PRIOR], counts.take(np.arange(200)), Control()), counts.take(np.arange(200, 700))
    volumes = map_volumes(model, unseen.pieces, np.ones(500))
    assert 0.75 <= np.mean(np.abs(volumes.log_volume - unseen.log_volume) <= volumes.half_range) <= 0.87
    total = np.exp(unseen.log_volume).sum()
    assert abs(np.log(volumes.vehicle_km.sum() / total)) < 2 * volumes.total_half_range < 0.5


def test_a_wrong_count_is_doubted_and_changes_no_volume():
    counts, rest = random_counts(120, 4), np.arange(1, 120)
    wrong = replace(counts, log_volume=counts.log_volume + np.log(50) * (np.arange(120) == 0))
    with_it, without = learn([PRIOR], wrong, Control()), learn([PRIOR], counts.take(rest), Control())
    assert np.flatnonzero(~with_it.process.used).tolist() == [0]
    first, second = (map_volumes(model, counts.pieces, np.ones(120)).log_volume for model in (with_it, without))
    assert first == pytest.approx(second, abs=0.01)
