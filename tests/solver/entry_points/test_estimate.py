"""The estimate on the command line and in Python: its forms of counts, its files, and its saved form."""

import shutil

import geopandas
import pandas
import pytest

from traffic_counters import InputError, estimate, locate
from traffic_counters.solver.cli.arguments import spelled_out
from traffic_counters.solver.outputs.files.od_matrix import matrix_columns
from traffic_counters.solver.outputs.files.plan_file import read_record


@pytest.fixture(scope="module")
def files(sample):
    return [*sample, sample[0].with_name("counts.geojson")]


@pytest.fixture(scope="module")
def frames(files):
    return [geopandas.read_file(path) for path in files]


@pytest.fixture(scope="module")
def result(frames):
    return estimate(*frames, matrix=True)


def test_the_command_writes_what_python_gives(files, result, command, tmp_path):
    out = {name: tmp_path / name for name in ("e.gpkg", "v.shp", "v.csv", "m.csv")}
    exports = ["--export", out["v.shp"], "--export", out["v.csv"]]
    summary = command("estimate", *files, "-o", out["e.gpkg"], *exports, "--matrix", out["m.csv"])
    assert summary["vehicle_km"] == pytest.approx(result.summary["vehicle_km"])
    volumes, shapes = result.layers["volumes"], geopandas.read_file(out["v.shp"])
    assert list(shapes["volume"]) == pytest.approx(list(volumes["volume"])) and "sites" not in shapes

    table = pandas.read_csv(out["v.csv"], sep=";", decimal=",")
    assert sorted(table["volume"]) == pytest.approx(sorted(volumes["volume"]), abs=0.51)
    marked = table.dropna(subset=["road", "km_from"])
    assert len(marked) > 20 and (marked["km_from"] <= marked["km_to"]).all()
    assert all(road["km_from"].is_monotonic_increasing for _, road in marked.groupby("road"))

    record = read_record(out["e.gpkg"])
    assert record.summary["job"] == "estimate" and record.sources["counters"] == ["counts.geojson"]
    for matrix in (pandas.read_csv(out["m.csv"]), matrix_columns(record.matrix)):
        assert list(matrix["trips"]) == pytest.approx(list(result.matrix()["trips"]), rel=1e-3)


def test_counts_may_be_a_table_by_road_and_km_or_an_earlier_estimate(frames, result, sample, command, tmp_path):
    table = pandas.DataFrame(frames[2][["site", "rodovia", "km", "volume"]]).dropna()
    table.to_csv(tmp_path / "counts.csv", sep=";", decimal=",", index=False)
    by_km = estimate(*frames[:2], table.set_index("site"))
    assert list(by_km.layers["counts"]["site"]) == list(table["site"]) and not by_km.summary["counts_unmatched"]
    assert command("estimate", *sample, tmp_path / "counts.csv")["vehicle_km"] == by_km.summary["vehicle_km"]
    assert estimate(*frames[:2], result).summary["vehicle_km"] == pytest.approx(result.summary["vehicle_km"], rel=1e-3)
    with pytest.raises(InputError, match="matrix=True"):
        by_km.save_matrix(tmp_path / "m.csv")


def test_a_plan_and_its_records_give_an_estimate(frames, sample, command, tmp_path):
    plan, records = locate(*frames[:2]), sample[0].with_name("simulated-records.csv")
    plan.save(tmp_path / "plan.gpkg")
    summary = command("estimate", *sample, tmp_path / "plan.gpkg", "--records", records)
    assert summary["counts_used"] + summary["counts_doubtful"] == 19
    in_python = estimate(*frames[:2], plan, records=pandas.read_csv(records, parse_dates=["date"]))
    assert in_python.summary["vehicle_km"] == pytest.approx(summary["vehicle_km"])


def test_a_bad_output_is_refused_before_the_work(files, command, tmp_path):
    records = shutil.copy(files[0].with_name("simulated-records.csv"), tmp_path)
    for flags, cause in (
        (["--export", tmp_path / "v.kml"], ".shp, .csv"),
        (["--matrix", tmp_path / "m.xlsx"], ".omx"),
        (["--matrix", tmp_path / "m.csv", "--export", tmp_path / "m.csv"], "Two outputs"),
        (["--records", records, "--matrix", records], "is an input"),
    ):
        assert cause in command("estimate", "no roads.shp", *files[1:], *flags, fails=True)


def test_a_shortened_flag_means_the_oldest_that_it_fits():
    words = ["locate", "--g", "--r", "--ca=x", "--tow=5", "--t", "--", "--tow"]
    assert spelled_out(words) == ["locate", "--g", "--r", "--ca=x", "--town-radius=5", "--t", "--", "--tow"]
    assert spelled_out(["check", "--g", "open"]) == ["check", "--gaps", "open"]
    assert spelled_out(["audit", "--g", "open"]) == ["audit", "--gaps", "open"]
