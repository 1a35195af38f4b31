"""The charts: what they say, what a click finds, and that they read on any ground."""

import json
from datetime import date

import pytest
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget

from traffic_counters.ui.charts.curve import curve_of
from traffic_counters.ui.charts.days import Days
from traffic_counters.ui.charts.frame import BLUE, ORANGE, RED
from traffic_counters.ui.charts.scatter import Dot, Scatter
from traffic_counters.ui.charts.view import ChartView

SUMMARY = {"pairs_total": 4, "weight_total": 4, "curve": [0, 0.25, 0.5, 0.75], "trips_curve": [0, 0.6, 0.92, 1]}
DOTS = [Dot(7, 9000, 800, "high", doubtful=True), Dot(8, 100, 120, "low"), Dot(9, 1000, 1000, "middle")]


def contrast(*colours):
    """Measure it as the web's accessibility guidelines do."""
    channels = [[((part + 0.055) / 1.055) ** 2.4 for part in QColor(colour).getRgbF()[:3]] for colour in colours]
    dark, light = sorted(0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05 for red, green, blue in channels)
    return light / dark


@pytest.fixture
def view(application):
    window, view = QWidget(), ChartView()
    QVBoxLayout(window).addWidget(view)
    window.resize(360, 100)
    window.show()
    yield view
    window.close()


@pytest.mark.parametrize(("ground", "ink"), [("#efefef", "#000000"), ("#323232", "#aaaaaa"), ("#727272", "#0e0e0e")])
def test_marks_stand_out_in_light_and_dark_themes(view, ground, ink):
    # As the theme Night Mapping does.
    view.window().setStyleSheet(f"QWidget {{ background-color: {ground}; }} QLabel {{ color: {ink}; }}")
    for chart, palettes in (
        (curve_of(SUMMARY), (BLUE, ORANGE)),
        (Scatter("", "", DOTS), (BLUE, RED)),
        (Days(date(2025, 3, 3), [900, None, 1100], 1000), (BLUE, ORANGE)),
    ):
        view.display(chart)
        image = view.window().grab().toImage()
        used = {image.pixelColor(x, y).name() for x in range(0, image.width(), 2) for y in range(image.height())}
        for colours in palettes:
            (colour,) = used.intersection(colours)
            assert contrast(colour, image.pixelColor(view.geometry().topLeft())) > 3


def test_the_curve_gives_the_whole_plan_and_then_the_number_pointed_at(view):
    view.display(curve_of({**SUMMARY, "objective": "trips"}))
    assert view.caption() == "With 3 new counters:\nTrips seen: 100%\nPairs separated: 75%"
    for _ in range(2):
        QTest.keyClick(view, Qt.Key.Key_Left)
    assert view.caption() == "With 1 new counter:\nTrips seen: 60%\nPairs separated: 25%"
    view.display(curve_of({**SUMMARY, "edited": True}))
    assert view.isHidden()


def test_a_plan_for_volumes_has_a_curve_of_expected_error(application):
    curve = curve_of({**SUMMARY, "objective": "volumes", "error_curve": [1.13, 0.61, 0.52, 0.468]})
    assert curve.caption(None) == "With 3 new counters:\nExpected error: 47%\nFrom the model. It is not measured."
    assert [text for _, text in curve.y_ticks] == ["0%", "30%", "60%", "90%", "120%"]


def test_a_click_finds_the_dot_under_it_and_no_other(view):
    chart, chosen = Scatter("", "", DOTS), []
    view.display(chart)
    view.grab()
    view.chosen.connect(lambda mark: chosen.append(chart.dots[mark].key))
    area = view.area()
    for x, y in [*chart.positions, (0.05, 0.95)]:
        pixel = QPoint(round(area.left() + x * area.width()) + 2, round(area.bottom() - y * area.height()) - 2)
        QTest.mouseClick(view, Qt.MouseButton.LeftButton, pos=pixel)
    QTest.keyClick(view, Qt.Key.Key_Right)
    QTest.keyClick(view, Qt.Key.Key_Return)
    assert chosen == [8, 9, 7, 7]
    (low_x, low_y), (x, y), (high_x, high_y) = chart.positions
    assert x == y and low_y > low_x and high_y < high_x


@pytest.mark.parametrize("volume", [0, 0.2, 1, 7, 4500, 3e7])
def test_one_value_of_any_size_can_be_drawn(view, volume):
    for chart in (Scatter("", "", [Dot(1, volume, volume, "")]), Days(date(2025, 1, 1), [volume], volume)):
        view.display(chart)
        view.grab()
        assert chart.y_ticks and all(0 <= position <= 1 for position, _ in chart.y_ticks)


def test_days_are_read_from_their_field(application):
    days = Days.of(json.dumps({"first": "2024-02-28", "volumes": [1200, None, 1300]}), 1250)
    assert "28" in days.caption(0) and days.caption(0).endswith(": 1,200 vehicles")
    assert "29" in days.caption(1) and "not counted" in days.caption(1)
    assert [days.mark_near(x, 0.5) for x in (-0.1, 0.1, 0.5, 0.9, 1.1)] == [None, 0, 1, 2, None]
    for edited in (None, "", "12", "{}", '{"first": "soon", "volumes": [1]}', '{"first": "2024-01-01", "volumes": []}'):
        assert Days.of(edited, 1) is None
