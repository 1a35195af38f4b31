"""Plans for volumes: chosen among real count sites, and judged at others."""

from dataclasses import replace

import numpy as np
from commands import run_command
from measuring import DATA, markdown
from trips import job_of
from volumes import REGIONS

from traffic_counters import Control
from traffic_counters.solver.estimating.volumes import describe_network
from traffic_counters.solver.estimating.where_next.knowledge import VolumeKnowledge
from traffic_counters.solver.estimating.where_next.planning import plan_among
from traffic_counters.solver.estimation.volumes.model import learn
from traffic_counters.solver.methods.volumes.greedy import Spots
from traffic_counters.solver.network.build import build_network
from traffic_counters.solver.network.matching.count_sites import count_sites
from traffic_counters.solver.network.site_quality import judge_spots
from traffic_counters.solver.problem.question import pose

BUDGETS, SPLITS, DRAWS = (30, 100), 12, 4


def errors(roads, given, judged):
    """Estimate from the given counts, and give the log RMSE and the median error at the judged ones."""
    process = learn(roads.description.priors, roads.counts.take(given), Control()).process
    unseen = roads.counts.take(judged)
    error = np.concatenate([found.mean for _, found, _ in process.predict(unseen.pieces)]) - unseen.log_volume
    return np.sqrt(np.mean(error**2)), np.median(np.abs(np.expm1(error)))


def trials(region):
    """For each split and budget: the plan's two errors, those of random sites, and the plan's expected error."""
    towns, options = REGIONS[region]
    job = job_of((f"counts/{region}/roads.gpkg", towns), counters=f"counts/{region}/counts.csv", **options)
    network = build_network(job.roads, job.municipalities, job.options, job.transform, Control())
    question, sites = pose(network, replace(job, counters=None), trips=False), count_sites(network, job)
    # The plan knows the sites' positions, and none of their volumes.
    roads, knowledge = describe_network(question, sites), VolumeKnowledge.of(question)
    segment, along = sites.segment[roads.site], sites.along[roads.site]
    penalty = judge_spots(question.site_context, segment, along).penalty
    for seed in range(SPLITS):
        random = np.random.default_rng(seed)
        judged, offered = np.split(random.permutation(len(segment)), [len(segment) // 3])
        spots = Spots(segment[offered], along[offered], penalty[offered], np.zeros(len(offered), bool))
        asked = replace(job.options, objective="volumes", budget=max(BUDGETS))
        plan, chosen = plan_among(question.problem, knowledge, spots, asked, Control())
        yield [
            [
                *errors(roads, offered[chosen[:budget]], judged),
                *np.mean([errors(roads, random.choice(offered, budget, False), judged) for _ in range(DRAWS)], axis=0),
                plan.errors[budget],
            ]
            for budget in BUDGETS
        ]


def against_random():
    found, rows = {region: np.array(list(trials(region))) for region in REGIONS}, []
    found["mean"] = np.mean(list(found.values()), axis=0)
    for column, budget in enumerate(BUDGETS):
        for region, runs in found.items():
            ours, median, random, random_median, expected = runs[:, column].mean(axis=0)
            spread = np.std(runs[:, column, 0] - runs[:, column, 2], ddof=1) / SPLITS**0.5 / random
            logs = f"{ours:.3f}", f"{random:.3f}", f"{1 - ours / random:.1%} ± {spread:.1%}"
            rows.append([region, budget, *logs, f"{median:.0%}", f"{random_median:.0%}", f"{expected:.0%}"])
    header = ["region", "counters", "log RMSE: plan", "random", "gain", "median error: plan", "random", "expected"]
    return markdown(header, rows)


def whole_country():
    folder = DATA / "counts" / "brazil"
    layers, counts = (folder / "roads.gpkg", DATA / "demand/brazil-population.csv"), folder / "counts.csv"
    plan = "locate", *layers, "--objective", "volumes", "--budget", 320
    runs = {
        "The estimate": run_command("estimate", *layers, counts),
        "320 counters": run_command(*plan),
        "320 beside the existing counts": run_command(*plan, "--existing", counts),
    }
    first = runs["The estimate"]["cpu"]
    rows = [
        [name, f"{run['cpu']:.0f}", f"{run['cpu'] / first:.2f}", f"{run['peak_mb']:.0f}"] for name, run in runs.items()
    ]
    return markdown(["run", "CPU s", "ratio", "peak MB"], rows)
