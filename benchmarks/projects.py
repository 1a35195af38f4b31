"""How long saving and opening a project with five unsaved plans holds up QGIS."""

import os
import statistics
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
DATA = ROOT.parent / "shared" / "data"
PLANS = ({}, {"budget": 30}, {"budget": 100}, {"budget": 30, "objective": "trips"}, {"snap": 20})


def measure():
    sys.path.insert(0, str(ROOT / "scripts"))
    from desktop import run_desktop

    with tempfile.TemporaryDirectory() as folder:
        done = run_desktop(Path(__file__), {"FOLDER": folder}, seconds=900)
    if done.returncode:
        sys.exit(done.stderr)
    return done.stdout.strip()


def main(session):
    """Run inside QGIS."""
    from qgis import utils
    from qgis.core import QgsProject

    from traffic_counters.solver.control import Control
    from traffic_counters.solver.options import Options
    from traffic_counters.solver.outputs.files.plan_file import record_of
    from traffic_counters.ui.layers.features import Features
    from traffic_counters.ui.layers.plan_layers import PlanLayers
    from traffic_counters.ui.reading.capture import capture
    from traffic_counters.ui.request import Request

    project, path = QgsProject.instance(), str(Path(os.environ["FOLDER"]) / "study.qgz")
    roads = session.add_layer(DATA / "geo" / "sao-paulo" / "Sistema Rodoviário Estadual.zip")
    towns = DATA / "demand" / "sao-paulo-population.csv"
    session.open_panel()
    plans = utils.plugins["traffic_counters"].plans
    for options in PLANS:
        request = Request(
            "locate", [capture(roads)], towns, Options(time_limit=5, **options), project.transformContext(), []
        )
        result = request.run(Control())
        layers = {role: Features.of_table(table, result.crs).to_layer(role) for role, table in result.tables.items()}
        plans.add(PlanLayers.add(project, record_of(result, {}), layers))
    session.pause(10)
    times = {"Save": [], "Open": []}
    for _ in range(3):
        for action, act in (("Save", project.write), ("Open", project.read)):
            clock, processor = time.perf_counter(), time.thread_time()
            if not act(path):
                raise OSError(project.error())
            times[action].append((time.perf_counter() - clock, time.thread_time() - processor))
            session.pause(3)
    print("| action | s | s of the main thread's CPU |\n| --- | ---: | ---: |")
    for action, runs in times.items():
        print(f"| {action} | " + " | ".join(f"{statistics.median(column):.2f}" for column in zip(*runs)) + " |")
