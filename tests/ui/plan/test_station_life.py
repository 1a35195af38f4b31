"""Installed stations, the planner's own fields and checked problems, from plan to plan and through a saved project."""

import pytest
from canvas_driver import GAP, ROADS, SEATS, Planner, layer_of
from qgis.core import QgsField
from qgis.PyQt.QtCore import QDate, QPoint, Qt, QVariant
from qgis.PyQt.QtTest import QTest
from writing_at_once import save_plan

from traffic_counters.solver.errors import InputError
from traffic_counters.ui.language import use_language
from traffic_counters.ui.layers.kept_layers import KeptLayers
from traffic_counters.ui.layers.plan_layers import PlanLayers
from traffic_counters.ui.layers.problems import problem_rows
from traffic_counters.ui.panel.pages.problems import ProblemPage
from traffic_counters.ui.study.plans import Plans


@pytest.fixture
def planner(project):
    towns = layer_of("towns", list(SEATS.values()), name=list(SEATS))
    planner, kept = Planner(project, layer_of("roads", ROADS), towns), KeptLayers(project)
    planner.plans = plans = Plans(project)
    planner.tools.follow(plans)
    plans.changed.connect(lambda: planner.tools.set_plan(plans.shown))
    yield planner
    for part in (plans, kept):
        part.shut_down()
    planner.leave()


@pytest.fixture
def page(planner):
    page = ProblemPage(planner.tools)
    page.list.fix_wanted.connect(planner.tools.apply_fix)
    planner.plans.changed.connect(lambda: page.display(planner.plans.shown))
    page.show()
    yield page
    page.deleteLater()


def values(plan, role="stations", field="station"):
    return [feature[field] for feature in sorted(plan.layer(role).getFeatures(), key=lambda each: each["station"])]


def test_installed_stations_are_the_existing_counters_of_later_rounds(planner, project, tmp_path):
    installed = planner.tools.installed
    planner.options = {"budget": 2}
    planner.plan_again()
    first = planner.plan
    planner.right_click(planner.stations()[0], "Mark as installed")
    assert installed.numbers() == [1] and "edited" not in first.summary() and first.is_untouched()
    planner.plan, planner.options = None, {"budget": 1}
    planner.plan_again()
    second = planner.plan
    assert (values(second, "existing"), values(second, "existing", "source_fid"), values(second)) == ([1], [1], [3])
    installed.mark(second)
    save_plan(second, tmp_path / "second.gpkg")
    assert project.write(str(tmp_path / "study.qgz")) and project.read(str(tmp_path / "study.qgz"))
    assert installed.numbers() == [1, 3]
    planner.plan, planner.options = None, {}
    assert planner.plan_again()["counters"] == 2
    assert (values(planner.plan, "existing"), values(planner.plan)) == ([1, 3], [4, 5])

    installed.mark(planner.plans.all[-1], [1], installed=False)
    assert installed.numbers() == [3]
    project.clear()
    planner.plans.add(PlanLayers.open(project, tmp_path / "second.gpkg"))
    assert installed.numbers() == [3]


def test_two_installed_stations_never_share_a_number(planner):
    planner.options = {"budget": 1}
    planner.plan_again()
    alone, planner.plan, planner.options = planner.plan, None, {}
    planner.plan_again()
    planner.tools.installed.mark(planner.plan, [1])
    alone.layer("stations").dataProvider().changeGeometryValues({1: next(planner.towns.getFeatures()).geometry()})
    with pytest.raises(InputError, match="already have these numbers: 1"):
        planner.tools.installed.mark(alone)


def test_a_plan_of_version_0_2_takes_marks(planner, project, root, tmp_path):
    path = tmp_path / "plan.gpkg"
    path.write_bytes((root / "tests" / "data" / "plan-format-2" / "corrections.gpkg").read_bytes())
    planner.plans.add(plan := PlanLayers.open(project, path))
    planner.tools.installed.mark(plan, [2, 3])
    planner.tools.check_problem(next(plan.layer("problems").getFeatures()), True)
    assert "edited" not in plan.summary() and planner.tools.installed.own_fields() == []
    project.clear()
    planner.plans.add(plan := PlanLayers.open(project, path))
    assert planner.tools.installed.numbers() == [2, 3] and problem_rows(plan)[0]["checked"]


def test_added_fields_keep_their_types_and_expressions(planner):
    planner.plan_again()
    stations = planner.plan.layer("stations")
    stations.startEditing()
    for field in (QgsField("visited", QVariant.Date), QgsField("power", QVariant.Bool), QgsField("vdm", QVariant.Int)):
        assert stations.addAttribute(field)
    for name, value in (("visited", QDate(2026, 3, 1)), ("power", True)):
        stations.changeAttributeValue(2, stations.fields().indexOf(name), value)
    assert stations.commitChanges()
    stations.addExpressionField("station * 10", QgsField("code", QVariant.Int))
    stations.setFieldAlias(stations.fields().indexOf("power"), "Has power")
    planner.plan_again()
    plan = planner.plan
    assert (values(plan, field="visited")[1], values(plan, field="power")[1]) == (QDate(2026, 3, 1), True)
    assert values(plan, field="code") == [10, 20, 30, 40] and not values(plan, field="visited")[0]
    fields = plan.layer("stations").fields()
    assert fields.field("vdm").isNumeric() and fields.field("power").alias() == "Has power"
    planner.tools.installed.mark(plan, [2])
    assert planner.tools.installed.own_fields() == ["visited", "power", "vdm", "code"]
    planner.plan_again()
    assert values(planner.plan, "existing", "visited") == ["2026-03-01"] and values(planner.plan) == [1, 3, 4]


def gap_row(planner):
    (row,) = (row["rank"] - 1 for row in problem_rows(planner.plan) if row["kind"] == "gap_assumed")
    return row


def test_a_checked_problem_stays_checked_until_it_is_cleared(planner, page):
    planner.plan_again()
    total = page.left()
    row = page.list.visualItemRect(page.list.item(gap_row(planner)))
    QTest.mouseClick(page.list.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(9, row.center().y()))
    assert page.left() == total - 1 and page.list.button(gap_row(planner)) is None
    planner.plan_again()
    assert [row["kind"] for row in problem_rows(planner.plan) if row["checked"]] == ["gap_assumed"]
    page.hide_done.setChecked(True)
    assert page.list.count() == page.left() == total - 1
    page.hide_done.setChecked(False)
    page.list.setCurrentRow(gap_row(planner))
    assert page.list.currentItem().checkState() == Qt.CheckState.Checked
    QTest.keyClick(page.list, Qt.Key.Key_Space)
    planner.plan_again()
    assert page.left() == total


@pytest.mark.parametrize("by_button", [True, False])
def test_a_corrected_problem_shows_it_at_once(planner, page, by_button):
    planner.plan_again()
    row, total = gap_row(planner), page.left()
    page.list.button(row).click() if by_button else planner.click("disconnect", GAP)
    assert "Corrected" in page.list.item(row).text() and page.left() == total - 1
    page.list.button(row).click()
    assert not len(planner.tools.corrections) and page.list.button(row).text() == "Don't connect these"


def test_problems_are_listed_in_the_language_of_qgis(planner, page):
    planner.plan_again()
    english = [row["message"] for row in problem_rows(planner.plan)]
    use_language("pt_BR")
    try:
        page.display(planner.plan)
        listed, reworded = page.list.item(0).text(), [row["message"] for row in problem_rows(planner.plan)]
        planner.plan_again()
        assert reworded == [row["message"] for row in problem_rows(planner.plan)] != english
        assert listed == f"1. {reworded[0]}"
    finally:
        use_language("en")
    assert [row["message"] for row in problem_rows(planner.plan)] == english
