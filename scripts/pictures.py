"""Take the pictures of the README and the guides in the real QGIS desktop: `python3 scripts/pictures.py`."""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
IMAGES, DATA = ROOT / "docs" / "images", ROOT.parent / "shared" / "data"
PORTUGUESE = {"guide-plan": "painel", "guide-revision": "revisao"}
"""The pictures that the Portuguese quick start has, by their English names."""


def main(session: Any) -> None:
    """Runs inside QGIS."""
    if os.environ["PART"] == "readme":
        _sao_paulo(session)
    else:
        _study(session, os.environ["PART"] == "pt_BR")


def _sao_paulo(session: Any) -> None:
    from qgis.core import QgsProject

    session.add_layer(DATA / "geo" / "sao-paulo" / "Sistema Rodoviário Estadual.zip")
    session.add_layer(DATA / "geo" / "sao-paulo" / "sedes_municipais.gpkg")
    panel = session.open_panel()
    session.run(panel.locate)
    QgsProject.instance().layerTreeRoot().findLayer(panel.plan.layer("entrances")).setExpanded(True)
    seat = next(panel.plan.layer("municipalities").getFeatures("name = 'Dracena'"))
    _look_at(session, seat, 230_000)
    session.picture(IMAGES / "sao-paulo.png")


def _study(session: Any, portuguese: bool) -> None:
    def picture(name: str) -> None:
        if not portuguese or name in PORTUGUESE:
            session.picture(IMAGES / f"{PORTUGUESE[name] if portuguese else name}.png")

    panel = session.open_panel()
    panel.sample.click()
    session.pause(0.5)
    session.iface.mapCanvas().zoomByFactor(1.25)
    picture("guide-question")
    session.run(panel.locate)
    picture("guide-plan")
    whole = session.iface.mapCanvas().extent()

    panel.tabs.setCurrentIndex(2)
    panel.problems.itemClicked.emit(panel.problems.item(next(filter(panel.problems.button, range(9)))))
    session.pause(2)
    picture("guide-problems")

    station = min(panel.plan.layer("stations").getFeatures("subs_count > 0"), key=_length_of(panel.plan))
    _look_at(session, station, 100_000)
    _reject(session, None if portuguese else IMAGES / "guide-correction.png")
    session.run(panel.again)
    picture("guide-revision")

    session.iface.mapCanvas().setExtent(whole)
    panel.options.questions["budget"].click()
    panel.options.editors["budget"].set(6)
    session.run(panel.locate)
    panel.tools.action["flow"].trigger()
    picture("guide-budget")
    panel.tools.action["flow"].trigger()
    session.run(panel.plan_bar.compare)
    picture("guide-comparison")
    if not portuguese:
        panel.comparison.finish()
        session.pick_file(panel.report, Path(os.environ["FOLDER"]) / "report.pdf")


def _length_of(plan: Any) -> Any:
    lengths = {segment["seg_id"]: segment["length_m"] for segment in plan.layer("segments").getFeatures()}
    return lambda station: lengths[station["seg_id"]]


def _look_at(session: Any, feature: Any, scale: int) -> None:
    canvas, stations = session.iface.mapCanvas(), session.panel.plan.layer("stations")
    canvas.setCenter(canvas.mapSettings().layerToMapCoordinates(stations, feature.geometry().asPoint()))
    canvas.zoomScale(scale)
    session.pause(0.5)
    session.wait(lambda: not canvas.isDrawing())


def _reject(session: Any, picture: Path | None) -> None:
    """The station in the middle of the map, by its right-click menu."""
    from qgis.PyQt.QtCore import Qt, QTimer
    from qgis.PyQt.QtTest import QTest
    from qgis.PyQt.QtWidgets import QApplication

    def choose() -> None:
        menu, label = QApplication.activePopupWidget(), session.panel.tools.action["forbid"].text()
        action = next(action for action in menu.actions() if action.text() == label)
        menu.setActiveAction(action)
        session.pause(0.3)
        if picture:
            # The menu is a window of its own.
            QApplication.primaryScreen().grabWindow(0).save(str(picture))
        action.trigger()
        menu.close()

    QTimer.singleShot(100, choose)
    QTest.mouseClick(session.iface.mapCanvas().viewport(), Qt.MouseButton.RightButton)


if __name__ == "__main__":
    from desktop import run_desktop

    with tempfile.TemporaryDirectory() as folder:
        for part in sys.argv[1:] or ("readme", "en_US", "pt_BR"):
            language = "pt_BR" if part == "pt_BR" else "en_US"
            done = run_desktop(Path(__file__).resolve(), {"PART": part, "FOLDER": folder}, language=language)
            if done.returncode:
                sys.exit(done.stderr)
            if part == "en_US":
                report, picture = Path(folder) / "report.pdf", IMAGES / "guide-report"
                subprocess.run(["pdftoppm", "-png", "-singlefile", "-r", "70", report, picture], check=True)
