"""Written files: accents, names, users' text, and failed writes."""

import csv
import sqlite3
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

import geopandas
import pytest
from layouts import frames

from traffic_counters import Options, locate
from traffic_counters.solver.errors import InputError, PlanningError
from traffic_counters.solver.outputs.files.exports import EXPORTS
from traffic_counters.solver.outputs.files.frames import to_frame, write_result
from traffic_counters.solver.outputs.files.plan_file import read_record
from traffic_counters.solver.outputs.table import Column, Table
from traffic_counters.solver.outputs.wording.describe import describe


def csv_row(path):
    with path.open(encoding="utf-8-sig") as file:
        return next(csv.DictReader(file, delimiter=";"))


@pytest.fixture(scope="module")
def result():
    own = {
        "nome": ["=SUM(A1)"],
        "Situação_física": ["Não"],
        "Situação_legal": ["é" * 300],
        "STATION": [7],
        "fid": ["x"],
    }
    return locate(*frames([[(0, 0), (4000, 0)]], {"<b>São & Brás": (0, 0), "@{x}": (4000, 0)}, **own))


def test_a_shapefile_keeps_accents_and_every_field(result, tmp_path):
    result.save(tmp_path / "estações.shp")
    assert {file.suffix for file in tmp_path.iterdir()} == {".shp", ".shx", ".dbf", ".prj", ".cpg"}
    row = geopandas.read_file(tmp_path / "estações.shp").iloc[0]
    assert (row["station"], row["STATION_1"], row["fid_1"], row["Situacao_f"]) == (1, 7, "x", "Não")
    assert (row["town_a"], row["Situacao_l"]) == ("<b>São & Brás", "é" * 127)


def test_the_csv_suits_a_brazilian_excel(result, tmp_path):
    result.save(tmp_path / "s.csv")
    assert (tmp_path / "s.csv").read_bytes().startswith(b"\xef\xbb\xbfstation;")
    row = csv_row(tmp_path / "s.csv")
    assert (row["road_name"], row["town_b"], row["lon"][:6]) == ("'=SUM(A1)", "'@{x}", "-44,98")


@pytest.mark.parametrize(
    ("suffix", "tag", "town"),
    [(".kml", "description", "&lt;b&gt;São &amp; Brás"), (".gpx", "desc", "<b>São & Brás")],
)
def test_kml_and_gpx_keep_text_as_text(result, tmp_path, suffix, tag, town):
    result.save(path := tmp_path / f"s{suffix}")
    text = ElementTree.parse(path).findtext(f".//{{*}}{tag}")
    assert text.startswith("=SUM(A1), 2.0 km ") and text.endswith(f"between {town} and @{{x}}")
    assert "-44.980" in path.read_text("utf-8")


@pytest.mark.parametrize("name", ["s.shp", "s.gpkg", "s.csv"])
def test_a_failed_write_leaves_the_old_file_whole(result, tmp_path, monkeypatch, name):
    """As when Windows has one of the files locked, at each step in turn."""
    locate(*frames([[(0, 0), (900, 0)]], {"A": (0, 0), "B": (900, 0)})).save(tmp_path / name)
    before, move = {file: file.read_bytes() for file in tmp_path.iterdir()}, Path.replace
    for failing in range(10 if name == "s.shp" else 1):
        calls = iter(range(100))

        def locked(source, target, calls=calls, failing=failing):
            if next(calls) == failing:
                raise PermissionError(13, "in use")
            return move(source, target)

        monkeypatch.setattr(Path, "replace", locked)
        with pytest.raises(PlanningError, match="in use"):
            result.save(tmp_path / name)
        assert {file: file.read_bytes() for file in tmp_path.iterdir()} == before


def test_a_plan_with_no_counter_is_written_too(tmp_path):
    empty = locate(*frames([[(0, 0), (900, 0)]], {"A": (0, 0), "B": (900, 0)}), Options(budget=0))
    for name in ("s.shp", "s.gpkg"):
        empty.save(tmp_path / name)
    assert (
        len(geopandas.read_file(tmp_path / "s.gpkg", layer="stations"))
        == len(geopandas.read_file(tmp_path / "s.shp"))
        == 0
    )


def test_a_saved_plan_keeps_its_record_and_refuses_a_newer_format(result, tmp_path):
    result.save(path := tmp_path / "plan #1.gpkg")
    assert (read_record(path).summary, read_record(path).options) == (result.summary, Options())
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("UPDATE plan_record SET value = '99' WHERE key = 'format_version'")
    with pytest.raises(InputError, match="newer"):
        read_record(path)
    path.write_text("not a database")
    with pytest.raises(InputError, match="not a plan"):
        read_record(path)


@pytest.mark.parametrize(
    ("change", "headline"),
    [
        ({}, "1 counter; no plan with fewer exists (proven optimal)."),
        (
            {"optimal": False, "counters": 8, "sites": 8, "cost": 8, "lower_bound": 6},
            "8 counters; any plan needs at least 6 (a gap of 25.00%).",
        ),
        (
            {"optimal": False, "lower_bound": None},
            "1 counter: the best plan found, with no proof that it is the best possible.",
        ),
    ],
)
def test_only_a_proof_is_called_optimal(result, change, headline):
    assert describe({**result.summary, **change}).headline == headline


def test_field_files_carry_the_site_and_the_kilometre(result, tmp_path):
    station = {**result._result.tables["stations"].rows()[0], "road_name": "BR-101", "road_state": "AL", "km": 42.5}
    station |= {"flow": 1234.5, "poor": "bridge"}
    for suffix, write in EXPORTS["locate"].writers.items():
        write(tmp_path / f"s{suffix}", [station])
    row = csv_row(tmp_path / "s.csv")
    assert [row[name] for name in ("site", "km", "flow", "poor")] == ["1", "42,5", "1234,5", "on a bridge"]
    kml, gpx = (ElementTree.parse(tmp_path / name) for name in ("s.kml", "s.gpx"))
    assert kml.findtext(".//{*}Data[@name='km']/{*}value") == "42.5"
    assert gpx.findtext(".//{*}desc").startswith("BR-101 (AL), km 42.5, near")
    assert "Site: 1" in gpx.findtext(".//{*}cmt") and "on a bridge" in gpx.findtext(".//{*}cmt")


def test_field_files_do_without_the_fields_that_a_plan_lacks(tmp_path):
    """In format 1, `km` can only be a field of the road layer. A station drawn by hand may have no number."""
    stations = [{"station": None, "lon": -45.0, "lat": -20.0, "km": 7.0}, {"station": 2, "lon": None, "lat": None}]
    for suffix, write in EXPORTS["locate"].writers.items():
        write(tmp_path / f"s{suffix}", stations)
    assert {name for name, value in csv_row(tmp_path / "s.csv").items() if value} == {"lon", "lat"}
    assert len(ElementTree.parse(tmp_path / "s.kml").findall(".//{*}Placemark")) == 1
    assert ElementTree.parse(tmp_path / "s.gpx").findtext(".//{*}desc") == "Unnamed road"


def test_every_kind_of_value_and_a_table_with_no_geometry_are_written(result, tmp_path):
    values = {"whole": (int, [2**60 + 1, None]), "real": (float, [None, 0.1]), "text": (str, ["é", None])}
    table = Table("NoGeometry", [], {name: Column(*column) for name, column in values.items()})
    write_result(replace(result._result, tables={"plain": table}), tmp_path / "p.gpkg")
    with closing(sqlite3.connect(tmp_path / "p.gpkg")) as database:
        stored = database.execute("SELECT whole, real, text FROM plain").fetchall()
    assert stored == [(2**60 + 1, None, "é"), (None, 0.1, None)]
    assert list(to_frame(table, "")) == list(values)


@pytest.mark.parametrize("name", ["s.gpkg", "s.shp", "s.csv", "s.kml", "s.gpx"])
def test_the_api_replaces_its_own_files_and_none_that_may_be_an_input(result, tmp_path, name):
    (path := tmp_path / name).touch()
    for _ in range(2):
        result.save(path)
    if path.suffix == ".csv":
        path.write_text("name;lat;lon\n" + "\n".join(result.layers["municipalities"]["name"]))
    elif path.suffix in (".gpkg", ".shp"):
        path.unlink()
        frames([[(0, 0), (900, 0)]], {"A": (0, 0)})[0].to_file(path)
    else:
        path.write_text("<name>;lat;lon\nA;1;2\n")
    with pytest.raises(InputError, match="may be an input"):
        result.save(path)
    result.save(path, overwrite=True)


def test_pairs_with_no_route_are_an_alert(result):
    assert "no route at all: 1,200" in describe({**result.summary, "pairs_unreachable": 1200}).alerts[0]
