"""What the benchmarks share: the data, a run on an instance, a run in its own process, and a table."""

import csv
import multiprocessing
import re
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from traffic_counters.solver.control import Control
from traffic_counters.solver.inputs.tables.instance import read_instance
from traffic_counters.solver.options import Options
from traffic_counters.solver.planning import make_plan
from traffic_counters.solver.problem.posing import make_problem

ROOT = Path(__file__).resolve().parents[1]
DATA = ROOT.parent / "shared" / "data"


def reference(name):
    with (DATA / f"{name}-reference.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def problem_of(name, merge_parallel=False, folder=DATA):
    instance = read_instance(folder / f"{name}.txt", merge_parallel)
    return make_problem(instance, Options(), Control())


def solve(problem, listener=None, **options):
    return make_plan(problem, Options(**options), Control(listener))


def memory_mb(field):
    """VmRSS is the memory in use now, and VmHWM its peak."""
    return int(re.search(rf"{field}:\s+(\d+)", Path("/proc/self/status").read_text())[1]) / 1024


def in_fresh_process(function, *arguments):
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(function, *arguments).result()


def markdown(header, rows):
    lines = [header, ["---"] + ["---:"] * (len(header) - 1), *rows]
    return "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines)
