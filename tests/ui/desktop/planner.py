"""A planner's hands and eyes in the QGIS desktop, for the scenarios that run there."""

import faulthandler
import json
import os
from dataclasses import asdict, replace
from pathlib import Path

from qgis import utils
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QMessageBox

FOLDER = Path(os.environ["FOLDER"])
PROJECT = QgsProject.instance()
QUESTION, RESULT, PROBLEMS, SITES = range(4)
YES, NO = QMessageBox.StandardButton.Yes, QMessageBox.StandardButton.No


def play(scenarios, session):
    # A dialog that nobody answers would otherwise end in a time-out that names no line.
    faulthandler.dump_traceback_later(190, exit=True, file=2)
    scenarios[os.environ["SCENARIO"]](session)
    os.write(1, f"played {os.environ['SCENARIO']}".encode())


def with_sample(session, **options):
    panel = session.open_panel()
    panel.sample.click()
    panel.options.set_options(replace(panel.options.options(), **options))
    return panel


def in_dialog(act):
    """Do this in the next dialog that opens."""
    QTimer.singleShot(
        20, lambda: act(QApplication.activeModalWidget()) if QApplication.activeModalWidget() else in_dialog(act)
    )


def answer(button):
    """Press this button in the next question box. Give a list that will hold the question's text."""
    asked = []
    in_dialog(lambda box: (asked.append(box.text()), box.button(button).click()))
    return asked


def click(session, widget, at=None):
    """Click something that is in sight, and wait for the work that follows."""
    assert widget.isVisible() and widget.isEnabled() and not widget.visibleRegion().isEmpty()
    QTest.mouseClick(widget, Qt.MouseButton.LeftButton, pos=at or widget.rect().center())
    session.wait(lambda: session.panel.runner.task is None)
    assert not session.panel.error.text(), session.panel.error.text()


def open_tab(session, tab):
    bar = session.panel.tabs.tabBar()
    if session.panel.tabs.currentIndex() != tab:
        click(session, bar, bar.tabRect(tab).center())
    session.pause(0.05)


def answer_question(session):
    """Go to the question, and press the button under it."""
    open_tab(session, QUESTION)
    click(session, session.panel.locate)
    session.pause(0.05)


def scroll_to(session, widget):
    session.panel.tabs.currentWidget().ensureWidgetVisible(widget)
    session.pause(0.05)
    return widget


def right_click(session, layer, feature, entry):
    """Right-click a point of the map, and click this entry of the menu that opens."""
    canvas = session.iface.mapCanvas()
    place = canvas.mapSettings().layerToMapCoordinates(layer, feature.geometry().asPoint())
    pixel = canvas.mapSettings().mapToPixel().transform(place)

    def choose():
        menu = QApplication.activePopupWidget()
        try:
            action = next(action for action in menu.actions() if action.text() == entry)
            QTest.mouseClick(menu, Qt.MouseButton.LeftButton, pos=menu.actionGeometry(action).center())
        finally:
            menu.close()

    QTimer.singleShot(0, choose)
    QTest.mouseClick(canvas.viewport(), Qt.MouseButton.RightButton, pos=QPoint(round(pixel.x()), round(pixel.y())))


def choose_plan(panel, title):
    box = panel.plan_bar.list
    box.setCurrentIndex(box.findText(title))
    box.activated.emit(box.findText(title))


def titles(panel):
    return [panel.plan_bar.list.itemText(at) for at in range(panel.plan_bar.list.count())]


def on_the_map():
    """List the stations layers that are drawn."""
    drawn = PROJECT.layerTreeRoot().checkedLayers()
    return [layer for layer in drawn if layer.customProperty("traffic_counters/result") == "stations"]


def content(layer, names=None):
    names = names or [name for name in layer.fields().names() if name != "fid"]
    return [[f.geometry().asWkt(9), *(str(f[name]) for name in names)] for f in layer.getFeatures()]


def snapshot(panel):
    """Give the plan shown and the panel's options, as JSON values."""
    layers = {role: panel.plan.layer(role) for role in panel.plan.ids}
    return {
        "title": panel.plan.title,
        "question": panel.options.question(),
        "options": json.loads(json.dumps(asdict(panel.options.options()))),
        "result": [panel.outcome.headline.text(), panel.outcome.facts.text()],
        "styles": {role: [layer.renderer().dump(), layer.labelsEnabled()] for role, layer in layers.items()},
        "features": {role: content(layer) for role, layer in layers.items()},
    }


def require_same(now, before, where=()):
    if isinstance(before, dict) and now.keys() == before.keys():
        for key in before:
            require_same(now[key], before[key], (*where, key))
    assert now == before, (where, str(now)[:600], str(before)[:600])


def start_editing(layer):
    """Let the map finish first. Editing puts a GeoPackage in WAL mode, which fails any read that is under way."""
    utils.iface.mapCanvas().waitWhileRendering()
    return layer.startEditing()
