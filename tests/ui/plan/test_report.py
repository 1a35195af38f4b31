"""The report and the field sheets, read back from their PDF files."""

import shutil
from dataclasses import replace
from datetime import date
from pathlib import Path

import pytest
from canvas_driver import layer_of, place, run
from printed import chart_words, maps_of, pages_of, says
from qgis.core import QgsGeometry
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication, QPushButton

from traffic_counters.solver.errors import InputError
from traffic_counters.solver.outputs.files.plan_file import product_version
from traffic_counters.ui.layers.plan_layers import PlanLayers
from traffic_counters.ui.report.export import export_field_sheets, export_report

SEATS = [(0, 0), (20000, 0), (40000, 0), (20000, 20000)]
ROADS = [[(0, 0), (10000, 0)], [(10000, 0), (20000, 0)], [(20000, 0), (40000, 0)], [(20000, 0), (20000, 20000)]]
SPUR = [(10000, 0), (10000, -6000)]


@pytest.fixture
def region(project):
    roads = layer_of("Rodovias", [*ROADS, SPUR], name=["BR-1", "BR-1", "BR-2", "BR-3", "Spur"])
    return project, roads, layer_of("Sedes", SEATS, name=["Alfa", "Bravo", "Cabo", "Delta"])


def text_of(plan, folder):
    export_report(plan, folder / "report.pdf")
    return " ".join(pages_of(folder / "report.pdf"))


def test_a_report_says_what_the_plan_rests_on(region, tmp_path):
    edits = layer_of("edits", [(30000, 0), (90000, 90000)], action=["forbid", "keep"])
    text = text_of(run(*region, edits=[edits], snap=12), tmp_path)
    for expected in (
        f"Worked out on {date.today()} with version {product_version()}",
        "3 counters; no plan with fewer exists",
        "It is proven that no plan with fewer new counters",
        "A road or junction that the layers lack",
        "Roads: Rodovias Municipalities: Sedes",
        "defaults Snap distance (m): 12 Method",
        "Corrections that no longer match the roads, and are not applied: 1",
        "Not here",
        "Matches nothing; not applied",
        "BR-3",
    ):
        assert says(text, expected)


def test_nothing_is_called_proven_without_a_proof(region, tmp_path):
    plan = run(*region)
    plan.record = replace(plan.record, summary={**plan.record.summary, "optimal": False, "lower_bound": 2})
    text = text_of(plan, tmp_path)
    assert "at least 2 new counters. A smaller plan than this may exist" in text and "proven optimal" not in text

    plan = run(*region)
    layer = plan.layer("stations")
    layer.dataProvider().deleteFeatures([next(layer.getFeatures()).id()])
    text = text_of(plan, tmp_path)
    assert "Nothing is proven" in text and "It is proven" not in text and "proven optimal" not in text


def test_a_plan_for_trips_gives_both_figures_and_its_ceiling(region, tmp_path):
    project, roads, _ = region
    towns = layer_of("Sedes", SEATS, name=["Alfa", "Bravo", "Cabo", "Delta"], population=[100, 100, 100, 100])
    plan = run(project, roads, towns, budget=3, objective="trips")
    text, words = text_of(plan, tmp_path), chart_words(project.layoutManager().layouts()[0])
    assert {"With 3 new counters:", "Trips seen: 100%", "Pairs separated: 100%"} <= set(words)
    assert (
        "no plan within the budget sees more trips" in text
        and "Trips (%)" in text
        and f"{100 * plan.stations()[0]['flow'] / plan.record.summary['trips_total']:.2f}" in text
    )
    assert "are not traffic counts" in text and "rounded from" not in text
    assert "rounded from the linear relaxation" in text_of(run(*region), tmp_path)


def test_a_plan_for_volumes_calls_its_error_expected(region, tmp_path):
    plan = run(*region, budget=2, objective="volumes")
    text, words = text_of(plan, tmp_path), chart_words(plan.project.layoutManager().layouts()[0])
    assert f"Expected error: {plan.record.summary['error_expected']:.0%}" in words
    assert says(text, "It is not measured, and no plan is proven the best") and not says(text, "It is proven")
    assert "Expected error (%)" in text


def test_stations_that_crowd_together_get_a_map_of_their_own(project, tmp_path):
    seats = [(0, 0), *((400_000 + 4000 * n, 0) for n in range(8))]
    towns = layer_of("towns", seats, name=[f"Town {letter}" for letter in "ABCDEFGHI"])
    layout = export_report(run(project, layer_of("roads", [[seats[0], seats[-1]]]), towns), tmp_path / "r.pdf")
    whole, part = maps_of(layout)
    assert whole.scale() > 5 * part.scale()
    assert {"3", "5", "7"} <= set(pages_of(tmp_path / "r.pdf")[part.page()].rpartition(" of 4")[2])


def test_an_audit_and_a_check_are_reported(region, tmp_path):
    counters = layer_of("Postos", [(30000, 0), (31000, 0), (70000, 70000)])
    text = text_of(run(*region, job="audit", counters=[counters]), tmp_path)
    assert "Audit of traffic counters" in text and "It is proven" not in text and "Method" not in text
    assert all(finding in text for finding in ("Needed", "Redundant counter", "Counter on no road"))
    text = text_of(run(*region, job="check"), tmp_path)
    assert "Network check" in text and "Stations" not in text


def test_every_municipality_left_out_is_named(project, tmp_path):
    far = {f"Longe {n:03}": (27000 + 10 * n, 8000) for n in range(150)}
    towns = layer_of("towns", [*SEATS, *far.values()], name=[*"ABCD", *far])
    assert says(text_of(run(project, layer_of("roads", ROADS), towns), tmp_path), ", ".join(list(far)[120:]))


def test_a_plan_of_the_first_release_is_printed(project, root, tmp_path):
    plan = PlanLayers.open(project, Path(shutil.copy(root / "tests" / "data" / "plan-format-1.gpkg", tmp_path)))
    text = text_of(plan, tmp_path)
    assert "Worked out with version 0.1.0" in text and "Each municipality is one point of one road" in text
    export_field_sheets(plan, tmp_path / "sheets.pdf")
    assert ["Not worked out for this plan" in page for page in pages_of(tmp_path / "sheets.pdf")] == [True] * 8


def test_text_stays_text_and_a_map_with_no_height_names_its_towns(project, tmp_path):
    names = ["=SUM(A1)", "<b>bold</b>", "[% 40 + 2 %]", "$CURRENT_DATE", "d'Oeste", *(f"T{n}" for n in range(5, 60))]
    towns = layer_of("[% 6 * 7 %]<i>", [(10000 * n, 0) for n in range(60)], name=names)
    plan = run(project, layer_of("roads", [[(0, 0), (590000, 0)]]), towns)
    plan.rename("[% @project_path %] & $CURRENT_DATE")
    layout = export_report(plan, tmp_path / "report.pdf")
    pages = pages_of(tmp_path / "report.pdf")
    assert all(plan.title in page for page in pages) and towns.name() in " ".join(pages)
    assert all(name in " ".join(pages[-2:]) for name in names)
    view = maps_of(layout)[0]
    assert 590_000 < view.extent().width() < 650_000 and sum(name in pages[view.page()] for name in names) > 10
    assert project.layoutManager().layouts() == [layout]

    roads = layer_of("roads", [[(0, 0), (10000, 0)]], name=names[2:3])
    export_field_sheets(
        run(project, roads, layer_of("towns", SEATS[:1] + SPUR[:1], name=names[1:4:2])), tmp_path / "s.pdf"
    )
    assert "[% 40 + 2 %], between <b>bold</b> and $CURRENT_DATE" in pages_of(tmp_path / "s.pdf")[0]


def test_a_site_has_one_sheet_that_follows_its_station(region, tmp_path):
    plan = run(*region)
    layer = plan.layer("stations")
    moved = next(layer.getFeatures("road_name = 'BR-2'"))
    layer.dataProvider().changeGeometryValues({moved.id(): QgsGeometry.fromPointXY(place(36000, 0))})
    layout = export_field_sheets(plan, tmp_path / "sheets.pdf")
    pages = pages_of(tmp_path / "sheets.pdf")
    assert len(pages) == layout.atlas().coverageLayer().featureCount() == 3
    for page, row in zip(pages, plan.stations()):
        assert f"Site {row['site']}" in page and f"{row['lat']:.6f}, {row['lon']:.6f}" in page and "Notes" in page
        assert ("For station" in page) == (row["road_name"] == "BR-1")
    assert f"{moved['lon']:.6f}" not in " ".join(pages)


@pytest.mark.parametrize("export", [export_report, export_field_sheets])
@pytest.mark.parametrize("stage", ["Laying out", "Writing page 2"])
def test_cancel_leaves_the_old_file_and_the_project(region, tmp_path, export, stage):
    plan, path, timer = run(*region), tmp_path / "old.pdf", QTimer()
    path.write_text("old")
    layers = set(plan.project.mapLayers())

    def cancel():
        if (dialog := QApplication.activeModalWidget()) and dialog.labelText().startswith(stage):
            dialog.findChild(QPushButton).click()

    timer.timeout.connect(cancel)
    timer.start(0)
    assert export(plan, path) is None
    timer.stop()
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]
    assert set(plan.project.mapLayers()) == layers and not plan.project.layoutManager().layouts()


def test_what_cannot_be_printed_is_refused(region, tmp_path):
    with pytest.raises(InputError, match="does not exist"):
        export_report(run(*region), tmp_path / "missing" / "report.pdf")
    with pytest.raises(InputError, match="no stations"):
        export_field_sheets(run(*region, job="check"), tmp_path / "sheets.pdf")
    assert not list(tmp_path.iterdir())
