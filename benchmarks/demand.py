"""The trip model: against real bus trips and real counts, and what outside municipalities and a time limit cost."""

import tempfile
from dataclasses import replace
from pathlib import Path

import geopandas
import numpy as np
import pandas as pd
from commands import RELEASE, run_command
from measuring import DATA, markdown
from scipy import stats
from trips import FEDERAL, SAO_PAULO, SEATS, job_of

from traffic_counters.solver.control import Control
from traffic_counters.solver.demand.making import Travellers
from traffic_counters.solver.demand.routing import route_trips
from traffic_counters.solver.network.build import build_network
from traffic_counters.solver.network.geometry.ruler import WGS84, on_sphere
from traffic_counters.solver.outputs.files.frames import write_result
from traffic_counters.solver.pipeline import audit, locate
from traffic_counters.solver.planning import make_plan
from traffic_counters.solver.problem.question import pose

STATES = "MG", "RS", "GO", "PR", "BA", "SC", "RJ", "MT"
NATIONAL = FEDERAL[1]
CAPITAL = -46.6395, -23.5329
MODELS = {"simple": ("simple", False), "balanced": ("balanced", False), "with outside": ("balanced", True)}


def plan_against_bus_links():
    """Plan 30 counters on populations alone, and audit them against the bus links."""
    rows = []
    for gravity in ("simple", "balanced"):
        result = locate(job_of(SAO_PAULO, objective="trips", budget=30, gravity=gravity), Control())
        lonlat = np.c_[tuple(result.tables["stations"].columns[name].values for name in ("lon", "lat"))]
        near = np.linalg.norm(on_sphere(lonlat) - on_sphere(np.array([CAPITAL])), axis=1) < 60_000
        with tempfile.TemporaryDirectory() as folder:
            write_result(result, plan := Path(folder) / "plan.gpkg")
            buses = audit(job_of(SEATS, "demand/sao-paulo-bus-links.csv", plan), Control()).summary
        rows.append([gravity, f"{result.summary['trips_seen']:.1%}", f"{buses['trips_seen']:.1%}", near.sum()])
    return markdown(["gravity", "its own trips seen", "bus trips seen", "counters within 60 km of the capital"], rows)


def state_files(state, folder):
    """Write a state's federal roads and its own seats."""
    roads, seats = geopandas.read_file(DATA / "counts/brazil/roads.gpkg"), pd.read_csv(DATA / NATIONAL)
    files = Path(folder) / f"{state}.gpkg", Path(folder) / f"{state}.csv"
    roads[roads.sg_uf == state].to_file(files[0])
    seats[seats.uf == state].to_csv(files[1], index=False)
    return files


def rank_correlations(job, counts):
    """Give the number of counts on the roads, and the rank correlation of each model's flows with them."""
    network = build_network(job.roads, job.municipalities, job.options, job.transform, Control())
    segment = network.locate(job.transform(counts[["longitude", "latitude"]].values, WGS84, network.roads.crs), 500)[0]
    graph, volume, figures = network.graph, counts.volume.values[segment >= 0], []
    for gravity, with_outside in MODELS.values():
        travellers = Travellers.of(graph, None, network.towns.population[graph.attached], with_outside)
        model = travellers.model(gravity, job.options.decay, Control())
        flow = route_trips(travellers, model, job.options, len(graph.a), Control()).flow
        figures.append(stats.spearmanr(flow[segment[segment >= 0]], volume)[0])
    return [len(volume), *figures]


def flows_against_counts():
    counts, rows = pd.read_csv(DATA / "counts/brazil/counts.csv"), {}
    with tempfile.TemporaryDirectory() as folder:
        for state in STATES:
            job = job_of((state_files(state, folder)[0], NATIONAL))
            rows[state] = rank_correlations(job, counts[counts.uf == state])
    rows["Mean of the states"] = np.mean(list(rows.values()), axis=0)
    for region in ("bajio", "yucatan"):
        job = job_of((f"counts/{region}/roads.gpkg", "counts/mexico-towns.csv"), speed_field="speed")
        rows[region.title()] = rank_correlations(job, pd.read_csv(DATA / f"counts/{region}/counts.csv"))
    cells = [[name, f"{row[0]:.0f}", *(f"{value:.2f}" for value in row[1:])] for name, row in rows.items()]
    return markdown(["roads", "counts", *MODELS], cells)


def cost_of_trips():
    """Time whole commands, from the files to the written plan."""
    with tempfile.TemporaryDirectory() as folder:

        def run(files, flags, commit=None):
            paths = (DATA / name for name in files)
            return run_command("locate", *paths, *flags.split(), "-o", Path(folder) / "plan.gpkg", commit=commit)

        minas, bare = state_files("MG", folder), Path(folder) / "seats.csv"
        pd.read_csv(DATA / NATIONAL).drop(columns="populacao").to_csv(bare, index=False)
        thirty, country = "--objective trips --budget 30", "--objective trips --budget 320 --time-limit 300"
        hurried, rows = "--budget 50 --time-limit 5", []
        for name, against, base, files, flags, commit in (
            ("São Paulo, national table", "its own seats", SAO_PAULO, (SAO_PAULO[0], NATIONAL), thirty, None),
            ("Minas Gerais, national table", "its own seats", minas, (minas[0], NATIONAL), thirty, None),
            ("Brazil, 50 for pairs in 5 s", "no populations", (FEDERAL[0], bare), FEDERAL, hurried, None),
            ("Brazil, 320 for trips", "version 0.2", FEDERAL, FEDERAL, country, RELEASE),
        ):
            (Path(folder) / "plan.gpkg").unlink(missing_ok=True)
            before, ours = run(base, flags, commit)["cpu"], run(files, flags)
            figures = f"{before:.1f}", f"{ours['cpu']:.1f}", f"{ours['cpu'] / before:.2f}", f"{ours['peak_mb']:,.0f}"
            rows.append([name, against, *figures])
    return markdown(["run", "against", "CPU s of that", "CPU s", "ratio", "peak MB"], rows)


def coarse_models():
    """Plan on the model that each time limit allows, and measure the plan on the whole model."""
    job, rows = job_of(("counts/brazil/roads.gpkg", NATIONAL), objective="trips", budget=320), []
    network = build_network(job.roads, job.municipalities, job.options, job.transform, Control())
    whole = pose(network, job).problem.trips
    for limit in (4, 10, 20):
        options = replace(job.options, time_limit=limit)
        problem = pose(network, replace(job, options=options)).problem
        plan, model = make_plan(problem, options, Control()), problem.trips.model
        seen = whole.share(whole.routes.weight[whole.missed(plan.counters)].sum())
        rows.append([limit, f"{len(model.origins()):,}", model.most_routes, f"{plan.trips.share:.1%}", f"{seen:.1%}"])
    return markdown(["time limit, s", "origins", "routes from each", "seen, as reported", "in the whole model"], rows)
