"""Every way of writing against an input, an open plan and a filtered layer: nothing is lost."""

import os
import sqlite3
import threading
import time
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace

import geopandas
import pytest
from osgeo import gdal, ogr
from qgis.core import (
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
)
from writing_at_once import export_stations, save_plan

from traffic_counters import Cancelled, Control, Options, locate
from traffic_counters.solver.errors import PlanningError
from traffic_counters.solver.outputs.files.plan_file import read_record, record_of
from traffic_counters.ui.layers.features import Features
from traffic_counters.ui.layers.plan_layers import PlanLayers
from traffic_counters.ui.reading import gdal_calls
from traffic_counters.ui.reading.capture import capture
from traffic_counters.ui.report.export import export_field_sheets, export_report
from traffic_counters.ui.request import Request
from traffic_counters.ui.saving.saving import PlanSaving
from traffic_counters.ui.task import PlanningTask


def opened(path, table=None):
    return QgsVectorLayer(f"{path}|layername={table}" if table else str(path), table or path.stem, "ogr")


def rows(layer):
    return [(feature.geometry().asWkt(), feature.attributes()) for feature in Features.of_layer(layer).items()]


def shown(layer):
    """QGIS 3.22 can lose count of a GeoPackage's features once the file has been opened for writing."""
    return len(list(layer.getFeatures()))


def handles_on(path):
    return [link for link in Path("/proc/self/fd").iterdir() if os.path.realpath(link).startswith(str(path))]


@pytest.fixture
def study(layers, plan_on, project, tmp_path):
    """Inputs in files, and a saved plan that is open. A filter hides part of the roads and of the stations."""
    Features.of_layer(layers[0]).write(tmp_path / "roads.shp")
    Features.of_layer(layers[1]).write(tmp_path / "towns.gpkg", "towns")
    (tmp_path / "seats.csv").write_text("name,lat,lon\nA,-16,-30\nB,-15.9187,-29.8224\n")
    roads, towns, _ = project.addMapLayers(
        [
            opened(tmp_path / "roads.shp"),
            opened(tmp_path / "towns.gpkg", "towns"),
            QgsVectorLayer(f"{(tmp_path / 'seats.csv').as_uri()}?xField=lon&yField=lat", "seats", "delimitedtext"),
        ]
    )
    plan = plan_on(roads, towns)
    assert roads.setSubsetString("custo < 1000") and plan.layer("stations").setSubsetString("station < 3")
    save_plan(plan, tmp_path / "open.gpkg")
    return SimpleNamespace(plan=plan, inputs={"ROADS": roads, "MUNICIPALITIES": towns})


def test_no_way_of_writing_lands_on_an_input_or_an_open_plan(study, plan_on, run_algorithm, command, tmp_path):
    other = plan_on(*study.inputs.values())
    files = [tmp_path / name for name in ("roads.shp", "towns.gpkg", "seats.csv", "open.gpkg")]
    result = locate(*map(geopandas.read_file, files[:2]))
    arguments = ["locate", *files[:2], "--pairs", files[2], "--existing", files[3]]

    def on_the_command_line(flag):
        def write(path):
            raise PlanningError(command(*arguments, flag, path, fails=True))

        return write

    def in_processing(name, spelling=lambda path: str(path)):
        return lambda path: run_algorithm("locate", **study.inputs, **{name: spelling(path)})

    def table_of(path):
        return "stations" if path.resolve().name.lower() == "open.gpkg" else "towns"

    def appended(path):
        definition = QgsProcessingOutputLayerDefinition(f"ogr:dbname='{path}' table=\"{table_of(path)}\"")
        definition.setRemappingDefinition(QgsRemappingSinkDefinition())
        return definition

    stations = (".shp", ".csv", ".kml", ".gpx")
    ways = {
        "command -o": ((".gpkg", *stations), on_the_command_line("-o")),
        "command --export": ((".gpkg", *stations), on_the_command_line("--export")),
        "command --station-pairs": ((".csv",), on_the_command_line("--station-pairs")),
        "Save plan": ((".gpkg",), lambda path: save_plan(other, path)),
        "Export stations": (stations, lambda path: export_stations(other, path)),
        "Report": ((".pdf",), lambda path: export_report(other, path)),
        "Field sheets": ((".pdf",), lambda path: export_field_sheets(other, path)),
        "PLAN": ((".gpkg",), in_processing("PLAN")),
        "STATION_PAIRS": ((".csv",), in_processing("STATION_PAIRS")),
        "a file": ((".gpkg", ".geojson", *stations), in_processing("STATIONS")),
        "no ending": ((".gpkg",), in_processing("SEGMENTS", lambda path: str(path.with_suffix("")))),
        "ogr:": ((".gpkg", ".shp"), in_processing("PROBLEMS", lambda path: f"ogr:dbname='{path}'")),
        "ogr: table": (
            (".gpkg", ".shp", ".csv"),
            in_processing("STATIONS", lambda path: f"ogr:dbname='{path}' table=\"{table_of(path)}\" (geom)"),
        ),
        "layername": ((".gpkg",), in_processing("STATIONS", lambda path: f"{path}|layername={table_of(path)}")),
        "appending": ((".gpkg", ".shp"), in_processing("STATIONS", appended)),
    }
    links = tmp_path / "links"
    links.mkdir()
    before = {file: file.read_bytes() for file in tmp_path.iterdir() if file.is_file()}
    for count, (way, (suffixes, write)) in enumerate(ways.items()):
        targets = [file for file in files if file.suffix in suffixes]
        targets += [file.with_name(file.stem.upper() + file.suffix) for file in targets]
        for file in (files[0].with_suffix(".dbf"), files[1], files[3]):
            (link := links / f"{count} {file.stem}{suffixes[0]}").symlink_to(file)
            targets += [link] if file.suffix == ".gpkg" or link.suffix != ".gpkg" else []
        for target in targets:
            with pytest.raises((PlanningError, QgsProcessingException), match="is an input or is open"):
                write(target)
                pytest.fail(f"{way} wrote to {target}")
    # The API is given frames, so it goes by what a file holds, and by whether it is being edited.
    for target in [*files[:2], tmp_path / "ROADS.shp"]:
        with pytest.raises(PlanningError, match="may be an input"):
            result.save(target)
    assert {file: file.read_bytes() for file in tmp_path.iterdir() if file.is_file()} == before
    study.plan.layer("segments").startEditing()
    with pytest.raises(PlanningError, match="is open in QGIS"):
        result.save(files[3])


def test_corrections_and_earlier_plans_are_inputs_too(sample, run_algorithm, command, project, tmp_path):
    """None of these files is open in the project."""
    roads, earlier, later = (tmp_path / name for name in ("roads.shp", "earlier.gpkg", "later.gpkg"))
    geopandas.read_file(sample[0]).to_file(roads, encoding="utf-8")
    inputs = {"ROADS": str(roads), "MUNICIPALITIES": str(sample[1])}
    run_algorithm("locate", **inputs, PLAN=str(earlier))
    before = earlier.read_bytes()
    for name, value in (("EDITS", [str(earlier)]), ("PREVIOUS", str(earlier)), ("EXISTING", str(earlier))):
        for output in ("PLAN", "STATIONS"):
            with pytest.raises(QgsProcessingException, match="is an input"):
                run_algorithm("locate", **inputs, **{name: value, output: str(earlier)})
        assert "is an input" in command("locate", *sample, f"--{name.lower()}", earlier, "-o", earlier, fails=True)
    assert earlier.read_bytes() == before
    run_algorithm("locate", **inputs, PREVIOUS=str(earlier), PLAN=str(later))
    with pytest.raises(PlanningError, match="is an input"):
        export_stations(PlanLayers.open(project, later), roads)


@pytest.mark.parametrize("saved", [False, True], ids=["temporary", "saved"])
def test_what_a_filter_hides_is_saved_and_exported(layers, plan_on, project, tmp_path, saved):
    plan = plan_on(*layers)
    whole = {role: rows(plan.layer(role)) for role in plan.ids}
    if saved:
        save_plan(plan, tmp_path / "plan.gpkg")
    assert plan.layer("stations").setSubsetString("station < 3") and plan.layer("segments").setSubsetString("counter=1")
    for name in ("s.shp", "s.csv", "s.kml", "s.gpx"):
        export_stations(plan, tmp_path / name)
        assert opened(tmp_path / name, "waypoints" * name.endswith("gpx")).featureCount() == len(whole["stations"])
    for name in ("plan.gpkg", "copy.gpkg"):
        save_plan(plan, tmp_path / name)
        assert {role: rows(opened(tmp_path / name, role)) for role in plan.ids} == whole
        assert "edited" not in read_record(tmp_path / name).summary
        assert (shown(plan.layer("stations")), plan.layer("stations").subsetString()) == (2, "station < 3")


def test_a_plan_is_saved_over_its_own_file_with_all_else_that_it_holds(study, layers, project, tmp_path, monkeypatch):
    plan, path = study.plan, tmp_path / "open.gpkg"
    Features.of_layer(layers[1]).write(path, "notes")
    problems, stations = plan.layer("problems"), plan.layer("stations")
    stations.saveStyleToDatabase("mine", "", False, "")
    count, renderer = problems.featureCount(), stations.renderer().dump()
    assert problems.startEditing() and problems.deleteFeature(1)
    move = Path.replace

    def as_on_windows(source, target):
        if handles_on(path):
            raise PermissionError(13, "in use")
        return move(source, target)

    monkeypatch.setattr(Path, "replace", as_on_windows)
    plan.record = replace(plan.record, name="Second thoughts")
    save_plan(plan, path)
    assert (problems.featureCount(), problems.isEditable(), problems.isModified()) == (count - 1, True, False)
    assert (shown(stations), stations.renderer().dump()) == (2, renderer)
    assert read_record(path).name == "Second thoughts"
    with closing(sqlite3.connect(path)) as database:
        assert ("stations", "mine") in database.execute("SELECT f_table_name, styleName FROM layer_styles").fetchall()
    assert rows(opened(path, "notes")) == rows(layers[1])
    assert all(plan.layer(role).isSpatial() for role in plan.ids)
    project.addMapLayer(opened(path, "notes"))
    with pytest.raises(PlanningError, match="open in QGIS"):
        save_plan(plan, path)


def test_a_failed_save_gives_the_layers_back(study, tmp_path, monkeypatch):
    plan, before = study.plan, sorted(tmp_path.iterdir())
    state = {role: (plan.layer(role).source(), rows(plan.layer(role))) for role in plan.ids}

    def locked(*_):
        raise PermissionError(13, "in use")

    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(PlanningError, match="in use"):
        save_plan(plan, plan.path)
    assert {role: (plan.layer(role).source(), rows(plan.layer(role))) for role in plan.ids} == state
    assert sorted(tmp_path.iterdir()) == before


def test_saving_under_another_name_takes_unsaved_edits_and_leaves_the_first_file(study, tmp_path):
    problems = study.plan.layer("problems")
    count = problems.featureCount()
    assert problems.startEditing() and problems.deleteFeature(1)
    segments = rows(study.plan.layer("segments"))
    save_plan(study.plan, tmp_path / "second.gpkg")
    assert study.plan.layer("segments").isSpatial() and rows(study.plan.layer("segments")) == segments
    counts = [opened(tmp_path / name, "problems").featureCount() for name in ("open.gpkg", "second.gpkg")]
    assert (counts, problems.featureCount()) == ([count, count - 1], count - 1)


def test_a_save_that_is_cancelled_or_overtaken_by_an_edit_changes_nothing(layers, plan_on, tmp_path):
    plan = plan_on(*layers)
    control = Control(lambda progress: control.cancel() if progress.fraction > 0 else None)
    with pytest.raises(Cancelled):
        PlanSaving(plan, tmp_path / "plan.gpkg").run(control)
    saving = PlanSaving(plan, tmp_path / "plan.gpkg")
    saving.run(Control())
    stations = plan.layer("stations")
    assert stations.startEditing() and stations.changeGeometry(1, QgsGeometry.fromWkt("POINT(-29.5 -15.5)"))
    with pytest.raises(PlanningError, match="edited while"):
        saving.finish()
    assert (list(tmp_path.iterdir()), plan.path, stations.isModified()) == ([], None, True)


@pytest.mark.parametrize("crs", ["EPSG:32726", "+proj=aea +lat_1=-10 +lat_2=-20 +lon_0=-31 +ellps=GRS80"])
def test_a_plan_keeps_its_crs_once_the_tasks_thread_has_ended(sample, layers, project, tmp_path, crs):
    """No other test may use these systems, since QGIS keeps each from its first use."""
    geopandas.read_file(sample[0]).to_crs(crs).to_file(tmp_path / "roads.gpkg")
    roads = opened(tmp_path / "roads.gpkg")
    task = PlanningTask(
        Request("locate", [capture(roads)], capture(layers[1]), Options(), project.transformContext(), [])
    )
    thread = threading.Thread(target=task.run)
    thread.start()
    thread.join()
    # Python lets go before the thread has cleaned up.
    while Path(f"/proc/self/task/{thread.native_id}").exists():
        time.sleep(0.01)
    save_plan(PlanLayers.add(project, record_of(task.result, {}), task.content), tmp_path / "plan.gpkg")
    stations = geopandas.read_file(tmp_path / "plan.gpkg", layer="stations")
    assert list(stations.to_crs(4326).geometry.x) == pytest.approx(list(stations["lon"]), abs=1e-6)


def test_a_filter_that_a_file_cannot_apply_is_dropped(layers, plan_on, tmp_path):
    plan = plan_on(*layers)
    assert plan.layer("stations").setSubsetString("to_int(station) < 3")
    save_plan(plan, tmp_path / "plan.gpkg")
    assert shown(plan.layer("stations")) == plan.record.summary["counters"]


def test_tables_with_no_geometry_and_further_layers_are_saved(layers, plan_on, project, tmp_path):
    notes = QgsVectorLayer("NoGeometry?field=text:string", "notes", "memory")
    save_plan(plan_on(*layers), tmp_path / "plan.gpkg", {"notes": notes, "seats": layers[1]})
    plan = PlanLayers.open(project, tmp_path / "plan.gpkg")
    assert not plan.layer("notes").isSpatial() and rows(plan.layer("seats")) == rows(layers[1])


@pytest.mark.parametrize(
    "spellings",
    [
        {"STATIONS": "{}", "SEGMENTS": "{}"},
        {"STATIONS": "ogr:dbname='{}' table=\"a\" (geom)", "SEGMENTS": "{}"},
        {"STATIONS": "{}|layername=a", "SEGMENTS": "ogr:dbname='{}' table=\"b\" (geom)"},
        {"STATIONS": "{}", "SEGMENTS": "{}|layername=b", "PLAN": "{}"},
    ],
)
def test_outputs_that_share_a_geopackage_are_its_layers(layers, run_algorithm, tmp_path, spellings):
    targets = {name: text.format(tmp_path / "out.gpkg") for name, text in spellings.items()}
    for _ in ("new", "over the last run's"):
        results = run_algorithm("locate", ROADS=layers[0], MUNICIPALITIES=layers[1], **targets)
        stations, segments = (QgsVectorLayer(results[name]) for name in ("STATIONS", "SEGMENTS"))
        counted = segments.getFeatures(QgsFeatureRequest().setFilterExpression("counter = 1"))
        assert stations.featureCount() == len(list(counted)) == results["COUNTERS"]
        del stations, segments, counted


@pytest.mark.parametrize("target", ["{}/a.shp", "ogr:dbname='{}/a.gpkg' table=\"t\""])
def test_two_outputs_under_one_name_are_refused(layers, run_algorithm, tmp_path, target):
    targets = dict.fromkeys(("STATIONS", "SEGMENTS"), target.format(tmp_path))
    with pytest.raises(QgsProcessingException, match="Two outputs"):
        run_algorithm("locate", ROADS=layers[0], MUNICIPALITIES=layers[1], **targets)


def test_a_result_is_added_beside_the_inputs_whole_or_not_at_all(study, run_algorithm, tmp_path, monkeypatch):
    path, towns = tmp_path / "towns.gpkg", rows(study.inputs["MUNICIPALITIES"])
    targets = {name: f"ogr:dbname='{path}' table=\"{name.lower()}\" (geom)" for name in ("SEGMENTS", "STATIONS")}
    counters = run_algorithm("locate", **study.inputs, **targets)["COUNTERS"]
    copies = iter([True, False])

    def second_copy_fails(call, *arguments):
        return None if call.__name__ == "SyncToDisk" and not next(copies) else call(*arguments)

    segments = rows(opened(path, "segments"))
    monkeypatch.setattr(gdal_calls, "attempt", second_copy_fails)
    with pytest.raises(QgsProcessingException, match="could not be written"):
        run_algorithm("locate", **study.inputs, **targets, BUDGET=2)
    assert (opened(path, "stations").featureCount(), rows(opened(path, "segments"))) == (counters, segments)
    assert rows(study.inputs["MUNICIPALITIES"]) == towns
    with closing(sqlite3.connect(path)) as database:
        assert database.execute("PRAGMA integrity_check").fetchone() == ("ok",)


def test_all_works_once_another_plugin_has_switched_on_gdals_exceptions(study, plan_on, run_algorithm, tmp_path):
    modules = [module for module in (gdal, ogr) if not module.GetUseExceptions()]
    for module in modules:
        module.UseExceptions()
    try:
        for _ in ("new", "again"):
            export_stations(study.plan, tmp_path / "s.shp")
            save_plan(study.plan, study.plan.path)
            table = f"ogr:dbname='{tmp_path / 'out.gpkg'}' table=\"t\""
            results = run_algorithm("locate", **study.inputs, STATIONS=str(tmp_path / "p.shp"), SEGMENTS=table)
        assert opened(tmp_path / "p.shp").featureCount() == results["COUNTERS"]
    finally:
        for module in reversed(modules):
            module.DontUseExceptions()
