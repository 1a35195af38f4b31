"""An estimate in Processing, and its way to and from files in QGIS."""

import json
import shutil

import geopandas
import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer
from writing_at_once import export_stations, save_plan

from traffic_counters import Options, estimate
from traffic_counters.solver.outputs.files.plan_file import read_record
from traffic_counters.ui.layers.features import Features
from traffic_counters.ui.layers.plan_layers import PlanLayers


@pytest.fixture
def inputs(layers):
    return {"ROADS": layers[0], "MUNICIPALITIES": layers[1]}


def test_processing_the_command_and_python_give_one_estimate(inputs, sample, run_algorithm, command, project, tmp_path):
    counts = sample[0].with_name("counts.geojson")
    options = Options(volume_field="caminhoes", class_field="rede")
    in_python = estimate(*map(geopandas.read_file, (*sample, counts)), options, matrix=True)
    flags = ["--volume-field", "caminhoes", "--class-field", "rede", "--matrix", tmp_path / "command.csv"]
    on_command = command("estimate", *sample, counts, *flags)
    files = {"PLAN": str(tmp_path / "e.gpkg"), "MATRIX": str(tmp_path / "m.csv"), "VOLUMES": str(tmp_path / "v.shp")}
    done = run_algorithm(
        "estimate", **inputs, COUNTS=str(counts), VOLUME_FIELD=["caminhoes"], CLASS_FIELD="rede", **files
    )
    for key in ("counts_used", "error_median", "error_median_other_roads", "vehicle_km", "matrix_trips"):
        expected = pytest.approx(in_python.summary[key], rel=1e-3)
        assert json.loads(done["SUMMARY"])[key] == expected and on_command[key] == expected
    assert done["VEHICLE_KM"] == json.loads(done["SUMMARY"])["vehicle_km"]
    volumes = pytest.approx(list(in_python.layers["volumes"]["volume"]), rel=1e-3, abs=1)
    assert list(geopandas.read_file(done["VOLUMES"])["volume"]) == volumes
    assert len((tmp_path / "m.csv").read_bytes().splitlines()) == 1 + len(in_python.matrix())

    opened = PlanLayers.open(project, tmp_path / "e.gpkg")
    assert opened.layer("volumes").renderer().type() != "singleSymbol"
    save_plan(opened, tmp_path / "again.gpkg")
    assert read_record(tmp_path / "again.gpkg").matrix == opened.record.matrix != ""
    assert opened.layer("volumes").setSubsetString("seg_id = 1")
    for name in ("panel.shp", "panel.csv"):
        export_stations(opened, tmp_path / name)
    assert list(geopandas.read_file(tmp_path / "panel.shp")["volume"]) == volumes
    in_python.save(tmp_path / "python.csv")
    tables = [(tmp_path / name).read_text("utf-8").splitlines() for name in ("panel.csv", "python.csv")]
    assert tables[0][0] == tables[1][0] and len(tables[0]) == len(tables[1])


def test_counts_may_be_a_table_with_no_geometry(inputs, sample, run_algorithm, project, tmp_path):
    counts = geopandas.read_file(sample[0].with_name("counts.geojson"))[["site", "rodovia", "km", "volume"]].dropna()
    counts.to_csv(path := tmp_path / "counts.csv", index=False)
    layer = project.addMapLayer(QgsVectorLayer(str(path), "counts", "ogr"))
    in_memory = project.addMapLayer(Features.of_layer(layer).to_layer("in memory"))
    found = [run_algorithm("estimate", **inputs, COUNTS=given)["VEHICLE_KM"] for given in (str(path), layer, in_memory)]
    assert found == pytest.approx([found[0]] * 3)
    assert layer.setSubsetString("site < 'C11'")
    filtered = run_algorithm("estimate", **inputs, COUNTS=layer)
    assert filtered["COUNTS_USED"] + filtered["COUNTS_DOUBTFUL"] == (counts["site"] < "C11").sum()


def test_records_are_a_file_or_any_layer(inputs, sample, run_algorithm, project, tmp_path):
    plan = run_algorithm("locate", **inputs, PLAN=str(tmp_path / "plan.gpkg"))["PLAN"]
    path = shutil.copy(sample[0].with_name("simulated-records.csv"), tmp_path)
    with pytest.raises(QgsProcessingException, match="is an input"):
        run_algorithm("estimate", **inputs, COUNTS=plan, RECORDS=path, MATRIX=path)
    layer = project.addMapLayer(QgsVectorLayer(path, "records", "ogr"))
    in_memory = project.addMapLayer(Features.of_layer(layer).to_layer("in memory"))
    found = [
        run_algorithm("estimate", **inputs, COUNTS=plan, RECORDS=given)["VEHICLE_KM"] for given in (layer, in_memory)
    ]
    assert found[0] == pytest.approx(found[1])


def test_locate_takes_candidates(inputs, sample, run_algorithm, command):
    candidates = sample[0].with_name("counts.geojson")
    done = json.loads(run_algorithm("locate", **inputs, BUDGET=4, CANDIDATES=str(candidates))["SUMMARY"])
    on_command = command("locate", *sample, "--budget", 4, "--candidates", candidates)
    assert done["candidates"] == on_command["candidates"] == 32 and done["segments"] == on_command["segments"]
