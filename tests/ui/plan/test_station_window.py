"""A click on a station: its substitutes and the trips that pass it. And the flow of all trips, as bandwidths."""

import time

import pytest
from canvas_driver import LEFT, Planner, layer_of, metres
from qgis.core import QgsExpressionContext, QgsRenderContext, QgsSymbolLayer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

# Spurs cut the road from A to B into three segments, any of which parts the two.
ROADS = [[(0, 0), (30000, 0)], [(30000, 0), (50000, 0)], [(8000, 0), (8000, -6000)], [(22000, 0), (22000, -6000)]]


@pytest.fixture
def planner(project):
    towns = layer_of("towns", [(0, 0), (30000, 0), (50000, 0)], name=["A", "<b>B", "C"], population=[900, 5000, 200])
    planner = Planner(project, layer_of("roads", ROADS), towns)
    planner.plan_again()
    yield planner
    planner.leave()


def inspect(planner):
    """The station between A and B."""
    planner.right_click(min(planner.stations()), "Substitutes and trips of a station")
    window, deadline = planner.tools.window, time.monotonic() + 15
    while not window.trips.table.topLevelItemCount():
        assert time.monotonic() < deadline, window.trips.note.text()
        QApplication.processEvents()
    return window


def choose(page, row):
    QTest.mouseClick(page.table.viewport(), LEFT, pos=page.table.visualItemRect(page.table.topLevelItem(row)).center())


def span(planner, highlight):
    """From west to east, in kilometres."""
    settings = planner.canvas.mapSettings()
    shapes = [band.asGeometry() for band in highlight.bands]
    boxes = [settings.outputExtentToLayerExtent(planner.roads, shape.boundingBox()) for shape in shapes]
    xs = [round(metres(box.center())[0] / 1000 + side * box.width() / 2000) for box in boxes for side in (-1, 1)]
    return min(xs), max(xs)


def test_a_station_moves_to_a_substitute_even_if_it_was_kept(planner):
    planner.click("keep", (15000, 0))
    planner.plan_again()
    window = inspect(planner)
    assert window.substitutes.table.topLevelItemCount() == 2 and span(planner, window.lines) == (0, 30)
    assert not window.move_here.isEnabled()
    choose(window.substitutes, 0)
    west, east = span(planner, window.selection)
    QTest.mouseClick(window.move_here, LEFT)
    assert planner.plan_again()["counters"] == 2 and len(planner.tools.corrections) == 1
    assert east - west == 8 and west < min(planner.stations())[0] / 1000 < east
    assert not window.isVisible() and not window.lines.bands and not window.selection.bands


def test_the_pairs_that_pass_are_listed_and_drawn(planner):
    window = inspect(planner)
    window.tabs.setCurrentWidget(window.trips)
    rows = map(window.trips.table.topLevelItem, range(window.trips.table.topLevelItemCount()))
    assert [{row.text(0), row.text(1)} for row in rows] == [{"A", "<b>B"}, {"A", "C"}]
    assert span(planner, window.lines) == (0, 50)
    choose(window.trips, 0)
    assert span(planner, window.selection) == (0, 30)


def test_more_flow_is_drawn_wider_until_the_usual_style_returns(planner):
    segments = planner.plan.layer("segments")
    segments.renderer().rootRule().children()[0].setLabel("The planner's own")
    planner.tools.action["flow"].trigger()
    symbol = segments.renderer().rootRule().children()[1].symbol()
    width = symbol.symbolLayer(0).dataDefinedProperties().property(QgsSymbolLayer.Property.PropertyStrokeWidth)
    context, widths = QgsExpressionContext(), {}
    for feature in segments.getFeatures():
        context.setFields(feature.fields())
        context.setFeature(feature)
        widths[feature["flow"]] = width.value(context)[0]
    assert len(widths) == 3 and [widths[flow] for flow in sorted(widths)] == sorted(set(widths.values()))
    planner.tools.action["flow"].trigger()
    assert "flow" not in segments.renderer().usedAttributes(QgsRenderContext())
    assert segments.renderer().rootRule().children()[0].label() == "The planner's own"
