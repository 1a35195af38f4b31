"""Each correction, made with the mouse on a real map canvas, and the plan that follows."""

import shutil
from math import dist

import pytest
from canvas_driver import DEAD_END, EAST, GAP, ROADS, SEATS, WEST, Planner, layer_of
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from writing_at_once import save_plan

from traffic_counters.ui.layers.plan_layers import PlanLayers


@pytest.fixture
def planner(project):
    towns = layer_of("towns", list(SEATS.values()), name=list(SEATS), population=[9000, 50000, 20000, 4000])
    planner = Planner(project, layer_of("roads", ROADS), towns)
    before = [feature.geometry().asWkt() for feature in planner.roads.getFeatures()]
    assert planner.plan_again()["counters"] == 4
    yield planner
    planner.leave()
    assert [feature.geometry().asWkt() for feature in planner.roads.getFeatures()] == before


def actions(planner):
    return sorted(feature["action"] for layer in planner.tools.corrections.layers() for feature in layer.getFeatures())


def between_a_and_b(planner):
    (station,) = (xy for xy in planner.stations() if abs(xy[1]) < 1 and xy[0] < 20000)
    return station


@pytest.mark.parametrize("by_menu", [False, True])
def test_a_rejected_site_is_left(planner, by_menu):
    site = between_a_and_b(planner)
    planner.right_click(site, "Not here") if by_menu else planner.click("forbid", site)
    assert planner.tools.corrections.differ_from(planner.plan)
    planner.right_click(site, "Plan again")
    assert planner.plan.record.summary["coverage"] == 1 and dist(between_a_and_b(planner), site) >= 200
    assert "Plan again" not in planner.right_click(site)


@pytest.mark.parametrize("by_menu", [False, True])
def test_a_station_stands_where_it_is_put(planner, by_menu):
    planner.right_click((4000, 0), "Put a station here") if by_menu else planner.click("keep", (4000, 0))
    assert planner.plan_again()["counters"] == 4
    assert dist(between_a_and_b(planner), (4000, 0)) < 200


@pytest.mark.parametrize("how", ["clicks", "drag", "menu"])
def test_connected_roads_get_a_counter_until_they_are_parted(planner, how):
    if how == "menu":
        planner.right_click(WEST, "Connect this to…")
    planner.click("connect", *{"clicks": [WEST, EAST], "drag": [], "menu": [EAST]}[how])
    if how == "drag":
        planner.drag(WEST, EAST)
    assert planner.plan_again()["counters"] == 5
    planner.click("disconnect", (8000, 10000))
    assert actions(planner) == [] and planner.plan_again()["counters"] == 4


@pytest.mark.parametrize("by_menu", [False, True])
def test_an_assumed_gap_is_opened(planner, by_menu):
    planner.right_click(GAP, "Don't connect these") if by_menu else planner.click("disconnect", GAP)
    summary = planner.plan_again()
    assert (summary["counters"], summary["gaps_assumed"]) == (3, 0)


@pytest.mark.parametrize("by_menu", [False, True])
def test_a_road_enters_a_town(planner, by_menu):
    if by_menu:
        planner.right_click(DEAD_END, "This road enters", "D && E")
    else:
        planner.click("entrance", DEAD_END, SEATS["D & E"])
    assert planner.plan_again()["counters"] == 5
    made = [row["name"] for row in planner.plan.layer("entrances").getFeatures() if row["basis"] == "correction"]
    assert made == ["D & E"]


def test_a_gap_is_closed_by_its_fix(planner):
    planner.options = {"gaps": "open"}
    assert planner.plan_again()["counters"] == 3
    planner.right_click(GAP, "Fix this problem: Connect these")
    assert planner.plan_again()["counters"] == 4


def test_corrections_are_removed_undone_and_overruled(planner):
    site = between_a_and_b(planner)
    planner.click("forbid", site, site)
    planner.click("connect", WEST, EAST)
    assert actions(planner) == ["connect", "forbid"]
    planner.right_click(site, "Keep this one")
    assert actions(planner) == ["connect", "keep"] and "replaces" in planner.said[-1]
    planner.click("remove", (8000, 10000))
    planner.right_click(site, 'Remove "Keep this one"')
    assert actions(planner) == []
    for expected in (["keep"], ["connect", "keep"], ["connect", "forbid"], ["forbid"], []):
        planner.tools.action["undo"].trigger()
        assert actions(planner) == expected
    assert not planner.tools.action["undo"].isEnabled()
    planner.tools.action["redo"].trigger()
    planner.project.removeMapLayer(planner.tools.corrections.layers()[0])
    assert len(planner.tools.corrections) == 0
    planner.tools.action["undo"].trigger()
    assert actions(planner) == ["forbid"]


def test_a_click_that_misses_says_so_and_changes_nothing(planner):
    nowhere = (8000, -8000)
    for tool in ("keep", "connect", "disconnect", "entrance", "remove", "inspect"):
        planner.click(tool, nowhere)
        assert "Click closer" in planner.said[-1], tool
    planner.click("connect", WEST, WEST)
    assert "same place" in planner.said[-1]
    planner.click("connect", WEST)
    QTest.keyClick(planner.canvas, Qt.Key.Key_Escape)
    planner.click("connect", EAST)
    assert actions(planner) == []
    planner.tools.action["connect"].trigger()
    assert planner.canvas.mapTool() is planner.pan


def test_corrections_come_back_with_a_moved_project_and_with_a_plan(planner, project, tmp_path):
    planner.click("entrance", DEAD_END, SEATS["D & E"])
    planner.click("connect", WEST, EAST)
    assert planner.plan_again()["counters"] == 6
    (tmp_path / "old").mkdir()
    save_plan(planner.plan, tmp_path / "old" / "plan.gpkg")
    assert project.write(str(tmp_path / "old" / "study.qgz"))
    planner.tools.set_plan(None)
    project.clear()
    assert actions(planner) == [] and not project.isDirty() and not planner.tools.corrections.can_undo()
    shutil.move(tmp_path / "old", tmp_path / "new")
    assert project.read(str(tmp_path / "new" / "study.qgz"))
    assert actions(planner) == ["connect", "entrance"]
    assert len([layer for layer in project.mapLayers().values() if layer.readOnly() and layer.isTemporary()]) == 2
    planner.plan = None
    assert planner.plan_again()["counters"] == 6

    planner.tools.set_plan(None)
    project.clear()
    planner.tools.corrections.restore(PlanLayers.open(project, tmp_path / "new" / "plan.gpkg"))
    planner.plan = None
    assert actions(planner) == ["connect", "entrance"] and planner.plan_again()["counters"] == 6


def test_a_correction_that_matches_nothing_is_marked(planner):
    planner.click("forbid", (8000, -8000))
    planner.plan_again()
    assert [feature["status"] for feature in planner.tools.corrections.layers()[0].getFeatures()] == ["unmatched"]


def test_only_what_was_joined_can_be_disconnected(planner):
    assert "Don't connect these" in planner.right_click(GAP)
    for xy in (between_a_and_b(planner), (20000, 5000), WEST):
        assert "Don't connect these" not in planner.right_click(xy)
        planner.click("disconnect", xy)
        assert "no connected gap" in planner.said[-1] and actions(planner) == []
