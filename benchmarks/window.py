"""How long the QGIS window is ever held up during a run, and how soon Cancel takes effect."""

import os
import sys
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def measure():
    sys.path.insert(0, str(ROOT / "scripts"))
    from desktop import run_desktop

    done = run_desktop(ROOT / "benchmarks" / "window.py", {})
    if done.returncode:
        sys.exit(done.stderr)
    return done.stdout.strip()


def main(session):
    """Runs inside QGIS."""
    from qgis.core import QgsProject

    from traffic_counters.solver.options import Options

    geo, panel = ROOT.parent / "shared" / "data" / "geo", session.open_panel()
    lines = ["| run | s | longest hold-up, s | slowest Cancel, s |", "| --- | ---: | ---: | ---: |"]
    session.add_layer(geo / "sao-paulo" / "Sistema Rodoviário Estadual.zip")
    session.add_layer(geo / "sao-paulo" / "sedes_municipais.gpkg")
    lines.append(_row(session, "São Paulo, the first run after QGIS starts"))
    QgsProject.instance().clear()
    session.add_layer(geo / "brazil-federal" / "rodovias.geojson")
    session.pick_file(panel.inputs.open_table, geo / "brazil-federal" / "municipios.csv")
    panel.options.set_options(Options(budget=320), with_fields=False)
    lines.append(_row(session, "Federal roads, budget 320, time limit 60 s"))
    os.write(1, "\n".join(lines).encode())


def _row(session, name):
    from qgis.PyQt.QtCore import QTimer

    session.pause(2)
    panel, ticks, timer = session.panel, [time.perf_counter()], QTimer()
    timer.timeout.connect(lambda: ticks.append(time.perf_counter()))
    timer.start(10)
    session.run(panel.locate)
    seconds = time.perf_counter() - ticks[0]
    session.pause(0.5)
    timer.stop()
    if panel.error.text():
        raise RuntimeError(panel.error.text())
    waits = []
    for delay in (0.05, 0.4, 0.8, 1.2, 1.7, 2.2, 3.0, 4.0):
        panel.locate.click()
        session.pause(delay)
        clicked = time.perf_counter()
        session.run(panel.runner.cancel_button)
        waits.append(time.perf_counter() - clicked)
    return f"| {name} | {seconds:.1f} | {max(b - a for a, b in zip(ticks, ticks[1:])):.3f} | {max(waits):.2f} |"
