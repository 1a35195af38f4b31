"""The algorithms under qgis_process, from the installed zip."""

import json
import os
import shutil
import subprocess

import geopandas
import package
import pytest

from traffic_counters import Options, locate


@pytest.fixture(scope="module")
def process(tmp_path_factory):
    home = tmp_path_factory.mktemp("home")
    package.install(package.build(home), home / "QGIS/QGIS3/profiles/default")
    # Debian's wrapper passes an option that this program does not know.
    # Debian's wrapper fails, so take the program that stands beside it.
    program = shutil.which("qgis_process")
    program = shutil.which(f"{program}.bin") or program
    environment = {
        **os.environ,
        "QT_QPA_PLATFORM": "offscreen",
        "XDG_DATA_HOME": str(home),
        "XDG_CONFIG_HOME": str(home),
        "PATH": f"/usr/bin:{os.environ['PATH']}",
    }
    environment.pop("QGIS_CUSTOM_CONFIG_PATH", None)
    subprocess.run([program, "plugins", "enable", "traffic_counters"], env=environment, check=True, capture_output=True)

    def run(algorithm, fails=False, **parameters):
        words = [f"{name}={value}" for name, value in parameters.items()]
        done = subprocess.run(
            [program, "run", str(algorithm), *([] if fails else ["--json"]), "--", *words],
            env=environment,
            capture_output=True,
            text=True,
        )
        assert bool(done.returncode) == fails, done.stderr
        assert "Traceback" not in done.stderr
        return done.stderr if fails else json.loads(done.stdout)["results"]

    return run


def test_alagoas_gives_one_answer_at_every_entry_point(process, command, data, tmp_path):
    roads, towns = data / "geo/alagoas/rodovias.geojson", data / "geo/alagoas/Sedes_municipais.geojson"
    results = process(
        "trafficcounters:locate",
        ROADS=roads,
        MUNICIPALITIES=towns,
        SEGMENTS=tmp_path / "g.gpkg",
        STATIONS=tmp_path / "s.shp",
    )
    # QGIS, which other tests load into this process, switches off GDAL's own reading of the .cpg.
    stations = geopandas.read_file(tmp_path / "s.shp", encoding=(tmp_path / "s.cpg").read_text())
    assert len(stations) == results["COUNTERS"] == results["LOWER_BOUND"]
    assert "Maceió" in {*stations["town_a"], *stations["town_b"]}
    for summary in (
        command("locate", roads, towns),
        locate(*map(geopandas.read_file, (roads, towns))).summary,
    ):
        assert (summary["counters"], summary["lower_bound"]) == (len(stations), len(stations))


def test_options_reach_the_pipeline(process, sample, tmp_path):
    results = process(
        "trafficcounters:locate",
        ROADS=sample[0],
        MUNICIPALITIES=sample[1],
        SEGMENTS=tmp_path / "g.shp",
        STATIONS=tmp_path / "s.gpkg",
        COST_FIELD="custo * 1",
        FORBIDDEN_FIELD="proibida",
        SNAP=150,
        SEED=4,
        METHOD=4,
        PLAN=tmp_path / "plan.gpkg",
    )
    options = Options(cost_field="custo", forbidden_field="proibida", snap=150, seed=4, method="exact")
    expected, summary = (
        locate(*map(geopandas.read_file, sample), options).summary,
        json.loads(results["SUMMARY"]),
    )
    assert [summary[key] for key in ("cost", "lower_bound", "method", "seed")] == [
        expected["cost"],
        expected["cost"],
        "exact",
        4,
    ]
    assert len(geopandas.read_file(tmp_path / "plan.gpkg", layer="stations")) == summary["counters"]


def test_check_reads_a_table_of_municipalities(process, sample, tmp_path):
    (tmp_path / "t.csv").write_bytes(
        "Sedes\nNome;Lat;Lon\nSão Brás;-16;-30\nB;-15,9187;-29,8224\nPoço;-10;-30\n".encode("cp1252")
    )
    results = process(
        "trafficcounters:check",
        ROADS=sample[0],
        MUNICIPALITIES=tmp_path / "t.csv",
        PROBLEMS=tmp_path / "p.gpkg",
    )
    assert (results["PAIRS_TOTAL"], json.loads(results["SUMMARY"])["left_out"]) == (1, ["Poço"])


def test_a_saved_model_plans_and_then_audits(process, sample, root, tmp_path):
    model = root / "tests" / "data" / "plan-and-audit.model3"
    process(
        model,
        roads=sample[0],
        towns=sample[1],
        **{"locate:stations": tmp_path / "s.gpkg", "audit:routes": tmp_path / "r.gpkg"},
    )
    assert len(geopandas.read_file(tmp_path / "s.gpkg")) == 6
    assert len(geopandas.read_file(tmp_path / "r.gpkg")) > 0


def test_an_output_never_lands_on_an_input(process, sample, tmp_path):
    roads = shutil.copy(sample[0], tmp_path / "roads.geojson")
    assert "is an input" in process(
        "trafficcounters:check", fails=True, ROADS=roads, MUNICIPALITIES=sample[1], PROBLEMS=roads
    )
    assert roads.read_bytes() == sample[0].read_bytes()
