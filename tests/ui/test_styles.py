"""What was assumed is drawn apart from what was given, and the curve reads on any ground."""

import pytest
from canvas_driver import layer_of, run
from qgis.core import QgsRenderContext
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget
from writing_at_once import save_plan

from traffic_counters.ui.curve import PAIRS, TRIPS, CurveView
from traffic_counters.ui.language import use_language
from traffic_counters.ui.layers.plan_layers import PlanLayers

SUMMARY = {"pairs_total": 4, "weight_total": 4, "curve": [0, 0.25, 0.5, 0.75], "trips_curve": [0, 0.6, 0.92, 1]}


@pytest.fixture
def plan(project):
    shapes = [[(2000, 0), (9000, 0)], [(9040, 0), (20000, 0)], [(20000, 0), (40000, 0)]]
    roads = layer_of("roads", shapes, TipoPista=["PAV", "PAV", "PLAN"])
    return run(project, roads, layer_of("towns", [(0, 0), (20000, 0), (40000, 0)], name=["A", "B", "C"]))


def drawn_as(layer):
    """The legend's entries that some feature has."""
    renderer, context, keys = layer.renderer().clone(), QgsRenderContext(), set()
    renderer.startRender(context, layer.fields())
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        keys.update(renderer.legendKeysForFeature(feature, context))
    renderer.stopRender(context)
    return {rule.label() for rule in renderer.rootRule().children() if rule.ruleKey() in keys}


def test_assumptions_have_their_own_symbols(plan):
    assert {"Planned road", "Link across a gap", "Counted segment"} <= drawn_as(plan.layer("segments"))
    assert "Gap treated as connected" in drawn_as(plan.layer("problems"))
    assert drawn_as(plan.layer("entrances")) & {"Entrance to a town", "Doubtful entrance"}


def test_a_plan_saved_in_english_opens_with_a_portuguese_legend(plan, project, tmp_path):
    save_plan(plan, tmp_path / "plan.gpkg")
    project.clear()
    use_language("pt_BR")
    try:
        assert "Trecho contado" in drawn_as(PlanLayers.open(project, tmp_path / "plan.gpkg").layer("segments"))
    finally:
        use_language("en")


def contrast(*colours):
    """As the web's accessibility guidelines define it."""
    channels = [[((part + 0.055) / 1.055) ** 2.4 for part in QColor(colour).getRgbF()[:3]] for colour in colours]
    dark, light = sorted(0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05 for red, green, blue in channels)
    return light / dark


@pytest.mark.parametrize(("ground", "ink"), [("#efefef", "#000000"), ("#323232", "#aaaaaa"), ("#727272", "#0e0e0e")])
def test_both_curves_stand_out_in_light_and_dark_themes(application, ground, ink):
    window, view = QWidget(), CurveView()
    # As the theme Night Mapping does.
    window.setStyleSheet(f"QWidget {{ background-color: {ground}; }} QLabel {{ color: {ink}; }}")
    QVBoxLayout(window).addWidget(view)
    view.display(SUMMARY)
    window.show()
    image = window.grab().toImage()
    used = {image.pixelColor(x, y).name() for x in range(image.width()) for y in range(image.height())}
    for colours in (TRIPS, PAIRS):
        (colour,) = used.intersection(colours)
        assert contrast(colour, image.pixelColor(view.geometry().topLeft())) > 3
    assert view.readings() == ["Trips seen: 92% with 2 counters", "Pairs separated: 75% with 3 counters"]
    QTest.keyClick(view, Qt.Key.Key_Left)
    assert view.readings() == ["Trips seen: 60% with 1 counter", "Pairs separated: 25% with 1 counter"]
