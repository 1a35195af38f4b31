"""The Processing algorithms in this process: their parameters, their outputs and their last words."""

import csv
import json
import zipfile
from dataclasses import fields
from pathlib import Path

import geopandas
import pytest
from qgis.core import QgsFeatureRequest, QgsProcessingException, QgsVectorLayer
from shapely.geometry import LineString

from traffic_counters import Options, locate
from traffic_counters.solver.outputs.files.plan_file import read_record
from traffic_counters.solver.outputs.wording.describe import describe
from traffic_counters.ui.language import use_language
from traffic_counters.ui.processing.algorithms import Locate
from traffic_counters.ui.processing.provider import Provider
from traffic_counters.ui.processing.sinks import sinks


@pytest.fixture
def run(run_algorithm, layers):
    return lambda job="locate", **values: run_algorithm(
        job, **{"ROADS": layers[0], "MUNICIPALITIES": layers[1], **values}
    )


def table(path, role):
    return geopandas.read_file(path, layer=role)


def test_every_released_parameter_and_output_keeps_its_meaning(application, root):
    provider = Provider()
    provider.refreshAlgorithms()
    for job, released in json.loads((root / "tests/data/processing-0.1.0.json").read_text()).items():
        algorithm = provider.algorithm(job)
        now = {p.name(): p for p in algorithm.parameterDefinitions()}
        needed = {name for name, p in now.items() if not p.checkValueIsAcceptable(None)}
        assert needed <= {name for name, (_, optional, *_) in released["parameters"].items() if not optional}
        for name, (kind, _, default, labels) in released["parameters"].items():
            assert now[name].type() == kind
            # Unless told otherwise, crossings now go by the source.
            assert now[name].defaultValue() == (2 if name == "CROSSINGS" else default)
            assert not labels or now[name].options()[: len(labels)] == labels
        assert released["outputs"].items() <= {o.name(): o.type() for o in algorithm.outputDefinitions()}.items()
    assert all(provider.algorithm("locate").parameterDefinition(option.name.upper()) for option in fields(Options))


def test_the_new_options_give_what_python_gives(run, sample, tmp_path):
    same = {"budget": 5, "entrance_distance": 500, "decay": 1.5, "population_field": "populacao"}
    same |= {"speed_field": "custo", "oneway_field": "proibida"}
    options = Options(towns="point", gaps="open", crossings="auto", objective="trips", **same)
    values = {name.upper(): value for name, value in same.items()}
    results = run(TOWNS=1, GAPS=2, CROSSINGS=2, OBJECTIVE=1, PLAN=str(tmp_path / "plan.gpkg"), **values)
    assert read_record(tmp_path / "plan.gpkg").options == options
    expected = locate(*map(geopandas.read_file, sample), options).summary
    for key in ("counters", "sites", "gaps_assumed", "trips_seen", "trips_bound"):
        assert results[key.upper()] == pytest.approx(expected[key])


def test_corrections_and_an_earlier_plan_give_every_layer(run, tmp_path):
    first, second, edits = (str(tmp_path / name) for name in ("first.gpkg", "second.gpkg", "edits.gpkg"))
    run(PLAN=first)
    stations, seats = table(first, "stations"), table(first, "municipalities")
    link = LineString([seats.geometry[0], seats.geometry[1]])
    stations[["geometry"]][:1].assign(action="forbid").to_file(edits, layer="points")
    geopandas.GeoDataFrame({"action": ["connect"]}, geometry=[link], crs=seats.crs).to_file(edits, layer="lines")
    stations[["geometry"]][-1:].to_file(built := str(tmp_path / "built.gpkg"))
    outputs = {role: sinks()[role][0] for role in (*Locate.MAIN_LAYERS, *Locate.OTHER_LAYERS) if role != "gateways"}
    wanted = {name: str(tmp_path / f"{name}.shp") for name in outputs.values()}
    more = {"EXISTING": built, "POPULATION_FIELD": "populacao"}
    results = run(EDITS=[edits], PREVIOUS=first, PLAN=second, **more, **wanted)
    assert set(read_record(tmp_path / "second.gpkg").layers) - {"gateways"} == set(outputs)
    for role, name in outputs.items():
        assert QgsVectorLayer(results[name]).featureCount() == len(table(second, role))
    assert table(second, "stations").distance(stations.geometry[0]).min() > 0.0018
    assert stations["station"][0] in set(table(second, "changes")["station"])
    # A whole plan stands for its corrections, and for its counters, old and new.
    audit = run("audit", EDITS=[second], EXISTING=second, POPULATION_FIELD="populacao")
    assert (json.loads(audit["SUMMARY"])["edits"], audit["COUNTERS"]) == (2, results["COUNTERS"] + 1)
    assert audit["COVERAGE"] == results["COVERAGE"]


def test_the_station_by_pair_table_adds_up_to_the_flows(run, layers, tmp_path):
    targets = {"STATIONS": str(tmp_path / "s.gpkg"), "STATION_PAIRS": str(tmp_path / "pairs.csv")}
    with pytest.raises(QgsProcessingException, match="no modelled trips"):
        run(MUNICIPALITIES=layers[1].materialize(QgsFeatureRequest().setNoAttributes()), **targets)
    with Path(run(**targets)["STATION_PAIRS"]).open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    for station in geopandas.read_file(tmp_path / "s.gpkg").itertuples():
        trips = [float(row["trips"]) for row in rows if row["station"] == str(station.station)]
        assert sum(trips) == pytest.approx(station.flow)


@pytest.mark.parametrize(("language", "word"), [("en", "counters"), ("pt_BR", "contadores")])
def test_the_log_ends_with_the_panels_sentences(run, run_algorithm, language, word):
    use_language(language)
    try:
        results = run()
        sentences = describe(json.loads(results["SUMMARY"])).lines()
    finally:
        use_language("en")
    assert run_algorithm.log.splitlines()[-len(sentences) :] == sentences == results["VERDICT"].splitlines()
    assert word in sentences[0] and "{" not in run_algorithm.log


def test_users_text_stays_text_in_every_format(run, sample, tmp_path):
    roads = geopandas.read_file(sample[0]).assign(rodovia="=1+1", description="<b>x", oneway="-1")
    roads.assign(**{"@a": "of:=1+1"}).to_file(source := str(tmp_path / "roads.gpkg"))
    for ending in ("csv", "ods", "xlsx", "kml", "gpx"):
        counters = run(ROADS=source, STATIONS=str(tmp_path / f"s.{ending}"))["COUNTERS"]
    with (tmp_path / "s.csv").open(encoding="utf-8-sig") as file:
        row = next(csv.DictReader(file))
    assert [row[name] for name in ("road_name", "oneway", "'@a")] == ["'=1+1", "-1", "of:=1+1"]
    with zipfile.ZipFile(tmp_path / "s.ods") as ods, zipfile.ZipFile(tmp_path / "s.xlsx") as xlsx:
        assert b"table:formula" not in ods.read("content.xml") and b"<f>" not in xlsx.read("xl/worksheets/sheet1.xml")
    assert "<b>" not in (tmp_path / "s.kml").read_text("utf-8")
    assert QgsVectorLayer(f"{tmp_path / 's.gpx'}|layername=waypoints").featureCount() == counters
