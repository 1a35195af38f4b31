"""Plans for trips: against HiGHS and the greedy method, on the whole country, and the flows against real counts."""

import csv
import tempfile
import threading
import time
from dataclasses import replace
from pathlib import Path

import networkx as nx
import numpy as np
from measuring import DATA, in_fresh_process, markdown, memory_mb
from scipy import optimize, sparse, stats

from traffic_counters.solver.control import Control
from traffic_counters.solver.inputs.fields import fold
from traffic_counters.solver.inputs.maps.frames import transform
from traffic_counters.solver.inputs.maps.map_files import LINES, PLACES, read_map
from traffic_counters.solver.inputs.tables.pair_table import read_pairs
from traffic_counters.solver.job import Job
from traffic_counters.solver.network.build import build_network
from traffic_counters.solver.options import Options
from traffic_counters.solver.outputs.files.frames import write_result
from traffic_counters.solver.outputs.reopen.read_plan import read_counters
from traffic_counters.solver.pipeline import audit, locate
from traffic_counters.solver.planning import make_plan
from traffic_counters.solver.problem.question import pose

SAO_PAULO = "geo/sao-paulo/Sistema Rodoviário Estadual.zip", "demand/sao-paulo-population.csv"
SEATS = SAO_PAULO[0], "geo/sao-paulo/sedes_municipais.gpkg"
FEDERAL = "geo/brazil-federal/rodovias.geojson", "demand/brazil-population.csv"
BUDGETS = 30, 100, 320


def job_of(files, pairs=None, counters=None, **options):
    return Job(
        [read_map(DATA / files[0], LINES, "roads")],
        read_map(DATA / files[1], PLACES, "municipalities"),
        Options(**options),
        transform,
        counters and read_counters(DATA / counters, None, None),
        pairs and read_pairs(DATA / pairs),
    )


def problem_of(job):
    return pose(build_network(job.roads, job.municipalities, job.options, transform, Control()), job).problem


def passing(problem):
    """A row for each group open to a counter with a 1 for each route that passes, and the routes' shares of trips."""
    trips = problem.trips
    return trips.routes.at(trips.groups(problem.open_to_trips())).matrix(), trips.routes.weight / trips.total


def optimum(passes, share, budget):
    """The whole maximum coverage program, with none of the product's reductions."""
    groups, routes = passes.shape
    seen = optimize.LinearConstraint(sparse.hstack([passes.T, -sparse.identity(routes)]), 0, np.inf)
    is_group = np.r_[np.ones(groups), np.zeros(routes)]
    answer = optimize.milp(
        np.r_[np.zeros(groups), -1e6 * share],
        constraints=[seen, optimize.LinearConstraint(is_group, 0, budget)],
        integrality=is_group,
        bounds=optimize.Bounds(0, 1),
        options={"mip_rel_gap": 0},
    )
    if answer.status:
        raise RuntimeError(answer.message)
    return -answer.fun / 1e6


def greedy(passes, share, budget):
    left = share.copy()
    for _ in range(budget):
        left[passes[int(np.argmax(passes @ left))].indices] = 0
    return 1 - left.sum()


def from_files_to_plan(run, *files, **options):
    """Give the summary, and the CPU seconds from reading the files to the written GeoPackage."""
    started = time.process_time()
    control = Control()
    result = run(job_of(*files, **options), control)
    with tempfile.TemporaryDirectory() as folder:
        write_result(result, Path(folder) / "plan.gpkg")
    return result.summary, time.process_time() - started


def bus_links():
    job = job_of(SEATS, "demand/sao-paulo-bus-links.csv", objective="trips")
    problem, rows = problem_of(job), []
    for budget in BUDGETS:
        plan = make_plan(problem, replace(job.options, budget=budget), Control())
        started = time.perf_counter()
        best, seen = optimum(*passing(problem), budget), plan.trips.share
        highs = f"{best:.3%}", f"{time.perf_counter() - started:.1f}", f"{max(1 - seen / best, 0):.3%}"
        ours = f"{seen:.3%}", f"{plan.trips_bound:.3%}", f"{seen / plan.trips_bound:.2%}", f"{plan.seconds:.1f}"
        rows.append([budget, *ours, *highs, f"{greedy(*passing(problem), budget):.3%}"])
    header = ["budget", "seen", "bound", "seen / bound", "s", "optimum", "HiGHS s", "short of it by", "greedy"]
    return markdown(header, rows)


def gravity():
    passes, share = passing(problem_of(job_of(SAO_PAULO, objective="trips")))
    every_pair, rows = from_files_to_plan(locate, SAO_PAULO)[1], []
    for budget in BUDGETS:
        plan, seconds = from_files_to_plan(locate, SAO_PAULO, objective="trips", budget=budget)
        seen, bound = plan["trips_seen"], plan["trips_bound"]
        shares = (f"{value:.2%}" for value in (seen, bound, seen / bound, greedy(passes, share, budget)))
        rest = f"{plan['trips_seen_varied']:.2%}", f"{plan['coverage']:.1%}", f"{seconds:.1f}"
        rows.append([budget, *shares, *rest, f"{seconds / every_pair:.2f}"])
    header = ["budget", "seen", "bound", "seen / bound", "greedy", "times varied", "pairs separated", "CPU s", "ratio"]
    return f"{markdown(header, rows)}\n\nThe plan for every pair takes {every_pair:.1f} s of CPU. The ratio is to that."


def federal_run(run, options):
    """Another thread wakes every 10 ms, as a window's would, from the moment that the files are read."""
    holds, done = [0.0], threading.Event()

    def tick():
        before = time.perf_counter()
        while not done.wait(0.01):
            holds.append(time.perf_counter() - before)
            before = time.perf_counter()

    def watched(job, control):
        threading.Thread(target=tick, daemon=True).start()
        result = run(job, control)
        done.set()
        return result

    summary, seconds = from_files_to_plan(watched, FEDERAL, counters="demand/toll-plazas.csv", **options)
    bound = summary.get("trips_bound")
    shares = (f"{summary[key]:.2%}" for key in ("trips_seen", "trips_seen_varied", "coverage"))
    measures = f"{seconds:.1f}", f"{memory_mb('VmHWM'):,.0f}", f"{max(holds):.2f}"
    return [next(shares), f"{bound:.2%}" if bound else "", *shares, len(summary["redundant"]), *measures]


def federal():
    rows = [
        ["Audit of the toll plazas", *in_fresh_process(federal_run, audit, {})],
        ["320 more, for trips", *in_fresh_process(federal_run, locate, {"objective": "trips", "budget": 320})],
    ]
    header = [
        "run",
        "seen",
        "bound",
        "times varied",
        "pairs separated",
        "redundant",
        "CPU s",
        "peak MB",
        "longest hold, s",
    ]
    return markdown(header, rows)


def flows_at_counts(result, counts):
    """For each count, the mean flow along its highway between its two municipalities.

    The way between them is the shortest, with other roads taken as five times as long.
    """
    segments, towns = (
        {name: column.values for name, column in result.tables[table].columns.items()}
        for table in ("segments", "municipalities")
    )
    node = {fold(name): number for name, number in zip(towns["name"], towns["node"])}
    length, flow = np.array(segments["length_m"]), np.array(segments["flow"])
    highway, flows = np.array([fold(name) for name in segments["road_name"]]), []
    for count in counts:
        on_it = highway == fold(count["rodovia"])
        metres, roads = length * np.where(on_it, 1, 5), nx.Graph()
        for index in np.argsort(-metres).tolist():
            roads.add_edge(segments["node_a"][index], segments["node_b"][index], weight=metres[index], index=index)
        nodes = nx.shortest_path(roads, node[fold(count["origem"])], node[fold(count["destino"])], "weight")
        way = np.array([roads.edges[step]["index"] for step in zip(nodes, nodes[1:])])
        way = way[on_it[way]] if on_it[way].any() else way
        flows.append(np.average(flow[way], weights=length[way]))
    return flows


def volumes():
    with (DATA / "demand/sao-paulo-volumes.csv").open(encoding="utf-8") as file:
        counts = list(csv.DictReader(file))
    measured, rows = [float(count["vdm_2024"]) for count in counts], []
    for name, files, options in (
        ("Gravity with a decay of 2, the default", SAO_PAULO, {}),
        ("Gravity with a decay of 1", SAO_PAULO, {"decay": 1}),
        ("Simple gravity with a decay of 2", SAO_PAULO, {"gravity": "simple"}),
        ("Gravity with no populations", SEATS, {}),
        ("The bus links", SEATS, {"pairs": "demand/sao-paulo-bus-links.csv"}),
    ):
        flows = flows_at_counts(locate(job_of(files, objective="trips", budget=0, **options), Control()), counts)
        rows.append([name, len(flows), f"{stats.spearmanr(flows, measured)[0]:.2f}"])
    return markdown(["demand", "counts", "rank correlation"], rows)
