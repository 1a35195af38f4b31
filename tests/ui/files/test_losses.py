"""The panel and Processing lose nothing on a full disk, in a GeoPackage of the user's, or on a worker thread."""

import threading
import time
from pathlib import Path

import geopandas
import pytest
from desktop import run_desktop
from full_disk import contents, room_for, too_small
from qgis.core import (
    QgsDistanceArea,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QCoreApplication
from writing_at_once import export_stations, save_plan

from traffic_counters.solver.errors import PlanningError
from traffic_counters.ui.compat import new_field
from traffic_counters.ui.layers.features import Features
from traffic_counters.ui.processing import sources
from traffic_counters.ui.processing.provider import Provider


@pytest.mark.parametrize(("name", "write"), [("s.shp", export_stations), ("p.gpkg", save_plan)])
def test_the_panel_notices_a_full_disk(layers, plan_on, tmp_path, name, write):
    write(plan_on(*layers), tmp_path / name)
    (folder := tmp_path / "closed").mkdir()
    for file in tmp_path.glob(Path(name).stem + ".*"):
        (folder / file.name).write_bytes(file.read_bytes())
    plan, before = plan_on(*layers), contents(folder)
    for size in too_small(folder)[:2]:
        with pytest.raises(PlanningError, match="the disk is full"), room_for(size):
            write(plan, folder / name)
        assert contents(folder) == before


@pytest.mark.parametrize("ending", [".shp", ".geojson", ".csv", ".fgb", ".xlsx", ".tab"])
def test_processing_notices_a_full_disk(layers, run_algorithm, tmp_path, ending):
    values = {"ROADS": layers[0], "MUNICIPALITIES": layers[1], "SEGMENTS": str(tmp_path / f"s{ending}")}
    run_algorithm("check", **values)
    before = contents(tmp_path)
    with pytest.raises(QgsProcessingException, match="could not be written"), room_for(too_small(tmp_path)[2] - 50):
        run_algorithm("check", **values)
    assert contents(tmp_path) == before


def test_the_users_layers_stay_in_a_geopackage(layers, plan_on, run_algorithm, tmp_path):
    inputs = {"ROADS": layers[0], "MUNICIPALITIES": layers[1]}
    Features.of_layer(layers[1]).write(path := tmp_path / "data.gpkg", "seats")
    for _ in range(2):
        written = run_algorithm("locate", **inputs, STATIONS=str(path))["STATIONS"]
        assert QgsVectorLayer(written).featureCount() == 19
    run_algorithm("locate", **inputs, PLAN=str(path))
    assert list(contents(tmp_path)) == ["data.gpkg"]

    stations = QgsVectorLayer(f"{path}|layername=stations")
    mark = stations.fields().lookupField("installed")
    assert stations.dataProvider().changeAttributeValues({1: {mark: 1}})
    del stations
    run_algorithm("locate", **inputs, BUDGET=2, PLAN=str(path))
    assert "stations.installed" in run_algorithm.log and "data.backup.gpkg" in run_algorithm.log
    assert geopandas.read_file(tmp_path / "data.backup.gpkg", layer="stations")["installed"].sum() == 1

    save_plan(plan_on(*layers), path)
    assert QgsVectorLayer(f"{path}|layername=seats").featureCount() == layers[1].featureCount()


def test_a_table_that_is_replaced_by_name_keeps_the_users_field(layers, run_algorithm, tmp_path):
    path = tmp_path / "data.gpkg"
    values = {"ROADS": layers[0], "MUNICIPALITIES": layers[1], "STATIONS": f"ogr:dbname='{path}' table=\"t\" (geom)"}
    stations = QgsVectorLayer(run_algorithm("locate", **values)["STATIONS"])
    provider = stations.dataProvider()
    assert provider.addAttributes([new_field("crew", str)])
    assert provider.changeAttributeValues({fid: {len(provider.fields()) - 1: f"c{fid}"} for fid in range(1, 20)})
    del stations, provider
    run_algorithm("locate", **values)
    crews = [f"c{fid}" for fid in range(1, 20)]
    assert list(geopandas.read_file(path)["crew"]) == crews and "backup" not in run_algorithm.log
    run_algorithm("locate", **values, BUDGET=2)
    assert list(geopandas.read_file(tmp_path / "data.backup.gpkg")["crew"]) == crews


def test_layers_are_captured_on_the_main_thread(sample, layers, project, tmp_path, monkeypatch):
    """As under a script algorithm. No other test may use this CRS, since QGIS keeps each from its first use."""
    geopandas.read_file(sample[0]).to_crs("EPSG:32725").to_file(tmp_path / "roads.gpkg")
    provider, capture, threads, results = Provider(), sources.capture, set(), {}
    provider.refreshAlgorithms()
    monkeypatch.setattr(sources, "capture", lambda *given: threads.add(threading.current_thread()) or capture(*given))

    def script(plan):
        algorithm, context = provider.algorithm("locate").create(), QgsProcessingContext()
        context.setProject(project)
        values = {"ROADS": str(tmp_path / "roads.gpkg"), "MUNICIPALITIES": layers[1].id(), "PLAN": str(plan)}
        values |= dict.fromkeys(("STATIONS", "SEGMENTS"), "TEMPORARY_OUTPUT")
        assert algorithm.checkParameterValues(values, context)[0]
        results.update(algorithm.run(values, context, QgsProcessingFeedback())[0])

    for name in ("first.gpkg", "second.gpkg"):
        thread = threading.Thread(target=script, args=[tmp_path / name])
        thread.start()
        # Python lets go before the thread has cleaned up.
        while thread.is_alive() or Path(f"/proc/self/task/{thread.native_id}").exists():
            QCoreApplication.processEvents()
            time.sleep(0.01)
        assert geopandas.read_file(tmp_path / name, layer="stations").crs.to_epsg() == 32725
    assert threads == {threading.main_thread()} and results["COUNTERS"] == 19
    ruler = QgsDistanceArea()
    ruler.setSourceCrs(layers[0].crs(), project.transformContext())
    ruler.setEllipsoid("WGS84")
    assert ruler.measureLine(QgsPointXY(0, 0), QgsPointXY(1, 0)) == pytest.approx(111_319, abs=1)


def test_a_model_runs_as_a_task_in_the_desktop(tmp_path):
    script = Path(__file__).parents[1] / "desktop" / "worker_scenarios.py"
    done = run_desktop(script, {"SCENARIO": "saved_model", "FOLDER": str(tmp_path)})
    assert (done.returncode, done.stdout.strip()) == (0, "played saved_model"), done.stderr
    assert "different thread" not in done.stderr
