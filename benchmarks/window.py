"""How long each action of the panel holds up the QGIS window, and how soon Cancel takes effect."""

import os
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
DATA = ROOT.parent / "shared" / "data"
CLOCK = time.perf_counter


def measure():
    sys.path.insert(0, str(ROOT / "scripts"))
    from desktop import run_desktop

    lines = ["| action | s | longest hold-up, s | slowest Cancel, s |", "| --- | ---: | ---: | ---: |"]
    for part in ("sao_paulo", "federal"):
        with tempfile.TemporaryDirectory() as folder:
            done = run_desktop(ROOT / "benchmarks" / "window.py", {"PART": part, "FOLDER": folder}, seconds=900)
        if done.returncode:
            sys.exit(done.stderr)
        lines.append(done.stdout.strip())
    return "\n".join(lines)


def main(session):
    """Run inside QGIS."""
    globals()[os.environ["PART"]](session, Path(os.environ["FOLDER"]))


def sao_paulo(session, folder):
    from qgis.core import QgsGeometry, QgsProject

    def row(name, act, cancel_after=()):
        _row(session, name, act, cancel_after)

    def writing(button, name):
        return lambda: session.pick_file(button, folder / name)

    session.add_layer(DATA / "geo" / "sao-paulo" / "Sistema Rodoviário Estadual.zip")
    row("São Paulo: open the panel", session.open_panel)
    panel, project = session.panel, QgsProject.instance()
    row(
        "Open a table of municipalities",
        lambda: session.pick_file(panel.inputs.open_table, DATA / "demand" / "sao-paulo-population.csv"),
    )
    row("Count every trip, the first run after QGIS starts", panel.locate.click, (0.05, 0.4, 0.8, 1.2, 1.7, 2.2, 3))
    row("List the problems", lambda: panel.tabs.setCurrentIndex(2))
    row("Fix a problem", next(filter(None, map(panel.problems.button, range(20, 100)))).click)
    row("List the stations", lambda: panel.tabs.setCurrentIndex(3))
    row("Mark them all as installed", panel.sites.mark.click)
    panel.sites.mark.click()
    row("Plan again", panel.again.click)
    row("Compare", panel.plan_bar.compare.click)
    row("Choose another plan", lambda: panel.plans.choose(panel.plans.all[-1]))
    row("Show flow as bandwidths", panel.tools.action["flow"].trigger)
    row("Export stations", writing(panel.export, "stations.shp"))
    row("Export stations as CSV", writing(panel.export, "stations.csv"))
    row("Report", writing(panel.report, "report.pdf"), (0.3, 1, 2))
    row("Copy the plan", panel.plan_bar.copy.trigger)

    def move_a_station():
        stations = panel.plan.layer("stations")
        station = next(stations.getFeatures())
        place = QgsGeometry(station.geometry())
        place.translate(30, 30)
        stations.startEditing()
        stations.changeGeometry(station.id(), place)
        stations.commitChanges()
        session.wait(panel.plan.edited_stations.is_prepared)

    row("Move a station", move_a_station)
    row("Export the moved stations", writing(panel.export, "moved.csv"))
    row("Audit the plan on the map", panel.plan_bar.audit.trigger)
    row("Delete a plan", lambda: panel.plans.delete(panel.plan))
    panel.options.ask("estimate")
    session.pick_file(panel.question.open_counts, DATA / "counts" / "sao-paulo" / "toll-volumes.csv")
    row("Estimate volumes from 79 counts", panel.locate.click, (1, 2, 3, 4))
    row("Export the volumes", writing(panel.export, "volumes.shp"))
    panel.options.questions["budget"].click()
    row("Spend a budget of 30 on trips", panel.locate.click, (1, 2, 3))
    row("Station-by-pair table", writing(panel.buttons.export_pairs, "pairs.csv"), (0.1,))
    row("Field sheets, 30 sites", writing(panel.buttons.field_sheets, "sheets.pdf"), (0.3, 1, 2))
    row("Save plan", writing(panel.save, "plan.gpkg"))
    row("Save plan over its own file", writing(panel.save, "plan.gpkg"))
    panel.plans.delete(panel.plan)
    row("Open plan", writing(panel.plan_bar.open, "plan.gpkg"))
    row("Check network", panel.check.click)
    row(f"Save the project, with {len(panel.plans.all)} results", lambda: project.write(str(folder / "study.qgz")))
    row("Save it again", project.write)
    project.clear()
    row("Open the project", lambda: session.iface.addProject(str(folder / "study.qgz")))


def federal(session, _folder):
    panel = session.open_panel()
    session.add_layer(DATA / "geo" / "brazil-federal" / "rodovias.geojson")
    session.pick_file(panel.inputs.open_table, DATA / "demand" / "brazil-population.csv")
    session.pick_file(panel.question.open_counters, DATA / "demand" / "toll-plazas.csv")
    panel.options.questions["budget"].click()
    panel.options.editors["budget"].set(320)
    _row(session, "Federal roads and toll plazas: a budget of 320 on trips", panel.locate.click, (0.4, 2, 4, 7, 11))


def _row(session, name, act, cancel_after):
    from qgis.PyQt.QtCore import QTimer

    session.pause(1)
    _finish(session)
    ticks, timer = [CLOCK()], QTimer()
    timer.timeout.connect(lambda: ticks.append(CLOCK()))
    timer.start(10)
    act()
    session.wait(lambda: session.panel.runner.task is None)
    seconds = CLOCK() - ticks[0]
    session.pause(0.5)
    _finish(session)
    timer.stop()
    held = max(later - earlier for earlier, later in zip(ticks, ticks[1:]))
    waits = [wait for delay in cancel_after if (wait := _cancelling(session, act, delay)) is not None]
    os.write(1, f"| {name} | {seconds:.1f} | {held:.2f} | {f'{max(waits):.2f}' if waits else ''} |\n".encode())


def _finish(session):
    session.wait(lambda: session.panel is None or session.panel.runner.task is None)
    session.wait(lambda: not session.iface.mapCanvas().isDrawing())
    if session.panel is not None and session.panel.error.text():
        raise RuntimeError(session.panel.error.text())


def _cancelling(session, act, delay):
    """Time a click on Cancel until the work ends. Give None if the work ended first."""
    from qgis.PyQt.QtCore import QTimer
    from qgis.PyQt.QtWidgets import QApplication, QPushButton

    panel, clicked, timer = session.panel, [], QTimer()

    def cancel():
        dialog = QApplication.activeModalWidget()
        clicked.append(CLOCK())
        (dialog.findChild(QPushButton) if dialog else panel.runner.cancel_button).click()

    # Otherwise the plugin would first ask whether to replace the file.
    for file in Path(os.environ["FOLDER"]).iterdir():
        file.unlink()
    shown = panel.plan
    timer.setSingleShot(True)
    timer.timeout.connect(cancel)
    timer.start(round(1000 * delay))
    act()
    session.wait(lambda: panel.runner.task is None)
    timer.stop()
    wait = CLOCK() - clicked[0] if clicked else None
    if panel.plan is not shown:
        panel.plans.delete(panel.plan)
    return wait
