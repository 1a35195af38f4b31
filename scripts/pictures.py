"""Take the pictures of the README and the guides in the real QGIS desktop: `python3 scripts/pictures.py`."""

from __future__ import annotations

import os
import sys
from pathlib import Path
from typing import Any, Callable

ROOT = Path(__file__).resolve().parents[1]
IMAGES, DATA = ROOT / "docs" / "images", ROOT.parent / "shared" / "data"
PORTUGUESE = {"guide-plan": "painel", "guide-volumes": "mapa-de-volumes"}
"""The pictures that the Portuguese quick start has, by their English names."""
PROBLEMS, STATIONS = 2, 3
Picture = Callable[[str], None]


def main(session: Any) -> None:
    """Take the pictures of one part, inside QGIS."""
    part = os.environ["PART"]

    def picture(name: str) -> None:
        if part != "pt_BR" or name in PORTUGUESE:
            session.picture(IMAGES / f"{PORTUGUESE[name] if part == 'pt_BR' else name}.png")

    if part == "plan":
        _sao_paulo_plan(session)
    elif part == "volumes":
        _sao_paulo_volumes(session)
    else:
        _plan_and_correct(session, picture, None if part == "pt_BR" else IMAGES / "guide-correction.png")
        _install_and_estimate(session, picture)
        _plan_more(session, picture)


def _sao_paulo_plan(session: Any) -> None:
    from qgis.core import QgsProject

    session.add_layer(DATA / "geo" / "sao-paulo" / "Sistema Rodoviário Estadual.zip")
    session.add_layer(DATA / "geo" / "sao-paulo" / "sedes_municipais.gpkg")
    panel = session.open_panel()
    session.run(panel.locate)
    QgsProject.instance().layerTreeRoot().findLayer(panel.plan.layer("entrances")).setExpanded(True)
    seat = next(panel.plan.layer("municipalities").getFeatures("name = 'Dracena'"))
    _look_at(session, seat, 230_000)
    session.picture(IMAGES / "sao-paulo.png")


def _sao_paulo_volumes(session: Any) -> None:
    session.add_layer(DATA / "geo" / "sao-paulo" / "Sistema Rodoviário Estadual.zip")
    panel = session.open_panel()
    session.pick_file(panel.inputs.open_table, DATA / "demand" / "sao-paulo-population.csv")
    panel.options.ask("estimate")
    session.pick_file(panel.question.open_counts, DATA / "counts" / "sao-paulo" / "toll-volumes.csv")
    session.run(panel.locate)
    seat = next(panel.plan.layer("municipalities").getFeatures("name = 'Piracicaba'"))
    _look_at(session, seat, 2_600_000)
    session.picture(IMAGES / "volumes.png")


def _plan_and_correct(session: Any, picture: Picture, menu_picture: Path | None) -> None:
    panel, canvas = session.open_panel(), session.iface.mapCanvas()
    panel.sample.click()
    session.pause(0.5)
    canvas.zoomByFactor(1.1)
    session.run(panel.locate)
    picture("guide-plan")
    whole = canvas.extent()

    station = min(panel.plan.layer("stations").getFeatures("subs_count > 0"), key=_length_of(panel.plan))
    panel.tabs.setCurrentIndex(PROBLEMS)
    _look_at(session, station, 100_000)
    _reject(session, menu_picture)
    session.run(panel.again)
    canvas.setExtent(whole)
    canvas.refresh()


def _install_and_estimate(session: Any, picture: Picture) -> None:
    panel = session.panel
    panel.tabs.setCurrentIndex(STATIONS)
    session.pause(0.2)
    panel.sites.mark.click()
    picture("guide-stations")
    panel.sites.estimate.click()
    session.run(panel.locate)
    picture("guide-volumes")
    panel.options.matrix.click()
    session.run(panel.locate)
    panel.estimate_tools.action["desire_lines"].trigger()
    picture("guide-matrix")
    panel.estimate_tools.action["desire_lines"].trigger()


def _plan_more(session: Any, picture: Picture) -> None:
    panel = session.panel
    panel.outcome.plan_next.click()
    panel.options.editors["budget"].set(6)
    picture("guide-budget")
    panel.inputs.counters.choose(None)
    panel.inputs.use_installed.click()
    for purpose in ("trips", "volumes"):
        panel.options.purposes.buttons[purpose].click()
        session.run(panel.locate)
    session.run(panel.plan_bar.compare)
    picture("guide-comparison")


def _length_of(plan: Any) -> Any:
    lengths = {segment["seg_id"]: segment["length_m"] for segment in plan.layer("segments").getFeatures()}
    return lambda station: lengths[station["seg_id"]]


def _look_at(session: Any, feature: Any, scale: int) -> None:
    canvas, layer = session.iface.mapCanvas(), session.panel.plan.layer("municipalities")
    canvas.setCenter(canvas.mapSettings().layerToMapCoordinates(layer, feature.geometry().asPoint()))
    canvas.zoomScale(scale)
    session.pause(0.5)
    session.wait(lambda: not canvas.isDrawing())


def _reject(session: Any, picture: Path | None) -> None:
    """Reject the station in the middle of the map, by its right-click menu."""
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

    for part in sys.argv[1:] or ("plan", "volumes", "en_US", "pt_BR"):
        language = "pt_BR" if part == "pt_BR" else "en_US"
        done = run_desktop(Path(__file__).resolve(), {"PART": part}, language=language)
        if done.returncode:
            sys.exit(done.stderr)
