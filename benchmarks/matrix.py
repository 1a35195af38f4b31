"""The O-D matrix against a known truth: São Paulo's bus links, with simulated counts of them."""

import time
from dataclasses import replace
from functools import cache

import numpy as np
import pandas as pd
from commands import run_command
from matrix_peer import path4gmns_matrix
from measuring import DATA, markdown
from trips import SAO_PAULO, job_of

from traffic_counters import Control
from traffic_counters.solver.estimating.matrix.estimate import estimate_matrix, matrix_travellers
from traffic_counters.solver.estimating.volumes import estimate_volumes
from traffic_counters.solver.estimation.matrix.review import common_part, trip_ends_moved
from traffic_counters.solver.model.pair_weights import ListedTrips
from traffic_counters.solver.network.build import build_network
from traffic_counters.solver.network.matching.count_sites import count_sites
from traffic_counters.solver.problem.question import pose

TRUTH, OUTDATED = "demand/sao-paulo-bus-links.csv", "counts/sao-paulo/outdated-table.csv"
COUNTS = "counts/sao-paulo/simulated-counts.csv"


@cache
def network():
    job = job_of(SAO_PAULO)
    return build_network(job.roads, job.municipalities, job.options, job.transform, Control())


@cache
def question_of(table):
    return pose(network(), job_of(SAO_PAULO, table), trips=False)


@cache
def given_sites():
    return count_sites(network(), job_of(SAO_PAULO, counters=COUNTS))


def closeness(origin, destination, trips):
    """The common part and the error in trip ends, against the truth. The ends are rows of the municipality layer."""

    def by_pair(a, b, values):
        return pd.Series(values).groupby([np.minimum(a, b), np.maximum(a, b)]).sum()

    true = question_of(TRUTH).problem.pairs.listed
    ours, truth = by_pair(origin, destination, trips).align(by_pair(*vars(true).values()), fill_value=0)
    ends = [ours.index.get_level_values(level).to_numpy() for level in (0, 1)]
    ours, truth = ours.to_numpy(), truth.to_numpy()
    return f"{common_part(ours, truth):.3f}", f"{trip_ends_moved(*ends, ours, truth):.1%}"


def adjusted(question, sites):
    """Do as `estimate --matrix` does. Also give the CPU seconds that the matrix adds to the estimate."""
    trusted, started = estimate_volumes(question, sites).used_sites(sites), time.process_time()
    matrix = estimate_matrix(network(), matrix_travellers(question), sites, trusted, question.job.options)
    return matrix, time.process_time() - started


def links_of(graph, sites):
    link = np.full(len(network().length), -1)
    link[graph.segment] = graph.link
    return link[sites.segment]


def beside_path4gmns():
    question, sites = question_of(OUTDATED), given_sites()
    matrix, seconds = adjusted(question, sites)
    pairs, travellers = matrix.pairs, matrix_travellers(question)
    ends, zone, link = (
        (pairs.origin, pairs.destination),
        travellers.zones.of_municipality,
        links_of(travellers.graph, sites),
    )
    rows = [["The outdated table", *closeness(*ends, pairs.trips), ""]]
    rows.append(["Scaled to the counts", *closeness(*ends, pairs.trips * matrix.scale), ""])
    for start, scale in (("the table", 1), ("the scaled table", matrix.scale)):
        in_zones = replace(
            pairs, origin=zone[pairs.origin], destination=zone[pairs.destination], trips=pairs.trips * scale
        )
        for iterations in (10, 50):
            trips, took = path4gmns_matrix(
                travellers.graph, in_zones, link[link >= 0], sites.volume[link >= 0], iterations
            )
            rows.append([f"path4gmns from {start}, {iterations} iterations", *closeness(*ends, trips), f"{took:.1f}"])
    rows.append(["Traffic Counters", *closeness(*ends, matrix.trips), f"{seconds:.1f}"])
    return markdown(["matrix", "common part", "error in trip ends", "CPU s"], rows)


def simulated(seed):
    """Draw another outdated table and other counts, as the given ones were drawn."""
    random, question, sites = np.random.default_rng(seed), question_of(TRUTH), given_sites()
    true, model = question.problem.pairs.listed, matrix_travellers(question).model("balanced", 0, Control())
    slowed, flow = model.graph.slowed(random.lognormal(0, 0.2, len(model.graph.a))), np.zeros(len(model.graph.a) + 1)
    for _, trees in model.varied_trees(model.origins(), [slowed]):
        running = np.r_[0, np.cumsum(trees.weight)]
        np.add.at(flow, trees.link, running[trees.high] - running[trees.low])
    volume = (flow[links_of(model.graph, sites)] * random.lognormal(0, 0.05, len(sites.site))).round()
    factor = random.lognormal(0, 0.35, len(network().towns.names))
    trips = true.trips * factor[true.origin] * factor[true.destination] * random.lognormal(0, 0.5, len(true.trips))
    pairs = replace(question.problem.pairs, listed=ListedTrips(true.origin, true.destination, trips))
    return replace(question, problem=replace(question.problem, pairs=pairs)), replace(sites, volume=volume)


def other_priors(seeds=(1, 2, 3)):
    sites, gravity = given_sites(), question_of(None)
    cases = {f"Outdated table, seed {seed}": simulated(seed) for seed in seeds}
    rank, rows = np.random.default_rng(1).permutation(len(sites.site)), []
    for size in (100, 300, len(rank)):
        cases[f"Gravity, {size} counts"] = gravity, replace(sites, volume=np.where(rank < size, sites.volume, np.nan))
    for name, case in cases.items():
        matrix = adjusted(*case)[0]
        versions = matrix.pairs.trips * matrix.scale, matrix.trips
        figures = zip(*(closeness(matrix.pairs.origin, matrix.pairs.destination, trips) for trips in versions))
        rows.append([name, *(figure for both in figures for figure in both)])
    header = ["prior", "common part: scaled prior", "adjusted", "error in trip ends: scaled prior", "adjusted"]
    return markdown(header, rows)


def whole_country():
    folder = DATA / "counts" / "brazil"
    layers = folder / "roads.gpkg", DATA / "demand/brazil-population.csv", folder / "counts.csv"
    run = run_command("estimate", *layers, "--matrix", "matrix.csv")
    row = [f"{run['matrix_pairs']:,}", f"{run['matrix_omitted']:.1%}", f"{run['cpu']:.0f}", f"{run['peak_mb']:.0f}"]
    return markdown(["pairs listed", "trips in the other pairs", "CPU s", "peak MB"], [row])
