"""An estimate on a real map canvas: its styles, and what a click tells."""

import csv
import json
from datetime import date

import numpy as np
import pytest
from canvas_driver import LEFT, RIGHT, layer_of, run
from estimates import Viewer, on_the_map, one, result_of, sample_result
from qgis.core import QgsRenderContext
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

from traffic_counters.solver.outputs.bands import MOST_BANDS, band_limits
from traffic_counters.ui.estimate.plots import EstimatePlots
from traffic_counters.ui.estimate.wording import counted, rounded
from traffic_counters.ui.resources import SAMPLE_RECORDS, load_sample, load_sample_counts

UNCOUNTED = "road = 'EX-225' AND km_from > 4"


@pytest.fixture
def viewer(project):
    viewer = Viewer()
    yield viewer
    viewer.leave()


@pytest.fixture
def plan(project, viewer):
    return viewer.look_at(on_the_map(project, sample_result(matrix=True)))


def strokes(layer):
    """Give, for each feature, the legend's labels that it is drawn with and the width of each."""
    renderer, context, found = layer.renderer().clone(), QgsRenderContext(), []
    rules = {rule.ruleKey(): rule for rule in renderer.rootRule().children()}
    context.expressionContext().setFields(layer.fields())
    renderer.startRender(context, layer.fields())
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        widths = {}
        for rule in map(rules.get, rules.keys() & renderer.legendKeysForFeature(feature, context)):
            stroke = rule.symbol().symbolLayer(0)
            width = stroke.dataDefinedProperties().property(stroke.Property.PropertyStrokeWidth)
            widths[rule.label()] = width.valueAsDouble(context.expressionContext(), -1)[0]
        found.append((feature, widths))
    renderer.stopRender(context)
    return found


@pytest.mark.parametrize("seed", range(20))
def test_bands_suit_volumes_of_any_size(seed):
    generator = np.random.default_rng(seed)
    volumes = generator.lognormal(generator.uniform(3, 10), generator.uniform(0.6, 1.3), 1000)
    limits = band_limits([*volumes.tolist(), None, 0, 1e9])
    sizes = np.bincount(np.searchsorted(limits, volumes, side="right"), minlength=len(limits) + 1)
    assert limits == sorted(set(limits)) and 3 <= len(sizes) <= MOST_BANDS
    assert sizes.min() > 0 and sizes.max() < 0.6 * len(volumes)


def test_bands_need_no_spread():
    assert [band_limits(volumes) for volumes in ([730], [0.2], [5, 5])] == [[500], [1], [5]]


@pytest.mark.parametrize("options", [{"matrix": True}, {"volume_field": ("caminhoes",)}])
def test_more_traffic_is_wider_and_counts_stand_apart(project, options):
    drawn = sorted(
        strokes(on_the_map(project, sample_result(**options)).layer("volumes")), key=lambda s: s[0]["volume"]
    )
    widths = []
    for piece, by_label in drawn:
        on_top = by_label.pop("Counted, not estimated", None)
        (width,) = by_label.values()
        assert on_top == (width if piece["basis"] == "counted" else None)
        widths.append(width)
    assert widths == sorted(widths) and len(set(widths)) >= 4 and widths[-1] > 5 * widths[0] > 0


def test_uncertainty_is_drawn_and_then_the_planners_own_style_returns(plan, viewer):
    volumes, action = plan.layer("volumes"), viewer.tools.action["uncertainty"]
    volumes.renderer().rootRule().children()[0].setLabel("Mine")
    widths = [max(by_label.values()) for _, by_label in strokes(volumes)]
    action.trigger()
    for (piece, by_label), width in zip(strokes(volumes), widths):
        ((label, now),) = by_label.items()
        assert now == width and label.startswith("Narrow") == (piece["vol_high"] < 2 * piece["vol_low"])
    action.trigger()
    assert volumes.renderer().rootRule().children()[0].label() == "Mine" and not action.isChecked()


def test_no_number_looks_more_precise_than_it_is():
    assert [rounded(volume) for volume in (15349.2, 996, 47.3, 3.14, 0.3)] == [
        "15,000",
        "1,000",
        "47",
        "3.1",
        "under 1",
    ]
    assert [counted({"volume": 7089.4, "basis": basis}) for basis in ("permanent", "expanded")] == ["7,089", "7,100"]


def test_a_road_gives_its_volume_its_range_and_the_counts_behind_it(plan, viewer):
    piece = one(plan, "volumes", UNCOUNTED)
    words = viewer.click(piece)
    assert words.startswith("EX-225, km ") and f"Vehicles a day: about {rounded(piece['volume'])}" in words
    assert f"Range: {rounded(piece['vol_low'])} to {rounded(piece['vol_high'])}" in words
    assert "Nobody counted here" in words and "Both directions" in words
    assert [row[0] for row in viewer.table()] == [site for site, _ in json.loads(piece["sites"])]
    assert viewer.tools.window.lines.bands

    site, table = viewer.table()[0][0], viewer.tools.window.listing.table
    table.setCurrentItem(table.topLevelItem(0))
    QTest.keyClick(table, Qt.Key.Key_Return)
    QApplication.processEvents()
    assert viewer.words().startswith(f"Site {site}")
    viewer.tools.window.close()
    assert not viewer.tools.window.lines.bands and not viewer.tools.window.clicked.bands


def test_a_counted_road_shows_its_count_and_one_carriageway_is_said(project, viewer):
    roads = layer_of(
        "roads",
        [[(0, 0), (20000, 0)], [(20000, 30), (0, 30)], [(20000, 0), (40000, 9000)]],
        oneway=["yes", "yes", "no"],
        name=["<b>1", "<b>1", "B"],
    )
    towns = layer_of("towns", [(0, 0), (20000, 0), (40000, 9000)], name=[*"ABC"])
    counts = layer_of("counts", [(30000, 4500)], site=["<i>7"], volume=[4321])
    plan = viewer.look_at(on_the_map(project, result_of(roads, towns, counts)))
    assert "one carriageway" in viewer.click(one(plan, "volumes", "directions = 1 AND length_km > 1"))
    assert viewer.tools.window.headline.textFormat() == Qt.TextFormat.PlainText
    plan.layer("counts").setSubsetString("false")
    words = viewer.click(one(plan, "volumes", "basis = 'counted'"))
    assert "Vehicles a day: 4,321\nThis stretch was counted" in words and viewer.table()[0][0] == "<i>7"


def test_a_dot_leads_to_its_site(plan, viewer):
    plots = EstimatePlots()
    plots.chosen.connect(viewer.tools.show_count)
    plots.display(plan)
    assert plots.choice.count() == 3 and len(plots.view.chart) == 32
    plots.grab()
    area, (x, y) = plots.view.area(), plots.view.chart.positions[-1]
    pixel = QPoint(round(area.left() + x * area.width()), round(area.bottom() - y * area.height()))
    QTest.mouseClick(plots.view, LEFT, pos=pixel)
    assert viewer.words().startswith("Site C12, FX-104\nVehicles a day: 51,970\nThis count is doubtful")
    assert "The matrix does not use this count" in viewer.words()
    assert (viewer.pixel(one(plan, "counts", "site = 'C12'")) - viewer.canvas.rect().center()).manhattanLength() < 5
    plots.display(None)
    assert plots.isHidden()


def test_a_count_and_a_municipality_list_their_pairs(plan, viewer):
    count = one(plan, "counts", "site = 'C01'")
    assert f"with about {rounded(count['assigned'])} vehicles a day" in viewer.click(count)
    assert all("Vila Aurora" in row[:2] for row in viewer.table()) and viewer.table()

    viewer.click(one(plan, "municipalities", "name = 'Poço Azul'"))
    pairs = plan.layer("desire_lines").getFeatures("'Poço Azul' IN (origin, destination)")
    others = [[*{pair["origin"], pair["destination"]} - {"Poço Azul"}, rounded(pair["trips"])] for pair in pairs]
    assert [row[:3] for row in viewer.table()] == [["Poço Azul", *other] for other in others]
    assert len(viewer.table()) >= 10 and len(viewer.tools.window.lines.bands) > 2


def test_a_desire_line_that_the_counts_hardly_saw_is_grey(plan):
    drawn = strokes(plan.layer("desire_lines"))
    assert all(len(labels) == 1 and min(labels.values()) > 0 for _, labels in drawn)
    plan.layer("desire_lines").dataProvider().changeAttributeValues(
        {drawn[0][0].id(): {drawn[0][0].fieldNameIndex("seen"): 0.2}}
    )
    assert strokes(plan.layer("desire_lines"))[0][1] == {"Counts saw under half of these trips": 2.6}


def test_the_right_click_menu_offers_what_is_there(plan, viewer):
    offered = []

    def choose():
        menu = QApplication.activePopupWidget()
        offered.extend(action.text() for action in menu.actions())
        QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(menu.actions()[-1]).center())

    QTimer.singleShot(0, choose)
    QTest.mouseClick(viewer.canvas.viewport(), RIGHT, pos=viewer.pixel(one(plan, "counts", "site = 'C30'")))
    assert offered[-2:] == ["About this count", "Volume of this road"] and viewer.words().startswith("EX-235, km")


def test_the_tools_follow_the_result_that_is_shown(plan, viewer, project):
    actions, lines = viewer.tools.action, plan.group().findLayer(plan.layer("desire_lines"))
    assert not lines.isVisible() and not plan.group().findLayer(plan.layer("segments")).isVisible()
    actions["desire_lines"].trigger()
    assert lines.isVisible()
    lines.setItemVisibilityChecked(False)
    assert not actions["desire_lines"].isChecked()

    viewer.click(one(plan, "volumes", UNCOUNTED))
    QTest.mouseClick(viewer.canvas.viewport(), LEFT, pos=QPoint(5, 5))
    assert viewer.said[-1].startswith("There is no road or count here")
    viewer.tools.set_plan(run(project, layer_of("r", [[(0, 0), (9000, 0)]]), layer_of("t", [(0, 0), (9000, 0)])))
    assert viewer.canvas.mapTool() is viewer.pan and not viewer.tools.window.isVisible()
    assert not any(action.isVisible() for action in actions.values())


def test_the_samples_records_fit_its_plan_and_a_site_draws_its_days(project, viewer):
    roads, towns = load_sample(project)
    assert load_sample_counts(project).name() == "Counts (simulated)"
    stations = run(project, roads, towns).layer("stations")
    plan = viewer.look_at(on_the_map(project, result_of(roads, towns, stations, records=SAMPLE_RECORDS)))
    assert plan.record.summary["counts_used"] == stations.featureCount()

    with SAMPLE_RECORDS.open() as file:
        rows = [row for row in csv.DictReader(file) if row["station"] == "3"]
    assert f"Basis: Permanent station. Days counted: {len(rows)}." in viewer.click(one(plan, "counts", "site = '3'"))
    drawn = viewer.tools.window.days.chart.volumes
    by_day = {(date.fromisoformat(row["date"]) - date(2025, 1, 1)).days: int(row["volume"]) for row in rows}
    assert drawn == [by_day.get(day) for day in range(365)] and None in drawn
    assert "Vehicles a day: about" in viewer.click(one(plan, "counts", "site = '2'"))
    assert "Short count, expanded" in viewer.words()
